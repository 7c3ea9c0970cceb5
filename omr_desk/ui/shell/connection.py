"""The gate's card for a shared store: its address, and a test."""

from collections.abc import Callable
from contextlib import suppress
from threading import Thread

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QFrame, QLineEdit, QPushButton

from omr_desk.desk.actions.outbox import count_waiting
from omr_desk.desk.upkeep.sync import probe
from omr_desk.market.errors import DeskError
from omr_desk.market.language import tr
from omr_desk.store.address import Address, Store, parse_address
from omr_desk.store.default import make_default, own_store
from omr_desk.ui.theme import Tone
from omr_desk.ui.widgets import STRETCH, Label, column, row


class ConnectionCard(QFrame):
    chosen = Signal(object)  # the Store, which is the default from now on
    cancelled = Signal()
    _answered = Signal(object, bool, str, bool)

    def __init__(self, store: Store, failure: str = "") -> None:
        """`failure` is why the present store did not open. Then there is nothing to go back to."""
        super().__init__()
        self._present = store if isinstance(store, Address) else None
        self._can_cancel = not failure
        self.address = QLineEdit(str(self._present or ""), placeholderText="postgresql://desk@server/omr")
        self.password = QLineEdit(echoMode=QLineEdit.EchoMode.Password)
        self.outcome = Label(wrap=True)
        self._connect = _button(tr("Connect"), lambda: self._try(go_on=True))
        self._connect.setDefault(True)
        self._test = _button(tr("Test"), lambda: self._try(go_on=False))
        buttons = [self._connect, self._test]
        if self._can_cancel:
            buttons.append(_button(tr("Cancel"), self.cancelled.emit))
        detail = tr(
            "Your administrator knows the address. It is remembered, and the password is not. "
            "Leave the password empty if it is in .pgpass."
        )
        layout = column(Label(tr("Connect to a shared store"), size=1.3), Label(detail, "quiet", wrap=True))
        for label, editor in ((tr("Address"), self.address), (tr("Database password"), self.password)):
            editor.setAccessibleName(label)
            layout.addLayout(column(Label(label, "quiet"), editor))
        layout.addSpacing(8)
        layout.addLayout(row(STRETCH, *buttons))
        layout.addWidget(self.outcome)
        if self._present:
            own = _button(tr("Use this computer's own store instead"), lambda: self._choose(own_store()))
            layout.addLayout(row(STRETCH, own))
        self.setLayout(layout)
        self._answered.connect(self._hear, Qt.ConnectionType.QueuedConnection)
        self.outcome.hide()
        if failure:
            self._fail(failure)

    def focus(self) -> None:
        (self.password if self._present else self.address).setFocus(Qt.FocusReason.TabFocusReason)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            focused = self.focusWidget()
            (focused if isinstance(focused, QPushButton) else self._connect).click()
        elif event.key() == Qt.Key.Key_Escape and self._can_cancel:
            self.cancelled.emit()
        else:
            super().keyPressEvent(event)

    def _try(self, go_on: bool) -> None:
        try:
            address = parse_address(self.address.text())
        except DeskError as error:
            self._fail(str(error))
            return
        if self._present and address == self._present:  # its secrets go to no other server
            address = Address(address.url, {**self._present.secrets, **address.secrets})
        self._present = address = address.with_password(self.password.text())
        self.address.setText(str(address))  # a pasted password does not stay in view
        self._say(tr("Connecting…"), "quiet")

        def ask() -> None:
            try:
                answer = True, probe(address)
            except DeskError as error:
                answer = False, str(error)
            with suppress(RuntimeError):  # the card has been closed meanwhile
                self._answered.emit(address, *answer, go_on)

        Thread(target=ask, daemon=True).start()

    def _hear(self, address: Address, works: bool, words: str, go_on: bool) -> None:
        if address is not self._present:
            return  # a later attempt is under way
        if not works:
            self._fail(words)
        elif go_on:
            self._choose(address)
        else:
            self._say(f"✓ {words}", "good")

    def _choose(self, store: Store) -> None:
        try:
            make_default(store)
        except DeskError as error:
            self._fail(str(error))
        else:
            self.chosen.emit(store)

    def _fail(self, why: str) -> None:
        with suppress(DeskError):
            if rows := count_waiting():
                why += "\n" + tr("Rows that wait safely on this computer: {count}.", count=rows)
        self._say(f"✖ {why}", "bad")

    def _say(self, text: str, tone: Tone) -> None:
        self.outcome.say(text, tone)
        self.outcome.show()


def _button(text: str, run: Callable[[], object]) -> QPushButton:
    button = QPushButton(text)
    button.clicked.connect(lambda: run())
    return button
