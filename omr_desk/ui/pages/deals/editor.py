"""The cell editor. Its completion is drawn in grey behind the cursor, so no pop-up ever takes a key."""

from collections.abc import Callable

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QKeyEvent, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QLineEdit, QWidget

from omr_desk.market.language import display
from omr_desk.ui.pages.deals.columns import Column
from omr_desk.ui.theme import colour
from omr_desk.ui.widgets.rows import LEFT

_DESK_KEYS = (Qt.Key.Key_B, Qt.Key.Key_D, Qt.Key.Key_E, Qt.Key.Key_F, Qt.Key.Key_U, Qt.Key.Key_End)


def is_for_the_desk(event: QEvent) -> bool:
    """On X11 a text editor would take Ctrl+U, Ctrl+E and Ctrl+D for itself."""
    return (
        isinstance(event, QKeyEvent)
        and event.type() == QEvent.Type.ShortcutOverride
        and event.modifiers() == Qt.KeyboardModifier.ControlModifier
        and event.key() in _DESK_KEYS
    )


def is_decimal_key(event: QKeyEvent) -> bool:
    on_keypad = bool(event.modifiers() & Qt.KeyboardModifier.KeypadModifier)
    return on_keypad and event.key() in (Qt.Key.Key_Comma, Qt.Key.Key_Period)


def decimal_mark() -> str:
    return display(0.5)[1]


class CellEditor(QLineEdit):
    def __init__(self, parent: QWidget, key: str, column: Column, complete: Callable[[str], str]) -> None:
        super().__init__(parent)
        self.key, self.field = key, column.field
        self.is_loaded = False
        self.by_typing = False  # as in Excel, the arrow keys then leave the cell
        self.completion = ""
        self._column, self._complete = column, complete
        self.setAccessibleName(column.heading)
        self.setFrame(False)
        self.setTextMargins(2, 0, 2, 0)
        self.textEdited.connect(self._offer)

    def answer(self) -> str:
        return self.completion or self.text()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if self._column.numeric and is_decimal_key(event):
            self.insert(decimal_mark() if self._column.amount else ".")  # 17.9. has points in any language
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
        with QPainter(self) as painter:
            painter.setPen(QPen(colour("accent"), 2))
            painter.drawRect(self.rect().adjusted(1, 1, -1, -1))
            if self.completion and self.completion != typed:
                continues = self.completion.casefold().startswith(typed.casefold())
                painter.setPen(colour("quiet"))
                area = self.rect().adjusted(self.fontMetrics().horizontalAdvance(typed) + 4, 0, 0, 0)
                painter.drawText(
                    area, LEFT, self.completion[len(typed) :] if continues else f" → {self.completion}"
                )

    def _offer(self, text: str) -> None:
        self.completion = self._complete(text) if text.strip() else ""
