"""Tells a total from a deal. Total is also an oil company, and a remark may speak of a total."""

import re
from collections.abc import Collection, Mapping, Sequence
from decimal import Decimal
from typing import Literal

from omr_desk.intake.formats.cells import Cell
from omr_desk.intake.values.numbers import scan
from omr_desk.market import lazy_re
from omr_desk.market.errors import BadInputError

Cells = Mapping[str, Cell]
Verdict = Literal["total", "data", "doubt"]

# not translated: spellings that are read
_WORD = (
    r"\w*summen?|(ins)?gesamt(menge|volumen|betrag|ergebnis|umsatz)?|(grand|sub|daily|day"
    r"|page)[ -]?totals?|totals"
    r"|sum|(teil|zwischen|end)?ergebnis|übertrag|uebertrag|(gew\w*\.? |tages)?durchschnitt\w*|mittelwert"
    r"|(weighted )?average|(carried|brought) forward|σ|∑|ø"
)
_CERTAIN = lazy_re.compile(rf"[\W_]*({_WORD})[\W_]*", re.IGNORECASE)
_LABEL = lazy_re.compile(
    rf"[*=\s-]*({_WORD}|gesamt\w*|total)(?!\w)|.* (ergebnis|summe|gesamt|total|subtotal):?$|\*+$",
    re.IGNORECASE,
)
_COMPANY = lazy_re.compile(
    r"\b(gmbh|ag|kg|se|ltd|bv|energies|deutschland|mineralöl|oil|handel)\b", re.IGNORECASE
)
_NAMES_A_ROW = ("product", "location", "region", "series")
_PARTIES = ("source", "buyer", "seller")
# What every deal of a list has, where the list has it at all, and a total does not.
_OF_ONE_DEAL = frozenset({"trade_date", "trade_time", "traded_at", "product", "location", *_PARTIES})
_CENT = Decimal("0.011")


def is_label(cell: Cell) -> bool:
    return isinstance(cell, str) and _LABEL.match(cell[:80]) is not None


def is_plain_total(cells: Cells, dates: Collection[str], has_series: bool) -> bool:
    """For a labelled row of figures that do not add up: one with a date, or its whole market, is data."""
    rest = {name for name, cell in cells.items() if not is_label(cell)}
    return rest.isdisjoint(dates) and len(rest.intersection(_NAMES_A_ROW)) < (1 if has_series else 2)


class Tally:
    """The deals so far, which a total would add up."""

    def __init__(self) -> None:
        self._rows: list[Cells] = []
        self._start = 0  # of those since the last total
        self._usual = _OF_ONE_DEAL  # what all of them have

    def add(self, cells: Cells) -> None:
        self._rows.append(cells)
        if not cells.keys() >= self._usual:
            self._usual = self._usual.intersection(cells)

    def close(self) -> None:
        self._start = len(self._rows)

    def judge(self, cells: Cells, labels: Sequence[Cell]) -> Verdict:
        if not labels:
            return "data" if cells.keys() >= self._usual else self._unlabelled(cells)
        labelled = {name for name, cell in cells.items() if cell in labels}
        rest = _OF_ONE_DEAL.intersection(cells) - labelled
        is_timed = "trade_time" in rest or ":" in str(cells["traded_at"] if "traded_at" in rest else "")
        own = [str(cells[name]) for name in labelled & _OF_ONE_DEAL]
        if not rest or any(map(_CERTAIN.fullmatch, own)):
            return "total"
        if labelled & _OF_ONE_DEAL.difference(_PARTIES) and not is_timed:
            return "total"
        if is_timed or (own and all(map(_COMPANY.search, own))):
            return "data"
        is_lacking = bool(self._rows) and not rest | labelled >= self._usual
        if rows := self._added_up(cells, labelled):
            if is_lacking and _has_their_price(cells, rows) and (len(rows) > 1 or "price" not in cells):
                return "total"
            if not own and not _has_their_price(cells, rows):
                return "data"
            return "doubt" if is_lacking or (len(rows) > 1 and _has_their_price(cells, rows)) else "data"
        if cells.keys().isdisjoint(("price", "differential")):
            is_dated = not rest.isdisjoint(("trade_date", "traded_at"))
            return "data" if is_dated and not own else "total"
        is_named = any(text.lower() != "total" for text in own) or any(
            _CERTAIN.fullmatch(str(label)) for label in labels
        )
        return "doubt" if is_named and is_lacking else "data"

    def _unlabelled(self, cells: Cells) -> Verdict:
        rows = self._added_up(cells, ())
        if rows and _OF_ONE_DEAL.isdisjoint(cells) and (len(rows) > 1 or "price" not in cells):
            return "total" if _has_their_price(cells, rows) else "doubt"
        return "doubt" if len(rows) > 1 and _has_their_price(cells, rows) else "data"

    def _added_up(self, cells: Cells, labelled: Collection[str]) -> Sequence[Cells]:
        """The rows whose volumes make this one's."""
        volume = _number(cells, "volume")
        shared = [
            name for name in ("product", "location", "trade_date") if name in cells and name not in labelled
        ]
        for run in (self._rows[self._start :], self._rows) if volume else ():
            for rows in (run, [row for row in run if all(row.get(name) == cells[name] for name in shared)]):
                if sum(_number(row, "volume") for row in rows) == volume:
                    return rows
        return ()


def _has_their_price(cells: Cells, rows: Sequence[Cells]) -> bool:
    """None, or the mean, the weighted mean or the sum of theirs."""
    price, prices = _number(cells, "price"), [_number(row, "price") for row in rows]
    weighted = sum(_number(row, "price") * _number(row, "volume") for row in rows) / _number(cells, "volume")
    whole = sum(prices, Decimal(0))
    return not price or any(abs(price - each) < _CENT for each in (weighted, whole, whole / len(prices)))


def _number(cells: Cells, name: str) -> Decimal:
    """Roughly: the column's decimal mark is not known yet, and any one reading adds up alike."""
    try:
        written = scan(cells.get(name, "0"))
    except BadInputError:
        return Decimal(0)
    return written.value * 1000 if written.two_readings and name == "volume" else written.value
