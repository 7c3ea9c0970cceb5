"""The order, widths and hiding of a grid's columns, remembered by field so that a new column upsets none."""

from functools import partial

from PySide6.QtCore import QObject, QPoint, Qt, Signal
from PySide6.QtWidgets import QHeaderView, QMenu

from omr_desk.market.language import tr
from omr_desk.ui.pages.deals.columns import Column, ColumnSet
from omr_desk.ui.preferences import recall, remember

_WIDTHS = range(10, 2000)


class Arrangement(QObject):
    changed = Signal()

    def __init__(self, header: QHeaderView, columns: ColumnSet) -> None:
        super().__init__(header)
        self._header, self._columns = header, columns
        self._key = f"columns/{columns.name}"
        self._widths: dict[str, int] = {}  # only those that the user has set
        self._arranging = False
        header.setAccessibleName(tr("Column headings"))
        header.setSectionsMovable(True)
        header.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        header.customContextMenuRequested.connect(self._offer_at)
        self._arrange(recall(self._key, []))
        header.sectionMoved.connect(self._remember)
        header.sectionResized.connect(self._resized)

    def shown(self) -> list[Column]:
        return [self._columns[n] for n in self._order() if not self._header.isSectionHidden(n)]

    def typed(self) -> list[str]:
        """The fields that Tab visits."""
        return [column.field for column in self.shown() if column.advice]

    def show(self, column: Column, shown: bool) -> None:
        self._arranging = True  # Qt reports it as a change of width
        self._header.setSectionHidden(self._columns.place[column.field], not shown)
        self._arranging = False
        self._remember()

    def move(self, column: Column, step: int) -> None:
        shown = self.shown()
        if 0 <= (place := shown.index(column) + step) < len(shown):
            here, there = (self._columns.place[each.field] for each in (column, shown[place]))
            self._header.moveSection(self._header.visualIndex(here), self._header.visualIndex(there))

    def reset(self) -> None:
        self._arrange([])
        self._remember()

    def offer(self, column: Column) -> None:
        """A menu under the column's heading."""
        menu = QMenu(self._header)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        menu.setAccessibleName(tr("Columns"))
        menu.addAction(tr("Move {heading} left", heading=column.heading), lambda: self.move(column, -1))
        menu.addAction(tr("Move {heading} right", heading=column.heading), lambda: self.move(column, 1))
        menu.addAction(tr("Reset the columns"), self.reset)
        menu.addSeparator()
        for n in self._order():
            action = menu.addAction(self._columns[n].heading)
            action.setCheckable(True)
            action.setChecked(not self._header.isSectionHidden(n))
            action.setEnabled(_can_hide(self._columns[n]))
            action.toggled.connect(partial(self.show, self._columns[n]))
        left = self._header.sectionViewportPosition(self._columns.place[column.field])
        menu.popup(self._header.mapToGlobal(QPoint(max(left, 0), self._header.height())))

    def _offer_at(self, point: QPoint) -> None:
        n = self._header.logicalIndexAt(point)
        self.offer(self._columns[n] if n >= 0 else self.shown()[-1])

    def _order(self) -> list[int]:
        return [self._header.logicalIndex(place) for place in range(len(self._columns))]

    def _arrange(self, kept: list[object]) -> None:
        header, known = self._header, dict[str, tuple[int, bool]]()
        for entry in kept:
            match entry:
                case [str(field), int(width), bool(hidden)] if field in self._columns.place:
                    known[field] = width, hidden
        self._widths = {field: width for field, (width, _) in known.items() if width in _WIDTHS}
        self._arranging, metrics = True, header.fontMetrics()
        for place, field in enumerate(dict.fromkeys([*known, *self._columns.place])):
            n, column = self._columns.place[field], self._columns[field]
            usual = max(map(metrics.horizontalAdvance, ("0" * column.digits, column.heading + " "))) + 6
            header.moveSection(header.visualIndex(n), place)
            header.resizeSection(n, self._widths.get(field, usual))
            header.setSectionHidden(n, field in known and known[field][1] and _can_hide(column))
        self._arranging = False

    def _resized(self, n: int, old: int, new: int) -> None:
        if not self._arranging:
            self._widths[self._columns[n].field] = new
            self._remember()

    def _remember(self) -> None:
        if not self._arranging:
            fields = ((n, self._columns[n].field) for n in self._order())
            remember(
                self._key, [(f, self._widths.get(f, 0), self._header.isSectionHidden(n)) for n, f in fields]
            )
            self.changed.emit()


def _can_hide(column: Column) -> bool:
    """Not what every row needs, nor its warnings."""
    return not (column.missing or column.amount or column.field == "status")
