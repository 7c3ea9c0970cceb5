"""Prices over days, and over delivery months. Floats are only drawn, never published."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from datetime import date
from decimal import Decimal
from itertools import groupby
from typing import Any, NamedTuple

from PySide6.QtCore import QLineF, QPointF, QRect, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from omr_desk.desk.views.price_history import PriceHistory
from omr_desk.market.figure import BASIS_NAMES
from omr_desk.market.language import tr
from omr_desk.market.upstream.periods import Month, period_name
from omr_desk.ui.charts.plotting import Axes, Chart, Marker, Tick, day_ticks, padded
from omr_desk.ui.theme import colour, is_dark

_SHADES = ("#2f7ed8", "#e07b1a", "#2a9d67", "#c4498f", "#8a6fd1", "#1fa3b5", "#b09a17", "#d1493f")
_DOTTED_UP_TO = 70  # days


class Curve(NamedTuple):
    """One value a day, or None."""

    name: str
    values: list[float | None]
    lows: list[float | None]
    highs: list[float | None]
    calculated: list[bool]


def curves_of(history: PriceHistory) -> list[Curve]:
    frame, fields = history.frame, dict[str, dict[str, list[Any]]]()
    headings: Any = frame.columns
    for line, field in headings:
        fields.setdefault(line, {})[field] = frame[line, field].tolist()
    curves, nothing, calculated = [], [None] * len(frame), BASIS_NAMES["calculated"]
    for line, its in fields.items():
        columns = its.get("price") or its["difference"], its.get("low", nothing), its.get("high", nothing)
        values, lows, highs = ([None if v is None else float(v) for v in column] for column in columns)
        bases = its.get("basis", nothing)  # a spread names the basis of both its sides
        curves.append(Curve(line, values, lows, highs, [calculated in (basis or "") for basis in bases]))
    return curves


class HistoryChart(Chart):
    def __init__(self) -> None:
        super().__init__(tr("Chart of published prices"))
        self._history: PriceHistory | None = None

    def show_history(self, history: PriceHistory) -> None:
        self._history = history
        self._start()

    def _draw(self, painter: QPainter) -> Iterator[None]:
        if self._history is None or self._history.frame.empty:
            return
        dates: list[date] = list(self._history.frame.index)
        days, curves = [day.toordinal() for day in dates], curves_of(self._history)
        yield
        yield from _plot(
            painter, self.rect(), days, curves, lambda most: day_ticks(dates[0], dates[-1], most)
        )


class CurveChart(Chart):
    """Today's forward curve against the previous day's."""

    def __init__(self) -> None:
        super().__init__(tr("Chart of the curve"))
        self._months: Sequence[Month] = ()
        self.curves: list[Curve] = []

    def show_curves(self, months: Sequence[Month], prices: Mapping[str, Sequence[Decimal | None]]) -> None:
        nothing: list[float | None] = [None] * len(months)
        self._months = months
        self.curves = [
            Curve(
                name,
                [None if price is None else float(price) for price in its],
                nothing,
                nothing,
                [False] * len(its),
            )
            for name, its in prices.items()
            if any(price is not None for price in its)
        ]
        self._start()

    def _draw(self, painter: QPainter) -> Iterator[None]:
        if self.curves:
            yield from _plot(painter, self.rect(), list(range(len(self._months))), self.curves, self._ticks)

    def _ticks(self, most: int) -> list[Tick]:
        step = next((n for n in (1, 3, 6) if len(self._months) <= n * most * 1.4), 12)
        return [(n, period_name(month)) for n, month in enumerate(self._months) if n % step == 0]


def _plot(
    painter: QPainter,
    whole: QRect,
    places: list[int],
    curves: list[Curve],
    ticks: Callable[[int], list[Tick]],
) -> Iterator[None]:
    """`ticks` is told how many labels fit."""
    levels = [v for c in curves for v in (*c.values, *c.lows, *c.highs) if v is not None]
    room = QRectF(whole).adjusted(0, _legend(painter, whole, curves), 0, 0)
    margin = max((places[-1] - places[0]) * 0.01, 0.5)
    axes = Axes(painter, room, (places[0] - margin, places[-1] + margin), padded(levels, 0.05))
    axes.label(ticks(max(int(axes.area.width()) // painter.fontMetrics().horizontalAdvance("0" * 12), 2)))
    # Smoothing a band of five years takes a quarter of a second, and does not show.
    painter.setRenderHint(QPainter.RenderHint.Antialiasing, len(places) <= _DOTTED_UP_TO)
    for n, curve in enumerate(curves):
        yield from _band(painter, axes, places, curve, _shade(n))
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    for n, curve in reversed(list(enumerate(curves))):  # the first on top
        yield from _line(painter, axes, places, curve, _shade(n))


def _legend(painter: QPainter, whole: QRect, curves: list[Curve]) -> float:
    """Above the plot, so that it covers no line. Returns its height."""
    metrics, x, y = painter.fontMetrics(), 10, 4
    names = [curve.name for curve in curves]
    if any(any(curve.calculated) for curve in curves):
        names.append(BASIS_NAMES["calculated"])
    painter.setPen(colour("text"))
    for n, name in enumerate(names):
        width, middle = metrics.horizontalAdvance(name) + 38, metrics.height() // 2
        if x > 10 and x + width > whole.width():
            x, y = 10, y + metrics.height()
        if y > whole.height() / 3:
            painter.drawText(x, y + metrics.ascent(), tr("and {count} more", count=len(names) - n))
            break
        if n < len(curves):
            painter.fillRect(x, y + middle - 1, 16, 3, _shade(n))
        else:
            Marker(painter, "diamond", colour("text"), 8, hollow=True).put(QPointF(x + 10, y + middle))
        painter.drawText(x + 21, y + metrics.ascent(), name)
        x += width
    return y + metrics.height()


def _band(painter: QPainter, axes: Axes, days: list[int], curve: Curve, shade: QColor) -> Iterator[None]:
    shade.setAlpha(45)
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(shade)
    for known, run in groupby(zip(days, curve.lows, curve.highs, strict=True), lambda each: None not in each):
        edges: list[Any] = list(run)
        if known:
            lower = [axes.point(day, low) for day, low, _ in edges]
            painter.drawPolygon(lower + [axes.point(day, high) for day, _, high in reversed(edges)])
            yield


def _line(painter: QPainter, axes: Axes, days: list[int], curve: Curve, shade: QColor) -> Iterator[None]:
    """A day without a price is a gap."""
    points = [None if v is None else axes.point(day, v) for day, v in zip(days, curve.values, strict=True)]
    dotted = len(days) <= _DOTTED_UP_TO
    dot = Marker(painter, "dot", shade, 5 if dotted else 3)
    diamond = Marker(painter, "diamond", shade, 9 if dotted else 6, hollow=True)
    painter.setPen(QPen(shade, 2 if dotted else 1.4, c=Qt.PenCapStyle.RoundCap))
    for before, point, after in zip([None, *points], points, [*points[1:], None], strict=False):
        if point is not None and after is not None:
            painter.drawLine(QLineF(point, after))  # one long smoothed polyline is far slower
        if point is not None and (dotted or (before is None and after is None)):
            dot.put(point)
        yield
    for point, calculated in zip(points, curve.calculated, strict=True):
        if calculated and point is not None:
            diamond.put(point)


def _shade(n: int) -> QColor:
    return QColor(_SHADES[n % len(_SHADES)]).lighter(120 if is_dark() else 100)
