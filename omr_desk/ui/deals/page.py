"""The home page: the grid, and beside it the selected row's market."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QCheckBox, QLineEdit

from omr_desk.desk import reports, rulings, sources
from omr_desk.desk.day import CODE_NAMES
from omr_desk.desk.review import told
from omr_desk.desk.session import Revision
from omr_desk.market.companies import name_key
from omr_desk.market.errors import RefusedError
from omr_desk.market.language import phrase, tr, translated
from omr_desk.market.report import FLAG_NAMES, Flag, Report
from omr_desk.market.vocabulary import Market
from omr_desk.scrutiny.finding import labels
from omr_desk.ui.deals import blocks
from omr_desk.ui.deals.columns import DEALS
from omr_desk.ui.deals.grid import Grid
from omr_desk.ui.deals.market_panel import MarketPanel
from omr_desk.ui.deals.model import BLANK
from omr_desk.ui.deals.names import KnownNames
from omr_desk.ui.form import Answers, Field
from omr_desk.ui.widgets import STRETCH, Label, column, command, row, split
from omr_desk.ui.workspace import Page, Workspace

_IN_ERROR = phrase("Keyed in error")


class DealsPage(Page):
    title = phrase("Deals")

    def __init__(self, space: Workspace) -> None:
        super().__init__(space)
        self.grid = grid = Grid(space, DEALS, self._complete)
        self.names = KnownNames(space.desk)
        self.market = MarketPanel(space)
        self.hint = Label(tone="quiet")
        self.hint.setMinimumWidth(1)
        self.search = QLineEdit(placeholderText=tr("Filter  Ctrl+F"), clearButtonEnabled=True)
        self.search.setAccessibleName(tr("Filter"))
        self.only_open = QCheckBox(tr("Warnings only"))
        self.only_open.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        command(self.search, tr("Drop the filter"), "Esc", self._drop_filter)
        self.search.textChanged.connect(self._filter)
        self.search.returnPressed.connect(grid.setFocus)
        self.only_open.toggled.connect(self._filter)
        grid.moved.connect(self._show_market)
        on_rows = [
            command(self, tr("Next warning"), "F4", self._next_warning),
            self._on_reports(
                tr("Clear", "a warning"), "F5", self._clear, tr("Clear the row's warnings, with a note")
            ),
            self._on_reports(tr("Escalate"), "F6", self._escalate, tr("Pass the row to the editor")),
            self._on_reports(tr("Flag"), "F7", self._flag, tr("Record a doubt or a challenge")),
            self._on_reports(
                tr("Void"), "F8", self._void, tr("Void a row that was keyed in error, or restore it")
            ),
            self._on_reports(
                tr("Review", "verb"),
                "F9",
                lambda chosen: space.review_wanted.emit(chosen[0].id),
                tr("Lay out the evidence"),
            ),
        ]
        self.edit_actions = [
            command(self, tr("New row"), "Ctrl+N|Ctrl+End", self._new_row),
            self._on_cells(tr("Undo"), "Ctrl+Z", lambda grid: self._step(grid, back=True)),
            self._on_cells(tr("Redo"), "Ctrl+Y|Ctrl+Shift+Z", lambda grid: self._step(grid, back=False)),
            self._on_cells(tr("Cut"), "Ctrl+X", self._cut),
            self._on_cells(tr("Copy"), "Ctrl+C", blocks.copy),
            self._on_cells(tr("Paste"), "Ctrl+V", blocks.paste),
            self._on_cells(tr("Clear cells"), "Del", blocks.clear),
            self._on_cells(tr("Fill down"), "Ctrl+D", blocks.fill_down),
            self._on_cells(tr("Duplicate row"), "Ctrl+Shift+D", blocks.duplicate),
            command(self, tr("Filter"), "Ctrl+F", self.search.setFocus),
            command(
                self, tr("Columns…"), "Ctrl+Shift+K", lambda: grid.arrangement.offer(grid.columns[grid.field])
            ),
        ]
        grid.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        grid.addActions(on_rows)
        tools = row(*on_rows, STRETCH, self.only_open, self.search)
        self.setLayout(
            column(split((column(tools, grid, self.hint, grow=grid), 79), (column(self.market), 21)))
        )
        self.setFocusProxy(grid)

    def refresh(self) -> None:
        self.grid.rows.show_day(self.space.day)
        self._show_market()

    def has_typing(self) -> bool:
        self.grid.close_cell()
        return bool(self.grid.rows.dirty())

    def settle(self) -> bool:
        """Saves all that is typed. What cannot be saved gets the focus."""
        return self.grid.settle()

    def drop_typing(self) -> None:
        self.grid.close_cell()
        self.grid.rows.drafts = {BLANK: self.grid.rows.new_draft()}

    def start_call(self, company: str, contact: str) -> None:
        self.grid.rows.keep({"source": company, "contact": contact, "channel": "phone"})

    def _on_cells(self, text: str, keys: str, act: Callable[[Grid], object]) -> QAction:
        def run() -> None:
            self.grid.close_cell()
            self.space.attempt(lambda: act(self.grid))

        return command(self.grid, text, keys, run)

    def _on_reports(self, text: str, keys: str, act: Callable[[list[Report]], object], hint: str) -> QAction:
        def run() -> None:
            if not self.grid.save_edits():
                return
            if chosen := blocks.selected_reports(self.grid):
                self.space.attempt(lambda: act(chosen))
            else:
                self.space.tell(tr("Select a saved row first."), "warn")

        return command(self, text, keys, run, hint)

    def _complete(self, field: str, text: str) -> str:
        space = self.space
        if field == "contact":
            source = self.grid.rows.text(self.grid.key or BLANK, "source")
            names = tuple(contact.name for contact in sources.contacts_of(space.desk, source))
        elif field in ("source", "seller", "buyer"):
            if company := space.ledger.register.companies.find(text):
                return company.name
            names = self.names.on(space.day)
        else:
            return self.grid.columns.complete(field, text, space.date, space.day.rulebook.vocabulary)
        return next((name for name in names if name_key(name).startswith(name_key(text))), "")

    def _show_market(self) -> None:
        rows, key = self.grid.rows, self.grid.key
        held = rows.held(key or BLANK)
        values = rows.drafts[BLANK].values
        product, location = (
            (held.report.product, held.report.location) if held else map(values.get, ("product", "location"))
        )
        market = Market(product or "", rows.day.rulebook.region_of.get(location or "", ""))
        self.market.show_market(rows.day, market, held.report if held else None)
        here = self.grid.columns[self.grid.field]
        self.hint.say(f"{here.heading}: {here.hint}" if here.hint and not rows.day.is_frozen else "")

    def _filter(self) -> None:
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
            self._stepped(back, (reports.undo if back else reports.redo)(self.space.desk))

    def _stepped(self, back: bool, step: list[Revision]) -> None:
        first, report = step[0], step[0].after or step[0].before
        which = tr("{count} rows", count=len(step)) if len(step) > 1 or report is None else report.label
        if first.day != self.space.date:
            which = tr("{which} on {day}", which=which, day=first.day)
        if first.entered:
            what = tr("the entry of {which}", which=which)
        elif first.before and first.after:
            what = tr("the edit of {which}", which=which)
        elif first.before:
            what = tr("the void of {which}", which=which)
        else:
            what = tr("the restore of {which}", which=which)
        self.space.tell(
            tr("Undone: {what}.", what=what) if back else tr("Redone: {what}.", what=what), "good"
        )

    def _naming(self, chosen: list[Report]) -> str:
        day = self.space.desk.unsigned(self.space.date)
        return told(day, chosen[0]) if len(chosen) == 1 else tr("{count} rows", count=len(chosen))

    def _clear(self, chosen: list[Report]) -> None:
        space, day = self.space, self.grid.rows.day
        if not (warned := [report for report in chosen if self.grid.rows.status(report.id).is_open]):
            raise RefusedError(tr("There is no open warning on that row. F4 goes to the next one."))
        found = [finding for report in warned for finding in rulings.clearable(day, report.id)]
        space.ask(
            tr("Clear the warnings on {which}", which=self._naming(warned)),
            [Field("note", tr("What did you check?"))],
            tr("Clear", "a warning"),
            lambda a: rulings.clear(space.desk, day.date, [report.id for report in warned], a["note"], day),
            ", ".join(dict.fromkeys(CODE_NAMES[finding.code] for finding in found)),
        )

    def _escalate(self, chosen: list[Report]) -> None:
        space = self.space
        space.ask(
            tr("Escalate {which}", which=self._naming(chosen)),
            [Field("note", tr("Note for the editor"))],
            tr("Escalate"),
            lambda a: rulings.escalate(space.desk, space.date, [report.id for report in chosen], a["note"]),
        )

    def _flag(self, chosen: list[Report]) -> None:
        space = self.space

        def flag(answers: Answers) -> None:
            new = Flag(answers["code"], answers["note"], answers["by"]) if answers["code"] else None
            reports.flag(space.desk, chosen, new)

        fields = [
            Field("code", tr("Flag"), "unusual", {**FLAG_NAMES, "": tr("Remove all flags")}),
            Field("note", tr("Why")),
            Field("by", tr("Challenged by (for a challenge)"), suggestions=self.names.on(space.day)),
        ]
        space.ask(tr("Flag {which}", which=self._naming(chosen)), fields, tr("Flag"), flag)

    def _void(self, chosen: list[Report]) -> None:
        space = self.space
        if live := [report for report in chosen if not space.day.held(report.id).voided]:
            fields = [Field("reason", tr("Reason"), usual := translated(_IN_ERROR))]
            space.ask(
                tr("Void {which}", which=self._naming(live)),
                fields,
                tr("Void"),
                lambda a: reports.void(space.desk, live, _IN_ERROR if a["reason"] == usual else a["reason"]),
            )
        elif self.grid.key == BLANK:
            raise RefusedError(
                tr("{label} is already void. To restore it, press F8 on its own row.", label=chosen[0].label)
            )
        else:
            reports.restore(space.desk, chosen)
            space.tell(tr("Restored {labels}.", labels=labels(chosen)), "good")
