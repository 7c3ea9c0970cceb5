"""The grid's picture. Qt would ask Python about every cell; here a row is drawn once, and then copied."""

from math import ceil
from typing import NamedTuple

from PySide6.QtCore import SIGNAL, QObject, QRect, Qt
from PySide6.QtGui import QPainter, QPaintEvent, QPen, QPixmap, QResizeEvent
from PySide6.QtWidgets import QTableView

from omr_desk.market.language import tr, translated
from omr_desk.ui.kinds import MANNERS
from omr_desk.ui.pages.deals.model import BLANK, DealsModel
from omr_desk.ui.pages.deals.status import Status
from omr_desk.ui.theme import Tone, colour
from omr_desk.ui.widgets.rows import make_dense
from omr_desk.ui.widgets.text_cache import shaped

_MOST_LINES = 3
Span = tuple[int, int, int]  # a column in view: its number, left edge and width


class Look(NamedTuple):
    """All that a row's picture depends on, but for the columns in view."""

    cells: tuple[str, ...]
    status: Status
    unread: tuple[str, ...]
    selected: frozenset[int]
    focused: int | None


class Canvas(QTableView):
    def __init__(self, rows: DealsModel) -> None:
        super().__init__()
        self.rows, self.columns = rows, rows.columns
        self.setModel(rows)
        # Or after each edit the header would measure all its headings again.
        edited = SIGNAL("dataChanged(QModelIndex,QModelIndex,QList<int>)")  # not translated: Qt's name
        QObject.disconnect(rows, edited, self.horizontalHeader(), None)  # type: ignore[call-overload]
        self.row_height = make_dense(self, tr("Deals"))
        self.setShowGrid(False)
        # By rows, Qt would scroll away from the last one some time after rows above it have grown.
        self.setVerticalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.viewport().setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)  # so that Qt scrolls by copying
        self._line_height = self.fontMetrics().height()
        self._lines: dict[str, int] = {}  # of the rows that have grown
        self._pictures: dict[str, tuple[Look, QPixmap]] = {}
        self._frame: object = None
        rows.modelAboutToBeReset.connect(self._shrink_rows)
        rows.touched.connect(self._look_again)

    def reveal(self, row: int) -> None:
        """Scrolls to a row, up or down only."""
        self._fit_rows(row - self._page(), row + self._page())
        if not self._shows(row):
            self.updateGeometries()  # the scroll bar does not know the new rows yet
            sideways = self.horizontalScrollBar().value()
            self.scrollTo(self.rows.index(row, max(self.columnAt(self.viewport().width() // 2), 0)))
            self.horizontalScrollBar().setValue(sideways)

    def paintEvent(self, event: QPaintEvent) -> None:
        viewport, area, spans = self.viewport(), event.rect(), self._spans()
        frame = spans, viewport.width(), viewport.devicePixelRatio(), colour("base").rgb()
        if frame != self._frame or len(self._pictures) > 3 * self._page():
            self._frame, self._pictures = frame, {}
        bottom = area.top()
        with QPainter(viewport) as painter:
            for n, look in self._looks(self._rows_between(area.top(), area.bottom())):
                key, top, height = self.rows.ids[n], self.rowViewportPosition(n), self.rowHeight(n)
                if key not in self._pictures or self._pictures[key][0] != look:
                    self._pictures[key] = look, self._picture(look, spans, height)
                painter.drawPixmap(0, top, self._pictures[key][1])
                bottom = top + height
            painter.fillRect(0, bottom, viewport.width(), max(area.bottom() + 1 - bottom, 0), colour("base"))
            if self.rows.ids in ([], [BLANK]):
                painter.setPen(colour("quiet"))
                painter.drawText(viewport.rect(), Qt.AlignmentFlag.AlignCenter, self._advice())

    def resizeEvent(self, event: QResizeEvent) -> None:
        """A form or a long message must not cover the row that it is about."""
        super().resizeEvent(event)
        if self.currentIndex().isValid():
            self.reveal(self.currentIndex().row())
        self._fit_view()

    def scrollContentsBy(self, dx: int, dy: int) -> None:
        super().scrollContentsBy(dx, dy)
        if dx:
            self.viewport().update()  # the lines under a row stay put while its cells scroll
        if dy:
            self._fit_view()

    def _advice(self) -> str:
        if self.rows.day.content.held:
            return tr("No row matches the filter.")
        if not self.rows.ids:
            return tr("No reports.")
        return translated(MANNERS[self.rows.day.rulebook.kind].first_row)

    def _shows(self, row: int) -> bool:
        return 0 <= self.rowViewportPosition(row) <= self.viewport().height() - self.rowHeight(row)

    def _page(self) -> int:
        return self.viewport().height() // self.row_height + 1

    def _spans(self) -> list[Span]:
        spans = ((n, self.columnViewportPosition(n), self.columnWidth(n)) for n in range(len(self.columns)))
        edge = self.viewport().width()
        return [(n, left, width) for n, left, width in spans if width and -width < left < edge]

    def _rows_between(self, top: int, bottom: int) -> range:
        first, last = self.rowAt(top), self.rowAt(bottom)
        return range(first, last + 1 if last >= 0 else len(self.rows.ids)) if first >= 0 else range(0)

    def _looks(self, numbers: range) -> list[tuple[int, Look]]:
        rows, selection, current = self.rows, self.selectionModel().selection(), self.currentIndex()
        blocks = [
            (b.top(), b.bottom(), b.left(), b.right()) for b in map(selection.at, range(selection.count()))
        ]
        focus = {current.row(): current.column()} if self.hasFocus() else {}
        looks = []
        for n in numbers:
            key = rows.ids[n]
            unread = tuple(rows.drafts[key].unread) if key in rows.drafts else ()
            chosen = frozenset(
                c for a, z, left, right in blocks if a <= n <= z for c in range(left, right + 1)
            )
            looks.append((n, Look(rows.cells(key), rows.painted_status(key), unread, chosen, focus.get(n))))
        return looks

    def _look_again(self, first: int, last: int) -> None:
        """Only the rows that are in view and look different are painted."""
        viewport, top = self.viewport(), max(self.rowAt(0), 0)
        current = self.currentIndex().row()
        was_in_view = current >= 0 and self._shows(current)
        self._fit_rows(max(first, top), min(last, top + self._page()))
        if was_in_view and not self._shows(current):  # rows above it have grown
            self.reveal(current)
        in_view = self._rows_between(0, viewport.height() - 1) if self.isVisible() else range(0)
        for n, look in self._looks(range(max(first, in_view.start), min(last + 1, in_view.stop))):
            if self._pictures.get(self.rows.ids[n], (None,))[0] != look:
                viewport.update(0, self.rowViewportPosition(n), viewport.width(), self.rowHeight(n))

    def _fit_view(self) -> None:
        first = max(self.rowAt(0), 0)
        self._fit_rows(first, first + self._page())

    def _fit_rows(self, first: int, last: int) -> None:
        """A row grows by the lines that it has to say, once it comes near the view."""
        first = max(first, 0)
        for n, key in enumerate(self.rows.ids[first : last + 1], first):
            count = min(len(self.rows.painted_status(key).lines), _MOST_LINES)
            if count != self._lines.get(key, 0):
                self._lines[key] = count
                self._pictures.pop(key, None)
                self.setRowHeight(n, self.row_height + (count * self._line_height + 3 if count else 0))

    def _shrink_rows(self) -> None:
        for key in self._lines.keys() & self.rows.row_of.keys():
            self.setRowHeight(self.rows.row_of[key], self.row_height)
        self._lines, self._pictures = {}, {}

    def _picture(self, look: Look, spans: list[Span], height: int) -> QPixmap:
        status, width, ratio = look.status, self.viewport().width(), self.viewport().devicePixelRatio()
        picture = QPixmap(ceil(width * ratio), ceil(height * ratio))
        picture.setDevicePixelRatio(ratio)
        typing = status.tone in ("accent", "bad")
        picture.fill(colour("warn-row" if status.is_open else "draft-row" if typing else "base"))
        metrics, top = self.fontMetrics(), (self.row_height - self._line_height) // 2
        with QPainter(picture) as painter:
            painter.setFont(font := self.font())
            for n, left, size in spans:
                column, cell = self.columns[n], QRect(left, 0, size, self.row_height)
                if n in look.selected:
                    painter.fillRect(cell, colour("selected"))
                painter.fillRect(left + size - 1, 0, 1, self.row_height, colour("line"))
                text = status.word if column.field == "status" else " ".join(look.cells[n].split())
                if text:
                    tone: Tone = "text" if status.counts and column.advice else "quiet"
                    tone = status.tone if column.field == "status" else tone
                    painter.setPen(colour("bad" if column.field in look.unread else tone))
                    words, length = shaped(text, font, size - 8)
                    start = left + size - 4 - length if column.numeric else left + 4
                    painter.drawStaticText(start, top, words)
                    if status.is_void and column.advice:
                        painter.drawLine(start, self.row_height // 2, start + length, self.row_height // 2)
            painter.fillRect(0, height - 1, width, 1, colour("line"))
            painter.setPen(colour(status.tone))
            indent = metrics.horizontalAdvance("0") * 9
            lines = *status.lines[: _MOST_LINES - 1], " · ".join(status.lines[_MOST_LINES - 1 :])
            for n, line in enumerate(filter(None, lines)):
                words, _ = shaped(" ".join(line.split()), font, width - indent)
                painter.drawStaticText(indent, self.row_height + n * self._line_height, words)
            for n, left, size in spans:
                if n == look.focused:
                    painter.setPen(QPen(colour("accent"), 2))
                    painter.drawRect(left + 1, 1, size - 2, self.row_height - 2)
        return picture
