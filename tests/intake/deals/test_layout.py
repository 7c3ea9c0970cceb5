from datetime import date, time

import pytest

from tests.intake.deals.three_deals import HEADER, A, B, C, asked, cells, counted, lines


@pytest.mark.parametrize(
    "line",
    [
        "02.03.2026;;Summe;Diesel;Hamburg;135,44;150",
        "02.03.2026;;Kranich Energie;Diesel Ergebnis;;;150",
        "Zwischensumme;;;Diesel;Hamburg;;150",
        "02.03.2026;;Total;;;135,44;150",
        "*;;;;;;150",
        ";;;;;135,44;150",
        "Übertrag;;;;;;150",
        "-------;-----;-----;----;----;----;----",
        "==========================",
        "Seite 1 von 2",
        "Anzahl Datensätze: 2",
        "Date;Time;Source;Product;Location;Price;Volume",
        "Mit freundlichen Grüßen",
    ],
)
def test_what_only_lays_out_a_list_is_skipped(read, line):
    assert counted(read(lines(HEADER, A, B, line, C))) == [60, 90, 150]


@pytest.mark.parametrize(
    "row",
    [
        "02.03.2026;12:05;Total;Diesel;Hamburg;136,00;150;",
        "02.03.2026;;TotalEnergies;Diesel;Hamburg;136,00;150;",
        "02.03.2026;;Dohle;Diesel;Hamburg;136,00;150;Gesamtmenge in fünf Zügen",
    ],
)
def test_a_deal_is_not_taken_for_a_total(read, row):
    assert counted(read(lines(f"{HEADER};Bemerkung", A, B, row))) == [60, 90, 150]


@pytest.mark.parametrize(
    ("line", "answer"),
    [
        ("02.03.2026;;Kranich Energie;Diesel;Hamburg;135,44;150", "total.4=total"),
        ("Nachtrag: 30 cbm Diesel zu 135,80", "line.4=skip"),
    ],
)
def test_a_line_that_may_be_a_deal_is_asked(read, line, answer):
    text = lines(HEADER, A, B, line)
    assert asked(read(text)) == [answer.split("=")[0]]
    assert counted(read(text, answer)) == [60, 90]


def test_a_header_in_two_rows(read):
    upper, lower = (
        "Abschluss;;Melder;Produkt;Ladeort;Preis;Menge;Lieferung;",
        "Datum;Uhrzeit;;;;€/100l;l;von;bis",
    )
    (report,) = read(lines(upper, lower, f"{A}000;03.03.2026;06.03.2026")).whole().rows
    assert (report.volume, report.trade_time, report.loading_to) == (60, time(10, 15), date(2026, 3, 6))


def test_a_merged_price_is_each_rows_and_a_merged_volume_is_asked(read, workbook):
    path = workbook(lambda book: book.active.merge_cells("F2:F3"), Meldung=cells(HEADER, A, B))
    assert [str(row.price) for row in read(path).whole().rows] == ["135.20", "135.20"]
    path = workbook(lambda book: book.active.merge_cells("G2:G3"), Meldung=cells(HEADER, A, B))
    assert asked(read(path)) == ["merged.meldung.2"]
    assert counted(read(path, "merged.meldung.2=each")) == [60, 60]
    assert counted(read(path, "merged.meldung.2=first")) == [60]


def test_saps_times_and_empty_dates(read):
    rows = (f"{A.replace('10:15', clock)};00.00.0000" for clock in ("101500", "091530", "000000", "00:00:00"))
    reports = read(lines(f"{HEADER};Ladung bis", *rows)).whole().rows
    assert [row.trade_time for row in reports] == [time(10, 15), time(9, 15, 30), None, None]
    assert {row.loading_to for row in reports} == {None}


@pytest.mark.parametrize("day", ["0203", "203", "02032026"])
def test_datevs_days_take_their_year_from_its_first_line(read, day):
    first = '"EXTF";700;21;"Buchungsstapel";12;20260302170500000;;"RE";"";"";1;2;20250701;4;20260301;20260331'
    (report,) = read(lines(first, HEADER, A.replace("02.03.2026", day))).whole().rows
    assert report.trade_date == date(2026, 3, 2)
