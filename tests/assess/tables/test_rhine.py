"""Rhine freight and import prices."""

from decimal import Decimal

import pytest

from omr_desk.assess.tables.rhine import offered_adjustments


def today(text):
    return ";".join(
        f"2026-03-02{row if row[0] == 'T' else ' ' + row}" for row in map(str.strip, text.split(";"))
    )


def test_keyed_rates_differentials_and_premiums(assess):
    inputs = """rhine-gasoil frankfurt 20; rhine-gasoil florsheim -0.50; rhine-gasoil aschaffenburg 3
        ; rhine-gasoline-premium florsheim 0.30; rhine-gasoil basel 31; rhine-gasoline-premium cologne 0.30"""
    day = assess(inputs=today(inputs) + "; 2026-02-27 rhine-gasoil cologne 12")
    assert day.row("rhine-freight gasoil florsheim") == {"differential": "-0.50", "rate": "19.50"}
    assert day.row("rhine-freight gasoline florsheim") == {"premium": "0.30", "rate": "19.80"}
    assert day["rhine-freight gasoil basel"] == "31.00"
    assert day.row("rhine-freight gasoline cologne") == {"premium": "0.30"}
    assert {"rhine-gasoil cologne", "rhine-gasoline-premium basel"} <= day.missing("rhine-freight")
    # × 0.845 ÷ 10: −0.04225 and 0.2535
    assert offered_adjustments(day.evidence) == {
        "Flörsheim": Decimal("-0.04"),
        "Aschaffenburg": Decimal("0.25"),
    }


@pytest.mark.parametrize(
    ("clock", "cargo", "rate"),
    [
        ("12:00", "1200 2026-03-04", "21.50"),  # 20 + 4 × 1200 ÷ 3200
        ("15:00:59", "2500 2026-03-09", "22.22"),  # 20 + 4 × 2500 ÷ 4500
        ("11:59", "2000 2026-03-05", "20.00"),
        ("15:01", "2000 2026-03-05", "20.00"),
        ("13:00", "1199 2026-03-05", "20.00"),
        ("13:00", "2501 2026-03-05", "20.00"),
        ("13:00", "2000 2026-03-03", "20.00"),
        ("13:00", "2000 2026-03-10", "20.00"),
    ],
)
def test_fixtures_count_within_hours_size_and_loading_days(assess, clock, cargo, rate):
    inputs = f"T13:00 rhine-fixture cologne 20 2000 2026-03-05; T{clock} rhine-fixture cologne 24 {cargo}"
    assert assess(inputs=today(inputs))["rhine-freight gasoil cologne"] == rate


@pytest.mark.parametrize(
    ("rows", "rate"),
    [
        ("bid 18, bid 19, offer 20.01, offer 23", "19.51"),  # 19.505
        ("bid 19, offer 20, fixture 25", "25.00"),
        ("fixture 25, gasoil 22", "22.00"),
        ("offer 20", ""),
    ],
)
def test_keyed_goes_before_fixtures_and_fixtures_before_quotes(assess, rows, rate):
    quotes = (f"T13:00 rhine-{row.replace(' ', ' cologne ')} 2000 2026-03-05" for row in rows.split(", "))
    assert assess(inputs=today(";".join(quotes)))["rhine-freight gasoil cologne"] == rate


def test_a_fixture_to_florsheim_becomes_a_differential(assess):
    fixture = "T13:00 rhine-fixture florsheim 19 2000 2026-03-05"
    assert (
        assess(inputs=today(f"{fixture}; rhine-gasoil frankfurt 20"))["rhine-freight gasoil florsheim"]
        == "-1.00 19.00"
    )
    assert assess(inputs=today(fixture))["rhine-freight"] == ""


IMPORTS = """eurusd - 1.25; barge e5 750; barge diesel 700; barge heating-oil 650
    ; rhine-gasoil cologne 15; rhine-gasoline-premium cologne 0.50"""


@pytest.mark.parametrize("rules", ["omr-fuels-2021", "handel-2017"])
def test_import_prices(assess, rules):
    day = assess(rules=rules, inputs=today(IMPORTS))
    # CO2 at 65 €/t: 15.56243 on gasoline, 17.39582 on the others
    assert day["import e5 cologne"] == "112.19 127.75"  # 619.06 × 0.0755 + 65.45 = 112.18903
    assert day["import diesel cologne"] == "95.93 113.33"  # 578.56 × 0.0845 + 47.04 = 95.92832; not 113.32
    assert day["import heating-oil cologne"] == "51.64 69.04"  # 538.56 × 0.0845 + 6.135 = 51.64332


@pytest.mark.parametrize(
    ("stale", "lost"),
    [
        ("eurusd -", "e5 diesel heating-oil"),
        ("rhine-gasoil cologne", "e5 diesel heating-oil"),
        ("barge diesel", "diesel"),
        ("rhine-gasoline-premium cologne", "e5"),
    ],
)
@pytest.mark.parametrize("rules", ["omr-fuels-2021", "handel-2017"])
def test_an_old_input_is_never_passed_off_as_todays(assess, rules, stale, lost):
    day = assess(rules=rules, inputs=today(IMPORTS).replace(f"2026-03-02 {stale}", f"2026-02-27 {stale}"))
    assert [p for p in ("e5", "diesel", "heating-oil") if not day[f"import {p}"]] == lost.split()
    assert stale.removesuffix(" -") in day.missing("import")


def test_from_2027_the_co2_cost_must_be_keyed(assess):
    inputs = today(IMPORTS).replace("2026-03-02", "2027-03-01")
    day = assess(day="2027-03-01", inputs=inputs)
    assert day.row("import diesel") == {"price": "95.93"}
    assert "co2-cost diesel" in day.missing("import")
    assert (
        assess(day="2027-03-01", inputs=f"{inputs}; 2027-01-01 co2-cost diesel 20")["import diesel"]
        == "95.93 115.93"
    )


@pytest.mark.parametrize(("rules", "price"), [("omr-fuels-2021", "95.92"), ("handel-2017", "95.93")])
def test_freight_is_rounded_only_where_it_is_published(assess, rules, price):
    # 578.52 × 0.0845 + 47.04 = 95.92494, but with 14.964 €/t it is 95.925278
    inputs = today("eurusd - 1.25; barge diesel 700; rhine-gasoil cologne 14.964")
    assert assess(rules=rules, inputs=inputs)["import diesel cologne price"] == price


def test_imports_take_the_whole_rate_in_euros(assess, altered):
    rules = altered(('destinations = ["duisburg"', 'destinations = ["florsheim", "basel"'))
    inputs = """eurusd - 1.25; barge diesel 700
        ; rhine-gasoil frankfurt 16; rhine-gasoil florsheim -1; rhine-gasoil basel 13.50"""
    day = assess(rules=rules, inputs=today(f"{inputs}; eurchf - 0.90"))
    assert day["import diesel florsheim price"] == day["import diesel basel price"] == "95.93"  # both 15 €/t
    assert "eurchf" in assess(rules=rules, inputs=today(inputs)).missing("import")


def test_differentials_may_be_chained(assess, altered):
    rules = altered(('aschaffenburg = "frankfurt"', 'aschaffenburg = "florsheim"'))
    inputs = "rhine-gasoil frankfurt 20; rhine-gasoil florsheim -1; rhine-gasoil aschaffenburg 3"
    assert assess(rules=rules, inputs=today(inputs))["rhine-freight gasoil aschaffenburg rate"] == "22.00"
