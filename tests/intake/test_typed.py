from datetime import date, datetime, time
from decimal import Decimal

import pytest

from omr_desk.intake import completions, parse_cell, parse_day, parse_input, parse_number, split_clipboard
from omr_desk.market.clock import BERLIN
from omr_desk.market.inputs import MarketInput
from omr_desk.market.report import FieldError

DAY = date(2026, 12, 28)


@pytest.mark.parametrize(
    ("field", "texts", "value"),
    [
        (
            "trade_time",
            ["1015", "10.15", "10,15", "10:15", "10:15 Uhr", "09:15Z", "28.12. 10:15"],
            time(10, 15),
        ),
        ("trade_time", ["915", "9:15 am"], time(9, 15)),
        ("trade_time", ["", " ", "-"], None),
        ("reported_at", ["1020"], datetime(2026, 12, 28, 10, 20, tzinfo=BERLIN)),
        ("reported_at", ["29.12. 2015", "2026-12-29 20:15"], datetime(2026, 12, 29, 20, 15, tzinfo=BERLIN)),
        ("loading_to", ["+14", "11.1.", "11.1", "11.01.27"], date(2027, 1, 11)),
        ("loading_from", ["17.9."], date(2026, 9, 17)),
        ("price", ["98,40", "98.40", "98,4 €"], Decimal("98.40")),
        ("price", ["135.125", "135,125"], Decimal("135.125")),
        ("differential", ["−1,25"], Decimal("-1.25")),
        ("volume", ["32", "32.000 l", "32000l", "32,0"], Decimal(32)),
        ("kind", ["", "d"], "deal"),
        ("kind", ["b", "B", "Gebot"], "bid"),
        ("kind", ["o", "off"], "offer"),
        ("product", ["hei", "HEL", "h"], "heating-oil"),
        ("product", ["super", "e5"], "e5"),
        ("location", ["köln", "Koeln"], "Köln"),
        ("location", ["ham", "hh"], "Hamburg"),
        ("terms", ["", "fc"], "fca"),
        ("contract", ["", "s"], "spot"),
        ("retail_mix", ["y", "j", "x", "Ja"], True),
        ("off_spec", ["", "n"], False),
        ("buyer", [" Alder  GmbH\r\n"], "Alder GmbH"),
        ("note", ["=wie gestern"], "=wie gestern"),
        ("source", [""], ""),
    ],
)
def test_typed_cells(vocabulary, field, texts, value):
    assert [parse_cell(field, text, DAY, vocabulary) for text in texts] == [value] * len(texts)


@pytest.mark.parametrize(
    ("field", "text", "cause"),
    [
        ("volume", "1.250", "could be 1.25 or 1250; write 1.2500 or 1250"),
        ("volume", "1,250", "could be 1.25 or 1250; write 1,2500 or 1250"),
        ("volume", "0", "above zero"),
        ("price", "-98", "above zero"),
        ("price", "1e3", "exponent"),
        ("location", "ha", "could be Hamburg, Hanau or Hartmannsdorf"),
        ("product", "?", "is not a product"),
        ("trade_time", "2460", "not a time of day"),
        ("trade_time", "23:30Z", "is on 2026-12-29"),
        ("reported_at", "29.12.2026", "has no time"),
        ("loading_to", "03/04/2027", "ambiguous"),
    ],
)
def test_refused_cells(vocabulary, field, text, cause):
    with pytest.raises(FieldError) as caught:
        parse_cell(field, text, DAY, vocabulary)
    assert caught.value.field == field and cause in str(caught.value)


@pytest.mark.parametrize(
    ("field", "text", "names"),
    [
        ("product", "", ["Heating oil", "Diesel", "E5", "E10", "98 Ron"]),
        ("product", "super", ["E5", "E10", "98 Ron"]),
        ("product", "super p", ["98 Ron"]),
        ("location", "kö", ["Köln", "Köln-Godorf"]),
        ("location", "ka", ["Karlsruhe", "Kablow"]),
        ("location", "xyz", []),
        ("kind", "b", ["bid", "offer"]),
        ("note", "a", []),
    ],
)
def test_completions(vocabulary, field, text, names):
    assert completions(field, text, vocabulary) == names


@pytest.mark.parametrize("field", ["product", "location", "kind", "channel", "terms", "contract"])
def test_each_completion_is_a_value_of_its_own(vocabulary, field):
    names = completions(field, "", vocabulary)
    assert len({parse_cell(field, name, DAY, vocabulary) for name in names}) == len(names) > 1


@pytest.mark.parametrize(
    ("text", "rows"),
    [
        ("", []),
        ("a\tb\r\nc\t\r\n", [["a", "b"], ["c", ""]]),
        ("a\n\nb", [["a"], [""], ["b"]]),
        ("a\t", [["a", ""]]),
        ('"two\r\nlines"\t"say ""hi"""\r\n', [["two\nlines", 'say "hi"']]),
        ('"Alder" GmbH\t5"\r\n"open\tb\r\n', [['"Alder" GmbH', '5"'], ['"open', "b"]]),
    ],
)
def test_clipboard(text, rows):
    assert split_clipboard(text) == rows


def test_lone_numbers_and_days(refusal):
    assert (parse_number("-6,135"), parse_day("17.9.26")) == (Decimal("-6.135"), date(2026, 9, 17))
    assert "is not a number" in refusal(parse_number, "")
    assert "has no year" in refusal(parse_day, "17.9.")


def test_a_keyed_input(vocabulary):
    cells = {"date": "2.3.26", "time": "1230", "series": "rhine-fix", "key": "köln", "value": "20,5"}
    assert parse_input(cells | {"tonnes": "1500", "loading": "+3"}, vocabulary) == MarketInput(
        day=date(2026, 3, 2),
        at=time(12, 30),
        series="rhine-fixture",
        key="cologne",
        value=Decimal("20.5"),
        tonnes=Decimal(1500),
        loading=date(2026, 3, 5),
    )
    with pytest.raises(FieldError) as caught:
        parse_input(cells | {"time": ""}, vocabulary)
    assert caught.value.field == "time"


def test_a_start_means_what_is_not_assessed_only_if_it_fits_nothing_else(vocabulary):
    assert completions("location", "han", vocabulary) == ["Hanau"]
    assert completions("location", "hann", vocabulary) == ["Hannover"]
    assert completions("product", "hv", vocabulary) == ["HVO100"]
