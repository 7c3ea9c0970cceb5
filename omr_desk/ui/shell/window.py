"""The one window: the gate until someone is in, then their desk."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QCloseEvent, QIcon
from PySide6.QtWidgets import QStackedWidget

from omr_desk.market import clock
from omr_desk.market.language import language, tr
from omr_desk.market.resources import RESOURCES
from omr_desk.ui import locale, preferences
from omr_desk.ui.shell.login import Gate

if TYPE_CHECKING:
    from omr_desk.desk.access.session import Desk
    from omr_desk.store.address import Store
    from omr_desk.ui.shell.desk_view import DeskView

# A view is replaced only after the key or click that asked for it has returned.
_LATER = Qt.ConnectionType.QueuedConnection


class Window(QStackedWidget):
    def __init__(
        self,
        store: Store,
        user: str = "",
        logins: Mapping[str, str] | None = None,
        now: clock.Clock = clock.now,
        desk_id: str = "",
    ) -> None:
        super().__init__()
        locale.speak(locale.choice_at_start())
        self._logins = logins or {}
        self._desk_id = desk_id or ("" if logins else preferences.recall("desk", ""))
        self._set_title()
        self.setWindowIcon(QIcon(str(RESOURCES / "icon.svg")))
        self._place()
        self.view: DeskView | None = None
        self.gate = Gate(store, now, self._logins)
        self.gate.entered.connect(self._enter)
        self.gate.language_wanted.connect(self._choose_language)
        self.addWidget(self.gate)
        self.gate.open(user or next(iter(self._logins), "") or preferences.recall("user", ""))

    def show_error(self, message: str) -> None:
        if self.view and self.currentWidget() is self.view:
            self.view.space.tell(message, "bad")
        else:
            self.gate.trouble.say(f"✖ {message}")

    def closeEvent(self, event: QCloseEvent) -> None:
        """A row that cannot be saved keeps the window open until it is mended, or dropped with Esc."""
        if self.view and not (self.view.settle_typing() and self.view.space.may_stop()):
            self.setCurrentWidget(self.view)
            event.ignore()
            return
        preferences.remember_state("geometry", self.saveGeometry())
        preferences.flush()
        if view := self.view:
            self._leave()
            view.space.finish_chores()
        self.gate.shut()
        event.accept()

    def _place(self) -> None:
        """Qt brings a window whose screen has gone back to one that is there."""
        if not self.restoreGeometry(preferences.recall_state("geometry")):
            room = self.screen().availableSize()
            self.resize(room.boundedTo(QSize(1500, 900)).expandedTo(QSize(1100, 640)))
            if room.height() <= self.height():
                self.setWindowState(Qt.WindowState.WindowMaximized)

    def _set_title(self) -> None:
        shown = ", ".join(f"{name} / {password}" for name, password in self._logins.items())
        self.setWindowTitle(tr("OMR Desk demo  ·  logins: {logins}", logins=shown) if shown else "OMR Desk")

    def _enter(self, desk: Desk) -> None:
        if not (self.view and self.view.space.desk is desk):
            if not self._logins:
                preferences.remember("user", desk.user)
            view = self._build(self._at_last_desk(desk))
            if warning := self.gate.warning.text():
                view.space.tell(warning.removeprefix("⚠ "), "warn")
        assert self.view is not None
        self.setCurrentWidget(self.view)
        self.view.page.setFocus()

    def _at_last_desk(self, desk: Desk) -> Desk:
        from omr_desk.desk.actions.setting_up.desks import turn_to

        return turn_to(desk, self._desk_id if self._desk_id in desk.ledger.register.desks else None)

    def _turn_to(self, desk_id: str) -> None:
        from omr_desk.desk.actions.setting_up.desks import turn_to

        if old := self.view:
            self._desk_id = desk_id
            if not self._logins:
                preferences.remember("desk", desk_id)
            page, view = old.pages.key, self._build(turn_to(old.space.desk, desk_id))
            self.setCurrentWidget(view)
            view.show_page(page if page in view.pages else view.pages.key)

    def _build(self, desk: Desk) -> DeskView:
        from omr_desk.ui.shell.desk_view import DeskView

        view = DeskView(desk, self.view.space.date if self.view else None)
        view.switch_wanted.connect(self._switch)
        view.language_wanted.connect(self._choose_language, _LATER)
        view.desk_wanted.connect(self._turn_to, _LATER)
        view.rested.connect(self._renew, _LATER)
        view.roles_changed.connect(self._roles_changed, _LATER)
        self._leave()
        self.view = view
        self.addWidget(view)
        return view

    def _rebuild(self, old: DeskView) -> None:
        """For the same person, with their day, page and typing."""
        in_view, page, typing = self.currentWidget() is old, old.pages.key, old.pages.typing()
        view = self._build(old.space.desk)
        if in_view:
            self.setCurrentWidget(view)
        if page in view.pages:
            view.show_page(page)
        view.pages.resume(typing)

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
        from omr_desk.desk.access.session import ANYONE

        if self.view and self.view.space.desk.has_role(ANYONE):
            self._rebuild(self.view)
        else:
            self._leave()
            self._switch()

    def _choose_language(self, choice: str) -> None:
        preferences.remember("language", choice)
        locale.speak(choice)
        if self.gate.ledger:
            self.gate.ledger.forget()  # its days hold warnings in the old language
        self._set_title()
        self._renew()
        self.gate.speak_again()
        if self.view and self.view.spoken != language():
            self.view.space.tell(tr("The pages change their language once the work in hand is done."))

    def _renew(self) -> None:
        if (view := self.view) and view.is_at_rest and view.is_outdated:
            self._rebuild(view)
