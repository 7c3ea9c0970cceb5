"""The grid's rows. They are addressed by report id, so sorting and filtering never redirect an edit."""

from collections.abc import Callable
from datetime import date
from itertools import count, takewhile
from typing import Any

from msgspec.structs import asdict
from PySide6.QtCore import QAbstractTableModel, Qt, QTimer, Signal

from omr_desk.desk.state.day import Day
from omr_desk.desk.state.record import Held
from omr_desk.market.language import tr
from omr_desk.market.report import Report
from omr_desk.ui.pages.deals.columns import ColumnSet, Values
from omr_desk.ui.pages.deals.draft import Draft
from omr_desk.ui.pages.deals.status import Status, status_of
from omr_desk.ui.widgets import LATER_MS, tip
from omr_desk.ui.widgets.rows import LEFT, RIGHT, ROOT, Index, Role

BLANK = ""  # the id of the row that waits at the bottom
_FLAGS = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
_EDITABLE = _FLAGS | Qt.ItemFlag.ItemIsEditable
_ROLES = (Role.DisplayRole, Role.EditRole, Role.ToolTipRole, Role.AccessibleDescriptionRole)
_HORIZONTAL = Qt.Orientation.Horizontal
_BY_NUMBER = "number", False
_UNTESTED = Status("…")


class DealsModel(QAbstractTableModel):
    """A row's cells and status are made when they are asked for, so a long day costs no more than a short."""

    touched = Signal(int, int)  # the first and last of the rows that may look different

    def __init__(self, day: Day, columns: ColumnSet, unsent: Callable[[date], list[Report]]) -> None:
        super().__init__()
        self.day, self.columns = day, columns
        self.ids: list[str] = []
        self.row_of: dict[str, int] = {}
        self.drafts: dict[str, Draft] = {}
        self.kept: Values = {}  # what the last report hands on to the next, in the grid or on the entry line
        self.unsent: dict[str, Report] = {}  # kept on this computer while the store is out of reach
        self._find_unsent = unsent
        self.open_key: str | None = None  # the row of the open cell
        self._words: list[str] = []
        self._only_open = False
        self._order = _BY_NUMBER
        self._width = len(columns)
        self._seen: set[str] = set()
        self._statuses: dict[str, Status] = {}
        self._last_shown: dict[str, Status] = {}
        self._later = QTimer(self, singleShot=True, interval=LATER_MS)
        self._later.timeout.connect(self.show_anew)
        self._cells: dict[str, tuple[Report, tuple[str, ...]]] = {}
        self._reset(day)

    def show_day(self, day: Day) -> None:
        """New reports join at the bottom, and no row moves: someone may be typing in it."""
        held = day.content.held
        new = list(takewhile(lambda key: key not in self._seen, reversed(held)))[::-1]
        if day.date != self.day.date:
            self.drafts, self.kept, self._cells = {}, {}, {}
        waited, self.unsent = self.unsent, {report.id: report for report in self._find_unsent(day.date)}
        has_lost = len(held) != len(self._seen) + len(new) or any(
            key not in held for key in waited.keys() - self.unsent
        )
        if day.date != self.day.date or has_lost:
            self._reset(day)
            return
        if is_news := day is not self.day:
            self._last_shown = self._last_shown | self._statuses if new else {}
            self.day, self._statuses = day, {}
        for draft in self.drafts.values():
            draft.vocabulary = day.rulebook.vocabulary
        self._seen.update(new)
        end = len(self.ids) - 1 if BLANK in self.row_of else len(self.ids)
        self._insert(end, [k for k in (*new, *self.unsent) if k not in self.row_of])
        if BLANK not in self.row_of:
            self._insert(len(self.ids), [BLANK] if self._wants_blank() else [])
        elif not self._wants_blank():
            self.beginRemoveRows(ROOT, len(self.ids) - 1, len(self.ids) - 1)
            del self.row_of[self.ids.pop()]
            self.endRemoveRows()
        self.touched.emit(0, len(self.ids) - 1)
        if is_news and self._last_shown:
            self._later.start()  # only now, or after a slow entry it would be due before the repaint

    def touch(self, key: str) -> None:
        """Has one row painted again."""
        if key in self.row_of:
            self.dataChanged.emit(first := self.index(self.row_of[key], 0), first)  # for a screen reader
            self.touched.emit(self.row_of[key], self.row_of[key])

    def keep(self, values: Values) -> None:
        """Starts the blank row afresh with these, unless it is in use."""
        self.kept = self.columns.kept(values)
        if not self.drafts[BLANK].is_dirty:
            self.drafts[BLANK] = self.new_draft(start=self.kept)

    def set_filter(self, text: str, only_open: bool) -> None:
        self._words, self._only_open = text.casefold().split(), only_open
        self._reset(self.day)

    def sort(self, column: int, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder) -> None:
        self._order = self.columns[column].field, order == Qt.SortOrder.DescendingOrder
        self._reset(self.day)

    def held(self, key: str) -> Held | None:
        return self.day.content.held.get(key)

    def report(self, key: str) -> Report:
        return self.unsent.get(key) or self.day.held(key).report

    def new_draft(self, base: Report | None = None, start: Values | None = None) -> Draft:
        return Draft(self.columns, self.day.date, self.day.rulebook.vocabulary, base, start)

    def draft(self, key: str) -> Draft:
        """Starts from the stored report unless something has been typed over it."""
        if key != BLANK and not (key in self.drafts and self.drafts[key].is_dirty):
            self.drafts[key] = self.new_draft(self.report(key))
        return self.drafts[key]

    def dirty(self) -> dict[str, Draft]:
        return {key: draft for key, draft in self.drafts.items() if draft.is_dirty}

    def status(self, key: str) -> Status:
        draft = self.drafts.get(key)
        if draft and draft.is_dirty:
            if draft.problem:
                return Status("✖ " + tr("Not saved"), "bad", (draft.problem,))
            return Status("✎ " + tr("Typing"), "accent")
        if key == BLANK:
            return Status("+ " + tr("New"), "accent")
        if key in self.unsent:
            why = tr("Kept on this computer. It counts, and can be changed, once it is sent.")
            return Status("⇡ " + tr("Not sent"), "warn", (why,), counts=False)
        if key not in self._statuses:
            self._statuses[key] = status_of(self.day, self.day.held(key))
        return self._statuses[key]

    def painted_status(self, key: str) -> Status:
        """A new row comes at once, with its warnings. What it does to the others follows a moment later."""
        is_waiting = key in self._last_shown and key not in self._statuses and key not in self.drafts
        return self._last_shown[key] if is_waiting else self.status(key)

    def hold_statuses(self) -> None:
        """Until `show_anew`, the stored rows are painted as not yet tested."""
        self._last_shown = dict.fromkeys(self.day.content.held, _UNTESTED)

    @property
    def is_waiting_for_tests(self) -> bool:
        return next(iter(self._last_shown.values()), None) is _UNTESTED

    def show_anew(self) -> None:
        self._last_shown = {}
        self.touched.emit(0, len(self.ids) - 1)

    def cells(self, key: str) -> tuple[str, ...]:
        """The text of every column but the status, which is left empty."""
        if (draft := self.drafts.get(key)) and (key == BLANK or draft.is_dirty):
            return tuple(draft.text(column.field) for column in self.columns)
        report = self.report(key)
        if key not in self._cells or self._cells[key][0] is not report:
            values, day, vocabulary = asdict(report), self.day.date, self.day.rulebook.vocabulary
            texts = (self.columns.show(column.field, values, day, vocabulary) for column in self.columns)
            self._cells[key] = report, tuple(texts)
        return self._cells[key][1]

    def text(self, key: str, field: str) -> str:
        return self.status(key).word if field == "status" else self.cells(key)[self.columns.place[field]]

    def is_editable(self, key: str) -> bool:
        held = self.held(key)
        if held is None:
            return key == BLANK
        return not (self.day.is_frozen or held.voided or held.after_sign_off)

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.ids)

    def columnCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else self._width

    def flags(self, index: Index) -> Qt.ItemFlag:
        if not index.isValid():
            return Qt.ItemFlag.NoItemFlags
        editable = self.columns[index.column()].advice and self.is_editable(self.ids[index.row()])
        return _EDITABLE if editable else _FLAGS

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        if role not in _ROLES or not index.isValid():
            return None
        key, field = self.ids[index.row()], self.columns[index.column()].field
        if role == Role.AccessibleDescriptionRole:
            return " ".join(self.status(key).lines)
        if role == Role.ToolTipRole:
            return tip("\n".join(self.status(key).lines) if field == "status" else self.text(key, field))
        return self.text(key, field)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        return self._headings.get((section, role)) if orientation is _HORIZONTAL else None

    def _wants_blank(self) -> bool:
        """A row that was being typed when someone signed the day stays in view."""
        return not self.day.is_frozen or self.drafts[BLANK].is_dirty or self.open_key == BLANK

    def _insert(self, place: int, keys: list[str]) -> None:
        if keys:
            self.beginInsertRows(ROOT, place, place + len(keys) - 1)
            self.ids[place:place] = keys
            self.row_of.update(zip(self.ids[place:], count(place)))
            self.endInsertRows()

    def _reset(self, day: Day) -> None:
        self.beginResetModel()
        self.day, self._statuses, self._seen = day, {}, set(day.content.held)
        self._last_shown = {}
        self.drafts = {key: draft for key, draft in self.drafts.items() if key == BLANK or key in self._seen}
        self.drafts.setdefault(BLANK, self.new_draft())
        self.ids = list(day.content.held)
        if self._words or self._only_open:
            self.ids = list(filter(self._passes, self.ids))
        if self._order != _BY_NUMBER:
            self.ids.sort(key=self._sort_key, reverse=self._order[1])
        self.ids += self.unsent
        if self._wants_blank():
            self.ids.append(BLANK)
        self.row_of = dict(zip(self.ids, count()))
        self._headings: dict[tuple[int, int], object] = {}
        sorted_by, is_descending = self._order
        arrow = " ▾" if is_descending else " ▴"
        for n, column in enumerate(self.columns):
            sign = arrow if column.field == sorted_by else ""
            self._headings[n, Role.DisplayRole] = column.heading + sign
            self._headings[n, Role.ToolTipRole] = column.hint
            self._headings[n, Role.TextAlignmentRole] = RIGHT if column.numeric else LEFT
        self.endResetModel()

    def _passes(self, key: str) -> bool:
        if key in self.drafts and self.drafts[key].is_dirty:
            return True
        status = self.status(key)
        if self._only_open and not status.is_open:
            return False
        if not self._words:
            return True
        rulebook = self.day.rulebook
        region = rulebook.region_name(rulebook.region_of.get(self.day.held(key).report.location, ""))
        text = " ".join((*self.cells(key), status.word, *status.lines, region)).casefold()
        return all(word in text for word in self._words)

    def _sort_key(self, key: str) -> tuple[bool, Any]:
        field, report = self._order[0], self.day.held(key).report
        if field == "status" or isinstance(value := getattr(report, field), str):
            return False, self.text(key, field).casefold()
        value = report.differential if field == "price" and value is None else value
        return (True, 0) if value is None else (False, value)
