import pytest

from omr_desk.market.companies import Companies, Company
from omr_desk.market.history import History
from omr_desk.scrutiny.checks import scrutinise
from omr_desk.scrutiny.checks.familiar import sightings


def test_related_parties_are_shown_though_the_deal_does_not_count(warned):
    register = Companies([Company("Ash", "Wood"), Company("Beech", "Wood")])
    assert warned("related-parties", "buyer seller\nAsh Beech\nAsh Crow", companies=register) == {
        1: "Buyer Ash and seller Beech are one company or group"
    }


@pytest.mark.parametrize(
    ("flag", "code", "message"),
    [
        ("challenged:Dear:Crow", "challenged", "Challenged by Crow: Dear"),
        ("related-parties", "related-parties", "Flagged by the reporter"),
        ("linked-leg:=swap", "linked-leg", "Flagged by the reporter: =swap"),
        ("unusual", "unusual", "Flagged by the reporter"),
        ("distressed", "unusual", "Flagged by the reporter (distressed delivery)"),
    ],
)
def test_a_flag_becomes_a_warning(warned, flag, code, message):
    assert warned(code, f"flags\n{flag}\n-") == {1: message}


def test_loading_before_the_trade_date(warned):
    assert warned("unusual", "loading_from\n-1\n0") == {1: "Loading on 02 Mar 2026 is before the trade date"}


def test_new_parties_and_places_count_once_there_are_twenty_days(tape, warned):
    seen = frozenset(sightings(tape("source buyer seller\nAsh Ash Beech")))
    table = """
        source buyer seller location price
        Ash    Ash   Beech  Hamburg  100
        Ash    Ash   Cedar  Hamburg  100
        Ash    Ash   Beech  Essen    101
    """
    assert warned("unusual", table, history=History({}, seen, 19)) == {}
    assert warned("unusual", table, history=History({}, seen, 20)) == {
        2: "Not seen in 20 days of history: Cedar",
        3: "First report from Ash at Essen",
    }


def test_one_warning_holds_all_that_a_test_saw(tape):
    day = tape("seller buyer location flags\nAsh Beech Hamburg linked-leg\nBeech Ash Essen -")
    (finding,) = (f for f in scrutinise(day) if f.report_id == "1")
    assert finding.message.endswith("0 min apart. Flagged by the reporter")
    assert finding.others == ("2",)


def test_a_report_that_does_not_count_is_not_tested_and_drags_nothing(doubted):
    assert doubted("price terms flags\n100 - -\n1000 delivered unusual") == set()
