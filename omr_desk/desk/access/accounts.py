"""Setting up a desk, logging in, and who holds which role."""

import unicodedata
from collections.abc import Iterable
from datetime import date

from argon2.exceptions import InvalidHashError, VerificationError

from omr_desk.desk.access import login_throttle
from omr_desk.desk.access.look_alikes import look_alike
from omr_desk.desk.access.session import ADMIN, ANYONE, ROLE_NAMES, Desk, Roles, action
from omr_desk.desk.state.ledger import Ledger
from omr_desk.market.companies import name_key
from omr_desk.market.errors import BadInputError, RefusedError
from omr_desk.market.language import phrase, tr
from omr_desk.market.rulebook import Rulebook, shipped_rulebook
from omr_desk.market.vocabulary import INLAND
from omr_desk.store import events as e
from omr_desk.store.entry import sha256

MIN_PASSWORD = 8


def set_up(
    ledger: Ledger,
    name: str,
    password: str,
    roles: Iterable[e.Role] = (),
    rulebook: Rulebook | None = None,
    strict: bool = False,
) -> Desk:
    """Makes the first account, which is an administrator whatever else it is."""
    desk = Desk(ledger, checked_name(name))
    with ledger.transaction():
        if ledger.seen:
            raise RefusedError(
                tr("{path} is already a store. Nothing was changed.", path=ledger.database.path)
            )
        if rulebook and rulebook.settings.desk != INLAND:
            # Every store has the German desk. The first adoption tells which desk it was made for.
            Desk(ledger.at(rulebook.settings.desk), desk.user).write(adoption(rulebook, date.min))
            rulebook = None
        desk.write(adoption(rulebook or shipped_rulebook(), date.min))
        desk.write(e.AccountSet(desk.user, _checked_roles([*roles, "admin"])))
        _write_password(desk, desk.user, password)
        if strict:
            desk.write(e.ControlsSet(strict=True))
    return desk


def adoption(rulebook: Rulebook, start: date) -> e.RulebookAdopted:
    return e.RulebookAdopted(start, rulebook.id, rulebook.text)


def log_in(ledger: Ledger, name: str, password: str) -> Desk:
    ledger.catch_up()
    account = ledger.register.accounts.get(name_key(name))
    known = account.name if account else ""  # an unknown name may be a password, so it is never stored
    login_throttle.require_patience(ledger, known)
    if not _is_password(ledger, known, password) or account is None:
        raise login_throttle.failed(ledger, known, tr("Wrong name or password."))
    login_throttle.succeeded(ledger, known)
    if not account.active:
        raise RefusedError(
            tr("The account {name} is closed. An administrator can open it again.", name=account.name)
        )
    return Desk(ledger, account.name)


def confirm_password(desk: Desk, password: str) -> None:
    """For an action under `@login_throttle.counted`."""
    login_throttle.require_patience(desk.ledger, desk.user)
    if not _is_password(desk.ledger, desk.user, password):
        raise login_throttle.WrongPasswordError(tr("That is not the password of {name}.", name=desk.user))
    login_throttle.succeeded(desk.ledger, desk.user)


@action(ADMIN, phrase("add accounts"))
def add_account(desk: Desk, name: str, password: str, roles: Iterable[e.Role]) -> None:
    name = checked_name(name)
    if name_key(name) in desk.ledger.register.accounts:
        raise RefusedError(tr("There is already an account called {name}.", name=name))
    for other in desk.ledger.register.accounts.values():
        if look_alike(name, other.name):
            raise RefusedError(
                tr(
                    "{name} looks like the account {other}, so the record could not tell them apart.",
                    name=name,
                    other=other.name,
                )
            )
    desk.write(e.AccountSet(name, _checked_roles(roles)))
    _write_password(desk, name, password)


@action(ADMIN, phrase("change accounts"))
def change_account(desk: Desk, name: str, roles: Iterable[e.Role], active: bool = True) -> None:
    """An account is closed, never removed: the record names it."""
    desk.write(e.AccountSet(find_account(desk.ledger, name).name, _checked_roles(roles), active))
    if not any(a.active and "admin" in a.roles for a in desk.ledger.register.accounts.values()):
        raise RefusedError(tr("The desk must keep one administrator."))


@action(ADMIN, phrase("reset passwords"))
def reset_password(desk: Desk, name: str, password: str) -> None:
    _write_password(desk, find_account(desk.ledger, name).name, password)


@login_throttle.counted
@action(ANYONE, phrase("change their password"), after_reset=True)
def change_password(desk: Desk, old: str, new: str) -> None:
    confirm_password(desk, old)
    if desk.owes_password and _bytes(old) == _bytes(new):
        raise RefusedError(tr("Choose another password than the one that the administrator gave you."))
    _write_password(desk, desk.user, new)


def find_account(ledger: Ledger, name: str) -> e.AccountSet:
    if (account := ledger.register.accounts.get(name_key(name))) is None:
        raise RefusedError(tr("There is no account called {name}.", name=name))
    return account


def checked_name(name: str) -> str:
    name = " ".join(name.split())
    if not 0 < len(name) <= 60 or not name.isprintable():
        raise BadInputError(tr("An account needs a name of up to 60 printable characters."))
    return name


def check_new_password(password: str) -> None:
    if len(password) < MIN_PASSWORD:
        raise BadInputError(tr("A password needs at least {count} characters.", count=MIN_PASSWORD))


def _checked_roles(roles: Iterable[e.Role]) -> Roles:
    given = set(roles)
    if not given or not given <= ROLE_NAMES.keys():
        raise BadInputError(tr("An account needs at least one role: reporter, editor or admin."))
    return tuple(role for role in ROLE_NAMES if role in given)


def _bytes(password: str) -> bytes:
    """Keyboards differ in how they compose an umlaut."""
    return unicodedata.normalize("NFC", password).encode("utf-8", "surrogatepass")


def _write_password(desk: Desk, name: str, password: str) -> None:
    check_new_password(password)
    hashed = desk.ledger.hasher.hash(_bytes(password))
    entry = desk.write(e.PasswordSet(name, sha256(hashed)))
    desk.ledger.journal.keep_credential(entry.seq, hashed)


def _is_password(ledger: Ledger, name: str, password: str) -> bool:
    if not name:
        ledger.hasher.hash(_bytes(password))  # takes as long as for an account
        return False
    seq, digest = ledger.register.passwords[name_key(name)]
    hashed = ledger.journal.credential(seq)
    try:
        return sha256(hashed) == digest and ledger.hasher.verify(hashed, _bytes(password))
    except (VerificationError, InvalidHashError):
        return False
