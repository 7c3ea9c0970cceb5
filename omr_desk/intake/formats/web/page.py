"""The tables of a web page or an HTML mail, and the lines around them."""

import re
from collections.abc import Sequence
from html.parser import HTMLParser
from itertools import permutations
from typing import NamedTuple

from omr_desk.intake import limits
from omr_desk.intake.formats.cells import Sheet
from omr_desk.intake.formats.web.tables import PageCell, PageTable, fill
from omr_desk.intake.formats.workbook.grid import Grid
from omr_desk.market.errors import BadInputError
from omr_desk.market.language import tr

_EMPTY = frozenset({"br", "hr", "img", "meta", "link", "col", "input", "base", "area", "wbr", "frame"})
_BREAKS = frozenset(
    {"br", "hr", "p", "div", "li", "pre", "blockquote", "caption", *(f"h{n}" for n in "123456")}
)
_UNSEEN = frozenset({"script", "style", "title", "xml", "template"})
_RULE = re.compile(r"([^{}]*)\{([^{}]*)\}")
_HIDDEN = re.compile(r"display *: *none|visibility *: *(hidden|collapse)|mso-hide *: *all", re.IGNORECASE)
_NO_HEIGHT = re.compile(r"(?<![-\w])height *: *0(px|pt)? *(;|$)", re.IGNORECASE)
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


def read_web_page(text: str, style_sheet: str = "") -> WebPage:
    parser = _Parser()
    parser.feed(f"<style>{style_sheet}</style>")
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


class _Parser(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self._blocks: list[Block] = []
        self._open = [_Open()]
        self._tables: list[PageTable] = []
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
        attributes = {name: value or "" for name, value in attrs}
        classes, css = attributes.get("class", "").split(), self._css(tag, attributes)
        if tag == "col" and self._tables:
            span = attributes.get("span", "")
            count = min(int(span[:9]), limits.COLUMNS) if span.isdecimal() else 1
            self._tables[-1].hidden_columns += [_HIDDEN.search(css) is not None] * count
        if tag in _EMPTY:
            return
        # The end tags of cells and rows may be left out.
        if tag in ("td", "th", "tr", "tbody", "tfoot"):
            self._close_within_table(("td", "th") if tag in ("td", "th") else ("td", "th", "tr"))
        outer = self._open[-1]
        element = _Open(
            tag,
            outer.struck
            or tag in ("s", "del", "strike")
            or "line-through" in css.replace("through:none", ""),
            outer.hidden or "hidden" in attributes or _HIDDEN.search(css) is not None,
            outer.unseen or tag in _UNSEEN or "msocomanch" in classes,  # Excel's [1] that points to a comment
            outer.is_quoted
            or (tag == "blockquote" and ("cite" in attributes.values() or "gmail_quote" in classes)),
        )
        if tag == "table":
            self._end_line()
            if self._tables and self._tables[-1].cell and len(self._tables[-1].rows[-1]) == 1:
                self._leave_layout(self._tables[-1])
            self._tables.append(PageTable(element.hidden, element.is_quoted))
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
            if element.tag == "comment":  # LibreOffice's
                cell.attributes["title"] = cell.attributes.get("title", "") + data
            elif cell.hidden or not element.hidden:
                cell.runs.append((data, element.struck))
        elif any(outer.tag == "pre" for outer in self._open):
            *lines, last = data.split("\n")
            for line in lines:
                self._line.append(line)
                self._end_line()
            self._line.append(last)
        elif not element.hidden:
            self._line.append(re.sub(r"[\r\n]+", " ", data))

    def _css(self, tag: str, attributes: dict[str, str]) -> str:
        classes = [f".{name}" for name in attributes.get("class", "").split()[:10]]
        selectors = [*classes, *map("".join, permutations(classes, 2)), f"#{attributes.get('id')}"]
        selectors += [tag, *(tag + selector for selector in selectors)]
        return ";".join([*(self._rules.get(name, "") for name in selectors), attributes.get("style", "")])

    def _start_in_table(self, table: PageTable, element: _Open, attributes: dict[str, str], css: str) -> None:
        if element.tag == "tr" or not table.rows:
            table.rows.append([])
        if element.tag != "tr":
            table.cell = PageCell(attributes, css, element.hidden)
            table.rows[-1].append(table.cell)
        elif element.hidden or attributes.get("height") == "0" or _NO_HEIGHT.search(css):
            table.hidden_rows.add(len(table.rows) - 1)

    def _leave_layout(self, table: PageTable) -> None:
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

    def _add_lines(self, table: PageTable) -> None:
        text = "\n".join("".join(text for text, _ in cell.runs) for row in table.rows for cell in row)
        lines = (line.strip() for line in text.split("\n"))
        self._blocks += [Block(line, None, table.is_quoted) for line in lines if line]

    def _add_table(self, table: PageTable) -> None:
        if all(sum(cell.text != "" for cell in row) < 2 for row in table.rows):
            self._add_lines(table)
            return
        last = self._blocks[-1] if self._blocks else Block()
        # A long list is often one table a page, and only the first has the header.
        first = next(row for row in table.rows if row)
        earlier = last.table if last.is_quoted == table.is_quoted else None
        is_data = any(cell.is_data for cell in first)
        if earlier and is_data and any(len(row) >= len(first) - 1 > 0 for row in earlier.rows.values()):
            fill(earlier, table, max(earlier.rows) + 1)
        else:
            grid = Grid(hidden=table.hidden)
            fill(grid, table, 0)
            self._blocks.append(Block("", grid, table.is_quoted))
