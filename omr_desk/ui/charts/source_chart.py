"""A source against the market, day by day."""

from collections.abc import Iterator, Sequence

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QPainter, QPen

from omr_desk.market.language import tr
from omr_desk.scrutiny.patterns import Pattern, Point
from omr_desk.ui.charts.plotting import Axes, Chart, Marker, day_ticks, padded
from omr_desk.ui.theme import colour


class SourceChart(Chart):
    """The market is the line at zero, and the band is how far chance takes a day's deals from it."""

    def __init__(self) -> None:
        super().__init__(tr("Chart of the source against the market"))
        self.course: Sequence[Point] = ()
        self._pattern: Pattern | None = None

    def show_course(self, course: Sequence[Point], pattern: Pattern | None) -> None:
        self.course, self._pattern = course, pattern
        self.setVisible(bool(course))
        self._start()

    def _draw(self, painter: QPainter) -> Iterator[None]:
        if not (course := self.course):
            return
        first, last, metrics = course[0].day, course[-1].day, painter.fontMetrics()
        painter.setPen(colour("quiet"))
        painter.drawText(8, metrics.ascent() + 3, tr("€/100l from the market. Shaded: what chance explains"))
        across = first.toordinal() - 0.7, last.toordinal() + 0.7
        levels = [level for its in course for level in (its.distance, its.usual, -its.usual)]
        axes = Axes(
            painter, QRectF(self.rect()).adjusted(0, metrics.height(), 0, 0), across, padded(levels, 0.02)
        )
        axes.label(
            day_ticks(first, last, max(int(axes.area.width()) // metrics.horizontalAdvance("0" * 10), 2))
        )
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        axes.band([(its.day.toordinal(), -its.usual, its.usual) for its in course])
        painter.setPen(QPen(colour("quiet"), 1, Qt.PenStyle.DashLine))
        painter.drawLine(*(axes.point(x, 0) for x in across))
        plain, doubted = (
            Marker(painter, "dot", colour("accent"), 7),
            Marker(painter, "diamond", colour("warn"), 11),
        )
        for its in course:
            is_doubted = self._pattern and self._pattern.first <= its.day <= self._pattern.last
            (doubted if is_doubted else plain).put(axes.point(its.day.toordinal(), its.distance))
            yield
