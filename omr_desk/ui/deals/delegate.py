"""Draws a cell in the top line of its row, and hands the editor's keys to the grid."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QAbstractItemModel, QEvent, QObject, QRect, Qt
from PySide6.QtGui import QKeyEvent, QPainter, QPen
from PySide6.QtWidgets import QStyle, QStyledItemDelegate, QStyleOptionViewItem, QWidget

from omr_desk.ui.deals.columns import COLUMNS
from omr_desk.ui.deals.editor import CellEditor
from omr_desk.ui.rows import LEFT, RIGHT, Index
from omr_desk.ui.theme import colour

if TYPE_CHECKING:
    from omr_desk.ui.deals.grid import Grid

Key = Qt.Key
_SELECTED, _FOCUSED = QStyle.StateFlag.State_Selected, QStyle.StateFlag.State_HasFocus
_LEAVING = (Key.Key_Tab, Key.Key_Backtab, Key.Key_Return, Key.Key_Enter, Key.Key_Up, Key.Key_Down)


class CellDelegate(QStyledItemDelegate):
    def __init__(self, grid: "Grid") -> None:
        super().__init__(grid)
        self._grid = grid
        self._font, self._struck, self._metrics = grid.font(), grid.font(), grid.fontMetrics()
        self._struck.setStrikeOut(True)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        model, rect, state = self._grid.rows, option.rect, option.state
        key, column = model.ids[index.row()], COLUMNS[index.column()]
        status, cell = model.status(key), self._top_line(rect)
        if status.is_open or status.tone in ("accent", "bad"):
            painter.fillRect(rect, colour("warn-row" if status.is_open else "draft-row"))
        if state & _SELECTED:
            painter.fillRect(cell, colour("selected"))
        if text := " ".join(model.text(key, column.field).split()):
            area = cell.adjusted(4, 0, -4, 0)
            painter.setFont(self._struck if status.is_void and column.hint else self._font)
            painter.setPen(colour(model.tone(key, column)))
            text = self._metrics.elidedText(text, Qt.TextElideMode.ElideRight, area.width())
            painter.drawText(area, RIGHT if column.numeric else LEFT, text)
        painter.setPen(colour("line"))
        painter.drawLine(rect.bottomLeft(), rect.bottomRight())
        painter.drawLine(cell.topRight(), cell.bottomRight())
        if state & _FOCUSED:
            painter.setPen(QPen(colour("accent"), 2))
            painter.drawRect(cell.adjusted(1, 1, -1, -1))

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        grid, column = self._grid, COLUMNS[index.column()]
        key = grid.rows.ids[index.row()]
        grid.rows.draft(key)  # the edit is of the report as it is now
        editor = CellEditor(
            parent, key, column.field, column.numeric, lambda text: grid.complete(column.field, text)
        )
        editor.setAccessibleName(column.heading)
        editor.setStyleSheet(
            f"border: 2px solid {colour('accent').name()}; background: {colour('base').name()}"
        )
        grid.editor = editor
        return editor

    def setEditorData(self, editor: QWidget, index: Index) -> None:
        """Qt asks again after every refresh, which must not undo the typing."""
        if isinstance(editor, CellEditor) and not editor.is_loaded:
            editor.is_loaded = True
            editor.setText(self._grid.rows.text(editor.key, editor.field))

    def setModelData(self, editor: QWidget, model: QAbstractItemModel, index: Index) -> None:
        """However the cell is left, it holds what it showed: half a name would be a new company."""
        if isinstance(editor, CellEditor) and editor.key in self._grid.rows.drafts:
            self._grid.rows.drafts[editor.key].type(editor.field, editor.answer())
            self._grid.rows.touch(editor.key)

    def updateEditorGeometry(self, editor: QWidget, option: QStyleOptionViewItem, index: Index) -> None:
        area = self._top_line(option.rect)
        digits = 10 if COLUMNS[index.column()].numeric else 26
        area.setWidth(max(area.width(), option.fontMetrics.horizontalAdvance("0") * digits))
        area.moveRight(min(area.right(), self._grid.viewport().width()))
        editor.setGeometry(area)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if (
            isinstance(watched, CellEditor)
            and isinstance(event, QKeyEvent)
            and event.type() == QEvent.Type.KeyPress
        ):
            plain = not event.modifiers() & ~Qt.KeyboardModifier.KeypadModifier
            sideways = watched.by_typing and plain and event.key() in (Key.Key_Left, Key.Key_Right)
            if event.key() in _LEAVING or sideways:
                self._grid.leave_cell(event)
                return True
        if (
            isinstance(watched, CellEditor)
            and event.type() == QEvent.Type.FocusOut
            and not watched.window().isActiveWindow()
        ):
            return False  # a look at another program leaves the cell open
        return super().eventFilter(watched, event)

    def _top_line(self, rect: QRect) -> QRect:
        return QRect(rect.left(), rect.top(), rect.width(), self._grid.row_height)
