"""The menu bar: every command that works on all pages."""

from collections.abc import Callable, Mapping
from datetime import date
from functools import partial
from typing import Protocol

from PySide6.QtCore import Signal
from PySide6.QtGui import QAction, QActionGroup
from PySide6.QtWidgets import QMenu, QMenuBar, QWidget

from omr_desk.desk.access import accounts
from omr_desk.desk.access.session import ADMIN, ANYONE, EDITOR, NEWSROOM, Roles
from omr_desk.desk.actions import signing
from omr_desk.desk.actions.setting_up.desks import add_desk, desks_to_add
from omr_desk.desk.state.day import Day
from omr_desk.intake import parse_day
from omr_desk.market.calendar import Calendar
from omr_desk.market.errors import RefusedError
from omr_desk.market.language import tr
from omr_desk.publish import desk_name
from omr_desk.ui import locale, theme
from omr_desk.ui.pages.deals.page import DealsPage
from omr_desk.ui.pages.importing import import_clipboard
from omr_desk.ui.shell import controls, day_steps, transfers
from omr_desk.ui.shell.tabs import Pages
from omr_desk.ui.widgets import command
from omr_desk.ui.widgets.account_fields import new_password, password_fields
from omr_desk.ui.widgets.form import Answers, Field, prefilled
from omr_desk.ui.workspace import Workspace


class View(Protocol):
    """What the menus need of the desk that they serve."""

    space: Workspace
    pages: Pages
    desks: dict[str, str]
    deals: DealsPage | None

    def show_page(self, key: str) -> None: ...
    def show_help(self) -> None: ...
    def settle_for_command(self) -> bool: ...
    def open_day(self, day: date) -> None: ...
    def turn_to(self, desk_id: str) -> None: ...


class Menus(QMenuBar):
    switch_wanted = Signal()
    language_wanted = Signal(str)

    def __init__(self, view: View, owner: QWidget) -> None:
        super().__init__()
        self._owner = owner
        self.setAccessibleName(tr("Menus"))
        self._view, self._space = view, view.space
        self._allowed: dict[QAction, bool] = {}  # whether each is on while the pages are in view
        self._file(self.addMenu(tr("&File")))
        self._edit(self.addMenu(tr("&Edit")))
        self._day(self.addMenu(tr("&Day")))
        self._show(self.addMenu(tr("&View")))
        self.addMenu(tr("&Help")).addAction(
            command(self._owner, tr("Keys and shortcuts"), "F1", view.show_help)
        )

    def offer(self, day: Day, covered: bool) -> None:
        """Nothing may change the day or the page behind a cover."""
        desk = self._space.desk
        correcting = bool(day.record.correction)
        due = {
            "submit": day.state == "draft" and day.evidence.calendar.is_open(day.date),
            "take-over": signing.can_take_over(desk, day),
            "send-back": day.state == "submitted",
            "countersign": bool(controls.awaited(desk, day)),
            "sign": day.state == "submitted",
            "correct": day.state == "signed",
            "record": correcting,
            "drop": correcting,
        }
        self._allowed |= {self.steps[name]: is_due for name, is_due in due.items()}
        for action, allowed in self._allowed.items():
            action.setEnabled(allowed and not covered)

    def _add(
        self, menu: QMenu, text: str, keys: str, run: Callable[[], object], needs: Roles = ANYONE
    ) -> QAction:
        """What is typed in the grid is saved first, so that no step leaves it behind."""
        action = command(
            self._owner, text, keys, lambda: self._view.settle_for_command() and self._space.attempt(run)
        )
        action.setVisible(self._space.desk.has_role(needs))
        self._allowed[action] = True
        menu.addAction(action)
        return action

    def _file(self, menu: QMenu) -> None:
        space, owner, add = self._space, self._owner, partial(self._add, menu)
        add(tr("Import deals…"), "Ctrl+I", lambda: transfers.import_reports(space, owner), NEWSROOM)
        add(tr("Import market inputs…"), "", lambda: transfers.import_inputs(space, owner), NEWSROOM)
        add(tr("Import companies…"), "", lambda: transfers.import_companies(space, owner), NEWSROOM)
        add(tr("Import contacts…"), "", lambda: transfers.import_contacts(space, owner), NEWSROOM)
        add(tr("Import from the clipboard"), "Ctrl+Shift+V", lambda: import_clipboard(space), NEWSROOM)
        menu.addSeparator()
        self.export = add(tr("Export"), "Ctrl+E", lambda: transfers.export_report(space, owner))
        add(tr("Publish"), "Ctrl+P", self._publish, NEWSROOM)
        add(tr("Confidential audit workbook…"), "", lambda: transfers.export_audit(space, owner), EDITOR)
        add(tr("Back up the store…"), "", lambda: transfers.back_up(space, owner), (*EDITOR, *ADMIN))
        add(tr("Add a desk…"), "", self._add_desk, (*EDITOR, *ADMIN))
        add(tr("Controls…"), "", lambda: controls.switch(space), (*EDITOR, *ADMIN))
        add(tr("Verify the store"), "", lambda: transfers.verify_store(space, owner))
        menu.addSeparator()
        add(tr("Change my password"), "", self._change_password)
        self.switch = add(tr("Switch user"), "Ctrl+L", self._switch_user)
        menu.addAction(command(self._owner, tr("Quit"), "Ctrl+Q", lambda: owner.window().close()))

    def _edit(self, menu: QMenu) -> None:
        menu.menuAction().setVisible(self._view.deals is not None)
        self._allowed[menu.menuAction()] = True
        if self._view.deals:
            menu.addActions(self._view.deals.edit_actions)
            menu.aboutToShow.connect(lambda: self._view.show_page("deals"))

    def _day(self, menu: QMenu) -> None:
        space, view, add = self._space, self._view, partial(self._add, menu)

        def go(find: Callable[[Calendar], date]) -> Callable[[], None]:
            return lambda: view.open_day(find(space.ledger.register.calendar))  # a rollback replaces it

        self.earlier = add(tr("Previous day"), "Alt+Left", go(lambda days: days.previous(space.date)))
        self.later = add(tr("Next day"), "Alt+Right", go(lambda days: days.following(space.date)))
        add(tr("Today"), "Ctrl+T", go(lambda days: days.latest(space.ledger.today())))
        add(tr("Go to a day"), "Ctrl+G", self._go_to_day)
        menu.addSeparator()
        self.steps = {
            "submit": add(tr("Submit"), "Ctrl+U", partial(day_steps.submit, space), NEWSROOM),
            "take-over": add(tr("Take over"), "", partial(day_steps.take_over, space), EDITOR),
            "send-back": add(tr("Send back"), "Ctrl+B", partial(day_steps.send_back, space), EDITOR),
            "countersign": add(
                tr("Countersign"),
                "Ctrl+Shift+U",
                partial(controls.countersign, space, view.show_page),
                NEWSROOM,
            ),
            "sign": add(
                tr("Sign off"), "Ctrl+Shift+S", partial(day_steps.sign, space, view.show_page), EDITOR
            ),
            "correct": add(tr("Correct"), "Ctrl+R", partial(day_steps.correct, space), NEWSROOM),
            "record": add(
                tr("Record without a correction"), "", partial(day_steps.record_only, space), EDITOR
            ),
            "drop": add(tr("Drop the correction"), "", partial(day_steps.drop_correction, space), NEWSROOM),
        }

    def _show(self, menu: QMenu) -> None:
        view = self._view
        for key in view.pages:
            keys = view.pages.shortcut(key)
            action = command(self._owner, view.pages.title(key), keys, partial(view.show_page, key))
            self._allowed[action] = True
            menu.addAction(action)
        menu.addSeparator()
        for number, (key, name) in enumerate(view.desks.items() if len(view.desks) > 1 else (), 1):
            self._add(menu, name, f"Alt+{number}" if number < 10 else "", partial(view.turn_to, key))
        menu.addSeparator()
        self._one_of(menu.addMenu(tr("Language")), locale.choices(), locale.chosen, self.language_wanted.emit)
        self._one_of(menu.addMenu(tr("Theme")), theme.THEMES, theme.chosen_theme, theme.choose_theme)

    def _one_of(
        self,
        menu: QMenu,
        names: Mapping[str, str],
        chosen: Callable[[], str],
        choose: Callable[[str], object],
    ) -> None:
        actions = {key: command(self._owner, name, "", partial(choose, key)) for key, name in names.items()}
        group = QActionGroup(menu)
        for action in actions.values():
            action.setCheckable(True)
            menu.addAction(group.addAction(action))
        menu.aboutToShow.connect(lambda: actions[chosen()].setChecked(True))

    def _switch_user(self) -> None:
        if self._space.may_stop():
            self.switch_wanted.emit()

    def _publish(self) -> None:
        from omr_desk.ui.pages.delivery.page import publish  # not needed to start the window

        publish(self._space)

    def _add_desk(self) -> None:
        space = self._space
        books = {book.id: book for book in desks_to_add(space.ledger)}
        offered = {key: desk_name(book.settings.desk) for key, book in books.items()}
        if not offered:
            raise RefusedError(tr("This store has every desk."))

        def add(answers: Answers) -> None:
            add_desk(space.desk, books[answers["rulebook"]])
            self._view.turn_to(books[answers["rulebook"]].settings.desk)

        space.ask(
            tr("Add a desk"),
            [Field("rulebook", tr("Desk"), choices=offered)],
            tr("Add"),
            add,
            tr("It has its own days and signatures, and shares this store's accounts and companies."),
        )

    def _go_to_day(self) -> None:
        self._space.ask(
            tr("Go to a trade day"),
            [Field("day", tr("Day"), prefilled(self._space.date), short=True)],
            tr("Open", "verb"),
            lambda a: self._view.open_day(parse_day(a["day"])),
        )

    def _change_password(self) -> None:
        def change(answers: Answers) -> None:
            accounts.change_password(self._space.desk, answers["old"], new_password(answers))
            self._space.tell(tr("Your password is changed."), "good")

        fields = [Field("old", tr("Present password"), secret=True), *password_fields()]
        self._space.ask(tr("Change my password"), fields, tr("Change", "verb"), change)
