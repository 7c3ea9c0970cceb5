"""The tables, and the steps that bring a store up to the current format."""

import sqlite3
from collections.abc import Callable
from typing import TYPE_CHECKING

from omr_desk.market.vocabulary import INLAND

if TYPE_CHECKING:
    from sqlite_utils import Database

APPLICATION_ID = 0x4F4D5244  # "OMRD" in the file's header tells a store from any other database

# Numbers are text, because SQLite would turn a decimal into a float.
# not translated: names of columns
_FORMAT_1 = {
    "journal": "seq at account action day subject body reason previous hash",
    "credentials": "seq hash",
    "signed_days": "day version kind seq rulebook submitted_by signed_by signed_at hash summary",
    "figures": "day version table_id product region field value basis",
    "reports": (
        "day version number id kind trade_time reported_at source contact channel buyer seller product "
        "location price differential volume loading_from loading_to terms contract retail_mix off_spec "
        "shipment note not_counted"
    ),
    "restatements": "day version published_on table_id product region field old_value new_value",
    "sightings": "day version company location",
    "source_days": "day version source reports on_time excluded",
}
# not translated: names of columns
_FORMAT_2 = {name: "desk" for name in _FORMAT_1 if name != "credentials"} | {
    "reports": "period versus versus_period desk"
}
COLUMNS = {name: f"{columns} {_FORMAT_2.get(name, '')}".split() for name, columns in _FORMAT_1.items()}
COLUMNS["party_names"] = ["name", "desk"]
# not translated: names of columns
FORMAT_3 = {
    "originals": "hash part data",  # what the inbox collected, in Base64
    "inbox_seen": "place mark",  # the files and mails that need not be fetched again
    "contact_details": "company name kind value",
    "subscriber_addresses": "subscriber target host_key",
    "delivery_queue": "subscriber desk day release_id account ordered computer again tries due holder cause",
    "deliveries": "number at account computer subscriber desk day release_id version format outcome detail",
}
COLUMNS |= {name: columns.split() for name, columns in FORMAT_3.items()}
INDEXES_3 = (("originals", "hash"), ("inbox_seen", "place"), ("deliveries", "day"), ("deliveries", "number"))
# Personal details, and work still to do. They are no part of the record.
ERASABLE = {"contact_details", "subscriber_addresses", "delivery_queue"}
APPEND_ONLY = [name for name in COLUMNS if name not in ERASABLE]
PARTIES = ("source", "buyer", "seller")
INTEGERS = {"seq", "version", "number", "retail_mix", "off_spec", "reports", "on_time", "excluded", "part"}
SIGNED_TABLES = tuple(name for name in _FORMAT_1 if name not in ("journal", "credentials"))
VIEWS = {
    f"current_{name}": f"SELECT * FROM {name} AS t WHERE version = "
    "(SELECT max(version) FROM signed_days AS s WHERE s.day = t.day AND s.desk = t.desk)"
    for name in ("figures", "reports", "source_days")
}


def _make_append_only(db: "Database", name: str) -> None:
    for verb in ("UPDATE", "DELETE"):
        db.execute(
            f"CREATE TRIGGER {name}_no_{verb.lower()} BEFORE {verb} ON {name} "
            f"BEGIN SELECT RAISE(ABORT, 'the table {name} is append-only'); END"
        )


def _format_1(db: "Database") -> None:
    for name, columns in _FORMAT_1.items():
        types = {column: int if column in INTEGERS else str for column in columns.split()}
        db.create_table(name, types, pk=None if name in SIGNED_TABLES else "seq")
        _make_append_only(db, name)
    for name in SIGNED_TABLES:
        db.table(name).create_index(["day", "version"], unique=name == "signed_days")
    for index in (["day"], ["action", "day"], ["subject", "day"]):
        db.table("journal").create_index(index)
    db.table("figures").create_index(["table_id", "product", "region", "day"])
    # The one row that changes. It shows when entries have been cut off the end of the journal.
    db.create_table("journal_head", {"seq": int, "hash": str})
    for name in ("figures", "reports", "source_days"):
        db.create_view(
            f"current_{name}",
            f"SELECT * FROM {name} AS t "
            "WHERE version = (SELECT max(version) FROM signed_days AS s WHERE s.day = t.day)",
        )


def _format_2(db: "Database") -> None:
    """Several desks in one store, each with days of its own."""
    for name, columns in _FORMAT_2.items():
        for column in columns.split():
            default = INLAND if column == "desk" else ""
            db.execute(f"ALTER TABLE {name} ADD COLUMN {column} TEXT NOT NULL DEFAULT '{default}'")
    db.execute("DROP INDEX idx_signed_days_day_version")
    db.table("signed_days").create_index(["day", "version", "desk"], unique=True)
    # `desk` lies behind a signature's long text. With these, no query has to read past that.
    db.table("signed_days").create_index(["desk", "kind", "version", "day", "seq"])
    db.execute("DROP INDEX idx_journal_action_day")
    db.table("journal").create_index(["action", "desk", "day"])
    db.create_table("party_names", {"name": str, "desk": str})
    _make_append_only(db, "party_names")
    named = (f"SELECT {side}, desk FROM reports WHERE {side} != ''" for side in PARTIES)
    db.execute(f"INSERT INTO party_names {' UNION '.join(named)}")
    for name, select in VIEWS.items():
        db.create_view(name, select, replace=True)


def _format_3(db: "Database") -> None:
    """Side tables, for what is too large or too personal for the journal."""
    for name in FORMAT_3:
        db.create_table(name, {column: int if column in INTEGERS else str for column in COLUMNS[name]})
        if name not in ERASABLE:
            _make_append_only(db, name)
    for name, column in INDEXES_3:
        db.table(name).create_index([column])


MIGRATIONS: tuple[Callable[["Database"], None], ...] = (_format_1, _format_2, _format_3)
FORMAT = len(MIGRATIONS)
OLDEST_USABLE = 2  # where it cannot be migrated, it works as it is, without the side tables


def migrate(connection: sqlite3.Connection) -> None:
    """Runs inside the caller's transaction, so a store is in one format or the next, never between."""
    from sqlite_utils import Database  # it imports pandas, which an ordinary start has no time for

    db = Database(connection, execute_plugins=False)
    (current,) = connection.execute("PRAGMA user_version").fetchone()
    for step in MIGRATIONS[current:]:
        step(db)
    connection.execute(f"PRAGMA application_id = {APPLICATION_ID}")
    connection.execute(f"PRAGMA user_version = {FORMAT}")
