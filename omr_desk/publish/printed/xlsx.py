"""What a workbook shows. Saving it again in a spreadsheet program changes none of this."""

import hashlib
import io
import re
import warnings
from collections.abc import Iterator
from zipfile import ZipFile

from openpyxl import load_workbook
from openpyxl.cell import Cell
from openpyxl.worksheet.worksheet import Worksheet

from omr_desk.publish.printed.item import Item

_LARGEST = 200_000_000  # bytes, unpacked
_DRAWN_TEXT = re.compile(r"<(?:\w+:)?t(?: [^>]*)?>([^<]+)<")
_SHAPE = re.compile(r"<(?:\w+:)?sp[ >]")


def in_workbook(content: bytes) -> Iterator[Item]:
    with ZipFile(io.BytesIO(content)) as archive:
        if sum(part.file_size for part in archive.infolist()) > _LARGEST:
            raise ValueError("too large")
        yield from sorted(_laid_over(archive))
    with warnings.catch_warnings(action="ignore"):  # of features that other programs add
        book = load_workbook(io.BytesIO(content))
    for name in book.sheetnames:
        sheet = book[name]
        yield Item(name, name, sheet.sheet_state)
        if isinstance(sheet, Worksheet):
            yield from _on_sheet(sheet)
            yield from _charts(sheet)


def _laid_over(archive: ZipFile) -> Iterator[Item]:
    """Pictures, shapes and text boxes, any of which could cover a cell."""
    for name in archive.namelist():
        if name.startswith("xl/media/"):
            yield Item("", "", hashlib.sha256(archive.read(name)).hexdigest())
        elif re.fullmatch(r"xl/drawings/[^/]+\.xml", name):
            drawing = archive.read(name).decode()
            yield from (Item("", text, "text") for text in _DRAWN_TEXT.findall(drawing))
            yield from (Item("", "", "shape") for _ in _SHAPE.findall(drawing))


def _on_sheet(sheet: Worksheet) -> Iterator[Item]:
    name = sheet.title
    # Not `iter_rows`, which would fill the rectangle up to a stray cell.
    for _, cell in sorted(sheet._cells.items()):
        if cell.value not in (None, ""):
            text = f"{cell.value:.15g}" if isinstance(cell.value, float) else str(cell.value)
            yield Item(f"{name}!{cell.coordinate}", text, _look(cell))
        if cell.comment:
            yield Item(f"{name}!{cell.coordinate}", cell.comment.text, "comment")
    for dimensions in (sheet.row_dimensions, sheet.column_dimensions):
        yield from (Item(f"{name}!{key}", "", "hidden") for key, its in dimensions.items() if its.hidden)
    yield from (Item(f"{name}!{rule.sqref}", "", "conditional") for rule in sheet.conditional_formatting)
    for margin in filter(None, (sheet.oddHeader, sheet.oddFooter)):
        yield from (
            Item(name, part.text, "margin")
            for part in (margin.left, margin.center, margin.right)
            if part.text
        )


def _look(cell: Cell) -> object:
    """A number's format can print any digits. Programs differ in how they quote one, and write dates."""
    shape = cell.number_format
    if cell.is_date or cell.data_type == "s":
        shape = "".join(re.findall(r"[1-9;]", re.sub(r"\[[^]]*]|;@$", "", shape)))
    return cell.data_type, re.sub(r'[\\"]', "", shape), bool(cell.font.strike)


def _charts(sheet: Worksheet) -> Iterator[Item]:
    """Which cells they draw. Those are compared as any others."""
    for chart in sheet._charts:  # type: ignore[attr-defined]
        for series in chart.series:
            cells = series.val and series.val.numRef and series.val.numRef.f
            yield Item(sheet.title, "", str(cells).replace("'", ""))
