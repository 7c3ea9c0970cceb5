"""A store in a PostgreSQL database, which several computers use at once."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import closing
from datetime import UTC, datetime
from pathlib import Path
from time import monotonic
from typing import Any, TypeVar

import msgspec
import psycopg
from psycopg.pq import TransactionStatus
from psycopg.sql import Identifier

from omr_desk.market.clock import german
from omr_desk.market.language import tr
from omr_desk.market.progress import Progress
from omr_desk.store.address import Address
from omr_desk.store.backend import BATCH, Backend
from omr_desk.store.entry import (
    Entry,
    LoginRefusedError,
    NoStoreError,
    OutOfReachError,
    StoreError,
    UnansweredError,
)
from omr_desk.store.postgres import schema
from omr_desk.store.postgres.connection import SERVER_TIME, STATEMENT_SECONDS, Connection, connect, explained
from omr_desk.store.postgres.watch import Watch
from omr_desk.store.schema import APPEND_ONLY, COLUMNS, FORMAT, FORMAT_3
from omr_desk.store.sqlite.database import Database

T = TypeVar("T")

HANG_SECONDS = 20.0  # the server ends a writer that is silent for this long, which frees the lock
LOCK_SECONDS = 30.0  # so a command outwaits one that hangs
WINDOW_LOCK_SECONDS = 1.5  # a window keeps its row instead
_ANSWERS_KEPT = 400
_MAY_MIGRATE = (
    "SELECT pg_has_role(relowner, 'USAGE') AND has_schema_privilege(relnamespace, 'CREATE') "
    "AND current_setting('transaction_read_only') = 'off' FROM pg_class WHERE oid = 'journal'::regclass"
)
_WRITERS = (
    "SELECT DISTINCT grantee::regrole::text FROM pg_class, aclexplode(relacl) "
    "WHERE oid = 'journal'::regclass AND privilege_type = 'INSERT' AND grantee NOT IN (0, relowner)"
)

# PostgreSQL's text cannot hold NUL. It is stored as U+FDD0 and 0, and that noncharacter as itself and 1.
_MARK = "\ufdd0"
_ESCAPES = {0: _MARK + "0", ord(_MARK): _MARK + "1"}


def _stored(value: object) -> object:
    return (
        value.translate(_ESCAPES) if isinstance(value, str) and ("\0" in value or _MARK in value) else value
    )


def _loaded(row: tuple[Any, ...]) -> tuple[Any, ...]:
    for value in row:
        if type(value) is str and _MARK in value:
            return tuple(
                v.replace(_MARK + "0", "\0").replace(_MARK + "1", _MARK) if type(v) is str else v for v in row
            )
    return row


class SharedDatabase(Backend):
    path: Address

    def __init__(self, address: Address, create: bool = False) -> None:
        super().__init__()
        self.path = address
        self._watch: Watch | None = None
        self._connected_at = monotonic()
        self._answers: dict[tuple[object, ...], list[Any]] = {}
        self._has_written = False
        self._connection = connect(address, self._gives_up)
        try:
            _, self._lead = self._use(lambda c: c.ask(f"SELECT {SERVER_TIME}"))
            self._prepare(create)
        except BaseException:
            self.close()
            raise

    def close(self) -> None:
        if self._watch:
            self._watch.stop()
        self._connection.close()

    def now(self) -> datetime:
        """The server's time, also while it is out of reach."""
        return german(datetime.now(UTC) + self._lead).replace(microsecond=0)

    @property
    def is_encrypted(self) -> bool:
        return self._connection.pgconn.ssl_in_use

    def watch(self, wake: Callable[[], object]) -> Watch:
        """For a window. Until it is stopped, nothing waits for a server that the watch has lost."""
        if self._is_cut_off():
            self._connection.close()
        if self._watch:
            self._watch.stop()
        self._watch = Watch(self.path, wake, lambda lead: setattr(self, "_lead", lead))
        return self._watch

    def recall(self, sql: str, parameters: Sequence[object] = (), needed: bool = True) -> list[Any]:
        key = sql, *parameters
        try:
            rows = self.query(sql, parameters)
        except OutOfReachError:
            if self.in_transaction or not self._watch or (needed and key not in self._answers):
                raise
            self.answered_from_memory = True
            return self._answers.get(key, [])
        if not self._has_written:
            self._answers.pop(key, None)
            self._answers[key] = rows
            if len(self._answers) > _ANSWERS_KEPT:
                del self._answers[next(iter(self._answers))]
        return rows

    def scan(self, sql: str) -> Iterator[list[Any]]:
        self.query(f"DECLARE scan NO SCROLL CURSOR FOR {sql}")
        while rows := self.query(f"FETCH {BATCH} FROM scan"):
            yield rows
        self.query("CLOSE scan")

    def grant(self, role: str) -> None:
        """Lets a role read, append and erase personal details, and nothing else."""
        with self.transaction():
            if not self.query("SELECT 1 FROM pg_roles WHERE rolname = ?", [role]):
                raise StoreError(tr("The server has no role called {role}.", role=role))
            [(ours, theirs, place)] = self.query(
                "SELECT pg_has_role(relowner, 'USAGE'), pg_has_role(?, relowner, 'MEMBER'), current_schema() "
                "FROM pg_class WHERE oid = 'journal'::regclass",
                [role],
            )
            if not ours:
                raise StoreError(tr("Only the role that made the store can let another in."))
            quoted = Identifier(role).as_string()
            for statement in () if theirs else schema.grants(quoted):
                self.query(statement)
            self.query(f"GRANT USAGE ON SCHEMA {Identifier(place).as_string()} TO {quoted}")
            may_change = "SELECT has_table_privilege(?, ?, 'UPDATE, DELETE, TRUNCATE')"
            if theirs or any(self.query(may_change, [role, table])[0][0] for table in APPEND_ONLY):
                raise StoreError(
                    tr(
                        "{role} could still change the record, as owner, superuser or through another role. "
                        "Give the desks a role of their own.",
                        role=role,
                    )
                )

    def _begin(self, write: bool) -> None:
        if not write:
            self._execute("BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY")
            return
        wait = WINDOW_LOCK_SECONDS if self._watch else LOCK_SECONDS
        _, self._lead = self._use(
            lambda c: c.ask(
                f"BEGIN ISOLATION LEVEL READ COMMITTED; SET LOCAL lock_timeout = '{wait}s';"
                f"SET LOCAL idle_in_transaction_session_timeout = '{HANG_SECONDS}s';"
                f"SELECT pg_advisory_xact_lock({schema.WRITE_LOCK}); SELECT {SERVER_TIME}"
            )
        )

    def _commit(self) -> None:
        try:
            status = self._use(lambda c: c.execute("COMMIT").statusmessage)
        except OutOfReachError:
            if not self._has_written:
                raise
            raise UnansweredError(
                tr(
                    "The connection to {store} went while this was being stored. "
                    "When it is back, look whether it is there.",
                    store=self.path,
                )
            ) from None
        assert status == "COMMIT", "an error of the server was swallowed"

    def _roll_back(self) -> None:
        self._has_written = False
        if self._connection.info.transaction_status != TransactionStatus.IDLE:
            try:
                self._connection.execute("ROLLBACK")
            except psycopg.Error:
                self._connection.close()

    def _execute(self, sql: str, parameters: Sequence[object] = ()) -> list[Any]:
        values = [_stored(value) for value in parameters] or None
        statement = sql.replace("%", "%%").replace("?", "%s") if values else sql
        return self._send(statement, values)

    def _send(self, statement: str, values: Sequence[object] | None) -> list[Any]:
        cursor = self._use(lambda c: c.execute(statement, values))
        return [_loaded(row) for row in cursor.fetchall()] if cursor.description else []

    def _insert(self, table: str, rows: Sequence[Sequence[object]]) -> None:
        # Not COPY: no timeout of the server ends a client that hangs in the middle of one.
        self._has_written = self.in_transaction
        cells = ", ".join(f"(r->>{n})::{schema.type_of(c)}" for n, c in enumerate(COLUMNS[table]))
        sql = f"INSERT INTO {table} SELECT {cells} FROM jsonb_array_elements(%s::jsonb) AS r"
        for start in range(0, len(rows), BATCH):
            batch = [[_stored(value) for value in row] for row in rows[start : start + BATCH]]
            self._send(sql, [msgspec.json.encode(batch).decode()])

    def _write_entries(self, entries: Sequence[Entry]) -> None:
        self._insert("journal", entries)

    def _copy_to(self, file: Path, progress: Progress) -> None:
        with closing(Database(file, create=True)) as copy:
            copy.fill_from(self, progress)

    def _gives_up(self, silence: float) -> bool:
        return self._is_cut_off() or silence > STATEMENT_SECONDS + 5

    def _is_cut_off(self) -> bool:
        """After an outage the old connection may look whole, and lead nowhere."""
        return self._watch is not None and self._watch.lost_at > self._connected_at

    def _use(self, work: Callable[[Connection], T]) -> T:
        """Outside a transaction nothing is at stake, so a connection that has died is made anew."""
        for may_retry in (not self.in_transaction, False):
            if self._watch and self._watch.is_lost:
                self._connection.close()
                break
            if not self.in_transaction and (self._connection.closed or self._is_cut_off()):
                self._connection.close()
                self._connected_at = monotonic()
                self._reconnect()
            try:
                return work(self._connection)
            except psycopg.Error as error:
                if not self._connection.closed:
                    raise explained(error, self.path) from None
                if not may_retry:
                    break
        raise OutOfReachError(
            tr(
                "There is no connection to {store}. Nothing was changed. Try again when it is back.",
                store=self.path,
            )
        )

    def _reconnect(self) -> None:
        try:
            self._connection = connect(self.path, self._gives_up)
        except LoginRefusedError as error:
            if self._watch:
                self._watch.give_up(error)
            raise

    def _prepare(self, create: bool) -> None:
        if self._is_blank():
            if not create:
                raise NoStoreError(
                    tr("There is no store at {store}. Make one with “omr-desk init”.", store=self.path)
                )
            self._create()
        if not self.query("SELECT 1 WHERE to_regclass('omr_desk_format') IS NOT NULL"):
            raise StoreError(
                tr(
                    "{store} holds other tables than an OMR Desk store's. Choose another database.",
                    store=self.path,
                )
            )
        self._refuse_newer(version := self._read_format())
        if version < FORMAT and self.query(_MAY_MIGRATE)[0][0]:
            with self.transaction():
                self._migrate()
        self._format = self._read_format() if version < FORMAT else version

    def _read_format(self) -> int:
        return int(self.recall("SELECT version FROM omr_desk_format")[0][0])

    def _migrate(self) -> None:
        """Whoever could write before still can, and the new tables are the store's owner's."""
        if (version := self._read_format()) >= FORMAT:  # another desk was quicker
            return
        self.query(";".join(schema.migration(version)))
        [(owner,)] = self.query(
            "SELECT relowner::regrole::text FROM pg_class WHERE oid = 'journal'::regclass"
        )
        self.query(";".join(f"ALTER TABLE {name} OWNER TO {owner}" for name in FORMAT_3))
        for (role,) in self.query(_WRITERS):
            self.query(";".join(schema.grants(role)))

    def _is_blank(self) -> bool:
        return not self.query(
            "SELECT 1 FROM pg_tables WHERE schemaname = current_schema() "
            "OR to_regclass('omr_desk_format') IS NOT NULL LIMIT 1"
        )

    def _create(self) -> None:
        if self.query("SHOW server_encoding") != [("UTF8",)]:
            raise StoreError(
                tr(
                    "{store} cannot hold every name. Make the database with the encoding UTF8.",
                    store=self.path,
                )
            )
        with self.transaction():
            if self._is_blank():  # unless another desk was quicker
                self.query(";".join([*schema.creation(), *schema.migration(2)]))
