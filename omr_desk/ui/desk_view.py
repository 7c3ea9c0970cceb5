"""One person's desk: the header, the pages, the form at the foot, and the message line."""

from collections.abc import Callable
from datetime import date
from functools import partial
from typing import Any

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu, QMenuBar, QStackedWidget, QTabWidget, QWidget
from shiboken6 import isValid

from omr_desk.desk import accounts, signing
from omr_desk.desk.session import ADMIN, ANYONE, EDITOR, NEWSROOM, Desk, Roles
from omr_desk.intake import parse_day
from omr_desk.market.errors import DeskError
from omr_desk.ui import day_steps, transfers
from omr_desk.ui.deals.page import DealsPage
from omr_desk.ui.foot import Foot
from omr_desk.ui.form import Answers, Field, Form
from omr_desk.ui.gate import NEW_PASSWORD, new_password
from omr_desk.ui.header import Header
from omr_desk.ui.pages.accounts import AccountsPage
from omr_desk.ui.pages.audit import AuditPage
from omr_desk.ui.pages.history import HistoryPage
from omr_desk.ui.pages.inputs import InputsPage
from omr_desk.ui.pages.prices import PricesPage
from omr_desk.ui.pages.review import ReviewPage
from omr_desk.ui.pages.rules import RulesPage
from omr_desk.ui.pages.sources import SourcesPage
from omr_desk.ui.theme import apply_theme, is_dark
from omr_desk.ui.widgets import column, command
from omr_desk.ui.workspace import Page, Workspace

PAGES: tuple[type[Page], ...] = (
    DealsPage,
    ReviewPage,
    PricesPage,
    InputsPage,
    HistoryPage,
    SourcesPage,
    AuditPage,
    RulesPage,
    AccountsPage,
)


class DeskView(QWidget):
    switch_wanted = Signal()
    roles_changed = Signal()

    def __init__(self, desk: Desk, day: date | None = None) -> None:
        super().__init__()
        self.space = space = Workspace(desk, self)
        space.date = day or space.date
        self._roles = accounts.find_account(desk.ledger, desk.user)
        self.tabs = QTabWidget(documentMode=True)
        self.tabs.tabBar().setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.tabs.tabBar().setDrawBase(False)
        self.pages = {kind.title: kind(space) for kind in PAGES if desk.has_role(kind.roles)}
        for title, page in self.pages.items():
            self.tabs.addTab(page, title)
        deals = self.pages.get("Deals")
        self.deals = deals if isinstance(deals, DealsPage) else None
        self.form: Form | None = None
        self.foot = Foot(space)
        self.message = self.foot.message
        self._body = QStackedWidget()
        self._body.addWidget(self.tabs)
        self._escape = command(self, "Close the form", "Esc", self._close_form)
        self._escape.setEnabled(False)
        if self.deals:
            self.deals.grid.pressed.connect(self._close_form)  # a call goes before a form
        self.menus = QMenuBar()
        self.header = self._make_commands()
        self.header.day_box.picked.connect(lambda: self.open_day(self.header.day_box.day))
        self._column = column(self.header, self._body, self.foot, grow=self._body)
        self._column.setContentsMargins(0, 0, 0, 0)
        self._column.setSpacing(2)
        self._column.setMenuBar(self.menus)
        self.setLayout(self._column)
        space.changed.connect(self.refresh)
        space.asked.connect(self._ask)
        space.covered.connect(self._cover)
        space.review_wanted.connect(self._review)
        self.tabs.currentChanged.connect(self._turn_page)
        self._pulse = QTimer(self, interval=500)
        self._pulse.timeout.connect(self._catch_up)
        self._pulse.start()
        self.refresh()

    @property
    def page(self) -> Page:
        page = self.tabs.currentWidget()
        assert isinstance(page, Page)
        return page

    def show_page(self, title: str) -> None:
        self.tabs.setCurrentWidget(self.pages[title])
        self.page.setFocus()

    def settle_typing(self) -> bool:
        """Saves what is typed in the grid. If that fails, shows the row and returns False."""
        if self.deals is None:
            return True
        self.deals.grid.close_cell()
        if self.deals.grid.rows.dirty():
            self.show_page("Deals")
        return self.deals.grid.settle()

    def open_day(self, day: date) -> None:
        if day != self.space.date and self.settle_typing():
            self._close_form()
            self.space.date = day
            self.space.tell("")
        self.refresh()
        self.page.setFocus()

    def refresh(self) -> None:
        desk, day = self.space.desk, self.space.day
        if accounts.find_account(desk.ledger, desk.user) != self._roles:
            self.roles_changed.emit()
            return
        newsroom, editor, correcting = (
            desk.has_role(NEWSROOM),
            desk.has_role(EDITOR),
            bool(day.record.correction),
        )
        offered = {
            "submit": newsroom and day.state == "draft" and day.evidence.calendar.is_open(day.date),
            "take-over": editor and signing.can_take_over(desk, day),
            "send-back": editor and day.state == "submitted",
            "sign": editor and day.state == "submitted",
            "correct": newsroom and day.state == "signed",
            "record": editor and correcting,
            "drop": newsroom and correcting,
        }
        for name, enabled in offered.items():
            self.steps[name].setEnabled(enabled)
        self.header.show_day(day, desk.user)
        self.header.show_time(day, desk.ledger.now())
        if self.deals and self.page is not self.deals:
            self.deals.grid.rows.show_day(day)
        self.page.refresh()
        if review := self.pages.get("Review"):
            waiting = len({item.report_id or (item.market, item.code) for item in day.open_items})
            self.tabs.setTabText(self.tabs.indexOf(review), f"Review ({waiting})" if waiting else "Review")

    def shut(self) -> None:
        self._pulse.stop()
        self.space.close()

    def _make_commands(self) -> Header:
        space = self.space
        file, edit, day, view = (self.menus.addMenu(name) for name in ("&File", "&Edit", "&Day", "&View"))

        def add(
            menu: QMenu, text: str, keys: str, run: Callable[[], object], needs: Roles = ANYONE
        ) -> QAction:
            """What is typed in the grid is saved first, so that no step leaves it behind."""
            action = command(self, text, keys, lambda: self.settle_typing() and space.attempt(run))
            action.setEnabled(space.desk.has_role(needs))
            menu.addAction(action)
            return action

        add(file, "Import deals…", "Ctrl+I", lambda: transfers.import_reports(space, self), NEWSROOM)
        add(file, "Import market inputs…", "", lambda: transfers.import_inputs(space, self), NEWSROOM)
        add(file, "Import companies…", "", lambda: transfers.import_companies(space, self), NEWSROOM)
        file.addSeparator()
        export = add(file, "Export", "Ctrl+E", lambda: transfers.export_report(space, self))
        add(file, "Confidential audit workbook…", "", lambda: transfers.export_audit(space, self), EDITOR)
        add(file, "Back up the store…", "", lambda: transfers.back_up(space, self), (*EDITOR, *ADMIN))
        add(file, "Verify the store", "", lambda: transfers.verify_store(space, self))
        file.addSeparator()
        add(file, "Change my password", "", self._change_password)
        switch = add(file, "Switch user", "Ctrl+L", self.switch_wanted.emit)
        file.addAction(command(self, "Quit", "Ctrl+Q", lambda: self.window().close()))
        edit.addActions(self.deals.edit_actions if self.deals else [])
        edit.aboutToShow.connect(lambda: self.show_page("Deals") if self.deals else None)
        edit.setEnabled(self.deals is not None)
        ledger = space.ledger  # not its register, which a rollback replaces
        earlier = add(
            day,
            "Previous day",
            "Alt+Left",
            lambda: self.open_day(ledger.register.calendar.previous(space.date)),
        )
        later = add(
            day,
            "Next day",
            "Alt+Right",
            lambda: self.open_day(ledger.register.calendar.following(space.date)),
        )
        add(day, "Today", "Ctrl+T", lambda: self.open_day(ledger.register.calendar.latest(ledger.today())))
        add(day, "Go to a day", "Ctrl+G", self._go_to_day)
        day.addSeparator()
        self.steps = {
            "submit": add(day, "Submit", "Ctrl+U", partial(day_steps.submit, space)),
            "take-over": add(day, "Take over", "", partial(day_steps.take_over, space)),
            "send-back": add(day, "Send back", "Ctrl+B", partial(day_steps.send_back, space)),
            "sign": add(day, "Sign off", "Ctrl+Shift+S", partial(day_steps.sign, space, self.show_page)),
            "correct": add(day, "Correct", "Ctrl+R", partial(day_steps.correct, space)),
            "record": add(day, "Record without a correction", "", partial(day_steps.record_only, space)),
            "drop": add(day, "Drop the correction", "", partial(day_steps.drop_correction, space)),
        }
        for number, title in enumerate(self.pages, 1):
            view.addAction(command(self, title, f"Ctrl+{number}", partial(self.show_page, title)))
        view.addSeparator()
        view.addAction(command(self, "Light or dark", "", self._switch_theme))
        in_header = [action for name, action in self.steps.items() if name not in ("record", "drop")]
        return Header(space.date, earlier, later, [*in_header, export], switch)

    def _go_to_day(self) -> None:
        self.space.ask(
            "Go to a trade day",
            [Field("day", "Day", f"{self.space.date:%d.%m.%Y}", short=True)],
            "Open",
            lambda a: self.open_day(parse_day(a["day"])),
        )

    def _change_password(self) -> None:
        def change(answers: Answers) -> None:
            accounts.change_password(self.space.desk, answers["old"], new_password(answers))
            self.space.tell("Your password is changed.", "good")

        self.space.ask(
            "Change my password",
            [Field("old", "Present password", secret=True), *NEW_PASSWORD],
            "Change",
            change,
        )

    def _switch_theme(self) -> None:
        apply_theme(not is_dark())
        self.refresh()

    def _turn_page(self) -> None:
        self.space.tell("")
        if self.deals:
            self.deals.grid.save_edits()
        self.refresh()
        self.page.setFocus()

    def _review(self, report_id: str) -> None:
        self.show_page("Review")
        if isinstance(page := self.page, ReviewPage):
            page.open_report(report_id)

    def _catch_up(self) -> None:
        try:
            if self.space.ledger.catch_up():
                self.refresh()
            self.header.show_time(self.space.day, self.space.ledger.now())
        except DeskError as error:
            self.space.tell(str(error), "bad")

    def _cover(self, widget: Any) -> None:
        def uncover() -> None:
            self._body.removeWidget(widget)
            widget.deleteLater()
            self._body.setCurrentIndex(self._body.count() - 1)
            (self._body.count() > 1 and self._body.currentWidget() or self.page).setFocus()

        self._close_form()
        widget.finished.connect(uncover)
        self._body.setCurrentIndex(self._body.addWidget(widget))
        widget.setFocus()

    def _ask(self, form: Form) -> None:
        self._close_form()
        self._came_from = self.focusWidget()
        self.form = form
        form.setObjectName("prompt")
        form.finished.connect(lambda: self._close_form() if self.form is form else None)
        self._column.insertWidget(2, form)
        form.show()
        form.focus()
        self._hold_letters(True)
        self.space.tell("")

    def _hold_letters(self, held: bool) -> None:
        """What is typed for an open form, such as a password, must not run a page's one-letter commands."""
        self._escape.setEnabled(held)
        for page in self.pages.values():
            for action in page.actions():
                if len(action.shortcut().toString()) == 1:
                    action.setEnabled(not held)

    def _close_form(self) -> None:
        if form := self.form:
            self.form = None
            self._hold_letters(False)
            back = self._came_from
            (
                back
                if back and isValid(back) and back.isVisible() and self.page.isAncestorOf(back)
                else self.page
            ).setFocus()
            form.hide()
            form.deleteLater()
