"""The chart of a market's day, and of prices over time. Floats are only drawn, never published."""

from collections.abc import Collection, Sequence
from datetime import UTC, date, datetime, time
from decimal import Decimal
from html import escape
from math import isnan
from typing import Any

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QColor, QShowEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from omr_desk.desk.day import Day
from omr_desk.desk.price_history import PriceHistory
from omr_desk.market.report import Report
from omr_desk.market.vocabulary import Market
from omr_desk.ui.theme import colour, is_dark
from omr_desk.ui.widgets import column

_LINES = ("#2f7ed8", "#e07b1a", "#2a9d67", "#c4498f", "#8a6fd1", "#1fa3b5", "#b09a17", "#d1493f")
_LEGEND_COLUMNS = 4
_SYMBOLS = {"deal": "o", "bid": "t1", "offer": "t"}


class Chart(QWidget):
    """Draws after the key press that asked for it has returned, and loads pyqtgraph only then."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.setMinimumHeight(110)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self._box = column()
        self._box.setContentsMargins(0, 0, 0, 0)
        self.setLayout(self._box)
        self.plot: Any = None
        self._later = QTimer(self, singleShot=True, interval=40)
        self._later.timeout.connect(self.redraw)

    def showEvent(self, event: QShowEvent) -> None:
        self._later.start()

    def redraw(self) -> None:
        if not self.isVisible():
            return
        import pyqtgraph as pg

        if self.plot is None:
            self.plot = pg.PlotWidget(axisItems=self._axes(pg), enableMenu=False)
            self.plot.setFocusPolicy(Qt.FocusPolicy.NoFocus)
            self.plot.setMouseEnabled(False, False)
            self.plot.hideButtons()
            self.plot.setAntialiasing(True)
            self.plot.showGrid(y=True, alpha=0.15)
            self._box.addWidget(self.plot)
        self.plot.setBackground(colour("base"))
        for side in ("left", "bottom"):
            self.plot.getAxis(side).setTextPen(colour("quiet"))
        self.plot.clear()
        self._draw(pg)

    def _axes(self, pg: Any) -> dict[str, Any]:
        return {}

    def _draw(self, pg: Any) -> None:
        raise NotImplementedError


class DayChart(Chart):
    """Deals as dots, bids and offers as triangles, and the published price as a line."""

    def __init__(self) -> None:
        super().__init__("Chart of the day's reports")
        self._spots: list[tuple[float, float, str, bool, bool]] = []
        self._line: float | None = None

    def show_market(self, day: Day, market: Market, marked: Collection[str] = ()) -> None:
        base = market.product and day.rulebook.base_of(market.product)
        under = day.price(Market(base, market.region), day.rulebook.headline) if base else None
        self._spots = []
        for report in day.evidence.reports:
            counts = report.id not in day.assessment.tape.reasons
            if day.assessment.tape.market_of(report) == market and (counts or report.id in marked):
                level = _outright(day, report, under.value if under else None)
                if level is not None:
                    when = report.trade_time or time(8)
                    warned = any(not w.settled for w in day.warnings_on(report.id))
                    self._spots.append(
                        (when.hour + when.minute / 60, float(level), report.kind, warned, report.id in marked)
                    )
        main = day.price(market, day.rulebook.headline) or day.price(market, "price")
        self._line = float(main.value) if main else None
        self._later.start()

    def _draw(self, pg: Any) -> None:
        hours = [spot[0] for spot in self._spots]
        self.plot.getAxis("bottom").setTicks([[(hour, f"{hour}:00") for hour in range(0, 25, 3)]])
        self.plot.setXRange(min([8, *hours]), max([17.5, *hours]))
        levels = [spot[1] for spot in self._spots] + ([self._line] if self._line else [])
        self.plot.getAxis("left").setStyle(showValues=bool(levels))
        self.plot.setYRange(min(levels, default=0) - 0.2, max(levels, default=0) + 0.2, padding=0.1)
        if self._line is not None:
            self.plot.addLine(y=self._line, pen=pg.mkPen(colour("quiet"), style=Qt.PenStyle.DashLine))
        brushes = {"deal": pg.mkBrush(colour("accent")), "warned": pg.mkBrush(colour("warn"))}
        dots = [
            {
                "pos": (hour, level),
                "symbol": "d" if warned else _SYMBOLS[kind],
                "brush": brushes.get("warned" if warned else kind) or pg.mkBrush(colour("quiet")),
                "size": 11 if warned else 7,
            }
            for hour, level, kind, warned, _ in self._spots
        ]
        self.plot.addItem(pg.ScatterPlotItem(dots, pen=None))
        rings = [{"pos": spot[:2]} for spot in self._spots if spot[4]]
        self.plot.addItem(
            pg.ScatterPlotItem(rings, size=18, brush=None, pen=pg.mkPen(colour("text"), width=1.5))
        )


def _outright(day: Day, report: Report, base: Decimal | None) -> Decimal | None:
    if report.price is not None:
        return report.price - (day.evidence.adjustment(report.location) or 0)
    return base + report.differential if base and report.differential is not None else None


class HistoryChart(Chart):
    def __init__(self) -> None:
        super().__init__("Chart of published prices")
        self._history: PriceHistory | None = None

    def show_history(self, history: PriceHistory) -> None:
        self._history = history
        self._later.start()

    def _axes(self, pg: Any) -> dict[str, Any]:
        return {"bottom": pg.DateAxisItem(utcOffset=0)}

    def _draw(self, pg: Any) -> None:
        if self._history is None or self._history.frame.empty:
            return
        frame = self._history.frame
        legend = self.plot.addLegend(labelTextColor=colour("text"), offset=(8, 4), colCount=_LEGEND_COLUMNS)
        legend.setLabelTextColor(colour("text"))
        days = [_seconds(day) for day in frame.index]
        for n, line in enumerate(dict.fromkeys(frame.columns.get_level_values(0))):
            shade = QColor(_LINES[n % len(_LINES)]).lighter(120 if is_dark() else 100)
            part: Any = frame.xs(line, axis="columns")
            fields = {name: _floats(list(part[name])) for name in part if name != "basis"}
            if "low" in fields and "high" in fields:
                edges = [pg.PlotDataItem(*_known(days, fields[side])) for side in ("low", "high")]
                band = QColor(shade)
                band.setAlpha(45)
                self.plot.addItem(pg.FillBetweenItem(*edges, brush=band))
            dots = (
                {"symbol": "o", "symbolSize": 4, "symbolBrush": shade, "symbolPen": None}
                if len(days) < 70
                else {}
            )
            values = fields.get("price") or fields["difference"]
            self.plot.plot(
                days, values, pen=pg.mkPen(shade, width=2), name=escape(line), connect="finite", **dots
            )
        self.plot.autoRange(padding=0.05)
        low, high = self.plot.viewRange()[1]
        rows = -(-len(legend.items) // _LEGEND_COLUMNS)
        self.plot.setYRange(low, high + (high - low) * 0.08 * rows, padding=0)  # room for the legend


def _known(days: list[float], values: list[float]) -> tuple[list[float], list[float]]:
    kept = [n for n, value in enumerate(values) if not isnan(value)]
    return [days[n] for n in kept], [values[n] for n in kept]


def _seconds(day: date) -> float:
    return datetime.combine(day, time(), UTC).timestamp()


def _floats(values: Sequence[Decimal | None]) -> list[float]:
    return [float("nan") if value is None else float(value) for value in values]
