"""The home page: the grid, and beside it the selected row's market."""

from collections.abc import Callable
from datetime import datetime
from typing import NamedTuple

from msgspec.structs import asdict
from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QGuiApplication
from PySide6.QtWidgets import QCheckBox, QLineEdit, QStackedWidget

from omr_desk.desk.views.companies import contacts_of
from omr_desk.intake.one_line import is_chat
from omr_desk.market.companies import name_key
from omr_desk.market.errors import RefusedError
from omr_desk.market.language import tr
from omr_desk.market.report import Report
from omr_desk.ui.kinds import MANNERS
from omr_desk.ui.pages.deals import blocks
from omr_desk.ui.pages.deals.acts import Acts
from omr_desk.ui.pages.deals.columns import Values
from omr_desk.ui.pages.deals.day_panel import tell_day
from omr_desk.ui.pages.deals.draft import Draft
from omr_desk.ui.pages.deals.entry_line import EntryLine
from omr_desk.ui.pages.deals.grid import Grid
from omr_desk.ui.pages.deals.keys import grid_keys
from omr_desk.ui.pages.deals.market_panel import MarketPanel
from omr_desk.ui.pages.deals.model import BLANK
from omr_desk.ui.pages.deals.names import KnownNames
from omr_desk.ui.pages.importing import import_pasted
from omr_desk.ui.pages.inbox.originals import open_behind
from omr_desk.ui.widgets import STRETCH, Insulated, Label, Reader, column, command, row, split
from omr_desk.ui.workspace import Page, Workspace


class Typing(NamedTuple):
    """What is not on disk, for a page that replaces this one."""

    drafts: dict[str, Draft]
    kept: Values
    kept_at: datetime
    line: str
    cell: tuple[str, str]
    search: str
    only_open: bool


class DealsPage(Page):
    def __init__(self, space: Workspace) -> None:
        super().__init__(space)
        self._manner = MANNERS[space.day.rulebook.kind]
        self.grid = grid = Grid(space, self._manner.columns, self._complete)
        self.names = KnownNames(space.desk)
        self._acts = Acts(grid, self.names)
        opener = command(self, tr("Entry line"), "F3", self._switch, tr("Key a whole deal as one line"))
        self.line = EntryLine(grid, self.names, opener)
        self.line.editor.stepped.connect(lambda back: space.attempt(lambda: self._acts.step_stored(back)))
        self.line.editor.paste_wanted.connect(lambda: space.attempt(lambda: self._paste(grid)))
        self.market, self.whole_day = MarketPanel(space), Reader(tr("The day so far"))
        self.whole_day.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._beside = QStackedWidget()
        self._beside.addWidget(self.whole_day)
        self._beside.addWidget(self.market)
        self.hint = Label(tone="quiet")
        self.hint.setMinimumWidth(1)
        self.search = QLineEdit(placeholderText=tr("Filter  Ctrl+F"))
        self.search.setAccessibleName(tr("Filter"))
        self.only_open = QCheckBox(tr("Warnings only"))
        self.only_open.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        command(self.search, tr("Drop the filter"), "Esc", self._drop_filter)
        self.search.textChanged.connect(self._filter)
        self.search.returnPressed.connect(grid.setFocus)
        self.only_open.toggled.connect(self._filter)
        grid.moved.connect(self._show_market)
        self.line.edited.connect(self._show_market)
        on_rows = [
            command(self, tr("Next warning"), "F4", self._next_warning),
            self._on_reports(
                tr("Clear", "a warning"), "F5", self._acts.clear, tr("Clear the row's warnings, with a note")
            ),
            command(self, tr("Mend"), "F12", self._mend, tr("Apply what was probably meant")),
            self._on_reports(tr("Escalate"), "F6", self._acts.escalate, tr("Pass the row to the editor")),
            self._on_reports(tr("Flag"), "F7", self._acts.flag, tr("Record a doubt or a challenge")),
            self._on_reports(
                tr("Void"), "F8", self._acts.void, tr("Void a row that was keyed in error, or restore it")
            ),
            self._on_reports(
                tr("Review", "verb"),
                "F9",
                lambda chosen: space.review_wanted.emit(chosen[0].id),
                tr("Lay out the evidence"),
            ),
        ]
        original = self._on_reports(
            tr("Open the original"),
            "Ctrl+O",
            lambda chosen: open_behind(space, chosen[0]),
            tr("The mail or file as it came"),
        )
        self.edit_actions = [
            opener,
            command(self, tr("New row"), "Ctrl+N|Ctrl+End", self._new_row),
            self._on_cells(tr("Undo"), "Ctrl+Z", lambda grid: self._step(grid, back=True)),
            self._on_cells(tr("Redo"), "Ctrl+Y|Ctrl+Shift+Z", lambda grid: self._step(grid, back=False)),
            self._on_cells(tr("Cut"), "Ctrl+X", self._cut),
            self._on_cells(tr("Copy"), "Ctrl+C", blocks.copy),
            self._on_cells(tr("Paste"), "Ctrl+V", self._paste),
            self._on_cells(tr("Clear cells"), "Delete", blocks.clear),
            self._on_cells(tr("Fill down"), "Ctrl+D", blocks.fill_down),
            self._on_cells(tr("Duplicate row"), "Ctrl+Shift+D", blocks.duplicate),
            original,
            command(self, tr("Filter"), "Ctrl+F", self.search.setFocus),
            command(
                self, tr("Columns…"), "Ctrl+Shift+K", lambda: grid.arrangement.offer(grid.columns[grid.field])
            ),
        ]
        grid.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        grid.addActions([*on_rows, original])
        tools = row(*on_rows, STRETCH, self.only_open, self.search)
        below = split(
            (column(tools, grid, self.hint, grow=grid), 77), (column(self._beside), 23), key="deals"
        )
        self.setLayout(column(self.line, body := Insulated(below), grow=body))
        self.setFocusProxy(grid)

    def refresh(self) -> None:
        self.grid.rows.show_day(self.space.day)
        self.line.refresh()
        self._show_market()

    def has_typing(self) -> bool:
        self.grid.close_cell()
        return bool(self.grid.rows.dirty()) or self.line.has_typing

    def settle(self) -> bool:
        """Saves all that is typed. What cannot be saved gets the focus."""
        if not self.grid.settle():
            self.grid.setFocus()
            return False
        return self.line.save()

    def typing(self) -> Typing:
        grid = self.grid
        grid.close_cell()
        cell, filters = (grid.key or BLANK, grid.field), (self.search.text(), self.only_open.isChecked())
        return Typing(grid.rows.drafts, grid.rows.kept, grid.saver.kept_at, self.line.text, cell, *filters)

    def resume(self, typing: Typing) -> None:
        grid = self.grid
        for draft in typing.drafts.values():
            draft.reword()
        grid.rows.drafts, grid.rows.kept, grid.saver.kept_at = typing.drafts, typing.kept, typing.kept_at
        self.search.setText(typing.search)
        self.only_open.setChecked(typing.only_open)
        self.line.editor.rewrite(typing.line)
        self.refresh()
        grid.go(*typing.cell)

    def more_keys(self) -> dict[str, list[tuple[str, str]]]:
        return {tr("In the grid"): grid_keys(), tr("Entry line"): self._manner.line_words()}

    def start_call(self, company: str, contact: str) -> None:
        """What is still typed belongs to the call before, so it is settled first."""
        if self.settle():
            self.grid.saver.keep({"source": company, "contact": contact, "channel": "phone"})
            self.refresh()
            self.grid.go_to_blank()
            self.line.setFocus()

    def _switch(self) -> None:
        if self.line.editor.hasFocus():
            self.grid.setFocus()
        elif self.grid.save_edits():
            self.line.setFocus()

    def _paste(self, grid: Grid) -> None:
        """Files and tables with a header are imported. A chat goes to the entry line."""
        chat = is_chat(QGuiApplication.clipboard().text())
        if not chat and import_pasted(self.space):
            return
        if self.line.editor.hasFocus() or (chat and grid.key == BLANK):
            self.line.setFocus()
            self.line.editor.paste()
        else:
            blocks.paste(grid)

    def _on_cells(self, text: str, keys: str, act: Callable[[Grid], object]) -> QAction:
        def run() -> None:
            self.grid.close_cell()
            self.space.attempt(lambda: act(self.grid))

        return command(self.grid, text, keys, run)

    def _on_reports(self, text: str, keys: str, act: Callable[[list[Report]], object], hint: str) -> QAction:
        return command(self, text, keys, lambda: self._with_reports(act), hint)

    def _with_reports(self, act: Callable[[list[Report]], object]) -> None:
        if not self.grid.save_edits():
            return
        chosen = blocks.selected_reports(self.grid)
        if any(report.id in self.grid.rows.unsent for report in chosen):
            self.space.tell(tr("A row cannot be changed until it is sent."), "warn")
        elif chosen:
            self.space.attempt(lambda: act(chosen))
        else:
            self.space.tell(tr("Select a saved row first."), "warn")

    def _mend(self) -> None:
        """A line is first saved as it was typed, so that the record shows the slip too."""
        if self.line.has_typing and not self.line.mend:
            self.space.tell(tr("The desk has no mend to offer here."), "warn")
        elif self.line.save():
            self._with_reports(self._acts.mend)

    def _complete(self, field: str, text: str) -> str:
        space = self.space
        if field == "contact":
            source = self.grid.rows.text(self.grid.key or BLANK, "source")
            names = tuple(contact.name for contact in contacts_of(space.desk, source))
        elif field in ("source", "seller", "buyer"):
            if company := space.ledger.register.companies.find(text):
                return company.name
            names = self.names.on(space.day)
        else:
            return self.grid.columns.complete(field, text, space.date, space.day.rulebook.vocabulary)
        return next((name for name in names if name_key(name).startswith(name_key(text))), "")

    def _show_market(self) -> None:
        rows, key = self.grid.rows, self.grid.key
        report = rows.report(key) if key and not self.line.values else None
        values = asdict(report) if report else self.line.values or rows.drafts[BLANK].values
        market = rows.day.rulebook.market_at(
            *(values.get(name, "") for name in ("product", "location", "period"))
        )
        if report or market.product:
            self.market.show_market(rows.day, market, None if key in rows.unsent else report)
            self._beside.setCurrentWidget(self.market)
        else:
            if rows.is_waiting_for_tests:
                self.whole_day.present()  # empty, since the last day's prices must not stand in
            else:
                tell_day(self.whole_day, rows.day)
            self._beside.setCurrentWidget(self.whole_day)
        here = self.grid.columns[self.grid.field]
        self.hint.say(f"{here.heading}: {here.hint}" if here.hint and not rows.day.is_frozen else "")

    def _filter(self) -> None:
        if self.search.text():
            self.search.setClearButtonEnabled(True)  # not before: Qt is slow to find its icon
        self.grid.rows.set_filter(self.search.text(), self.only_open.isChecked())

    def _drop_filter(self) -> None:
        self.search.clear()
        self.grid.setFocus()

    def _new_row(self) -> None:
        self.grid.close_cell()
        self.grid.go_to_start(BLANK)
        self.grid.setFocus()

    def _next_warning(self) -> None:
        self.grid.close_cell()
        ids, here = self.grid.rows.ids, self.grid.currentIndex().row() + 1
        if key := next((key for key in ids[here:] + ids[:here] if self.grid.rows.status(key).is_open), None):
            self.grid.go(key, "price")
        else:
            self.space.tell(tr("No row shown has an open warning."), "good")

    def _cut(self, grid: Grid) -> None:
        blocks.copy(grid)
        blocks.clear(grid)

    def _step(self, grid: Grid, back: bool) -> None:
        """Unsaved typing goes first, a cell at a time."""
        draft = grid.rows.drafts.get(grid.key or BLANK)
        if draft and draft.step(back):
            self.space.tell("")
        elif draft and draft.is_dirty and not back:
            raise RefusedError(tr("There is nothing to redo in this row."))
        else:
            self._acts.step_stored(back)
