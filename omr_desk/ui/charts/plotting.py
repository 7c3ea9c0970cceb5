"""What charts are made of: a picture drawn between key presses, axes, and markers."""

from collections.abc import Generator, Iterator, Sequence
from datetime import date, timedelta
from functools import lru_cache
from itertools import count, takewhile
from math import ceil, floor, log10
from time import perf_counter
from typing import Literal

from PySide6.QtCore import QEvent, QPointF, QRectF, Qt, QTimer
from PySide6.QtGui import QColor, QHideEvent, QPainter, QPaintEvent, QPen, QPixmap, QResizeEvent, QShowEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from omr_desk.market.language import display
from omr_desk.ui.theme import colour
from omr_desk.ui.widgets import LATER_MS
from omr_desk.ui.widgets.text_cache import shaped

Shape = Literal["dot", "up", "down", "diamond", "ring"]
Tick = tuple[float, str]
Range = tuple[float, float]

_SLICE_SECONDS = 0.003
_CORNERS = {
    "up": ((0, -1), (1, 0.8), (-1, 0.8)),
    "down": ((0, 1), (1, -0.8), (-1, -0.8)),
    "diamond": ((0, -1), (0.75, 0), (0, 1), (-0.75, 0)),
}


class Chart(QWidget):
    """Draws between key presses, a few milliseconds at a time. Meanwhile the old picture stays."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.setMinimumHeight(110)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self._picture = QPixmap()
        self._drawing: Generator[None] | None = None
        self._later = QTimer(self, singleShot=True)
        self._later.timeout.connect(self._go_on)

    def showEvent(self, event: QShowEvent) -> None:
        self._start()

    def hideEvent(self, event: QHideEvent) -> None:
        self._stop()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._start()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            self._start()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), colour("base"))
            painter.drawPixmap(0, 0, self._picture)
            painter.setPen(colour("line"))
            painter.drawRect(self.rect().adjusted(0, 0, -1, -1))

    def _start(self) -> None:
        self._stop()
        if self.isVisible():
            self._later.start(LATER_MS)

    def _stop(self) -> None:
        self._later.stop()
        if self._drawing:
            self._drawing.close()
        self._drawing = None

    def _go_on(self) -> None:
        self._drawing = self._drawing or self._make_picture()
        pause = perf_counter() + _SLICE_SECONDS
        for _ in self._drawing:
            if perf_counter() > pause:
                self._later.start(0)
                return

    def _make_picture(self) -> Generator[None]:
        picture = QPixmap(self.size() * self.devicePixelRatio())
        picture.setDevicePixelRatio(self.devicePixelRatio())
        picture.fill(colour("base"))
        with QPainter(picture) as painter:
            painter.setFont(self.font())
            yield from self._draw(painter)
        self._picture = picture
        self.update()

    def _draw(self, painter: QPainter) -> Iterator[None]:
        """Yields wherever it can be interrupted."""
        raise NotImplementedError


class Axes:
    """Draws the levels at the left, and turns values into points."""

    def __init__(self, painter: QPainter, room: QRectF, across: Range, levels: Range | None) -> None:
        self._painter, self._font = painter, painter.font()
        line, (low, high) = painter.fontMetrics().height(), levels or (0, 1)
        ticks = level_ticks(low, high, max(room.height() / line / 2.5, 3)) if levels else []
        gutter = max((shaped(text, self._font)[1] for _, text in ticks), default=0) + 12
        self.area = area = room.adjusted(gutter, line / 2, -10, -line - 8)
        self._x = area.left(), across[0], area.width() / (across[1] - across[0])
        self._y = area.bottom(), low, area.height() / (high - low)
        for level, text in ticks:
            y = round(self.point(0, level).y())
            painter.fillRect(QRectF(area.left(), y, area.width(), 1), colour("line"))
            painter.setPen(colour("quiet"))
            words, width = shaped(text, self._font)
            painter.drawStaticText(gutter - 5 - width, y - line // 2, words)
        painter.fillRect(int(area.left()), int(area.bottom()), int(area.width()), 1, colour("quiet"))

    def point(self, x: float, y: float) -> QPointF:
        (left, first, wide), (bottom, low, tall) = self._x, self._y
        return QPointF(left + (x - first) * wide, bottom - (y - low) * tall)

    def band(self, edges: Sequence[tuple[float, float, float]]) -> None:
        """Shades from the low to the high at each place along the bottom."""
        painter, shade = self._painter, QColor(colour("accent"))
        shade.setAlpha(32)
        painter.save()
        painter.setClipRect(self.area)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(shade)
        lower = [self.point(x, low) for x, low, _ in edges]
        painter.drawPolygon(lower + [self.point(x, high) for x, _, high in reversed(edges)])
        painter.restore()

    def label(self, ticks: Sequence[Tick]) -> None:
        """Along the bottom."""
        painter, bottom = self._painter, int(self.area.bottom())
        painter.setPen(colour("quiet"))
        for value, text in ticks:
            x, (words, width) = round(self.point(value, 0).x()), shaped(text, self._font)
            painter.fillRect(x, bottom, 1, 4, colour("quiet"))
            left = min(x - width // 2, int(self.area.right()) + 7 - width)
            painter.drawStaticText(left, bottom + 5, words)


def padded(levels: Sequence[float], least: float) -> Range | None:
    if not levels:
        return None
    margin = least + (max(levels) - min(levels)) * 0.06
    return min(levels) - margin, max(levels) + margin


def level_ticks(low: float, high: float, most: float) -> list[Tick]:
    """Round numbers, no finer than a cent."""
    least = max((high - low) / most, 0.01)
    step = next(s for n in (1, 2, 5, 10) if (s := n * 10.0 ** floor(log10(least))) >= least)
    spec = ".2f" if step < 1 else ".0f"
    return [(n * step, display(n * step, spec)) for n in range(ceil(low / step), floor(high / step) + 1)]


def day_ticks(first: date, last: date, most: int) -> list[Tick]:
    """Days, Mondays, or the starts of months or years: the finest of which no more than `most` fit."""
    span = (last - first).days + 1
    if step := next((n for n in (1, 2, 7, 14) if span <= n * most), 0):
        start = first + timedelta(-first.weekday() % 7 if step >= 7 else 0)
        days, spec = (start + timedelta(n) for n in count(0, step)), "%d %b"
    else:
        months = next((n for n in (1, 2, 3, 6, 12, 24, 60) if span <= n * 30.5 * most), 240)
        days = (date(first.year + n // 12, n % 12 + 1, 1) for n in count(0, months))
        spec = "%b %Y" if months < 12 else "%Y"
    return [(d.toordinal(), display(d, spec)) for d in takewhile(lambda d: d <= last, days) if d >= first]


class Marker:
    """Drawn once, and stamped wherever it is wanted."""

    def __init__(self, onto: QPainter, shape: Shape, shade: QColor, size: int, hollow: bool = False) -> None:
        inside = colour("base") if hollow else shade
        self._onto, self._centre = onto, QPointF(size / 2 + 2, size / 2 + 2)
        self._stamp = _stamp(shape, shade.name(), inside.name(), size, onto.device().devicePixelRatio())

    def put(self, point: QPointF) -> None:
        self._onto.drawPixmap(point - self._centre, self._stamp)


@lru_cache(maxsize=100)
def _stamp(shape: Shape, outline: str, inside: str, size: int, ratio: float) -> QPixmap:
    stamp, radius = QPixmap(ceil((size + 4) * ratio), ceil((size + 4) * ratio)), size / 2
    stamp.setDevicePixelRatio(ratio)
    stamp.fill(Qt.GlobalColor.transparent)
    with QPainter(stamp) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.translate(radius + 2, radius + 2)
        is_solid = outline == inside and shape != "ring"
        painter.setPen(QPen(Qt.PenStyle.NoPen) if is_solid else QPen(QColor(outline), 1.5))
        if shape != "ring":
            painter.setBrush(QColor(inside))
        if shape in _CORNERS:
            painter.drawPolygon([QPointF(x * radius, y * radius) for x, y in _CORNERS[shape]])
        else:
            painter.drawEllipse(QPointF(), radius, radius)
    return stamp
