"""How the curves desk reads its quotes, worked on paper.

On 2 March 2026 the futures settle at 680 for April, and 10 lower each month.
"""

from datetime import date
from decimal import Decimal

import pytest

from omr_desk.market.upstream.periods import month_after
from omr_desk.market.vocabulary import Market

APRIL, SPRING = "2026-04", "2026-04 2026-05 2026-06"


def settled(april=680):
    months = ((month_after(date(2026, 3, 2), n + 1), april - 10 * n) for n in range(37))
    return "".join(f"ice-gasoil-settle {month} {price};" for month, price in months)


SETTLED = settled()


def quoted(place, middle, terms=""):
    """A bid and an offer, a dollar either side."""
    sign = "+" if str(middle)[0] in "+-" else ""
    ends = {"bid": Decimal(middle) - 1, "offer": Decimal(middle) + 1}
    return "".join(f"{kind} {place} {end:{sign}} {terms};" for kind, end in ends.items())


JET = quoted("nwe-jet:2026-04", 720)
NAPHTHA = quoted("nwe-naphtha:2026-04", 650) + quoted("nwe-naphtha:2026-05", 640)
EUROBOB = quoted("nwe-eurobob-oxy:2026-04", 750)


def doubts(day, curve):
    found = day.assessment.findings
    return [(f.code, f.market.region) for f in found if f.market.product == curve and f.level == "market"]


@pytest.mark.parametrize(
    ("given", "spread", "place", "price"),
    [
        (NAPHTHA + EUROBOB, "nwe-eurobob-oxy:2026-05 +130 nwe-naphtha", "nwe-eurobob-oxy:2026-05", "770.00"),
        (NAPHTHA + EUROBOB, "nwe-naphtha:2026-05 -130 nwe-eurobob-oxy", "nwe-eurobob-oxy:2026-05", "770.00"),
        (EUROBOB, "nwe-eurobob-oxy:2026-04 +130 nwe-naphtha", "nwe-naphtha:2026-04", "620.00"),
        (JET, "france-diesel:2026-04 -20 nwe-jet", "france-diesel:2026-04", "700.00"),
        # The reference itself, from the curve that leans on it
        (quoted("med-jet-fob:2026-04", 700), "med-jet-fob:2026-04 -20 nwe-jet", "nwe-jet:2026-04", "720.00"),
        # Through a third curve: 680 + 40 − 20
        (
            quoted("nwe-jet:2026-04", "+40"),
            "nwe-jet:2026-04 +20 france-diesel",
            "france-diesel:2026-04",
            "700.00",
        ),
        # Over naphtha's June, which is level with its May
        (NAPHTHA + EUROBOB, "nwe-eurobob-oxy:2026-06 +130 nwe-naphtha", "nwe-eurobob-oxy:2026-06", "770.00"),
        # Over another month's contract: 660 + 45
        ("", "nwe-jet:2026-04 +45 gasoil-futures~2026-06", "nwe-jet:2026-04", "705.00"),
    ],
    ids=range(8),
)
def test_a_spread_prices_whichever_of_its_curves_lacks_a_quote(curves, given, spread, place, price):
    own, middle, other = spread.split()
    day = curves(given + quoted(own, middle, f"versus={other}"), SETTLED)
    assert (day(place)["price"], day.basis(place)) == (price, "spread")
    assert day.warned("inconsistent") + day.warned("crossed") == []


def test_spreads_may_run_both_ways_between_two_curves(curves):
    over = "versus=nwe-naphtha"
    spreads = quoted("nwe-eurobob-oxy:2026-05", "+130", over) + quoted(
        "nwe-eurobob-oxy:2026-06", "+125", over
    )
    day = curves(NAPHTHA + quoted("nwe-eurobob-oxy:2026-06", 760) + spreads)
    assert (day.prices("nwe-eurobob-oxy", "2026-05"), day.prices("nwe-naphtha", "2026-06")) == (
        "770.00",
        "635.00",
    )


def test_a_spread_between_two_quoted_curves_moves_neither_and_warns_if_it_cannot_hold(curves):
    for spread, warned in (("+101", []), ("+110", [("nwe-eurobob-oxy", APRIL)])):
        day = curves(NAPHTHA + EUROBOB + quoted("nwe-eurobob-oxy:2026-04", spread, "versus=nwe-naphtha"))
        assert (day.prices("nwe-eurobob-oxy", APRIL), day.prices("nwe-naphtha", APRIL)) == (
            "750.00",
            "650.00",
        )
        assert [f.market for f in day.warned("crossed")] == warned


def test_a_spread_between_two_curves_with_no_figure_is_named(curves):
    day = curves(quoted("nwe-eurobob-oxy:2026-04", "+130", "versus=nwe-naphtha"), SETTLED)
    assert doubts(day, "nwe-eurobob-oxy") == [("missing-input", APRIL)]


@pytest.mark.parametrize(
    ("futures", "warned"),
    [
        ("gasoil-futures:2026-04 668 at=08:20;", []),
        (quoted("gasoil-futures:2026-04", 668, "at=08:20"), []),
        (quoted("gasoil-futures:2026-q2", 650, "at=08:20"), []),
        (quoted("gasoil-futures:2026-04", 668, "at=16:29"), [("crossed", APRIL)]),
    ],
)
def test_the_settlement_wins(curves, futures, warned):
    day = curves(futures + quoted("nwe-jet:2026-04", "+40"), SETTLED)
    assert (day.prices("gasoil-futures", APRIL), day.prices("nwe-jet", APRIL)) == ("680.00", "720.00")
    assert doubts(day, "gasoil-futures") == warned


def test_a_quoted_block_shifts_only_its_own_months(curves):
    day = curves(JET + quoted("med-jet-fob:2028", 640), SETTLED + "prompt med-jet-fob 700")
    # On the shape, 2028 runs from 490 to 380. Its mean is 435, so each of its months gains 205.
    months = "2026-04 2027-12 2028-01 2028 2029-01"
    assert day.prices("med-jet-fob", months) == "700.00 500.00 695.00 640.00 370.00"


def test_the_prompt_price_holds_the_first_month_against_a_later_quote(curves):
    day = curves(JET + quoted("med-jet-fob:2026-06", 690), SETTLED + "prompt med-jet-fob 700")
    assert day.prices("med-jet-fob", f"{SPRING} 2026-07") == "700.00 695.00 690.00 680.00"


def test_an_outright_and_a_premium_make_one_market(curves):
    day = curves("bid nwe-jet:2026-04 729; offer nwe-jet:2026-04 +51", SETTLED)
    assert (day.prices("nwe-jet", APRIL), day.basis("nwe-jet:2026-04")) == ("730.00", "quoted")
    assert doubts(day, "nwe-jet") == []


@pytest.mark.parametrize(
    ("reports", "period"),
    [
        (JET + "bid nwe-jet:2026-05 730 at=16:29", "2026-05"),  # shaped at 710
        (JET + "offer nwe-jet:2026-05 +30 at=16:29", "2026-05"),
        (JET + "bid nwe-jet:2026-q2 730 at=16:29", "2026-q2"),
        (JET + "bid nwe-jet:2026-04/2026-05 +15 at=16:29", APRIL),  # shaped at +10
        (JET + "bid nwe-jet:2026-04 730 at=16:29", APRIL),
        ("nwe-jet:2026-04 720; bid nwe-jet:2026-04 730 at=16:29", APRIL),
        (JET + "nwe-jet:2026-04 730 at=16:29", APRIL),
        (JET + "bid nwe-jet:2026-05 710 at=16:29", None),
        (JET + "offer nwe-jet:2026-05 730 at=16:29", None),
        ("nwe-jet:2026-04 720 at=16:00; bid nwe-jet:2026-04 730 at=08:20", None),
    ],
    ids=range(10),
)
def test_a_live_quote_through_the_price_warns(curves, reports, period):
    assert doubts(curves(reports, SETTLED), "nwe-jet") == ([("crossed", period)] if period else [])


@pytest.mark.parametrize(
    ("earlier", "price"),
    [
        ("710.90 at=08:20", "708.00"),
        ("710.90 at=15:29", "708.00"),
        ("710.90 at=15:30", "710.95"),
        ("710.90 at=16:20 source=Alder", "708.00"),
        ("+30.90 at=16:20 source=Alder", "708.00"),
    ],
)
def test_a_quote_lapses_with_a_market_an_hour_later_or_its_sources_next(curves, earlier, price):
    market = "bid nwe-jet:2026-04 705 at=16:29 source=Alder; offer nwe-jet:2026-04 711 at=16:29"
    assert curves(f"bid nwe-jet:2026-04 {earlier}; {market}", SETTLED).prices("nwe-jet", APRIL) == price


def test_a_curve_whose_reference_has_no_figure_follows_the_next(curves):
    for day in (
        curves(quoted("med-jet-fob:2026-04", 700), SETTLED),
        curves("", SETTLED + "prompt med-jet-fob 700"),
    ):
        assert day.prices("med-jet-fob", SPRING) == "700.00 690.00 680.00"


def test_with_no_reference_left_only_the_quoted_periods_have_a_figure(curves):
    day = curves(quoted("nwe-gasoline-95:2026-04", 760), SETTLED + "prompt nwe-gasoline-98 800")
    assert day.prices("nwe-gasoline-95", f"{SPRING} 2026-q2") == "760.00 none none none"
    assert doubts(day, "nwe-gasoline-95") == [("missing-input", "")]
    assert Market("nwe-gasoline-98", "") in day.assessment.unpriced


def test_a_curve_that_runs_flat_says_so(curves):
    (warning,) = curves(NAPHTHA).warned("missing-input")
    assert warning.message.endswith("from Apr26 to May26 and has no shape to follow, so 34 months are flat")
    assert curves(NAPHTHA + quoted("nwe-naphtha:2028", 600)).warned("missing-input") == []


@pytest.mark.parametrize(("quarter", "june", "warned"), [(71, "-1217.00", 1), (711, "703.00", 0)])
def test_a_mistyped_block_warns_once(curves, quarter, june, warned):
    quotes = JET + quoted("nwe-jet:2026-05", 710) + quoted("nwe-jet:2026-q2", quarter)
    day = curves(quotes, SETTLED)
    assert day.prices("nwe-jet", "2026-06 2026-07") == f"{june} 690.00"
    assert [f.market for f in day.warned("inconsistent")] == [("nwe-jet", "2026-06")] * warned


def test_the_swap_value_is_published(curves):
    # Days before expiry, of the month's business days: April 5 of 20, May 6 of 19, June 8 of 22.
    day = curves("", SETTLED)
    values = [day(f"gasoil-futures:{period}")["swap-value"] for period in (*SPRING.split(), "2026-q2")]
    assert values == ["672.50", "663.16", "653.64", "663.10"]


def test_a_differential_has_its_change(curves):
    tuesday = curves(quoted("nwe-jet:2026-04", 727), settled(684), "2026-03-03", curves(JET, SETTLED))
    assert tuesday("nwe-jet:2026-04", "differential") == {"differential": "43.00", "change": "3.00"}
    assert tuesday("nwe-jet:2026-04")["change"] == "7.00"


@pytest.mark.parametrize(
    ("day", "curves_publish"),
    [
        ("2027-12-27", True),
        ("2028-01-03", True),
        ("2026-04-06", True),
        ("2026-04-03", False),
        ("2026-12-25", False),
    ],
)
def test_the_curves_keep_ices_calendar_and_the_products_englands(curves, products, day, curves_publish):
    assert bool(curves(quoted("nwe-naphtha:2029-02", 600), day=day).assessment.figures) == curves_publish
    assert not products("barge-mtbe 900", day=day).assessment.figures


def test_the_first_releases_text_keeps_its_figures(first_curves):
    early = quoted("gasoil-futures:2026-04", 668, "at=08:20") + "bid nwe-naphtha:2026-04 710.90 at=08:20;"
    late = quoted("nwe-naphtha:2026-04", 710, "at=16:29") + JET + quoted("med-jet-fob:2028", 640)
    day = first_curves(early + late, SETTLED + "prompt med-jet-fob 700")
    assert day("gasoil-futures:2026-04") == {"price": "668.00"}
    assert day.prices("nwe-naphtha", APRIL) == "710.95"
    # The futures' 2028 averages 415, which is 253 under their April.
    assert day.prices("med-jet-fob", APRIL) == "893.00"
