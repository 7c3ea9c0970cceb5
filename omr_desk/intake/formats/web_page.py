"""The tables of a web page or an HTML mail, and the lines around them."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from html.parser import HTMLParser
from typing import NamedTuple

from omr_desk.intake import limits
from omr_desk.intake.formats.cells import Cell, Sheet, text_cell
from omr_desk.intake.formats.workbook.grid import Grid, Style
from omr_desk.intake.formats.workbook.values import format_kind, number_cell, telling_format
from omr_desk.intake.values.dates import looks_like_date
from omr_desk.market.errors import BadInputError
from omr_desk.market.language import tr

_EMPTY = frozenset({"br", "hr", "img", "meta", "link", "col", "input", "base", "area", "wbr", "frame"})
_BREAKS = frozenset(
    {"br", "hr", "p", "div", "li", "pre", "blockquote", "caption", *(f"h{n}" for n in "123456")}
)
_UNSEEN = frozenset({"script", "style", "title", "xml", "template"})
_RULE = re.compile(r"([^{}]*)\{([^{}]*)\}")
_FORMAT = re.compile(r"""number-format *: *("(?:\\.|[^"\\])*"|'[^']*'|(?:\\.|[^;])*)""", re.IGNORECASE)
_HIDDEN = re.compile(r"display *: *none|visibility *: *(hidden|collapse)|mso-hide *: *all", re.IGNORECASE)
_NO_HEIGHT = re.compile(r"(?<![-\w])height *: *0(px|pt)? *(;|$)", re.IGNORECASE)
_DIGITS = re.compile(r"-?[0-9]{1,3}([., ][0-9]{3})*([.,][0-9]+)?|-?[0-9]+([.,][0-9]+)?")
_SHEET_NAME = re.compile(r"<x:Name>([^<]*)</x:Name>", re.IGNORECASE)
_HEADING_LENGTH = 40


class Block(NamedTuple):
    """A line of text, or a table."""

    text: str = ""
    table: Grid | None = None
    is_quoted: bool = False


class WebPage(NamedTuple):
    blocks: Sequence[Block]
    name: str = ""  # of the sheet that Excel saved as this page

    def sheets(self) -> list[Sheet]:
        around = [block.text for block in self.blocks if block.text]
        tables = [(n, block.table) for n, block in enumerate(self.blocks) if block.table]
        sheets: list[Sheet] = []
        for number, (index, table) in enumerate(tables, 1):
            heading = self.blocks[index - 1].text if index else ""
            name = self.name
            if len(tables) > 1:
                name = f"{name or (heading if len(heading) <= _HEADING_LENGTH else '')} ({number})".strip()
            sheets.append(table.sheet()._replace(name=name, around=around))
        return sheets


def read_web_page(text: str) -> WebPage:
    parser = _Parser()
    parser.feed(text)
    parser.close()
    names = _SHEET_NAME.findall(text[:20_000])
    return WebPage(parser.finish(), names[0] if len(names) == 1 else "")


class _Open(NamedTuple):
    """An element that has not ended, with what it passes on to those within it."""

    tag: str = ""
    struck: bool = False
    hidden: bool = False
    unseen: bool = False
    is_quoted: bool = False


@dataclass
class _Cell:
    attributes: dict[str, str]
    css: str
    hidden: bool
    runs: list[tuple[str, bool]] = field(default_factory=list)

    @property
    def text(self) -> str:
        return " ".join("".join(text for text, _ in self.runs).split())


@dataclass
class _Table:
    element: _Open
    rows: list[list[_Cell]] = field(default_factory=list)
    hidden_rows: set[int] = field(default_factory=set)
    cell: _Cell | None = None


class _Parser(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self._blocks: list[Block] = []
        self._open = [_Open()]
        self._tables: list[_Table] = []
        self._line: list[str] = []
        self._rules: dict[str, str] = {}  # by the last tag, class or id of the selector

    def finish(self) -> list[Block]:
        if self._tables and self._tables[-1].cell and self._open[-1].tag in ("td", "th"):
            raise BadInputError(tr("the file stops in the middle of a table; is it cut off?"))
        self._close_from(1)
        self._end_line()
        return self._blocks

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag in _BREAKS:
            self._break()
        if tag in _EMPTY:
            return
        # The end tags of cells and rows may be left out.
        if tag in ("td", "th", "tr", "tbody", "tfoot"):
            self._close_within_table(("td", "th") if tag in ("td", "th") else ("td", "th", "tr"))
        attributes, outer = {name: value or "" for name, value in attrs}, self._open[-1]
        selectors = [f".{name}" for name in attributes.get("class", "").split()] + [
            f"#{attributes.get('id')}"
        ]
        selectors += [tag, *(tag + selector for selector in selectors)]
        css = ";".join([*(self._rules.get(name, "") for name in selectors), attributes.get("style", "")])
        element = _Open(
            tag,
            outer.struck
            or tag in ("s", "del", "strike")
            or "line-through" in css.replace("through:none", ""),
            outer.hidden or "hidden" in attributes or _HIDDEN.search(css) is not None,
            outer.unseen or tag in _UNSEEN,
            outer.is_quoted
            or (tag == "blockquote" and ("cite" in attributes.values() or ".gmail_quote" in selectors)),
        )
        if tag == "table":
            self._end_line()
            if self._tables and self._tables[-1].cell and len(self._tables[-1].rows[-1]) == 1:
                self._leave_layout(self._tables[-1])
            self._tables.append(_Table(element))
        elif self._tables and tag in ("tr", "td", "th"):
            self._start_in_table(self._tables[-1], element, attributes, css)
        self._open.append(element)

    def handle_endtag(self, tag: str) -> None:
        if tag in _BREAKS:
            self._break()
        for index in range(len(self._open) - 1, 0, -1):
            if self._open[index].tag == tag:
                self._close_from(index)
                return
            if self._open[index].tag == "table":
                return

    def handle_data(self, data: str) -> None:
        element = self._open[-1]
        if element.tag == "style":
            for selectors, css in _RULE.findall(re.sub(r"/\*.*?\*/|<!--|-->", "", data, flags=re.DOTALL)):
                for selector in selectors.split(","):
                    # A rule for the cells of some rows is kept as one for those rows.
                    named = [
                        part for part in selector.replace(">", " ").split() if "." in part or "#" in part
                    ]
                    key = named[-1] if named else selector.strip().lower()
                    self._rules[key] = f"{self._rules.get(key, '')};{css}"
        elif element.unseen:
            return
        elif self._tables and (cell := self._tables[-1].cell):
            if cell.hidden or not element.hidden:
                cell.runs.append((data, element.struck))
        elif any(outer.tag == "pre" for outer in self._open):
            *lines, last = data.split("\n")
            for line in lines:
                self._line.append(line)
                self._end_line()
            self._line.append(last)
        elif not element.hidden:
            self._line.append(re.sub(r"[\r\n]+", " ", data))

    def _start_in_table(self, table: _Table, element: _Open, attributes: dict[str, str], css: str) -> None:
        if element.tag == "tr" or not table.rows:
            table.rows.append([])
        if element.tag != "tr":
            table.cell = _Cell(attributes, css, element.hidden)
            table.rows[-1].append(table.cell)
        elif element.hidden or attributes.get("height") == "0" or _NO_HEIGHT.search(css):
            table.hidden_rows.add(len(table.rows) - 1)

    def _leave_layout(self, table: _Table) -> None:
        """A table of one column round another only arranges the page, so its text stands before that one."""
        if all(len(row) <= 1 for row in table.rows):
            self._add_lines(table)
            table.rows, table.cell = [], None

    def _break(self) -> None:
        if self._tables and (cell := self._tables[-1].cell):
            cell.runs.append(("\n", False))
        else:
            self._end_line()

    def _end_line(self) -> None:
        if text := "".join(self._line).replace("\u00a0", " ").strip(" "):
            self._blocks += [Block(text, None, self._open[-1].is_quoted)] if text.strip() else []
        self._line = []

    def _close_within_table(self, tags: Sequence[str]) -> None:
        for index in range(len(self._open) - 1, 0, -1):
            if self._open[index].tag == "table":
                return
            if self._open[index].tag in tags:
                self._close_from(index)

    def _close_from(self, index: int) -> None:
        while len(self._open) > index:
            tag = self._open.pop().tag
            if tag == "table":
                self._end_line()
                self._add_table(self._tables.pop())
            elif tag in ("td", "th") and self._tables:
                self._tables[-1].cell = None

    def _add_lines(self, table: _Table) -> None:
        text = "\n".join("".join(text for text, _ in cell.runs) for row in table.rows for cell in row)
        lines = (line.strip() for line in text.split("\n"))
        self._blocks += [Block(line, None, table.element.is_quoted) for line in lines if line]

    def _add_table(self, table: _Table) -> None:
        if all(sum(cell.text != "" for cell in row) < 2 for row in table.rows):
            self._add_lines(table)
            return
        last = self._blocks[-1] if self._blocks else Block()
        # A long list is often one table a page, and only the first has the header.
        first = next(row for row in table.rows if row)
        earlier = last.table if last.is_quoted == table.element.is_quoted else None
        is_data = any(looks_like_date(cell.text) or _DIGITS.fullmatch(cell.text) for cell in first)
        if earlier and is_data and any(len(row) >= len(first) - 1 > 0 for row in earlier.rows.values()):
            _fill(earlier, table, max(earlier.rows) + 1)
        else:
            grid = Grid(hidden=table.element.hidden)
            _fill(grid, table, 0)
            self._blocks.append(Block("", grid, table.element.is_quoted))


def _fill(grid: Grid, table: _Table, top: int) -> None:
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
    grid.hidden_columns += [range(column, column + 1) for column in hidden - seen]


def _placed(grid: Grid, table: _Table, top: int) -> Iterator[tuple[int, int, _Cell]]:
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


def _span(cell: _Cell, name: str, most: int) -> int:
    span = cell.attributes.get(name, "").strip()
    return min(max(int(span[:9]), 1), most) if span.isdecimal() else 1


def _format(cell: _Cell) -> str:
    if "sdnum" in cell.attributes:  # LibreOffice's, after two language numbers
        return telling_format("".join(cell.attributes["sdnum"].split(";", 2)[2:]))
    codes = _FORMAT.findall(cell.css)
    code = re.sub(r"""^(["'])(.*)\1$""", r"\2", codes[-1].strip()) if codes else ""
    code = re.sub(r"\\([0-9A-F]{4})|\\(.)", lambda m: m[2] or chr(int(m[1], 16)), code)
    return telling_format(code) if re.search("[0#]", code) or format_kind(code) != "number" else ""


def _value(cell: _Cell, code: str) -> Cell:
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
    return text_cell(text)
