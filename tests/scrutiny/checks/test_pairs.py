import pytest

from omr_desk.market.companies import Companies, Company

DUPLICATE, MISMATCH, LINKED = "duplicate", "counterparty-mismatch", "linked-leg"


def test_a_duplicate_is_flagged_on_the_later_report_even_with_no_parties(warned):
    assert warned(DUPLICATE, "source volume\nAsh 30\nAsh 32") == {
        2: "Same source, parties, product, price (100.00) and loading dates as #1 (30 m³, Hamburg)"
    }


@pytest.mark.parametrize(
    ("term", "first", "second"),
    [
        ("price", "100", "100.05"),
        ("buyer", "Beech", "Cedar"),
        ("product", "diesel", "e5"),
        ("loading_to", 7, 8),
    ],
)
def test_another_term_makes_another_deal(warned, term, first, second):
    assert warned(DUPLICATE, f"source {term}\nAsh {first}\nAsh {second}") == {}
    assert set(warned(DUPLICATE, f"source {term}\nAsh {first}\nAsh {first}")) == {2}


def test_the_other_side_and_a_renewed_offer_are_no_duplicates(doubted):
    assert doubted("source buyer seller\nAsh Ash Beech\nBeech Ash Beech") == set()
    assert doubted("source kind\nAsh offer\nAsh offer") == set()


def test_an_alias_does_not_hide_a_duplicate(warned):
    register = Companies([Company("Ash", aliases=("A",))])
    assert set(warned(DUPLICATE, "source\nAsh\nA", companies=register)) == {2}


BOUGHT = """
    source buyer seller time  price volume loading_to location
    Ash    Ash   Beech  10:00 100   30     7          Essen
"""


def test_each_side_is_shown_the_other(warned):
    assert warned(MISMATCH, f"{BOUGHT} Beech Ash Beech 10:05 100.5 30 7 Essen") == {
        1: "The seller reports this deal differently in #2: price 100.50 (here 100.00)",
        2: "The buyer reports this deal differently in #1: price 100.00 (here 100.50)",
    }
    assert warned(MISMATCH, f"{BOUGHT} Beech Ash Beech 10:05 100 30 7 Essen") == {}


@pytest.mark.parametrize(
    ("terms", "one_deal", "two_deals"),
    [
        ("101 30 7 Essen", "11:00", "11:01"),
        ("100 32 7 Essen", "11:00", "11:01"),
        ("100 30 8 Essen", "unknown", "11:01"),
        ("100 30 7 Duisburg", "09:00", "08:59"),
        ("101 32 7 Essen", "10:15", "10:16"),
        ("101 32 7 Essen", "10:00", "unknown"),
        ("101 32 8 Essen", "10:02", "10:03"),
    ],
)
def test_the_more_differs_the_nearer_the_times_must_be(warned, terms, one_deal, two_deals):
    assert set(warned(MISMATCH, f"{BOUGHT} Beech Ash Beech {one_deal} {terms}")) == {1, 2}
    assert warned(MISMATCH, f"{BOUGHT} Beech Ash Beech {two_deals} {terms}") == {}


def test_another_price_at_another_depot_is_another_deal(warned):
    assert warned(MISMATCH, f"{BOUGHT} Beech Ash Beech 10:00 101 30 7 Duisburg") == {}


def test_a_confirmed_deal_is_not_held_against_the_next(warned):
    table = f"{BOUGHT} Beech Ash Beech 10:00 100 30 7 Essen\nBeech Ash Beech 10:05 101 30 7 Essen"
    assert warned(MISMATCH, table) == {}


def test_the_likest_reports_are_paired(warned):
    table = f"{BOUGHT} Beech Ash Beech 10:00 101 32 7 Essen\nBeech Ash Beech 10:10 100 31 7 Essen"
    assert set(warned(MISMATCH, table)) == {1, 3}


SOLD = """
    seller buyer product location time
    Ash    Beech diesel  Hamburg  10:00
"""


def test_both_legs_are_flagged(warned):
    assert warned(LINKED, f"{SOLD} Beech Ash e5 Hamburg 10:10") == {
        1: "The same parties trade the other way in #2: E5 Hamburg, 30 m³ at 100.00, 10 min apart",
        2: "The same parties trade the other way in #1: Diesel Hamburg, 30 m³ at 100.00, 10 min apart",
    }


@pytest.mark.parametrize(
    ("linked", "free"),
    [
        ("Beech Ash e5 Hamburg 10:30", "Beech Ash e5 Hamburg 10:31"),
        ("Beech Ash diesel Essen 10:00", "Beech Ash diesel Hamburg 10:00"),
        ("Beech Ash e5 Essen 09:30", "Ash Beech e5 Essen 09:30"),
        ("Beech Ash e5 Essen unknown", "Beech Cedar e5 Essen unknown"),
    ],
)
def test_a_leg_goes_back_elsewhere_at_about_the_same_time(warned, linked, free):
    assert set(warned(LINKED, SOLD + linked)) == {1, 2}
    assert warned(LINKED, SOLD + free) == {}


def test_a_leg_is_found_behind_nearer_deals_in_the_same_place(warned):
    table = """
        seller buyer product time  volume
        Ash    Beech diesel  10:00 30
        Beech  Ash   diesel  10:01 50
        Beech  Ash   diesel  10:02 60
        Beech  Ash   e5      10:20 30
    """
    assert set(warned(LINKED, table)) == {1, 4}


def test_of_a_steady_flow_only_the_nearest_deal_is_doubted(warned):
    rows = ["seller buyer product time volume", "Ash Beech diesel 10:00 30"]
    rows += [f"Beech Ash e5 10:0{n} 3{n}" for n in range(1, 6)]
    assert set(warned(LINKED, "\n".join(rows[:-1]))) == {1, 2, 3, 4, 5}
    assert set(warned(LINKED, "\n".join(rows))) == {1, 2}


def test_between_firms_that_deal_all_day_the_two_sides_must_be_nearer_in_time(warned):
    table = "source seller buyer time price\nAsh Ash Beech 10:00 100\nBeech Ash Beech 10:40 100.1\n"
    busy = table + "".join(f"Ash Ash Beech {hour}:00 100.{hour}\n" for hour in (13, 14, 15))
    assert set(warned("counterparty-mismatch", table)) == {1, 2}
    assert warned("counterparty-mismatch", busy) == {}
    assert set(warned("counterparty-mismatch", busy.replace("10:40", "10:09"))) == {1, 2}
    assert set(warned("counterparty-mismatch", busy, settings="mismatch_minutes = 60")) == {1, 2}


@pytest.mark.parametrize(
    ("again", "is_doubted"), [("11:00 Hamburg", True), ("09:00 Essen", False), ("11:01 Hamburg", False)]
)
def test_between_firms_that_deal_all_day_a_price_may_come_again_later_or_elsewhere(warned, again, is_doubted):
    table = f"source seller buyer time location price\nA A B 09:00 Hamburg 100\nA A B {again} 100\n"
    assert set(warned("duplicate", table)) == {2}
    busy = table + "".join(f"A A B 14:00 Hamburg 100.{n}\n" for n in range(1, 5))
    assert set(warned("duplicate", busy)) == ({2} if is_doubted else set())
