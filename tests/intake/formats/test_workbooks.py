import re
from datetime import date, datetime, time
from decimal import Decimal
from pathlib import Path
from zipfile import ZipFile

import pytest
from openpyxl.formatting.rule import FormulaRule
from openpyxl.styles import Font

from omr_desk.intake import limits
from omr_desk.intake.formats.document import Document
from omr_desk.intake.readers.inputs import read_inputs
from omr_desk.intake.readers.reports import read_reports

HEADER = ["traded_at", "source", "product", "location", "price", "volume", "terms"]
TRADED = datetime.combine(date(2026, 9, 17), time(9, 5))
DEAL = [TRADED, "Alder", "diesel", "Hamburg", 98.4, 30]
SAMPLES = Path(__file__).parent / "samples"


@pytest.fixture
def read(workbook, vocabulary):
    return lambda *change, **sheets: read_reports(workbook(*change, **sheets), vocabulary)


def rewrite(path, old, new):
    with ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    assert any(re.search(old, part) for part in parts.values())
    with ZipFile(path, "w") as archive:
        for name, part in parts.items():
            archive.writestr(name, re.sub(old, new, part))
    return path


def test_dates_and_numbers_as_cells(read):
    loaded = read(Deals=[HEADER, DEAL, [TRADED.date(), 4711, "diesel", "Hamburg", 98.1 + 0.3, 1.125]])
    assert [(r.trade_date, r.trade_time, r.source, str(r.price), str(r.volume)) for r in loaded.rows] == [
        (date(2026, 9, 17), time(9, 5), "Alder", "98.4", "30"),
        (date(2026, 9, 17), None, "4711", "98.4", "1.125"),
    ]
    assert loaded.places[1] == "deals.xlsx, row 2 (sheet “Deals”, line 3)"


def test_time_cells(read):
    rows = [[TRADED.date(), clock, *DEAL[1:]] for clock in (time(10, 14, 59, 997000), 1015, "10:15")]
    assert {r.trade_time for r in read(A=[["Datum", "Zeit", *HEADER[1:]], *rows]).rows} == {time(10, 15)}


def test_every_sheet_with_deals_is_read(read):
    other = [*DEAL[:-1], 60]
    loaded = read(
        Cover=[["Deals of the week"]], North=[HEADER, DEAL], Empty=[], South=[[], HEADER, other, other]
    )
    assert [r.number for r in loaded.rows] == [1, 2, 3]
    assert loaded.notes == [
        "sheet “Cover” was not read as reports: it has no header",
        "read 1 row from sheet “North”",
        "read 2 rows from sheet “South”",
    ]


def test_a_second_sheet_that_lacks_a_column_is_not_dropped(read, refusal):
    message = refusal(lambda: read(A=[HEADER, DEAL], B=[HEADER[1:], DEAL[1:]]))
    assert "sheet “B”: line 1: the header has no column “traded_at”" in message


def test_a_hidden_sheet_with_deals_is_refused(read, refusal):
    def hide(book):
        book["Old"].sheet_state = "hidden"

    assert "sheet “Old”: it is hidden" in refusal(lambda: read(hide, New=[HEADER, DEAL], Old=[HEADER, DEAL]))


def test_a_wrong_declared_size(workbook, vocabulary):
    path = rewrite(workbook(A=[HEADER, DEAL, DEAL]), b'ref="A1:G3"', b'ref="A1:B2"')
    assert len(read_reports(path, vocabulary).rows) == 2


@pytest.mark.parametrize(
    ("cell", "cause"), [("=A1", "a formula with no stored result"), ("#N/A", "error #N/A")]
)
def test_a_cell_that_only_looks_empty_is_named(read, refusal, cell, cause):
    message = refusal(lambda: read(A=[HEADER, [*DEAL, cell]]))
    assert "column “terms” (cell G2)" in message and cause in message


def test_a_stored_result_is_read_but_not_a_placeholder(workbook, vocabulary, refusal):
    def stored(value):
        path = workbook(A=[HEADER, [*DEAL[:5], "=15*2"]])
        return read_reports(rewrite(path, b"<v ?/>|<v></v>", b"<v>" + value + b"</v>"), vocabulary)

    assert stored(b"30").rows[0].volume == 30
    assert "no stored result" in refusal(stored, b"0")


def test_a_formula_that_only_wraps_a_text_needs_no_result(read):
    assert read(A=[HEADER, [TRADED, '="Alder"', *DEAL[2:]]]).rows[0].source == "Alder"


def test_a_total_with_an_uncalculated_sum_is_skipped(read):
    assert len(read(A=[HEADER, DEAL, ["Summe", None, None, None, None, "=SUM(F2:F2)"]]).rows) == 1


def test_a_word_merged_down_stands_for_each_row(read):
    loaded = read(lambda book: book["A"].merge_cells("G2:G3"), A=[HEADER, [*DEAL, "delivered"], DEAL, DEAL])
    assert [r.terms for r in loaded.rows] == ["delivered", "delivered", "fca"]


def test_a_price_that_the_spreadsheet_turned_into_a_date(read, refusal):
    assert "a date or time here" in refusal(lambda: read(A=[HEADER, [*DEAL[:4], date(2026, 7, 6), 30]]))


def test_dates_that_the_spreadsheet_half_converted(read, refusal):
    rows = [[day, *DEAL[1:]] for day in (date(2026, 12, 3), "13/03/2026")]
    assert "ambiguous" in refusal(lambda: read(A=[HEADER, *rows]))


def test_a_far_off_cell_costs_only_its_own_row(workbook):
    path = workbook(lambda book: book["A"].cell(400_000, 16_384, "x"), A=[HEADER, DEAL])
    [sheet] = Document(path).sheets(len)
    assert list(sheet.lines) == [1, 2, 3, 400_000]
    assert sum(map(len, sheet.rows)) < 100_000 and sheet.rows[-1][16_383] == "x"


def test_the_unpacked_size_is_limited(read, refusal, monkeypatch):
    monkeypatch.setattr(limits, "UNPACKED_BYTES", 1000)
    assert "unpacks to more than" in refusal(lambda: read(A=[HEADER, DEAL]))


def test_a_contract_month_that_became_a_date(workbook, vocabulary):
    path = workbook(
        A=[["date", "series", "key", "value"], [TRADED, "ice-gasoil-tick", date(2026, 10, 1), 650]]
    )
    assert read_inputs(path, vocabulary).rows[0].key == "2026-10"


@pytest.mark.parametrize("suffix", ["xls", "ods"])
def test_older_formats(vocabulary, refusal, suffix):
    """Saved by LibreOffice. The second deal's terms are a merged cell in one, and =NA() in the other."""
    rows = read_reports(SAMPLES / f"deals.{suffix}", vocabulary).rows
    assert [(r.trade_date, r.trade_time, r.location, r.price, r.volume, r.terms) for r in rows] == [
        (date(2026, 9, 17), time(9, 5), "Köln", Decimal("98.4"), 30, "delivered"),
        (date(2026, 9, 17), time(9, 5), "Köln", Decimal("135.125"), 60, "delivered"),
    ]
    message = refusal(read_reports, SAMPLES / f"error.{suffix}", vocabulary)
    assert "(cell G3): the cell holds a spreadsheet error" in message


@pytest.mark.parametrize("suffix", ["xlsx", "xls", "ods", "xlsb"])
def test_a_sheets_looks(suffix):
    """Saved by openpyxl, LibreOffice and SheetJS, which writes no fonts. A condition strikes the last row."""
    deals, old = Document(SAMPLES / f"looks.{suffix}").sheets(len)
    looks = deals.looks
    assert deals.rows[1][:4] == [TRADED.replace(2026, 3, 2, 10, 15), "Alder", Decimal("135.125"), 60]
    assert "CHF" in looks.formats[1, 2] and 't"' in looks.formats[1, 3] and len(looks.formats) == 2
    assert (looks.hidden_rows, looks.hidden_columns, deals.hidden, old.hidden) == ({3}, {5}, False, True)
    assert (looks.merged, looks.comments) == ([((4, 3), (5, 3))], {(5, 2): "storniert"})
    if suffix != "xlsb":
        assert looks.struck == {(row, column) for row in (2, 6) for column in range(5)}
        assert (looks.partly_struck, looks.maybe_struck) == ({(4, 1)}, set())


@pytest.mark.parametrize(
    ("formula", "struck", "doubtful"),
    [
        ('$B2<>"alder"', {2}, set()),
        ('ISNUMBER(SEARCH("storn",$B2))', {2}, set()),
        ('NOT(ISERROR(SEARCH("ald",$B2)))', {1}, set()),
        ("$F2>TODAY()", set(), {1, 2}),
    ],
)
def test_strike_through_under_a_condition(workbook, formula, struck, doubtful):
    rule = FormulaRule(formula=[formula], font=Font(strike=True))
    rows = [HEADER, DEAL, [TRADED, "Storniert", *DEAL[2:]]]
    path = workbook(lambda book: book["A"].conditional_formatting.add("A2:F1048576", rule), A=rows)
    looks = Document(path).sheets(len)[0].looks
    assert ({row for row, _ in looks.struck}, {row for row, _ in looks.maybe_struck}) == (struck, doubtful)
