"""Prices that rest on one firm's offers, on other regions, or on the futures."""

import pytest

from omr_desk.market.rulebook import released_rulebook

TUESDAY = "2026-03-03"
# At 0.845 $/€, 10 $/t are 1.00 €/100l. The 15:00 stamp has no fresh tick, so the last move is +2.00.
FUTURES = """
    2026-03-02 eurusd - 0.845; 2026-03-02T12:00 ice-gasoil-tick 2026-03 700
    2026-03-03T08:30 ice-gasoil-tick 2026-03 690; 2026-03-03T12:30 ice-gasoil-tick 2026-03 720
"""


def messages(day, code):
    return {" ".join(f.market): f.message for f in day.findings if f.code == code}


def test_one_firms_offers_that_set_the_consensus_are_a_single_source(assess, firm):
    deals = "A e10 Hamburg -5 5 mix; B e10 Essen -5 5 mix;"
    offers = "".join(f"offer C e10 {place} -4 - mix;" for place in ("Hamburg", "Essen", "Karlsruhe"))
    day = assess(firm("e5 Hamburg 170") + deals + offers)
    assert day["differential e10 germany consensus"] == "-4.00"
    assert messages(day, "single-source")["e10 germany"].endswith("(5) came from one source: C 60%")


@pytest.mark.parametrize(
    ("quotes", "is_single"),
    [
        ("offer C diesel Hamburg 175 -; offer C diesel Hamburg 175.5 -", True),
        ("offer C diesel Hamburg 175 -; bid D diesel Hamburg 174 -", False),
    ],
)
def test_bids_and_offers_that_make_the_price_are_counted(assess, quotes, is_single):
    assert ("single-source" in assess(quotes).warnings("diesel north")) == is_single


def test_offers_weigh_only_once_they_are_let_in(assess, firm):
    # C has 100 of 300 m³, and with its two offers 280 of 480.
    text = firm("diesel Hamburg 170") + "offer C diesel Hamburg 171 -; offer C diesel Hamburg 172 -"
    assert not messages(assess(text), "single-source")
    assert messages(assess(text, let_in="diesel north"), "single-source") == {
        "diesel north": "Over 50% of the 480 m³ came from one source: C 58%"
    }


@pytest.mark.parametrize(
    ("bids", "best"),
    [
        ("bid C diesel Karlsruhe 172 100; bid B diesel Karlsruhe 172.10 100", "172.10"),
        ("bid C diesel Karlsruhe 170 100", None),
        ("bid C diesel Karlsruhe 169 100 at=11:00; bid C diesel Karlsruhe 172 100 at=10:00", None),
        ("bid C diesel Karlsruhe 169 100 at=10:00; bid C diesel Karlsruhe 172 100 at=11:00", "172.00"),
        ("bid C diesel Karlsruhe 172 100 at=17:30", None),
    ],
)
def test_a_calculated_price_below_a_live_bid_is_crossed(assess, firm, bids, best):
    monday = assess(firm("diesel Hamburg 170") + firm("diesel Karlsruhe 170"))
    day = assess(firm("diesel Hamburg 170") + bids, TUESDAY, after=monday)
    assert day.quote("diesel southwest") == "170.00 170.00 170.00 170.00 calculated"
    told = messages(day, "crossed")
    assert f"below a live bid of {best}" in told["diesel southwest"] if best else not told


@pytest.fixture
def monday(assess, firm):
    diesel = "A diesel Essen 129 100; B diesel Essen 130 100; C diesel Essen 131 100;"
    return assess(diesel + firm("e5 Essen 140"))


def test_with_no_region_trading_the_futures_move_is_proposed(assess, monday):
    day = assess("", TUESDAY, inputs=FUTURES, after=monday)
    assert day.quote("diesel west") == "132.00 131.00 133.00 132.00 calculated"
    assert "futures' move of +2.00 at 13:00" in messages(day, "calculated")["diesel west"]
    assert day.quote("e5 west") == day.quote("diesel north") == ""


def test_a_region_that_traded_goes_before_the_futures(assess, firm):
    before = assess(firm("diesel Essen 130") + firm("diesel Hamburg 100"))
    day = assess(firm("diesel Hamburg 110"), TUESDAY, inputs=FUTURES, after=before)
    assert day["daily diesel west vdip"] == "143.00"


def test_no_proposal_without_a_move_or_under_the_released_rules(assess, monday):
    assert assess("", TUESDAY, after=monday).quote("diesel west") == ""
    released = released_rulebook("omr-fuels-2021")
    assert assess("", TUESDAY, released, FUTURES, monday).quote("diesel west") == ""
