"""One person's desk: the header, the pages, the form at the foot, and the message line."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date
from typing import Any

from PySide6.QtCore import QEvent, Qt, QTimer, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QStackedWidget, QWidget
from shiboken6 import isValid

from omr_desk.desk.access import accounts
from omr_desk.desk.access.session import EDITOR, Desk
from omr_desk.desk.actions.setting_up.controls import is_offered
from omr_desk.desk.actions.setting_up.desks import desk_names
from omr_desk.desk.actions.setting_up.rulebooks import revision_notice
from omr_desk.desk.state.day import open_day
from omr_desk.desk.state.inbox import waiting_items
from omr_desk.market.errors import DeskError
from omr_desk.market.language import language, tr
from omr_desk.ui.pages.deals.page import DealsPage
from omr_desk.ui.pages.importing import accept_drops
from omr_desk.ui.shell.case_count import CaseCount
from omr_desk.ui.shell.collector import Collector
from omr_desk.ui.shell.dispatch import Dispatch
from omr_desk.ui.shell.header import Header
from omr_desk.ui.shell.help_sheet import HelpSheet
from omr_desk.ui.shell.link_bar import LinkBar
from omr_desk.ui.shell.loading_ahead import load_ahead
from omr_desk.ui.shell.menus import Menus
from omr_desk.ui.shell.status_bar import Foot
from omr_desk.ui.shell.tabs import Pages
from omr_desk.ui.widgets import LATER_MS, ShortLabel, column, command, panel, row
from omr_desk.ui.widgets.form import Form
from omr_desk.ui.workspace import Page, Workspace


class DeskView(QWidget):
    switch_wanted = Signal()
    language_wanted = Signal(str)
    desk_wanted = Signal(str)
    roles_changed = Signal()
    rested = Signal()  # a form, a cover or slow work has ended

    def __init__(self, desk: Desk, day: date | None = None) -> None:
        super().__init__()
        self.space = space = Workspace(desk, self)
        space.date = day or space.date
        self.spoken = language()
        self._roles = accounts.find_account(desk.ledger, desk.user)
        self.desks = desk_names(desk.ledger)
        self.pages = Pages(space)
        self.form: Form | None = None
        self._held: list[QAction] = []
        self.help: HelpSheet | None = None
        self.foot = Foot(space)
        self.message = self.foot.message
        self._body = QStackedWidget()
        self._body.addWidget(self.pages.tabs)
        deals = self.pages.get("deals")
        self.deals = deals if isinstance(deals, DealsPage) else None
        if self.deals:
            self.deals.grid.pressed.connect(self._close_form)  # a call goes before a form
        self._escape = command(self, tr("Close the form"), "Esc", self._close_form)
        self._escape.setEnabled(False)
        self.menus = menus = Menus(self, self)
        menus.switch_wanted.connect(self.switch_wanted)
        menus.language_wanted.connect(self.language_wanted)
        self.steps = menus.steps
        in_header = [action for name, action in self.steps.items() if name not in ("record", "drop")]
        self.header = Header(space.date, menus.earlier, menus.later, in_header)
        user = ShortLabel(desk.user, "quiet")
        user.setMaximumWidth(self.fontMetrics().horizontalAdvance("0") * 20)
        corner = panel(row(menus.export, user, menus.switch))
        corner.setContentsMargins(0, 0, 9, 2)
        self.pages.tabs.setCornerWidget(corner)
        self.header.day_box.picked.connect(lambda: self.open_day(self.header.day_box.day))
        self.header.desks.activated.connect(lambda: self.turn_to(self.header.desks.currentData()))
        self.link_bar = LinkBar(space)
        self._column = column(self.header, self.link_bar, self._body, self.foot, grow=self._body)
        self._column.setContentsMargins(0, 0, 0, 0)
        self._column.setSpacing(2)
        self._column.setMenuBar(menus)
        self.setLayout(self._column)
        space.changed.connect(self.refresh)
        space.woken.connect(self._catch_up, Qt.ConnectionType.QueuedConnection)
        space.asked.connect(self._ask)
        space.covered.connect(self._cover)
        space.busy.connect(self.rested)
        space.call_wanted.connect(
            self._start_call, Qt.ConnectionType.QueuedConnection
        )  # after a form has closed
        space.review_wanted.connect(self._review)
        self.pages.tabs.currentChanged.connect(self._turn_page)
        self._cases = CaseCount(space)
        self._cases.counted.connect(lambda count: self.pages.show_count("review", count))
        self._recount = QTimer(self, singleShot=True, interval=LATER_MS)
        self._recount.timeout.connect(self._count_waiting)
        self._repaint = QTimer(self, singleShot=True)
        self._repaint.timeout.connect(self.refresh)
        self._pulse = QTimer(self, interval=500)
        self._pulse.timeout.connect(self._catch_up)
        self._pulse.start()
        self.dispatch = Dispatch(space)
        self.dispatch.counted.connect(lambda count: self.pages.show_count("delivery", count))
        self.collector = Collector(space)
        accept_drops(space, self)
        QTimer.singleShot(6 * LATER_MS, self, load_ahead)
        self.refresh()
        if not self.message.text() and (offers := " ".join(_offers(desk))):
            space.tell(offers, "quiet")

    @property
    def page(self) -> Page:
        return self.pages[self.pages.key]

    @property
    def is_covered(self) -> bool:
        return self._body.count() > 1

    @property
    def is_at_rest(self) -> bool:
        """Whether another view could take its place with nothing lost."""
        return not (self.form or self.is_covered or self.space.jobs)

    @property
    def is_outdated(self) -> bool:
        return self.spoken != language() or len(self.space.ledger.register.desks) != len(self.desks)

    def show_page(self, key: str) -> None:
        self.pages.turn_to(key)
        self.page.setFocus()

    def show_help(self) -> None:
        self.help = self.help or HelpSheet(self)
        self.help.show_keys(self.menus, self.pages, self._front)

    def settle_typing(self) -> bool:
        """Saves what is typed in the grid. If that fails, shows the row and returns False."""
        if self.deals is None:
            return True
        if self.deals.has_typing():
            self.show_page("deals")
        return self.deals.settle()

    def settle_for_command(self) -> bool:
        """A command's own message would hide a warning on what it has just saved, so it waits."""
        had_typing = self.deals is not None and self.deals.has_typing()
        if not self.settle_typing():
            return False
        if is_doubted := had_typing and self.space.tone == "warn":
            said = self.message.text().removeprefix("⚠ ")
            self.space.tell(said + " " + tr("Give the command again to go on."), "warn")
        return not is_doubted

    def open_day(self, day: date) -> None:
        if day != self.space.date and not self.settle_typing():
            self.refresh()  # the focus is on what could not be saved
            return
        if day != self.space.date:
            with self._telling():
                open_day(self.space.ledger, day)  # the open day stays if this one cannot be read
                self._close_form()
                self.space.date = day
                self.space.tell("")
        self.refresh()
        self.page.setFocus()

    def turn_to(self, desk_id: str) -> None:
        if desk_id != self.space.ledger.desk_id and self.settle_typing() and self.space.may_stop():
            self.desk_wanted.emit(desk_id)
        self.header.show_desks(self.desks, self.space.ledger.desk_id)

    def refresh(self) -> None:
        """Runs after every entry."""
        with self._telling():
            desk, day = self.space.desk, self.space.day
            if accounts.find_account(desk.ledger, desk.user) != self._roles:
                self.roles_changed.emit()
                return
            if self.is_outdated:
                self.rested.emit()
            self.header.show_desks(self.desks, desk.ledger.desk_id)
            self.menus.offer(day, self.is_covered)
            self.header.show_day(day)
            self.header.show_time(day, desk.ledger.now())
            if self.deals and self.page is not self.deals:
                self.deals.grid.rows.show_day(day)
            self.page.refresh()
            if "review" in self.pages and not self._recount.isActive():
                self._recount.start()
                self._cases.again()

    def shut(self) -> None:
        for timer in (self._pulse, self._recount, self._repaint):
            timer.stop()
        self._cases.stop()
        self.dispatch.stop()
        self.collector.stop()
        self.space.close()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange and self.isVisible():
            self._repaint.start()  # some pages write the theme's colours into their text

    @contextmanager
    def _telling(self) -> Iterator[None]:
        """Even reading can fail, when the store is out of reach."""
        try:
            yield
        except DeskError as error:
            self.space.tell(str(error), "bad")

    def _count_waiting(self) -> None:
        with self._telling():
            if self.space.link.is_up:
                self.pages.show_count("inbox", len(waiting_items(self.space.ledger)))

    def _turn_page(self) -> None:
        self.space.tell("")
        if self.deals:
            self.deals.grid.save_edits()
        self.refresh()
        self._hold_letters()
        self.page.setFocus()

    def _review(self, report_id: str) -> None:
        from omr_desk.ui.pages.review import ReviewPage  # not needed to start the window

        self.show_page("review")
        if isinstance(page := self.page, ReviewPage):
            page.open_report(report_id)

    def _start_call(self, company: str, contact: str) -> None:
        if self.deals:
            self.show_page("deals")
            self.deals.start_call(company, contact)

    def _catch_up(self) -> None:
        if self._pulse.isActive():  # a wake-up may still be queued when the view is shut
            with self._telling():
                if not any(job.brings_news and job.progress[1] for job in self.space.jobs):
                    self.link_bar.poll()
                self.header.show_time(self.space.day, self.space.ledger.now())

    def _cover(self, widget: Any) -> None:
        def uncover() -> None:
            self._body.removeWidget(widget)
            widget.deleteLater()
            self._show_topmost()
            self.rested.emit()

        self._close_form()
        widget.finished.connect(uncover)
        self._body.addWidget(widget)
        self._show_topmost()

    def _show_topmost(self) -> None:
        self._body.setCurrentIndex(self._body.count() - 1)
        for widget in (self.header.day_box, self.header.desks):
            widget.setEnabled(not self.is_covered)
        self.refresh()
        if self.form is None:
            self._front.setFocus()

    @property
    def _front(self) -> QWidget:
        return (self._body.currentWidget() if self.is_covered else None) or self.page

    def _ask(self, form: Form) -> None:
        self._close_form()
        self._came_from = self.focusWidget()
        self.form = form
        form.setObjectName("prompt")
        form.finished.connect(lambda: self._close_form() if self.form is form else None)
        self._column.insertWidget(self._column.indexOf(self.foot), form)
        form.show()
        form.focus()
        self._hold_letters()
        self.space.tell("")

    def _hold_letters(self) -> None:
        """What is typed for an open form, such as a password, must not run a page's one-letter commands."""
        self._escape.setEnabled(self.form is not None)
        for action in filter(isValid, self._held):
            action.setEnabled(True)
        actions = self._body.findChildren(QAction) if self.form else ()
        self._held = [a for a in actions if a.isEnabled() and _is_for_forms(a.shortcut().toString())]
        for action in self._held:
            action.setEnabled(False)

    def _close_form(self) -> None:
        if form := self.form:
            self.form = None
            self._hold_letters()
            back, front = self._came_from, self._front
            (
                back if back and isValid(back) and back.isVisible() and front.isAncestorOf(back) else front
            ).setFocus()
            form.hide()
            form.deleteLater()
            self.rested.emit()


def _offers(desk: Desk) -> Iterator[str]:
    """What a desk from an earlier release has not yet decided on."""
    if desk.has_role(EDITOR) and (notice := revision_notice(desk.ledger)):
        yield notice + " " + tr("See the Rules page.")
    if is_offered(desk):
        yield tr("This desk has basic controls. File ▸ Controls… switches strict ones on.")


def _is_for_forms(keys: str) -> bool:
    return len(keys) == 1 or keys == "Esc"
