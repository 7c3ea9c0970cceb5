"""A day's reports on the curves, sorted into outright prices, time spreads and spreads between curves."""

from collections import defaultdict
from dataclasses import dataclass

from omr_desk.assess.sheet import Sheet
from omr_desk.assess.upstream.standing import makes_a_price, turned
from omr_desk.market.figure import Lot
from omr_desk.market.rulebook.upstream import in_order_with
from omr_desk.market.upstream.quoted_over import base_market
from omr_desk.market.vocabulary import Market


@dataclass(frozen=True, eq=False)
class Spread:
    """All that was quoted for one market over another."""

    market: Market
    base: Market
    lots: list[Lot]
    is_premium: bool  # over its curve's reference, or over the futures
    is_to_swap: bool  # its futures side is their swap value

    def other(self, market: Market) -> Market:
        return self.base if market == self.market else self.market

    def seen_from(self, market: Market) -> list[Lot]:
        return self.lots if market == self.market else [turned(lot) for lot in self.lots]


class Heard:
    def __init__(self, sheet: Sheet) -> None:
        self._settings = sheet.settings
        self.outright: dict[Market, list[Lot]] = {}
        self.time_spreads: dict[tuple[Market, str], list[Lot]] = {}  # by near market and far period
        between: dict[tuple[Market, Market], list[Lot]] = defaultdict(list)
        for market, book in sorted(sheet.tape.books.items()):
            for lot in book.lots:
                base = base_market(lot.reports[0], sheet.rulebook)
                if base is None:
                    self.outright.setdefault(market, []).append(lot)
                elif base.product == market.product:
                    self.time_spreads.setdefault((market, base.region), []).append(lot)
                else:
                    between[market, base].append(lot)
        self.spreads = [self._spread(*pair, between[pair]) for pair in sorted(between)]
        self.spreads_of: dict[Market, list[Spread]] = {}
        for spread in self.spreads:
            for market in (spread.market, spread.base):
                self.spreads_of.setdefault(market, []).append(spread)

    def _spread(self, market: Market, base: Market, lots: list[Lot]) -> Spread:
        curves, futures = self._settings.curves, self._settings.forward.futures
        others = [curves[name] for name in (market.product, base.product) if name != futures]
        is_to_swap = len(others) == 1 and others[0].differential == "swap-value"
        is_premium = base.product in (curves[market.product].reference, futures)
        return Spread(market, base, lots, is_premium, is_to_swap and market.region == base.region)

    def has_price(self, market: Market) -> bool:
        return makes_a_price(lot.kind for lot in self.outright.get(market, ()))

    def order(self, rests_on: dict[str, list[str]]) -> list[str]:
        """A curve comes after those that it is quoted over, unless it has prices and they have none."""
        futures = self._settings.forward.futures
        own = [spread for spread in self.spreads if spread.is_premium]
        priced = {market.product for market in self.outright if self.has_price(market)}
        priced |= {s.market.product for s in own if makes_a_price(lot.kind for lot in s.lots)}
        pairs = dict.fromkeys((spread.market.product, spread.base.product) for spread in self.spreads)
        return in_order_with(
            rests_on,
            (
                (base, name)
                if name == futures or (name in priced and base not in {*priced, futures})
                else (name, base)
                for name, base in pairs
            ),
        )
