"""Shows what a document would add, and takes the answers and mends that it needs."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from itertools import accumulate, pairwise

from PySide6.QtCore import Signal
from PySide6.QtGui import QAction, QFocusEvent, QKeySequence
from PySide6.QtWidgets import QCheckBox, QPushButton, QWidget

from omr_desk.desk.access.session import EDITOR
from omr_desk.intake.formats.document import Document
from omr_desk.intake.instructions import Instructions, Spot
from omr_desk.intake.readers.kinds import KIND_NAMES
from omr_desk.market.figure import Figure
from omr_desk.market.language import phrase, tr
from omr_desk.market.progress import Progress
from omr_desk.ui.pages.importing.cells import CellsModel, CellsView
from omr_desk.ui.pages.importing.choices import Choice, Choices
from omr_desk.ui.pages.importing.from_inbox import FromInbox
from omr_desk.ui.pages.importing.questions import QuestionList
from omr_desk.ui.pages.importing.summary import summary
from omr_desk.ui.pages.importing.work import Examined, Wish, examine, kinds_of, store
from omr_desk.ui.widgets import STRETCH, Label, column, command, key_name, panel, row
from omr_desk.ui.workspace import Workspace


class _Outdated(Exception):
    """The user has said something new, or has left."""


class Preview(QWidget):
    finished = Signal()
    next_wanted = Signal()  # if further files were dropped with this one

    def __init__(
        self,
        space: Workspace,
        document: Document,
        expected: str,
        waiting: int = 0,
        from_inbox: FromInbox | None = None,
    ) -> None:
        super().__init__()
        self._from_inbox = from_inbox
        self._space, self._document, self._expected = space, document, expected
        self._wishes = [Wish()]  # the last one holds; the others are for undo
        self._round, self._sheet = 0, 0
        self._is_closed = False
        self._alike: dict[Spot, str] = {}  # the last mend, for the other cells with the same fault
        self.examined: Examined | None = None
        self.is_current = False  # whether `examined` follows from all that the user has said
        self.model = CellsModel(space.ledger.register.latest_rulebook().vocabulary)
        self.cells = CellsView(self.model)
        self.choices = Choices(self._tell, [company.name for company in space.ledger.register.companies])
        self.questions = QuestionList(self._answer)
        self.kind = Choice(tr("What the file holds"), self._choose_kind)
        self.kind.setMinimumContentsLength(24)
        self.sheets = Choice(tr("Sheet"), lambda sheet: self._turn_to(int(sheet)))
        self.summary = Label(tr("Reading…"), "quiet", size=1.05, wrap=True)
        self.detail, self.notes = Label(wrap=True), Label(tone="quiet", wrap=True)
        self.late = QCheckBox(tr("Keep the rows of signed days on record as late. They change no figure."))
        for widget, name in (
            (self.summary, tr("Summary")),
            (self.detail, tr("This cell")),
            (self.notes, tr("Notes")),
        ):
            widget.setAccessibleName(name)
        self.late.setAccessibleName(self.late.text())
        self._lay_out(waiting)
        self.model.mended.connect(self._mend)
        self.cells.entered.connect(self._go_on)
        self.cells.selectionModel().currentChanged.connect(lambda: self._explain())
        self._read()

    def accept(self) -> None:
        """Only what has been shown is stored."""
        self.cells.close_cell()
        self.choices.commit()
        if not (self.is_current and self.examined):
            return
        read = self.examined.read
        if read.reading.fault or read.reading.problems or read.reading.open_questions:
            self._attend()
        elif self.examined.outlook.late and not self.late.isChecked():
            self._space.tell(
                tr("Some rows are for signed days. Keep them as late, or leave them out."), "warn"
            )
            self.late.setFocus()
        else:
            if isinstance(next(iter(read.reading.rows), None), Figure):
                self._space.desk.require(EDITOR, phrase("load earlier prices"))
            self._close()
            keep = self._from_inbox.keep if self._from_inbox else partial(store, self._space)
            keep(self.examined, self.late.isChecked())
            self.next_wanted.emit()

    def focusInEvent(self, event: QFocusEvent) -> None:
        self.cells.setFocus()  # as a focus proxy, the table would cut the choices out of the tab order

    def _lay_out(self, waiting: int) -> None:
        def act(text: str, keys: str, run: Callable[[], object]) -> QAction:
            return command(self, text, keys, lambda: self._space.attempt(run))

        self._next = act(tr("Next problem"), "F4", self._next_problem)
        self._same = act(tr("Mend all like it"), "Ctrl+D", self._mend_alike)
        self._leave = act(tr("Leave out, or take back in"), "Ctrl+-|Ctrl+Del", self._leave_out)
        self._change = act(tr("Next change"), "F3", self._next_change)
        self._further = act(tr("A further deal, or not"), "Ctrl+N", self._take_as_further)
        self._undo = act(tr("Undo"), "Ctrl+Z", self._take_back)
        buttons = []
        for action in (
            act(tr("Import", "verb"), "Ctrl+Return|Ctrl+Enter", self.accept),
            act(tr("Cancel"), "Esc", self._close),
        ):
            buttons.append(QPushButton(f"{action.text()}  {key_name(action.shortcut())}"))
            buttons[-1].setAccessibleName(action.text())
            buttons[-1].clicked.connect(action.trigger)
        self._import = buttons[0]
        self._import.setDefault(True)
        title = Label(tr("Import from {name}", name=self._document.name[:70]), size=1.25)
        queue = Label(tr("Files after this one: {count}", count=waiting) if waiting else "", "quiet")
        self.choices.setFixedWidth(self.fontMetrics().horizontalAdvance("0") * 46)
        tools = row(self._next, self._same, self._leave, self._undo, STRETCH)
        self._resent_tools = panel(row(self._change, self._further, STRETCH))
        right = column(self.questions, self.cells, self.detail, self._resent_tools, tools, grow=self.cells)
        body = row(self.choices, right, grow=right)
        told = column(self.summary, self.late, self.notes)
        layout = column(
            row(title, queue, STRETCH, self.sheets, self.kind),
            *([self._from_inbox.heading()] if self._from_inbox else []),
            body,
            row(told, *buttons, grow=told),
            grow=body,
        )
        layout.setContentsMargins(9, 4, 9, 4)
        self.setLayout(layout)
        for widget in (self.choices, self.sheets, self.late, self.notes, self._resent_tools):
            widget.hide()

    def _close(self) -> None:
        self._round += 1
        self._is_closed = True
        self.finished.emit()

    def _tell(self, change: Callable[[Instructions], Instructions]) -> None:
        self._wish(self._wishes[-1]._replace(told=change(self._wishes[-1].told)))

    def _answer(self, key: str, choice: str) -> None:
        self._tell(lambda told: replace(told, answers={**told.answers, key: choice}))

    def _wish(self, wish: Wish) -> None:
        if wish != self._wishes[-1] and not self._is_closed:
            self._wishes.append(wish)
            self._read()

    def _choose_kind(self, kind: str) -> None:
        if kind != self._wishes[-1].kind:
            self._wish(Wish(kind))

    def _take_back(self) -> None:
        if len(self._wishes) > 1:
            self._wishes.pop()
            self._read()

    def _read(self) -> None:
        self._round += 1
        self.is_current = False
        mine, wish = self._round, self._wishes[-1]
        item = self._from_inbox.opened if self._from_inbox else None

        def work(progress: Progress) -> Examined | None:
            def watch(done: int, total: int) -> None:
                if mine != self._round:
                    raise _Outdated
                progress(done, total)

            try:
                watch(0, 0)
                return examine(self._space, self._document, wish, self._expected, watch, item)
            except _Outdated:
                return None

        def done(examined: Examined | None) -> None:
            if examined and mine == self._round:
                self._present(examined)

        self._space.with_progress("", work, done, lambda: self._close() if mine == self._round else None)

    def _present(self, examined: Examined) -> None:
        is_first, reading = self.examined is None, examined.read.reading
        if is_first:  # Undo then drops what was kept from an earlier look at this file
            plain = Wish(examined.wish.kind)
            self._wishes = [plain] if examined.wish == plain else [plain, examined.wish]
        self.examined, self.is_current = examined, True
        self.kind.offer({kind: KIND_NAMES[kind] for kind in kinds_of(self._space.desk)}, examined.wish.kind)
        self.summary.say(*summary(examined))
        self.late.setVisible(bool(examined.outlook.late))
        notes = [*examined.outlook.notes[:4], *reading.notes]
        self.notes.say(
            " · ".join(notes[:8]) + (" …" if len(notes) > 8 else ""),
            "warn" if examined.outlook.notes else "quiet",
        )
        self.notes.setVisible(bool(notes))
        self.questions.present(reading.questions)
        verb = tr("Correct and import") if examined.outlook.reopenings else tr("Import", "verb")
        self._import.setText(f"{verb}  {key_name(QKeySequence('Ctrl+Return'))}")
        self._import.setAccessibleName(verb)
        self._undo.setEnabled(len(self._wishes) > 1)
        self._next.setEnabled(bool(reading.problems))
        lacking = [number for number, table in enumerate(reading.tables) if table.missing or table.doubts]
        self._turn_to(lacking[0] if lacking else self._sheet if self._sheet < len(reading.tables) else 0)
        if is_first and self.cells.hasFocus():
            self._attend()

    def _turn_to(self, sheet: int) -> None:
        assert self.examined is not None
        tables, current = self.examined.read.reading.tables, self.cells.currentIndex()
        self._sheet, place = sheet, (max(current.row(), 0), max(current.column(), 1))
        self.sheets.offer({str(n): table.sheet.name for n, table in enumerate(tables)}, str(sheet))
        self.sheets.setVisible(len(tables) > 1)
        if self.model.present(self.examined, sheet):
            index = self.model.index(*place)
            self.cells.setCurrentIndex(index if index.isValid() else self.model.index(0, 1))
        self.cells.fit()
        self.choices.present(self.examined, self.model.table)
        self._resent_tools.setVisible(bool(self.model.amendments() or self.examined.wish.further))
        controls = [*self.choices.controls(), *self.questions.choices.values()]
        for one, other in pairwise([self.sheets, self.kind, *controls, self.cells]):
            QWidget.setTabOrder(one, other)
        self._explain()

    def _attend(self) -> None:
        """Takes the keyboard to the first thing that needs it."""
        if self.choices.asking:
            self.choices.asking[0].setFocus()
            self.choices.ensureWidgetVisible(self.choices.asking[0])
        elif self.questions.asking and not self._is_slip():
            self.questions.asking[0].setFocus()
            self.questions.ensureWidgetVisible(self.questions.asking[0])
        elif self.examined and self.examined.read.reading.problems:
            self._next_problem(from_start=True)
        elif rows := self.model.amendments():
            self.cells.setCurrentIndex(self.model.index(rows[0], 0))

    def _is_slip(self) -> bool:
        """Whether the first question is about a cell that is sooner typed over, such as a misspelling."""
        assert self.examined is not None
        reading = self.examined.read.reading
        first = reading.open_questions[0]
        return not first.blanket and any(problem.about == first.key for problem in reading.problems)

    def _next_change(self) -> None:
        self.cells.close_cell()
        if rows := self.model.amendments():
            after = next((row for row in rows if row > self.cells.currentIndex().row()), rows[0])
            self.cells.setCurrentIndex(self.model.index(after, 0))
            self.cells.setFocus()

    def _take_as_further(self) -> None:
        self.cells.close_cell()
        wish, rows = self._wishes[-1], {index.row() for index in self.cells.selectedIndexes()}
        amending = {
            self.model.number(row) for row in rows if any(f.is_amendment for f in self.model.fates(row))
        }
        further = wish.further | amending if amending else wish.further - set(map(self.model.number, rows))
        self._wish(wish._replace(further=further))

    def _next_problem(self, from_start: bool = False) -> None:
        self.cells.close_cell()
        reading = self.examined.read.reading if self.examined else None
        if reading is None or not reading.problems:
            return
        index = self.cells.currentIndex()
        here = (-1, -1) if from_start else (index.row(), index.column())
        if not any(place > here for place in self.model.problems):
            ends = [0, *accumulate(len(table.rows) for table in reading.tables)]
            numbers = [problem.number for problem in reading.problems]
            number = next((each for each in numbers if each > ends[self._sheet + 1]), numbers[0])
            self._turn_to(sum(end < number for end in ends) - 1)
            here = (-1, -1)
        self.cells.setCurrentIndex(
            self.model.index(*min(place for place in self.model.problems if place > here))
        )
        self.cells.setFocus()

    def _go_on(self) -> None:
        index = self.cells.currentIndex()
        if later := [place for place in self.model.problems if place > (index.row(), index.column())]:
            self.cells.setCurrentIndex(self.model.index(*min(later)))

    def _explain(self) -> None:
        index = self.cells.currentIndex()
        row, column = index.row(), index.column()
        is_bad = (row, column) in self.model.problems or (row, 0) in self.model.problems
        words = self.model.explain(row, column) if index.isValid() else ""
        words = words or tr("Type over a cell to mend it. The file itself stays as it is.")
        self.detail.say(f"✖ {words}" if is_bad else words, "bad" if is_bad else "quiet")
        self._same.setEnabled(bool(self._alike))

    def _mend(self, spot: Spot, text: str) -> None:
        causes = {self.model.spot(*place): problem.cause for place, problem in self.model.problems.items()}
        cause = causes.pop(spot, None)
        self._alike = {
            other: text
            for other, its in causes.items()
            if other and (other.position, its) == (spot.position, cause)
        }
        self._tell(lambda told: replace(told, mended={**told.mended, spot: text}))
        self._explain()

    def _mend_alike(self) -> None:
        alike, self._alike = self._alike, {}
        self._tell(lambda told: replace(told, mended={**told.mended, **alike}))

    def _leave_out(self) -> None:
        self.cells.close_cell()
        if table := self.model.table:
            rows = {index.row() for index in self.cells.selectedIndexes()}
            lines = {(table.sheet.name, table.rows[number].line) for number in rows}
            self._tell(
                lambda told: replace(
                    told, left_out=told.left_out - lines if lines <= told.left_out else told.left_out | lines
                )
            )
