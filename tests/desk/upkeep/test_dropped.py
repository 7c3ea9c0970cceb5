"""What a restore drops. The backup has Monday's deals, unsigned."""

from datetime import date
from decimal import Decimal

import pytest

from omr_desk.desk.access import accounts
from omr_desk.desk.access.session import Desk
from omr_desk.desk.actions import corrections, reports
from omr_desk.desk.actions.setting_up import controls
from omr_desk.desk.state.ledger import Ledger
from omr_desk.desk.upkeep.backups import back_up_signed, restore
from omr_desk.desk.upkeep.verify import verify
from omr_desk.desk.views.journal.journal_text import also_dropped, search_journal
from omr_desk.desk.views.published.editions import edition
from omr_desk.desk.views.published.feed import feed
from omr_desk.market.figure import FigureKey
from omr_desk.publish.export import write_report
from omr_desk.store.entry import StoreError

MONDAY, TUESDAY = date(2026, 3, 2), date(2026, 3, 3)
VDIP = FigureKey("daily", "diesel", "north", "vdip")


@pytest.fixture
def backup(room):
    room.deals = room.market("135.00", "135.10", "135.20")
    room.ledger.database.back_up(path := room.folder / "morning.sqlite")
    return path


def go_back(room, backup, server=None):
    room.ledger.close()
    old, room.path = room.path, server.new_database() if server else room.path
    restored = restore(backup, room.path, room.now, old if server else None)
    room.ledger = Ledger(room.path, now=lambda: room.now)
    for name in ("admin", "reporter", "editor"):
        setattr(room, name, Desk(room.ledger, name))
    return restored


@pytest.mark.both_stores
def test_a_restore_names_what_it_drops_and_the_day_is_signed_again_as_a_new_version(request, room, backup):
    signature = room.sign()
    write_report(edition(room.ledger, MONDAY, None), sent := room.folder / "sent.json")
    accounts.change_account(room.admin, "deputy", ["editor"], active=False)
    accounts.reset_password(room.admin, "reporter", "another password")
    dropped = go_back(room, backup, room.ledger.is_shared and request.getfixturevalue("server")).dropped
    assert [(e.day, its.version, its.hash) for e, its in dropped.signatures] == [
        ("2026-03-02", 1, signature.hash)
    ]
    assert list(also_dropped(dropped.restored)) == [
        "Dropped: the account change “deputy: editor, closed”.",
        "Dropped: the new password of reporter.",
    ]
    [line] = [line for line in search_journal(room.editor) if line.entry.action == "store-restored"]
    assert line.detail.startswith("morning.sqlite. Signatures dropped: 2026-03-02. Dropped: the account")

    reports.edit(room.reporter, room.deals[2], price=Decimal("135.50"))
    room.sign()
    again = edition(room.ledger, MONDAY, None)
    [notice] = again.notices
    assert (again.signed.version, notice.version, notice.cause) == (2, 2, "restored")
    assert [(c.old, c.new) for c in notice.changes if c.key == VDIP] == [
        (Decimal("135.10"), Decimal("135.20"))
    ]
    assert (2, "corrected") in {(r.version, r.status) for r in feed(room.ledger, MONDAY) if r.field == "vdip"}
    room.set_clock(TUESDAY)
    room.sign()
    assert edition(room.ledger, TUESDAY, None).notices == (notice,)
    write_report(again, second := room.folder / "second.json")
    assert verify(room.path, [sent, second]).faults == [
        "sent.json: a restore dropped its signature, version 1 of 2026-03-02."
    ]


@pytest.mark.file_store
def test_a_version_stays_taken_through_further_restores(room, backup):
    room.sign()
    go_back(room, backup)
    room.sign()
    go_back(room, backup)
    go_back(room, backup)
    assert room.sign().event().version == 3
    assert verify(room.path).faults == []


@pytest.mark.file_store
def test_a_dropped_correction_keeps_its_number(room, backup):
    room.sign()
    room.ledger.database.back_up(evening := room.folder / "evening.sqlite")
    for price in ("135.50", "135.80"):
        corrections.open_correction(room.reporter, MONDAY, "clerical", "Misheard")
        reports.edit(room.reporter, room.deals[2], price=Decimal(price))
        signed = room.sign().event()
        assert [its.version for _, its in go_back(room, evening).dropped.signatures][-1] == signed.version
    assert (signed.version, signed.notice.cause) == (3, "clerical")
    assert [(str(c.old), str(c.new)) for c in signed.notice.changes if c.key == VDIP] == [
        ("135.20", "135.30")
    ]


@pytest.mark.file_store
def test_where_the_store_is_gone_its_newest_backup_knows_the_signatures(room, backup):
    room.sign()
    back_up_signed(room.path, room.now)
    room.ledger.close()
    room.path.unlink()
    restored = go_back(room, backup).dropped.restored
    assert (restored.days, restored.complete) == ((MONDAY,), False)


@pytest.mark.file_store
def test_a_restore_cannot_switch_strict_controls_off(room, backup):
    controls.set_controls(room.editor, True, "Audit")
    for _ in range(2):
        go_back(room, backup)
        assert room.ledger.register.controls.strict


@pytest.mark.shared_store
def test_a_shared_store_is_restored_only_into_an_empty_database(room, backup):
    with pytest.raises(StoreError):
        restore(backup, room.path, room.now)
    assert verify(room.path).entries == room.ledger.seen


@pytest.mark.file_store
def test_a_day_that_is_signed_again_still_restates_the_averages_of_later_days(room, backup):
    room.sign()
    go_back(room, backup)
    room.set_clock(TUESDAY)
    room.market("137.10", "137.10", "137.10")
    room.sign()
    notice = room.sign(MONDAY).event().notice
    average = VDIP._replace(table="average-mtd")
    assert [(str(c.old), str(c.new)) for c in notice.restated if c.key == average] == [("137.10", "136.10")]
