"""The chart of a market's day, and of prices over time. Floats are only drawn, never published."""

from collections.abc import Collection, Iterator, Sequence
from datetime import date, time
from itertools import groupby
from typing import Any, NamedTuple

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from omr_desk.desk.day import Day
from omr_desk.desk.price_history import PriceHistory
from omr_desk.market.figure import BASIS_NAMES
from omr_desk.market.language import tr
from omr_desk.market.report import Report
from omr_desk.market.vocabulary import Market
from omr_desk.ui.plotting import Axes, Chart, Marker, day_ticks
from omr_desk.ui.theme import colour, is_dark

__all__ = ["Chart", "DayChart", "HistoryChart"]

_SHADES = ("#2f7ed8", "#e07b1a", "#2a9d67", "#c4498f", "#8a6fd1", "#1fa3b5", "#b09a17", "#d1493f")
_DOTTED_UP_TO = 70  # days
Spot = tuple[float, float]  # hour and level


class DayChart(Chart):
    """Deals as dots, bids and offers as triangles, and the published price as a line."""

    def __init__(self) -> None:
        super().__init__(tr("Chart of the day's reports"))
        self._subject: tuple[Day, Market, Collection[str]] | None = None

    def show_market(self, day: Day, market: Market, marked: Collection[str] = ()) -> None:
        self._subject = day, market, marked
        self._start()

    def _draw(self, painter: QPainter) -> Iterator[None]:
        if self._subject is None:
            return
        day, market, marked = self._subject
        base = market.product and day.rulebook.base_of(market.product)
        under = day.price(Market(base, market.region), day.rulebook.headline) if base else None
        main = day.price(market, day.rulebook.headline) or day.price(market, "price")
        adjustments = {place: day.evidence.adjustment(place) or 0 for place in day.rulebook.region_of}
        tape = day.assessment.tape
        markers = {
            "deal": Marker(painter, "dot", colour("accent"), 7),
            "bid": Marker(painter, "up", colour("quiet"), 8),
            "offer": Marker(painter, "down", colour("quiet"), 8),
            "warned": Marker(painter, "diamond", colour("warn"), 12),
            "marked": Marker(painter, "ring", colour("text"), 17),
        }
        spots: dict[str, set[Spot]] = {name: set() for name in markers}

        def note(report: Report) -> None:
            if report.price is not None:
                level = report.price - adjustments.get(report.location, 0)
            elif under and report.differential is not None:
                level = under.value + report.differential
            else:
                return
            when = report.trade_time or time(8)
            spot = when.hour + when.minute / 60, float(level)
            spots["warned" if any(not w.settled for w in day.warnings_on(report.id)) else report.kind].add(
                spot
            )
            if report.id in marked:
                spots["marked"].add(spot)

        for report in (day.held(key).report for key in marked):  # shown even if it does not count
            if tape.market_of(report) == market:
                note(report)
        for lot in tape.book(market).lots:
            for report in lot.reports:
                note(report)
            yield
        hours = [8, 17.5, *(hour for its in spots.values() for hour, _ in its)]
        levels = [level for its in spots.values() for _, level in its] + ([float(main.value)] if main else [])
        across = min(hours) - 0.4, max(hours) + 0.4
        axes = Axes(painter, QRectF(self.rect()), across, _padded(levels, 0.2))
        step = 2 if axes.area.width() > 25 * (across[1] - across[0]) else 3
        axes.label([(hour, f"{hour}:00") for hour in range(0, 25, step) if across[0] <= hour <= across[1]])
        if main:
            painter.setPen(QPen(colour("quiet"), 1, Qt.PenStyle.DashLine))
            painter.drawLine(*(axes.point(hour, float(main.value)) for hour in across))
        for name, marker in markers.items():
            for spot in spots[name]:
                marker.put(axes.point(*spot))
                yield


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
        levels = [v for c in curves for v in (*c.values, *c.lows, *c.highs) if v is not None]
        room = QRectF(self.rect()).adjusted(0, self._legend(painter, curves), 0, 0)
        margin = max((days[-1] - days[0]) * 0.01, 0.5)
        axes = Axes(painter, room, (days[0] - margin, days[-1] + margin), _padded(levels, 0.05))
        most = int(axes.area.width()) // painter.fontMetrics().horizontalAdvance("0" * 12)
        axes.label(day_ticks(dates[0], dates[-1], max(most, 2)))
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        for n, curve in enumerate(curves):
            yield from _band(painter, axes, days, curve, _shade(n))
        for n, curve in enumerate(curves):
            yield from _line(painter, axes, days, curve, _shade(n))

    def _legend(self, painter: QPainter, curves: list[Curve]) -> float:
        """Above the plot, so that it covers no line. Returns its height."""
        metrics, x, y = painter.fontMetrics(), 10, 4
        names = [curve.name for curve in curves]
        names += [BASIS_NAMES["calculated"]] * any(any(curve.calculated) for curve in curves)
        painter.setPen(colour("text"))
        for n, name in enumerate(names):
            width, middle = metrics.horizontalAdvance(name) + 38, metrics.height() // 2
            if x > 10 and x + width > self.width():
                x, y = 10, y + metrics.height()
            if y > self.height() / 3:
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


def _padded(levels: Sequence[float], least: float) -> tuple[float, float] | None:
    if not levels:
        return None
    margin = least + (max(levels) - min(levels)) * 0.06
    return min(levels) - margin, max(levels) + margin


def _shade(n: int) -> QColor:
    return QColor(_SHADES[n % len(_SHADES)]).lighter(120 if is_dark() else 100)
