import pytest

from omr_desk.market.companies import Companies, Company
from omr_desk.market.past.history import History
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


def test_a_newcomer_counts_after_twenty_days_and_only_with_a_large_deal(tape, warned):
    seen = frozenset(sightings(tape("source buyer seller\nAsh Ash Beech")))
    table = """
        source buyer seller location price volume
        Ash    Ash   Beech  Hamburg  100   300
        Ash    Ash   Cedar  Hamburg  100   300
        Ash    Ash   Beech  Essen    101   300
        Ash    Ash   Dove   Hamburg  100   30
    """
    assert warned("unusual", table, history=History({}, seen, 19)) == {}
    assert warned("unusual", table, history=History({}, seen, 20)) == {
        2: "Not seen in 20 days of history: Cedar",
        3: "First report from Ash at Essen",
    }


def test_a_newcomer_at_an_odd_price(tape, warned):
    seen = frozenset(sightings(tape("source\nAsh")))
    table = "source price\nAsh 100\nAsh 100.1\nAsh 99.9\nBeech 100\nCedar 102"
    assert set(warned("unusual", table, history=History({}, seen, 20))) == {5}


def test_one_warning_holds_all_that_a_test_saw(tape):
    day = tape("seller buyer location flags\nAsh Beech Hamburg linked-leg\nBeech Ash Essen -")
    (finding,) = (f for f in scrutinise(day) if f.report_id == "1")
    assert finding.message.startswith("Flagged by the reporter. The same parties trade the other way in #2")
    assert finding.others == ("2",)


def test_a_report_that_does_not_count_is_not_tested_and_drags_nothing(doubted):
    assert doubted("price terms flags\n100 - -\n1000 delivered unusual") == set()
