"""One sheet, written from the top down."""

from collections.abc import Sequence
from itertools import zip_longest
from math import ceil
from typing import cast

from openpyxl.cell.cell import Cell as SheetCell
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.worksheet import Worksheet

from omr_desk.publish import palette
from omr_desk.publish.document import Document
from omr_desk.publish.measure import column_widths, wrapped
from omr_desk.publish.table import Cell, Table, cell_text
from omr_desk.publish.xlsx.bulk import Bulk
from omr_desk.publish.xlsx.cells import Look, Pen

TITLE = Look(14, bold=True)
HEADING = Look(11, bold=True)
NOTE = Look(9, colour=palette.MUTED)

# Widths are in digits, as Excel counts them.
_PADDING = 3
_WIDEST_COLUMN = 64  # longer text wraps
_WIDEST_TEXT = 200  # of a title or a note, so that it stays on the screen
_TALLEST_ROW = 409  # points


class Sheet:
    def __init__(
        self,
        worksheet: Worksheet,
        pen: Pen,
        bulk: Bulk,
        document: Document,
        tables: Sequence[Table],
        least_width: int,
    ) -> None:
        self.worksheet, self.document, self._pen, self._bulk = worksheet, document, pen, bulk
        self.row = 1
        each = [column_widths(table, len, _PADDING) for table in tables]
        widths = [min(max(its), _WIDEST_COLUMN) for its in zip_longest(*each, fillvalue=0.0)]
        stretch = max(1, least_width / sum(widths))
        self.widths = [width * stretch for width in widths]
        for index, width in enumerate(self.widths, 1):
            worksheet.column_dimensions[get_column_letter(index)].width = round(width, 2)
        worksheet.sheet_view.showGridLines = False
        if banner := document.banner:
            worksheet.sheet_properties.tabColor = banner.colour
            self.text(banner.text, Look(11, True, palette.WHITE, banner.colour, indent=1), spacing=8)

    def put(self, index: int, value: Cell, look: Look, signed: bool = False) -> SheetCell:
        cell = cast(SheetCell, self.worksheet.cell(self.row, index + 1))
        self._pen.put(cell, value, look, signed)
        return cell

    def text(self, value: Cell, look: Look, first: int = 0, spacing: int = 2) -> None:
        """Runs from a column to the sheet's edge."""
        last = first
        while last + 1 < len(self.widths) and sum(self.widths[first : last + 2]) <= _WIDEST_TEXT:
            last += 1
        self.put(first, value, look._replace(wrap=True))
        self._merge(first, last)
        room = sum(self.widths[first : last + 1]) * 10 / look.size
        self._advance(len(wrapped(cell_text(value), len, room)), look, spacing)

    def heading(self, text: str, look: Look = HEADING) -> None:
        self.text(text, look._replace(colour=self.document.colour), spacing=6)

    def gap(self) -> None:
        self.worksheet.row_dimensions[self.row].height = 8
        self.row += 1

    def table(self, table: Table, filtered: bool = False) -> int:
        """Writes headings, rows and notes. Returns the row of the first values."""
        looks = self._looks(table)
        self._headings(table, looks, spare_line=filtered)  # for the filter buttons
        first_row = self.row
        wrapping = [index for index, look in enumerate(looks) if look.wrap]
        by_row: dict[tuple[bool, bool, bool], list[Look]] = {}
        for index, values in enumerate(table.rows):
            kind = banded, top, bottom = (
                index % 2 == 1,
                table.starts_section(index),
                index + 1 == len(table.rows),
            )
            if kind not in by_row:
                lines = tuple(edge for edge, is_ruled in (("top", top), ("bottom", bottom)) if is_ruled)
                fill = palette.BAND if banded else ""
                by_row[kind] = [look._replace(fill=fill, lines=look.lines + lines) for look in looks]
            cells = list(zip(values, by_row[kind], table.columns, strict=True))
            lines_of = (wrapped(cell_text(values[n]), len, self.widths[n] - _PADDING) for n in wrapping)
            tallest = max(map(len, lines_of), default=1)
            if bottom:
                for place, (value, look, column) in enumerate(cells):
                    self.put(place, value, look, column.signed)
                self._advance(tallest, Look(), 2)
            else:
                self._bulk.add(self.worksheet, self.row, _height(tallest, Look(), 2), cells)
                self.row += 1
        if filtered:
            corner = f"{get_column_letter(len(table.columns))}{self.row - 1}"
            self.worksheet.auto_filter.ref = f"A{first_row - 1}:{corner}"
        if table.notes:
            self.gap()
        for note in table.notes:
            self.text(note, NOTE)
        return first_row

    def _looks(self, table: Table) -> list[Look]:
        dividers, alignments = table.dividers(), table.alignments()
        looks = []
        for index, (column, align) in enumerate(zip(table.columns, alignments, strict=True)):
            texts = (cell for row in table.rows if isinstance(cell := row[index], str))
            looks.append(
                Look(
                    colour=palette.AMBER if column.mark else palette.INK,
                    bold=column.mark,
                    align=align,
                    wrap=any(
                        "\n" in text or len(text) + _PADDING > self.widths[index] + 0.5 for text in texts
                    ),
                    indent=int(align == "left"),
                    lines=("left",) if index in dividers else (),
                )
            )
        vertical = "top" if any(look.wrap for look in looks) else "center"
        return [look._replace(vertical=vertical) for look in looks]

    def _headings(self, table: Table, looks: list[Look], spare_line: bool) -> None:
        head = Look(9, True, palette.WHITE, self.document.colour, vertical="top", wrap=True)
        if spans := list(table.spans()):
            for index, look in enumerate(looks):
                self.put(index, None, head._replace(lines=look.lines))
            for group, first, last in spans:
                self.put(
                    first, group, head._replace(size=10, align="center", vertical="center", lines=("left",))
                )
                self._merge(first, last)
            self._advance(1, head, 6)
        lines = 1
        for index, (column, look) in enumerate(zip(table.columns, looks, strict=True)):
            text = "\n".join(filter(None, (column.heading, column.unit)))
            self.put(index, text, head._replace(align=look.align, indent=look.indent, lines=look.lines))
            lines = max(lines, len(wrapped(text, len, self.widths[index] - 1)))
        self._advance(lines + spare_line, head, 4)

    def _merge(self, first: int, last: int) -> None:
        if last > first:
            self.worksheet.merge_cells(None, self.row, first + 1, self.row, last + 1)

    def _advance(self, lines: int, look: Look, spacing: int) -> None:
        """Heights are set, because Excel never fits a merged row and LibreOffice not every wrapped one."""
        self.worksheet.row_dimensions[self.row].height = _height(lines, look, spacing)
        self.row += 1


def _height(lines: int, look: Look, spacing: int) -> int:
    return min(ceil(lines * look.size * 1.3) + spacing, _TALLEST_ROW)
