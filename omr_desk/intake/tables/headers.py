"""A kind of table, and the titles that its columns go by."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

from omr_desk.intake import limits
from omr_desk.intake.formats.cells import Cell, plain_text
from omr_desk.intake.values.dates import Order
from omr_desk.intake.values.spelling import Choices, fold
from omr_desk.intake.values.stated_units import units_in
from omr_desk.intake.values.times import is_zone
from omr_desk.intake.values.units import Quantity, is_unit
from omr_desk.market import lazy_re
from omr_desk.market.language import phrase

_BRACKETS = lazy_re.compile(r"(.+?)\s*[(\[](.*)[)\]][\s*:]*", re.DOTALL)
_WORD_GAP = lazy_re.compile(r"[\s_,/]+")
_DATE_PATTERN = lazy_re.compile(r"[dtmyjhs]+([-./: ]+[dtmyjhs]+)+|ortszeit|local( time)?|europe/berlin|uhr")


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

    what: str  # a phrase, in the plural
    titles: Mapping[str, str]  # each field's other titles, separated by |
    required: Sequence[Sequence[str]]  # one field of each group
    numbers: Mapping[str, Quantity | None] = field(default_factory=dict)  # None: it varies by row
    dates: Sequence[str] = ()
    free_text: Sequence[str] = ()  # where a dash is kept
    notes_other_columns: bool = True
    givable: Sequence[str] = ()  # fields that may be given once for all rows; first, whose file it is
    in_order: Sequence[str] = ()  # a table of just so many columns has these, whatever their titles
    others: str = ""  # titles, separated by |, that are usual in such a file and are not read
    spare_titles: Mapping[str, str] = field(default_factory=dict)  # for a field that has no other column
    holds_deals: bool = False
    inferred: Sequence[str] = ()  # fields whose columns are also known by their values
    judges: Callable[[str], bool] = lambda title: False  # whether such a title is left to its values

    @cached_property
    def fields(self) -> Choices[str]:
        spellings = {name: [name, *filter(None, titles.split("|"))] for name, titles in self.titles.items()}
        return Choices(phrase("{cell} is not a column"), spellings)

    @cached_property
    def spare(self) -> "Layout":
        return replace(self, titles=self.spare_titles, spare_titles={})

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

    def remark_in(self, title: str, name: str) -> str:
        """Of a column that was assigned to a field by hand: "Abgabe (l)" is still in litres."""
        if (found := self.recognise(title)) and found[0] == name:
            return found[1]
        bracketed = _BRACKETS.fullmatch(title)
        endings = (
            [bracketed[2]] if bracketed else [title, *(title[g.end() :] for g in _WORD_GAP.finditer(title))]
        )
        if name in self.numbers:
            return next((e for e in (*endings, *units_in(title)) if is_unit(e)), "")
        return next((e for e in endings if self.understands(name, e)), "")

    def passes_over(self, title: Cell) -> bool:
        return bool(self.others) and isinstance(title, str) and fold(title) in fold(self.others).split("|")

    def found_in(self, row: Sequence[Cell], chosen: Mapping[str, str] | None = None) -> set[str]:
        """`chosen` gives fields by title, as `Instructions.columns` does."""
        titles = row[: limits.COLUMNS]
        names = {found[0] for title in titles if (found := self.recognise(title))}
        if chosen:
            folded = {fold(title) for title in titles if isinstance(title, str) and len(title) > 2}
            names |= {name for title, name in chosen.items() if fold(title) in folded and name in self.titles}
        return names

    def missing(self, found: set[str]) -> list[str]:
        return [group[0] for group in self.required if found.isdisjoint(group)]
