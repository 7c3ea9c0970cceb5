"""The month's prices for the front page: one chart a product, since their levels lie far apart."""

from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from itertools import count
from math import ceil, floor
from typing import NamedTuple

from omr_desk.market.edition import Edition
from omr_desk.market.vocabulary import Market
from omr_desk.publish.labels import PRICE_UNIT, field_label, product_label
from omr_desk.publish.palette import LINES


class Line(NamedTuple):
    name: str
    colour: str
    prices: Sequence[Decimal | None]  # one for each of the chart's days


class Chart(NamedTuple):
    title: str
    days: Sequence[date]
    lines: Sequence[Line]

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


def _charted_regions(edition: Edition, products: list[str]) -> list[str]:
    """The regions with the most prices. Among equals, every third one comes first, for a spread of places."""
    regions = list(edition.rulebook.settings.regions)

    def rank(region: str) -> tuple[int, int]:
        prices = sum(Market(p, region) in day for day in edition.month.values() for p in products)
        return -prices, regions.index(region) % len(LINES)

    return sorted(sorted(regions, key=rank)[: len(LINES)], key=regions.index)
