"""A table of deals. It ignores only what cannot change a figure: the rest is read, or asked."""

import re
from collections.abc import Sequence
from contextlib import suppress
from decimal import Decimal

from omr_desk.intake import limits
from omr_desk.intake.deals import figures, wording
from omr_desk.intake.deals.around import read_around
from omr_desk.intake.deals.column import DealColumn, offered, settle
from omr_desk.intake.deals.senses import GONE
from omr_desk.intake.formats.cells import Cell, Unreadable, as_text, quoted
from omr_desk.intake.questions import key_of
from omr_desk.intake.tables.table import Row, Table
from omr_desk.market.language import tr

NEGATIVE = "negative-volume"  # a question's key

_CODES = ("status", "terms", "contract", "side", "kind")
_CANCEL_MARKS = ("cancelled", "valid", "confirmed", "wanted", "reverses", "reversing")
_NUMBERS = ("amount", "freight", "surcharge", "rival_price", "rival_volume")
_PARTIES = ("customer", "supplier", "counterparty")
_TEXTS = ("note", "shipment", "reference", "contact", "source", "buyer", "seller")
_OF_A_DEAL = (
    *("traded_at", "trade_date", "trade_time", "kind", "source", "buyer", "seller", "product", "location"),
    *("period", "price", "differential", "volume", "shipment", "reference"),
)
_TIMES = ("trade_time", "reported_time")


class DealTable(Table):
    has_positions = False  # its deals are the lines of orders, so they share references

    def _interpret(self) -> None:
        super()._interpret()
        rows = self.live_rows()
        for row in rows if {"status", "cancelled", "side"} & self.columns.keys() else ():
            for name in ("status", "cancelled", "side"):
                row.cells.pop(name, None)
        columns = self._columns_to_judge(rows)
        self._read_reference([column for column in columns if not column.field])
        # What is meant to decide goes first, so that nothing is asked that it has settled.
        for column in columns:
            if column.role in _CANCEL_MARKS:
                wording.read_cancel_marks(column)
            elif column.role in _CODES and column.rows:
                wording.read_codes(column)
        for column in columns:
            if column.role not in (*_CANCEL_MARKS, *_CODES):
                self._judge(column)
        self._read_parties([column for column in columns if column.role in _PARTIES], rows)
        read_around(self)
        self._read_negatives(rows)
        self._read_compact_moments(rows)
        self._read_repeats()
        for row in rows:  # some systems set a cancelled deal's volume to nothing
            if row.cells.get("standing") in GONE and figures.number_in(row.cells.get("volume", "")) == 0:
                del row.cells["volume"]

    def _columns_to_judge(self, rows: Sequence[Row]) -> list[DealColumn]:
        fields = {column.position: name for name, column in self.columns.items()}
        judged = (*_CODES, "cancelled", "counterparty", *_TEXTS)
        # In a text file, a cell beyond the header is a fault of its row.
        width = max([len(self.titles), *(len(row.written) for row in rows if not row.fault)])
        return [
            DealColumn(self, position, rows, fields.get(position, ""))
            for position in range(min(width, limits.COLUMNS))
            if fields.get(position) in judged or (position not in fields and position not in self.by_hand)
        ]

    def _judge(self, column: DealColumn) -> None:
        role = column.role
        if not column.rows:
            return
        if role == "sign":
            wording.read_signs(column)
        elif role in ("frame", "agreement") and not column.field:
            figures.read_agreements(column)
        elif column.field or not (figures.read_units(column) or figures.read_dates(column)):
            if role in _NUMBERS:
                figures.read_numbers(column)
            wording.read_other_words(column)

    def _read_reference(self, columns: Sequence[DealColumn]) -> None:
        self.has_positions = any(column.role == "position" for column in columns)
        ranks = {}
        for column in columns:
            is_own = column.is_full and all(len(rows) == 1 for rows in column.rows.values())
            if column.role == "agreement" and is_own:  # each deal is a contract of its own
                column.role = "reference 3"
            if column.role.startswith("reference") and any(map(_has_digit, column.rows)):
                ranks[column] = column.role
        if ranks and "reference" not in self.columns:
            min(ranks, key=ranks.__getitem__).fill("reference")

    def _read_parties(self, columns: Sequence[DealColumn], rows: Sequence[Row]) -> None:
        """The parties tell whether two sources report one deal, and whether they are related."""
        if {"buyer", "seller"} <= self.columns.keys():
            return
        for column in columns:
            names = [name for name in column.rows if isinstance(name, str) and re.search(r"[^\W\d]{2}", name)]
            side = {"customer": "sold", "supplier": "bought"}.get(column.role, "")
            if (
                side
                and (side == "sold") == ("buyer" in self.columns)
                and self.columns.keys() & {"buyer", "seller"}
            ):
                continue
            named = column.rows_with(names)
            if not side and (unsided := [row for row in named if "side" not in row.cells]):
                text = tr(
                    "{cell} is the other party. Who bought?", cell=quoted(unsided[0].at(column.position))
                )
                answers = offered(self, ("bought", "sold")) | {"ignore": tr("Ignore the column")}
                side = column.ask(column.key(), text, answers, unsided[0])
            for row in named:
                if (its := row.cells.get("side", side)) in ("bought", "sold"):
                    column.claim("counterparty")
                    row.cells.setdefault("seller" if its == "bought" else "buyer", row.at(column.position))
                    row.cells["side"] = its

    def _read_repeats(self) -> None:
        """A workbook often has its deals twice: in a copy of the sheet, or again by product."""
        for other in self.earlier:
            names = [name for name in _OF_A_DEAL if name in self.columns and name in other.columns]
            theirs = {tuple(map(r.cells.get, names)) for r in other.live_rows() if "standing" not in r.cells}
            standing = (row for row in self.live_rows() if "standing" not in row.cells)
            if again := [row for row in standing if tuple(map(row.cells.get, names)) in theirs]:
                text = tr(
                    "rows that are also on sheet {name}: {count}. Are they further deals?",
                    name=quoted(other.sheet.name),
                    count=len(again),
                )
                answers = {"leave-out": tr("The same deals: count them once"), "read": tr("Further deals")}
                self.settle(again, self.ask(key_of("repeats", self.sheet.name), text, answers, again[0].line))

    def _read_negatives(self, rows: Sequence[Row]) -> None:
        """A reversal is often booked with the opposite sign."""
        for name in ("volume", "price") if "location" in self.layout.titles else ("volume",):
            cells = {row.cells.get(name, "") for row in rows}
            below = {cell for cell in cells if _has_minus(cell) and (figures.number_in(cell) or 0) < 0}
            negative = [row for row in rows if row.cells.get(name) in below] if below else []
            unmarked = [row for row in negative if row.cells.get("standing") not in GONE]
            if unmarked and name == "volume":
                text = tr("a volume is negative. What holds for such rows?")
                answers = offered(self, ("reversal", "cancelled", "leave-out"))
                answer = self.ask(NEGATIVE, text, answers, unmarked[0].line, self.columns[name].position)
                settle(self, unmarked, answer)
            for row in (row for row in negative if row.cells.get("standing") in GONE):
                cell = row.cells[name]
                row.cells[name] = (
                    abs(cell) if isinstance(cell, Decimal) else re.sub("[-−–]", "", str(cell), count=1)
                )
                if name == "volume" and row not in unmarked:
                    row.cells["standing"] = "reversal"

    def _read_compact_moments(self, rows: Sequence[Row]) -> None:
        """SAP writes 101500 for a time, and 00:00:00 for none. DATEV writes 0203 for a day."""
        for name in self.columns.keys() & _TIMES:
            times = {cell: _clock(cell) for cell in {row.cells.get(name, "") for row in rows}}
            for row in rows if any(old != new for old, new in times.items()) else ():
                if clock := times[row.cells.pop(name, "")]:
                    row.cells[name] = clock
        first = self.sheet.rows[0]
        if first and first[0] in ("EXTF", "DTVF") and len(first) > 14:
            for row in rows:
                with suppress(KeyError):
                    if re.fullmatch(r"\d{3,4}|[0-3]\d[01]\d20\d\d", day := str(row.cells["trade_date"])):
                        day = day.zfill(4)
                        row.cells["trade_date"] = f"{day[:2]}.{day[2:4]}.{day[4:] or str(first[14])[:4]}"


def _has_digit(cell: Cell) -> bool:
    return not isinstance(cell, Unreadable) and any(map(str.isdigit, as_text(cell)))


def _has_minus(cell: Cell) -> bool:
    return cell < 0 if isinstance(cell, Decimal) else re.search("[-−–]", str(cell)) is not None


def _clock(cell: Cell) -> Cell:
    text = str(cell)
    if text in ("00:00:00", "000000"):
        return ""
    if re.fullmatch(r"([01][0-9]|2[0-3]|[7-9])[0-5][0-9][0-5][0-9]", text):
        return f"{text[:-4]}:{text[-4:-2]}:{text[-2:]}"
    return cell
