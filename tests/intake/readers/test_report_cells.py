"""What the cells of a report file mean."""

import csv
import io
from datetime import date, datetime, time
from decimal import Decimal

import pytest

from omr_desk.intake.readers.reports import read_reports
from omr_desk.market.clock import BERLIN
from omr_desk.market.companies import Companies
from omr_desk.market.report import Report

DEAL = {
    "traded_at": "2026-03-02 10:15",
    "source": "Alder",
    "product": "diesel",
    "location": "Hamburg",
    "price": "98",
    "volume": "30",
}


@pytest.fixture
def read(write, vocabulary):
    """Reads an ordinary deal with the given columns changed. A list gives several rows, None no column."""

    def read(delimiter=";", **changes):
        columns = {name: cells for name, cells in (DEAL | changes).items() if cells is not None}
        count = max(len(cells) if isinstance(cells, list) else 1 for cells in columns.values())
        rows = zip(*(c if isinstance(c, list) else [c] * count for c in columns.values()), strict=True)
        text = io.StringIO()
        csv.writer(text, delimiter=delimiter).writerows([columns, *rows])
        return read_reports(write(text.getvalue()), vocabulary).rows

    return read


def test_a_plain_deal(read):
    assert read(price="98.40") == [
        Report(
            number=1,
            trade_date=date(2026, 3, 2),
            trade_time=time(10, 15),
            source="Alder",
            product="diesel",
            location="Hamburg",
            price=Decimal("98.40"),
            volume=Decimal(30),
        )
    ]


@pytest.mark.parametrize(
    ("delimiter", "price", "written", "volumes"),
    [
        (";", "98", ["2.400,5", "1.250"], ["2400.5", "1250"]),
        (";", "98", ["2,400.5", "1,250"], ["2400.5", "1250"]),
        (";", "98", ["1 250", "1\u00a0250", "1\u202f250,5", "1'250"], ["1250", "1250", "1250.5", "1250"]),
        (";", "98", ["30,5", "30.5", "0.125", "３０"], ["30.5", "30.5", "0.125", "30"]),
        (";", "98", ["30 cbm", "30 m³", "30m3", "32.000 l", "32,000 Liter"], ["30", "30", "30", "32", "32"]),
        (";", "98,40", ["1.250", "30,500"], ["1250", "30.500"]),
        (";", "98.40", ["30.500"], ["30.500"]),
        ("\t", "135.125", ["30.500"], ["30.500"]),
        (",", "98.40", ["30.500", "1,250", "32.000 l"], ["30.500", "1250", "32"]),
        (",", "98", ["30.500"], ["30.500"]),
        (",", "98,40", ["1.250"], ["1250"]),
    ],
)
def test_volumes(read, delimiter, price, written, volumes):
    assert [str(r.volume) for r in read(delimiter, price=price, volume=written)] == volumes


@pytest.mark.parametrize(
    ("written", "price"),
    [
        ("98,40 €", "98.40"),
        ("EUR 98.40", "98.40"),
        ("98,40 €/100 l", "98.40"),
        ("98,-", "98"),
        ("135.125", "135.125"),
        ("135,125", "135.125"),
        ("1,359 €/l", "135.9"),
        ("984 €/m³", "98.4"),
    ],
)
def test_prices(read, written, price):
    assert str(read(price=written)[0].price) == price


def test_differentials_take_either_sign(read):
    rows = read(",", product="e10", price=None, differential=["−1.25", "+6.135", "1.25-", "-0"])
    assert [str(r.differential) for r in rows] == ["-1.25", "6.135", "-1.25", "0"]


@pytest.mark.parametrize(
    "changes",
    [
        {"volume": None, "Menge (l)": "32.000"},
        {"volume": None, "Menge in Liter": "32000"},
        {"volume": None, "Liter": "32 000"},
        {"volume": None, "volume_m3": "32"},
        {"volume": "32.000", "Einheit": "l"},
        {"volume": None, "Menge (t)": "27,04", "Menge (m³)": "32"},
    ],
)
def test_units_in_the_header_or_a_column(read, changes):
    assert read(**changes)[0].volume == 32


@pytest.mark.parametrize("column", ["price", "volume"])
@pytest.mark.parametrize(
    "text",
    ["NaN", "inf", "1e3", "1_0", "0", "-5", "98 40", "1.2.3", "30²", "ca. 30", "30-40", "$9", "9" * 31],
)
def test_bad_numbers_are_refused_with_row_and_column(read, refusal, column, text):
    message = refusal(lambda: read(**{column: ["30", text]}))
    assert message.startswith(f"deals.csv, row 2 (line 3), column “{column}”: ")


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"volume": "1.250"}, "“1.250” is ambiguous: it could be 1.25 or 1250"),
        ({"volume": ["1.250", "30,5", "30.5"]}, "“1.250” is ambiguous"),
        ({"price": "98,40", "volume": "32.000"}, "add “l” for litres"),
        ({"price": ["98,40", "135.125"]}, "other numbers have a decimal comma"),
        ({"price": "98.40", "volume": None, "Menge (l)": "500.000"}, "could be 500 or 500000"),
        ({"volume": "25 t"}, "the unit “t” does not fit"),
        ({"price": None, "Preis (€/t)": "980"}, "the unit “€/t” does not fit"),
        ({"price": None, "Preis (brutto)": "117"}, "the unit “brutto” does not fit"),
        ({"currency": "USD"}, "the unit “USD” does not fit"),
        ({"volume": ""}, "a deal needs a volume"),
        ({"differential": "1"}, "not both"),
        ({"traded_at": "03/04/2026"}, "“03/04/2026” is ambiguous: it could be 3 April or 4 March"),
        ({"traded_at": ["13/03/2026", "03/13/2026"]}, "with the day first and with the month first"),
        ({"traded_at": "2026-03-29 02:30"}, "the clocks went forward"),
        ({"traded_at": "2026-07-01 10:00 CET"}, "Germany is on CEST"),
        ({"traded_at": "2026-03-02 10:15-11:00"}, "could be a span of time"),
        ({"traded_at": "31.02.2026"}, "not a day in the calendar"),
        ({"traded_at": "2026-03-02 24:00"}, "not a time of day"),
        ({"traded_at": "1989-12-31"}, "outside 1990 to 2100"),
        ({"traded_at": "2100-12-31T23:30Z"}, "outside 1990 to 2100"),
        ({"traded_at": "46083.4375"}, "serial number"),
        ({"traded_at": "10:15"}, "the date is missing"),
        ({"time": "11:00"}, "two times"),
        ({"date": "2026-03-03"}, "two dates"),
        ({"reported_at": "2026-03-03"}, "needs a time"),
        ({"loading_to": "17.9."}, "has no year"),
        ({"loading_to": "+14"}, "is not a date"),
        ({"location": "Hamburgg"}, "did you mean Hamburg?"),
        ({"location": "Hamb"}, "is not a location"),
        ({"kind": "b"}, "use deal, bid or offer"),
        ({"off_spec": "maybe"}, "is not yes or no"),
        ({"source": "#NV"}, "spreadsheet error"),
        ({"source": "-"}, "the source is missing"),
        ({"note": "x" * 10_001}, "longer than 10,000 characters"),
    ],
)
def test_refusals_name_the_cause(read, refusal, changes, cause):
    assert cause in refusal(lambda: read(**changes))


@pytest.mark.parametrize(
    ("written", "clock"),
    [
        ("17.09.26", None),
        ("20260917", None),
        ("17-Sep-26", None),
        ("Do, 17. September 2026", None),
        ("17.9.2026 9:05", time(9, 5)),
        ("17.09.2026, 9.05 Uhr", time(9, 5)),
        ("2026-09-17T07:05Z", time(9, 5)),
        ("2026-09-17 09:05:30 MESZ", time(9, 5, 30)),
        ("2026-09-16T22:30:00+00:00", time(0, 30)),
        ("2026-09-17T03:05:00-04:00", time(9, 5)),
        ("9/17/2026 12:05 PM", time(12, 5)),
        ("Sep 17, 2026 4:05 pm", time(16, 5)),
    ],
)
def test_dates_and_times(read, written, clock):
    (report,) = read(traded_at=written)
    assert (report.trade_date, report.trade_time) == (date(2026, 9, 17), clock)


@pytest.mark.parametrize(
    ("changes", "day"),
    [
        ({"traded_at": ["03/04/2026", "13/04/2026"]}, date(2026, 4, 3)),
        ({"traded_at": ["03/04/2026", "03/13/2026"]}, date(2026, 3, 4)),
        ({"traded_at": "03/04/2026", "loading_to": "17/04/2026"}, date(2026, 4, 3)),
        ({"traded_at": None, "Date (MM/DD/YYYY)": "03/04/2026"}, date(2026, 3, 4)),
    ],
)
def test_the_order_of_day_and_month_comes_from_the_file(read, changes, day):
    assert read(**changes)[0].trade_date == day


def test_date_and_time_in_two_columns(read):
    rows = read(traded_at=None, Datum="02.03.2026 00:00:00", Uhrzeit=["10:15", "915", "", "23:30Z"])
    assert [(r.trade_date.day, r.trade_time) for r in rows] == [
        (2, time(10, 15)),
        (2, time(9, 15)),
        (2, None),
        (3, time(0, 30)),
    ]


def test_a_header_may_say_utc(read):
    assert read(traded_at=None, date="2026-03-02", **{"Time (UTC)": "16:30"})[0].trade_time == time(17, 30)


def test_time_of_receipt(read):
    assert [r.reported_at for r in read(reported_at=["", "10:20", "2026-03-03T07:00Z"])] == [
        None,
        datetime(2026, 3, 2, 10, 20, tzinfo=BERLIN),
        datetime(2026, 3, 3, 8, 0, tzinfo=BERLIN),
    ]


@pytest.mark.parametrize(
    ("field", "spellings", "value"),
    [
        ("location", ["Koeln", "KÖLN ", "Cologne", "Koln", "Ko\u0308ln"], "Köln"),
        ("product", ["Heizoel", "HEL", "heating oil"], "heating-oil"),
        ("product", ["Super+", "Super Plus", "98 RON"], "ron98"),
        ("retail_mix", ["ja", "x", "TRUE"], True),
        ("retail_mix", ["nein", "", "-"], False),
        ("kind", ["Angebot", "OFFER"], "offer"),
        ("terms", ["frei Haus"], "delivered"),
        ("channel", ["E-Mail"], "email"),
    ],
)
def test_spellings(read, field, spellings, value):
    assert {getattr(r, field) for r in read(**{field: spellings})} == {value}


def test_one_company_however_it_is_spaced(read):
    rows = read(source=["Alder GmbH", "ALDER  GmbH", "Alder\u00a0Gm\u200bbH", "Adler GmbH"])
    assert [Companies().key(r.source) for r in rows] == ["alder gmbh"] * 3 + ["adler gmbh"]


def test_text_stays_text(read):
    notes = ["=wie gestern", "<b>x</b>", "a\x07b", 'two;\n"lines"', "-"]
    rows = read(source="NA", shipment="04109", note=notes)
    assert [(r.source, r.shipment, r.note) for r in rows] == [("NA", "04109", note) for note in notes]


def test_identical_deals_are_both_kept(read):
    assert [r.number for r in read(source=["Alder", "Alder"])] == [1, 2]
