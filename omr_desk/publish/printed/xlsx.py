"""What a workbook shows. Saving it again in a spreadsheet program changes none of this."""

import hashlib
import io
import re
import warnings
from collections.abc import Iterator
from xml.etree import ElementTree
from zipfile import ZipFile

from openpyxl import Workbook, load_workbook
from openpyxl.cell import Cell
from openpyxl.utils import range_boundaries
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
        names = (name for name in archive.namelist() if re.fullmatch(r"xl/charts/chart[^/]*\.xml", name))
        charts = [ElementTree.fromstring(archive.read(name)) for name in names]
    with warnings.catch_warnings(action="ignore"):  # of features that other programs add
        book = load_workbook(io.BytesIO(content))
    for name in book.sheetnames:
        sheet = book[name]
        yield Item(name, name, sheet.sheet_state)
        if isinstance(sheet, Worksheet):
            yield from _on_sheet(sheet)
    yield from sorted(item for chart in charts for item in _series(chart, book))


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


def _series(chart: ElementTree.Element, book: Workbook) -> Iterator[Item]:
    """Which cells it draws. Previews show its own copy of their values, so that must be true too."""
    for values in chart.iterfind(".//{*}val/{*}numRef"):
        name, _, area = values.findtext("{*}f", "").rpartition("!")
        sheet = book[name.strip("'")]
        yield Item(sheet.title, "", area)
        column, top, _, _ = range_boundaries(area)
        for point in values.iterfind(".//{*}pt"):
            cell, copied = (
                sheet.cell((top or 1) + int(point.get("idx", 0)), column or 1),
                point.findtext("{*}v"),
            )
            if copied and float(copied) != cell.value:
                yield Item(f"{sheet.title}!{cell.coordinate}", copied, "chart")
