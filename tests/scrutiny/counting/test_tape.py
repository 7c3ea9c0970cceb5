from datetime import date
from decimal import Decimal

import pytest

from omr_desk.market.companies import Companies, Company
from omr_desk.market.inputs import Inputs, MarketInput
from omr_desk.market.vocabulary import Market

NORTH = Market("diesel", "north")


def transactions(tape):
    return sorted([r.number for r in lot.reports] for book in tape.books.values() for lot in book.deals)


def test_both_sides_make_one_transaction_and_two_sources(tape):
    day = tape("""
        source buyer seller price  time
        Ash    Ash   Beech  100    10:00
        Beech  ash   Beech  100.00 10:20
    """)
    assert transactions(day) == [[1, 2]]
    assert (day.book(NORTH).volume, len(day.book(NORTH).sources)) == (30, 2)


def test_a_group_holds_as_many_transactions_as_its_busiest_source_reported(tape):
    day = tape("""
        source buyer seller
        Ash    Ash   Beech
        Ash    Ash   Beech
        Beech  Ash   Beech
    """)
    assert transactions(day) == [[1, 3], [2]]
    assert day.book(NORTH).volume == 60


@pytest.mark.parametrize(
    ("term", "mine", "theirs"),
    [
        ("price", "100", "100.01"),
        ("volume", "30", "31"),
        ("loading_from", "1", "2"),
        ("loading_to", "7", "-"),
        ("location", "Essen", "Duisburg"),
        ("product", "diesel", "e5"),
    ],
)
def test_any_difference_makes_two_transactions(tape, term, mine, theirs):
    table = f"source buyer seller {term}\nAsh Ash Beech {mine}\nBeech Ash Beech"
    assert transactions(tape(f"{table} {theirs}")) == [[1], [2]]
    assert transactions(tape(f"{table} {mine}")) == [[1, 2]]


def test_reports_match_only_when_both_parties_are_named(tape):
    assert transactions(tape("source buyer\nAsh Ash\nBeech Ash")) == [[1], [2]]


def test_an_alias_matches_once_it_is_registered(tape):
    table = "source buyer seller\nAsh Ash Beech\nBeech A Beech"
    assert transactions(tape(table)) == [[1], [2]]
    assert transactions(tape(table, companies=Companies([Company("Ash", aliases=("A",))]))) == [[1, 2]]


def test_bids_and_offers_add_no_source_and_no_volume(tape):
    book = tape("kind\ndeal\nbid\noffer").book(NORTH)
    assert (len(book.sources), book.volume, len(book.bids), len(book.offers)) == (1, 30, 1, 1)


def test_prices_are_put_on_the_basis_of_their_region(tape):
    given = MarketInput(
        day=date(2026, 1, 5), series="freight-adjustment", key="Flörsheim", value=Decimal("0.4")
    )
    day = tape("location\nFrankfurt\nFlörsheim\nRaunheim\nHanau", inputs=Inputs([given]))
    levels = [str(lot.level) for lot in day.book(Market("diesel", "rhine-main")).deals]
    assert levels == ["100", "99.6", "99.6", "100"]
