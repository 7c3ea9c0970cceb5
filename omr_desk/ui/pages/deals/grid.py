"""The grid's keyboard: moving, editing, and Enter."""

from collections.abc import Callable
from datetime import date
from functools import partial

from PySide6.QtCore import QItemSelectionModel, Qt, QTimer, Signal
from PySide6.QtGui import QKeyEvent, QPaintEvent
from PySide6.QtWidgets import QAbstractItemDelegate, QAbstractItemView, QWidget

from omr_desk.desk.state.day import Day
from omr_desk.market.language import tr
from omr_desk.ui.pages.deals.arrangement import Arrangement
from omr_desk.ui.pages.deals.canvas import Canvas
from omr_desk.ui.pages.deals.columns import Column, ColumnSet
from omr_desk.ui.pages.deals.delegate import CellDelegate
from omr_desk.ui.pages.deals.editor import CellEditor
from omr_desk.ui.pages.deals.model import BLANK, DealsModel
from omr_desk.ui.pages.deals.saving import Saver
from omr_desk.ui.widgets import LATER_MS
from omr_desk.ui.widgets.rows import Index
from omr_desk.ui.workspace import Workspace

Key = Qt.Key
_TESTED_AT_ONCE = 500  # reports


class Grid(Canvas):
    moved = Signal()

    def __init__(self, space: Workspace, columns: ColumnSet, complete: Callable[[str, str], str]) -> None:
        super().__init__(DealsModel(space.day, columns, partial(space.link.unsent, space.ledger.desk_id)))
        self.space, self.complete = space, complete
        self.editor: CellEditor | None = None
        self.saver = Saver(space, self.rows)
        self.arrangement = Arrangement(self.horizontalHeader(), columns)
        self.setItemDelegate(CellDelegate(self, self._open_editor, self.leave_cell))
        triggers = QAbstractItemView.EditTrigger
        self.setEditTriggers(triggers.AnyKeyPressed | triggers.EditKeyPressed | triggers.DoubleClicked)
        self.setSelectionMode(QAbstractItemView.SelectionMode.ContiguousSelection)
        self.horizontalHeader().setSortIndicator(0, Qt.SortOrder.AscendingOrder)
        self.setSortingEnabled(True)
        self.horizontalHeader().setSortIndicatorShown(False)  # it would overprint a number's heading
        self._was: tuple[str, str] = BLANK, "source"
        self._in_view = True
        self._opened: date | None = None
        self._untested: Day | None = None
        self.rows.modelAboutToBeReset.connect(self._before_reset)
        self.rows.modelReset.connect(self._after_reset)
        self.rows.rowsAboutToBeInserted.connect(self._before_insert)
        self.rows.rowsInserted.connect(self._after_insert)
        self.arrangement.changed.connect(self._rearranged)
        self._after_reset()

    @property
    def key(self) -> str | None:
        index = self.currentIndex()
        return self.rows.ids[index.row()] if index.isValid() else None

    @property
    def field(self) -> str:
        return self.columns[max(self.currentIndex().column(), 0)].field

    def go(self, key: str, field: str | None = None) -> bool:
        """A hidden column is shown again: it is asked for because it needs attention."""
        if key not in self.rows.row_of:
            return False
        row, column = self.rows.row_of[key], self.columns.place[field or self.field]
        if self.isColumnHidden(column):
            self.arrangement.show(self.columns[column], True)
        index = self.rows.index(row, column)
        self.selectionModel().setCurrentIndex(index, QItemSelectionModel.SelectionFlag.ClearAndSelect)
        if self.horizontalHeader().sectionPosition(column) < self.viewport().width() * 2 // 3:
            self.horizontalScrollBar().setValue(0)
        self.reveal(row)
        self.scrollTo(index)
        return True

    def go_to_start(self, key: str) -> bool:
        return self.go(key, self.arrangement.typed()[0])

    def go_to_blank(self) -> bool:
        """To the first cell that the row needs and has not kept."""
        values = self.rows.drafts[BLANK].values
        wanted = (c for c in self.arrangement.shown() if c.amount or (c.missing and not values.get(c.field)))
        return self.go(BLANK, next(wanted).field)

    def close_cell(self) -> None:
        """Keeps what is typed in the open cell, readable or not."""
        if editor := self.editor:
            self.commitData(editor)
            self.closeEditor(editor, QAbstractItemDelegate.EndEditHint.NoHint)

    def _open_editor(self, parent: QWidget, key: str, column: Column) -> CellEditor:
        self.editor = CellEditor(parent, key, column, lambda text: self.complete(column.field, text))
        return self.editor

    def leave_cell(self, event: QKeyEvent) -> None:
        """An unreadable value keeps the focus and says why."""
        editor = self.editor
        assert editor is not None
        editor.setText(editor.answer())
        editor.completion = ""
        if problem := self.rows.drafts[editor.key].problem_with(editor.field, editor.text()):
            self.space.tell(f"{self.columns[editor.field].heading}: {problem}", "bad")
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
        elif problem := self.saver.save([key], compare=True):
            self.go(*problem)
        elif key == BLANK:
            self.go_to_blank()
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
        if key == BLANK and not self.rows.drafts[key].is_dirty:
            self.rows.kept = {}
        self.rows.drafts[key] = self.rows.drafts[key].blanked()
        self.rows.show_day(self.space.day)
        self.space.forget_error()
        if key == BLANK:
            self.go_to_blank()
        self.moved.emit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, held = event.key(), event.modifiers()
        # Windows reports AltGr, as for € and @, as Ctrl and Alt.
        control = held & Qt.KeyboardModifier.ControlModifier and not held & Qt.KeyboardModifier.AltModifier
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
            self.go_to_start(self.key)
        elif key in (Key.Key_F2, Key.Key_Backspace) or (
            event.text().isprintable() and event.text() and not control
        ):
            self._start_typing(event)
        else:
            super().keyPressEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        """A busy day is shown at once, and then a thread finds its prices and warnings."""
        super().paintEvent(event)
        if day := self._untested:
            self._untested = None
            test = partial(self.space.in_background, "", lambda: day.assessment.tested)
            QTimer.singleShot(LATER_MS, self, lambda: test(lambda _: self.rows.show_anew()))

    def focusNextPrevChild(self, forward: bool) -> bool:
        """Tab belongs to the row."""
        return False

    def closeEditor(self, editor: QWidget, hint: QAbstractItemDelegate.EndEditHint) -> None:
        self.editor = self.rows.open_key = None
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

    def _start_typing(self, event: QKeyEvent) -> None:
        if (key := self.key) is None or not self.rows.is_editable(key):
            why = (
                tr("This day is signed: Day ▸ Correct reopens it.")
                if self.rows.day.is_frozen
                else tr("This row cannot be changed.")
            )
            self.space.tell(why, "warn")
            return
        if not self.columns[self.field].advice:
            self.go_to_start(key)
        self.edit(self.currentIndex())
        if self.editor and event.key() == Key.Key_F2:
            self.editor.end(False)
        elif self.editor:
            self.editor.by_typing = True
            self.editor.selectAll()
            self.editor.keyPressEvent(event)

    def _step_sideways(self, step: int) -> None:
        if self.key is not None:
            fields = self.arrangement.typed()
            place = fields.index(self.field) + step if self.field in fields else min(step, 0)
            self.go(self.key, fields[place % len(fields)])

    def _step_down(self) -> None:
        self.go(self.rows.ids[min(self.currentIndex().row() + 1, len(self.rows.ids) - 1)])

    def _before_reset(self) -> None:
        self.close_cell()
        self._was = self.key or BLANK, self.field

    def _after_reset(self) -> None:
        if (day := self.rows.day).date != self._opened:
            self._opened = day.date
            self._untested = None if len(day.content.held) <= _TESTED_AT_ONCE or day.is_tested else day
        if self._untested:
            self.rows.hold_statuses()
        key, field = self._was
        is_fresh = key == BLANK and not self.rows.drafts[BLANK].values
        if self.rows.ids and (is_fresh or not self.go(key, field)):
            self.go_to_start(self.rows.ids[-1])

    def _before_insert(self) -> None:
        self._in_view = 0 <= self.rowViewportPosition(self.currentIndex().row()) < self.viewport().height()

    def _after_insert(self) -> None:
        """Other people's reports must not push the row that is being typed out of sight."""
        if not self.currentIndex().isValid():
            self.go_to_start(self.rows.ids[-1])
        elif self._in_view and self.key == BLANK:
            self.reveal(self.currentIndex().row())

    def _rearranged(self) -> None:
        if self.key is not None and self.isColumnHidden(self.columns.place[self.field]):
            self.close_cell()
            self.go_to_start(self.key)
        self.viewport().update()
