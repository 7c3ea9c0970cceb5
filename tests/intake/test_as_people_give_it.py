"""One test for each kind of fault that users of other finance and grid programs report.

Where a kind can come in several ways, `deals` tries a CSV file, a workbook's text cells and a pasted table,
and `deal` a typed cell too. These kinds are tested where they happen:

- the keypad's decimal key, and markup in a tooltip or label: tests/ui/test_grid.py
- a note that stays text in exports, and a file that is open in Excel: tests/publish
- a store on a network share or in a synced folder: tests/store/test_location.py
- the stored row equals the previewed row: tests/ui/test_import.py
"""

import zipfile
from datetime import date, datetime, time
from decimal import Decimal

import pytest

from omr_desk.desk.actions.receiving.importing import import_files
from omr_desk.desk.files.file_set import read_files
from omr_desk.desk.views.companies import near_misses
from omr_desk.intake import parse_cell, split_clipboard
from omr_desk.intake.formats.document import Document
from omr_desk.intake.readers.reports import ReportFile, read_reports
from omr_desk.intake.tables.reading import read_file
from omr_desk.market.companies import Companies

DAY = date(2026, 9, 17)
DEAL = {
    "traded_at": "17.09.2026 9:05",
    "source": "Alder",
    "product": "diesel",
    "location": "Hamburg",
    "price": "98",
    "volume": "30",
}
HEADER = "Datum;Uhrzeit;Melder;Käufer;Verkäufer;Produkt;Ladeort;Preis;Menge\n"
ROW = "02.03.2026;10:15;Müller Öl;Müller Öl;Birke;Heizöl;Köln;98,40;30\n"
WAYS = ["csv", "xlsx", "paste"]


@pytest.fixture
def table(way, write, workbook, vocabulary):
    def read(rows):
        if way == "xlsx":
            origin = workbook(Deals=rows)
        elif way == "csv":
            origin = write("".join(";".join(row) + "\n" for row in rows))
        else:
            origin = "".join("\t".join(row) + "\r\n" for row in rows)
        return read_file(Document(origin), ReportFile(vocabulary)).whole()

    return read


@pytest.fixture
def deals(table):
    """An ordinary deal for each of the texts, which go in one column."""

    def read(title, *texts, instead_of=None):
        rest = {name: text for name, text in DEAL.items() if name not in (title, instead_of)}
        return table([[*rest, title], *([*rest.values(), text] for text in texts)]).rows

    return read


@pytest.fixture
def deal(way, deals, vocabulary):
    """One field of one deal."""
    if way == "cell":
        return lambda field, text: parse_cell(field, text, DAY, vocabulary)
    return lambda field, text: getattr(deals(field, text)[0], field)


@pytest.fixture
def take_in(room, write):
    def take(text):
        files = read_files(room.ledger.register.latest_rulebook(), [write(text)])
        import_files(room.reporter, files)
        return room.ledger.record(room.MONDAY).content.reports

    return take


in_tables = pytest.mark.parametrize("way", WAYS)
everywhere = pytest.mark.parametrize("way", [*WAYS, "cell"])


def cells(text):
    return [line.split(";") for line in text.splitlines()]


@in_tables
def test_one_volume_settles_how_another_is_written(deals):
    assert [r.volume for r in deals("volume", "2.400,5", "1.250")] == [Decimal("2400.5"), 1250]


@everywhere
def test_a_space_between_thousands(deal):
    assert deal("volume", "1 250") == deal("volume", "1\u00a0250") == 1250


@in_tables
def test_a_typographic_minus(table, vocabulary):
    rows = cells("Datum;Melder;Produkt;Ladeort;Differenz;Menge\n17.09.26;Alder;E10;Gera;−1,25;30")
    typed = parse_cell("differential", "−1,25", DAY, vocabulary)
    assert table(rows).rows[0].differential == typed == Decimal("-1.25")


@everywhere
def test_either_decimal_mark_that_a_keypad_may_give(deal):
    assert deal("price", "98,40") == deal("price", "98.40") == Decimal("98.40")


@everywhere
def test_units_in_the_cell(deal):
    assert deal("price", "98,40 €") == Decimal("98.40")
    assert [deal("volume", text) for text in ("30 cbm", "30 m³", "32.000 l")] == [30, 30, 32]


@in_tables
def test_litres_in_the_title(deals):
    assert deals("Menge (l)", "32.000", instead_of="volume")[0].volume == 32


@everywhere
@pytest.mark.parametrize("field", ["price", "volume"])
def test_what_is_no_amount_is_refused_with_its_place(way, deal, refusal, field):
    for text in ("NaN", "1e3", "1_0", "0", "-5"):
        message = refusal(deal, field, text)
        assert text in message
        assert way == "cell" or ("row 1 (" in message and f"column “{field}”" in message)


@in_tables
def test_dates_in_german_time(deals):
    read = deals("traded_at", "17.09.26", "17.9.2026 9:05", "2026-09-17T07:05Z")
    assert [(r.trade_date, r.trade_time) for r in read] == [(DAY, None), (DAY, time(9, 5)), (DAY, time(9, 5))]


@pytest.mark.parametrize("way", ["xlsx"])
def test_a_date_cell_and_typed_dates(deals, vocabulary):
    (read,) = deals("traded_at", datetime.combine(DAY, time(9, 5)))
    assert (read.trade_date, read.trade_time) == (DAY, time(9, 5))
    assert parse_cell("loading_to", "17.09.26", DAY, vocabulary) == DAY
    for text in ("17.9.2026 9:05", "2026-09-17T07:05Z"):
        assert parse_cell("trade_time", text, DAY, vocabulary) == time(9, 5)


@everywhere
def test_a_date_that_reads_two_ways(deal, refusal):
    assert "ambiguous: it could be 3 April or 4 March" in refusal(deal, "loading_to", "03/04/2026")


@in_tables
def test_a_trade_date_with_no_time_is_not_midnight(deals):
    assert deals("traded_at", "2026-09-17")[0].trade_time is None


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_encodings_a_declared_separator_and_crlf(write, vocabulary, encoding):
    clean = read_reports(write(HEADER + ROW), vocabulary).rows
    saved = ("sep=;\n" + HEADER + ROW).replace("\n", "\r\n").encode(encoding)
    assert read_reports(write(saved), vocabulary).rows == clean
    assert clean[0].source == "Müller Öl"


@in_tables
def test_a_title_above_and_a_total_below(table):
    read = table(cells("Meldungen März\n\n" + HEADER + ROW + "Summe;;;;;;;;30"))
    assert [r.volume for r in read.rows] == [30]
    assert "line 5 is a total and was skipped" in read.notes[-1]


@in_tables
def test_german_titles_in_any_order_or_case(table):
    (read,) = table([row[::-1] for row in cells(HEADER.upper() + ROW)]).rows
    assert (read.trade_time, read.buyer, read.seller, read.price) == (
        time(10, 15),
        "Müller Öl",
        "Birke",
        Decimal("98.40"),
    )


@everywhere
def test_spellings(deal):
    assert {deal("location", text) for text in ("Koeln", "KÖLN ", "Cologne")} == {"Köln"}
    assert {deal("product", text) for text in ("Heizoel", "HEL")} == {"heating-oil"}
    assert {deal("retail_mix", text) for text in ("ja", "x")} == {True}


@everywhere
def test_a_slip_is_refused_with_a_suggestion(deal, refusal):
    assert "did you mean Hamburg?" in refusal(deal, "location", "Hamburgg")


@everywhere
def test_one_company_however_it_is_spaced_but_no_silent_merger(deal):
    one, same, near = (deal("source", text) for text in ("Alder GmbH", "ALDER  GmbH", "Alder GmbH & Co. KG"))
    key = Companies().key
    assert key(one) == key(same) != key(near)
    assert near_misses([one, near]) == [(one, near)]


@everywhere
def test_text_that_looks_like_something_else(deal):
    assert (deal("source", "NA"), deal("shipment", "04109")) == ("NA", "04109")


def test_identical_deals_are_both_kept_with_a_warning(take_in, room):
    _, second = take_in(HEADER + ROW * 2)
    assert "duplicate" in room.open_codes(second)


def test_an_afternoon_file_that_repeats_the_morning(take_in):
    a, b, c = (ROW.replace("10:15", clock) for clock in ("9:00", "10:00", "15:00"))
    take_in(HEADER + a + b)
    assert [r.trade_time.hour for r in take_in(HEADER + a + b + c)] == [9, 10, 15]


@pytest.mark.parametrize("way", ["paste"])
def test_a_clipboard_block_that_ends_in_crlf(deals):
    assert [r.note for r in deals("note", "eilig")] == ["eilig"]
    assert split_clipboard("98,40\t30\r\n") == [["98,40", "30"]]


def test_deals_on_a_second_sheet_that_declares_a_wrong_size(workbook, vocabulary):
    path = workbook(Cover=[["Tagesmeldung"]], Deals=cells(HEADER + ROW * 3))
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    assert b"A1:I4" in parts["xl/worksheets/sheet2.xml"]
    with zipfile.ZipFile(path, "w") as archive:
        for name, data in parts.items():
            archive.writestr(name, data.replace(b"A1:I4", b"A1:B2"))
    assert len(read_reports(path, vocabulary).rows) == 3


@pytest.mark.parametrize("way", ["xlsx"])
def test_a_formula_with_no_stored_result(deals, refusal):
    assert "(cell F2): the cell holds a formula with no stored result" in refusal(deals, "price", "=A1")


@pytest.mark.parametrize("way", ["csv", "paste", "cell"])
def test_a_note_stays_text(deal):
    for note in ("=wie gestern", "<b>x</b>", "a\x07b"):
        assert deal("note", note) == note
