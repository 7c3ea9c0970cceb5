"""One person at the desk, and the gate that each of their actions passes."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import date
from functools import wraps
from typing import Concatenate, NamedTuple, ParamSpec, TypeVar

from omr_desk.desk.state.day import Day, open_day
from omr_desk.desk.state.ledger import Ledger
from omr_desk.market.companies import name_key
from omr_desk.market.errors import BadInputError, RefusedError
from omr_desk.market.language import Names, phrase, tr, translated
from omr_desk.market.report import Report
from omr_desk.store import events as e
from omr_desk.store.entry import Entry

P = ParamSpec("P")
T = TypeVar("T")

Roles = tuple[e.Role, ...]
NEWSROOM: Roles = ("reporter", "editor")  # an editor may do all that a reporter may
EDITOR: Roles = ("editor",)
ADMIN: Roles = ("admin",)
ANYONE: Roles = (*NEWSROOM, *ADMIN)
ROLE_NAMES: Names[e.Role] = Names(
    {"reporter": phrase("reporter"), "editor": phrase("editor"), "admin": phrase("administrator")}
)
_ONLY: Names[Roles] = Names(
    {
        NEWSROOM: phrase("Only a reporter or editor may {doing}, and {user} is not one."),
        EDITOR: phrase("Only an editor may {doing}, and {user} is not one."),
        ADMIN: phrase("Only an administrator may {doing}, and {user} is not one."),
        (*EDITOR, *ADMIN): phrase("Only an editor or administrator may {doing}, and {user} is not one."),
        ANYONE: phrase("Only a reporter or editor or administrator may {doing}, and {user} is not one."),
    }
)


class Revision(NamedTuple):
    """A report before and after one step. None is absent or void."""

    day: date
    report_id: str
    before: Report | None
    after: Report | None
    entered: bool = False
    origin: str = ""  # of the re-sent row that brought the step about
    sent: Report | None = None  # that row
    item: str = ""  # of the inbox, from which the step was taken


@dataclass
class Desk:
    """Get one from `accounts.log_in`."""

    ledger: Ledger
    user: str
    undo_steps: list[list[Revision]] = field(default_factory=list)
    redo_steps: list[list[Revision]] = field(default_factory=list)

    def has_role(self, roles: Roles) -> bool:
        account = self.ledger.register.accounts[name_key(self.user)]
        return account.active and any(role in account.roles for role in roles)

    @property
    def owes_password(self) -> bool:
        return self.ledger.register.controls.owes_password(self.user)

    def require(self, roles: Roles, doing: str) -> None:
        """`doing` is a `phrase`."""
        if not self.has_role(roles):
            refusal = _ONLY[tuple(role for role in ROLE_NAMES if role in roles)]
            raise RefusedError(refusal.format(doing=translated(doing), user=self.user))

    def day(self, day: date) -> Day:
        self.require(NEWSROOM, phrase("see reports"))
        return open_day(self.ledger, day)

    def unsigned(self, day: date) -> Day:
        require_unsigned(self.ledger, day)
        return self.day(day)

    def write(self, event: e.Event, day: date | None = None, reason: str = "") -> Entry:
        return self.ledger.append(event, day, self.user, reason.strip())

    @contextmanager
    def elsewhere(self) -> Iterator["Desk"]:
        """The same person on a connection of its own, for long work on another thread."""
        with Ledger(self.ledger.database.path, now=self.ledger.now) as ledger:
            yield Desk(ledger.at(self.ledger.desk_id), self.user)

    @contextmanager
    def changing(
        self, reason: str = phrase("Something that counts changed after submission")
    ) -> Iterator[None]:
        """Returns a submitted day to draft if what counts in it is different afterwards."""
        before = {day: _what_counts(open_day(self.ledger, day)) for day in self.ledger.submitted_days}
        yield
        for day, counted in before.items():
            if _what_counts(open_day(self.ledger, day)) != counted:
                self.write(e.DayReturned(), day, reason)


def _what_counts(day: Day) -> object:
    evidence, tape = day.evidence, day.assessment.tape
    sources = {market: (len(book.deals), len(book.sources)) for market, book in tape.books.items()}
    inputs = [row for row in evidence.inputs if row.day <= day.date]
    return (
        tape.counted,
        sources,
        inputs,
        evidence.rulebook.text,
        evidence.with_offers,
        dict(evidence.judgements),
        dict(evidence.narrowed),
    )


def require_unsigned(ledger: Ledger, day: date) -> None:
    state = ledger.record(day).state
    if state == "signed":
        raise RefusedError(tr("{day} is signed. It changes only by a correction.", day=day))
    if state == "loaded":
        raise RefusedError(
            tr("{day} was published before this desk was used, and its prices were loaded.", day=day)
        )


def require_own_password(desk: Desk) -> None:
    if desk.owes_password:
        raise RefusedError(
            tr(
                "An administrator has reset the password of {name}. Choose your own first: "
                "File ▸ Change my password, or “omr-desk user password”.",
                name=desk.user,
            )
        )


def required(text: str, what: str) -> str:
    """`what` is a `phrase`."""
    if not text.strip():
        raise BadInputError(tr("Give {what}: the record keeps it.", what=translated(what)))
    return text.strip()


def action(
    roles: Roles, doing: str, after_reset: bool = False
) -> Callable[[Callable[Concatenate[Desk, P], T]], Callable[Concatenate[Desk, P], T]]:
    """Makes a function one transaction, open only to these roles as they stand at that moment."""

    def decorate(function: Callable[Concatenate[Desk, P], T]) -> Callable[Concatenate[Desk, P], T]:
        @wraps(function)
        def run(desk: Desk, /, *args: P.args, **kwargs: P.kwargs) -> T:
            steps = list(desk.undo_steps), list(desk.redo_steps)
            try:
                with desk.ledger.transaction():
                    desk.require(roles, doing)
                    if not after_reset:
                        require_own_password(desk)
                    return function(desk, *args, **kwargs)
            except BaseException:
                desk.undo_steps, desk.redo_steps = steps
                raise

        return run

    return decorate
