import zipfile
from dataclasses import replace
from datetime import UTC, date, datetime
from decimal import Decimal as D

import openpyxl
import pytest

from omr_desk.publish import Column, Table
from omr_desk.publish.export import write_report, write_tables


@pytest.fixture
def path(tmp_path):
    return tmp_path / "out.xlsx"


def cells_after(sheet, *lead):
    rows = (row for row in sheet.iter_rows() if tuple(cell.value for cell in row[: len(lead)]) == lead)
    return next(rows)[len(lead) :]


def test_prices_are_numbers_with_their_own_decimals(small, path):
    write_report(small, path)
    cells = cells_after(openpyxl.load_workbook(path)["Daily prices"], "Diesel", "Rhine-Main")
    assert [cell.value for cell in cells] == [98.4, 98.1, 98.75, 98.43, -0.35, 420.5, 7, 4, "Deals"]
    assert [cell.number_format for cell in cells[3:7]] == ["0.00", "+0.00;-0.00;0.00", "0.0", "0"]
    assert b"<v>98.40</v>" in zipfile.ZipFile(path).read("xl/worksheets/sheet2.xml")


def test_the_front_page(small, notice, path):
    write_report(replace(small, notices=(notice,)), path)
    book = openpyxl.load_workbook(path)
    front = book["Front page"]
    assert cells_after(front, "Signed at")[0].value.isoformat() == "2026-07-31T18:20:00"
    assert [cell.value for cell in cells_after(front, "North")[:9]] == [
        *["n/a", None, None] * 2,
        151,
        1.2,
        "c",
    ]
    brief = (
        "Correction to 29 July 2026, version 2. Clerical mistake: Diesel Rhine-Main vDIP from 89.40 to 98.40"
    )
    assert cells_after(front, f"{brief}, and 2 more figures.")
    links = [cell.hyperlink.location for cell in front["A"] if cell.hyperlink]
    assert links == [f"'{sheet.title}'!A1" for sheet in book.worksheets[1:] if sheet.sheet_state == "visible"]


def test_the_chart_draws_on_the_months_prices(small, path):
    write_report(small, path)
    assert b"<f>'Chart data'!$B$6:$B$7</f>" in zipfile.ZipFile(path).read("xl/charts/chart1.xml")
    assert [cell.value for (cell,) in openpyxl.load_workbook(path)["Chart data"]["B6:B7"]] == [98.75, 98.4]


def test_every_table_is_set_up_for_screen_and_print(small, path):
    write_report(small, path)
    for sheet in openpyxl.load_workbook(path).worksheets[1:]:
        assert sheet.freeze_panes and sheet.print_title_rows
        assert (sheet.page_setup.paperSize, sheet.page_setup.fitToWidth) == (9, 1)
        assert sheet.oddFooter.left.text == "31 July 2026 · Version 1 · Signature 0123456789abcdef"


def test_a_confidential_workbook_says_so_on_every_sheet_and_page(path):
    tables = [Table(name, name, [Column("Note")], [["x"]]) for name in ("Reports", "Rulings")]
    write_tables("R&D audit", tables, path, confidential=True)
    for sheet in openpyxl.load_workbook(path):
        assert sheet["A1"].value.startswith("CONFIDENTIAL")
        assert sheet["A1"].fill.fgColor.rgb == "FFA31621"
        assert sheet.oddHeader.right.text.startswith("CONFIDENTIAL")
    assert b"R&amp;&amp;D audit" in zipfile.ZipFile(path).read("xl/worksheets/sheet1.xml")


@pytest.mark.parametrize(
    ("given", "read"),
    [
        ("=1+1", "=1+1"),
        ("#N/A", "#N/A"),
        ("bell\x07 \ud800<b>&", "bell   <b>&"),
        ("007", "007"),
        (D("0.12345678901234567"), "0.12345678901234567"),  # more digits than Excel keeps
        (date.min, "0001-01-01"),
    ],
)
def test_what_excel_would_change_stays_text(path, given, read):
    write_tables("T", [Table("T", "T", [Column("Value")], [[given]] * 2)], path)
    sheet = openpyxl.load_workbook(path)["T"]
    assert [(sheet[at].value, sheet[at].data_type) for at in ("A5", "A6")] == [(read, "s")] * 2


def test_the_last_row_and_those_before_it_are_written_alike(path):
    row = [
        '<row r="7"> & ',
        " a\nb",
        "=1",
        D("-1.50"),
        7,
        date(2026, 3, 2),
        datetime(2026, 1, 5, 9, tzinfo=UTC),
        None,
    ]
    write_tables("T", [Table("T", "T", [Column("A")] * len(row), [row] * 3)], path)
    sheet = openpyxl.load_workbook(path)["T"]
    first, last = (
        [(c.value, c.data_type, c.number_format, c.quotePrefix, c.alignment.horizontal) for c in sheet[n]]
        for n in (5, 7)
    )
    assert first == last and [cell[0] for cell in first[:5]] == [*row[:3], -1.5, 7]
    assert sheet.row_dimensions[5].height == sheet.row_dimensions[7].height


def test_times_are_german(path):
    write_tables("T", [Table("T", "T", [Column("At")], [[datetime(2026, 1, 5, 23, 30, tzinfo=UTC)]])], path)
    assert openpyxl.load_workbook(path)["T"]["A5"].value.isoformat() == "2026-01-06T00:30:00"


def test_long_text_wraps_and_says_where_it_is_cut(path):
    write_tables("T", [Table("T", "T", [Column("Why")], [["word " * 40], ["word " * 8000]])], path)
    sheet = openpyxl.load_workbook(path)["T"]
    assert sheet["A5"].alignment.wrap_text and sheet.row_dimensions[5].height > 39
    assert sheet["A6"].value.endswith("too long for a cell]")


def test_sheet_names_are_ones_that_excel_accepts(path):
    names = ["History", "€/t [all]", "x" * 40, "X" * 40, ""]
    write_tables("T", [Table(name, "T", [Column("A")], []) for name in names], path)
    expected = ["History table", "€ t all", "x" * 31, "X" * 29 + " 2", "Table"]
    assert openpyxl.load_workbook(path).sheetnames == expected
