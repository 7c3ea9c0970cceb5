"""A curve's quotes where `quoting.any_base` is off: each form of quote is a market of its own."""

from collections import defaultdict
from collections.abc import Mapping

from omr_desk.assess.sheet import Sheet
from omr_desk.assess.upstream.common import crossed, warn
from omr_desk.assess.upstream.fitting import Months
from omr_desk.assess.upstream.quotes import Quote, firmest_first, midpoint, price_of, settlements, spread_told
from omr_desk.assess.upstream.standing import lapsed_out, requoted_out
from omr_desk.market.figure import Lot
from omr_desk.market.language import tr
from omr_desk.market.upstream.quoted_over import base_market
from omr_desk.market.vocabulary import Market

_OUTRIGHT = Market("", "")


class SeparateMarkets:
    def __init__(self, sheet: Sheet) -> None:
        self._sheet, self.order = sheet, sheet.rulebook.order
        self._marks: dict[tuple[Market, Market], Quote] = {}  # by market, and what it is quoted over
        for market, book in sorted(sheet.tape.books.items()):
            alike: dict[Market, list[Lot]] = defaultdict(list)
            for lot in book.lots:
                alike[base_market(lot.reports[0], sheet.rulebook) or _OUTRIGHT].append(lot)
            crossings = []
            # Outright first, then time spreads, as the facts of accepted warnings have them.
            for base in sorted(alike, key=lambda b: b.region if b.product == market.product else b.product):
                lots = lapsed_out(requoted_out(alike[base], book.key), sheet.settings.quoting.lapse_minutes)
                if mark := midpoint(market.region, lots):
                    self._marks[market, base] = mark
                    if mark.is_crossed:
                        crossings.append((mark.lots[0].level, mark.lots[-1].level))
            if crossings:
                message = ". ".join(crossed(*pair) for pair in crossings)
                warn(sheet, market, "crossed", message, *(end for pair in crossings for end in pair))

    def of(self, name: str, made: Mapping[str, Months], swap_values: Months) -> list[Quote]:
        """A spread between two curves bears on the one that is made later."""
        sheet, settings, quotes = self._sheet, self._sheet.settings, list[Quote]()
        for (market, base), mark in self._marks.items():
            own, other = (market, base) if market.product == name else (base, market)
            if own.product != name:
                continue
            if other == _OUTRIGHT:
                quotes.append(mark)
            elif other.product == name:
                quotes.append(mark.to_period(other.region))
            elif other.product in made:
                is_to_swap = (
                    other == (settings.forward.futures, own.region)
                    and settings.curves[name].differential == "swap-value"
                )
                under = price_of(swap_values if is_to_swap else made[other.product], other.region, sheet.day)
                if under is not None:
                    spread = mark.value if own == market else -mark.value
                    curve = sheet.rulebook.region_name(other.product)
                    told = spread_told(tr("The futures' swap value") if is_to_swap else curve, under, spread)
                    text = f"{told} {mark.text}"
                    quotes.append(Quote(own.region, under + spread, "spread", text, mark.lots, mark.leeway))
        if name == settings.forward.futures:
            if settings.forward.settlement_first:
                settled = {quote.period for quote in settlements(sheet)}
                quotes = [quote for quote in quotes if quote.far or quote.period not in settled]
            quotes += settlements(sheet, {quote.period for quote in quotes if not quote.far})
        return firmest_first(quotes, sheet.day)

    def check(self, made: Mapping[str, Months]) -> None:
        """A bid or an offer by itself is not looked at."""
