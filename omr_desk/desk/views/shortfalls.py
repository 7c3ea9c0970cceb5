"""The markets that still lack what the rules ask for a price from deals."""

from decimal import Decimal
from typing import NamedTuple

from omr_desk.desk.state.day import Day
from omr_desk.market.exact import ZERO, plain, total
from omr_desk.market.language import display, tr
from omr_desk.market.vocabulary import Market


class Lack(NamedTuple):
    """How much more of each a market needs."""

    sources: int
    quotes: int
    volume: Decimal

    def __str__(self) -> str:
        needs = []
        if self.sources:
            needs.append(tr("1 source") if self.sources == 1 else tr("{count} sources", count=self.sources))
        if self.quotes:
            needs.append(tr("1 report") if self.quotes == 1 else tr("{count} reports", count=self.quotes))
        if self.volume:
            needs.append(f"{display(plain(self.volume))} m³")
        return ", ".join(needs)


def short_markets(day: Day) -> dict[Market, Lack]:
    lacks = {market: _lack(day, market) for market in day.rulebook.markets("outright")}
    return {market: lack for market, lack in lacks.items() if any(lack)}


def _lack(day: Day, market: Market) -> Lack:
    settings, book = day.rulebook.settings, day.assessment.tape.book(market)
    daily, unstated = settings.daily, settings.products[market.product].level_volume or ZERO
    offers = [lot.volume or unstated for lot in book.offers] if daily.offers == "always" else []
    sources = max(daily.min_sources - len(book.sources), 0)
    quotes = daily.min_quotes - len(book.deals) - len(offers)
    return Lack(
        sources,
        quotes if quotes > sources else 0,
        max(daily.min_volume - book.volume - total(offers), ZERO),
    )
