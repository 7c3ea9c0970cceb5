"""Draws a table, over as many pages as it needs."""

from decimal import Decimal
from itertools import accumulate

from omr_desk.market.language import tr
from omr_desk.publish import palette
from omr_desk.publish.measure import column_widths
from omr_desk.publish.pdf.pages import HEADING, LEFT, NOTE, WIDTH, Pages
from omr_desk.publish.pdf.type import Type
from omr_desk.publish.table import Cell, Table, cell_text

_SIZES = (7.5, 7, 6.5, 6)  # tried in turn, until the table fits across the page
_PADDING = 3.0
_SPACING = 1.0  # above and below a row's text, together
_TITLE_HEIGHT = 18
_NARROW = WIDTH * 0.6  # two widths only, so that the right edge stays calm


class Grid:
    def __init__(self, table: Table, full_width: bool = False) -> None:
        self.table = table
        for size in _SIZES:
            self._body, self._head = Type(size), Type(size - 0.5, True, palette.WHITE)
            # Half a point over, so that rounding never wraps the text that set the width.
            widths = column_widths(table, Type(size).width, 2 * _PADDING + 0.5)
            if sum(widths) <= WIDTH or len(widths) < 4:
                break
        self._widths = _fitted(widths, WIDTH if full_width or sum(widths) > _NARROW * 0.85 else _NARROW)
        self._edges = list(accumulate(self._widths, initial=LEFT))
        self._alignments = table.alignments()
        # Words would otherwise run on from the numbers before them.
        self._indents = [
            min(10, max(0, fitted - needed)) if before == "right" else 0
            for before, needed, fitted in zip(["", *self._alignments], widths, self._widths, strict=False)
        ]
        self._spans = list(table.spans())
        self._headings = [
            [
                *self._head._replace(bold=False).lines(column.heading, width - 2 * _PADDING),
                *filter(None, [column.unit]),
            ]
            for column, width in zip(table.columns, self._widths, strict=True)
        ]
        self._rows = [[self._lines(index, cell) for index, cell in enumerate(row)] for row in table.rows]

    @property
    def height(self) -> float:
        return _TITLE_HEIGHT + self._head_height + sum(map(self._row_height, self._rows)) + self._notes_height

    @property
    def _notes_height(self) -> float:
        return 4 + sum(len(NOTE.lines(note, WIDTH)) for note in self.table.notes) * NOTE.leading

    def draw(self, pages: Pages) -> None:
        self._begin(pages, self.table.subtitle)
        for index, row in enumerate(self._rows):
            height = self._row_height(row)
            # The last row takes the notes with it, which mean nothing on a page of their own.
            notes = self._notes_height if index + 1 == len(self._rows) else 0
            if pages.make_room(height + notes):
                self._begin(pages, tr("continued"))
            if index % 2:
                pages.box(LEFT, pages.y, self._edges[-1] - LEFT, height, palette.BAND)
            if self.table.starts_section(index):
                self._rule(pages, palette.MUTED)
            for place, lines in enumerate(row):
                marked = self.table.columns[place].mark
                type = self._body._replace(bold=True, colour=palette.AMBER) if marked else self._body
                self._cell(pages, place, pages.y + _SPACING / 2, lines, type)
            self._close_row(pages, height)
        self._rule(pages, palette.RULE)
        pages.y += 4
        for note in self.table.notes:
            pages.paragraph(note, NOTE)

    def _lines(self, index: int, cell: Cell) -> list[str]:
        text = cell_text(cell, self.table.columns[index].signed)
        if isinstance(cell, Decimal | int):
            return [text.replace("-", "−")]
        return self._body.lines(text, self._widths[index] - 2 * _PADDING)

    def _row_height(self, row: list[list[str]]) -> float:
        return max(map(len, row)) * self._body.leading + _SPACING

    @property
    def _head_height(self) -> float:
        lines = max(map(len, self._headings)) + (1 if self._spans else 0)
        return lines * self._body.leading + 5

    def _begin(self, pages: Pages, remark: str) -> None:
        pages.text(LEFT, pages.y, self.table.title, HEADING)
        pages.text(
            LEFT + HEADING.width(self.table.title) + 10, pages.y + 2, remark, Type(colour=palette.MUTED)
        )
        pages.y += _TITLE_HEIGHT
        pages.box(LEFT, pages.y, self._edges[-1] - LEFT, self._head_height, pages.document.colour)
        for group, first, last in self._spans:
            pages.text(
                (self._edges[first] + self._edges[last + 1]) / 2, pages.y + 2, group, self._head, "center"
            )
        top = pages.y + 2.5 + (self._body.leading if self._spans else 0)
        for place, lines in enumerate(self._headings):
            self._cell(pages, place, top, lines, self._head._replace(bold=False))
        self._close_row(pages, self._head_height)

    def _cell(self, pages: Pages, place: int, top: float, lines: list[str], type: Type) -> None:
        left, right, align = self._edges[place], self._edges[place + 1], self._alignments[place]
        x = {"left": left + _PADDING, "right": right - _PADDING, "center": (left + right) / 2}[align]
        x += self._indents[place] if align == "left" else 0
        for number, line in enumerate(lines):
            if line:
                pages.text(x, top + number * self._body.leading, line, type, align)

    def _close_row(self, pages: Pages, height: float) -> None:
        for x in (self._edges[index] for index in self.table.dividers()):
            pages.line([(x, pages.y), (x, pages.y + height)])
        pages.y += height

    def _rule(self, pages: Pages, colour: str) -> None:
        pages.line([(LEFT, pages.y), (self._edges[-1], pages.y)], colour)


def _fitted(widths: list[float], total: float) -> list[float]:
    """Spare room is shared out evenly. A lack is taken from the widest columns, whose text then wraps."""
    if sum(widths) <= total:
        return [width + (total - sum(widths)) / len(widths) for width in widths]
    ordered = sorted(widths)
    cap = max((total - sum(ordered[:n])) / (len(ordered) - n) for n in range(len(ordered)))
    return [min(width, cap) for width in widths]
