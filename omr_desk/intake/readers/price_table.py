"""A table of prices or market inputs, with the units that its other columns and the lines around it state."""

import re
from collections.abc import Iterator
from functools import cached_property

from omr_desk.intake.deals.column import DealColumn
from omr_desk.intake.deals.senses import GONE, sense_of, words_of
from omr_desk.intake.formats.cells import Sheet, Unreadable, as_text, quoted
from omr_desk.intake.instructions import Instructions
from omr_desk.intake.questions import key_of
from omr_desk.intake.tables.columns import Header
from omr_desk.intake.tables.reading import Reader, T
from omr_desk.intake.tables.table import Cells, Setting, Table
from omr_desk.intake.values.stated_units import units_in
from omr_desk.intake.values.units import COUNT, VOLUME, Quantity, is_money, is_unit, unit_key
from omr_desk.market import lazy_re
from omr_desk.market.language import tr

_STATED = "stated_units"  # among a row's cells, one unit a line
_UNIT_ROLES = ("unit", "price_unit", "price_per")
# not translated: spellings that are read
_VOLUME_TITLE = lazy_re.compile(r"menge|\bvol|quantit|tonn|stuecke")
# not translated: spellings that are read
_INVERTED_RATE = lazy_re.compile(r"\b(euros?|eur) (per|pro|je) (1 )?(us|dollar|chf|swiss|schweizer|fran)")


class PriceTable(Table):
    def _interpret(self) -> None:
        super()._interpret()
        self._said: dict[Quantity, list[str]] = {}
        read = self.by_hand | {column.position for column in self.columns.values()}
        rows = self.live_rows()
        for position in range(len(self.titles) if self.layout.notes_other_columns else 0):
            if position not in read:
                self._judge(DealColumn(self, position, rows))

    def _judge(self, column: DealColumn) -> None:
        words = [value for value in column.rows if isinstance(value, str)]
        is_untitled = column.role in ("", "mark") and all(unit_key(w) and is_unit(w) for w in words[:50])
        if column.role in _UNIT_ROLES or (is_untitled and words):
            self.also_read.add(column.position)
            for value, rows in column.rows.items():
                unit = value.cause if isinstance(value, Unreadable) else as_text(value)
                for row in rows if unit not in ("0", "1") else ():  # a multiplier that changes nothing
                    row.cells[_STATED] = f"{row.cells.get(_STATED, '')}\n{unit}".strip()
        for word in words:
            if sense_of(word) in GONE:
                column.ask_word(word, ("read", "leave-out"))

    def units(self, cells: Cells, name: str, quantity: Quantity) -> list[str]:
        """All that is said of a number's unit outside its cell, the most specific first."""
        own = [*self._in_row(cells, quantity), self.formats.unit(name)]
        if quantity not in self._said:
            said = self._around(quantity) if is_money(quantity.name) else self._around_volumes(quantity)
            self._said[quantity] = list(said)
        return [*own, *self._said[quantity]]

    @cached_property
    def _has_volumes(self) -> bool:
        return any(_VOLUME_TITLE.search(words_of(str(title))) for title in self.titles)

    def _in_row(self, cells: Cells, quantity: Quantity) -> Iterator[str]:
        if _STATED not in cells or quantity is COUNT:
            return
        units = as_text(cells[_STATED]).split("\n")
        lot = next((unit for unit in units if re.fullmatch(r"[\d.,]+", unit)), "")
        units = [unit for unit in units if unit != lot]
        if lot and all(map(is_money, units)):
            units.append("l")
        for unit in units:
            if not is_money(quantity.name):
                yield "" if is_money(unit) else unit
            elif is_money(unit) or not is_unit(unit):
                yield _as_price(unit, quantity)
            elif lot or not self._has_volumes:  # beside a volume, a bare "m³" is its unit
                yield _as_price(f"{lot} {unit}".strip(), quantity)

    def _around(self, quantity: Quantity) -> Iterator[str]:
        """A sentence may speak of something else, so a unit that differs is asked."""
        texts = [(spot.line, words) for spot, words in self.around] + [(0, self.sheet.name)]
        is_rate = is_money(quantity.name.partition("/")[2])
        if is_rate and "value" in self.columns:
            texts.append((0, self.columns["value"].title))
        for line, words in texts:
            stated = [unit for unit in units_in(words) if is_money(unit) or unit.startswith("/")]
            if is_rate:  # a mixed file's "prices in $/t" says nothing of its rates
                stated = [unit for unit in stated if unit_key(unit) in ("$", "€", "£", "chf", "gbp")]
            units = [_as_price(unit, quantity) for unit in stated]
            if is_rate and _INVERTED_RATE.search(words_of(words)):
                units = [f"€/{quantity.name.partition('/')[0]}"]
            if unit_key(quantity.name) in map(unit_key, units):
                continue
            for unit in units:
                is_plain = quantity.accepts(unit) and quantity.unit(unit) == quantity.default
                text = tr("{text} names a unit. Are the prices in {unit}?", text=quoted(words), unit=unit)
                if not is_plain and self._is_confirmed(key_of("price-unit", unit), text, line):
                    yield unit

    def _around_volumes(self, quantity: Quantity) -> Iterator[str]:
        for spot, words in self.around if quantity is VOLUME else ():
            for unit in units_in(words):
                if is_money(unit) or unit.startswith("/") or unit_key(unit) == unit_key(quantity.name):
                    continue
                text = tr("{text} names a unit. Are the volumes in {unit}?", text=quoted(words), unit=unit)
                if self._is_confirmed(key_of("volume-unit", unit), text, spot.line):
                    yield unit

    def _is_confirmed(self, key: str, text: str, line: int) -> bool:
        return self.ask(key, text, {"yes": tr("yes"), "no": tr("no")}, line, lasting=False) == "yes"


def _as_price(unit: str, quantity: Quantity) -> str:
    """A bare measure is what the price is for. An exchange rate may name either of its currencies."""
    money, _, per = quantity.name.partition("/")
    if is_money(per) and unit_key(unit) in (unit_key(per), unit_key(per + money)):
        return ""
    return f"{money}/{unit.lstrip('/')}" if is_unit(unit) and not is_money(unit) else unit


class PriceReader(Reader[T]):
    """Of prices or market inputs."""

    def table(self, sheet: Sheet, header: Header, told: Instructions, setting: Setting) -> Table:
        return PriceTable(sheet, header, told, setting)


def stated_units(table: Table | None, cells: Cells, name: str, quantity: Quantity) -> list[str]:
    """None for typed cells, which have no table."""
    return table.units(cells, name, quantity) if isinstance(table, PriceTable) else []
