"""A short form that is filled from the keyboard, and stays open with its text when the desk refuses."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from itertools import pairwise

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QCompleter,
    QFormLayout,
    QFrame,
    QLineEdit,
    QPlainTextEdit,
    QPushButton,
    QWidget,
)

from omr_desk.market.errors import DeskError
from omr_desk.market.language import at_most, display, tr, translated
from omr_desk.market.reasons import picked_reason
from omr_desk.ui.widgets import STRETCH, Label, column, row

Answers = dict[str, str]


@dataclass(frozen=True)
class Field:
    name: str
    label: str
    value: str = ""
    choices: Mapping[str, str] | None = None  # answer: words shown
    suggestions: Sequence[str] = ()
    secret: bool = False
    tick: bool = False  # the answer is "yes" or ""
    short: bool = False
    tall: bool = False  # one paragraph, wrapped over several lines
    usual: Sequence[str] = ()  # phrases, each picked by its number
    line: str = ""  # the title of a line below the others, which ticks of one kind share


def reason_field(usual: Sequence[str] = ()) -> Field:
    return Field("reason", tr("Reason"), usual=usual)


def prefilled(value: Decimal | date | None) -> str:
    """In the language's form, and with one reading only: 1.250 could be in the thousands, and 1.2500 not."""
    if isinstance(value, Decimal):
        return display(value, ".4f" if value.as_tuple().exponent == -3 and abs(value) >= 1 else "f")
    return f"{value:%d.%m.%Y}" if value else ""


class _Paragraph(QPlainTextEdit):
    def __init__(self) -> None:
        super().__init__(tabChangesFocus=True)
        self.setFixedHeight(self.fontMetrics().lineSpacing() * 5 + 12)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            event.ignore()  # it saves the form, as in any other field
        else:
            super().keyPressEvent(event)


class Form(QFrame):
    finished = Signal()

    def __init__(
        self,
        title: str,
        fields: Sequence[Field],
        verb: str,
        submit: Callable[[Answers], object],
        detail: str = "",
        cancel: str | None = None,
        upright: bool = False,
    ) -> None:
        super().__init__()
        self._submit = submit
        self._usual = {field.name: field.usual for field in fields if field.usual}
        cancel = tr("Cancel") if cancel is None else cancel
        self.title = Label(title, size=1.3 if upright else 1.05, wrap=True)
        self.error = Label(tone="bad", wrap=True)
        self.editors = {field.name: _editor(field) for field in fields}
        buttons = [QPushButton(text) for text in (verb, cancel) if text]
        buttons[0].clicked.connect(self.accept)
        buttons[0].setDefault(True)
        self._cancel = buttons[1] if cancel else None
        if self._cancel:
            self._cancel.clicked.connect(self.finished)
        self._first = next(iter(self.editors.values()), buttons[0])
        line = column() if upright else row()
        below = QFormLayout()
        for name in dict.fromkeys(field.line for field in fields if field.line):
            ticks = (self.editors[field.name] for field in fields if field.line == name)
            below.addRow(Label(name, "quiet"), row(*ticks, STRETCH))
        for field in (field for field in fields if not field.line):
            editor = self.editors[field.name]
            grows = isinstance(editor, QLineEdit | _Paragraph) and not (field.short or upright)
            if field.short and not upright:
                editor.setMaximumWidth(self.fontMetrics().horizontalAdvance("0") * 15)
            if field.tick:
                editor.setMinimumHeight(buttons[0].sizeHint().height())
                line.addWidget(editor, 0, Qt.AlignmentFlag.AlignBottom)
            else:
                line.addLayout(column(Label(field.label, "quiet"), editor), int(grows))
        if upright:
            line.addSpacing(8)
            line.addLayout(row(STRETCH, *buttons))
        else:
            for each in buttons:
                line.addWidget(each, 0, Qt.AlignmentFlag.AlignBottom)
            line.addStretch(0)
        told = [Label(detail, "quiet", wrap=True)] if detail else []
        told += [Label(_numbered(usual), "accent", wrap=True) for usual in self._usual.values()]
        for name in self._usual:
            if isinstance(typed := self.editors[name], QLineEdit):
                typed.setPlaceholderText(tr("A number, your own words, or both: 1, said so at 15:10"))
        lines = [line, below] if below.rowCount() else [line]
        self.setLayout(column(self.title, *told, *lines, self.error))
        for first, second in pairwise([*self.editors.values(), *buttons] if below.rowCount() else ()):
            self.setTabOrder(first, second)
        self.error.hide()

    def focus(self) -> None:
        self._first.setFocus(Qt.FocusReason.TabFocusReason)

    def suggest(self, name: str, suggestions: Sequence[str]) -> None:
        if isinstance(editor := self.editors[name], QLineEdit):
            _suggest(editor, suggestions)

    def accept(self) -> None:
        try:
            answers = {name: _answer(editor) for name, editor in self.editors.items()}
            self._submit(
                answers | {name: picked_reason(answers[name], its) for name, its in self._usual.items()}
            )
        except DeskError as error:
            self.error.say("✖ " + "\n".join(at_most(str(error).splitlines(), 5)))
            self.error.show()
            for editor in self.editors.values():
                if isinstance(editor, QLineEdit) and editor.echoMode() == QLineEdit.EchoMode.Password:
                    editor.selectAll()  # it cannot be read, so it is typed again
        else:
            self.finished.emit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        enter = event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter)
        if self._cancel and (event.key() == Qt.Key.Key_Escape or (enter and self._cancel.hasFocus())):
            self.finished.emit()
        elif enter:
            self.accept()
        else:
            super().keyPressEvent(event)


def carry_over(old: QWidget, new: QWidget) -> None:
    """Copies the answers to another copy of a form, and goes to the first field that is still empty."""
    for kind in (QLineEdit, QCheckBox, QComboBox, _Paragraph):
        for given, editor in zip(old.findChildren(kind), new.findChildren(kind), strict=True):
            _fill(editor, _answer(given))
    if lines := new.findChildren(QLineEdit):
        next((line for line in lines if not line.text()), lines[-1]).setFocus()


def _numbered(usual: Sequence[str]) -> str:
    return "     ".join(
        f"{n} {translated(reason)}".replace(" ", "\N{NO-BREAK SPACE}") + " "
        for n, reason in enumerate(usual, 1)
    )


def _editor(field: Field) -> QWidget:
    editor: QWidget
    if field.tick:
        editor = QCheckBox(field.label)
    elif field.tall:
        editor = _Paragraph()
    elif field.choices is not None:
        editor = QComboBox()
        for answer, words in field.choices.items():
            editor.addItem(words, answer)
    else:
        editor = QLineEdit()
        if field.secret:
            editor.setEchoMode(QLineEdit.EchoMode.Password)
        if field.suggestions:
            _suggest(editor, field.suggestions)
    _fill(editor, field.value)
    editor.setAccessibleName(field.label)
    return editor


def _suggest(editor: QLineEdit, suggestions: Sequence[str]) -> None:
    completer = QCompleter(list(suggestions), editor)
    completer.setCaseSensitivity(Qt.CaseSensitivity.CaseInsensitive)
    completer.setCompletionMode(QCompleter.CompletionMode.InlineCompletion)
    editor.setCompleter(completer)


def _fill(editor: QWidget, answer: str) -> None:
    if isinstance(editor, QCheckBox):
        editor.setChecked(bool(answer))
    elif isinstance(editor, QComboBox):
        editor.setCurrentIndex(max(editor.findData(answer), 0))
    elif isinstance(editor, QLineEdit):
        editor.setText(answer)
    elif isinstance(editor, _Paragraph):
        editor.setPlainText(answer)


def _answer(editor: QWidget) -> str:
    if isinstance(editor, QCheckBox):
        return "yes" if editor.isChecked() else ""
    if isinstance(editor, QComboBox):
        return str(editor.currentData() or "")
    if isinstance(editor, _Paragraph):
        return editor.toPlainText().strip()
    assert isinstance(editor, QLineEdit)
    return editor.text() if editor.echoMode() == QLineEdit.EchoMode.Password else editor.text().strip()
