"""The quota, cif Hamburg, changes, LNG and exchange rates."""

import pytest


def test_the_quota_is_the_weeks_range_in_whole_euros(assess):
    inputs = """
        2026-02-27 ghg-quota 2026 10; 2026-03-02T19:00 ghg-quota 2026 120.5; 2026-03-04 ghg-quota 2026 125
        2026-03-06T17:00:59 ghg-quota 2026 130.49; 2026-03-06T17:01 ghg-quota 2026 900
    """
    assert assess(day="2026-03-05", inputs=inputs)["ghg-quota"] == ""
    day = assess(day="2026-03-06", inputs=inputs)
    assert day.row("ghg-quota 2026 germany") == {"low": "121", "high": "130"}
    assert day.missing("ghg-quota") == {"ghg-quota 2025"}


@pytest.mark.parametrize(
    ("friday", "owed"),
    [
        ("2026-04-10", "2025"),
        ("2026-04-17", "2026"),
        ("2016-04-15", "2015"),  # the surrender date itself
        ("2027-04-16", "2026 2027"),  # from 2026 on, a year is surrendered on 1 June
        ("2027-05-28", "2026 2027"),
        ("2027-06-04", "2027"),
        ("2020-06-12", "2019 2020"),
        ("2020-06-19", "2020"),
        ("2021-06-11", "2020 2021"),
        ("2021-06-18", "2021"),
    ],
)
def test_a_compliance_year_runs_from_16_april_to_its_surrender(assess, friday, owed):
    assert assess(day=friday).missing("ghg-quota") == {f"ghg-quota {year}" for year in owed.split()}
    last_year = str(int(friday[:4]) - 1)
    assert bool(assess(day=friday, inputs=f"{friday} ghg-quota {last_year} 100")["ghg-quota"]) == (
        last_year in owed
    )


def test_cif_hamburg(run):
    inputs = """
        2026-02-27 diesel-cif-hamburg - 900; 2026-03-11 diesel-cif-hamburg - 710.25
        2026-03-12 diesel-cif-hamburg - 712; 2026-03-11 ice-gasoil-settle 2026-03 700
        2026-03-12 ice-gasoil-settle 2026-03 1; 2026-03-12 ice-gasoil-settle 2026-04 715
    """
    days = run(
        dict.fromkeys(("2026-02-27", "2026-03-11", "2026-03-12", "2026-03-13"), "A e5 Essen 140 30"),
        inputs=inputs,
    )
    assert days["2026-02-27"].row("cif-hamburg") == {"price": "900.00", "month-to-date": "900.00"}
    assert days["2026-03-11"]["cif-hamburg"] == "710.25 10.25 710.25"
    assert days["2026-03-12"]["cif-hamburg"] == "712.00 -3.00 711.13"  # expiry day; 711.125
    assert days["2026-03-13"].row("cif-hamburg") == {"month-to-date": "711.13"}
    assert days["2026-03-13"].missing("cif-hamburg") == {"diesel-cif-hamburg", "ice-gasoil-settle 2026-04"}


def test_changes_are_between_the_two_latest_prices(assess):
    inputs = """
        2026-02-20 barge diesel 600; 2026-02-26 barge diesel 702.50; 2026-03-02 barge diesel 700
        2026-02-27 barge e5 750; 2026-03-02 ara-barge ucome 1400
        2026-02-23 hvo class-1 1800; 2026-03-02 hvo class-1 1825
    """
    day = assess(inputs=inputs)
    assert day.row("changes diesel") == {"price": "700.00", "change": "-2.50"}
    assert day.row("changes ucome") == {"price": "1400.00"}
    assert day["changes hvo-class-1 ara change"] == "25.00"
    assert day["changes e5"] == ""
    assert len(day.missing("changes")) == 7  # of the nine daily series
    assert {gap for gap in assess(day="2026-03-06", inputs=inputs).missing("changes") if "hvo" in gap} == {
        "hvo class-2"
    }


def test_lng_goes_out_on_its_day_and_is_missed_when_its_period_ends(assess):
    inputs = """
        2026-03-03 lng-truck - 41.5
        2026-03-03 lng-delivered north 48; 2026-03-03 lng-delivered-kg north 0.73
    """
    tuesday, friday = (assess(day=day, inputs=inputs) for day in ("2026-03-03", "2026-03-06"))
    assert tuesday["lng"] == "41.50 48.00 0.73"
    assert tuesday.missing("lng") == set()
    assert friday["lng"] == ""
    assert friday.missing("lng") == {
        f"lng-delivered{kg} {r}" for kg in ("", "-kg") for r in ("west", "south", "east")
    }
    assert assess(day="2026-03-31", inputs=inputs).missing("lng") == {"lng-freight"}


def test_a_price_of_a_closed_day_goes_into_the_next_report_only(run):
    days = run(
        dict.fromkeys(("2026-12-31", "2027-01-04", "2027-01-05"), "A e5 Essen 140 30"),
        inputs="2026-12-25 lng-truck - 41; 2027-01-02 lng-freight - 1.5",
    )
    assert [day.row("lng") for day in days.values()] == [{"per-mwh": "41.00"}, {"per-km": "1.50"}, {}]


def test_under_the_released_rules_a_price_of_a_closed_day_is_missed(assess, altered):
    rules = altered(('late_lng = "next-report"', ""))
    day = assess(day="2026-04-10", inputs="2026-04-06 lng-truck - 41.5", rules=rules)
    assert (day["lng"], "lng-truck" in day.missing("lng")) == ("", True)


def test_exchange_rates_keep_their_digits(assess):
    day = assess(inputs="2026-03-02 eurusd - 1.0845; 2026-02-27 eurchf - 0.93")
    assert day["exchange-rates"] == "1.0845"
    assert day.missing("exchange-rates") == {"eurchf"}
