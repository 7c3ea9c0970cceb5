"""The preview of the deals in a mail's own words: the text to mend, and how each line is understood."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QCheckBox, QWidget

from omr_desk.desk.actions.receiving.importing import outlook
from omr_desk.desk.files.mailed_lines import lines_as_read, mail_context, read_mailed, timely
from omr_desk.intake.one_line import Question, Understood, answered
from omr_desk.market.errors import DeskError, RefusedError
from omr_desk.market.language import tr
from omr_desk.ui.kinds import MANNERS
from omr_desk.ui.pages.deals.line_editor import LineEditor
from omr_desk.ui.pages.deals.preview import Preview, Run, runs_of
from omr_desk.ui.pages.importing.from_inbox import FromInbox
from omr_desk.ui.pages.importing.summary import summary
from omr_desk.ui.pages.importing.work import Examined, Wish, kinds_of
from omr_desk.ui.widgets import STRETCH, DayBox, Label, column, command, row
from omr_desk.ui.widgets.rows import Row, Rows, numeric
from omr_desk.ui.workspace import Workspace


class LinesPreview(QWidget):
    finished = Signal()

    def __init__(self, space: Workspace, origin: FromInbox, text: str) -> None:
        super().__init__()
        self._space, self._origin, item = space, origin, origin.opened.item
        self._read: list[Understood] = []
        self._asking: tuple[int, Question] | None = None
        self._lit: int | None = None  # no choice is lit until Tab, so that Enter alone never picks one
        self._examined: Examined | None = None
        self.editor, self.question = LineEditor(most_shown=12), Preview()
        self.lines: Rows[int] = Rows(tr("How the line is understood"))
        self.day_box = DayBox(tr("Trade day"), item.day)
        self.summary = Label(size=1.05, wrap=True)
        self.late = QCheckBox(tr("Keep the rows of signed days on record as late. They change no figure."))
        self.further = QCheckBox(tr("These are further deals, and change no stored one."))
        self._lay_out()
        self.editor.setPlainText(text)
        self.editor.textChanged.connect(self._understand)
        self.day_box.picked.connect(self._understand)
        self.further.toggled.connect(self._understand)
        self.editor.entered.connect(lambda: self._answer(self._lit))
        self.editor.escaped.connect(self.finished)
        self.editor.tabbed.connect(self._tab)
        self.editor.paste_wanted.connect(self.editor.paste)
        self.question.chosen.connect(self._answer)
        self._understand()
        self._point()

    def accept(self) -> None:
        """Only what has been shown is stored."""
        if self._examined is None:
            self._point()
            raise RefusedError(self.summary.text().lstrip("⚠✖ "))
        if self._examined.outlook.late and not self.late.isChecked():
            self.late.setFocus()
            raise RefusedError(tr("Some rows are for signed days. Keep them as late, or leave them out."))
        self.finished.emit()
        self._origin.keep(self._examined, self.late.isChecked())

    def _lay_out(self) -> None:
        title = Label(tr("Import from {name}", name=self._origin.opened.item.title[:70]), size=1.25)
        take = command(
            self, tr("Import", "verb"), "Ctrl+Return|Ctrl+Enter", lambda: self._space.attempt(self.accept)
        )
        cancel = command(self, tr("Cancel"), "Esc", self.finished.emit)
        told = column(self.summary, self.late, self.further)
        layout = column(
            row(title, STRETCH, Label(tr("Trade day"), "quiet"), self.day_box),
            self._origin.heading(),
            Label(
                tr("Mend the lines, or delete those that are no report. The mail stays as it is."), "quiet"
            ),
            self.editor,
            self.question,
            self.lines,
            row(told, take, cancel, grow=told),
            grow=self.lines,
        )
        layout.setContentsMargins(9, 4, 9, 4)
        self.setLayout(layout)
        self.setFocusProxy(self.editor)
        self.lines.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.late.hide()
        self.further.hide()

    def _understand(self) -> None:
        desk, opened, day = self._space.desk, self._origin.opened, self.day_box.day
        self._read, self._asking, self._lit, self._examined = [], None, None, None
        try:
            text, vocabulary = self.editor.toPlainText(), desk.day(day).rulebook.vocabulary
            self._read = timely(opened, text, read_mailed(text, mail_context(desk, opened, day)))
            rows: list[Row[int]] = []
            for n, each in enumerate(self._read):
                said = " · ".join(
                    run.text for run in runs_of(each, MANNERS[vocabulary.kind].columns, day, vocabulary)
                )
                if each.question:
                    rows.append(Row(n, n, [str(n + 1), f"⚠ {each.question.text}  {said}"], "warn"))
                elif each.report:
                    rows.append(Row(n, n, [str(n + 1), f"✓ {said}"]))
                elif line := text.split("\n")[n].strip():
                    rows.append(Row(n, n, [str(n + 1), tr("No number, so no row") + f": {line}"], "quiet"))
            self.lines.fill([numeric(tr("Line")), tr("How the line is understood")], rows)
            self._weigh()
        except DeskError as error:
            self.summary.say(f"✖ {error}", "bad")
        self._show_question()

    def _weigh(self) -> None:
        asked = [(n, each.question) for n, each in enumerate(self._read) if each.question]
        self.editor.underline((n, *question.span) for n, question in asked)
        if asked:
            self._asking = asked[0]
            self.summary.say("⚠ " + tr("Lines with a question: {count}.", count=len(asked)), "warn")
            return
        desk, read = self._space.desk, lines_as_read(self._origin.opened, self._read)
        ahead = outlook(desk, read.reading)
        amending = frozenset(n for n, fate in enumerate(ahead.fates) if fate.is_amendment)
        if further := amending if self.further.isChecked() else frozenset[int]():
            ahead = outlook(desk, read.reading, further)
        self._examined = Examined(Wish(), kinds_of(desk)["reports"](), read, ahead, further)
        said, tone = summary(self._examined)
        self.summary.say(" ".join([said, *ahead.notes[:2]]), tone)
        self.late.setVisible(bool(ahead.late))
        self.further.setVisible(bool(amending))

    def _show_question(self) -> None:
        runs = []
        if self._asking:
            number, question = self._asking
            runs = [Run(f"⚠ {number + 1}: {question.text}", "warn")]
            runs += [Run(choice.label, choice=n) for n, choice in enumerate(question.choices)]
            if question.choices:
                runs.append(Run(tr("Tab picks, Enter takes it"), "quiet"))
        self.question.show_lines([runs], self._lit)

    def _tab(self, step: int) -> None:
        if self._asking and (choices := self._asking[1].choices):
            self._lit = (min(step, 0) if self._lit is None else self._lit + step) % len(choices)
            self._show_question()
        else:
            ticks = [tick for tick in (self.late, self.further) if tick.isVisible() and step > 0]
            (ticks[0] if ticks else self.day_box).setFocus()

    def _answer(self, choice: int | None) -> None:
        if self._asking and choice is not None:
            number, question = self._asking
            self.editor.rewrite(
                answered(self.editor.toPlainText(), self._read, number, question.choices[choice])
            )
        self._point()

    def _point(self) -> None:
        if self._asking:
            self.editor.point_at((self._asking[0], *self._asking[1].span))
        self.editor.setFocus()
