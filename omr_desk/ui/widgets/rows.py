"""A read-only table that keeps its selection, by key, when its rows are replaced."""

from collections.abc import Hashable, Iterable, Sequence
from typing import Any, Generic, NamedTuple, TypeVar

from PySide6.QtCore import (
    QAbstractTableModel,
    QItemSelection,
    QItemSelectionModel,
    QModelIndex,
    QPersistentModelIndex,
    Qt,
    Signal,
)
from PySide6.QtGui import QFocusEvent, QKeyEvent, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QAbstractItemView, QHeaderView, QTableView

from omr_desk.ui.theme import ROW_HEIGHT_EXTRA, Tone, colour
from omr_desk.ui.widgets import tip

T = TypeVar("T")
Index = QModelIndex | QPersistentModelIndex
Role = Qt.ItemDataRole
ROOT = QModelIndex()
_GROUP = object()
LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


class Row(NamedTuple, Generic[T]):
    key: Hashable
    item: T
    cells: Sequence[str]
    tone: Tone | Sequence[Tone] = "text"  # of the row, or of each cell


def group_row(title: str, columns: int) -> Row[Any]:
    """A heading among the rows, which cannot be selected."""
    return Row((_GROUP, title), _GROUP, [title] + [""] * (columns - 1), "accent")


def numeric(heading: str) -> str:
    """Marks the heading of a column of numbers."""
    return f">{heading}"


class RowsModel(QAbstractTableModel):
    def __init__(self) -> None:
        super().__init__()
        self.headings: Sequence[str] = ()
        self.rows: list[Row[Any]] = []

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.rows)

    def columnCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.headings)

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        if not index.isValid():
            return None
        row, column = self.rows[index.row()], index.column()
        if role == Role.DisplayRole:
            return row.cells[column]
        if role == Role.ToolTipRole and len(row.cells[column]) > 24:
            return tip(row.cells[column])
        if role == Role.ForegroundRole:
            return colour(row.tone if isinstance(row.tone, str) else row.tone[column])
        return self._side(column) if role == Role.TextAlignmentRole else None

    def flags(self, index: Index) -> Qt.ItemFlag:
        if index.isValid() and self.rows[index.row()].item is _GROUP:
            return Qt.ItemFlag.NoItemFlags
        return super().flags(index)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        if orientation == Qt.Orientation.Horizontal and 0 <= section < len(self.headings):
            if role == Role.DisplayRole:
                return self.headings[section].removeprefix(">")
            if role == Role.TextAlignmentRole:
                return self._side(section)
        return None

    def _side(self, column: int) -> Qt.AlignmentFlag:
        return RIGHT if self.headings[column].startswith(">") else LEFT


def make_dense(view: QTableView, name: str) -> int:
    """Returns the height of a row."""
    height = view.fontMetrics().height() + ROW_HEIGHT_EXTRA
    view.setAccessibleName(name)
    view.setWordWrap(False)
    view.verticalHeader().hide()
    view.verticalHeader().setMinimumSectionSize(height)
    view.verticalHeader().setDefaultSectionSize(height)
    view.horizontalHeader().setHighlightSections(False)
    view.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
    return height


def selected_span(view: QTableView) -> tuple[list[int], list[int]]:
    """The rows and the columns that hold a selected cell."""
    selection = view.selectionModel().selection()
    ranges = [selection.at(n) for n in range(selection.count())]
    rows = {n for each in ranges for n in range(each.top(), each.bottom() + 1)}
    return sorted(rows), sorted({n for each in ranges for n in range(each.left(), each.right() + 1)})


class Rows(QTableView, Generic[T]):
    picked = Signal()

    def __init__(self, name: str, empty: str = "", many: bool = False, by_cell: bool = False) -> None:
        super().__init__()
        self.empty = empty
        self.widest = 60  # of a column, in digits
        self.table = RowsModel()
        self.setModel(self.table)
        self.row_height = make_dense(self, name)
        self.setTabKeyNavigation(False)
        self.setAlternatingRowColors(True)
        self.setShowGrid(False)
        modes, behaviours = QAbstractItemView.SelectionMode, QAbstractItemView.SelectionBehavior
        self.setSelectionMode(modes.ExtendedSelection if many else modes.SingleSelection)
        self.setSelectionBehavior(behaviours.SelectItems if by_cell else behaviours.SelectRows)
        self.horizontalHeader().setResizeContentsPrecision(60)
        self.horizontalHeader().setStretchLastSection(True)
        if by_cell:
            self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self._by_cell = by_cell
        self._quiet = False
        self.selectionModel().selectionChanged.connect(self._announce)

    def fill(self, headings: Sequence[str], rows: Iterable[Row[T]]) -> None:
        """If the current row has gone, the one that took its place is selected."""
        table, listed, current = self.table, list(rows), self.currentIndex()
        if headings == table.headings and [r.key for r in listed] == [r.key for r in table.rows]:
            table.rows = listed
            if listed:
                table.dataChanged.emit(table.index(0, 0), table.index(len(listed) - 1, len(headings) - 1))
        else:
            keys = [table.rows[n].key for n in self._selected_rows()]
            place, column, scrolled = (
                max(current.row(), 0),
                current.column(),
                self.verticalScrollBar().value(),
            )
            table.beginResetModel()
            table.headings, table.rows = headings, listed
            table.endResetModel()
            if listed and not self.select(keys, column, quietly=True):
                onward = (row for row in (*listed[place:], *reversed(listed)) if row.item is not _GROUP)
                self.select([next(onward).key], column, quietly=True)
            self.verticalScrollBar().setValue(scrolled)
            self._show_current()
        if not self._by_cell:
            self._fit_columns()

    def select(self, keys: Iterable[Hashable], column: int = 0, quietly: bool = False) -> bool:
        wanted, table, flag = set(keys), self.table, QItemSelectionModel.SelectionFlag
        column = min(max(column, int(self._by_cell)), len(table.headings) - 1)
        found = [table.index(n, column) for n, row in enumerate(table.rows) if row.key in wanted]
        if found:
            self._quiet = quietly
            selection = QItemSelection()
            for index in found:
                selection.select(index, index)
            self.selectionModel().setCurrentIndex(found[0], flag.NoUpdate)
            self.selectionModel().select(
                selection, flag.ClearAndSelect if self._by_cell else flag.ClearAndSelect | flag.Rows
            )
            self._quiet = False
        return bool(found)

    def items(self) -> list[T]:
        return [row.item for row in self.table.rows if row.item is not _GROUP]

    def chosen(self) -> list[T]:
        return [self.table.rows[n].item for n in self._selected_rows()]

    def current(self) -> T | None:
        rows, here = self._selected_rows(), self.currentIndex().row()
        return self.table.rows[here if here in rows else rows[0]].item if rows else None

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._show_current()

    def _show_current(self) -> None:
        """A key must never act on a row that is out of sight."""
        if self.isVisible() and self.currentIndex().isValid():
            self.scrollTo(self.table.index(self.currentIndex().row(), max(self.columnAt(0), 0)))

    def focusInEvent(self, event: QFocusEvent) -> None:
        super().focusInEvent(event)
        if self._by_cell:  # of two such tables, the one with the focus holds the picked cell
            self._announce()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Home and End go to the first and last row: Qt would move along the row, or leave the selection."""
        ends = {Qt.Key.Key_Home.value: 0, Qt.Key.Key_End.value: -1}
        shifted = event.modifiers() & Qt.KeyboardModifier.ShiftModifier
        if event.key() in ends and self.table.rows and not (shifted or self._by_cell):
            keys = [row.key for row in self.table.rows if row.item is not _GROUP]
            self.select([keys[ends[event.key()]]])
        else:
            super().keyPressEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if not self.table.rows:
            with QPainter(self.viewport()) as painter:
                painter.setPen(colour("quiet"))
                area = self.viewport().rect().adjusted(20, 0, -20, 0)
                painter.drawText(area, Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap, self.empty)

    def _selected_rows(self) -> list[int]:
        return selected_span(self)[0]

    def _fit_columns(self) -> None:
        widest = self.fontMetrics().horizontalAdvance("0") * self.widest
        for n in range(len(self.table.headings) - self.horizontalHeader().stretchLastSection()):
            needed = max(self.sizeHintForColumn(n), self.horizontalHeader().sectionSizeHint(n))
            self.setColumnWidth(n, min(needed + 8, widest))

    def _announce(self) -> None:
        if not self._quiet:
            self.picked.emit()
