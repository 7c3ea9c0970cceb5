"""A party's deals, weighed together. Rows 1 to 12 are honest trucks at 99.90 to 100.10, through the day."""

from datetime import date

import pytest

PRICES = ["100.00", "100.10", "99.90", "100.05", "99.95", "100.00"] * 2
HONEST = "time source seller buyer price volume\n" + "".join(
    f"{8 + n * 2 // 3:02}:{n * 2 % 3 * 20:02} S{n} S{n} B{n} {price} 32\n" for n, price in enumerate(PRICES)
)
MONTH_END = date(2026, 3, 31)


def deals(price, volume, *times, sellers="D"):
    """With the buyer W. Each is a cent dearer than the last, so that none is a duplicate."""
    return HONEST + "".join(
        f"{when} {(seller := sellers[n % len(sellers)])} {seller} W {price + n / 100:.2f} {volume}\n"
        for n, when in enumerate(times)
    )


@pytest.mark.parametrize(("price", "told"), [(100.9, "high alone, 0.80"), (99.1, "low alone, 0.80")])
def test_one_deal_makes_the_edge(warned, price, told):
    found = warned("sets-edge", deals(price, 90, "12:10"))
    assert list(found) == [13] and told in found[13] and found[13].endswith("a reason to ask, not proof")


@pytest.mark.parametrize(("price", "volume"), [(100.2, 90), (100.7, 10)])
def test_a_deal_just_beyond_the_others_or_too_small_for_an_edge_is_spared(doubted, price, volume):
    assert doubted(deals(price, volume, "12:10")) == set()


@pytest.mark.parametrize("sellers", ["D", "DE"])
def test_six_deals_in_six_minutes_are_one_push_through_any_sellers(warned, sellers):
    found = warned("split-deal", deals(100.5, 100, *(f"12:0{n}" for n in range(1, 7)), sellers=sellers))
    assert list(found) == [13, 14, 15, 16, 17, 18] and len(set(found.values())) == 1
    # 600 m³ at 100.525 on 384 m³ at 100.00: 0.525 × 600 ÷ 984
    assert "6 deals within 6 min" in found[13] and "vDIP by +0.32" in found[13]


def test_the_same_burst_at_the_going_price_is_spared(doubted):
    assert doubted(deals(99.98, 100, *(f"12:0{n}" for n in range(1, 7)))) == set()


def test_deals_off_the_market_just_before_the_deadline(warned, doubted):
    assert list(warned("last-minute", deals(100.8, 32, "16:46", "16:55", "16:59"))) == [13, 14, 15]
    assert doubted(deals(100.0, 32, "16:46", "16:55", "16:59")) == set()


def test_large_deals_off_the_market_at_the_end_of_a_month(warned):
    table = deals(100.7, 192, "10:10", "14:10")
    assert list(warned("period-end", table, day=MONTH_END)) == [13, 14]
    assert warned("period-end", table, day=date(2026, 3, 26)) == {}  # the fourth last publication day
    assert warned("period-end", deals(100.05, 192, "10:10", "14:10"), day=MONTH_END) == {}


def test_one_buyer_moves_the_price_through_six_sellers_though_it_makes_no_edge(warned):
    times = "09:30", "10:30", "12:10", "13:30", "15:00", "16:00"
    table = deals(100.9, 100, *times, sellers="DEFGHI") + "08:05 X X Y 101.00 5"
    assert list(warned("moves-price", table)) == [13, 14, 15, 16, 17, 18]


def test_unrelated_firms_that_agree_show_that_the_market_moved(doubted):
    assert doubted(HONEST + "16:00 D D W 98.50 96\n16:10 E E V 98.55 96") == set()


def test_a_gross_error_drags_no_deal_of_its_party_into_a_push(doubted):
    assert doubted(deals(100.0, 96, "12:01", "12:02") + "12:03 D D W 110.00 96") == {15}
