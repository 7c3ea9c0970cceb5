"""Numbers in German and English spelling. Only the shape 1.250 or 1,250 has two readings."""

import re
from collections.abc import Iterable
from contextlib import suppress
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from omr_desk.intake import limits
from omr_desk.intake.formats.cells import Cell, as_text, plain_text, quoted
from omr_desk.intake.instructions import OpenQuestion
from omr_desk.intake.values.units import VOLUME, Quantity, Unit, is_unit
from omr_desk.market import lazy_re
from omr_desk.market.errors import BadInputError
from omr_desk.market.exact import plain, times
from omr_desk.market.language import Names, phrase, tr

_CURRENCY = r"(?:€|\$|£|eur|usd|chf)"
_NUMBER = lazy_re.compile(
    rf"(?P<early_sign>[+-]?) ?(?P<currency>{_CURRENCY}?) ?(?P<sign>[+-]?) ?"
    r"(?P<digits>[.,]?[0-9](?:[0-9.,'’ ]*[0-9])?(?:[.,]-{0,2})?)(?P<late_sign>-?) ?(?P<unit>.*)"
)
_EVERYDAY = lazy_re.compile(r"[0-9]{1,9}(?:[.,][0-9]{1,2})?")  # nearly every cell, so it has a short way
_TWO_READINGS = lazy_re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
_SHAPES = {
    mark: lazy_re.compile(
        rf"(?P<whole>[0-9]*|[1-9][0-9]{{0,2}}(?P<gap>[{other}'’ ])[0-9]{{3}}(?:(?P=gap)[0-9]{{3}})*)"
        rf"(?:[{mark}](?:(?P<fraction>[0-9]+)|-*))?"
    )
    for mark, other in (".,", ",.")
}
_OTHER_MARK = Names(
    {
        ".": phrase(
            "{cell} is ambiguous: the column's other numbers have a decimal point, "
            "so this one would be in the thousands"
        ),
        ",": phrase(
            "{cell} is ambiguous: the column's other numbers have a decimal comma, "
            "so this one would be in the thousands"
        ),
    }
)
# A volume this large is more likely litres, or three decimals, than a truck deal in m³.
_DOUBTFUL_VOLUME = 10_000


class Written(NamedTuple):
    """A number as it stands. With `two_readings`, `value` takes the mark for a decimal mark."""

    value: Decimal
    mark: str = ""  # the decimal mark that it shows
    two_readings: bool = False
    unit: str = ""


class NumberFormat(NamedTuple):
    """The clues to a column's decimal mark, strongest first. A typed cell has none."""

    own: frozenset[str] = frozenset()
    elsewhere: frozenset[str] = frozenset()
    comma_separated: bool = False
    answer: str = ""  # the user's, which yields only to a column that shows one mark
    taken: set[str] | None = None  # gathers the decimal marks that settled a cell with two readings

    def read(self, cell: Cell, quantity: Quantity, *units: str) -> Decimal:
        """`units` are those that the row and the header state."""
        written = scan(cell)
        unit = quantity.unit(written.unit, *units)
        value = written.value
        if written.two_readings:
            is_thousands = self._is_thousands(cell, written, unit, quantity)
            if is_thousands:
                value = Decimal(plain(times(value, 1000)))
            if self.taken is not None and unit.three_digits != "decimals":
                self.taken.add(".,".replace(written.mark, "") if is_thousands else written.mark)
        return Decimal(plain(times(value, Decimal(f"1e{unit.power}")))) if unit.power else value

    def _is_thousands(self, cell: Cell, written: Written, unit: Unit, quantity: Quantity) -> bool:
        mark = written.mark
        if unit.three_digits == "decimals":
            if self.own and mark not in self.own:
                raise BadInputError(_OTHER_MARK[min(self.own)].format(cell=quoted(cell)))
            return False
        if self.answer and len(self.own) != 1 and not (written.unit and unit.three_digits == "thousands"):
            return mark != self.answer
        if unit.three_digits == "thousands":
            # 500.000 litres could be a top-up of 500 l in a file that writes its decimals so.
            as_decimals = mark in self.own or (mark in self.elsewhere and abs(written.value) >= 100)
            if written.unit or not as_decimals:
                return True
        else:
            marks = self.own or self.elsewhere or ({"."} if self.comma_separated and mark == "." else set())
            if marks == {mark}:
                return False
            doubtful = quantity is VOLUME and not self.own and written.value * 1000 >= _DOUBTFUL_VOLUME
            if len(marks) == 1 and not doubtful:
                return True
        small, large = plain(written.value), plain(times(written.value, 1000))
        longer = format(written.value, ".4f").replace(".", mark)
        doubt = tr(
            "{cell} is ambiguous: it could be {small} or {large}; write {longer} or {large}",
            cell=quoted(cell),
            small=small,
            large=large,
            longer=longer,
        )
        if quantity is VOLUME and unit == VOLUME.default:
            doubt = tr("{doubt}, or add “l” for litres", doubt=doubt)
        raise OpenQuestion("decimal-mark", doubt)


def decimal_marks(cells: Iterable[Cell], never_thousands: bool = False) -> frozenset[str]:
    """The decimal marks that the cells show beyond doubt."""
    marks = set()
    for cell in set(cells):
        if isinstance(cell, str) and ("." in cell or "," in cell):
            try:
                written = scan(cell)
            except BadInputError:
                continue  # reported when its row is read
            if written.mark and (never_thousands or not written.two_readings):
                marks.add(written.mark)
    return frozenset(marks)


def unit_in(cell: Cell) -> str:
    """The unit that a number's own cell states."""
    with suppress(BadInputError):  # reported when its row is read
        return scan(cell).unit
    return ""


def scan(cell: Cell) -> Written:
    if isinstance(cell, str):
        return _scan_text(cell)
    if not isinstance(cell, Decimal):
        raise BadInputError(
            tr("the spreadsheet holds a date or time here ({cell}), not a number", cell=as_text(cell))
        )
    if not cell.is_finite() or len(format(cell, "f")) > limits.DIGITS:
        raise BadInputError(
            tr("{cell} is not a number of up to {limit} digits", cell=cell, limit=limits.DIGITS)
        )
    return Written(cell)


@lru_cache(maxsize=50_000)
def _scan_text(text: str) -> Written:
    if _EVERYDAY.fullmatch(text):
        return Written(Decimal(text.replace(",", ".")), text.strip("0123456789"))
    if text.startswith("(") and text.endswith(")"):
        raise BadInputError(
            tr("{cell} is in brackets; write a minus sign if it is negative", cell=quoted(text))
        )
    if sum(map(str.isdigit, text)) > limits.DIGITS:
        raise BadInputError(tr("{cell} has more than {limit} digits", cell=quoted(text), limit=limits.DIGITS))
    match = _NUMBER.fullmatch(plain_text(text)) if len(text) < 100 else None
    if match:
        digits, unit = match["digits"], match["currency"] + match["unit"]
        signs = match["early_sign"] + match["sign"] + match["late_sign"]
        if re.fullmatch(r"e[+-]?[0-9]+", match["unit"]):
            raise BadInputError(
                tr("{cell} has an exponent, which may hide digits; write it in full", cell=quoted(text))
            )
        if len(signs) < 2 and (not unit or (is_unit(unit) and unit[0] not in ".,")):
            for mark, shape in _SHAPES.items():
                two_readings = _TWO_READINGS.fullmatch(digits) is not None
                parts = shape.fullmatch(digits)
                if parts and (mark in digits or not two_readings):
                    value = Decimal(f"0{re.sub('[^0-9]', '', parts['whole'])}.{parts['fraction'] or ''}")
                    shows_mark = mark in digits or parts["gap"] in _SHAPES
                    signed = value.copy_negate() if signs == "-" and value else value
                    return Written(signed, mark if shows_mark else "", two_readings, unit)
    raise BadInputError(tr("{cell} is not a number", cell=quoted(text)))
