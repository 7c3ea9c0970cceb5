"""The way in. The login card is painted before the desk's code is imported, so those imports are late."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from functools import partial
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QTimer, Signal
from PySide6.QtGui import QPaintEvent
from PySide6.QtWidgets import QComboBox, QPushButton, QWidget

from omr_desk.market.errors import DeskError
from omr_desk.market.language import tr
from omr_desk.ui import locale
from omr_desk.ui.widgets import STRETCH, Label, column, panel, row
from omr_desk.ui.widgets.form import Answers, Field, Form, carry_over

if TYPE_CHECKING:
    from omr_desk.desk.access.session import Desk
    from omr_desk.desk.state.ledger import Ledger
    from omr_desk.market.clock import Clock
    from omr_desk.store.address import Store
    from omr_desk.ui.shell.connection import ConnectionCard

# From the bottom up, so that each is a short step. A key pressed meanwhile waits in the system's queue.
_ENGINE = (
    "market.evidence",
    "scrutiny.checks",
    "assess.assessment",
    "desk.state.ledger",
    "publish",
    "desk.access.accounts",
)
_PAGES = ("intake", "ui.workspace", "ui.shell.transfers", "ui.pages.deals.page", "ui.shell.desk_view")


class Gate(QWidget):
    entered = Signal(object)  # the Desk
    language_wanted = Signal(str)

    def __init__(self, store: Store, now: Clock, logins: Mapping[str, str]) -> None:
        super().__init__()
        self._store, self._now, self._logins = store, now, logins
        self.ledger: Ledger | None = None
        self.form: Form | ConnectionCard | None = None
        self._desk: Desk | None = None
        self._name = ""
        self.warning = Label(tone="warn", wrap=True)
        self.trouble = Label(tone="bad", wrap=True)
        self.language = QComboBox(sizeAdjustPolicy=QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.language.activated.connect(lambda: self.language_wanted.emit(self.language.currentData()))
        self.shared = QPushButton()
        self.shared.clicked.connect(lambda: self._ask_address())
        self._cards = column(row(self.shared, STRETCH, self.language), self.warning, self.trouble)
        middle = panel(self._cards)
        middle.setFixedWidth(self.fontMetrics().horizontalAdvance("0") * 66)
        self.setLayout(column(STRETCH, row(STRETCH, middle, STRETCH), STRETCH))
        self._steps: Iterator[object] | None = self._load()
        self.loading = QTimer(self, interval=5)  # a breath between steps, for keys and painting
        self.loading.timeout.connect(self._load_more)

    def open(self, name: str = "", back_to: Desk | None = None) -> None:
        """`back_to` is who stays at the desk if the switch is cancelled."""
        self._name, self._desk = name, back_to
        if isinstance(self._store, Path) and self.ledger is None and _is_absent(self._store):
            self._first_run()
        else:
            self._show(self._login_card, self._enter)
            if name and isinstance(self.form, Form):
                self.form.editors["password"].setFocus()

    def speak_again(self) -> None:
        """The same card in another language, with what is typed in it."""
        if old := self.form:
            self._show(self._card, self._then)
            carry_over(old, self.form)

    def shut(self) -> None:
        self._stop_loading()
        if self.ledger:
            self.ledger.close()

    def paintEvent(self, event: QPaintEvent) -> None:
        if self._steps:
            self.loading.start()

    def _load(self) -> Iterator[object]:
        """All that the grid will need, while the person types their password."""
        yield from (import_module(f"omr_desk.{name}") for name in _ENGINE)
        self._tell_warning()
        ledger = self._connect() if self._card == self._login_card else None
        yield from (import_module(f"omr_desk.{name}") for name in _PAGES)
        if ledger:
            from omr_desk.desk.state.day import open_day

            with suppress(DeskError):  # the desk will meet it again, and has a place to say it
                yield (today := ledger.register.calendar.latest(ledger.today()))
                yield open_day(ledger, today)
                yield open_day(ledger, today).prices
                yield open_day(ledger, today).warnings

    def _load_more(self) -> None:
        if self._steps is None or next(self._steps, StopIteration) is StopIteration:
            self._stop_loading()

    def _stop_loading(self) -> None:
        self._steps = None
        self.loading.stop()

    def _tell_warning(self) -> None:
        from omr_desk.store.sqlite.location import warning

        text = warning(self._store)
        self.warning.say(text and f"⚠ {text}")

    def _connect(self) -> Ledger | None:
        """Where there is nobody to log in, another card takes the login's place."""
        from omr_desk.desk.state.ledger import Ledger
        from omr_desk.store.entry import NoStoreError

        try:
            ledger = self.ledger = self.ledger or Ledger(self._store, now=self._now)
        except NoStoreError:
            ledger = None
        except DeskError as error:
            if isinstance(self._store, Path):
                self._show(partial(_refusal, str(error)), self._try_again)
            else:
                self._ask_address(str(error))
            return None
        if ledger is None or not ledger.seen:
            self._first_run()
            return None
        if isinstance(self.form, Form):
            self.form.suggest("name", self._names())
        return ledger

    def _ask_address(self, failure: str = "") -> None:
        from omr_desk.ui.shell.connection import ConnectionCard

        self._show(partial(ConnectionCard, self._store, failure), self._try_again)

    def _move_to(self, store: Store) -> None:
        if self.ledger:
            self.ledger.close()
        self._stop_loading()
        self._store, self.ledger = store, None
        self._tell_warning()
        self._try_again()

    def _try_again(self) -> None:
        self.open(self._name)
        if self._card == self._login_card:
            self._connect()

    def _show(self, card: Callable[[], Form | ConnectionCard], then: Callable[[], object]) -> None:
        self._drop_form()
        self._card, self._then = card, then
        self.form = form = card()
        form.setObjectName("card")
        form.setContentsMargins(16, 12, 16, 12)
        if isinstance(form, Form):
            form.finished.connect(lambda: then() if self.form is form else None)
        else:
            form.cancelled.connect(then)
            form.chosen.connect(self._move_to)
        self._cards.insertWidget(0, form)
        form.show()
        form.focus()
        self.shared.setText(tr("Shared store…"))
        self.shared.setVisible(isinstance(form, Form) and not (self._logins or self._desk))
        self.language.setAccessibleName(tr("Language"))
        self.language.clear()
        for choice, name in locale.choices().items():
            self.language.addItem(name, choice)
        self.language.setCurrentIndex(self.language.findData(locale.chosen()))
        if self.warning.text():
            self._tell_warning()

    def _drop_form(self) -> None:
        if self.form:
            self.form.hide()
            self.form.deleteLater()
            self.form = None

    def _enter(self) -> None:
        self._drop_form()  # and the password in it
        self._stop_loading()
        self._tell_warning()
        self.trouble.say("")
        self.entered.emit(self._desk)

    def _names(self) -> list[str]:
        return [a.name for a in self.ledger.register.accounts.values() if a.active] if self.ledger else []

    def _place(self) -> str:
        return tr("Store: {store}", store=self._store)

    def _login_card(self) -> Form:
        def log_in(answers: Answers) -> None:
            from omr_desk.desk.access import accounts

            if ledger := self._connect():
                desk = accounts.log_in(ledger, answers["name"], answers["password"])
                if desk.owes_password:
                    self._ask_own_password(desk, answers["password"])
                else:
                    self._desk = desk

        fields = [
            Field("name", tr("Name"), self._name, suggestions=self._names()),
            Field("password", tr("Password"), self._logins.get(self._name, ""), secret=True),
        ]
        detail = self._place()
        if self._logins:
            listed = "".join(f"\n    {login}  /  {password}" for login, password in self._logins.items())
            detail = tr("A demo: every firm and price is invented. Its logins are") + listed
        title, cancel = (tr("Switch user"), tr("Cancel")) if self._desk else ("OMR Desk", "")
        return Form(title, fields, tr("Log in"), log_in, detail, cancel, upright=True)

    def _ask_own_password(self, desk: Desk, given: str) -> None:
        from omr_desk.ui.shell.first_run import own_password

        def go_on() -> None:
            if desk.owes_password:  # cancelled
                self.open(desk.user, self._desk)
            else:
                self._desk = desk
                self._enter()

        self._show(partial(own_password, desk, given), go_on)

    def _first_run(self) -> None:
        from omr_desk.desk.state.ledger import Ledger
        from omr_desk.ui.shell.first_run import first_person, second_person

        def create() -> Ledger:
            self.ledger = self.ledger or Ledger(self._store, create=True, now=self._now)
            return self.ledger

        def made(desk: Desk) -> None:
            self._desk = desk

        def go_on() -> None:
            assert self._desk is not None
            self._show(partial(second_person, self._desk), self._enter)

        self._show(lambda: first_person(self._name, self._place(), create, made), go_on)


def _is_absent(store: Path) -> bool:
    try:
        return not store.stat().st_size
    except OSError as error:
        return isinstance(error, FileNotFoundError)  # opening it will explain any other


def _refusal(why: str) -> Form:
    title = tr("The store cannot be opened")
    return Form(title, [], tr("Try again"), lambda _: None, why, cancel="", upright=True)
