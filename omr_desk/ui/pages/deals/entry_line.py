"""The line above the grid: a deal as the trader says it, or many as a chat has them."""

from functools import cache, partial

from PySide6.QtCore import QSignalBlocker, QTimer, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QWidget

from omr_desk.desk.actions.reports import received
from omr_desk.desk.views.price_level import price_level
from omr_desk.desk.views.unsaved import doubts_if_saved
from omr_desk.intake.one_line import Context, Question, Understood, answered, read_lines
from omr_desk.market.errors import BadInputError, DeskError
from omr_desk.market.language import tr
from omr_desk.market.report import Report
from omr_desk.scrutiny.mends import Mend, likely_mend
from omr_desk.ui.kinds import MANNERS
from omr_desk.ui.pages.deals.columns import Values
from omr_desk.ui.pages.deals.grid import Grid
from omr_desk.ui.pages.deals.line_editor import LineEditor
from omr_desk.ui.pages.deals.model import BLANK
from omr_desk.ui.pages.deals.names import KnownNames
from omr_desk.ui.pages.deals.preview import Preview, Run, runs_of
from omr_desk.ui.pages.deals.status import doubt_lines, offered
from omr_desk.ui.widgets import column, row

_MOST_PREVIEWED = 6
_PAUSE_MS = 400  # in typing, after which a line is tested. Half a number is worth no warning


class EntryLine(QWidget):
    edited = Signal()

    def __init__(self, grid: Grid, names: KnownNames, opener: QAction) -> None:
        super().__init__()
        self._grid, self._space, self._names = grid, grid.space, names
        self.editor, self.preview = LineEditor(), Preview()
        self._read: list[Understood] = []
        self._asking: tuple[int, Question] | None = None
        self._lit: int | None = None  # no choice is lit until Tab, so that Enter alone never picks one
        self._problem = ""
        self._offered_late = False
        self.mend: Mend | None = None  # of a single line
        self._doubts: dict[int, str] = {}  # by line
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._pause.timeout.connect(self._test)
        layout = column(row(opener, self.editor, grow=self.editor), self.preview)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(2)
        self.setLayout(layout)
        self.setFocusProxy(self.editor)
        self.editor.textChanged.connect(self._edited)
        self.editor.cursorPositionChanged.connect(self._show)
        self.editor.entered.connect(self._enter)
        self.editor.escaped.connect(self._escape)
        self.editor.tabbed.connect(self._light)
        self.editor.left.connect(grid.setFocus)
        self.preview.chosen.connect(self._answer)
        self._show()

    @property
    def text(self) -> str:
        return self.editor.toPlainText()

    @property
    def has_typing(self) -> bool:
        return bool(self.text.strip())

    @property
    def values(self) -> Values:
        """Of the last line, as far as it is understood."""
        return self._read[-1].values if self._read else {}

    def refresh(self) -> None:
        """Reads the line again. The text, the cursor and a lit choice stay as they are."""
        try:
            self._read = read_lines(self.text, self._context()) if self.has_typing else []
        except BadInputError as error:
            self._read, self._problem = [], str(error)
        asked = [(n, each.question) for n, each in enumerate(self._read) if each.question]
        if (first := next(iter(asked), None)) != self._asking:
            self._asking, self._lit = first, None
        reports = self._reports()
        is_single = len(self._read) == 1 and reports
        self.mend = likely_mend(self._grid.rows.day.assessment.tape, reports[0]) if is_single else None
        if not reports:
            self._doubts = {}
        elif not self._pause.isActive():  # others' entries must not put it off
            self._pause.start()
        self.editor.underline((n, *question.span) for n, question in asked)
        self._show()

    def save(self) -> bool:
        """Whether the line is on disk now, or was empty. If not, it stays and has the focus."""
        if not self.has_typing:
            return True
        self.refresh()
        new = [each.report for each in self._read if each.report]
        if self._asking:
            self.editor.point_at((self._asking[0], *self._asking[1].span))
            return self._refuse(self._asking[1].text, keep=False)
        if not new:
            return self._refuse(self._problem or tr("No line holds a number."))
        saver, late = self._grid.saver, self._offered_late and self._grid.rows.day.is_frozen
        try:
            stored = saver.store(new, late=late)
        except DeskError as error:
            self._space.changed.emit()
            self._offered_late = self._grid.rows.day.is_frozen
            is_news = self._offered_late and not late
            return self._refuse(
                tr("The day is signed. Enter keeps this on record as late") if is_news else str(error)
            )
        with QSignalBlocker(self.editor):
            self.editor.clear()
        self._problem, self._offered_late = "", False
        self._space.changed.emit()
        if self._grid.key == BLANK or not self._grid.rows.dirty():
            self._grid.go_to_blank()
        saver.confirm(stored)
        return True

    def _reports(self) -> dict[int, Report]:
        """By line, as they would be saved. A signed day would count none."""
        lines = enumerate([] if self._grid.rows.day.is_frozen else self._read)
        return {n: self._grid.saver.timed(each.report) for n, each in lines if each.report}

    def _test(self) -> None:
        """Beside a mend, only what the mend would leave."""
        if not (reports := {0: self.mend.mended} if self.mend else self._reports()):
            return
        now = self._space.ledger.now()
        found = doubts_if_saved(self._grid.rows.day, [received(r, now) for r in reports.values()], now)
        told = (" · ".join(sorted(doubt_lines(*its), key=len)) for its in found)  # a long one is cut off
        if (doubts := {n: text for n, text in zip(reports, told, strict=True) if text}) != self._doubts:
            self._doubts = doubts
            self._space.announced.emit(" ".join(doubts.values()))
            self._show()

    def _context(self) -> Context:
        day, call, is_calling = self._space.day, self._grid.rows.kept, self._grid.saver.is_calling
        is_today, level = day.date == self._space.ledger.today(), cache(partial(price_level, day))
        lexicon = self._names.lexicon(day)
        return Context(day.date, lexicon, call, is_calling, is_today, level, day.evidence.calendar)

    def _edited(self) -> None:
        self._problem, self._offered_late, self._doubts = "", False, {}
        self._pause.stop()
        self._space.forget_error()
        self.refresh()
        self.edited.emit()

    def _enter(self) -> None:
        if self._lit is None:
            self.save()
            return
        self._answer(self._lit)
        if not self._asking and len(self._read) == 1:  # several lines get a last look
            self.save()

    def _answer(self, choice: int) -> None:
        if self._asking:
            number, question = self._asking
            self.editor.rewrite(answered(self.text, self._read, number, question.choices[choice]))
        if self._asking:
            self.editor.point_at((self._asking[0], *self._asking[1].span))
        self.setFocus()

    def _light(self, step: int) -> None:
        if self._asking and (choices := self._asking[1].choices):
            self._lit = (min(step, 0) if self._lit is None else self._lit + step) % len(choices)
            self._show()
        elif not self.has_typing:
            self._grid.setFocus()

    def _escape(self) -> None:
        if self.text:
            self.editor.rewrite("")
        elif self._grid.rows.kept:
            self._grid.saver.keep({})
            self._grid.go_to_blank()
            self._space.changed.emit()
        else:
            self._grid.setFocus()

    def _refuse(self, why: str, keep: bool = True) -> bool:
        self._problem = why if keep else ""
        self._space.tell(tr("Not saved: {why} (Esc drops the typing)", why=why), "bad")
        self._show()
        self.setFocus()
        return False

    def _show(self) -> None:
        day = self._grid.rows.day
        shown = partial(runs_of, columns=self._grid.columns, day=day.date, vocabulary=day.rulebook.vocabulary)
        lines = []
        if len(self._read) > 1:
            around = self._asking[0] if self._asking else self.editor.textCursor().blockNumber()
            first = max(min(around - _MOST_PREVIEWED // 2, len(self._read) - _MOST_PREVIEWED), 0)
            for n, each in enumerate(self._read[first : first + _MOST_PREVIEWED], first):
                if n in self._doubts:
                    lines.append([Run(f"{n + 1} ⚠", "warn"), *shown(each), Run(self._doubts[n], "warn")])
                elif each.report:
                    lines.append([Run(f"{n + 1} ✓", "good"), *shown(each)])
                elif each.question:
                    lines.append([Run(f"{n + 1} ?", "warn"), *shown(each)])
                else:
                    lines.append([Run(f"{n + 1} – " + tr("No number, so no row"), "quiet")])
        elif self._read:
            lines.append(shown(self._read[0]))
        else:
            kept = self._grid.rows.kept
            example = Run(
                tr("For example, in any order: {line}", line=MANNERS[day.rulebook.kind].line_words()[0][0]),
                "quiet",
            )
            lines.append(shown(Understood(kept, frozenset(kept))) or [example])
        self.preview.show_lines([*lines, self._last_line()], self._lit)

    def _last_line(self) -> list[Run]:
        if self._problem:
            return [Run("✖ " + " ".join(self._problem.split()), "bad")]
        if self._asking:
            number, question = self._asking
            text = question.text if len(self._read) == 1 else f"{number + 1}: {question.text}"
            choices = [Run(choice.label, choice=n) for n, choice in enumerate(question.choices)]
            keys = [Run(tr("Tab picks, Enter takes it"), "quiet")] if choices else []
            return [Run(f"⚠ {text}", "warn"), *choices, *keys]
        if count := sum(each.report is not None for each in self._read):
            return self._verdict(count)
        if self._grid.rows.kept and not self.has_typing:
            return [Run(tr("↻ is kept for the next line. Esc ends the call."), "quiet")]
        return []

    def _verdict(self, count: int) -> list[Run]:
        day, doubts = self._grid.rows.day, list(self._doubts.values())
        if day.is_frozen:
            return [Run("⚠ " + tr("This day is signed: Day ▸ Correct reopens it."), "warn")]
        if len(self._read) > 1 and doubts:
            doubts = [tr("With a warning, or not counted: {count}.", count=len(doubts))]
        if self.mend:
            doubts.insert(0, offered(day, self.mend))
        saves = tr("Enter saves") if count == 1 else tr("Enter saves {count} rows", count=count)
        if not doubts:
            return [Run(f"✓ {saves}", "good")]
        hint = Run(tr("Enter saves it as typed") if count == 1 else saves, "quiet")
        return [hint, *(Run(f"⚠ {doubt}", "warn") for doubt in doubts)]
