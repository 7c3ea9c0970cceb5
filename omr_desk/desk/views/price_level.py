"""About what a product costs, by which a typed line's price is told from its volume."""

from decimal import Decimal

from omr_desk.desk.state.day import Day
from omr_desk.market.vocabulary import Market


def price_level(day: Day, product: str) -> Decimal | None:
    """Regions and grades differ by far less than prices and volumes do."""
    for each in filter(None, (product, day.rulebook.base_of(product))):
        for market in (Market(each, region) for region in day.rulebook.settings.regions):
            figure = day.price(market, day.rulebook.headline)
            if level := day.evidence.previous_price(market) or (figure.value if figure else None):
                return level
    return None
