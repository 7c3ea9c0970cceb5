import os
import sqlite3
from contextlib import closing
from pathlib import Path, PureWindowsPath

import pytest

from omr_desk.desk.state.ledger import Ledger
from omr_desk.desk.upkeep.verify import verify
from omr_desk.store.entry import Entry, StoreError
from omr_desk.store.sqlite.database import Database, read_only_uri

pytestmark = pytest.mark.file_store


def test_the_hash_is_sha_256_of_the_columns_as_a_json_array():
    entry = Entry(1, "t", "a", "b", "", "", "{}", "ü", "0", "")
    # printf '%s' '[1,"t","a","b","","","{}","\u00fc","0"]' | sha256sum
    assert entry.rightful_hash == "34b8ca045214fe0a0ef7c7d4a59c149a95d39e2ed6d82a1cbf141ea80e315605"


def test_a_store_from_a_newer_version_is_refused_untouched(room):
    room.ledger.database.query("PRAGMA user_version = 99")
    room.ledger.close()
    before = room.path.read_bytes()
    with pytest.raises(StoreError, match="newer OMR Desk"):
        Ledger(room.path)
    assert room.path.read_bytes() == before


@pytest.mark.parametrize("create", [False, True])
def test_a_file_that_is_no_store_is_refused_untouched(tmp_path, create):
    text, other = tmp_path / "notes.txt", tmp_path / "other.sqlite"
    text.write_text("Ring Alder at ten. " * 100, "utf-8")
    with closing(sqlite3.connect(other)) as db:
        db.execute("CREATE TABLE recipes (name)")
    for path in (text, other):
        before = path.read_bytes()
        with pytest.raises(StoreError, match="not an OMR Desk store"):
            Database(path, create)
        assert path.read_bytes() == before


def test_a_full_disk_says_so_and_stores_no_half_row(room):
    database = room.ledger.database
    database.query(f"PRAGMA max_page_count = {database.query('PRAGMA page_count')[0][0]}")
    with pytest.raises(StoreError, match="full disk"):
        room.deal(note="x" * 50_000)
    database.query("PRAGMA max_page_count = 1000000")
    assert room.deal().number == 1
    assert verify(room.path).faults == []


@pytest.mark.skipif(os.name == "nt", reason="Windows keeps a user's data folder private by other means")
def test_the_store_and_its_backup_are_private_to_their_owner(room, tmp_path):
    room.ledger.database.back_up(tmp_path / "copy.sqlite")
    assert {path.stat().st_mode & 0o777 for path in tmp_path.iterdir()} == {0o600}


@pytest.mark.parametrize(
    ("path", "uri"),
    [
        (r"C:\Öl #1\a.db", "file:C%3A%5C%C3%96l%20%231%5Ca.db?mode=ro"),
        (r"\\host\share\a.db", "file:%5C%5Chost%5Cshare%5Ca.db?mode=ro"),
    ],
)
def test_a_windows_path_reaches_sqlite_whole(path, uri):
    assert read_only_uri(PureWindowsPath(path)) == uri


def test_a_read_only_uri_opens_the_file_that_it_names(tmp_path):
    Database(path := tmp_path / "Öl #1 100%.sqlite", create=True).close()
    with closing(sqlite3.connect(read_only_uri(path), uri=True)) as db:
        assert db.execute("SELECT count(*) FROM journal").fetchall() == [(0,)]
        with pytest.raises(sqlite3.OperationalError, match="readonly"):
            db.execute("CREATE TABLE recipes (name)")


def test_a_backup_to_a_drive_or_root_is_refused(room, tmp_path):
    with pytest.raises(StoreError, match="already exists"):
        room.ledger.database.back_up(Path(tmp_path.anchor))
