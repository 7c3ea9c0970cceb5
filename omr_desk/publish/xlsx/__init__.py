"""A document as an Excel workbook."""

import io
import re
from collections.abc import Sequence
from itertools import count
from zipfile import ZipFile

from openpyxl import Workbook
from openpyxl.drawing.image import Image
from openpyxl.utils import get_column_letter, quote_sheetname
from openpyxl.worksheet.hyperlink import Hyperlink
from openpyxl.worksheet.worksheet import Worksheet
from openpyxl.writer.excel import ExcelWriter

from omr_desk.market.language import tr, translated
from omr_desk.publish import palette
from omr_desk.publish.document import SIGNATURE, Document, Front
from omr_desk.publish.logo import drawn_size
from omr_desk.publish.table import Table, printable
from omr_desk.publish.xlsx.bulk import Bulk
from omr_desk.publish.xlsx.cells import Look, Pen, empty_workbook
from omr_desk.publish.xlsx.charts import chart_data, draw_charts
from omr_desk.publish.xlsx.printing import set_up_page
from omr_desk.publish.xlsx.sheet import NOTE, TITLE, Sheet

_NAME_LENGTH = 31
_PIXELS_PER_POINT = 4 / 3
_WIDEST_FROZEN = 50  # digits; wider columns would leave no room to scroll in


def render(document: Document) -> bytes:
    book, pen, bulk = empty_workbook(), Pen(), Bulk()
    book.properties.title, book.properties.creator = printable(document.title), document.publisher
    front = _add_sheet(book, document.front.name) if document.front else None
    contents = []
    for table in document.tables:
        worksheet = _add_sheet(book, table.name)
        _write_table(worksheet, pen, bulk, document, table)
        contents.append((worksheet.title, table))
    if front and document.front:
        sheet = Sheet(front, pen, bulk, document, [document.front.board], least_width=110)
        _write_front(sheet, document.front)
        if charts := document.front.charts:
            # Hidden, because these prices come without the basis marks that a published table must have.
            table = chart_data(charts, document.front.charts_note)
            data = _add_sheet(book, table.name)
            data.sheet_state = "hidden"
            sheet.gap()
            sheet.heading(document.front.charts_title)
            draw_charts(sheet, charts, data, _write_table(data, pen, bulk, document, table))
            sheet.text(document.front.charts_note, NOTE, spacing=6)
        _write_contents(sheet, contents)
        if document.front.signature:
            sheet.gap()
            sheet.put(0, translated(SIGNATURE), NOTE)
            sheet.text(document.front.signature, NOTE, first=1)
        set_up_page(sheet, one_page=True, portrait=bool(contents))
    content = io.BytesIO()
    # Not book.save, which leaves the archive open when a temporary file cannot be written.
    with ZipFile(content, "w") as archive:
        ExcelWriter(book, archive).write_data()
    return bulk.put_into(content.getvalue())


def _add_sheet(book: Workbook, wanted: str) -> Worksheet:
    """Under the nearest name that Excel allows."""
    name = " ".join(re.sub(r"[\\/?*\[\]:']", " ", printable(wanted)).split()) or tr("Table")
    if name.casefold() in ("history", "verlauf"):  # Excel keeps it for itself, in its own language
        name = tr("{name} table", name=name)
    taken = {title.casefold() for title in book.sheetnames}
    endings = ("" if n == 1 else f" {n}" for n in count(1))
    names = (name[: _NAME_LENGTH - len(ending)].rstrip() + ending for ending in endings)
    worksheet: Worksheet = book.create_sheet(next(n for n in names if n.casefold() not in taken))
    return worksheet


def _write_table(worksheet: Worksheet, pen: Pen, bulk: Bulk, document: Document, table: Table) -> int:
    """Returns the row of the first values."""
    sheet = Sheet(worksheet, pen, bulk, document, [table, *table.annexes], least_width=70)
    sheet.heading(table.title, TITLE)
    context = tr("Trade day {day}", day=document.dateline) if document.dateline else document.title
    sheet.text(" · ".join(filter(None, (table.subtitle, context))), Look(colour=palette.MUTED))
    sheet.gap()
    first_row = sheet.table(table, filtered=document.front is None and bool(table.rows))
    for annex in table.annexes:
        sheet.gap()
        sheet.heading(annex.title)
        sheet.table(annex)
    frozen = table.row_headings if sum(sheet.widths[: table.row_headings]) <= _WIDEST_FROZEN else 0
    worksheet.freeze_panes = f"{get_column_letter(frozen + 1)}{first_row}"
    worksheet.print_title_rows = f"1:{first_row - 1}"
    # On a second page, an annex would stand under the main table's repeated headings.
    set_up_page(sheet, one_page=bool(table.annexes))
    return first_row


def _write_front(sheet: Sheet, front: Front) -> None:
    if front.logo:
        _place_logo(sheet, front.logo)
    if sheet.document.publisher:
        sheet.heading(sheet.document.publisher)
    sheet.heading(f"{sheet.document.title}, {sheet.document.dateline}", TITLE._replace(size=18))
    sheet.gap()
    for label, value in front.facts:
        sheet.put(0, label, Look(colour=palette.MUTED))
        sheet.text(value, Look(), first=1)
    if front.alerts:
        sheet.gap()
    for alert in front.alerts:
        sheet.text(alert, Look(bold=True, colour=palette.AMBER))
    for title, text in front.passages:
        sheet.gap()
        sheet.heading(title)
        sheet.text(text, Look())
    sheet.gap()
    sheet.heading(front.board.title)
    sheet.table(front.board)


def _place_logo(sheet: Sheet, logo: bytes) -> None:
    """On a row of its own, so that it covers no text whatever the widths."""
    picture, (width, height) = Image(io.BytesIO(logo)), drawn_size(logo)
    picture.width, picture.height = round(width * _PIXELS_PER_POINT), round(height * _PIXELS_PER_POINT)
    sheet.worksheet.add_image(picture, f"A{sheet.row}")
    sheet.worksheet.row_dimensions[sheet.row].height = height + 6
    sheet.row += 1


def _write_contents(sheet: Sheet, contents: Sequence[tuple[str, Table]]) -> None:
    if contents:
        sheet.gap()
        sheet.heading(tr("Contents"))
    for name, table in contents:
        row = sheet.row
        sheet.text(" · ".join(filter(None, (name, table.subtitle))), Look(colour=palette.NAVY), spacing=1)
        sheet.worksheet[f"A{row}"].hyperlink = Hyperlink(f"A{row}", location=f"{quote_sheetname(name)}!A1")
