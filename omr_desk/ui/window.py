"""The one window: the gate until someone is in, then their desk."""

from collections.abc import Mapping
from pathlib import Path

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QCloseEvent, QIcon
from PySide6.QtWidgets import QStackedWidget

from omr_desk.desk.session import ANYONE, Desk
from omr_desk.market import clock
from omr_desk.market.resources import RESOURCES
from omr_desk.ui.desk_view import DeskView
from omr_desk.ui.gate import Gate
from omr_desk.ui.speech import choice_at_start, speak


class Window(QStackedWidget):
    def __init__(
        self,
        store: Path,
        user: str = "",
        logins: Mapping[str, str] | None = None,
        now: clock.Clock = clock.now,
    ) -> None:
        super().__init__()
        speak(choice_at_start())
        logins = logins or {}
        shown = ", ".join(f"{name} / {password}" for name, password in logins.items())
        self.setWindowTitle(f"OMR Desk demo  ·  logins: {shown}" if logins else "OMR Desk")
        self.setWindowIcon(QIcon(str(RESOURCES / "icon.svg")))
        self.resize(self.screen().availableSize().boundedTo(QSize(1500, 900)).expandedTo(QSize(1100, 640)))
        self.view: DeskView | None = None
        self.gate = Gate(store, now, logins)
        self.gate.entered.connect(self._enter)
        self.addWidget(self.gate)
        self.gate.open(user or next(iter(logins), ""))

    def closeEvent(self, event: QCloseEvent) -> None:
        """A row that cannot be saved keeps the window open until it is mended, or dropped with Esc."""
        if self.view and not self.view.settle_typing():
            self.setCurrentWidget(self.view)
            event.ignore()
            return
        self._leave()
        if self.gate.ledger:
            self.gate.ledger.close()
        event.accept()

    def _enter(self, desk: Desk, again: bool = False) -> None:
        if again or not (self.view and self.view.space.desk is desk):
            day = self.view.space.date if self.view else None
            self._leave()
            self.view = DeskView(desk, day)
            self.view.switch_wanted.connect(self._switch)
            self.view.roles_changed.connect(self._roles_changed, Qt.ConnectionType.QueuedConnection)
            self.addWidget(self.view)
        assert self.view is not None
        self.setCurrentWidget(self.view)
        self.view.page.setFocus()

    def _leave(self) -> None:
        if view := self.view:
            self.view = None
            view.shut()
            self.removeWidget(view)
            view.deleteLater()

    def _switch(self) -> None:
        self.setCurrentWidget(self.gate)
        self.gate.open(back_to=self.view.space.desk if self.view else None)

    def _roles_changed(self) -> None:
        if self.view and self.view.space.desk.has_role(ANYONE):
            self._enter(self.view.space.desk, again=True)
        else:
            self._leave()
            self._switch()
