"""Which row is the header, and which column holds what."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from omr_desk.intake import limits
from omr_desk.intake.cells import Cell, Sheet, column_letters, plain_text, quoted
from omr_desk.intake.dates import Order
from omr_desk.intake.spelling import Choices, fold
from omr_desk.intake.times import is_zone
from omr_desk.intake.units import Quantity, is_unit
from omr_desk.market.errors import BadInputError

_BRACKETS = re.compile(r"(.+?)\s*[(\[](.*)[)\]][\s*:]*", re.DOTALL)
_WORD_GAP = re.compile(r"[\s_,/]+")
_DATE_PATTERN = re.compile(r"[dtmyjhs]+([-./: ]+[dtmyjhs]+)+|ortszeit|local( time)?|europe/berlin|uhr")


class Column(NamedTuple):
    position: int
    title: str
    remark: str = ""  # what the title adds to the name: a unit, a time zone or a date pattern

    @property
    def zone(self) -> str:
        return plain_text(self.remark) if is_zone(plain_text(self.remark)) else ""

    @property
    def orders(self) -> frozenset[Order]:
        pattern = plain_text(self.remark)
        if re.match(r"(dd?|tt?)[/-]m", pattern):
            return frozenset({"day-first"})
        return frozenset({"month-first"} if re.match(r"mm?[/-][dt]", pattern) else ())


@dataclass(frozen=True)
class Layout:
    """One kind of file."""

    what: str
    titles: Mapping[str, str]  # each field's other titles, separated by |
    required: Sequence[Sequence[str]]  # one field of each group
    numbers: Mapping[str, Quantity | None] = field(default_factory=dict)  # None: it varies by row
    dates: Sequence[str] = ()
    free_text: Sequence[str] = ()  # where a dash is kept
    notes_other_columns: bool = True

    @cached_property
    def fields(self) -> Choices[str]:
        spellings = {name: [name, *filter(None, titles.split("|"))] for name, titles in self.titles.items()}
        return Choices("a column", spellings)

    def recognise(self, title: Cell) -> tuple[str, str] | None:
        """The field that a title names, and the title's remark."""
        if not isinstance(title, str) or len(title) > 80 or not title.lstrip("* ")[:1].isalpha():
            return None
        if name := self.fields.find(title):
            return name, title if name in self.numbers and is_unit(title) else ""
        if (bracketed := _BRACKETS.fullmatch(title)) and (found := self.recognise(bracketed[1])):
            return found[0], f"{found[1]} {bracketed[2]}".strip()
        for gap in _WORD_GAP.finditer(title):
            name, rest = self.fields.find(title[: gap.start()]), title[gap.end() :]
            if (name in self.numbers and is_unit(rest)) or (name in self.dates and is_zone(rest.lower())):
                return name or "", rest
        return None

    def understands(self, name: str, remark: str) -> bool:
        if not remark:
            return True
        if name in self.numbers:
            quantity = self.numbers[name]
            return quantity.accepts(remark) if quantity else is_unit(remark)
        plain = plain_text(remark)
        return name in self.dates and (is_zone(plain) or _DATE_PATTERN.fullmatch(plain) is not None)

    def found_in(self, row: Sequence[Cell]) -> set[str]:
        return {found[0] for title in row[: limits.COLUMNS] if (found := self.recognise(title))}

    def missing(self, found: set[str]) -> list[str]:
        return [group[0] for group in self.required if found.isdisjoint(group)]


class Header(NamedTuple):
    layout: Layout
    row: int
    found: set[str]

    @property
    def missing(self) -> list[str]:
        return self.layout.missing(self.found)

    @property
    def rank(self) -> tuple[bool, int]:
        return not self.missing, len(self.found)


def find_header(sheet: Sheet, layouts: Sequence[Layout]) -> Header:
    """The row that names the most columns, even if it lacks some. The first layout that fits wins."""
    rows = list(enumerate(sheet.rows[: limits.HEADER_SEARCH_ROWS])) or [(0, [])]
    best = [
        max((Header(layout, index, layout.found_in(row)) for index, row in rows), key=lambda h: h.rank)
        for layout in layouts
    ]
    return next((header for header in best if not header.missing), max(best, key=lambda h: h.rank))


def assign_columns(layout: Layout, titles: Sequence[Cell]) -> dict[str, Column]:
    if any(title != "" for title in titles[limits.COLUMNS :]):
        raise BadInputError(f"the header has more than {limits.COLUMNS:,} columns")
    claims: dict[str, list[Column]] = {}
    unknown = []
    for position, title in enumerate(titles):
        if found := layout.recognise(title):
            claims.setdefault(found[0], []).append(Column(position, str(title), found[1]))
        elif isinstance(title, str) and title:
            unknown.append(title)
    # Ignoring a misspelled "contract" would let term deals count as spot.
    for title in unknown:
        meant = layout.fields.nearest(title, 0.88)
        if meant and meant not in claims and layout.notes_other_columns:
            raise BadInputError(f"column {quoted(title)} is not known; did you mean “{meant}”? Rename it")
    return {name: _choose(layout, name, columns) for name, columns in claims.items()}


def _choose(layout: Layout, name: str, columns: list[Column]) -> Column:
    understood = [column for column in columns if layout.understands(name, column.remark)] or columns
    # Beside "product", a column "Artikel" is someone's own.
    standard = [column for column in understood if fold(column.title) == fold(name)]
    first, *others = standard if standard and name not in layout.numbers else understood
    if others:
        one, other = (f"{quoted(c.title)} ({column_letters(c.position)})" for c in (first, others[0]))
        raise BadInputError(f"columns {one} and {other} both give the {name}; rename or remove one")
    if name in layout.dates and not layout.understands(name, first.remark):
        raise BadInputError(f"column {quoted(first.title)}: {quoted(first.remark)} is not UTC or German time")
    return first
