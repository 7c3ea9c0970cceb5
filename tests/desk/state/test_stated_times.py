"""A report's times against the clock, which stands at noon."""

from datetime import time

import pytest

from omr_desk.desk.actions import reports, rulings, signing
from omr_desk.desk.actions.setting_up import controls
from omr_desk.market.clock import at
from omr_desk.market.errors import RefusedError


def doubts(room):
    items = room.view().open_items
    return [(item.level, item.code) for item in items if item.code in ("ahead-of-clock", "back-entered")]


@pytest.mark.parametrize(
    ("traded", "received", "code"),
    [
        (time(12, 5), None, None),
        (time(12, 6), None, "ahead-of-clock"),
        (time(10), time(12, 6), "ahead-of-clock"),
        (time(10), time(11), None),
        (time(10), time(10, 59), "back-entered"),
        (time(17, 30), None, None),  # it does not count anyway
    ],
)
def test_a_time_after_the_clock_or_long_before_it_is_a_market_warning(room, traded, received, code):
    room.deal(trade_time=traded, reported_at=received and at(room.day, received))
    room.set_clock(room.day, 18)
    assert doubts(room) == ([("market", code)] if code else [])


def test_an_edit_answers_for_the_times_that_it_gives(room):
    deal = reports.edit(room.reporter, room.deal(trade_time=time(15)), trade_time=time(10))
    room.set_clock(room.day, 16)
    deal = reports.edit(room.reporter, deal, note="Rang again")
    assert doubts(room) == []
    reports.edit(room.reporter, deal, reported_at=at(room.day, time(10, 5)))
    assert doubts(room) == [("market", "back-entered")]
    reports.undo(room.reporter)
    reports.edit(room.reporter, deal, trade_time=time(15))
    assert doubts(room) == [("market", "ahead-of-clock")]


@pytest.mark.both_stores
def test_under_strict_controls_accepting_all_does_not_settle_a_deal_ahead_of_the_clock(room):
    controls.set_controls(room.editor, True, "Audit")
    deal = room.deal(trade_time=time(15))
    signing.submit(room.reporter, room.day)

    def sign():
        signing.sign_off(room.editor, room.day, room.PASSWORD, room.view().fingerprint, accepting_all="Fine")

    with pytest.raises(RefusedError, match=r"#1 .*Timed 02 Mar 15:00, but already stored at 02 Mar 12:00"):
        sign()
    assert [case.code for case in room.view().cases if case.subject == "reports"] == ["ahead-of-clock"]
    rulings.clear(room.reporter, room.day, [deal.id], "The source's clock is on Dubai time")
    sign()
