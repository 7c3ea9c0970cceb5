"""Wrong passwords: journalled, so that every process counts them, and slowed without sleeping."""

from collections.abc import Callable
from contextlib import suppress
from datetime import timedelta
from functools import wraps
from math import ceil
from typing import Concatenate, ParamSpec, TypeVar

from omr_desk.desk.access.session import Desk
from omr_desk.desk.state.ledger import Ledger
from omr_desk.market.companies import name_key
from omr_desk.market.errors import RefusedError
from omr_desk.market.language import tr
from omr_desk.store import events as e
from omr_desk.store.entry import StoreError

P = ParamSpec("P")
T = TypeVar("T")

# Seconds to wait after the first, second… wrong password in a row. The last holds from then on.
_DELAYS = (0, 0, 0, 0, 5, 10, 20, 40, 80, 160, 300)
_FORGOTTEN_AFTER = timedelta(days=1)


class WrongPasswordError(RefusedError):
    """Raised inside an action, and journalled once that is rolled back."""


def require_patience(ledger: Ledger, name: str) -> None:
    """An attempt that comes too soon is not looked at, and not counted."""
    now = ledger.now()
    # Failures from a clock that ran far ahead must not lock anyone out until then.
    latest = now + timedelta(seconds=_DELAYS[-1])
    failures = [
        at
        for at in ledger.register.failed_logins.get(name_key(name), ())
        if now - _FORGOTTEN_AFTER < at < latest
    ]
    if failures and (delay := _DELAYS[min(len(failures), len(_DELAYS)) - 1]):
        wait = ceil(max(failures).timestamp() + delay - now.timestamp())
        if wait > 0:
            raise RefusedError(tr("Too many wrong passwords. Try again in {seconds} s.", seconds=wait))


def failed(ledger: Ledger, name: str, message: str) -> RefusedError:
    """Records a wrong password, and gives the refusal to raise."""
    try:
        with ledger.transaction():
            if ledger.seen:  # an entry would keep a blank store from being set up
                ledger.append(e.LoginFailed(name), None, name)
    except StoreError as error:
        ledger.register.failed_logins.setdefault(name_key(name), []).append(ledger.now())
        return RefusedError(f"{message} {error}")
    return RefusedError(message)


def succeeded(ledger: Ledger, name: str) -> None:
    """Writes only after failures, and lets the person in even where the store cannot be written."""
    if name_key(name) not in ledger.register.failed_logins:
        return
    # Inside an action, a failure of the store is that action's to report.
    with suppress(*(() if ledger.database.in_transaction else (StoreError,))), ledger.transaction():
        ledger.append(e.LoginRecovered(name), None, name)


def counted(act: Callable[Concatenate[Desk, P], T]) -> Callable[Concatenate[Desk, P], T]:
    """Goes around an action that asks for the password, whose rollback would erase the record."""

    @wraps(act)
    def run(desk: Desk, /, *args: P.args, **kwargs: P.kwargs) -> T:
        try:
            return act(desk, *args, **kwargs)
        except WrongPasswordError as error:
            raise failed(desk.ledger, desk.user, str(error)) from None

    return run
