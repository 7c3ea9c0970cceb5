"""The chart of a market's day. Floats are only drawn, never published."""

from collections.abc import Collection, Iterator
from datetime import time
from decimal import Decimal

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QPainter, QPen

from omr_desk.desk.state.day import Day
from omr_desk.market.figure import main_price
from omr_desk.market.language import tr
from omr_desk.market.report import Report
from omr_desk.market.rulebook.upstream import FUTURES
from omr_desk.market.vocabulary import Market
from omr_desk.scrutiny.expected import band
from omr_desk.scrutiny.yardsticks.upstream import future_input
from omr_desk.ui.charts.plotting import Axes, Chart, Marker, padded
from omr_desk.ui.theme import colour

Spot = tuple[float, float]  # hour and level


class DayChart(Chart):
    """Deals as dots, bids and offers as triangles, the published price as a line, the expected as a band."""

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
        under, main = _under(day, market), main_price(day.prices, market)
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
            elif under is not None and report.differential is not None and _is_on_base(day, report):
                level = under + report.differential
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
        expected = [
            (p.at.hour + p.at.minute / 60, p.price - p.tolerance, p.price + p.tolerance)
            for p in band(tape, market)
        ]
        levels += [level for _, low, high in expected for level in (low, high)]
        yield
        across = min(hours) - 0.4, max(hours) + 0.4
        axes = Axes(painter, QRectF(self.rect()), across, padded(levels, 0.2))
        step = 2 if axes.area.width() > 25 * (across[1] - across[0]) else 3
        axes.label([(hour, f"{hour}:00") for hour in range(0, 25, step) if across[0] <= hour <= across[1]])
        axes.band(expected)
        if main:
            painter.setPen(QPen(colour("quiet"), 1, Qt.PenStyle.DashLine))
            painter.drawLine(*(axes.point(hour, float(main.value)) for hour in across))
        for name, marker in markers.items():
            for spot in spots[name]:
                marker.put(axes.point(*spot))
                yield


def _base(day: Day, product: str) -> str:
    """What a signed price is usually over."""
    known = day.rulebook.vocabulary.products.get(product)
    return (known.base or next(iter(known.versus), "")) if known else ""


def _is_on_base(day: Day, report: Report) -> bool:
    return not report.versus_period and report.versus in ("", _base(day, report.product))


def _under(day: Day, market: Market) -> Decimal | None:
    base = _base(day, market.product)
    if base in FUTURES:
        return day.evidence.inputs.on(*future_input(day.evidence, base), day.date)
    figure = main_price(day.prices, Market(base, market.region))
    return figure.value if figure else None
