from datetime import date, time
from decimal import Decimal

import pytest

from omr_desk.intake.readers.inputs import read_inputs
from omr_desk.market.inputs import Inputs, MarketInput

HEADER = "date,series,key,value,tonnes,loading\n"


@pytest.fixture
def read(write, vocabulary):
    return lambda content: read_inputs(write(content, "inputs.csv"), vocabulary)


def brief(loaded):
    return [f"{row.day} {row.series} {row.value}" for row in loaded.rows]


@pytest.mark.parametrize(
    ("cells", "key", "value"),
    [
        ("freight-adjustment,floersheim,-0.20", "Flörsheim", "-0.20"),
        ("EUR/USD,,1.099", "", "1.099"),
        ("barge,HEL,700.125", "heating-oil", "700.125"),
        ("barge,diesel,700 USD/t", "diesel", "700"),
        ("rhine-gasoil,Köln,20", "cologne", "20"),
        ("rhine-gasoil,Flörsheim,-0.5", "florsheim", "-0.5"),
        ("ice-gasoil-settle,Mrz 26,650", "2026-03", "650"),
        ("ice-gasoil-settle,3/2026,650", "2026-03", "650"),
        ("ghg-quota,2026,210", "2026", "210"),
        ("hvo,Class 1,1.250", "class-1", "1.250"),
        ("CO2 cost,Super,0", "e5", "0"),
    ],
)
def test_keys_and_values(read, cells, key, value):
    (row,) = read(f"{HEADER}2026-03-02,{cells},,\n").rows
    assert (row.day, row.at, row.key, str(row.value)) == (date(2026, 3, 2), None, key, value)


def test_a_cargo(read):
    assert read(HEADER + "2026-03-02T11:30Z,rhine-fixture,Basel,31.5,1500,2026-03-05\n").rows == [
        MarketInput(
            day=date(2026, 3, 2),
            at=time(12, 30),
            series="rhine-fixture",
            key="basel",
            value=Decimal("31.5"),
            tonnes=Decimal(1500),
            loading=date(2026, 3, 5),
        )
    ]


def test_one_format_for_the_column_of_all_series(read, refusal):
    german = "Datum;Reihe;Schlüssel;Wert\n2.3.26;hvo;class-1;1.250\n"
    assert "ambiguous" in refusal(read, german)
    german += "2.3.26;barge;e5;700,50\n"
    assert [str(row.value) for row in read(german + "2.3.26;eurusd;;1,099\n").rows] == [
        "1250",
        "700.50",
        "1.099",
    ]
    assert "“1.099” is ambiguous" in refusal(read, german + "2.3.26;eurusd;;1.099\n")


@pytest.mark.parametrize(
    ("row", "column", "cause"),
    [
        ("2026-03-02,eurus,,1.1,,", "series", "did you mean eurusd?"),
        ("2026-03-02,eurusd,Hanau,1.1,,", "key", "takes no key"),
        ("2026-03-02,barge,,700,,", "key", "needs a key: e5, diesel or heating-oil"),
        ("2026-03-02,barge,e10,700,,", "key", "not a key of barge"),
        ("2026-03-02,ice-gasoil-settle,2026-13,700,,", "key", "not a contract month"),
        ("2026-03-02,eurusd,,0,,", "value", "above zero"),
        ("2026-03-02,eurusd,,,,", "value", "missing"),
        ("2026-03-02,ebv,diesel,-1,,", "value", "cannot be negative"),
        ("2026-03-02,barge,diesel,700 €,,", "value", "give the value in $/t"),
        ("2026-03-02,barge,diesel,700,1000,", "tonnes", "has no cargo"),
        ("2026-03-02,ice-gasoil-tick,2026-03,650,,", "date", "needs a time"),
        ("2026-03-02,rhine-bid,Basel,30,1500,2026-03-05", "date", "needs a time"),
        ("2026-03-02 13:00,rhine-bid,Basel,30,,2026-03-05", "tonnes", "needs the cargo's tonnes"),
        ("2026-03-02 13:00,rhine-bid,Basel,30,1500,", "loading", "needs the loading date"),
    ],
)
def test_refused_rows(read, refusal, row, column, cause):
    message = refusal(read, HEADER + row)
    assert message.startswith(f"inputs.csv, row 1 (line 2), column “{column}”") and cause in message


def test_two_values_for_one_slot(read, refusal):
    first = HEADER + "2026-03-02,eurusd,,1.10,,\n"
    assert brief(read(first + "2026-03-02,eurusd,,1.1,,\n")) == ["2026-03-02 eurusd 1.10"]
    assert "is 1.11 here, but 1.10 in row 1" in refusal(read, first + "2026-03-02,eurusd,,1.11,,\n")


def test_quotes_do_not_replace_each_other(read):
    assert len(read(HEADER + "2026-03-02,ghg-quota,2026,210,,\n2026-03-02,ghg-quota,2026,215,,\n").rows) == 2


@pytest.mark.parametrize(("clock", "last"), [("09:00", time(9)), ("00:00", time(0, 0, 0, 2))])
def test_ticks_that_share_a_time_are_all_kept_in_order(read, clock, last):
    rows = "".join(f"2026-03-02 {clock},ice-gasoil-tick,2026-03,{value},,\n" for value in (651, 652, 650))
    ticks = Inputs(read(HEADER + rows).rows).rows("ice-gasoil-tick", "2026-03")
    assert ([tick.value for tick in ticks], ticks[-1].at) == ([651, 652, 650], last)


def test_ecb_history(read):
    loaded = read("Date,USD,JPY,CYP,CHF,\n2026-03-03,1.125,170.5,N/A,0.95,\n2026-03-02,1.12,171,N/A,N/A,\n")
    assert brief(loaded) == ["2026-03-03 eurusd 1.125", "2026-03-03 eurchf 0.95", "2026-03-02 eurusd 1.12"]
    assert (loaded.notes, loaded.places[2]) == ([], "inputs.csv, row 2 (line 3)")


def test_ecb_day(read):
    loaded = read("Date, USD, JPY, CHF, \n2 March 2026, 1.1234, 170.50, 0.9500, \n")
    assert brief(loaded) == ["2026-03-02 eurusd 1.1234", "2026-03-02 eurchf 0.9500"]


def test_dollar_prices_are_not_taken_for_exchange_rates(read, refusal):
    assert "not an exchange rate" in refusal(read, "Date,USD\n2026-03-02,650.25\n")


@pytest.mark.parametrize(("delimiter", "mark"), [(";", ","), (",", ".")])
def test_bundesbank(read, delimiter, mark):
    text = (
        '\ufeff"";BBEX3.D.USD.EUR.BB.AC.000;BBEX3.D.USD.EUR.BB.AC.000_FLAGS\n"";Ein Kurs;\nEinheit;USD;\n'
        "Stand vom;03.03.2026 16:00:00 Uhr;\n2026-03-01;.;Kein Wert\n2026-03-02;1,1230;\n;Eine Fußnote;\n"
    )
    assert brief(read(text.replace(",", mark).replace(";", delimiter))) == ["2026-03-02 eurusd 1.1230"]
