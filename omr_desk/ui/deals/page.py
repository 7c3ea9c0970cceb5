"""The home page: the grid, and beside it the selected row's market."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QCheckBox, QLineEdit

from omr_desk.desk import reports, rulings, sources
from omr_desk.desk.day import CODE_NAMES
from omr_desk.desk.review import told
from omr_desk.desk.session import Revision
from omr_desk.desk.track_record import known_companies
from omr_desk.intake import completions
from omr_desk.market.companies import name_key
from omr_desk.market.errors import RefusedError
from omr_desk.market.report import FLAG_NAMES, Flag, Report
from omr_desk.market.vocabulary import Market
from omr_desk.scrutiny.finding import labels
from omr_desk.ui.deals import blocks
from omr_desk.ui.deals.columns import COLUMNS, COMPANY_FIELDS, PLACE
from omr_desk.ui.deals.grid import Grid
from omr_desk.ui.deals.market_panel import MarketPanel
from omr_desk.ui.deals.model import BLANK
from omr_desk.ui.form import Answers, Field
from omr_desk.ui.widgets import STRETCH, Label, column, command, row, split
from omr_desk.ui.workspace import Page, Workspace


class DealsPage(Page):
    title = "Deals"

    def __init__(self, space: Workspace) -> None:
        super().__init__(space)
        self.grid = grid = Grid(space, self._complete)
        self.market = MarketPanel()
        self.hint = Label(tone="quiet")
        self.hint.setMinimumWidth(1)
        self.search = QLineEdit(placeholderText="Filter  Ctrl+F", clearButtonEnabled=True)
        self.search.setAccessibleName("Filter")
        self.only_open = QCheckBox("Warnings only")
        self.only_open.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        command(self.search, "Drop the filter", "Esc", self._drop_filter)
        self.search.textChanged.connect(self._filter)
        self.search.returnPressed.connect(grid.setFocus)
        self.only_open.toggled.connect(self._filter)
        grid.moved.connect(self._show_market)
        on_rows = [
            command(self, "Next warning", "F4", self._next_warning),
            self._on_reports("Clear", "F5", self._clear, "Clear the row's warnings, with a note"),
            self._on_reports("Escalate", "F6", self._escalate, "Pass the row to the editor"),
            self._on_reports("Flag", "F7", self._flag, "Record a doubt or a challenge"),
            self._on_reports("Void", "F8", self._void, "Void a row that was keyed in error, or restore it"),
            self._on_reports(
                "Review", "F9", lambda chosen: space.review_wanted.emit(chosen[0].id), "Lay out the evidence"
            ),
        ]
        self.edit_actions = [
            command(self, "New row", "Ctrl+N|Ctrl+End", self._new_row),
            self._on_cells("Undo", "Ctrl+Z", lambda grid: self._step(grid, back=True)),
            self._on_cells("Redo", "Ctrl+Y|Ctrl+Shift+Z", lambda grid: self._step(grid, back=False)),
            self._on_cells("Cut", "Ctrl+X", self._cut),
            self._on_cells("Copy", "Ctrl+C", blocks.copy),
            self._on_cells("Paste", "Ctrl+V", blocks.paste),
            self._on_cells("Clear cells", "Del", blocks.clear),
            self._on_cells("Fill down", "Ctrl+D", blocks.fill_down),
            self._on_cells("Duplicate row", "Ctrl+Shift+D", blocks.duplicate),
            command(self, "Filter", "Ctrl+F", self.search.setFocus),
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
                self.space.tell("Select a saved row first.", "warn")

        return command(self, text, keys, run, hint)

    def _complete(self, field: str, text: str) -> str:
        space = self.space
        if field == "contact":
            source = self.grid.rows.text(self.grid.key or BLANK, "source")
            names = [contact.name for contact in sources.contacts_of(space.desk, source)]
        elif field in COMPANY_FIELDS:
            if company := space.ledger.register.companies.find(text):
                return company.name
            names = space.ledger.cached(
                ("names", space.date), lambda: known_companies(space.desk, space.date)
            )
        else:
            return next(iter(completions(field, text, space.day.rulebook.vocabulary)), "")
        return next((name for name in names if name_key(name).startswith(name_key(text))), "")

    def _show_market(self) -> None:
        rows, key = self.grid.rows, self.grid.key
        held = rows.held(key or BLANK)
        values = rows.drafts[BLANK].values
        product, location = (
            (held.report.product, held.report.location) if held else map(values.get, ("product", "location"))
        )
        market = Market(product or "", rows.day.rulebook.region_of.get(location or "", ""))
        self.market.show_market(self.space.desk, rows.day, market, held.report if held else None)
        here = COLUMNS[PLACE[self.grid.field]]
        self.hint.say(f"{here.heading}: {here.hint}" if here.hint and not rows.day.is_frozen else "")

    def _filter(self) -> None:
        self.grid.rows.set_filter(self.search.text(), self.only_open.isChecked())

    def _drop_filter(self) -> None:
        self.search.clear()
        self.grid.setFocus()

    def _new_row(self) -> None:
        self.grid.close_cell()
        self.grid.go(BLANK, "source")
        self.grid.setFocus()

    def _next_warning(self) -> None:
        self.grid.close_cell()
        ids, here = self.grid.rows.ids, self.grid.currentIndex().row() + 1
        if key := next((key for key in ids[here:] + ids[:here] if self.grid.rows.status(key).is_open), None):
            self.grid.go(key, "price")
        else:
            self.space.tell("No row shown has an open warning.", "good")

    def _cut(self, grid: Grid) -> None:
        blocks.copy(grid)
        blocks.clear(grid)

    def _step(self, grid: Grid, back: bool) -> None:
        """Unsaved typing goes first, a cell at a time."""
        draft = grid.rows.drafts.get(grid.key or BLANK)
        if draft and draft.step(back):
            self.space.tell("")
        elif draft and draft.is_dirty and not back:
            raise RefusedError("There is nothing to redo in this row.")
        else:
            self._stepped(
                "Undone" if back else "Redone", (reports.undo if back else reports.redo)(self.space.desk)
            )

    def _stepped(self, done: str, step: list[Revision]) -> None:
        first, report = step[0], step[0].after or step[0].before
        what = (
            "entry"
            if first.entered
            else "edit"
            if first.before and first.after
            else "void"
            if first.before
            else "restore"
        )
        which = f"{len(step)} rows" if len(step) > 1 or report is None else report.label
        self.space.tell(
            f"{done}: the {what} of {which}" + (f" on {first.day}." if first.day != self.space.date else "."),
            "good",
        )

    def _naming(self, verb: str, chosen: list[Report]) -> str:
        self.space.desk.unsigned(self.space.date)
        return (
            f"{verb} {told(self.space.day, chosen[0])}" if len(chosen) == 1 else f"{verb} {len(chosen)} rows"
        )

    def _clear(self, chosen: list[Report]) -> None:
        space, day = self.space, self.grid.rows.day
        if not (warned := [report for report in chosen if self.grid.rows.status(report.id).is_open]):
            raise RefusedError("There is no open warning on that row. F4 goes to the next one.")
        found = [finding for report in warned for finding in rulings.clearable(day, report.id)]
        space.ask(
            self._naming("Clear the warnings on", warned),
            [Field("note", "What did you check?")],
            "Clear",
            lambda a: rulings.clear(space.desk, day.date, [report.id for report in warned], a["note"], day),
            ", ".join(dict.fromkeys(CODE_NAMES[finding.code] for finding in found)),
        )

    def _escalate(self, chosen: list[Report]) -> None:
        space = self.space
        space.ask(
            self._naming("Escalate", chosen),
            [Field("note", "Note for the editor")],
            "Escalate",
            lambda a: rulings.escalate(space.desk, space.date, [report.id for report in chosen], a["note"]),
        )

    def _flag(self, chosen: list[Report]) -> None:
        space = self.space

        def flag(answers: Answers) -> None:
            new = Flag(answers["code"], answers["note"], answers["by"]) if answers["code"] else None
            reports.flag(space.desk, chosen, new)

        fields = [
            Field("code", "Flag", "unusual", {**FLAG_NAMES, "": "Remove all flags"}),
            Field("note", "Why"),
            Field(
                "by", "Challenged by (for a challenge)", suggestions=known_companies(space.desk, space.date)
            ),
        ]
        space.ask(self._naming("Flag", chosen), fields, "Flag", flag)

    def _void(self, chosen: list[Report]) -> None:
        space = self.space
        if live := [report for report in chosen if not space.day.held(report.id).voided]:
            fields = [Field("reason", "Reason", "Keyed in error")]
            space.ask(
                self._naming("Void", live),
                fields,
                "Void",
                lambda a: reports.void(space.desk, live, a["reason"]),
            )
        elif self.grid.key == BLANK:
            raise RefusedError(f"{chosen[0].label} is already void. To restore it, press F8 on its own row.")
        else:
            reports.restore(space.desk, chosen)
            space.tell(f"Restored {labels(chosen)}.", "good")
