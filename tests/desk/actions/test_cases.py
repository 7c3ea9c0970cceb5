from datetime import date, time
from decimal import Decimal

import pytest

from omr_desk.desk.actions import cases, markets, reports, rulings, signing
from omr_desk.desk.views import review
from omr_desk.market.errors import BadInputError, RefusedError
from omr_desk.market.reasons import TO_EXCLUDE, picked_reason
from omr_desk.market.vocabulary import Market

NORTH, SOUTHWEST = Market("diesel", "north"), Market("diesel", "southwest")
PLACES = ("Hamburg", "Karlsruhe", "Leuna", "Köln")


def decisions(room):
    return [case for case in review.queue(room.view()) if case.subject != "routine"]


@pytest.fixture
def tuesday(room):
    """Monday is signed with diesel at 135.00 in four regions."""
    for place in PLACES:
        room.market("135.00", "135.05", "134.95", location=place)
    room.sign()
    room.set_clock(date(2026, 3, 3))
    for place in PLACES[1:]:
        room.market("135.50", "135.55", "135.45", location=place)
    return room


def test_a_price_on_enough_deals_is_a_case_when_it_is_off_its_expected_price(tuesday):
    room = tuesday
    deals = room.market("139.50", "139.55", "139.45")
    if warned := [deal.id for deal in deals if room.open_codes(deal)]:
        rulings.clear(room.reporter, room.day, warned, "They all say so")
    [case] = decisions(room)
    assert (case.code, case.markets[0], list(case.reports)) == ("off-expected", NORTH, deals)
    assert abs(case.effect - 4) < Decimal("0.3")  # the others rose by 0.50, and this by 4.50
    assert NORTH in room.view().doubted_markets and SOUTHWEST not in room.view().doubted_markets


def judge_north(room, low, high):
    values = {"vdip": Decimal("135.50"), "low": Decimal(low), "high": Decimal(high)}
    markets.judge(room.editor, room.day, NORTH, values, "No trade", "Two calls")


@pytest.mark.parametrize(
    ("low", "high", "told"),
    [
        ("13.50", "136.00", ["Low 13.50 is far from the price of 135.50"]),
        ("135.00", "163.00", ["High 163.00 is far from the price of 135.50"]),
        ("133.00", "138.00", []),
    ],
)
def test_a_slip_in_a_judged_low_or_high_is_a_case(tuesday, low, high, told):
    judge_north(tuesday, low, high)
    assert [case.findings[0].message for case in decisions(tuesday)] == told
    assert tuesday.view().doubted_markets == ({NORTH} if told else set())


def test_accepting_one_odd_low_does_not_cover_the_next(tuesday):
    judge_north(tuesday, "130.00", "136.00")
    cases.accept_case(tuesday.editor, tuesday.view(), *decisions(tuesday), "A distressed seller")
    assert decisions(tuesday) == []
    judge_north(tuesday, "13.00", "136.00")
    assert [case.code for case in decisions(tuesday)] == ["off-expected"]


def test_a_thin_price_where_it_was_expected_is_routine(tuesday):
    room = tuesday
    room.deal(price="135.55", volume="30")
    [routine] = review.queue(room.view())
    [line] = [line for line in review.routine_lines(room.view(), routine) if line.standing.market == NORTH]
    assert (line.standing.price, round(line.standing.expected.price, 1)) == (135.55, 135.5)
    assert [finding.code for finding in line.findings] == ["single-source", "thin"]
    assert room.view().doubted_markets == set()
    cases.accept_case(room.editor, room.view(), routine, "Fine")
    assert room.view().open_items == []


@pytest.mark.both_stores
def test_one_decision_settles_a_deal_and_the_price_that_it_makes(tuesday):
    room = tuesday
    odd = room.deal(price="141.30")
    [case] = decisions(room)
    assert case.suspects == (odd,) and {"price-outlier", "off-expected", "thin"} <= {
        f.code for f in case.findings
    }
    cases.accept_case(room.editor, room.view(), case, "The depot is dry")
    assert decisions(room) == [] and room.price() == "141.30"


def test_a_decision_is_refused_once_the_case_has_changed(tuesday):
    room = tuesday
    odd = room.deal(price="141.30")
    shown, [case] = room.view(), decisions(room)
    reports.edit(room.reporter, odd, price=Decimal("143.70"))
    with pytest.raises(RefusedError, match="changed since"):
        cases.accept_case(room.editor, shown, case, "Fine")


@pytest.mark.both_stores
def test_a_mend_is_applied_only_when_asked_and_keeps_its_history(tuesday):
    room = tuesday
    parties = {"buyer": "Uhu", "seller": "Tanne"}
    typo, other = room.deal("Uhu", "315.50", **parties), room.deal("Tanne", "135.50", **parties)
    signing.submit(room.reporter, room.day)
    [case] = decisions(room)
    assert (case.reports, case.suspects, room.price("deals")) == ((typo, other), (typo,), "2")
    with pytest.raises(RefusedError, match="no longer on offer"):
        cases.apply_mends(room.editor, [case.mends[0]._replace(value=Decimal("135.60"))])
    cases.apply_mends(room.editor, case.mends)
    assert (room.price(), room.price("deals"), room.view().state) == ("135.50", "1", "submitted")
    entered, edited = room.ledger.journal.about(typo.id)
    assert "315.50" in entered.body and edited.reason == "Mended as the desk suggested"
    assert decisions(room) == []


def test_a_reporters_mend_returns_the_day_to_draft(tuesday):
    room = tuesday
    typo = room.deal(price="135.50", volume="30000")
    signing.submit(room.reporter, room.day)
    cases.apply_mends(room.reporter, cases.mends_for(room.view(), [typo]))
    assert (room.price("volume"), room.view().state) == ("30", "draft")


def test_a_step_is_decided_once_for_all_the_days_before_it(room):
    january = {"loading_from": date(2027, 1, 4), "loading_to": date(2027, 1, 5)}
    for day in (14, 15):
        room.set_clock(date(2026, 12, day))
        room.market("120.00", "120.00", "120.00")
        room.deal("Dohle", "134.04", **january)
        if day == 14:
            [step] = decisions(room)
            cases.exclude_step(room.editor, room.view(), step, "January's tax")
            room.sign()
        assert (room.price(), decisions(room)) == ("120.00", [])


def test_late_reports_are_listed_together_and_block_nothing(room):
    room.set_clock(room.day, 17, 30)
    late = tuple(room.deal(source, trade_time=time(17, 1)) for source in ("Alder", "Birke"))
    assert (review.admissible_case(room.view()).reports, decisions(room)) == (late, [])


@pytest.mark.parametrize(
    ("typed", "reason"),
    [
        ("4", "Reported twice"),
        ("1, rang at 15:10", "Not confirmed: rang at 15:10"),
        ("2 sources deny it", "2 sources deny it"),
        ("1,5 € off", "1,5 € off"),
    ],
)
def test_a_usual_reason_is_picked_by_its_number(typed, reason):
    assert picked_reason(typed, TO_EXCLUDE) == reason


def test_a_number_that_is_no_reason_is_refused():
    with pytest.raises(BadInputError, match="no reason 9"):
        picked_reason("9", TO_EXCLUDE)
