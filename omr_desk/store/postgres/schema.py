"""The same tables as in a file. The server itself moves the journal's head, and refuses a fork."""

from collections.abc import Iterable, Iterator

from omr_desk.store.schema import (
    COLUMNS,
    ERASABLE,
    FORMAT,
    FORMAT_3,
    INDEXES_3,
    INTEGERS,
    SIGNED_TABLES,
    VIEWS,
)

CHANNEL = "omr_desk"
WRITE_LOCK = 0x4F4D5244  # an advisory lock, which needs no right to change a table

_INDEXES = (
    "UNIQUE INDEX ON journal (seq)",
    "INDEX ON journal (day, seq)",
    "INDEX ON journal (action, desk, day)",
    "INDEX ON journal (subject, day)",
    "UNIQUE INDEX ON credentials (seq)",
    "UNIQUE INDEX ON signed_days (day, version, desk)",
    "INDEX ON signed_days (desk, kind, version, day, seq)",
    "INDEX ON figures (table_id, product, region, day)",
    *(f"INDEX ON {name} (day, version)" for name in SIGNED_TABLES if name != "signed_days"),
)
_REFUSE = """
CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    RAISE 'the table % is append-only', TG_TABLE_NAME;
END $$
"""
# It runs with the owner's rights, so that the desks' role needs none on journal_head.
_FOLLOW = f"""
CREATE FUNCTION follow_journal() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT AS $$
DECLARE
    stray bigint;
BEGIN
    PERFORM pg_advisory_xact_lock({WRITE_LOCK});
    SELECT min(seq) INTO stray FROM (
        SELECT seq, previous,
            lag(seq, 1, head_seq) OVER w AS last_seq, lag(hash, 1, head_hash) OVER w AS last_hash
        FROM added, (SELECT seq AS head_seq, hash AS head_hash FROM journal_head) AS head
        WINDOW w AS (ORDER BY seq)
    ) AS links WHERE (seq, previous) IS DISTINCT FROM (last_seq + 1, last_hash);
    IF stray IS NOT NULL THEN
        RAISE 'journal entry % does not follow the one before', stray;
    END IF;
    UPDATE journal_head SET seq = newest.seq, hash = newest.hash
    FROM (SELECT seq, hash FROM added ORDER BY seq DESC LIMIT 1) AS newest;
    NOTIFY {CHANNEL};
    RETURN NULL;
END $$
"""


def type_of(column: str) -> str:
    return "bigint" if column in INTEGERS else "text"


def creation() -> Iterator[str]:
    """Format 2 is the first that PostgreSQL held. `migration` goes on from there."""
    # Without pg_temp at the end, a temporary table could stand in for journal_head in `follow_journal`.
    yield (
        "SELECT set_config('search_path', quote_ident(current_schema()) || ', pg_temp', true) "
        "WHERE current_schema() IS NOT NULL"
    )
    yield _REFUSE
    yield from _tables(name for name in COLUMNS if name not in FORMAT_3)
    yield from (f"CREATE {index}" for index in _INDEXES)
    yield from (f"CREATE VIEW {name} AS {select}" for name, select in VIEWS.items())
    yield "CREATE TABLE journal_head AS SELECT 0::bigint AS seq, repeat('0', 64) AS hash"
    yield _FOLLOW
    yield "REVOKE ALL ON FUNCTION follow_journal FROM PUBLIC"
    yield (
        "CREATE TRIGGER follow AFTER INSERT ON journal REFERENCING NEW TABLE AS added "
        "FOR EACH STATEMENT EXECUTE FUNCTION follow_journal()"
    )
    yield "CREATE TABLE omr_desk_format AS SELECT 2 AS version"


def migration(current: int) -> Iterator[str]:
    # New tables go beside the journal, wherever the role would make its own.
    yield (
        "SELECT set_config('search_path', relnamespace::regnamespace::text, true) "
        "FROM pg_class WHERE oid = 'journal'::regclass"
    )
    if current < 3:
        yield from _tables(FORMAT_3)
        yield from (f"CREATE INDEX ON {name} ({column})" for name, column in INDEXES_3)
    yield f"UPDATE omr_desk_format SET version = {FORMAT}"


def _tables(names: Iterable[str]) -> Iterator[str]:
    for name in names:
        # Byte order, as in SQLite, whatever the server's locale.
        typed = (
            f"{c} {type_of(c)}" + (" NOT NULL" if c == "seq" else "" if c in INTEGERS else ' COLLATE "C"')
            for c in COLUMNS[name]
        )
        yield f"CREATE TABLE {name} ({', '.join(typed)})"
        if name not in ERASABLE:
            yield (
                f"CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON {name} "
                "FOR EACH STATEMENT EXECUTE FUNCTION refuse_change()"
            )


def grants(role: str) -> Iterator[str]:
    """`role` is already quoted."""
    everything = ", ".join([*COLUMNS, *VIEWS, "journal_head", "omr_desk_format"])
    yield f"REVOKE ALL ON {everything} FROM {role}"
    yield f"GRANT SELECT ON {everything} TO {role}"
    yield f"GRANT INSERT ON {', '.join(COLUMNS)} TO {role}"
    yield f"GRANT DELETE ON {', '.join(sorted(ERASABLE))} TO {role}"
