import sqlite3
from contextlib import closing, contextmanager

import pytest

from omr_desk.desk.upkeep.verify import verify
from omr_desk.desk.views.editions import edition
from omr_desk.publish import write_report
from omr_desk.store.entry import GENESIS, Entry

# Entries 1 to 9 set the desk and its accounts up; 10 to 12 are the three deals.


@pytest.fixture
def signed(request, room):
    room.server = room.ledger.is_shared and request.getfixturevalue("server")
    room.market("135.00", "135.10", "135.20")
    room.sign()
    return room


@contextmanager
def unguarded(room):
    """As someone with write access to the file, or the server's superuser, could have it."""
    if room.ledger.is_shared:
        with room.server.connect(room.server.instead(room.path, "admin")) as db:
            db.execute("SET session_replication_role = replica")
            yield db
        return
    with closing(sqlite3.connect(room.path, isolation_level=None)) as db:
        for (trigger,) in db.execute("SELECT name FROM sqlite_master WHERE type = 'trigger'").fetchall():
            db.execute(f"DROP TRIGGER {trigger}")
        yield db


def tamper(room, script):
    with unguarded(room) as db:
        for statement in script.split(";"):
            db.execute(statement)


def rechain(room):
    with unguarded(room) as db:
        previous = GENESIS
        for row in db.execute("SELECT * FROM journal ORDER BY seq").fetchall():
            entry = Entry(*row)._replace(previous=previous)
            previous = entry.rightful_hash
            db.execute(f"UPDATE journal SET previous = '{entry.previous}' WHERE seq = {entry.seq}")
            for table in ("journal", "signed_days", "journal_head"):
                db.execute(f"UPDATE {table} SET hash = '{previous}' WHERE seq = {entry.seq}")


@pytest.mark.both_stores
def test_an_honest_store_verifies(signed):
    result = verify(signed.path)
    assert (result.faults, result.signatures) == ([], 1)
    assert result.final_hash == signed.view().signature.entry.hash


@pytest.mark.parametrize(
    ("script", "fault"),
    [
        (
            "UPDATE journal SET body = replace(body, '135.10', '135.11') WHERE seq >= 11",
            "entry 11 (report-entered) has been changed",
        ),
        (
            "UPDATE journal SET account = 'editor' WHERE seq = 12",
            "entry 12 (report-entered) has been changed",
        ),
        ("UPDATE journal SET body = 'x' WHERE seq = 2", "entry 2 (account-set) has been changed"),
        ("DELETE FROM journal WHERE seq = 11", "entry 11 has been removed"),
        ("DELETE FROM journal WHERE seq > 11", "entry 12 and any after it have been removed"),
        (
            "UPDATE journal SET seq = -seq WHERE seq IN (10, 12);"
            "UPDATE journal SET seq = 22 + seq WHERE seq < 0",
            "entry 10 (report-entered) has been reordered: it was entry 12",
        ),
        ("UPDATE credentials SET hash = 'x' WHERE seq = 5", "password that journal entry 5 set"),
        (
            "UPDATE figures SET value = '135.11' WHERE table_id = 'daily' AND field = 'vdip'",
            "figures lacks the signed row daily,diesel,north,vdip,135.10",
        ),
        ("UPDATE reports SET volume = '1' WHERE number = 2", "reports lacks the signed row 2"),
        ("DELETE FROM signed_days", "signed_days lacks"),
        (
            "INSERT INTO figures VALUES ('2026-03-02', 2, 'daily', 'e5', 'north', 'vdip', '1', '', 'inland')",
            "version 2, which was never signed",
        ),
    ],
)
def test_names_the_first_thing_that_was_touched(signed, script, fault):
    tamper(signed, script)
    assert fault in verify(signed.path).faults[0]


@pytest.mark.both_stores
def test_names_a_figure_that_its_evidence_does_not_give(signed):
    tamper(
        signed,
        "UPDATE journal SET body = replace(body, '135.20', '135.50') WHERE seq = 12;"
        "UPDATE reports SET price = '135.50' WHERE number = 3",
    )
    rechain(signed)
    assert (
        "daily,diesel,north,vdip was signed as 135.10 deals, but its evidence gives 135.20"
        in verify(signed.path).faults[0]
    )


@pytest.mark.parametrize("suffix", ["xlsx", "pdf", "json"])
def test_a_report_shows_a_chain_that_was_rewritten_whole(signed, tmp_path, suffix):
    report = tmp_path / f"prices.{suffix}"
    write_report(edition(signed.ledger, signed.day, None), report)
    assert verify(signed.path, [report]).faults == []
    tamper(signed, "UPDATE journal SET reason = 'Rewritten' WHERE seq = 10")
    rechain(signed)
    assert verify(signed.path).faults == []
    assert "lacks its signature" in verify(signed.path, [report]).faults[0]


def test_a_csv_is_checked_figure_by_figure(signed, tmp_path):
    report = tmp_path / "prices.csv"
    write_report(edition(signed.ledger, signed.day, None), report)
    assert verify(signed.path, [report]).faults == []
    report.write_text(report.read_text("utf-8").replace("135.10", "135.11", 1), "utf-8")
    assert "not those signed" in verify(signed.path, [report]).faults[0]
