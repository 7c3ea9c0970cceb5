"""The grid's keyboard: moving, editing, and Enter."""

from collections.abc import Callable

from PySide6.QtCore import QItemSelectionModel, QRect, Qt, Signal
from PySide6.QtGui import QKeyEvent, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QAbstractItemDelegate, QAbstractItemView, QTableView, QWidget

from omr_desk.ui.deals.columns import COLUMNS, PLACE
from omr_desk.ui.deals.delegate import CellDelegate
from omr_desk.ui.deals.editor import CellEditor
from omr_desk.ui.deals.model import BLANK, DealsModel
from omr_desk.ui.deals.saving import Saver
from omr_desk.ui.rows import LEFT, Index, make_dense
from omr_desk.ui.theme import colour
from omr_desk.ui.workspace import Workspace

Key = Qt.Key
_FIRST = PLACE["source"]
_MOST_LINES = 3


class Grid(QTableView):
    moved = Signal()

    def __init__(self, space: Workspace, complete: Callable[[str, str], str]) -> None:
        super().__init__()
        self.space, self.complete = space, complete
        self.editor: CellEditor | None = None
        self.rows = DealsModel(space.day)
        self.saver = Saver(space, self.rows)
        self.setModel(self.rows)
        self.row_height = make_dense(self, "Deals")
        self._line_height = self.fontMetrics().height()
        self.setItemDelegate(CellDelegate(self))
        self.setShowGrid(False)
        triggers = QAbstractItemView.EditTrigger
        self.setEditTriggers(triggers.AnyKeyPressed | triggers.EditKeyPressed | triggers.DoubleClicked)
        self.setSelectionMode(QAbstractItemView.SelectionMode.ContiguousSelection)
        self.horizontalHeader().setSortIndicator(0, Qt.SortOrder.AscendingOrder)
        self.setSortingEnabled(True)
        self.horizontalHeader().setSortIndicatorShown(False)  # it would overprint a number's heading
        for n, column in enumerate(COLUMNS):
            self.setColumnWidth(n, self.fontMetrics().horizontalAdvance("0") * column.digits + 6)
        self._was: tuple[str, str] = BLANK, "source"
        self._lines: dict[int, int] = {}  # by row number
        self.rows.modelAboutToBeReset.connect(self._before_reset)
        self.rows.modelReset.connect(self._after_reset)
        self.rows.dataChanged.connect(self._fit_rows)
        self.rows.rowsInserted.connect(self._after_insert)
        self._after_reset()

    @property
    def key(self) -> str | None:
        index = self.currentIndex()
        return self.rows.ids[index.row()] if index.isValid() else None

    @property
    def field(self) -> str:
        return COLUMNS[max(self.currentIndex().column(), 0)].field

    def go(self, key: str, field: str | None = None) -> bool:
        if key not in self.rows.ids:
            return False
        index = self.rows.index(self.rows.ids.index(key), PLACE[field or self.field])
        self.selectionModel().setCurrentIndex(index, QItemSelectionModel.SelectionFlag.ClearAndSelect)
        self.scrollTo(index)
        if index.column() <= PLACE["volume"]:
            self.horizontalScrollBar().setValue(0)
        return True

    def close_cell(self) -> None:
        """Keeps what is typed in the open cell, readable or not."""
        if editor := self.editor:
            self.commitData(editor)
            self.closeEditor(editor, QAbstractItemDelegate.EndEditHint.NoHint)

    def leave_cell(self, event: QKeyEvent) -> None:
        """An unreadable value keeps the focus and says why."""
        editor = self.editor
        assert editor is not None
        editor.setText(editor.answer())
        editor.completion = ""
        if problem := self.rows.drafts[editor.key].problem_with(editor.field, editor.text()):
            self.space.tell(f"{COLUMNS[PLACE[editor.field]].heading}: {problem}", "bad")
            editor.selectAll()
            return
        self.close_cell()
        self.space.forget_error()
        self.keyPressEvent(event)

    def save_row(self) -> None:
        key = self.key
        if key is None:
            return
        if key not in self.rows.dirty():
            self._step_down()
        elif problem := self.saver.save([key]):
            self.go(*problem)
        elif key == BLANK:
            self.go(BLANK, "price")
        else:
            self._step_down()

    def settle(self) -> bool:
        """Saves all that is typed. If a row cannot be saved, goes to it."""
        self.close_cell()
        if (keys := list(self.rows.dirty())) and (problem := self.saver.save(keys)):
            self.go(*problem)
            return False
        return True

    def save_edits(self) -> bool:
        """Saves what is typed over stored rows. The blank row goes on waiting for Enter."""
        self.close_cell()
        edited = [key for key in self.rows.dirty() if key != BLANK]
        return not (edited and self.saver.save(edited))

    def discard_row(self) -> None:
        """A second Esc on the blank row also drops the source, product and location that it kept."""
        key = self.key
        if key is None or key not in self.rows.drafts:
            return
        self.rows.drafts[key] = self.rows.drafts[key].blanked()
        self.rows.show_day(self.space.day)
        self.space.forget_error()
        if key == BLANK:
            self.go(BLANK, "price" if self.rows.text(BLANK, "location") else "source")
        self.moved.emit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, control = event.key(), event.modifiers() & Qt.KeyboardModifier.ControlModifier
        if key in (Key.Key_Return, Key.Key_Enter):
            self.save_row()
        elif key == Key.Key_Escape:
            self.discard_row()
        elif key in (Key.Key_Tab, Key.Key_Backtab) and not control:
            self._step_sideways(1 if key == Key.Key_Tab else -1)
        elif key == Key.Key_Space:
            if event.modifiers() & Qt.KeyboardModifier.ShiftModifier:
                flag = QItemSelectionModel.SelectionFlag
                self.selectionModel().select(self.currentIndex(), flag.ClearAndSelect | flag.Rows)
        elif key == Key.Key_Home and not event.modifiers() and self.key is not None:
            self.go(self.key, "source")
        elif key in (Key.Key_F2, Key.Key_Backspace) or (
            event.text().isprintable() and event.text() and not control
        ):
            self._start_typing(event)
        else:
            super().keyPressEvent(event)

    def focusNextPrevChild(self, forward: bool) -> bool:
        """Tab belongs to the row."""
        return False

    def closeEditor(self, editor: QWidget, hint: QAbstractItemDelegate.EndEditHint) -> None:
        self.editor = None
        super().closeEditor(editor, QAbstractItemDelegate.EndEditHint.NoHint)
        self.moved.emit()

    def currentChanged(self, current: Index, previous: Index) -> None:
        """As in a spreadsheet, an edit to a stored row is saved on leaving it."""
        super().currentChanged(current, previous)
        left = (
            self.rows.ids[previous.row()] if previous.isValid() and previous.row() != current.row() else BLANK
        )
        if left != BLANK and left in self.rows.dirty() and not self.rows.drafts[left].problem:
            self.saver.save([left])
        self.moved.emit()

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        first, last = self.rowAt(0), self.rowAt(self.viewport().height() - 1)
        indent = max(self.columnViewportPosition(PLACE["status"]), 0) + 18
        with QPainter(self.viewport()) as painter:
            for n in range(first, last + 1 if last >= 0 else len(self.rows.ids)) if first >= 0 else ():
                status = self.rows.status(self.rows.ids[n])
                painter.setPen(colour(status.tone))
                area = QRect(
                    indent,
                    self.rowViewportPosition(n) + self.row_height,
                    self.viewport().width() - indent,
                    self._line_height,
                )
                for line in _shortened(status.lines):
                    painter.drawText(
                        area,
                        LEFT,
                        self.fontMetrics().elidedText(
                            " ".join(line.split()), Qt.TextElideMode.ElideRight, area.width()
                        ),
                    )
                    area.translate(0, self._line_height)
            if self.rows.ids in ([], [BLANK]):
                painter.setPen(colour("quiet"))
                advice = "Type the source, then Tab to product, location, price and volume. Enter saves."
                if self.rows.day.content.held or not self.rows.ids:
                    advice = "No row matches the filter." if self.rows.day.content.held else "No reports."
                painter.drawText(self.viewport().rect(), Qt.AlignmentFlag.AlignCenter, advice)

    def resizeEvent(self, event: QResizeEvent) -> None:
        """A form or a long message must not cover the row that it is about."""
        super().resizeEvent(event)
        self.scrollTo(self.currentIndex())

    def scrollContentsBy(self, dx: int, dy: int) -> None:
        super().scrollContentsBy(dx, dy)
        self.viewport().update()  # the lines under a row stay put while its cells scroll

    def _start_typing(self, event: QKeyEvent) -> None:
        if (key := self.key) is None or not self.rows.is_editable(key):
            why = (
                "This day is signed: Day ▸ Correct reopens it."
                if self.rows.day.is_frozen
                else "This row cannot be changed."
            )
            self.space.tell(why, "warn")
            return
        if self.currentIndex().column() < _FIRST:
            self.go(key, "source")
        self.edit(self.currentIndex())
        if self.editor and event.key() == Key.Key_F2:
            self.editor.end(False)
        elif self.editor:
            self.editor.by_typing = True
            self.editor.selectAll()
            self.editor.keyPressEvent(event)

    def _step_sideways(self, step: int) -> None:
        if self.key is not None:
            place = max(self.currentIndex().column(), _FIRST - step) + step
            self.go(self.key, COLUMNS[_FIRST + (place - _FIRST) % (len(COLUMNS) - _FIRST)].field)

    def _step_down(self) -> None:
        self.go(self.rows.ids[min(self.currentIndex().row() + 1, len(self.rows.ids) - 1)])

    def _before_reset(self) -> None:
        self.close_cell()
        self._was = self.key or BLANK, self.field

    def _after_reset(self) -> None:
        for n in self._lines:
            self.setRowHeight(n, self.row_height)
        self._lines = {}
        self.rows.touch()
        key, field = self._was
        is_fresh = key == BLANK and not self.rows.text(BLANK, "source")
        if self.rows.ids and not self.go(key, "source" if is_fresh else field):
            self.go(self.rows.ids[-1], "source")

    def _after_insert(self, parent: Index, first: int, last: int) -> None:
        """Only the blank row ever moves down, and its height moves with it."""
        self._lines[last + 1] = self._lines.pop(first, 0)

    def _fit_rows(self, first: Index, last: Index) -> None:
        """A row grows by the lines that it has to say."""
        for n in range(first.row(), last.row() + 1) if first.isValid() else ():
            count = len(_shortened(self.rows.status(self.rows.ids[n]).lines))
            if count != self._lines.get(n, 0):
                self._lines[n] = count
                self.setRowHeight(n, self.row_height + (count * self._line_height + 3 if count else 0))


def _shortened(lines: tuple[str, ...]) -> tuple[str, ...]:
    return (
        lines
        if len(lines) <= _MOST_LINES
        else (*lines[: _MOST_LINES - 1], " · ".join(lines[_MOST_LINES - 1 :]))
    )
