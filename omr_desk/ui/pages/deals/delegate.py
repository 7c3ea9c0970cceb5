"""Opens a cell's editor in the top line of its row, and hands the editor's keys to the grid."""

from collections.abc import Callable

from PySide6.QtCore import QAbstractItemModel, QEvent, QObject, QRect, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QStyledItemDelegate, QStyleOptionViewItem, QWidget

from omr_desk.ui.pages.deals.canvas import Canvas
from omr_desk.ui.pages.deals.columns import Column
from omr_desk.ui.pages.deals.editor import CellEditor, is_for_the_desk
from omr_desk.ui.widgets.rows import Index

Key = Qt.Key
_LEAVING = (Key.Key_Tab, Key.Key_Backtab, Key.Key_Return, Key.Key_Enter, Key.Key_Up, Key.Key_Down)


class CellDelegate(QStyledItemDelegate):
    def __init__(
        self,
        grid: Canvas,
        open_editor: Callable[[QWidget, str, Column], CellEditor],
        leave_cell: Callable[[QKeyEvent], None],
    ) -> None:
        super().__init__(grid)
        self._grid, self._open_editor, self._leave_cell = grid, open_editor, leave_cell

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        grid, column = self._grid, self._grid.columns[index.column()]
        key = grid.rows.open_key = grid.rows.ids[index.row()]
        grid.rows.draft(key)  # the edit is of the report as it is now
        return self._open_editor(parent, key, column)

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
        area = QRect(option.rect)
        area.setHeight(self._grid.row_height)
        digits = 10 if self._grid.columns[index.column()].numeric else 26
        area.setWidth(max(area.width(), option.fontMetrics.horizontalAdvance("0") * digits))
        area.moveRight(min(area.right(), self._grid.viewport().width()))
        editor.setGeometry(area)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if is_for_the_desk(event):
            event.ignore()
            return True
        if (
            isinstance(watched, CellEditor)
            and isinstance(event, QKeyEvent)
            and event.type() == QEvent.Type.KeyPress
        ):
            plain = not event.modifiers() & ~Qt.KeyboardModifier.KeypadModifier
            sideways = watched.by_typing and plain and event.key() in (Key.Key_Left, Key.Key_Right)
            if event.key() in _LEAVING or sideways:
                self._leave_cell(event)
                return True
        if (
            isinstance(watched, CellEditor)
            and event.type() == QEvent.Type.FocusOut
            and not watched.window().isActiveWindow()
        ):
            return False  # a look at another program leaves the cell open
        return super().eventFilter(watched, event)
