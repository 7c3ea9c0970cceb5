"""E10 and 98 Ron as differentials to E5."""

from dataclasses import replace
from datetime import date
from decimal import localcontext

import pytest

from omr_desk.assess.assessment import Assessment
from omr_desk.assess.run import handed_on
from omr_desk.market.figure import FigureKey
from omr_desk.market.vocabulary import Market


@pytest.fixture
def e5(firm):
    return firm("e5 Hamburg 140") + firm("e5 Essen 142.50") + firm("e5 Frankfurt 141")


@pytest.mark.parametrize("rules", ["omr-fuels-2021", "handel-2017"])
def test_ranges_consensus_and_outright_prices(assess, e5, rules):
    text = """
        A ron98 Hamburg +7.00 8 mix; B ron98 Hamburg 146.50 8 mix; offer C ron98 Hamburg +7.50 - mix
        bid D ron98 Hamburg +1.00 8 mix; A ron98 Hanau 147.70 8 mix
    """
    day = assess(e5 + text, rules=rules, inputs="2026-03-02 freight-adjustment Hanau 0.20")
    # 146.50 − 140 and 147.70 − 0.20 − 141 are both 6.50. The bid does not count.
    assert day["differential ron98 germany consensus"] == "6.50"
    assert day.row("differential ron98 north") == {"low": "6.50", "high": "7.50", "price": "146.50"}
    assert day.row("differential ron98 rhine-main") == {"low": "6.50", "high": "6.50", "price": "147.50"}
    assert day.row("differential ron98 west") == {"price": "149.00"}
    assert day["differential ron98 south"] == ""


def test_a_reported_differential_takes_no_freight_adjustment(assess, e5):
    day = assess(e5 + "A e10 Hanau -2 8 mix", inputs="2026-03-02 freight-adjustment Hanau 0.20")
    assert day["differential e10 rhine-main"] == "-2.00 -2.00 139.00"


@pytest.mark.parametrize(
    ("quote", "differential"), [("138.875", "-1.13"), ("-1.125", "-1.13"), ("139.996", "0.00")]
)
def test_a_negative_half_rounds_away_from_zero(assess, e5, quote, differential):
    assert assess(e5 + f"A e10 Hamburg {quote} 8 mix")["differential e10 germany consensus"] == differential


def test_the_differential_is_to_the_rounded_e5_price(assess):
    # E5 is 140.005 → 140.01, so 138 is −2.01; and 138.004 is −2.006 → −2.01, not −2.001 → −2.00.
    day = assess("A e5 Hamburg 140.005 30; A e10 Hamburg 138 8 mix; B e10 Hamburg 138.004 8 mix")
    assert day["differential e10 north"] == "-2.01 -2.01 138.00"


def test_a_price_waits_for_e5_and_a_differential_does_not(assess):
    day = assess("A e10 Leuna 130 8 mix; B e10 Leuna 130 8 mix; C e10 Leuna -2 8 mix")
    assert day.row("differential e10 southeast") == {"low": "-2.00", "high": "-2.00"}
    assert day["differential e10 germany consensus"] == "-2.00"


@pytest.mark.parametrize(
    ("reports", "consensus"),
    [
        ("A -2 1; B -2 1; C -3 500", "-2.00"),  # frequency before volume
        ("A -2 9; B -3 8", "-2.00"),
        ("A -2 8; B -3 8", "-3.00"),
        ("A -2 5; offer B -2 9; C -3 6; D -3 6", "-2.00"),  # 14 m³ with the offer against 12
        ("A -2 5; offer B -2 -; C -3 6; D -3 6", "-3.00"),  # an offer with no volume adds none
        ("A -2 8 parties=A/B; B -2 8 parties=A/B; C -1 9", "-1.00"),  # matched: one transaction
    ],
)
def test_ties(assess, reports, consensus):
    text = ";".join(report.replace(" -", " e10 Hamburg -", 1) + " mix" for report in reports.split(";"))
    assert assess(text)["differential e10 germany consensus"] == consensus


def test_a_tie_break_ignores_the_threads_precision(assess):
    with localcontext(prec=2):
        day = assess("A e10 Hamburg -2 101 mix; B e10 Hamburg -3 100 mix")
        assert day["differential e10 germany consensus"] == "-2.00"


def test_the_consensus_is_carried_from_the_latest_known(run, e5):
    days = {"2026-03-02": "A e10 Essen -3 8 mix", "2026-03-03": "A e10 Essen -2 8 mix", "2026-03-06": e5}
    day = run(days)["2026-03-06"]
    assert day.row("differential e10 north") == {"price": "138.00"}
    assert {f.basis for key, f in day.figures.items() if key[:2] == ("differential", "e10")} == {"carried"}
    assert day.warnings("e10 germany") == {"carried"}
    assert day["differential ron98"] == ""
    assert Market("ron98", "germany") in day.unpriced


def test_a_later_days_consensus_is_never_carried_back(assess):
    monday = assess("A e10 Essen -3 8 mix")
    wednesday = assess("A e10 Essen -2 8 mix", "2026-03-04", after=monday)
    tuesday = replace(monday.evidence, day=date(2026, 3, 3), reports=(), history=handed_on(wednesday))
    assert (
        Assessment(tuesday).figures[FigureKey("differential", "e10", "germany", "consensus")].text == "-3.00"
    )


@pytest.mark.parametrize(
    ("judged", "price"),
    [("-3", "137.00"), ("-2.5", "137.50"), ("-2", "138.00"), ("-1.99", ""), ("-3.01", "")],
)
def test_a_judged_consensus_stays_within_the_days_range(assess, e5, judged, price):
    day = assess(
        e5 + "A e10 Hamburg -2 8 mix; B e10 Essen -3 8 mix", judged={"e10 germany": f"consensus={judged}"}
    )
    assert day["differential e10 north price"] == price
    assert (Market("e10", "germany") in day.unpriced) == (not price)


def test_a_consensus_not_assessed_leaves_the_ranges(assess, e5):
    day = assess(e5 + "A e10 Hamburg -2 8 mix", judged={"e10 germany": ""})
    assert day.row("differential e10") == {"low": "-2.00", "high": "-2.00"}


def test_a_judged_e5_price_is_the_base(assess, e5):
    day = assess(e5 + "A e10 Hamburg 138 8 mix", judged={"e5 north": "vdip=141 low=141 high=141"})
    assert day["differential e10 north"] == "-3.00 -3.00 138.00"
    assert day.figure("differential e10 north price").basis == "judgement"
    assert day.figure("differential e10 west price").basis == "deals"


def test_offers_alone_make_a_proposal(assess):
    assert assess("offer A e10 Essen -2 8 mix").warnings("e10 germany") == {"bids-offers", "single-source"}
