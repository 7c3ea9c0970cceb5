from datetime import date
from decimal import Decimal

from omr_desk.market.inputs import Inputs, MarketInput
from omr_desk.market.vocabulary import Market

NORTH = Market("diesel", "north")


def test_one_source_with_over_half_the_volume(warned):
    assert warned("single-source", "source volume\nAsh 30\nAsh 30\nBeech 40") == {
        NORTH: "Over 50% of the 100 m³ came from one source: Ash 60%"
    }
    assert warned("single-source", "source volume\nAsh 50\nBeech 50") == {}


def test_a_deal_that_both_sides_report_is_in_the_whole_once(warned):
    table = "source buyer seller volume\nAsh Ash Beech 60\nBeech Ash Beech 60\nCedar - - "
    assert warned("single-source", table + "40")[NORTH].endswith("Ash 60% and Beech 60%")
    assert warned("single-source", table + "60") == {}


def test_a_freight_adjustment_that_was_never_given(warned):
    table = "location\nFrankfurt\nRaunheim"
    assert warned("missing-input", table) == {
        Market(
            "diesel", "rhine-main"
        ): "No freight adjustment was ever given for Flörsheim, so 0 is used for #2"
    }
    given = MarketInput(day=date(2026, 1, 5), series="freight-adjustment", key="Flörsheim", value=Decimal(0))
    assert warned("missing-input", table, inputs=Inputs([given])) == {}


def test_one_warning_lists_the_deals_that_load_beyond_a_tax_step(warned):
    table = """
        product     loading_from loading_to
        diesel      0            1
        diesel      0            2
        diesel      5            9
        heating-oil 5            9
    """
    assert warned("tax-step", table, day=date(2026, 4, 29)) == {
        NORTH: "Loading falls on the other side of a step in energy tax: #2, #3"
    }
    assert warned("tax-step", table, day=date(2026, 4, 1)) == {}


def test_the_new_year_is_a_step_in_the_co2_cost(warned):
    assert warned("tax-step", "loading_to\n2\n3", day=date(2025, 12, 29)) == {
        NORTH: "Loading falls on the other side of a step in CO2 cost and quota: #2"
    }


def test_reports_stored_after_their_day(warned):
    assert warned("back-entered", "price\n100\n100", back_entered={"2": "later-day"}) == {
        NORTH: "Stored after the trade day, so the time of receipt is only claimed: #2"
    }
    assert warned("back-entered", "price\n100\n100") == {}
