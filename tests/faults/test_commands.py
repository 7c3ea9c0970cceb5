"""A store or a disk fails under a command: it says what to do, and changes nothing."""

import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from omr_desk.desk.upkeep.verify import verify
from omr_desk.store.sqlite import backups

FORMAT_1 = Path(__file__).parents[1] / "store" / "formats" / "1.sql"
IMPORT = "--user reporter import deals.csv"


@pytest.fixture
def entries(room, deals):
    """Of the store, which is closed."""
    deals("deals.csv", *(f"Firm{n} 135.00" for n in range(20)))
    room.ledger.close()
    return room.ledger.seen


@pytest.mark.parametrize(
    ("fault", "advice"),
    [
        ("full", "full disk. Free some space"),
        ("refusing_writes", "Check the disk and its free space"),
        ("locked", "locked by another program. Close that program"),
        ("read_only", "read-only. Give your user the right to write"),
        ("read_only_folder", "its folder"),
        ("damaged", "omr-desk restore"),
        ("cut_short", "omr-desk restore"),
        ("no_store", "not an OMR Desk store. Choose another file"),
        ("newer", "Update OMR Desk"),
    ],
)
def test_the_message_says_what_to_do_and_doing_it_helps(run, store, entries, faults, fault, advice):
    with getattr(faults, fault)():
        result = run(IMPORT, 1)
    assert advice in result.stderr and "desk.sqlite" in result.stderr and not result.stdout
    assert verify(store).entries == entries
    assert "reports: 20" in run(IMPORT).stdout


@pytest.mark.parametrize("fault", ["damaged", "cut_short", "no_store", "newer"])
def test_no_command_touches_a_file_that_it_cannot_use(run, entries, faults, tmp_path, fault):
    before = set(tmp_path.iterdir())
    with getattr(faults, fault)():
        for command in ("verify", "backup -o copy.sqlite", "--user admin init", "tables --date 2026-03-02"):
            assert "desk.sqlite" in run(command, 1).stderr
    assert set(tmp_path.iterdir()) == before


def test_a_newer_store_is_untouched_even_with_work_left_in_its_wal(run, room, tmp_path):
    room.ledger.database.query("PRAGMA user_version = 99")
    parts = [Path(shutil.copy(f"{room.path}{part}", tmp_path / f"crashed{part}")) for part in ("", "-wal")]
    before = [part.read_bytes() for part in parts]
    assert "Update OMR Desk" in run("--store crashed verify", 1).stderr
    assert [part.exists() and part.read_bytes() for part in parts] == before


@pytest.mark.parametrize(
    "command",
    [
        *(f"export --date 2026-03-02 -o out.{suffix}" for suffix in ("xlsx", "pdf", "csv", "json")),
        "--user editor audit --date 2026-03-02 -o out.xlsx",
    ],
)
def test_an_export_that_runs_out_of_disk_leaves_the_old_file(run, room, faults, tmp_path, command):
    room.deal()
    room.sign()
    (old := tmp_path / command.split()[-1]).write_text("old", "utf-8")
    before = set(tmp_path.iterdir())
    with faults.refusing_writes():
        assert old.name in run(command, 1).stderr
    assert old.read_text("utf-8") == "old" and set(tmp_path.iterdir()) == before


def test_a_backup_that_runs_out_of_disk_leaves_nothing(run, room, faults, tmp_path):
    before = set(tmp_path.iterdir())
    with faults.refusing_writes(50_000):
        assert "free space" in run("backup -o copy.sqlite", 1).stderr
    assert set(tmp_path.iterdir()) == before


def test_no_migration_without_a_backup_and_that_backup_can_be_restored(run, store):
    with closing(sqlite3.connect(store)) as db:
        db.executescript(FORMAT_1.read_text("utf-8"))
    (folder := backups.folder_of(store)).write_text("in the way")
    assert "needs a backup" in run("verify", 1).stderr
    folder.unlink()
    verified = run("verify").stdout
    [backup] = folder.iterdir()
    assert verified in run(f"restore {folder.name}/{backup.name}").stdout
    with closing(sqlite3.connect(backup)) as db:
        assert db.execute("PRAGMA user_version").fetchone() == (1,)


def test_from_a_signature_through_damage_back_to_work(run, store, entries):
    run(IMPORT)
    run("--user reporter submit --date 2026-03-02")
    signature = run("--user editor sign-off --date 2026-03-02 --accept-all Quiet").stdout.split()[-1]
    [backup] = backups.folder_of(store).glob("*.sqlite")
    store.write_bytes(damaged := store.read_bytes()[:20_000])
    assert "omr-desk restore" in run("verify", 1).stderr
    told = run(f"restore {backup.parent.name}/{backup.name}").stdout
    assert "desk-replaced-" in told and signature in told and "more may have been dropped" in told
    assert "Signatures recalculated: 1." in run("verify").stdout
    assert [path.read_bytes() for path in store.parent.glob("desk-replaced-*")] == [damaged]


def test_a_signature_stands_when_its_backup_fails(run, store, entries):
    backups.folder_of(store).write_text("in the way")
    run("--user reporter submit --date 2026-03-02")
    result = run("--user editor sign-off --date 2026-03-02 --accept-all Quiet")
    assert "is signed" in result.stdout and "no backup was made" in result.stderr


def test_a_synced_folder_is_warned_of_once_and_not_in_the_output(run):
    run("--store Dropbox/desk.sqlite --user admin init")
    result = run("--store Dropbox/desk.sqlite --user admin user list")
    assert result.stderr.count("Dropbox syncs") == 1 and "Dropbox" not in result.stdout
