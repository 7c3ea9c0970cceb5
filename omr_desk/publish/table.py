"""The one table model that workbooks and PDFs are drawn from."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal
from itertools import groupby, pairwise
from typing import NamedTuple

from omr_desk.market.clock import german
from omr_desk.market.language import display

Cell = str | Decimal | int | date | datetime | None

# Control characters but for the line feed, and code points that XML and UTF-8 cannot hold.
_UNPRINTABLE = re.compile("[\x00-\x09\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


@dataclass(frozen=True)
class Column:
    heading: str
    group: str = ""  # a heading that spans the neighbours which share it
    signed: bool = False  # numbers above zero show their plus
    unit: str = ""  # shown under the heading
    mark: bool = False  # holds a letter that the notes explain


class Span(NamedTuple):
    group: str
    first: int
    last: int


@dataclass(frozen=True)
class Table:
    name: str  # short: it names the sheet
    title: str
    columns: Sequence[Column]
    rows: Sequence[Sequence[Cell]]
    notes: Sequence[str] = ()
    subtitle: str = ""
    row_headings: int = 1  # leading columns that stay in view; with several, the first divides the rows
    annexes: Sequence["Table"] = ()  # small tables that follow on the same sheet

    def __post_init__(self) -> None:
        if not self.columns or any(len(row) != len(self.columns) for row in self.rows):
            raise ValueError(f"{self.name}: a table needs columns, and every row one cell for each")

    def spans(self) -> Iterator[Span]:
        """Runs of columns under one group heading."""
        first = 0
        for group, run in groupby(column.group for column in self.columns):
            count = len(list(run))
            if group:
                yield Span(group, first, first + count - 1)
            first += count

    def dividers(self) -> list[int]:
        """The columns that have a rule on their left, where one group ends or another begins."""
        pairs = enumerate(pairwise(self.columns), 1)
        return [index for index, (before, column) in pairs if before.group != column.group]

    def alignments(self) -> list[str]:
        """By column, so that a heading or a word such as "n/a" lines up with the numbers."""
        return [self._alignment(index) for index in range(len(self.columns))]

    def starts_section(self, index: int) -> bool:
        return self.row_headings > 1 and index > 0 and self.rows[index][0] != self.rows[index - 1][0]

    def _alignment(self, index: int) -> str:
        column = self.columns[index]
        if column.mark:
            return "center"
        numeric = column.unit or column.group or any(isinstance(r[index], Decimal | int) for r in self.rows)
        only_text = not column.unit and {type(row[index]) for row in self.rows} - {type(None)} == {str}
        return "right" if numeric and not only_text else "left"


def printable(text: str) -> str:
    return _UNPRINTABLE.sub(" ", text.replace("\r\n", "\n"))


def wall_clock(moment: datetime) -> datetime:
    """German time without its zone, which a spreadsheet cannot hold."""
    return german(moment).replace(tzinfo=None) if moment.tzinfo else moment


def cell_text(cell: Cell, signed: bool = False) -> str:
    """With the language's decimal mark and order of date."""
    if cell is None:
        return ""
    if isinstance(cell, str):
        return printable(cell)
    if isinstance(cell, datetime):
        return display(wall_clock(cell), "%Y-%m-%d %H:%M:%S")
    if isinstance(cell, date):
        return display(cell)
    return display(Decimal(cell), "+f" if signed and cell else "f")
