"""The month's prices for the front page: one chart a product, since their levels lie far apart."""

from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from itertools import count
from math import ceil, floor
from typing import NamedTuple

from omr_desk.market.exact import minus
from omr_desk.market.figure import FigureKey
from omr_desk.market.language import tr
from omr_desk.market.published.edition import Edition
from omr_desk.market.upstream.periods import first_day, is_month
from omr_desk.market.vocabulary import Market
from omr_desk.publish.labels import PRICE_UNIT, field_label, product_label
from omr_desk.publish.palette import LINES

_MOST_CHARTS = 3  # side by side on a page


class Line(NamedTuple):
    name: str
    colour: str
    prices: Sequence[Decimal | None]  # one for each of the chart's days


class Chart(NamedTuple):
    title: str
    days: Sequence[date]
    lines: Sequence[Line]
    by_month: bool = False  # the days stand for the delivery months of a curve

    def ticks(self) -> list[Decimal]:
        """Round prices that enclose every line. An axis from zero would flatten a month's moves."""
        prices = [price for line in self.lines for price in line.prices if price is not None]
        low, high = min(prices), max(prices)
        steps = (Decimal(digit) * 10**power for power in count() for digit in (1, 2, 5))
        step = next(step for step in steps if high - low <= step * 4)
        return [step * n for n in range(ceil(low / step) - 1, floor(high / step) + 2)]


def month_charts(edition: Edition) -> list[Chart]:
    rulebook, days = edition.rulebook, sorted(edition.month)
    products = [p for p in rulebook.products("outright") if rulebook.base_of(p) is None]
    regions = _charted_regions(edition, products)
    charts = []
    for product in products:
        lines = []
        for region, colour in zip(regions, LINES, strict=False):
            prices = [edition.month[day].get(Market(product, region)) for day in days]
            if any(price is not None for price in prices):
                lines.append(Line(rulebook.region_name(region), colour, prices))
        if lines:
            title = f"{product_label(rulebook, product)} {field_label(rulebook.headline)}, {PRICE_UNIT}"
            charts.append(Chart(title, days, lines))
    return charts


def series_charts(edition: Edition) -> list[Chart]:
    """The month of the series that the German desk takes."""
    rulebook, days = edition.rulebook, sorted(edition.month)
    charts = []
    for market in (Market(name, "") for name, row in rulebook.settings.series.items() if row.feeds):
        if any(prices := [edition.month[day].get(market) for day in days]):
            line = Line(rulebook.unit_of(market.product), LINES[0], prices)
            charts.append(Chart(rulebook.market_name(market), days, [line]))
    return charts[-_MOST_CHARTS:]


def curve_charts(edition: Edition) -> list[Chart]:
    """Of the curves that others lean on."""
    rulebook, values = edition.rulebook, {figure.key: figure.value for figure in edition.figures}
    months = list(filter(is_month, rulebook.settings.forward.periods(edition.day)))
    charts = []
    for name in (name for name, curve in rulebook.settings.curves.items() if not curve.reference):
        today, changes = (
            [values.get(FigureKey("daily", name, m, f)) for m in months] for f in ("price", "change")
        )
        before = [
            None if p is None or c is None else minus(p, c) for p, c in zip(today, changes, strict=True)
        ]
        lines = [Line(tr("Today"), LINES[0], today), Line(tr("Previous"), LINES[1], before)]
        if lines := [line for line in lines if any(line.prices)]:
            charts.append(Chart(rulebook.region_name(name), [*map(first_day, months)], lines, by_month=True))
    return charts[:_MOST_CHARTS]


def _charted_regions(edition: Edition, products: list[str]) -> list[str]:
    """The regions with the most prices. Among equals, every third one comes first, for a spread of places."""
    regions = list(edition.rulebook.settings.regions)

    def rank(region: str) -> tuple[int, int]:
        prices = sum(Market(p, region) in day for day in edition.month.values() for p in products)
        return -prices, regions.index(region) % len(LINES)

    return sorted(sorted(regions, key=rank)[: len(LINES)], key=regions.index)
