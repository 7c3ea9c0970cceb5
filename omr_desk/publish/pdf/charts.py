"""The month as line charts, side by side."""

from collections.abc import Sequence
from decimal import Decimal
from itertools import pairwise
from math import ceil

from omr_desk.market.upstream.periods import period_name
from omr_desk.publish.chart import Chart
from omr_desk.publish.pdf.pages import LEFT, NOTE, WIDTH, Pages
from omr_desk.publish.pdf.type import Type

_GUTTER = 22.0
_LEGEND_NAME = 18  # letters


def draw_charts(pages: Pages, charts: Sequence[Chart], height: float) -> None:
    share = (WIDTH + _GUTTER) / max(len(charts), 2)
    for place, chart in enumerate(charts):
        _draw(pages, chart, LEFT + share * place, share - _GUTTER, height)
    pages.y += height


def _draw(pages: Pages, chart: Chart, x: float, width: float, height: float) -> None:
    left, right, top, bottom = x + 20, x + width, pages.y + 16, pages.y + height - 24
    ticks, step = chart.ticks(), (right - left) / len(chart.days)

    def across(index: int) -> float:
        return left + step * (index + 0.5)

    def up(price: Decimal) -> float:
        return bottom - (bottom - top) * float((price - ticks[0]) / (ticks[-1] - ticks[0]))

    pages.text(x, pages.y, chart.title, Type(7.5, bold=True))
    for tick in ticks:
        pages.line([(left, up(tick)), (right, up(tick))])
        pages.text(left - 4, up(tick) - 4.5, str(tick), NOTE, "right")
    for index in range(0, len(chart.days), ceil(len(chart.days) / (6 if chart.by_month else 12))):
        day = chart.days[index]
        label = period_name(f"{day:%Y-%m}") if chart.by_month else str(day.day)
        pages.text(across(index), bottom + 2, label, NOTE, "center")
    key = left
    for name, colour, prices in chart.lines:
        points = [None if price is None else (across(n), up(price)) for n, price in enumerate(prices)]
        for start, end in pairwise(points):
            if start and end:
                pages.line([start, end], colour, 1.1)
        for point in filter(None, points):
            pages.line([point, (point[0] + 0.01, point[1])], colour, 2.6)  # round caps make it a dot
        pages.line([(key, bottom + 17), (key + 8, bottom + 17)], colour, 2)
        pages.text(key + 12, bottom + 12.5, name[:_LEGEND_NAME], NOTE)
        key += NOTE.width(name[:_LEGEND_NAME]) + 22
