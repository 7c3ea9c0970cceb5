"""A web page's table, as the cells and looks of a sheet."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field

from omr_desk.intake import limits
from omr_desk.intake.formats.cells import Cell, text_cell
from omr_desk.intake.formats.delimited import unwrapped
from omr_desk.intake.formats.workbook.grid import Grid, Style
from omr_desk.intake.formats.workbook.values import format_kind, number_cell, telling_format
from omr_desk.intake.values.dates import looks_like_date

_FORMAT = re.compile(r"""number-format *: *("(?:\\.|[^"\\])*"|'[^']*'|(?:\\.|[^;])*)""", re.IGNORECASE)
_DIGITS = re.compile(r"-?[0-9]{1,3}([., ][0-9]{3})*([.,][0-9]+)?|-?[0-9]+([.,][0-9]+)?")


@dataclass
class PageCell:
    attributes: dict[str, str]
    css: str
    hidden: bool
    runs: list[tuple[str, bool]] = field(default_factory=list)

    @property
    def text(self) -> str:
        return " ".join("".join(text for text, _ in self.runs).split())

    @property
    def is_data(self) -> bool:
        return looks_like_date(self.text) or _DIGITS.fullmatch(self.text) is not None


@dataclass
class PageTable:
    hidden: bool
    is_quoted: bool
    rows: list[list[PageCell]] = field(default_factory=list)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: list[bool] = field(default_factory=list)  # as its col elements say
    cell: PageCell | None = None  # the one that is open


def fill(grid: Grid, table: PageTable, top: int) -> None:
    seen: set[int] = set()
    hidden: set[int] = set()
    for row, column, cell in _placed(grid, table, top):
        if row - top in table.hidden_rows or all(other.hidden for other in table.rows[row - top]):
            grid.hidden_rows.append(range(row, row + 1))
        else:
            (hidden if cell.hidden else seen).add(column)
        code = _format(cell)
        value = _value(cell, code)
        grid.put_runs(row, column, value, cell.runs)
        grid.put(row, column, value, Style(code))
        if comment := cell.attributes.get("title"):
            grid.looks.comments[row, column] = comment
    hidden = (hidden - seen) | {column for column, is_hidden in enumerate(table.hidden_columns) if is_hidden}
    grid.hidden_columns += [range(column, column + 1) for column in hidden]


def _placed(grid: Grid, table: PageTable, top: int) -> Iterator[tuple[int, int, PageCell]]:
    covered: dict[int, int] = {}  # the last row that a cell from above takes up, by column
    for row, cells in enumerate(table.rows, top):
        column = 0
        for cell in cells:
            while covered.get(column, -1) >= row:
                column += 1
            down, across = _span(cell, "rowspan", len(table.rows)), _span(cell, "colspan", limits.COLUMNS)
            if down > 1 or across > 1:
                grid.looks.merged.append(((row, column), (row + down - 1, column + across - 1)))
                covered |= dict.fromkeys(range(column, column + across), row + down - 1)
            yield row, column, cell
            column += across


def _span(cell: PageCell, name: str, most: int) -> int:
    span = cell.attributes.get(name, "").strip()
    return min(max(int(span[:9]), 1), most) if span.isdecimal() else 1


def _format(cell: PageCell) -> str:
    if "sdnum" in cell.attributes:  # LibreOffice's, after two language numbers
        return telling_format("".join(cell.attributes["sdnum"].split(";", 2)[2:]))
    codes = _FORMAT.findall(cell.css)
    code = re.sub(r"""^(["'])(.*)\1$""", r"\2", codes[-1].strip()) if codes else ""
    code = re.sub(r"\\([0-9A-F]{4})|\\(.)", lambda m: m[2] or chr(int(m[1], 16)), code)
    return telling_format(code) if re.search("[0#]", code) or format_kind(code) != "number" else ""


def _value(cell: PageCell, code: str) -> Cell:
    """A spreadsheet puts the number beside the text, which may be rounded. A unit in the text must stay."""
    text = cell.text
    stored = cell.attributes.get("x:num") or cell.attributes.get("sdval")
    is_bare = _DIGITS.fullmatch(text) is not None
    if is_bare and code and format_kind(code) == "number" and "," not in text:
        stored = stored or (text if not re.search(r"\.[0-9]{3}$", text) else "")
    if stored and (code or is_bare):
        with suppress(ValueError):
            return number_cell(float(stored), code)
    if is_bare and format_kind(code) == "number" and (unit := " ".join(re.findall(r'"([^"]+)"', code)[:1])):
        return text_cell(f"{text} {unit}")
    return unwrapped(text)
