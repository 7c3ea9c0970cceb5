"""How European products reads its quotes, and what it says of its series. Worked on paper."""

import pytest

from omr_desk.intake.values.upstream_names import series_names
from omr_desk.market.errors import BadInputError
from omr_desk.market.rulebook import shipped_rulebook

RULEBOOK = shipped_rulebook("european-products-2012")
SETTLED = "ice-gasoil-settle 2026-03 690; ice-gasoil-settle 2026-04 680; ice-gasoil-settle 2026-05 670;"
SETTLED += "ice-gasoil-settle 2026-06 663; brent-marker - 80"


def ends(day, place):
    return " ".join(day(place).get(side, "none") for side in ("low", "high"))


def test_the_straight_run_differential_is_the_differential(products, first_products):
    deals = "nwe-straight-run-differential -1.50 25000; nwe-straight-run-fob 79 25000"
    day = products(deals, SETTLED)
    assert ends(day, "nwe-straight-run-differential") == "-1.50 -1.00"
    assert ends(day, "nwe-straight-run-fob") == "78.50 79.00"
    assert ends(first_products(deals, SETTLED), "nwe-straight-run-differential") == "78.50 79.00"


def test_a_series_in_line_with_another_keeps_its_low_and_high(products, first_products):
    deals = "nwe-vgo-0-5-fob 560 25000; nwe-vgo-0-5-fob 564 25000"
    assert ends(products(deals), "med-vgo-0-5-fob") == "560.00 564.00"
    assert ends(first_products(deals), "med-vgo-0-5-fob") == "562.00 562.00"


def test_a_sources_quote_replaces_its_earlier_one(products, first_products):
    quotes = """bid barge-mtbe 803 at=09:00 source=Alder; bid barge-mtbe 798 at=16:00 source=Alder
        bid barge-mtbe 799 at=09:00; offer barge-mtbe 804 at=16:00"""
    assert ends(products(quotes), "barge-mtbe") == "799.00 804.00"
    assert ends(first_products(quotes), "barge-mtbe") == "803.00 804.00"


@pytest.mark.parametrize(
    ("reports", "place", "prices"),
    [
        ("swap-jet:2026-04 +40; swap-jet:2026-04 722", "swap-jet:2026-04", "720.00 722.00"),
        ("swap-jet:2026-q2 +40", "swap-jet:2026-q2", "711.00 711.00"),  # (680 + 670 + 663) / 3 + 40
        ("swap-jet:2026-04 720; swap-jet:2026-04/2026-05 +8", "swap-jet:2026-05", "712.00 712.00"),
        (
            "swap-jet:2026-05 712; bid swap-jet:2026-04/2026-05 +7; offer swap-jet:2026-04/2026-05 +9",
            "swap-jet:2026-04",
            "719.00 721.00",
        ),
        (
            "swap-jet:2026-04 720; bid swap-jet:2026-04/2026-05 +7; offer swap-jet:2026-04/2026-05 +9",
            "swap-jet:2026-05",
            "711.00 713.00",
        ),
        ("barge-eurobob-oxy 750; barge-mogas-98 +60", "barge-mogas-98", "810.00 810.00"),
        ("barge-naphtha 560; nwe-naphtha-cif +4 20000", "nwe-naphtha-cif", "564.00 564.00"),
        ("barge-jet +38; nwe-jet-cif +5 20000 versus=barge-jet", "nwe-jet-cif", "733.00 733.00"),
        ("barge-german-diesel +25 versus=ice-gasoil~2026-04", "barge-german-diesel", "705.00 705.00"),
        (
            "swap-hsfo:2026-04 400; barge-fuel-oil-3-5 -3 versus=swap-hsfo~2026-04",
            "barge-fuel-oil-3-5",
            "397.00 397.00",
        ),
    ],
    ids=range(10),
)
def test_any_series_may_be_quoted_over_another_or_a_futures_month(products, reports, place, prices):
    day = products(reports, SETTLED)
    assert ends(day, place) == prices
    assert day.warned("missing-input") + day.warned("inconsistent") == []


def test_a_premium_on_a_base_with_no_figure_is_named(products):
    day = products("barge-mogas-98 +60")
    assert day("barge-mogas-98") == {}
    assert [f.market.product for f in day.warned("missing-input")] == ["barge-mogas-98"]


def test_a_time_spread_that_cannot_hold_warns(products):
    day = products("swap-jet:2026-04 720; swap-jet:2026-05 712; bid swap-jet:2026-04/2026-05 +15")
    assert (ends(day, "swap-jet:2026-05"), len(day.warned("inconsistent"))) == ("712.00 712.00", 1)


def test_a_premium_has_its_change(products):
    monday = products("barge-german-diesel +20; barge-german-diesel +21", SETTLED)
    tuesday = products("barge-german-diesel +19", "ice-gasoil-settle 2026-03 700", "2026-03-03", monday)
    assert tuesday("barge-german-diesel:ice-gasoil", "differential")["change"] == "-1.50"
    assert tuesday("barge-german-diesel")["change"] == "8.50"


@pytest.mark.parametrize(
    ("name", "code"),
    [
        ("Mogas Euro-bob Oxy", "barge-eurobob-oxy"),
        ("Argus HSFO VWA", "barge-hsfo-vwa"),
        ("Heating oil 0.05%", "barge-german-heating-oil"),
        ("Straight run fuel oil 0.5% fob differential", "nwe-straight-run-differential"),
        ("Fuel oil 3.5% 0.998 cif", "med-fuel-oil-3-5-cif"),
        ("West Mediterranean Jet cif", "med-jet-cif"),
        ("Jet cif Northwest Europe cargoes", "nwe-jet-cif"),
        ("Rotterdam dob 380 cst 3.5%", "bunker-rotterdam-380-3-5"),
        ("High-sulphur fuel oil barge swaps", "swap-hsfo"),
    ],
)
def test_the_methodologys_own_names_are_read(name, code):
    assert series_names(RULEBOOK.vocabulary).read(name) == code


def test_a_heading_that_two_regions_have_is_not_guessed():
    with pytest.raises(BadInputError, match="could be Jet cif NWE or Jet cif Med"):
        series_names(RULEBOOK.vocabulary).read("Jet cif")
