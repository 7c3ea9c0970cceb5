"""The preview's table: a good row as it will be stored, and a bad one as it was written."""

from bisect import bisect_left, bisect_right
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QEvent, QModelIndex, QPersistentModelIndex, Qt, Signal
from PySide6.QtGui import QFont, QKeyEvent
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableView,
    QWidget,
)

from omr_desk.desk.files.resent import Fate
from omr_desk.desk.files.resent_notes import changed_values, tell_fate
from omr_desk.intake import limits
from omr_desk.intake.formats.cells import Unreadable, column_letters
from omr_desk.intake.instructions import Spot
from omr_desk.intake.labels import field_label
from omr_desk.intake.loaded import Problem
from omr_desk.intake.tables.table import Table
from omr_desk.market.language import Names, display, phrase, tr
from omr_desk.market.vocabulary import Vocabulary
from omr_desk.ui.pages.importing.work import Examined
from omr_desk.ui.theme import ROW_HEIGHT_EXTRA, Tone, colour
from omr_desk.ui.widgets import tip

Index = QModelIndex | QPersistentModelIndex
Role = Qt.ItemDataRole

_ROOT = QModelIndex()
_FIXED = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
_EDITABLE = _FIXED | Qt.ItemFlag.ItemIsEditable
_STATES = Names(
    {
        "new": phrase("✓ New"),
        "known": phrase("Already stored"),
        "changed": phrase("✎ Changed"),
        "cancelled": phrase("⊘ Voids a deal"),
        "idle": phrase("⊘ Cancelled"),
        "alike": phrase("⚠ New"),
        "untaken": phrase("⚠ Not taken"),
        "late": phrase("⚠ Signed day"),
        "problem": phrase("✖ Problem"),
        "asked": phrase("⚠ Question"),
        "left-out": phrase("Left out"),
        "skipped": phrase("Skipped"),
        "unread": phrase("Not read yet"),
    }
)
_TONES: dict[str, Tone] = {
    "new": "good",
    "problem": "bad",
    **dict.fromkeys(("late", "changed", "cancelled", "alike", "untaken", "asked"), "warn"),
}
_URGENCY = ("late", "cancelled", "changed", "untaken", "alike", "new", "idle", "known")


class CellsModel(QAbstractTableModel):
    """One sheet: each row's state, then what is given for all rows, then the file's columns."""

    mended = Signal(object, str)  # a Spot, and its new text

    def __init__(self, vocabulary: Vocabulary) -> None:
        super().__init__()
        self._vocabulary = vocabulary
        self.table: Table | None = None
        self.problems: dict[tuple[int, int], Problem] = {}  # by row and column
        self._fields: list[str] = []  # by column
        self._typed: dict[Spot, str] = {}  # and not read yet
        self.looks: dict[tuple[int, int, int], object] = {}  # by row, column and role

    def present(self, examined: Examined, sheet: int) -> bool:
        """Says whether the shape changed. If not, an open editor and the current cell stay."""
        reading = examined.read.reading
        table = reading.tables[sheet] if reading.tables else None
        width = _width(table) if table else 0
        by_position = {column.position: name for name, column in table.columns.items()} if table else {}
        given = [name for name in table.given if name not in table.columns] if table else []
        fields = ["", *given, *(by_position.get(position, "") for position in range(width))] if table else []
        old = self.table
        is_same = bool(table and old) and _shape(table) == _shape(old) and len(fields) == len(self._fields)
        if not is_same:
            self.beginResetModel()
        self._examined, self.table, self._fields, self._typed = examined, table, fields, {}
        self._start = 1 + len(given)  # the file's first column
        self._first = 1 + sum(len(each.rows) for each in reading.tables[:sheet])
        self.problems = {
            (
                problem.number - self._first,
                fields.index(problem.field) if problem.field in fields else 0,
            ): problem
            for problem in reading.problems
            if 0 <= problem.number - self._first < self.rowCount()
        }
        self._bad_rows = {row for row, _ in self.problems}
        self._asked = {(q.spot.sheet, q.spot.line) for q in reading.open_questions if q.spot}
        self.looks.clear()
        if is_same:
            self.headerDataChanged.emit(Qt.Orientation.Horizontal, 0, len(fields) - 1)
            if self.rowCount():
                self.dataChanged.emit(self.index(0, 0), self.index(self.rowCount() - 1, len(fields) - 1))
        else:
            self.endResetModel()
        return not is_same

    def spot(self, row: int, column: int) -> Spot | None:
        if self.table is None or row < 0 or column < self._start:
            return None
        return Spot(self.table.sheet.name, self.table.rows[row].line, column - self._start)

    def written(self, row: int, column: int) -> str:
        assert self.table is not None
        if (spot := self.spot(row, column)) is None:
            return self.table.given.get(self._fields[column], "")
        cells = self.table.rows[row].written
        cell = self._typed.get(spot, cells[spot.position] if spot.position < len(cells) else "")
        return "#?" if isinstance(cell, Unreadable) else display(cell)

    def state(self, row: int) -> str:
        assert self.table is not None
        reading = self._examined.read.reading
        if self.table.rows[row].left_out:
            return "left-out"
        if row in self._bad_rows:
            return "problem"
        if (self.table.sheet.name, self.table.rows[row].line) in self._asked:
            return "asked"
        if states := {self._state_of(n) for n in self._made(row)}:
            return min(states, key=_URGENCY.index)
        return "unread" if reading.fault or len(reading.problems) >= limits.PROBLEMS else "skipped"

    def number(self, row: int) -> int:
        """Among the data rows of all sheets."""
        return row + self._first

    def fates(self, row: int) -> list[Fate]:
        fates = self._examined.outlook.fates
        return [fates[n] for n in self._made(row)] if fates else []

    def amendments(self) -> list[int]:
        """The rows that bear on a stored deal in a way that someone should look at."""
        if self.table is None:
            return []
        pairs = zip(self._examined.outlook.fates, self._examined.read.reading.numbers, strict=False)
        rows = {number - self._first for fate, number in pairs if fate.is_amendment or fate.remark}
        return sorted(row for row in rows if 0 <= row < self.rowCount())

    def _made(self, row: int) -> range:
        numbers = self._examined.read.reading.numbers
        return range(bisect_left(numbers, self.number(row)), bisect_right(numbers, self.number(row)))

    def _state_of(self, index: int) -> str:
        outlook = self._examined.outlook
        if index in outlook.late:
            return "late"
        if not outlook.fates:
            return "known" if index in outlook.known else "new"
        fate = outlook.fates[index]
        if fate.remark:
            return "untaken" if fate.state == "known" else "alike"
        is_idle = fate.state == "new" and self._examined.read.reading.rows[index].cancelled
        return "idle" if is_idle else fate.state

    def _old_value(self, row: int, column: int) -> str:
        """Of a cell that changes a stored deal."""
        changes = (changed_values(fate, self._vocabulary) for fate in self.fates(row))
        return next((each[self._fields[column]][0] for each in changes if self._fields[column] in each), "")

    def rowCount(self, parent: Index = _ROOT) -> int:
        return len(self.table.rows) if self.table and not parent.isValid() else 0

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self._fields)

    def flags(self, index: Index) -> Qt.ItemFlag:
        if not index.isValid():
            return Qt.ItemFlag.NoItemFlags
        return _EDITABLE if index.column() >= self._start else _FIXED

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        if role != Role.DisplayRole or self.table is None:
            return None
        if orientation == Qt.Orientation.Vertical:
            return str(self.table.rows[section].line) if section < self.rowCount() else None
        if not 0 < section < len(self._fields):
            return tr("State")
        titles, name, position = self.table.titles, self._fields[section], section - self._start
        title = titles[position] if 0 <= position < len(titles) else ""
        above = tr("For all rows") if position < 0 else short_title(title, position)
        return f"{above}\n→ {field_label(name)}" if name else f"{above}\n–"

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        if (asked := (index.row(), index.column(), role)) not in self.looks:
            self.looks[asked] = self._look(*asked)
        return self.looks[asked]

    def _look(self, row: int, column: int, role: int) -> object:
        if self.table is None or row < 0:
            return None
        problem = self.problems.get((row, column))
        if role == Role.DisplayRole:
            return self._text(row, column)
        if role == Role.EditRole:
            return self.written(row, column)
        if role == Role.ForegroundRole:
            state = self.state(row)
            if column == 0:
                return colour(_TONES.get(state, "quiet"))
            is_idle = not self._fields[column] or state in ("left-out", "known", "skipped", "idle", "untaken")
            return colour("bad" if problem else "quiet" if is_idle else "text")
        if role == Role.BackgroundRole and (problem or self._old_value(row, column)):
            return colour("warn-row")
        if role == Role.FontRole and column and self.table.rows[row].left_out:
            font = QFont()
            font.setStrikeOut(True)
            return font
        if role == Role.TextAlignmentRole and self._fields[column] in self.table.layout.numbers:
            return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        if role in (Role.ToolTipRole, Role.AccessibleDescriptionRole):
            words = self.explain(row, column)
            return tip(words) if role == Role.ToolTipRole else words
        return None

    def setData(self, index: Index, value: Any, role: int = Role.EditRole) -> bool:
        spot = self.spot(index.row(), index.column())
        if spot is None or role != Role.EditRole or value == self.written(index.row(), index.column()):
            return False
        self._typed[spot], self.looks = value, {}
        self.dataChanged.emit(index, index)
        self.mended.emit(spot, value)
        return True

    def explain(self, row: int, column: int) -> str:
        if problem := self.problems.get((row, column)) or self.problems.get((row, 0)):
            return problem.cause
        fates = (tell_fate(fate, tr("This row"), self._vocabulary) for fate in self.fates(row))
        if told := " ".join(filter(None, fates)):
            return told
        written = self.written(row, column) if self.spot(row, column) else ""
        return (
            tr("Written as “{text}”", text=written) if written and written != self._text(row, column) else ""
        )

    def _text(self, row: int, column: int) -> str:
        if column == 0:
            return _STATES[self.state(row)]
        examined, name, spot = self._examined, self._fields[column], self.spot(row, column)
        text = self.written(row, column)
        if spot in self._typed:
            return f"✎ {text}"
        if (row, column) in self.problems:
            return f"✖ {text}"
        if name and (made := examined.read.reading.made_of(row + self._first)):
            shown = examined.reader.shown(made, name)
            quantity = self.table.layout.numbers.get(name) if self.table else None
            unit = f" {quantity.name}" if shown and quantity and quantity.offered else ""
            text = text if shown is None else shown + unit
            if old := self._old_value(row, column):
                text = f"{old} → {text}"
        is_mended = spot in examined.wish.told.mended and self.state(row) != "left-out"
        line = " ".join(text.splitlines())
        return f"✎ {line}" if is_mended else line


class CellsView(QTableView):
    entered = Signal()  # a cell was closed with Enter

    def __init__(self, model: CellsModel) -> None:
        super().__init__()
        self.setModel(model)
        self.setItemDelegate(_Editor(self))
        self.setAccessibleName(tr("Rows to import"))
        self.setTabKeyNavigation(False)
        self.setAlternatingRowColors(True)
        self.verticalHeader().setResizeContentsPrecision(0)
        self.setWordWrap(False)
        for corner in self.findChildren(QAbstractButton):
            corner.setAccessibleName(tr("Select all"))
        self.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + ROW_HEIGHT_EXTRA)
        header = self.horizontalHeader()
        header.setHighlightSections(False)
        header.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange and isinstance(model := self.model(), CellsModel):
            model.looks.clear()
        super().changeEvent(event)

    def fit(self) -> None:
        """By a few rows' text: Qt's own way asks the model for every role of a thousand."""
        model, advance = self.model(), self.fontMetrics().horizontalAdvance
        assert isinstance(model, CellsModel)
        rows = [*range(min(model.rowCount(), 15)), *model.amendments()[:15]]
        for column in range(model.columnCount()):
            texts = model.headerData(column, Qt.Orientation.Horizontal).split("\n")
            texts += [model.index(row, column).data() for row in rows]
            self.setColumnWidth(column, min(max(map(advance, texts)), advance("0") * 28) + 16)

    def close_cell(self) -> None:
        if editor := self.indexWidget(self.currentIndex()):
            self.commitData(editor)
            self.closeEditor(editor, QStyledItemDelegate.EndEditHint.NoHint)

    def closeEditor(self, editor: QWidget, hint: QStyledItemDelegate.EndEditHint) -> None:
        super().closeEditor(editor, hint)
        if hint == QStyledItemDelegate.EndEditHint.SubmitModelCache:
            self.entered.emit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        is_editing = self.state() == QAbstractItemView.State.EditingState
        if event.key() == Qt.Key.Key_Delete and not is_editing:
            self.model().setData(self.currentIndex(), "")
        else:
            super().keyPressEvent(event)


class _Editor(QStyledItemDelegate):
    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        editor = super().createEditor(parent, option, index)
        editor.setAccessibleName(index.model().headerData(index.column(), Qt.Orientation.Horizontal))
        return editor

    def setEditorData(self, editor: QWidget, index: Index) -> None:
        """Qt asks again after every reading, which must not undo the typing."""
        if not editor.property("filled"):
            editor.setProperty("filled", True)
            super().setEditorData(editor, index)


def short_title(title: object, position: int) -> str:
    text = " ".join(title.split()) if isinstance(title, str) else ""
    if len(text) > 23:
        return f"{text[:23]}…"
    return text or tr("Column {letters}", letters=column_letters(position))


def _shape(table: Table | None) -> object:
    return table and (table.sheet.name, table.keys, len(table.rows))


def _width(table: Table) -> int:
    """A row with cells beyond the header shows them, so that they can be mended."""
    return min(
        max([len(table.titles), *(len(row.written) for row in table.rows if row.fault)]), limits.COLUMNS
    )
