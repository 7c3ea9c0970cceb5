"""Memory follows the cells that hold something, however far apart they stand."""

import tracemalloc

import pytest
from openpyxl.styles import Font

from omr_desk.intake.formats.document import Document
from tests.intake.formats.test_wrappers import XML_ROWS, spreadsheet_ml
from tests.intake.formats.two_deals import ROWS, sheets_in, table

FAR_CELL = '<Cell ss:Index="16000" ss:MergeDown="40000"><Data ss:Type="String">x</Data></Cell>'
WORKBOOKS = {
    "the last cell": lambda sheet: sheet.cell(1_048_576, 16_384, "x"),
    "a format in the last cell": lambda sheet: setattr(
        sheet.cell(1_048_576, 16_384), "font", Font(strike=True)
    ),
    "a merge of all the rest": lambda sheet: sheet.merged_cells.add("H5:XFD1048576"),
}
PAGES = {
    "SpreadsheetML": spreadsheet_ml(f'{XML_ROWS}<Row ss:Index="1000000">{FAR_CELL}</Row>'),
    "HTML": table()[:-8] + "<tr><td colspan=99999999 rowspan=99999999>x</td></tr></table>",
}


def read_in_little_memory(path):
    sheets_in(path)  # so that imports are not counted
    document = Document(path)
    assert document.data  # reading it reserves room for the largest file, and leaves that untouched
    tracemalloc.start()
    try:
        [sheet] = document.sheets(len)
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert [list(row[:7]) for row in sheet.rows[:3]] == ROWS
    assert peak < 5_000_000  # a rectangle of a million rows takes over 50 MB


@pytest.mark.parametrize("form", WORKBOOKS)
def test_a_far_cell_in_a_workbook(workbook, form):
    read_in_little_memory(workbook(lambda book: WORKBOOKS[form](book["A"]), A=ROWS))


@pytest.mark.parametrize("form", PAGES)
def test_a_far_cell_in_markup(write, form):
    read_in_little_memory(write(PAGES[form], "export.xls"))


def test_a_column_of_far_cells_is_refused_by_name(workbook, refusal):
    # 16,383 gaps a row pass four million in the 245th, which is row 254.
    path = workbook(lambda book: [book["A"].cell(row, 16_384, "x") for row in range(10, 400)], A=ROWS)
    assert "stray cells far right of its table, such as XFD254" in refusal(sheets_in, path)
