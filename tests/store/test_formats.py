"""What was stored in any released format must open, verify and go on working."""

import sqlite3
from contextlib import closing
from datetime import date
from pathlib import Path

import pytest

from omr_desk.desk.access import accounts
from omr_desk.desk.actions import corrections
from omr_desk.desk.actions.setting_up.desks import turn_to
from omr_desk.desk.state.ledger import Ledger
from omr_desk.desk.upkeep.verify import verify
from omr_desk.desk.views.journal.journal_text import search_journal
from omr_desk.desk.views.published.editions import edition
from omr_desk.store.entry import StoreError
from omr_desk.store.opening import copy_store, open_store
from omr_desk.store.schema import COLUMNS, FORMAT, FORMAT_3
from omr_desk.store.side_tables import Detail, details, replace_details

MONDAY, WEDNESDAY, THURSDAY = date(2026, 3, 2), date(2026, 3, 4), date(2026, 3, 5)
NUMBER = Detail("Alder", "Anke", "phone", "+49 40 66969 001")
FORMATS = Path(__file__).parent / "formats"
# The second adds a day of each upstream desk. The third adds one under strict controls, with a mailed list.
SIGNATURES = {1: 3, 2: 5, 3: 6}


@pytest.mark.parametrize("moved_to_postgres", [False, True])
@pytest.mark.parametrize("number", SIGNATURES)
def test_an_old_store_opens_whole(request, tmp_path, number, moved_to_postgres):
    path = tmp_path / "old.sqlite"
    with closing(sqlite3.connect(path)) as db:
        db.executescript((FORMATS / f"{number}.sql").read_text("utf-8"))
        [(entries, final_hash)] = db.execute("SELECT seq, hash FROM journal_head")
    if moved_to_postgres:
        with closing(open_store(path)) as file:
            copy_store(file, path := request.getfixturevalue("server").new_database())
    assert verify(path)[:4] == (entries, SIGNATURES[number], final_hash, [])
    with Ledger(path) as ledger:
        assert ledger.tables.party_names()[:3] == ["Alder", "Birke", "Cedar"]
        desk = accounts.log_in(ledger, "editor", "long enough")
        desks = [turn_to(desk, name) for name in ledger.register.desks]
        assert len({line[0].seq for each in desks for line in search_journal(each)}) == entries
        if number > 1:  # 650 + 20, as the deal at +18 came before the late trading
            assert desk.day(WEDNESDAY).evidence.inputs.on("barge", "diesel", WEDNESDAY) == 670
        if number > 2:  # 135.00, 135.20 and the mail's 135.40, at 100 m³ each
            assert desk.day(THURSDAY).prices["daily", "diesel", "north", "vdip"].text == "135.20"
            assert len(details(ledger.database)) == 2
        # Three deals at 135.00 and one at 135.20, with one at 135.10 that was corrected to 135.70.
        for version, vdip in ((1, "135.06"), (2, "135.18")):
            figures = {f.key: f.text for f in edition(ledger, MONDAY, None, version=version).figures}
            assert figures["daily", "diesel", "north", "vdip"] == vdip
        corrections.open_correction(desk, MONDAY, "clerical", "Another look")
        assert corrections.changes(desk.day(MONDAY)) == []
    copies = list(tmp_path.glob("old.sqlite.backups/format-*"))
    assert len(copies) == (number < FORMAT)


def old_file(path):
    db = sqlite3.connect(path)
    db.executescript((FORMATS / "2.sql").read_text("utf-8"))
    return closing(db)


def keep_a_number(store):
    with closing(open_store(store)) as database, database.transaction():
        replace_details(database, [NUMBER], [NUMBER])
        return details(database)


@pytest.mark.parametrize("migrator", ["owner", "admin"])
def test_an_old_shared_store_works_as_it_is_until_its_owner_opens_it(server, tmp_path, migrator):
    owners = server.new_database()
    with old_file(tmp_path / "old.sqlite") as file, server.connect(owners) as shared:
        shared.execute((FORMATS / "2-postgres.sql").read_text("utf-8"))
        for table in [name for name in COLUMNS if name not in FORMAT_3]:
            insert = f"INSERT INTO {table} VALUES ({','.join(['%s'] * len(COLUMNS[table]))})"
            shared.cursor().executemany(insert, file.execute(f"SELECT * FROM {table}").fetchall())
    desks = server.instead(owners, "desk")
    before = verify(desks)
    assert before[1:4:2] == (SIGNATURES[2], [])
    with pytest.raises(StoreError, match="owner updates it"):
        keep_a_number(desks)
    with closing(open_store(desks)) as stays_open:
        assert details(stays_open) == []
        stays_open.back_up(tmp_path / "backup.sqlite")
        assert verify(server.instead(owners, migrator)) == before == verify(tmp_path / "backup.sqlite")
        assert keep_a_number(desks) == keep_a_number(owners) == details(stays_open) == [NUMBER]
        with pytest.raises(StoreError, match="lacks a right"):
            stays_open.query("DELETE FROM originals")


def test_an_old_file_that_is_read_only_is_read_as_it_is(tmp_path, monkeypatch):
    with old_file(path := tmp_path / "old.sqlite") as file:
        monkeypatch.setattr("omr_desk.store.sqlite.database._is_writable", lambda _: False)
        assert verify(path)[1:4:2] == (SIGNATURES[2], [])
        assert file.execute("PRAGMA user_version").fetchone() == (2,)
