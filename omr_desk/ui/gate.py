"""The way in: first run, and logging in."""

from collections.abc import Callable, Mapping, Sequence
from pathlib import Path

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from omr_desk.desk import accounts
from omr_desk.desk.ledger import Ledger
from omr_desk.desk.session import ROLE_NAMES, Desk, Roles
from omr_desk.market.clock import Clock
from omr_desk.market.errors import BadInputError, DeskError
from omr_desk.market.rulebook import DEFAULT_RULEBOOK, shipped_rulebook, shipped_rulebook_ids
from omr_desk.store.events import Role
from omr_desk.ui.form import Answers, Field, Form
from omr_desk.ui.widgets import STRETCH, column, row

NEW_PASSWORD = (
    Field("password", f"Password, at least {accounts.MIN_PASSWORD} characters", secret=True),
    Field("again", "Password again", secret=True),
)


def role_fields(held: Roles, offered: Sequence[Role] = tuple(ROLE_NAMES)) -> list[Field]:
    return [Field(role, ROLE_NAMES[role].capitalize(), "yes" * (role in held), tick=True) for role in offered]


def chosen_roles(answers: Answers) -> list[Role]:
    return [role for role in ROLE_NAMES if answers.get(role)]


def new_password(answers: Answers) -> str:
    accounts.check_new_password(answers["password"])
    if answers["password"] != answers["again"]:
        raise BadInputError("The two passwords differ.")
    return answers["password"]


class Gate(QWidget):
    entered = Signal(object)  # the Desk

    def __init__(self, store: Path, now: Clock, logins: Mapping[str, str]) -> None:
        super().__init__()
        self._store, self._now, self._logins = store, now, logins
        self.ledger: Ledger | None = None
        self.form: Form | None = None
        self._desk: Desk | None = None
        self._middle = row(STRETCH, STRETCH)
        self.setLayout(column(STRETCH, self._middle, STRETCH))

    def open(self, name: str = "", back_to: Desk | None = None) -> None:
        """`back_to` is who stays at the desk if the switch is cancelled."""
        self._desk = back_to
        try:
            if self.ledger is None and self._store.exists() and self._store.stat().st_size:
                self.ledger = Ledger(self._store, now=self._now)
        except DeskError as error:
            self._show(
                "The store cannot be opened", [], "Try again", lambda _: None, str(error), then=self.open
            )
            return
        if self.ledger and self.ledger.seen:
            self._log_in(self.ledger, name)
        else:
            self._first_run(name)

    def _show(
        self,
        title: str,
        fields: Sequence[Field],
        verb: str,
        submit: Callable[[Answers], object],
        detail: str,
        cancel: str = "",
        then: Callable[[], object] | None = None,
    ) -> Form:
        self._drop_form()
        self.form = form = Form(title, fields, verb, submit, detail, cancel, upright=True)
        form.setObjectName("card")
        form.setContentsMargins(16, 12, 16, 12)
        form.setFixedWidth(self.fontMetrics().horizontalAdvance("0") * 62)
        form.finished.connect(then or self._enter)
        self._middle.insertWidget(1, form)
        form.show()
        form.focus()
        return form

    def _drop_form(self) -> None:
        if self.form:
            self.form.hide()
            self.form.deleteLater()
            self.form = None

    def _enter(self) -> None:
        self._drop_form()  # and the password in it
        self.entered.emit(self._desk)

    def _log_in(self, ledger: Ledger, name: str) -> None:
        def log_in(answers: Answers) -> None:
            self._desk = accounts.log_in(ledger, answers["name"], answers["password"])

        names = [account.name for account in ledger.register.accounts.values() if account.active]
        fields = [
            Field("name", "Name", name, suggestions=names),
            Field("password", "Password", self._logins.get(name, ""), secret=True),
        ]
        listed = "".join(f"\n    {login}  /  {password}" for login, password in self._logins.items())
        detail = (
            f"A demo: every firm and price is invented. Its logins are{listed}"
            if listed
            else f"Store: {self._store}"
        )
        form = self._show(
            "Switch user" if self._desk else "OMR Desk",
            fields,
            "Log in",
            log_in,
            detail,
            "Cancel" * bool(self._desk),
        )
        if name:
            form.editors["password"].setFocus()

    def _first_run(self, name: str) -> None:
        def set_up(answers: Answers) -> None:
            first, password = accounts.checked_name(answers["name"]), new_password(answers)
            self.ledger = self.ledger or Ledger(self._store, create=True, now=self._now)
            rulebook = shipped_rulebook(answers["rulebook"])
            self._desk = accounts.set_up(self.ledger, first, password, chosen_roles(answers), rulebook)

        books = {key: shipped_rulebook(key).settings.name for key in shipped_rulebook_ids()}
        fields = [
            Field("name", "Your name", name),
            *NEW_PASSWORD,
            *role_fields(("reporter",), ("reporter", "editor")),
            Field("rulebook", "Rulebook", DEFAULT_RULEBOOK, books),
        ]
        detail = f"The first account is the administrator, and may hold more roles.\nStore: {self._store}"
        self._show("Set up the desk", fields, "Create", set_up, detail, then=self._second_person)

    def _second_person(self) -> None:
        desk = self._desk
        assert desk is not None
        self._show(
            "Add the second person",
            [
                Field("name", "Their name"),
                *NEW_PASSWORD,
                *role_fields(("reporter",) if desk.has_role(("editor",)) else ("editor",)),
            ],
            "Add",
            lambda a: accounts.add_account(desk, a["name"], new_password(a), chosen_roles(a)),
            "Sign-off needs two people: one who submits the day, and an editor who did not. "
            "You can also add them later, on the Accounts page.",
            cancel="Later",
        )
