import errno
import os
import shutil
import sqlite3
from contextlib import closing
from datetime import UTC, datetime, timedelta
from pathlib import Path

import pytest

from omr_desk.desk.state.ledger import Ledger
from omr_desk.desk.upkeep.backups import back_up_signed, restore
from omr_desk.desk.upkeep.verify import verify
from omr_desk.market.errors import DeskError, RefusedError
from omr_desk.store.sqlite import backups

pytestmark = pytest.mark.file_store


def back_up(room):
    room.now += timedelta(minutes=1)
    return back_up_signed(room.path, room.now)


def kept(room, pattern="*.sqlite"):
    return sorted(backups.folder_of(room.path).glob(pattern))


def restored(backup, folder):
    return restore(backup, folder / "elsewhere" / backup.name, datetime.now(UTC)).verified


def tamper(path):
    with closing(sqlite3.connect(path)) as db:
        db.executescript("DROP TRIGGER journal_no_update; UPDATE journal SET account = 'x' WHERE seq = 2")


def spoil_a_page(path):
    with closing(sqlite3.connect(path)) as db:
        [(page,)] = db.execute("SELECT rootpage FROM sqlite_master WHERE name = 'figures'")
        [(size,)] = db.execute("PRAGMA page_size")
    with path.open("r+b") as file:
        file.seek((page - 1) * size)
        file.write(b"\xff" * size)


def cut_short(path):
    os.truncate(path, path.stat().st_size // 2)


def overwrite(path):
    path.write_text("Ring Alder at ten. " * 100, "utf-8")


def empty(path):
    path.write_bytes(b"")


def test_the_newest_seven_are_kept_and_one_from_before_a_migration_stays(room, tmp_path):
    backups.before_migration(room.path, 1)
    heads = []
    for _ in range(9):
        room.deal()
        heads.append(room.ledger.journal.head()[1])
        assert back_up(room) == ""
    assert [restored(path, tmp_path).final_hash for path in kept(room, "signed-*")] == heads[2:]
    assert len(kept(room)) == 8 and len(kept(room, "format-1-*")) == 1


def test_a_clock_that_was_set_back_does_not_cost_the_newest_backup(room):
    for _ in range(7):
        back_up(room)
    room.deal()
    room.now -= timedelta(days=400)
    assert back_up(room) == ""
    assert len(kept(room)) == 7 and verify(kept(room)[0]).entries == room.ledger.seen


def test_only_the_newest_is_a_whole_store_and_each_restores_its_own_days(room, tmp_path):
    for day in range(3):
        room.set_clock(room.MONDAY + timedelta(days=day))
        room.deal()
        room.sign()
        back_up(room)
    *points, whole = kept(room)
    assert [restored(path, tmp_path).signatures for path in (*points, whole)] == [1, 2, 3]
    assert sum(path.stat().st_size for path in points) < whole.stat().st_size / 10
    (stick := tmp_path / "stick").mkdir()
    with pytest.raises(RefusedError, match="same folder"):
        restored(Path(shutil.copy(points[0], stick)), stick)
    assert verify(Path(shutil.copy(whole, stick))).signatures == 3


def test_a_backup_is_made_while_another_program_reads_the_last_one(room, tmp_path):
    back_up(room)
    room.deal()
    room.sign()
    with kept(room)[0].open("rb"):  # on Windows it cannot be renamed meanwhile
        assert back_up(room) == ""
    assert [restored(path, tmp_path).signatures for path in kept(room)] == [0, 1]


def test_a_change_to_old_rows_does_not_reach_the_backup(room):
    back_up(room)
    tamper(room.path)
    room.deal()
    assert back_up(room) == ""
    verified = verify(kept(room)[-1])
    assert (verified.entries, verified.faults) == (room.ledger.seen, [])


@pytest.mark.parametrize("harm", [spoil_a_page, cut_short, overwrite])
def test_a_damaged_backup_is_not_built_on(room, harm):
    back_up(room)
    harm(kept(room)[0])
    room.deal()
    assert back_up(room) == "" and verify(kept(room)[-1]).entries == room.ledger.seen


def test_a_backup_of_what_the_store_has_lost_is_kept_for_good(room, tmp_path):
    room.ledger.database.back_up(earlier := tmp_path / "earlier.sqlite")
    room.deal()
    back_up(room)
    room.ledger.close()
    restore(earlier, room.path, room.now)
    assert ["kept for good" in back_up(room) for _ in range(8)] == [False] * 6 + [True, False]
    assert [verify(path).entries for path in kept(room, "kept-*")] == [room.ledger.seen]


def test_a_damaged_store_displaces_no_backup(room):
    for _ in range(7):
        back_up(room)
    before = kept(room)
    room.ledger.close()
    spoil_a_page(room.path)
    assert "is damaged" in back_up(room)
    assert kept(room) == before


def test_the_wal_is_folded_in_although_sqlite_no_longer_does_it(room, monkeypatch):
    def in_the_file_alone():
        return verify(Path(shutil.copy(room.path, room.path.with_name(f"{room.ledger.seen}.sqlite")))).entries

    monkeypatch.setattr("omr_desk.store.sqlite.database._LONGEST_WAL", 1)
    room.deal()
    assert in_the_file_alone() == room.ledger.seen


def test_a_failed_backup_says_so_and_the_signature_stands(room):
    backups.folder_of(room.path).write_text("in the way", "utf-8")
    room.sign()
    assert back_up(room).startswith("The signature stands, but no backup was made.")
    assert verify(room.path).signatures == 1


def test_a_partial_copy_is_cleared_away_once_nobody_can_be_writing_it(room):
    back_up(room)
    for name in (".old.partial", ".new.partial"):
        (backups.folder_of(room.path) / name).touch()
    os.utime(backups.folder_of(room.path) / ".old.partial", (0, 0))
    back_up(room)
    assert [path.name for path in kept(room, ".*.partial")] == [".new.partial"]


@pytest.fixture
def backup(room):
    """Of a signed day. The store has gone on by one deal, and is still open."""
    room.deal()
    room.sign()
    back_up(room)
    room.set_clock(room.MONDAY + timedelta(days=1))
    room.deal()
    return kept(room)[0]


@pytest.mark.skipif(os.name == "nt", reason="Windows keeps a user's data folder private by other means")
def test_every_file_is_private(room, backup):
    modes = {path.name: path.stat().st_mode & 0o777 for path in room.path.parent.rglob("*")}
    assert modes.pop("desk.sqlite.backups") == 0o700
    assert modes == dict.fromkeys(
        ["desk.sqlite", "desk.sqlite-wal", "desk.sqlite-shm", ".lock", backup.name], 0o600
    )
    room.ledger.close()
    backup.chmod(0o644)
    restore(backup, room.path, room.now)
    assert room.path.stat().st_mode & 0o777 == 0o600


def test_restore_keeps_the_store_that_it_replaces_and_leaves_the_backup_alone(room, backup):
    entries, before = room.ledger.seen, backup.read_bytes()
    room.ledger.close()
    first, second = (restore(backup, room.path, room.now) for _ in range(2))
    assert verify(room.path)[:2] == verify(second.replaced)[:2] == (entries, 1)  # the last is the restore
    assert verify(first.replaced).entries == entries
    assert backup.read_bytes() == before


@pytest.mark.parametrize("harm", [None, cut_short, overwrite, empty, Path.unlink])
def test_the_wal_of_a_crashed_store_never_reaches_the_restored_one(room, backup, tmp_path, harm):
    crashed = tmp_path / "crashed" / "desk.sqlite"
    crashed.parent.mkdir()
    for part in ("", "-wal"):
        shutil.copy(f"{room.path}{part}", f"{crashed}{part}")
    if harm:
        harm(crashed)
    replaced = restore(backup, crashed, room.now).replaced
    with Ledger(crashed) as ledger:
        assert [entry.action for entry in ledger.journal.after(room.ledger.seen - 1)] == ["store-restored"]
    if harm in (empty, Path.unlink):
        assert Path(f"{replaced}-wal").stat().st_size
    elif harm is None:
        assert verify(replaced).entries == room.ledger.seen


@pytest.mark.parametrize("harm", [spoil_a_page, cut_short, overwrite])
def test_a_damaged_store_is_kept_as_it_was(room, backup, harm):
    room.ledger.close()
    harm(room.path)
    damaged = room.path.read_bytes()
    assert restore(backup, room.path, room.now).replaced.read_bytes() == damaged
    assert verify(room.path).signatures == 1


@pytest.mark.parametrize("harm", [tamper, spoil_a_page, cut_short, overwrite, empty, Path.unlink])
def test_a_bad_backup_changes_nothing(room, backup, harm):
    room.ledger.close()
    harm(backup)
    before = room.path.read_bytes(), sorted(room.path.parent.iterdir())
    with pytest.raises(RefusedError, match=r"not restored|no backup") as refusal:
        restore(backup, room.path, room.now)
    assert ".restoring" not in str(refusal.value)
    assert (room.path.read_bytes(), sorted(room.path.parent.iterdir())) == before


def test_a_store_in_use_is_not_replaced_nor_is_a_backup_by_itself(room, backup):
    with pytest.raises(RefusedError, match="in use"):
        restore(backup, room.path, room.now)
    assert room.deal().number == 2
    with pytest.raises(RefusedError, match="cannot be replaced"):
        restore(backup, backup, room.now)


def test_a_restore_that_fails_at_the_last_step_puts_the_store_back(room, backup, monkeypatch):
    entries, rename = room.ledger.seen, Path.rename
    room.ledger.close()

    def refuse(path, target):
        if ".restoring" in str(path):
            raise PermissionError(13, "Access is denied")
        return rename(path, target)

    monkeypatch.setattr(Path, "rename", refuse)
    with pytest.raises(DeskError, match="Access is denied"):
        restore(backup, room.path, room.now)
    with Ledger(room.path) as ledger:
        assert ledger.seen == entries


def test_a_restore_stands_though_its_staging_folder_is_held_open(room, backup, monkeypatch):
    entries = room.ledger.seen
    room.ledger.close()

    def refuse(path, **_):
        raise OSError(errno.EBUSY, "In use by another process", path)

    monkeypatch.setattr(os, "rmdir", refuse)
    assert verify(restore(backup, room.path, room.now).replaced).entries == entries
    with Ledger(room.path) as ledger:
        assert next(ledger.journal.newest_first()).action == "store-restored"
