"""A desk that loses its server, without the window."""

import os
import sqlite3
import time
from contextlib import closing
from datetime import timedelta
from threading import Event

import pytest

from omr_desk.desk.access import accounts
from omr_desk.desk.access.session import Desk
from omr_desk.desk.actions import corrections, outbox, reports, signing
from omr_desk.desk.state.ledger import Ledger
from omr_desk.desk.upkeep.sync import Link
from omr_desk.desk.upkeep.verify import verify
from omr_desk.market.errors import RefusedError
from omr_desk.market.vocabulary import Market
from omr_desk.store import events as e
from omr_desk.store.entry import OutOfReachError, StoreError, UnansweredError
from omr_desk.store.opening import copy_store, open_store

pytestmark = pytest.mark.shared_store


@pytest.fixture
def far(room, server, network):
    """The reporter at a computer behind the failing network."""
    with Ledger(server.instead(room.path, port=network.port), now=lambda: room.now) as ledger:
        yield Desk(ledger, "reporter")


def cut_off(desk, report, network, when="before"):
    desk.day(report.trade_date)
    network.cuts_commit = when
    with pytest.raises(UnansweredError) as failure:
        reports.enter(desk, report)
    return outbox.keep(desk, [report], failure.value)[0]


def entered(room):
    return [entry.event() for entry in room.ledger.journal.of_action(e.ReportEntered)]


def poll_until(link, done):
    deadline = time.monotonic() + 30
    while not done():
        assert time.monotonic() < deadline
        time.sleep(0.02)
        link.poll()


@pytest.mark.parametrize(("when", "delayed"), [("before", True), ("after", False)])
def test_a_commit_without_an_answer_is_stored_exactly_once(room, far, network, when, delayed):
    kept = cut_off(far, room.report(), network, when)
    unsent = outbox.outbox_file().read_bytes()
    assert outbox.send(far.ledger) == (1, 0)
    outbox.outbox_file().write_bytes(unsent)  # as if the program had died before it struck the row off
    outbox.send(far.ledger)
    assert [(event.report.id, event.delayed) for event in entered(room)] == [(kept.id, delayed)]
    assert outbox.waiting(far.ledger) == []


def test_a_row_keeps_its_receipt_time_its_author_and_its_desk(room, far, network):
    room.set_clock(room.day, 16, 58)
    keyed_at, kept = room.now, cut_off(far, room.report(), network)
    assert os.name == "nt" or outbox.outbox_file().stat().st_mode & 0o777 == 0o600
    [upstream] = outbox.keep(
        Desk(far.ledger.at("upstream"), "deputy"), [room.report("Birke")], OutOfReachError()
    )
    room.set_clock(room.day, 17, 20)
    accounts.change_account(room.admin, "deputy", ["editor"], active=False)
    outbox.send(room.ledger)  # another program on that computer
    held = room.view().held(kept.id)
    assert (held.report.reported_at, held.entered.account, held.entered.at) == (
        keyed_at,
        "reporter",
        room.now,
    )
    assert room.price() == "135.00"
    assert "back-entered" in [item.code for item in room.view().open_items]
    assert list(room.view().content.held) == [kept.id]
    assert room.ledger.at("upstream").record(room.day).content.held[upstream.id].entered.account == "deputy"


def test_sign_off_waits_for_this_computers_rows_and_a_row_reopens_a_submitted_day(room, far, network):
    room.deal()
    signing.submit(room.reporter, room.day)
    cut_off(far, room.report("Birke", "135.20"), network)
    with pytest.raises(RefusedError, match="not sent yet"):
        room.sign()
    outbox.send(far.ledger)
    room.ledger.catch_up()
    assert (room.view().state, room.price()) == ("draft", "135.10")


@pytest.mark.parametrize("correcting", [False, True])
def test_a_row_for_a_day_signed_meanwhile_is_kept_as_late(room, far, network, correcting):
    room.deal()
    kept = cut_off(far, room.report("Birke", "140.00"), network)
    aside = outbox.outbox_file().rename(outbox.outbox_file().with_name("at the other computer"))
    room.sign()
    if correcting:
        corrections.open_correction(room.editor, room.day, "clerical", "Another look")
    aside.rename(outbox.outbox_file())
    assert outbox.send(far.ledger) == (1, 1)
    room.ledger.catch_up()
    assert (room.view().held(kept.id).after_sign_off, room.price()) == (True, "135.00")
    assert verify(room.path).faults == []


def test_a_row_keyed_into_a_correction_joins_it(room, far, network):
    room.deal()
    room.sign()
    corrections.open_correction(room.editor, room.day, "clerical", "One was never keyed")
    cut_off(far, room.report("Birke", "135.20"), network)
    assert outbox.send(far.ledger) == (1, 0)
    assert far.day(room.day).price(Market("diesel", "north"), "vdip").text == "135.10"


def test_rows_never_go_to_another_store(room, far, network, server):
    cut_off(far, room.report(), network)
    with Ledger(server.new_store(), now=lambda: room.now) as stranger:
        accounts.set_up(stranger, "admin", room.PASSWORD)
        assert outbox.send(stranger) == (0, 0)
    copy_store(room.ledger.database, moved := server.new_database())
    with Ledger(moved) as same:
        assert outbox.send(same) == (1, 0)


def test_a_damaged_outbox_is_named_and_left_alone(room, far, network):
    cut_off(far, room.report(), network)
    outbox.outbox_file().write_bytes(damage := b"not a database" * 100)
    with pytest.raises(StoreError, match=r"unsent\.sqlite"):
        outbox.keep(far, [room.report()], OutOfReachError())
    with closing(Link(far.ledger, lambda: None)) as link:
        room.deal()
        poll_until(link, lambda: far.day(room.day).content.held)
        assert "unsent.sqlite" in link.notice
    assert outbox.outbox_file().read_bytes() == damage


def test_the_server_wakes_a_desk_when_another_writes(room, far):
    woken = Event()
    with closing(Link(far.ledger, woken.set)) as link:
        assert woken.wait(30) and not link.poll()
        woken.clear()
        deal = room.deal()
        assert woken.wait(30) and link.poll()
    assert far.day(room.day).held(deal.id).report == deal


def test_a_silent_network_leaves_the_day_readable_and_the_row_safe(room, far, network):
    room.deal()
    room.sign()
    room.set_clock(room.day + timedelta(1))
    room.deal(price="136.00")
    with closing(Link(far.ledger, lambda: None)) as link:
        poll_until(link, lambda: far.day(room.day).content.held)
        shown = far.day(room.day).figures, far.day(room.day).open_items
        with pytest.raises(OutOfReachError) as failure, far.ledger.transaction():
            reports.enter(far, report := room.report("Birke", "136.20"))
            network.is_silent = True
        link.keep(far, [report], failure.value)
        poll_until(link, lambda: not link.is_up)
        assert "No connection" in link.notice and "not sent yet: 1" in link.notice
        assert (far.day(room.day).figures, far.day(room.day).open_items) == shown
        with pytest.raises(OutOfReachError):
            far.day(room.day + timedelta(1))
        network.is_silent = False
        poll_until(link, lambda: not link.notice)
    assert [event.report.source for event in entered(room)] == ["Alder", "Alder", "Birke"]


def test_a_window_does_not_wait_for_a_desk_that_holds_the_store(room, far, monkeypatch):
    monkeypatch.setattr("omr_desk.store.postgres.shared.WINDOW_LOCK_SECONDS", 0.05)
    with closing(Link(far.ledger, lambda: None)) as link:
        with room.ledger.transaction():
            room.deal()
            with pytest.raises(OutOfReachError, match="Another desk is holding") as failure:
                reports.enter(far, report := room.report("Birke"))
            keyed_at, room.now = room.now, room.now + timedelta(seconds=2)
            assert link.keep(far, [report], failure.value)[0].reported_at == keyed_at
            link.poll()
            assert link.notice == "Rows not sent yet: 1."
        poll_until(link, lambda: not link.notice)
    assert [(r.number, r.source) for r in far.day(room.day).evidence.reports] == [(1, "Alder"), (2, "Birke")]


def test_a_desk_notices_that_its_store_was_put_back_to_a_backup(room, far, server, tmp_path):
    room.deal()
    room.ledger.database.back_up(backup := tmp_path / "backup.sqlite")
    reports.enter(far, room.report("Birke"))
    server.drop(room.path)
    server.administer(f"CREATE DATABASE {room.path.url.rpartition('/')[2]} OWNER owner TEMPLATE blank")
    with closing(open_store(backup)) as file:
        copy_store(file, server.instead(room.path, "owner"))
    room.market("135.00", "135.10")
    assert far.ledger.catch_up()
    assert [(r.number, r.source) for r in far.day(room.day).evidence.reports] == [
        (1, "Alder"),
        (2, "Alder"),
        (3, "Birke"),
    ]


def test_a_row_that_is_on_disk_is_not_refused_for_a_damaged_one_before_it(room, far):
    outbox.keep(far, [room.report()], OutOfReachError())
    with closing(sqlite3.connect(outbox.outbox_file())) as file, file:
        file.execute("UPDATE unsent SET body = x'00'")
    with closing(Link(far.ledger, lambda: None)) as link:
        kept = link.keep(far, [room.report("Birke")], OutOfReachError())
        assert link.unsent(far.ledger.desk_id, room.day) == kept
        link.poll()
        assert "unsent.sqlite" in link.notice
    assert outbox.count_waiting() == 2


def test_a_row_that_cannot_be_kept_is_still_said_to_be_in_doubt(room, far, network):
    outbox.outbox_file().parent.write_bytes(b"in the way")
    with pytest.raises(StoreError, match=r"look whether it is there.*unsent\.sqlite"):
        cut_off(far, room.report(), network, "after")
    assert len(entered(room)) == 1
