"""The grid's rows. They are addressed by report id, so sorting and filtering never redirect an edit."""

from typing import Any

from PySide6.QtCore import QAbstractTableModel, Qt

from omr_desk.desk.day import Day
from omr_desk.desk.record import Held
from omr_desk.ui.deals.columns import COLUMNS, Column, show, stored_fields
from omr_desk.ui.deals.draft import Draft
from omr_desk.ui.deals.status import Status, status_of
from omr_desk.ui.rows import LEFT, RIGHT, ROOT, Index, Role
from omr_desk.ui.theme import Tone
from omr_desk.ui.widgets import tip

BLANK = ""  # the id of the row that waits at the bottom
_FLAGS = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
_EDITABLE = _FLAGS | Qt.ItemFlag.ItemIsEditable


class DealsModel(QAbstractTableModel):
    def __init__(self, day: Day) -> None:
        super().__init__()
        self.day = day
        self.ids: list[str] = []
        self.drafts: dict[str, Draft] = {}
        self._words: list[str] = []
        self._only_open = False
        self._order: tuple[str, bool] = ("number", False)
        self._seen: set[str] = set()
        self._statuses: dict[str, Status] = {}
        self._reset(day)

    def show_day(self, day: Day) -> None:
        """New reports join at the bottom, and no row moves: someone may be typing in it."""
        if day.date != self.day.date:
            self.drafts = {}
        wants_blank = not day.is_frozen or self._has_typing()
        if (
            day.date != self.day.date
            or not self._seen <= day.content.held.keys()
            or wants_blank != (BLANK in self.ids[-1:])
        ):
            self._reset(day)
            return
        self.day, self._statuses = day, {}
        for draft in self.drafts.values():
            draft.vocabulary = day.rulebook.vocabulary
        if new := [key for key in day.content.held if key not in self._seen]:
            place = len(self.ids) - wants_blank
            self.beginInsertRows(ROOT, place, place + len(new) - 1)
            self.ids[place:place] = new
            self._seen.update(new)
            self.endInsertRows()
        self.touch()

    def touch(self, key: str | None = None) -> None:
        """Has one row, or all, painted again."""
        first, last = (self.ids.index(key),) * 2 if key in self.ids else (0, len(self.ids) - 1)
        if self.ids:
            self.dataChanged.emit(self.index(first, 0), self.index(last, len(COLUMNS) - 1))

    def set_filter(self, text: str, only_open: bool) -> None:
        self._words, self._only_open = text.casefold().split(), only_open
        self._reset(self.day)

    def sort(self, column: int, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder) -> None:
        self._order = COLUMNS[column].field, order == Qt.SortOrder.DescendingOrder
        self._reset(self.day)

    def held(self, key: str) -> Held | None:
        return self.day.content.held.get(key)

    def draft(self, key: str) -> Draft:
        """Starts from the stored report unless something has been typed over it."""
        if key != BLANK and not (key in self.drafts and self.drafts[key].is_dirty):
            self.drafts[key] = Draft(self.day.date, self.day.rulebook.vocabulary, self.day.held(key).report)
        return self.drafts[key]

    def dirty(self) -> dict[str, Draft]:
        return {key: draft for key, draft in self.drafts.items() if draft.is_dirty}

    def status(self, key: str) -> Status:
        draft = self.drafts.get(key)
        if draft and draft.is_dirty:
            return (
                Status("✖ Not saved", "bad", (draft.problem,))
                if draft.problem
                else Status("✎ Typing", "accent")
            )
        if key == BLANK:
            return Status("＋ New", "accent")
        if key not in self._statuses:
            self._statuses[key] = status_of(self.day, self.day.held(key))
        return self._statuses[key]

    def text(self, key: str, field: str) -> str:
        if field == "status":
            return self.status(key).word
        if (draft := self.drafts.get(key)) and (key == BLANK or draft.is_dirty):
            return draft.text(field)
        report = self.day.held(key).report
        values = {name: getattr(report, name) for name in stored_fields(field)}
        return show(field, values, self.day.date, self.day.rulebook.vocabulary)

    def tone(self, key: str, column: Column) -> Tone:
        if key in self.drafts and column.field in self.drafts[key].unread:
            return "bad"
        status = self.status(key)
        return (
            status.tone if column.field == "status" else "text" if status.counts and column.hint else "quiet"
        )

    def is_editable(self, key: str) -> bool:
        held = self.held(key)
        return held is None or not (self.day.is_frozen or held.voided or held.after_sign_off)

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.ids)

    def columnCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(COLUMNS)

    def flags(self, index: Index) -> Qt.ItemFlag:
        if not index.isValid():
            return Qt.ItemFlag.NoItemFlags
        return (
            _EDITABLE if COLUMNS[index.column()].hint and self.is_editable(self.ids[index.row()]) else _FLAGS
        )

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        if not index.isValid():
            return None
        key, column = self.ids[index.row()], COLUMNS[index.column()]
        if role in (Role.DisplayRole, Role.EditRole):
            return self.text(key, column.field)
        if role == Role.ToolTipRole:
            return tip(
                "\n".join(self.status(key).lines)
                if column.field == "status"
                else self.text(key, column.field)
            )
        return None

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        if orientation != Qt.Orientation.Horizontal or not 0 <= section < len(COLUMNS):
            return None
        column = COLUMNS[section]
        answers = {
            Role.DisplayRole: column.heading
            + (" ▴", " ▾")[self._order[1]] * (column.field == self._order[0]),
            Role.ToolTipRole: column.hint,
            Role.TextAlignmentRole: RIGHT if column.numeric else LEFT,
        }
        return answers.get(Role(role))

    def _has_typing(self) -> bool:
        """A row that was being typed when someone signed the day stays in view."""
        return BLANK in self.drafts and self.drafts[BLANK].is_dirty

    def _reset(self, day: Day) -> None:
        self.beginResetModel()
        self.day, self._statuses, self._seen = day, {}, set(day.content.held)
        self.drafts = {key: draft for key, draft in self.drafts.items() if key == BLANK or key in self._seen}
        self.drafts.setdefault(BLANK, Draft(day.date, day.rulebook.vocabulary))
        self.ids = sorted(filter(self._passes, day.content.held), key=self._sort_key, reverse=self._order[1])
        if not day.is_frozen or self._has_typing():
            self.ids.append(BLANK)
        self.endResetModel()

    def _passes(self, key: str) -> bool:
        if key in self.drafts and self.drafts[key].is_dirty:
            return True
        if self._only_open and not self.status(key).is_open:
            return False
        if not self._words:
            return True
        region = self.day.assessment.tape.market_of(self.day.held(key).report).region
        cells = (self.text(key, column.field) for column in COLUMNS)
        text = " ".join((*cells, *self.status(key).lines, self.day.rulebook.region_name(region))).casefold()
        return all(word in text for word in self._words)

    def _sort_key(self, key: str) -> tuple[bool, Any]:
        field, report = self._order[0], self.day.held(key).report
        if field == "status" or isinstance(value := getattr(report, field), str):
            return False, self.text(key, field).casefold()
        value = report.differential if field == "price" and value is None else value
        return (True, 0) if value is None else (False, value)
