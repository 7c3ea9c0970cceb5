"""A list of dates and prices, for a series that the user names."""

from datetime import date
from decimal import Decimal

import pytest

from omr_desk.assess.rulebooks import find_rulebook
from omr_desk.intake.formats.document import Document
from omr_desk.intake.instructions import Instructions
from omr_desk.intake.readers.kinds import readers
from omr_desk.intake.tables.reading import read_file
from omr_desk.market.calendar import Calendar
from omr_desk.market.rulebook import DEFAULT_RULEBOOK

HISTORY = readers(find_rulebook(DEFAULT_RULEBOOK), Calendar())["history"]


def read(text, series="barge diesel"):
    return read_file(Document(text), HISTORY(), Instructions(given={"series": series})).whole()


@pytest.mark.parametrize(
    "text",
    [
        'Date,Price\n07/13/2020,"1,182.25"\n07/06/2020,998.5',
        'Date,Price\n13-Jul-20,"1,182.25"\n6-Jul-20,998.5',
        '13-Jul-20,"1,182.25"\n6-Jul-20,998.5',
        "observation_date,DGASOIL\n2020-07-13,1182.25\n2020-07-07,.\n2020-07-06,998.5",
        '"Date","Price","Open","High","Low","Vol.","Change %"\n'
        '"Jul 13, 2020","1,182.25","1","2","1","1.2K","0.5%"\n"Jul 06, 2020","998.50","1","2","1","-","-1%"',
        "Date,Open,High,Low,Close,Adj Close,Volume\n2020-07-13,1,2,1,1182.25,3,9\n"
        "2020-07-07,null,null,null,null,null,null\n2020-07-06,1,2,1,998.5,3,9",
        "Date,Close/Last,Volume\n07/13/2020,$1182.25,5\n07/06/2020,$998.50,5",
        "Datum;Zuletzt;Hoch\n13.07.2020;1.182,25;2\n06.07.2020;998,50;2",
    ],
)
def test_as_websites_export_it(text):
    assert [(row.day, row.series, row.key, row.value) for row in read(text).rows] == [
        (date(2020, 7, 13), "barge", "diesel", Decimal("1182.25")),
        (date(2020, 7, 6), "barge", "diesel", Decimal("998.5")),
    ]


@pytest.mark.parametrize(
    ("name", "series", "keys"),
    [
        ("barge:HEL", "barge", ["heating-oil"] * 2),
        ("Dollars per euro", "eurusd", ["", ""]),
        ("rhine-gasoil Köln", "rhine-gasoil", ["cologne"] * 2),
        ("ice-gasoil-settle 2020-12", "ice-gasoil-settle", ["2020-12"] * 2),
        # The July contract expired on Friday the 10th.
        ("ice-gasoil-settle", "ice-gasoil-settle", ["2020-08", "2020-07"]),
    ],
)
def test_naming_an_input_series(name, series, keys):
    rows = read("Date,Price\n10-Jul-20,1.13\n9-Jul-20,1.12", name).rows
    assert [(row.series, row.key) for row in rows] == [(series, key) for key in keys]


def test_of_several_untitled_columns_none_is_guessed(refusal):
    assert "no header was found" in refusal(read, "6-Jul-20,348,352,347,350.25")


def test_a_year_of_the_quota():
    (figure,) = read("23-Dec-25,130", "ghg-quota.germany.low 2026").rows
    assert figure.key == ("ghg-quota", "2026", "germany", "low")


def test_a_published_series_skips_days_with_no_publication():
    loaded = read("Date,Price\n25-Dec-25,99\n23-Dec-25,98.4", "daily.diesel.north.vdip")
    assert [(f.day.day, *f.key, str(f.value)) for f in loaded.rows] == [
        (23, "daily", "diesel", "north", "vdip", "98.40")
    ]
    assert loaded.notes == ["days that are not publication days, skipped: 1"]


@pytest.mark.parametrize(
    ("rows", "series", "cause"),
    [
        ("6-Jul-20,1", "barge", "barge needs a key: e5, diesel or heating-oil"),
        ("6-Jul-20,1", "daily.diesel.nort.vdip", "did you mean daily.diesel.north.vdip?"),
        ("6-Jul-20,1", "ghg-quota.germany.low", "a series for each year"),
        ("6-Jul-20,0", "daily.diesel.north.vdip", "must be above zero"),
        ("6-Jul-20,1\n6-Jul-20,2", "eurusd", "is 2 here, but 1 in row 1"),
        ("07/06/2020,1", "eurusd", "ambiguous"),
    ],
)
def test_refusals(refusal, rows, series, cause):
    assert cause in refusal(read, f"Date,Price\n{rows}", series)


@pytest.mark.parametrize("rows", ["1989-12-29,20.10\n2026-03-02,70.25", "20-May-87,18.63\n2-Mar-26,70.25"])
def test_days_before_1990_are_skipped_with_a_note(rows):
    loaded = read(f"Date,Price\n{rows}")
    assert [(row.day, row.value) for row in loaded.rows] == [(date(2026, 3, 2), Decimal("70.25"))]
    assert loaded.notes == ["days before 1990, skipped: 1"]


def test_the_header_is_found_under_lines_of_its_own_width(refusal):
    text = "Contents,Data 1\nSourcekey,XMPL\nDate,Barges (Dollars per {})\n2026-03-02,700.25"
    assert [row.value for row in read(text.format("Metric Ton")).rows] == [Decimal("700.25")]
    assert "“Dollars per Gallon” does not fit" in refusal(read, text.format("Gallon"))


@pytest.mark.parametrize(
    "text",
    [
        "Date,USD,JPY,CHF\n2026-03-02,1.0850,162.10,0.9410",
        "KEY,FREQ,TIME_PERIOD,OBS_VALUE\nEXR.D.CHF.EUR.SP00.A,D,2026-03-02,0.941",
    ],
)
def test_a_central_banks_file_gives_the_rate_that_is_named(text):
    assert [(row.series, row.value) for row in read(text, "eurchf").rows] == [("eurchf", Decimal("0.941"))]


@pytest.mark.parametrize("currency", ["JPY", "CAD"])
def test_a_far_currency_in_the_title_is_refused(refusal, currency):
    assert currency.lower() in refusal(read, f"Date,Gasoil {currency} close\n2026-03-02,90").lower()
