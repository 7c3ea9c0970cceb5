from datetime import date, time
from decimal import Decimal

import pytest

from omr_desk.desk.access import accounts
from omr_desk.desk.actions import reports, rulings
from omr_desk.desk.state.ledger import Ledger
from omr_desk.desk.views.journal.journal_text import report_history, search_journal
from omr_desk.market.clock import at
from omr_desk.market.errors import BadInputError, RefusedError
from omr_desk.market.report import FieldError, Flag
from omr_desk.store.entry import OutOfReachError


def test_a_report_is_on_disk_when_enter_returns(room):
    room.deal(price="135.125", note="=1+1; DROP TABLE journal")
    with Ledger(room.path) as other:
        [report] = other.record(room.day).content.reports
    assert (report.number, report.price, report.note) == (1, Decimal("135.125"), "=1+1; DROP TABLE journal")


def test_receipt_is_the_clock_on_the_trade_day_and_only_claimed_afterwards(room):
    assert room.deal().reported_at == at(room.MONDAY, time(12))
    room.set_clock(date(2026, 3, 3))
    claimed = room.deal("Birke", trade_date=room.MONDAY)
    assert claimed.reported_at == at(room.MONDAY, time(10))
    [warning] = [item for item in room.view(room.MONDAY).open_items if item.code == "back-entered"]
    assert warning.others == (claimed.id,)


def test_a_deal_keyed_after_six_is_late_until_an_editor_admits_it(room):
    room.set_clock(room.MONDAY, 18, 1)
    late = room.deal()
    assert room.price() is None
    rulings.admit(room.editor, room.day, [late.id], "The line was down")
    assert room.price() == "135.00"


def test_one_bad_row_stores_none_of_its_batch(room):
    with pytest.raises(FieldError, match="volume"):
        reports.save(room.reporter, [room.report(), room.report(volume=None)])
    assert room.view().evidence.reports == ()
    assert room.reporter.undo_steps == []
    assert room.deal().number == 1


def test_undo_and_redo_walk_through_entry_edit_and_void(room):
    edited = reports.edit(room.reporter, room.deal(), price=Decimal(136))
    reports.void(room.reporter, [edited], "Wrong desk")
    seen = []
    for step in [reports.undo] * 3 + [reports.redo] * 3:
        step(room.reporter)
        seen.append(room.price())
    assert seen == ["136.00", "135.00", None, "135.00", "136.00", None]
    assert len(report_history(room.reporter, edited.id)) == 9  # nothing was deleted


def test_two_windows_cannot_overwrite_each_other(room):
    report = room.deal()
    with Ledger(room.path) as ledger:
        reports.edit(accounts.log_in(ledger, "editor", room.PASSWORD), report, price=Decimal(136))
    with pytest.raises(RefusedError, match=r"now reads 100 m³ at 136\.00"):
        reports.edit(room.reporter, report, volume=Decimal(50))
    with pytest.raises(RefusedError):
        reports.undo(room.reporter)
    assert room.price() == "136.00"


def test_editing_reopens_a_cleared_warning(room):
    report = room.deal(flags=(Flag("unusual"),))
    with pytest.raises(BadInputError, match="note"):
        rulings.clear(room.reporter, room.day, [report.id], " ")
    rulings.clear(room.reporter, room.day, [report.id], "Rang back")
    assert room.open_codes(report) == []
    reports.edit(room.reporter, report, volume=Decimal(90))
    assert room.open_codes(report) == ["unusual"]


def test_an_edit_cannot_slip_an_excluded_deal_past_the_editor(room):
    report = room.deal()
    rulings.rule(room.editor, room.day, [report.id], "exclude", "Not credible")
    report = reports.edit(room.reporter, report, note="Credible")
    assert room.open_codes(report) == ["escalated"]
    for way_out in (
        lambda: rulings.clear(room.reporter, room.day, [report.id], "Fine"),
        lambda: reports.void(room.reporter, [report], "Gone"),
    ):
        with pytest.raises(RefusedError, match="editor"):
            way_out()


def test_a_ruling_covers_only_the_warnings_that_the_editor_saw(room):
    first = room.deal(price="140.00", flags=(Flag("unusual"),))
    rulings.rule(room.editor, room.day, [first.id], "include", "Known buyer")
    assert room.open_codes(first) == []
    for source in ("Birke", "Cedar", "Dohle"):
        room.deal(source, "130.00")
    assert room.open_codes(first) == ["outside-range", "price-outlier"]


def test_including_an_excluded_deal_settles_the_warnings_that_come_back(room):
    *_, outlier = room.market("130.00", "130.00", "130.00", "140.00")
    rulings.rule(room.editor, room.day, [outlier.id], "exclude", "Too high")
    assert room.price() == "130.00"
    rulings.rule(room.editor, room.day, [outlier.id], "include", "Invoice seen")
    assert (room.price(), room.open_codes(outlier)) == ("132.50", [])


def test_only_an_editor_settles_a_wash_trade(room):
    there = room.deal("Alder", seller="Alder", buyer="Birke")
    room.deal("Birke", seller="Birke", buyer="Alder")
    assert room.open_codes(there) == ["wash-trade"]
    with pytest.raises(RefusedError, match="editor"):
        rulings.clear(room.reporter, room.day, [there.id], "Fine")


def test_the_journal_tells_an_edit_in_words_and_can_be_searched(room):
    reports.edit(room.reporter, room.deal(), price=Decimal("136.50"), note="100% sure")
    [line] = search_journal(room.editor, "EDITED 100%")
    assert line.detail == "#1 price 135.00 → 136.50; note empty → 100% sure"


def test_an_excluded_deal_does_not_come_back_unseen_from_its_other_side(room):
    parties = {"seller": "Alder", "buyer": "Birke"}
    rulings.rule(room.editor, room.day, [room.deal("Alder", **parties).id], "exclude", "Not credible")
    again = room.deal("Birke", **parties)
    assert room.open_codes(again) == ["excluded-again"]
    with pytest.raises(RefusedError, match="editor"):
        rulings.clear(room.reporter, room.day, [again.id], "Fine")


def test_excluding_a_duplicate_casts_no_doubt_on_the_original(room):
    original, twice, other_side = (
        room.deal(name, seller="Alder", buyer="Birke") for name in ("Alder", "Alder", "Birke")
    )
    rulings.rule(room.editor, room.day, [twice.id], "exclude", "Keyed twice")
    assert room.open_codes(original) == room.open_codes(other_side) == []


def test_undoing_a_slip_brings_the_ruling_back(room):
    report = room.deal()
    rulings.rule(room.editor, room.day, [report.id], "exclude", "Not credible")
    reports.edit(room.reporter, report, note="x")
    reports.undo(room.reporter)
    assert (room.price(), room.open_codes(report)) == (None, [])


@pytest.mark.both_stores
def test_a_ledger_takes_over_what_a_worker_has_calculated(room):
    first = room.deal("Alder", "135.00")
    with room.reporter.elsewhere() as worker:
        reports.enter(worker, room.report("Birke", "137.00"))
        calculated = worker.day(room.day).assessment
    room.ledger.take_from(worker.ledger)
    assert room.view().assessment is calculated
    reports.edit(room.reporter, first, price=Decimal(136))
    room.ledger.take_from(worker.ledger)  # now it is behind, and must undo nothing
    assert [report.price for report in room.view().evidence.reports] == [136, 137]


def test_a_connection_lost_while_taking_over_leaves_all_desks_at_one_entry(room, monkeypatch):
    def lost(*_):
        raise OutOfReachError

    room.deal("Alder")
    other = room.ledger.at("upstream")
    with room.reporter.elsewhere() as worker:
        reports.enter(worker, room.report("Birke"))
    with monkeypatch.context() as patch, pytest.raises(OutOfReachError):
        patch.setattr(other.journal, "last_actions", lost)
        room.ledger.take_from(worker.ledger)
    assert other.seen == room.ledger.seen
    other.catch_up()
    assert [report.source for report in room.view().evidence.reports] == ["Alder", "Birke"]


@pytest.mark.parametrize("step", ["include", "exclude", "escalate"])
def test_only_an_editor_voids_a_deal_that_is_with_an_editor(room, step):
    deal = room.deal()
    if step == "escalate":
        rulings.escalate(room.reporter, room.day, [deal.id], "Odd")
    else:
        rulings.rule(room.editor, room.day, [deal.id], step, "Rang the source")
    with pytest.raises(RefusedError, match="with the editor"):
        reports.void(room.reporter, [deal], "Twice")
    reports.void(room.editor, [deal], "Twice")
    assert room.view().evidence.reports == ()
