"""The preview's questions about a file, each with its choices."""

from collections.abc import Callable, Sequence
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QFrame, QScrollArea, QWidget

from omr_desk.intake.questions import Question
from omr_desk.market.language import tr
from omr_desk.ui.pages.importing.choices import Choice
from omr_desk.ui.widgets import Label, column, panel, row

_LINES = 11  # of text, beyond which the list scrolls


class QuestionList(QScrollArea):
    """An answered question stays, so that the focus does, and so that the answer can be changed."""

    def __init__(self, answer: Callable[[str, str], None]) -> None:
        super().__init__()
        self._answer = answer
        self.setAccessibleName(tr("Questions about the file"))
        self.setWidgetResizable(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._list = column()
        self._content = panel(self._list)
        self.setWidget(self._content)
        self._lines: dict[str, tuple[QWidget, Label, Choice]] = {}
        self.choices: dict[str, Choice] = {}  # by key
        self.asking: list[QWidget] = []
        self.hide()

    def present(self, questions: Sequence[Question]) -> None:
        for question in questions:
            if question.key not in self._lines:
                self._add(question)
            _, label, choice = self._lines[question.key]
            label.say(*((f"✓ {question}", "quiet") if question.answer else (f"⚠ {question}", "warn")))
            choice.offer(question.choices, question.answer or None, tr("⚠ Choose"))
        self.choices = {question.key: self._lines[question.key][2] for question in questions}
        self.asking = [self.choices[question.key] for question in questions if not question.answer]
        for key, (line, _, _) in self._lines.items():
            line.setVisible(key in self.choices)
        self.setVisible(bool(questions))
        self._fit()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit()

    def _add(self, question: Question) -> None:
        label, choice = Label(wrap=True), Choice(question.text, partial(self._answer, question.key))
        label.setAccessibleName(tr("Question"))
        choice.setMinimumContentsLength(30)
        line = panel(row(label, choice, grow=label))
        self._list.addWidget(line)
        self._lines[question.key] = line, label, choice

    def _fit(self) -> None:
        self._list.invalidate()
        wanted = self._content.heightForWidth(self.viewport().width())
        self.setFixedHeight(max(0, min(wanted, self.fontMetrics().lineSpacing() * _LINES)))
