"""The cell editor. Its completion is drawn in grey behind the cursor, so no pop-up ever takes a key."""

from collections.abc import Callable

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QKeyEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QLineEdit, QWidget

from omr_desk.ui.rows import LEFT
from omr_desk.ui.theme import colour

_DESK_KEYS = (Qt.Key.Key_B, Qt.Key.Key_D, Qt.Key.Key_E, Qt.Key.Key_F, Qt.Key.Key_U, Qt.Key.Key_End)


class CellEditor(QLineEdit):
    def __init__(
        self, parent: QWidget, key: str, field: str, numeric: bool, complete: Callable[[str], str]
    ) -> None:
        super().__init__(parent)
        self.key, self.field = key, field
        self.is_loaded = False
        self.by_typing = False  # as in Excel, the arrow keys then leave the cell
        self.completion = ""
        self._numeric, self._complete = numeric, complete
        self.textEdited.connect(self._offer)

    def answer(self) -> str:
        return self.completion or self.text()

    def event(self, event: QEvent) -> bool:
        """On X11 a line editor would take Ctrl+U, Ctrl+E and Ctrl+D for itself."""
        if (
            event.type() == QEvent.Type.ShortcutOverride
            and isinstance(event, QKeyEvent)
            and event.modifiers() == Qt.KeyboardModifier.ControlModifier
            and event.key() in _DESK_KEYS
        ):
            event.ignore()
            return False
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        on_keypad = bool(event.modifiers() & Qt.KeyboardModifier.KeypadModifier)
        if on_keypad and self._numeric and event.key() in (Qt.Key.Key_Comma, Qt.Key.Key_Period):
            self.insert(".")
        elif (
            event.key() == Qt.Key.Key_Delete and self.completion and self.cursorPosition() == len(self.text())
        ):
            self.completion = ""
            self.update()
        else:
            super().keyPressEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        typed = self.text()
        if self.completion and self.completion != typed:
            continues = self.completion.casefold().startswith(typed.casefold())
            with QPainter(self) as painter:
                painter.setPen(colour("quiet"))
                area = self.rect().adjusted(self.fontMetrics().horizontalAdvance(typed) + 4, 0, 0, 0)
                painter.drawText(
                    area, LEFT, self.completion[len(typed) :] if continues else f" → {self.completion}"
                )

    def _offer(self, text: str) -> None:
        self.completion = self._complete(text) if text.strip() else ""
