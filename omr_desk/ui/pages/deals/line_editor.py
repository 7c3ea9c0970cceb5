"""The entry line's text box. It grows when several lines are pasted."""

from collections.abc import Iterable

from PySide6.QtCore import QEvent, QMimeData, Qt, Signal
from PySide6.QtGui import QKeyEvent, QKeySequence, QTextCharFormat, QTextCursor
from PySide6.QtWidgets import QPlainTextEdit, QTextEdit

from omr_desk.intake.one_line import one_per_line
from omr_desk.market.language import tr
from omr_desk.ui.pages.deals.editor import decimal_mark, is_decimal_key, is_for_the_desk
from omr_desk.ui.theme import colour

Key = Qt.Key
Place = tuple[int, int, int]  # a line, and a start and an end in it


class LineEditor(QPlainTextEdit):
    entered = Signal()
    escaped = Signal()
    tabbed = Signal(int)
    left = Signal()
    paste_wanted = Signal()
    stepped = Signal(bool)  # undo or redo, with no typing left to take back

    def __init__(self, most_shown: int = 6) -> None:
        super().__init__()
        self._most_shown = most_shown  # lines
        self.setAccessibleName(tr("Entry line"))
        self.setLineWrapMode(QPlainTextEdit.LineWrapMode.NoWrap)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setPlaceholderText(tr("A whole deal in one line, or lines pasted from a chat"))
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        self.document().blockCountChanged.connect(self._fit)
        self._fit(1)

    def rewrite(self, text: str) -> None:
        """As a step that Ctrl+Z takes back."""
        cursor = self.textCursor()
        cursor.select(QTextCursor.SelectionType.Document)
        cursor.insertText(text)
        self.setTextCursor(cursor)

    def point_at(self, place: Place) -> None:
        """The cursor goes behind it and selects nothing: one who types on without looking loses nothing."""
        line, _, end = place
        self.setTextCursor(self._cursor((line, end, end)))

    def underline(self, places: Iterable[Place]) -> None:
        style = QTextCharFormat()
        style.setUnderlineStyle(QTextCharFormat.UnderlineStyle.WaveUnderline)
        style.setUnderlineColor(colour("warn"))
        style.setBackground(colour("warn-row"))
        marks = []
        for place in places:
            marks.append(mark := QTextEdit.ExtraSelection())
            mark.cursor, mark.format = self._cursor(place), style
        self.setExtraSelections(marks)

    def event(self, event: QEvent) -> bool:
        if is_for_the_desk(event):
            event.ignore()
            return False
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, document = event.key(), self.document()
        if key in (Key.Key_Return, Key.Key_Enter):
            if event.modifiers() & Qt.KeyboardModifier.ShiftModifier:
                self.insertPlainText("\n")
            else:
                self.entered.emit()
        elif key == Key.Key_Escape:
            self.escaped.emit()
        elif key in (Key.Key_Tab, Key.Key_Backtab):
            self.tabbed.emit(1 if key == Key.Key_Tab else -1)
        elif key == Key.Key_Down and self.blockCount() == 1:
            self.left.emit()
        elif event.matches(QKeySequence.StandardKey.Paste):
            self.paste_wanted.emit()
        elif is_decimal_key(event):
            self.insertPlainText(decimal_mark())
        elif (
            event.matches(QKeySequence.StandardKey.Undo)
            and document.isEmpty()
            and not document.isUndoAvailable()
        ):
            self.stepped.emit(True)
        elif key == Key.Key_Y and event.modifiers() == Qt.KeyboardModifier.ControlModifier:
            if document.isEmpty() and not document.isRedoAvailable():
                self.stepped.emit(False)
            self.redo()
        else:
            super().keyPressEvent(event)

    def focusNextPrevChild(self, forward: bool) -> bool:
        """Tab belongs to the choices."""
        return False

    def insertFromMimeData(self, source: QMimeData) -> None:
        self.insertPlainText(one_per_line(source.text()))
        self.ensureCursorVisible()

    def _cursor(self, place: Place) -> QTextCursor:
        block = self.document().findBlockByNumber(place[0])
        # Qt counts an emoji as two.
        start, end = (len(block.text()[:n].encode("utf-16-le", "surrogatepass")) // 2 for n in place[1:])
        cursor = QTextCursor(block)
        cursor.setPosition(block.position() + start)
        cursor.setPosition(block.position() + end, QTextCursor.MoveMode.KeepAnchor)
        return cursor

    def _fit(self, lines: int) -> None:
        policy = Qt.ScrollBarPolicy
        self.setVerticalScrollBarPolicy(
            policy.ScrollBarAlwaysOn if lines > self._most_shown else policy.ScrollBarAlwaysOff
        )
        frame = 2 * (self.frameWidth() + int(self.document().documentMargin()))
        self.setFixedHeight((self.fontMetrics().lineSpacing() + 1) * min(lines, self._most_shown) + frame + 1)
