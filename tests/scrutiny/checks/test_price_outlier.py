from datetime import date
from decimal import Decimal
from random import Random

import pytest

from omr_desk.market.inputs import Inputs, MarketInput

OUTLIER = "price-outlier"
FIVE = "price\n99.8\n99.9\n100\n100.1\n100.2"


@pytest.mark.parametrize("price", ["1000", "110", "102", "98", "10"])
def test_one_wrong_price_is_the_only_one_flagged(warned, doubted, price):
    assert set(warned(OUTLIER, f"{FIVE}\n{price}")) == doubted(f"{FIVE}\n{price}") == {6}


def test_the_message_gives_the_numbers_and_their_grounds(warned):
    assert warned(OUTLIER, f"{FIVE}\n110")[6] == (
        "Price 110.00 is 10.00 above the expected 100.00; the tolerance is 1.50. "
        "Diesel North at 10:00 stood at 100.00. That rests on: other prices of this product today (5)"
    )


def test_the_limit_is_a_setting(warned):
    assert warned(OUTLIER, f"{FIVE}\n101.4") == {}
    assert warned(OUTLIER, f"{FIVE}\n110", settings="outlier_percent = 11") == {}


def test_three_deals_are_enough(doubted):
    assert doubted("price\n100\n100\n102") == {3}
    assert doubted("price\n99\n100\n101") == set()


@pytest.mark.parametrize(
    "prices", ["99 101", "99 99 101 101", "99 99 99 100 101 101", "99 99 99 101 101 100.5"]
)
def test_a_spread_of_one_percent_around_the_mean_is_ordinary(doubted, prices):
    assert doubted("\n".join(["price", *prices.split()])) == set()


def test_scatter_is_not_mistaken_for_drift(doubted):
    rng, places = Random(1), ("Hamburg", "Essen", "Köln", "Gera")
    for _ in range(30):
        gaps = [(place, rng.random()) for place in places for _ in range(4)]
        rows = [f"{p} {100 + s * gap:.2f} {rng.randint(8, 16):02}:00" for p, gap in gaps for s in (1, -1)]
        assert doubted("\n".join(["location price time", *rows])) == set()


def test_prices_are_compared_at_basis(warned):
    table = "location price\nFrankfurt 100\nFrankfurt 100\nHanau 103"
    given = MarketInput(day=date(2026, 1, 5), series="freight-adjustment", key="Hanau", value=Decimal(3))
    assert set(warned(OUTLIER, table)) == {3}
    assert warned(OUTLIER, table, inputs=Inputs([given])) == {}


def test_both_reports_of_a_transaction_are_flagged_and_weigh_as_one(warned):
    table = """
        source buyer seller price
        -      -     -      100
        -      -     -      100
        Ash    Ash   Beech  110
        Beech  Ash   Beech  110
    """
    assert set(warned(OUTLIER, table)) == {3, 4}


def test_bids_and_offers_have_more_room(doubted):
    deals = "kind price\ndeal 100\ndeal 100\ndeal 100"
    assert doubted(f"{deals}\nbid 97.5\noffer 102.5") == set()
    assert doubted(f"{deals}\nbid 96.5\noffer 103.5") == {4, 5}


def rising(places, last):
    """Each region climbs 1.00 every two hours, from 98 at 08:00 to 102 at 16:00."""
    rows = [f"{place} {98 + n} {8 + 2 * n:02}:00" for place in places for n in range(5) for _ in range(3)]
    return "\n".join(["location price time", *rows, last])


def test_a_move_that_all_regions_share_is_allowed_for(warned, doubted):
    places = ("Hamburg", "Essen", "Köln")
    assert doubted(rising(places, "Hamburg 102 16:00")) == set()
    flagged = warned(OUTLIER, rising(places, "Hamburg 102 08:00"))
    assert set(flagged) == {46}
    assert "4.00 above the expected 98.00" in flagged[46]
    assert "at 08:00 stood at 98.00" in flagged[46]


def test_so_is_a_move_that_many_sources_tell_of_one_region(doubted):
    assert doubted(rising(["Hamburg"], "Hamburg 100 12:00")) == set()


WEST_UP_5_PERCENT = "location price\nEssen 105\nEssen 105\nEssen 105"


def test_a_thin_market_should_move_as_the_others_did(warned, yesterday):
    history = yesterday({"diesel west": 100, "diesel north": 120})
    assert warned(OUTLIER, f"{WEST_UP_5_PERCENT}\nHamburg 126", history=history) == {}
    flagged = warned(OUTLIER, f"{WEST_UP_5_PERCENT}\nHamburg 120", history=history)
    assert set(flagged) == {4}
    assert "5.00 below the expected 125.00" in flagged[4]


def test_two_deals_that_agree_do_not_vouch_for_each_other(doubted, yesterday):
    history = yesterday({"diesel west": 100, "diesel north": 120})
    assert doubted(f"{WEST_UP_5_PERCENT}\nHamburg 120\nHamburg 120", history=history) == {4, 5}


def test_a_slip_in_one_thin_market_does_not_move_another(doubted, yesterday):
    history = yesterday({"diesel west": 100, "diesel north": 100})
    assert doubted("location price\nEssen 1000\nHamburg 101", history=history) == {1}


def test_with_no_other_region_the_previous_price_is_a_loose_guide(doubted, yesterday):
    history = yesterday({"diesel north": 100})
    assert doubted("price\n107", history=history) == set()
    assert doubted("price\n109", history=history) == {1}


@pytest.mark.parametrize(
    ("day", "price"),
    [(date(2026, 5, 4), "120.96"), (date(2026, 7, 1), "149.04"), (date(2026, 1, 2), "137.68")],
    ids=["tax down 14.04", "tax up 14.04", "CO2 up 2.68"],
)
def test_a_tax_step_since_yesterday_flags_nothing(doubted, yesterday, day, price):
    options = {"day": day, "history": yesterday({"diesel north": 135, "diesel west": 135}, day=day)}
    west = "location price" + f"\nEssen {price}" * 3
    assert doubted(f"price\n{price}", **options) == set()
    assert doubted(f"{west}\nHamburg {price}", **options) == set()
    assert doubted(f"{west}\nHamburg 135", **options) == {4}


def test_a_deal_that_loads_across_a_tax_step_may_be_priced_on_either_side(warned):
    table = """
        price  loading_from
        135    0
        135    0
        135    5
        120.96 5
        120.96 0
        128    5
    """
    assert set(warned("price-outlier", table, day=date(2026, 4, 29))) == {5, 6}


def test_with_no_history_two_deals_that_disagree_are_both_doubted(doubted):
    assert doubted("price\n100\n1000") == {1, 2}
    assert doubted("price\n100\n105") == set()
    assert doubted("price\n1000") == set()


def test_with_no_history_other_regions_tell_which_is_wrong(doubted):
    assert doubted(f"{WEST_UP_5_PERCENT}\nHamburg 100\nHamburg 112") == {5}
    assert doubted(f"{WEST_UP_5_PERCENT}\nHamburg 1000") == {4}
    assert doubted(f"{WEST_UP_5_PERCENT}\nHamburg 115") == set()


GASOLINE = """
    product location price differential retail_mix
    e5      Hamburg  140   -            -
    e5      Essen    150   -            -
    e10     Hamburg  -     -5.00        yes
    e10     Hamburg  135   -            yes
    e10     Essen    145   -            yes
"""


def test_e10_is_read_as_a_differential_however_it_was_reported(warned):
    assert warned(OUTLIER, f"{GASOLINE} e10 Essen - -5.50 yes") == {}
    assert set(warned(OUTLIER, f"{GASOLINE} e10 Essen - 5.00 yes")) == {6}
    message = warned(OUTLIER, f"{GASOLINE} e10 Essen 154 - yes")[6]
    assert message.startswith("Price 154.00 is 9.")


def test_a_region_with_enough_deals_has_its_own_differential(doubted):
    rows = ["ron98 Hamburg 6.70 yes"] * 5 + ["ron98 Essen 10 yes"] * 2
    table = "\n".join(["product location differential retail_mix", *rows])
    assert doubted(table) == {6, 7}
    assert doubted(f"{table}\n{rows[-1]}") == set()


def test_a_lone_differential_is_compared_with_the_previous_one(doubted, yesterday):
    history, header = yesterday({"e5 north": 140, "ron98 north": "146.7"}), "product differential retail_mix"
    assert doubted(f"{header}\nron98 7.60 yes", history=history) == set()
    assert doubted(f"{header}\nron98 0.67 yes", history=history) == {1}
    assert doubted(f"{header}\nron98 0.67 yes") == set()
    assert doubted(f"{header}\nron98 67 yes") == {1}
