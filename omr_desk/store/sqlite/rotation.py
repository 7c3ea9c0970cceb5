"""The backups that follow the sign-offs. The newest is a whole store, and takes only the new rows each time.

The tables only ever grow, so an earlier backup is a point in the newest: where each table then ended.
"""

import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from datetime import UTC, datetime
from pathlib import Path
from typing import NamedTuple

from omr_desk.market.language import tr
from omr_desk.store.entry import StoreError
from omr_desk.store.schema import APPEND_ONLY, ERASABLE
from omr_desk.store.sqlite.backups import connect, copy, explained, folder_of, name_for, written_whole

KEPT = 7
_POINT_ID = 0x4F4D5250  # "OMRP" in the file's header
_LONGEST_COPY = 1800  # seconds


class Rotation(NamedTuple):
    made: Path
    set_aside: list[Path]  # old backups that hold something which the store has lost


class Point(NamedTuple):
    ends: dict[str, int]  # the last rowid, by table
    digest: str  # of the last journal entry


def after_sign_off(store: Path, now: datetime) -> Rotation:
    """Keeps the newest few. An older whole one goes only if the new one holds every row of it."""
    folder = folder_of(store)
    with explained(store, folder), _alone_in(folder):
        made = name_for(store, f"signed-{now.astimezone(UTC):%Y-%m-%dT%H%M%SZ}")
        earlier = sorted(set(folder.glob("signed-*.sqlite")) - {made}, key=_age, reverse=True)
        wholes = [path for path in earlier if _point_in(path) is None]
        if not made.exists() and not any(_carry_on(whole, store, made) for whole in wholes):
            copy(store, made)
        set_aside = []
        for old in earlier[KEPT - 1 :]:
            # Another program may have the file open. The next sign-off tries again.
            with suppress(OSError, sqlite3.OperationalError):
                if _point_in(old) or _holds_all(made, old):
                    old.unlink()
                else:
                    set_aside.append(old.replace(old.with_name(f"kept-{old.name}")))
    return Rotation(made, set_aside)


def newest_whole(store: Path) -> Path | None:
    found = sorted(folder_of(store).glob("signed-*.sqlite"), key=_age, reverse=True)
    return next((path for path in found if _point_in(path) is None), None)


def copy_out(backup: Path, target: Path) -> None:
    """The store as it was at this backup, of whichever kind."""
    if (point := _point_in(backup)) is None:
        copy(backup, target)
        return
    whole = next((path for path in sorted(backup.parent.glob("*.sqlite")) if _has_point(path, point)), None)
    if whole is None:
        raise StoreError(
            tr("{path} only marks a point in a later backup, which must lie in the same folder.", path=backup)
        )
    copy(whole, target)
    with explained(whole, target), connect(target) as db:
        triggers = db.execute("SELECT name, sql FROM sqlite_master WHERE type = 'trigger'").fetchall()
        db.execute("PRAGMA secure_delete = ON")
        db.execute("BEGIN")
        for name, _ in triggers:
            db.execute(f'DROP TRIGGER "{name}"')
        for table in _tables_in(db):
            db.execute(f"DELETE FROM {table} WHERE rowid > ?", [point.ends.get(table, 0)])
        db.execute("UPDATE journal_head SET seq = ?, hash = ?", [point.ends["journal"], point.digest])
        for _, sql in triggers:
            db.execute(sql)
        db.execute("COMMIT")


@contextmanager
def _alone_in(folder: Path) -> Iterator[None]:
    """SQLite's lock works on every system, and ends with its process."""
    folder.mkdir(mode=0o700, exist_ok=True)
    (lock := folder / ".lock").touch(mode=0o600)
    with connect(lock, _LONGEST_COPY) as db:
        db.execute("BEGIN EXCLUSIVE")
        yield


def _carry_on(whole: Path, store: Path, made: Path) -> bool:
    """Adds the store's new rows, if it goes on from this copy. The copy's old name becomes a point."""
    try:
        whole.rename(whole)  # Windows refuses while another program reads it, so ask before any row is added
    except PermissionError:
        return False
    try:
        with connect(whole) as db:
            db.execute("PRAGMA journal_mode = DELETE")  # someone may have opened it as a store
            db.execute("PRAGMA secure_delete = ON")  # what was erased in the store goes here too
            db.execute("ATTACH ? AS new", [str(store)])
            db.execute("BEGIN")  # not IMMEDIATE, which would lock the store
            if len({db.execute(f"PRAGMA {name}.user_version").fetchone() for name in ("main", "new")}) > 1:
                return False
            point = _end_of(db)
            # The last journal entry's hash stands for all before it.
            if any(_loses_rows(db, table, end) for table, end in point.ends.items()):
                return False
            for table, end in point.ends.items():
                db.execute(
                    f"INSERT INTO {table} SELECT * FROM new.{table} WHERE rowid > ? ORDER BY rowid", [end]
                )
            for table in (*ERASABLE, "journal_head"):
                db.execute(f"DELETE FROM main.{table}")
                db.execute(f"INSERT INTO main.{table} SELECT * FROM new.{table}")
            db.execute("COMMIT")
    except sqlite3.DatabaseError as error:
        if error.sqlite_errorcode & 0xFF in (sqlite3.SQLITE_FULL, sqlite3.SQLITE_IOERR):
            raise
        return False  # one of the two is damaged, and a whole copy will tell which
    whole.rename(made)
    with written_whole(store, whole) as partial, connect(partial) as db:
        db.execute("BEGIN")
        db.execute(f"PRAGMA application_id = {_POINT_ID}")
        db.execute("CREATE TABLE point (name, last_row, hash)")
        db.executemany(
            "INSERT INTO point VALUES (?, ?, ?)", [(*end, point.digest) for end in point.ends.items()]
        )
        db.execute("COMMIT")
    return True


def _tables_in(db: sqlite3.Connection) -> list[str]:
    present = {name for (name,) in db.execute("SELECT name FROM main.sqlite_master")}
    return [table for table in APPEND_ONLY if table in present]


def _end_of(db: sqlite3.Connection) -> Point:
    ends = {t: db.execute(f"SELECT max(rowid) FROM main.{t}").fetchone()[0] or 0 for t in _tables_in(db)}
    (digest,) = db.execute("SELECT hash FROM main.journal_head").fetchone() or ("",)
    return Point(ends, digest)


def _point_in(backup: Path) -> Point | None:
    """None for a whole store, and for a damaged file."""
    with suppress(OSError, sqlite3.Error), connect(backup) as db:
        if db.execute("PRAGMA application_id").fetchone() == (_POINT_ID,):
            rows = db.execute("SELECT name, last_row, hash FROM point").fetchall()
            return Point({name: end for name, end, _ in rows}, rows[0][2])
    return None


def _has_point(whole: Path, point: Point) -> bool:
    with suppress(OSError, sqlite3.Error), connect(whole) as db:
        found = db.execute("SELECT hash FROM journal WHERE seq = ?", [point.ends["journal"]]).fetchone()
        ends = _end_of(db).ends
        return found == (point.digest,) and all(ends.get(name, 0) >= end for name, end in point.ends.items())
    return False


def _age(backup: Path) -> tuple[str, int]:
    """Within one second, the number of entries tells the order."""
    stamp, _, entries = backup.name.rpartition("-")[0].rpartition("-")
    return stamp, int(entries) if entries.isdecimal() else 0


def _holds_all(new: Path, old: Path) -> bool:
    """Compared inside SQLite, which leaves Python to the window meanwhile."""
    try:
        with connect(old) as db:
            db.execute("ATTACH ? AS new", [str(new)])
            return not any(_loses_rows(db, table) for table in _tables_in(db))
    except sqlite3.OperationalError:
        raise
    except sqlite3.DatabaseError:
        return False  # the old one is damaged, so nobody can tell


def _loses_rows(db: sqlite3.Connection, table: str, first: int = 0) -> bool:
    """Whether `new` lacks one of the table's rows, from the rowid `first` on."""
    columns = [row[1] for row in db.execute(f"PRAGMA main.table_info({table})")]
    same = " AND ".join(f'n."{column}" IS o."{column}"' for column in columns)
    twin = f"SELECT 1 FROM new.{table} AS n WHERE n.rowid = o.rowid AND {same}"
    lost = f"SELECT 1 FROM main.{table} AS o WHERE o.rowid >= ? AND NOT EXISTS ({twin}) LIMIT 1"
    return bool(db.execute(lost, [first]).fetchall())
