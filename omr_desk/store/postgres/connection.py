"""A connection that never waits for ever, and its failures in words that say what to do."""

import os
import re
from collections.abc import Callable
from datetime import UTC, datetime, timedelta
from time import monotonic
from typing import Any, TypeVar

import psycopg
from psycopg.abc import PQGen
from psycopg.conninfo import conninfo_to_dict

from omr_desk.market.language import tr
from omr_desk.store.address import Address
from omr_desk.store.entry import LoginRefusedError, OutOfReachError, StoreError

T = TypeVar("T")

STATEMENT_SECONDS = 60
# The address overrides these.
_DEFAULTS = {
    "fallback_application_name": "omr-desk",
    "keepalives_idle": 5,
    "keepalives_interval": 2,
    "keepalives_count": 3,
    "tcp_user_timeout": 15_000,
}
_SESSION = f"""
    SET statement_timeout = '{STATEMENT_SECONDS}s';
    SET tcp_user_timeout = '30s';
    SET jit = off;
    SELECT set_config('synchronous_commit', 'on', false) WHERE current_setting('synchronous_commit') = 'off'
"""
_LOCK_TIMEOUT, _NO_RIGHT = "55P03", "42501"
# Classes of SQLSTATE that are the server's state or set-up. The others are our bugs.
_SERVER_TROUBLE = ("25006", "3F", "53", "54", "57", "58", "P0001", "XX")


class Connection(psycopg.Connection[tuple[Any, ...]]):
    # Asked with the seconds since the server last spoke. TCP alone can take minutes to notice.
    gives_up: Callable[[float], bool] = staticmethod(lambda silence: silence > STATEMENT_SECONDS + 5)

    def wait(self, gen: PQGen[T], *args: Any, **kwargs: Any) -> T:
        return super().wait(self._impatient(gen), *args, **kwargs)

    def ask(self, sql: str) -> tuple[tuple[Any, ...], timedelta]:
        """The last statement's row, which starts with the server's time, and that clock's lead over ours."""
        cursor = self.execute(sql)
        here = datetime.now(UTC)
        while cursor.nextset():
            pass
        [(seconds, *rest)] = cursor.fetchall()
        return tuple(rest), datetime.fromtimestamp(float(seconds), UTC) - here

    def _impatient(self, gen: PQGen[T]) -> PQGen[T]:
        silence = 0.0
        try:
            wanted = next(gen)
            while True:
                asked = monotonic()
                ready = yield wanted
                # psycopg looks ten times a second. A longer pause was this process's, not the server's.
                silence = 0.0 if ready else silence + min(monotonic() - asked, 0.2)
                if not ready and self.gives_up(silence):
                    gen.close()
                    self.pgconn.finish()
                    raise psycopg.OperationalError(tr("the server does not answer"))
                wanted = gen.send(ready)
        except StopIteration as end:
            result: T = end.value
            return result


SERVER_TIME = "extract(epoch FROM clock_timestamp())"


def connect(address: Address, gives_up: Callable[[float], bool] | None = None) -> Connection:
    """libpq adds what the address leaves out, from the PG variables, .pgpass and the service file."""
    try:
        options: dict[str, Any] = _DEFAULTS | (
            {} if "PGCONNECT_TIMEOUT" in os.environ else {"connect_timeout": 4}
        )
        options |= {**conninfo_to_dict(address.url), **address.secrets, "client_encoding": "UTF8"}
        connection = Connection.connect(autocommit=True, prepare_threshold=None, **options)
        if gives_up:
            connection.gives_up = gives_up
        connection.execute(_SESSION)
    except (psycopg.Error, UnicodeError) as error:
        if _is_about_the_password(error):
            raise LoginRefusedError(
                tr(
                    "The server of {store} refuses the database password: {cause}.",
                    store=address,
                    cause=cause_of(error),
                )
            ) from None
        raise OutOfReachError(
            tr("The store {store} cannot be reached: {cause}.", store=address, cause=cause_of(error))
        ) from None
    return connection


def _is_about_the_password(error: Exception) -> bool:
    """libpq gives no SQLSTATE for a failed login, and the server speaks its own language."""
    if not isinstance(error, psycopg.Error) or (attempt := error.pgconn) is None:
        return False
    return attempt.needs_password or (
        attempt.used_password and bool(re.search("(?i)auth?ent|passw", str(error)))
    )


def cause_of(error: Exception) -> str:
    """One line: libpq repeats itself for each way that it tried."""
    first = next(iter(str(error).splitlines()), "")
    return " ".join(first.rpartition("failed: ")[2].removeprefix("FATAL:").split()).rstrip(".")


def explained(error: psycopg.Error, address: Address) -> Exception:
    """For an error that left the connection whole."""
    state = error.sqlstate or ""
    if state == _LOCK_TIMEOUT:
        return OutOfReachError(tr("Another desk is holding the store. Nothing was changed. Try again."))
    if state == _NO_RIGHT:
        return StoreError(
            tr(
                "The database role lacks a right in {store}: {cause}. The database's owner makes the store, "
                "and lets the desks' role in with “omr-desk grant”.",
                store=address,
                cause=cause_of(error),
            )
        )
    if state.startswith(_SERVER_TROUBLE):
        return StoreError(
            tr(
                "The server of {store} refused: {cause}. Nothing was changed.",
                store=address,
                cause=cause_of(error),
            )
        )
    return error
