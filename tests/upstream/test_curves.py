"""Forward curves, worked on paper. On 2 March 2026, month 1 is April."""

from dataclasses import replace
from datetime import date
from decimal import Decimal
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from omr_desk.assess.assessment import Assessment
from omr_desk.assess.series import published_series
from omr_desk.market.rulebook import shipped_rulebook
from omr_desk.market.upstream.periods import months_of
from omr_desk.market.vocabulary import Market

RULEBOOK = shipped_rulebook("forward-curves-2021")
SPRING = "2026-04 2026-05 2026-06"


def market(place, middle, terms=""):
    """A bid and an offer, 50 cents either side."""
    sign = "+" if str(middle)[0] in "+-" else ""
    ends = (Decimal(middle) + Decimal(step) for step in ("-0.5", "0.5"))
    return "".join(
        f"{kind} {place} {end:{sign}} {terms};" for kind, end in zip(("bid", "offer"), ends, strict=True)
    )


FUTURES = "".join(
    market(f"gasoil-futures:2026-{m:02}", p) for m, p in {4: 660, 5: 654, 6: 651, 7: 650, 10: 641}.items()
)


def test_has_28_curves_and_17_differentials():
    methods = [series.method for series in published_series(RULEBOOK)]
    assert (len(methods), methods.count("differential")) == (45, 17)


@pytest.mark.parametrize(
    ("day", "months", "quarters", "blocks"),
    [
        ("2026-03-02", ("2026-04", "2029-03"), ("2026-q2", "2029-q1"), ["2026-bal", "2027", "2028"]),
        ("2026-01-05", ("2026-02", "2029-01"), ("2026-q2", "2029-q1"), ["2026-bal", "2027", "2028"]),
        ("2026-12-01", ("2027-01", "2029-12"), ("2027-q1", "2029-q4"), ["2027", "2028"]),
    ],
)
def test_the_periods_of_a_day(curves, day, months, quarters, blocks):
    found = curves(market("nwe-naphtha:2027", 600), day=day)
    periods = [f.region for f in found.assessment.figures.values()]
    assert (periods[0], periods[35], periods[36], periods[47], periods[48:]) == (*months, *quarters, blocks)


def test_liquid_is_the_midpoint_at_the_settle(curves):
    day = curves(
        """bid nwe-naphtha:2026-04 600; bid nwe-naphtha:2026-04 601.25 at=16:30
        offer nwe-naphtha:2026-04 602 at=15:45
        offer nwe-naphtha:2026-04 604; bid nwe-naphtha:2026-04 601.75 at=16:31
        offer nwe-naphtha:2026-04 590 at=09:00 source=Alder
        offer nwe-naphtha:2026-04 603 at=16:00 source=Alder"""
    )
    assert (day.prices("nwe-naphtha", "2026-04"), day.basis("nwe-naphtha:2026-04")) == ("601.63", "quoted")
    assert (day.reasons, day.warned("crossed")) == ({5: "late"}, [])


def test_a_crossed_market_warns(curves):
    day = curves("bid nwe-naphtha:2026-04 603; offer nwe-naphtha:2026-04 602")
    assert [f.market for f in day.warned("crossed")] == [("nwe-naphtha", "2026-04")]


def test_unquoted_months_lie_between_their_neighbours_and_settlements_fill_in(curves):
    day = curves(FUTURES, "ice-gasoil-settle 2026-12 635")
    assert (
        day.prices("gasoil-futures", "2026-04 2026-08 2026-09 2026-11 2029-03")
        == "660.00 647.00 644.00 638.00 635.00"
    )
    assert day.bases("gasoil-futures", "2026-08 2026-12 2026-q2 2026-q3") == "shaped quoted quoted shaped"
    # (660 + 654 + 651 + 650 + 647 + 644 + 641 + 638 + 635) / 9
    assert day.prices("gasoil-futures", "2026-q2 2026-bal") == "655.00 646.67"


def test_unquoted_months_of_a_quoted_quarter_follow_the_reference_shape(curves):
    # May and June must sum to 3 × 698 − 705 = 1,389, and lie 3 apart as the futures do. July follows April.
    day = curves(FUTURES + market("nwe-jet:2026-04", 705) + market("nwe-jet:2026-q2", 698))
    assert day.prices("nwe-jet", f"{SPRING} 2026-q2 2026-07") == "705.00 696.00 693.00 698.00 695.00"
    assert day.bases("nwe-jet", f"{SPRING} 2026-q2") == "quoted shaped shaped quoted"


def test_a_year_moves_only_the_months_outside_its_quoted_quarter(curves):
    day = curves(FUTURES + market("nwe-jet:2027-q1", 612) + market("nwe-jet:2027", 600))  # flat futures then
    assert day.prices("nwe-jet", "2027-03 2027-04 2027-12 2027") == "612.00 596.00 596.00 600.00"


def test_with_no_shape_to_follow_a_curve_slopes_between_its_blocks(curves):
    # The line falls 3 a month from May to August: 606, 606, 603, then 600, 597, 597.
    day = curves(market("nwe-naphtha:2026-q2", 606) + market("nwe-naphtha:2026-q3", 597))
    assert day.prices("nwe-naphtha", f"{SPRING} 2026-07 2026-09") == "607.00 607.00 604.00 599.00 596.00"


def test_time_spreads_chain_from_a_quoted_month(curves):
    spreads = market("nwe-naphtha:2026-04/2026-05", "+4") + market("nwe-naphtha:2026-05/2026-06", "-1.5")
    day = curves(market("nwe-naphtha:2026-04", 600) + spreads)
    assert day.prices("nwe-naphtha", f"{SPRING} 2026-07") == "600.00 596.00 597.50 597.50"
    assert day.bases("nwe-naphtha", SPRING) == "quoted spread spread"
    assert curves(spreads)("nwe-naphtha:2026-04") == {}  # spreads alone give no level


@pytest.mark.parametrize(("quarter", "warnings"), [("655.40", 0), ("657", 1)])
def test_quotes_that_cannot_all_hold_warn_and_the_months_stand(curves, quarter, warnings):
    day = curves(FUTURES + market("gasoil-futures:2026-q2", quarter))
    assert (day.prices("gasoil-futures", "2026-q2"), len(day.warned("inconsistent"))) == ("655.00", warnings)


def test_related_is_its_reference_plus_the_quoted_or_last_known_spread(curves):
    spreads = market("nwe-gasoil:2026-04", "+5") + market("nwe-gasoil:2026-05", "-2")
    monday = curves(FUTURES + spreads)
    assert monday.prices("nwe-gasoil", "2026-04 2026-05") == "665.00 652.00"
    tuesday = curves(
        FUTURES.replace(" 653.5", " 663.5").replace(" 654.5", " 664.5") + market("nwe-gasoil:2026-04", "+7"),
        day="2026-03-03",
        after=monday,
    )
    assert tuesday.prices("nwe-gasoil", "2026-04 2026-05") == "667.00 662.00"
    assert tuesday.bases("nwe-gasoil", "2026-04 2026-05") == "spread carried"
    assert tuesday("nwe-gasoil:2026-05")["change"] == "10.00"


def test_a_location_spread_may_be_quoted_either_way_round(curves):
    hsfo = market("ara-hsfo-barge:2026-04", 400)
    for spread in (
        market("nwe-lsfo:2026-04", "+30"),
        market("ara-hsfo-barge:2026-04", "-30", "versus=nwe-lsfo"),
    ):
        assert curves(hsfo + spread).prices("nwe-lsfo", "2026-04") == "430.00"


def test_alone_is_the_prompt_price_along_a_liquid_shape(curves):
    day = curves(FUTURES, "prompt nwe-vgo 580.50")
    assert day.prices("nwe-vgo", SPRING) == "580.50 574.50 571.50"
    assert day.bases("nwe-vgo", SPRING) == "shaped shaped shaped"
    without = curves(FUTURES, day="2026-03-03", after=day)
    assert Market("nwe-vgo", "") in without.assessment.unpriced
    assert ("daily", "prompt", "nwe-vgo") in without.assessment.gaps


def test_differentials_to_the_futures_and_to_their_swap_value(curves):
    # April 2026 has 20 business days. Its contract expires on the 10th, so it is front month on the 1st, 2nd,
    # 7th, 8th and 9th: (5 × 660 + 15 × 654) / 20 = 655.50.
    day = curves(FUTURES + market("nwe-jet:2026-04", 705) + market("france-diesel:2026-04", 675))
    assert day.prices("nwe-jet", "2026-04 2026-q2", "differential") == "45.00 45.00"
    assert day.prices("france-diesel", "2026-04", "differential") == "19.50"
    assert day.prices("gasoil-futures", "2026-04", "differential") == "4.50"
    assert (
        curves(FUTURES + market("france-diesel:2026-04", "+19.5")).prices("france-diesel", "2026-04")
        == "675.00"
    )


def test_with_no_european_products_the_differentials_stand(curves):
    friday = curves(market("gasoil-futures:2026-06", 650) + market("nwe-jet:2026-06", 700), day="2026-05-01")
    quotes = market("gasoil-futures:2026-06", 640) + market("nwe-jet:2026-06", 699)
    holiday = curves(quotes, day="2026-05-04", after=friday)
    assert (holiday.prices("nwe-jet", "2026-06", "differential"), holiday.prices("nwe-jet", "2026-06")) == (
        "50.00",
        "690.00",
    )
    assert holiday.basis("nwe-jet:2026-06") == "carried"
    opened = curves(quotes, "products-published - 1", day="2026-05-04", after=friday)
    assert opened.prices("nwe-jet", "2026-06", "differential") == "59.00"


def test_a_judged_point_goes_before_the_quotes(curves):
    day = curves(
        FUTURES, judged={"gasoil-futures:2026-05": {"price": "657"}, "nwe-naphtha": {"price": "600"}}
    )
    assert day.prices("gasoil-futures", "2026-05 2026-q2") == "657.00 656.00"
    assert day.prices("nwe-naphtha", "2026-04 2028") == "600.00 600.00"


def test_a_judged_point_names_what_the_rules_gave_and_is_no_inconsistency(curves):
    day = curves(FUTURES, judged={"gasoil-futures:2026-05": {"price": "657"}})
    (proposal,) = day.warned("judgement")
    assert proposal.message.endswith("The rules alone give price 654.00")
    assert day.warned("inconsistent") == []


@pytest.mark.parametrize(
    ("place", "terms", "usual", "slip"),
    [
        ("nwe-jet:2026-05", "", "+46", "+460"),  # 700 − 654, published as a differential
        ("nwe-jet:2026-05/2026-06", "", "+3", "+300"),  # along the futures: 654 − 651
        ("nwe-jet:2026-05/2026-06", "", "+12", "+30"),
        ("nwe-jet:2026-05", "versus=nwe-naphtha", "+100", "-100"),  # 700 − 600
    ],
)
def test_a_mistyped_spread_is_tested_against_the_day_before(curves, place, terms, usual, slip):
    monday = curves(FUTURES + market("nwe-jet:2026-05", 700) + market("nwe-naphtha:2026-05", 600))
    for spread, doubted in ((usual, 0), (slip, 2)):
        tuesday = curves(market(place, spread, terms), day="2026-03-03", after=monday)
        assert len(tuesday.warned("price-outlier")) == doubted


def test_an_outlier_is_measured_against_the_price_that_its_warning_names(curves):
    day = curves("bid nwe-naphtha:2026-04 700; offer nwe-naphtha:2026-04 7000")
    assert "6300.00 above 700.00" in (message := day.warned("price-outlier")[-1].message)
    assert "900.0% of the price" in message


def test_a_shaped_month_names_the_quoted_months_of_its_block(curves):
    day = curves(FUTURES + market("nwe-jet:2026-04", 705) + market("nwe-jet:2026-q2", 698))
    may = day.assessment.price(Market("nwe-jet", "2026-05"), "price")
    assert may.explanation.text.endswith("Months that keep their own price: Apr26 705.00.")


def test_futures_with_no_figure_ask_for_the_settlement(curves):
    asked = ("daily", "ice-gasoil-settle", "2026-04")
    assert asked in curves().assessment.gaps
    assert asked not in curves(FUTURES).assessment.gaps


def cents(value):
    return Fraction(Decimal(value))


@settings(max_examples=40)
@given(st.dates(date(2026, 1, 5), date(2027, 12, 20)), st.randoms(use_true_random=False))
def test_blocks_are_the_mean_of_their_months_and_consistent_quotes_are_met(curves, day, random):
    """The quotes are read off one true curve, so they can all hold."""
    day = day.replace(day=20 if day.replace(day=20).weekday() < 4 else 17)
    periods = RULEBOOK.periods("nwe-naphtha", day)
    truth = {m: Fraction(random.randrange(59_000, 60_000), 100) for p in periods for m in months_of(p, day)}

    def true(period):
        return sum(truth[month] for month in months_of(period, day)) / len(months_of(period, day))

    levels = {p: true(p) for p in random.sample(periods, random.randint(1, 25))}
    pairs = [random.sample(periods, 2) for _ in range(random.randint(0, 8))]
    text = "".join(market(f"nwe-naphtha:{p}", f"{float(value):.8f}") for p, value in levels.items())
    text += "".join(market(f"nwe-naphtha:{a}/{b}", f"{float(true(a) - true(b)):+.8f}") for a, b in pairs)
    found = curves(text, day=str(day))
    prices = {period: cents(found.prices("nwe-naphtha", period)) for period in periods}
    for period in periods:
        if set(months := months_of(period, day)) <= set(periods):
            assert abs(prices[period] - sum(prices[month] for month in months) / len(months)) <= cents(
                "0.005"
            )
    assert all(abs(prices[period] - value) <= cents("0.0101") for period, value in levels.items())
    assert all(abs(prices[a] - prices[b] - (true(a) - true(b))) <= cents("0.0201") for a, b in pairs)
    assert not found.warned("inconsistent")


@settings(max_examples=5)
@given(st.randoms(use_true_random=False))
def test_curves_that_are_kept_from_the_last_entry_equal_those_made_anew(curves, random):
    monday = curves(FUTURES + market("nwe-jet:2026-04", 700) + market("france-diesel:2026-04", 680))
    names = ["gasoil-futures", "france-diesel", "nwe-jet", "nwe-gasoil", "med-jet-fob"]
    quotes, given, judged, kept = [], {}, {}, None
    for _ in range(14):
        name, price = random.choice(names), random.randrange(600, 700)
        place = f"{name}:{random.choice(['2026-04', '2026-05', '2026-q3', '2027'])}"
        match random.randrange(7):
            case 0:
                given[f"prompt {name}"] = price
            case 1:
                given["products-published -"] = price % 2
            case 2:
                judged[random.choice([place, name])] = {"price": str(price)} if price % 2 else {}
            case 3 if quotes:
                quotes.pop(0)
            case 4 if name != "gasoil-futures":
                quotes.append(market(place, f"+{price - 590}"))
            case _:
                quotes.append(market(place, price))
        inputs = ";".join(f"{which} {value}" for which, value in given.items())
        anew = curves("".join(quotes), inputs, "2026-03-03", monday, judged).assessment
        history = kept.evidence.history if kept else anew.evidence.history
        kept = Assessment(replace(anew.evidence, history=history), kept)
        assert [(f, f.explanation) for f in kept.figures.values()] == [
            (f, f.explanation) for f in anew.figures.values()
        ]
        assert (kept.findings, kept.unpriced, kept.gaps) == (anew.findings, anew.unpriced, anew.gaps)
