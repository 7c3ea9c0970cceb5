"""What clearing, ruling and admitting refuse."""

from datetime import date, time
from decimal import Decimal

import pytest

from omr_desk.desk.actions import corrections, reports, rulings
from omr_desk.desk.views.review import SECONDARY_TESTS
from omr_desk.market.errors import BadInputError, RefusedError
from omr_desk.market.report import Flag

MONDAY, TUESDAY = date(2026, 3, 2), date(2026, 3, 3)
DOUBT = (Flag("unusual"),)


def exclude(room, *deals, shown=None):
    return rulings.rule(room.editor, MONDAY, [deal.id for deal in deals], "exclude", "Odd", shown)


@pytest.mark.parametrize(
    "change",
    [
        lambda room, deal: reports.edit(room.reporter, deal, price=Decimal("135.01")),
        lambda room, deal: room.deal(
            "Uhu", "136.00", buyer="Alder", seller="Uhu"
        ),  # the other side disagrees
    ],
)
def test_a_decision_is_about_what_was_shown(room, change):
    deal = room.deal(buyer="Alder", seller="Uhu", flags=DOUBT)
    shown = room.view()
    assert room.open_codes(deal) == ["unusual"] and shown.warnings
    change(room, deal)
    with pytest.raises(RefusedError, match="changed since it was shown"):
        exclude(room, deal, shown=shown)
    with pytest.raises(RefusedError, match="changed since it was shown"):
        rulings.clear(room.reporter, MONDAY, [deal.id], "Rang", shown)
    assert exclude(room, deal, shown=room.view())


def test_a_void_report_and_one_that_came_after_sign_off_take_no_ruling(room):
    void, *_ = room.market("135.00", "135.10")
    reports.void(room.reporter, [void], "Twice")
    with pytest.raises(RefusedError, match="#1 is void"):
        exclude(room, void)
    with pytest.raises(RefusedError, match="#1 is void"):
        rulings.record_finding(room.editor, MONDAY, void.id, next(iter(SECONDARY_TESTS)), "Nothing")
    room.sign()
    reports.keep_late(room.reporter, room.report("Cedar"))
    corrections.open_correction(room.reporter, MONDAY, "clerical", "A slip")
    with pytest.raises(RefusedError, match="#3 came after sign-off"):
        exclude(room, room.view().numbered(3).report)


def test_only_an_open_warning_that_is_not_with_the_editor_is_cleared(room):
    plain, doubted = room.deal(), room.deal("Birke", flags=DOUBT)
    with pytest.raises(RefusedError, match="#1 has no open warning"):
        rulings.clear(room.reporter, MONDAY, [plain.id], "Rang")
    rulings.clear(room.reporter, MONDAY, [doubted.id], "Rang")
    with pytest.raises(RefusedError, match="#2 has no open warning"):
        rulings.clear(room.reporter, MONDAY, [doubted.id], "Rang again")
    rulings.escalate(room.reporter, MONDAY, [doubted.id], "Unsure")
    with pytest.raises(RefusedError, match="Only an editor's ruling"):
        rulings.clear(room.reporter, MONDAY, [doubted.id], "Rang")


def test_the_same_ruling_is_written_again_only_to_answer_an_escalation(room):
    deal = room.deal()
    exclude(room, deal)
    seen = room.ledger.seen
    exclude(room, deal)
    assert room.ledger.seen == seen
    rulings.escalate(room.reporter, MONDAY, [deal.id], "The source insists")
    exclude(room, deal)
    assert room.open_codes(deal) == []


def test_only_a_late_report_is_admitted_and_only_before_sign_off(room):
    room.set_clock(MONDAY, 17, 45)
    term, late = room.deal(contract="term"), room.deal("Birke", trade_time=time(17, 30))
    with pytest.raises(RefusedError, match="#1 is not late"):
        rulings.admit(room.editor, MONDAY, [term.id], "Wanted")
    room.sign()
    corrections.open_correction(room.reporter, MONDAY, "clerical", "A slip")
    with pytest.raises(RefusedError, match="only before sign-off"):
        rulings.admit(room.editor, MONDAY, [late.id], "Wanted")


def test_a_finding_is_kept_under_one_of_the_secondary_tests(room):
    deal, test = room.deal(), next(iter(SECONDARY_TESTS))
    with pytest.raises(BadInputError, match="is not one of"):
        rulings.record_finding(room.editor, MONDAY, deal.id, "hunch", "Odd")
    rulings.record_finding(room.editor, MONDAY, deal.id, test, "The invoice agrees")
    assert [(name, mark.reason) for name, mark in room.view().record.findings[deal.id]] == [
        (test, "The invoice agrees")
    ]


def test_a_sources_correction_allows_rulings_only_on_its_own_reports_and_on_doubted_ones(room):
    own = room.deal("Alder", buyer="Alder", seller="Birke")
    side = room.deal("Birke", buyer="Alder", seller="Birke")
    second, other = room.deal("Alder", "135.10"), room.deal("Cedar")
    room.sign()
    room.set_clock(TUESDAY)
    corrections.open_correction(room.reporter, MONDAY, "source", "They rang", "Alder")
    with pytest.raises(RefusedError, match="has no bearing on #4"):
        exclude(room, other)
    exclude(room, second)
    reports.edit(room.reporter, own, price=Decimal("135.50"))
    exclude(room, side)
    rulings.rule(room.editor, MONDAY, [side.id], "include", "It stands after all")
    assert list(room.view(MONDAY).content.excluded) == [second.id]
