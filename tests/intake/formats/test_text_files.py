"""Encodings, delimiters and what stands around the rows."""

from decimal import Decimal

import pytest

from omr_desk.intake import limits
from omr_desk.intake.readers.reports import preview_reports, read_reports

GERMAN = (
    "Datum;Uhrzeit;Melder;Käufer;Verkäufer;Produkt;Ladeort;Preis;Menge\n"
    "02.03.2026;10:15;Müller Öl;Müller Öl;Birch;Heizöl;Köln;98,40;30\n"
)
HEADER = "traded_at,source,product,location,price,volume,note\n"
ROW = "2026-03-02 10:15,Alder,diesel,Hamburg,98.40,30,\n"


@pytest.fixture
def read(write, vocabulary):
    return lambda content: read_reports(write(content), vocabulary)


@pytest.mark.parametrize(
    "content",
    [
        *(GERMAN.encode(e) for e in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32")),
        *(GERMAN.encode(e) for e in ("cp1252", "cp850", "mac_roman")),
        *(GERMAN.replace("\n", end) for end in ("\r\n", "\r", ";\n", "\n\n;;;\n")),
        *(GERMAN.replace(";", delimiter) for delimiter in ("\t", "|", " ; ")),
        "sep=;\r\n" + GERMAN,
        "```csv\n" + GERMAN + "```",
        GERMAN.rstrip(),
        "\n".join(
            ";".join(reversed(line.split(";"))) for line in GERMAN.replace("Preis", "PREIS").split("\n")
        ),
    ],
    ids=lambda content: ascii(content[:12]),
)
def test_the_same_deal_however_it_is_saved(read, content):
    (r,) = read(content).rows
    assert (str(r.traded_at), r.source, r.buyer, r.seller, r.product, r.location, r.price, r.volume) == (
        "2026-03-02 10:15:00+01:00",
        "Müller Öl",
        "Müller Öl",
        "Birch",
        "heating-oil",
        "Köln",
        Decimal("98.40"),
        30,
    )


def test_a_title_above_and_a_total_below(read):
    loaded = read("Meldungen, März\n\n" + GERMAN + "Summe;;;;;;;;30\n")
    assert (loaded.name, loaded.places) == ("deals.csv", ["deals.csv, row 1 (line 4)"])
    assert loaded.notes == [
        "the header is on line 3; what is above it was skipped",
        "line 5 is a total and was skipped",
    ]


def test_a_company_named_like_a_total_is_not_skipped(read, refusal):
    assert read(HEADER + ROW.replace("Alder", "Total")).rows[0].source == "Total"
    assert "trade date is missing" in refusal(read, HEADER + ",Total,diesel,Hamburg,98.40,30,\n")


def test_a_row_of_units(read):
    assert read(HEADER + ",,,,€/100l,l,\n" + ROW.replace(",30,", ",32000,")).rows[0].volume == 32


def test_two_files_joined(read):
    loaded = read(HEADER + ROW + HEADER + ROW)
    assert loaded.places == ["deals.csv, row 1 (line 2)", "deals.csv, row 2 (line 4)"]


def test_lines_are_counted_through_a_cell_with_line_breaks(read):
    assert read(HEADER + ROW.replace(",\n", ',"a\nb"\n') + ROW).places[1] == "deals.csv, row 2 (line 4)"


def test_an_unknown_column_is_noted(read):
    assert read(HEADER.replace("note", "colour") + ROW).notes == ["ignored column “colour”"]


def test_a_header_alone(read):
    loaded = read(HEADER)
    assert (loaded.rows, loaded.notes) == ([], ["the file has a header but no rows"])


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "the file is empty"),
        ("\ufeff \n,,\n", "the file is empty"),
        (bytes(range(256)) * 4, "not a CSV"),
        (b"%PDF-1.7\n", "not a CSV"),
        (b"PK\x03\x04 cut off", "the workbook is damaged"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", "the workbook is damaged"),
        ("<html><table>", "web page"),
        (GERMAN.encode("utf-16")[:-1], "cut off"),
        (GERMAN.encode() + GERMAN.encode("cp1252"), "mixes UTF-8 with another encoding at line 3"),
        ((HEADER + ROW.replace("Alder", "Ольха")).encode("cp1251"), "encoding of line 2"),
        (ROW, "no header was found"),
        (HEADER.replace("source", "who") + ROW, "no column “source” (not understood: “who”)"),
        (HEADER.replace("note", "Preis") + ROW, "both give the price"),
        (HEADER.replace("note", "contrract") + ROW, "did you mean “contract”?"),
        (HEADER.replace("traded_at", "traded_at (London)") + ROW, "is not UTC or German time"),
        (ROW + HEADER + ROW, "line 1 looks like data"),
        (HEADER + ROW.replace(",\n", ",a,b\n"), "row 1 (line 2): the row has 8 cells but the header has 7"),
        (HEADER + ROW.replace("98.40", "98,40"), "a decimal comma"),
        (HEADER + ROW.replace(",\n", ',"open\n') + ROW, "line 2 has a stray or unclosed quote"),
        (HEADER + ROW.replace(",\n", ',"\n') * 2, "line 2 has a stray or unclosed quote"),
        (HEADER + ROW + ROW[:-3], "row 2 (line 3): the file stops in the middle of this row"),
    ],
    ids=lambda value: ascii(value[:20]),
)
def test_refused_files(read, refusal, content, cause):
    message = refusal(read, content)
    assert message.startswith("deals.csv") and cause in message


def test_a_missing_file_and_a_folder(tmp_path, vocabulary, refusal):
    assert "gone.csv: there is no such file" in refusal(read_reports, tmp_path / "gone.csv", vocabulary)
    assert "it is a folder" in refusal(read_reports, tmp_path, vocabulary)


def test_a_cell_that_is_too_long(read, refusal):
    assert len(read(HEADER + ROW[:-1] + "x" * 10_000).rows[0].note) == 10_000
    assert "“note”: the cell is longer than 10,000" in refusal(read, HEADER + ROW[:-1] + "x" * 10_001)


@pytest.mark.parametrize(
    ("limit", "cause"),
    [("FILE_BYTES", "is larger than"), ("ROWS", "more than 2 rows"), ("COLUMNS", "more than 2 columns")],
)
def test_limits(read, refusal, monkeypatch, limit, cause):
    monkeypatch.setattr(limits, limit, 2)
    assert cause in refusal(read, HEADER + ROW * 3)


def test_problems_are_collected_beside_the_good_rows(write, vocabulary, refusal):
    path = write(HEADER + ROW + ROW.replace("98.40", "x") * 3 + ROW)
    reading = preview_reports(path, vocabulary)
    assert [r.number for r in reading.rows] == [1, 5]
    assert [p.number for p in reading.problems] == [2, 3, 4]
    assert refusal(read_reports, path, vocabulary) == (
        "deals.csv, row 2 (line 3), column “price”: “x” is not a number (2 more rows have problems)"
    )
