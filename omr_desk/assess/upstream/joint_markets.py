"""A curve's quotes where `quoting.any_base` is on: all that is quoted for a period makes one market.

A spread prices whichever of its two markets has no price of its own.
"""

from collections.abc import Iterator, Mapping
from decimal import Decimal
from typing import NamedTuple

from msgspec.structs import replace

from omr_desk.assess.sheet import Sheet
from omr_desk.assess.upstream.common import warn_unused
from omr_desk.assess.upstream.curve_warnings import Unheeded, warn_of_unheeded
from omr_desk.assess.upstream.fitting import Months
from omr_desk.assess.upstream.quotes import Quote, firmest_first, midpoint, price_of, settlements, spread_told
from omr_desk.assess.upstream.spreads import Heard, Spread
from omr_desk.assess.upstream.standing import is_long_before, lapsed_out, requoted_out, seconds, when
from omr_desk.market.exact import mean, minus, plus, rounded
from omr_desk.market.figure import Lot
from omr_desk.market.language import tr
from omr_desk.market.upstream.periods import is_month, months_of
from omr_desk.market.vocabulary import Market

Bases = dict[Spread, Decimal]  # the price of each spread's other market


class _Reading(NamedTuple):
    mark: Quote | None
    lots: list[Lot]  # all that stand, as outright prices
    marked: list[Lot]  # those that the mark was chosen from
    used: set[Spread]


class JointMarkets:
    def __init__(self, sheet: Sheet) -> None:
        self._sheet, self._heard, forward = sheet, Heard(sheet), sheet.settings.forward
        self.order = self._heard.order(sheet.rulebook.rests_on())
        self._lapse = sheet.settings.quoting.lapse_minutes
        first = settlements(sheet) if forward.settlement_first else ()
        self._settled = {Market(forward.futures, quote.period): rounded(quote.value) for quote in first}
        self._fixed = self._settled | {
            Market(market.product, forward.judged(market.region, sheet.day)): judgement.values["price"]
            for market, judgement in sheet.evidence.judgements.items()
            if judgement.values
        }
        self._made: Mapping[str, Months] = {}
        self._swap_values: Months = {}
        self._done: set[str] = set()
        self._spent: set[Spread] = set()  # a spread is read once, at one of its two markets
        self._unheeded: list[Unheeded] = []

    def of(self, name: str, made: Mapping[str, Months], swap_values: Months) -> list[Quote]:
        """To be asked in `order`, with the curves that are made by then."""
        self._made, self._swap_values = made, swap_values
        self._done.add(name)
        quotes = [*self._levels(name), *self._time_spreads(name)]
        if name == self._sheet.settings.forward.futures:
            quotes += settlements(self._sheet, {quote.period for quote in quotes if not quote.far})
        return firmest_first(quotes, self._sheet.day)

    def check(self, made: Mapping[str, Months]) -> None:
        """At the end, for what counts and yet set no price."""
        warn_of_unheeded(self._sheet, self._unheeded, made)
        unused: dict[Market, list[Lot]] = {}
        for spread in self._heard.spreads:
            if spread not in self._spent:
                unused.setdefault(spread.market, []).extend(spread.lots)
        for market, lots in unused.items():
            warn_unused(self._sheet, market, lots)

    def _levels(self, name: str) -> Iterator[Quote]:
        heard = self._heard
        for market in sorted(m for m in heard.outright.keys() | heard.spreads_of.keys() if m.product == name):
            reading = self._read(market, set())
            self._spent |= reading.used
            if mark := self._taken(market, "", reading):
                yield mark

    def _time_spreads(self, name: str) -> Iterator[Quote]:
        for (market, far), quoted in self._heard.time_spreads.items():
            if market.product == name:
                lots = lapsed_out(self._latest(quoted), self._lapse)
                if mark := self._taken(
                    market, far, _Reading(midpoint(market.region, lots), lots, lots, set())
                ):
                    yield mark.to_period(far)

    def _taken(self, market: Market, far: str, reading: _Reading) -> Quote | None:
        """The mark, unless the settlement goes before it. Notes the reports that are left to be checked."""
        sheet, mark = self._sheet, reading.mark
        months = (
            month for period in (market.region, far) if period for month in months_of(period, sheet.day)
        )
        if all(Market(market.product, month) in self._settled for month in months):
            settle = seconds(sheet.settings.deadlines.traded or sheet.settings.deadlines.reported)
            late = [
                q for q in reading.lots if q.kind != "deal" and not is_long_before(q, settle, self._lapse)
            ]
            self._unheeded.append(Unheeded(market, far, late))
            return None
        self._unheeded.append(Unheeded(market, far, self._left_over(reading), mark))
        return mark

    def _left_over(self, reading: _Reading) -> list[Lot]:
        """Bids and offers that are in no market, and deals that came long after the market."""
        quotes = [lot for lot in reading.lots if lot.kind != "deal"]
        if reading.mark is None:
            return quotes
        ends = reading.mark.lots
        last = max(map(when, ends))
        if len(ends) == 1:
            return [lot for lot in quotes if not is_long_before(lot, last, self._lapse)]
        deals = (lot for lot in reading.marked if lot.kind == "deal")
        late = [deal for deal in deals if all(is_long_before(end, when(deal), self._lapse) for end in ends)]
        return [lot for lot in quotes if lot not in reading.marked] + late

    def _read(self, market: Market, seen: set[Market]) -> _Reading:
        """With the spreads to curves that are made, and where that gives no price, to those still to come."""
        seen.add(market)
        spreads = [s for s in self._heard.spreads_of.get(market, ()) if s not in self._spent]
        bases = {s: price for s in spreads if (price := self._made_price(s, s.other(market))) is not None}
        reading = self._joined(market, bases)
        if reading.mark or self._is_firm(market):
            return reading
        for spread in spreads:
            other = spread.other(market)
            if other.product in self._done or other in seen or spread.is_to_swap:
                continue
            if (price := self._price_ahead(other, seen)) is not None:
                bases[spread] = price
        ahead = self._joined(market, bases)
        return ahead if ahead.mark else reading

    def _is_firm(self, market: Market) -> bool:
        if market in self._fixed or self._heard.has_price(market):
            return True
        return not is_month(market.region) and all(map(self._is_firm, self._months(market)))

    def _months(self, block: Market) -> list[Market]:
        return [Market(block.product, month) for month in months_of(block.region, self._sheet.day)]

    def _made_price(self, spread: Spread, market: Market) -> Decimal | None:
        is_swap = spread.is_to_swap and market.product == self._sheet.settings.forward.futures
        months = self._swap_values if is_swap else self._made.get(market.product, {})
        price = price_of(months, market.region, self._sheet.day)
        return None if price is None else rounded(price)

    def _price_ahead(self, market: Market, seen: set[Market]) -> Decimal | None:
        """What a curve that is still to be made will have for a period, where quotes alone say so."""
        if market in self._fixed:
            return self._fixed[market]
        if mark := self._read(market, seen).mark:
            return rounded(mark.value)
        prices = [] if is_month(market.region) else [self._price_ahead(m, seen) for m in self._months(market)]
        known = [price for price in prices if price is not None]
        return rounded(mean(known)) if known and len(known) == len(prices) else None

    def _joined(self, market: Market, bases: Bases) -> _Reading:
        """Outright prices and premiums are a market's own, and go before its spreads to other curves."""
        own, others = list(self._heard.outright.get(market, ())), list[Lot]()
        told: dict[str, str] = {}  # by report
        for spread, price in bases.items():
            lots = [replace(lot, level=plus(price, lot.level)) for lot in spread.seen_from(market)]
            if spread.is_premium and spread.market == market:
                own += lots
            else:
                others += self._latest(lots)
            other = self._name(spread, market)
            told |= {lot.reports[0].id: spread_told(other, price, minus(lot.level, price)) for lot in lots}
        own = self._latest(own)
        lots = lapsed_out(own + others, self._lapse)
        marked = [lot for lot in own if lot in lots]
        if not (mark := midpoint(market.region, marked)):
            mark, marked = midpoint(market.region, lots), lots
        if mark:
            notes = [told[lot.reports[0].id] for lot in mark.lots if lot.reports[0].id in told]
            basis = "spread" if len(notes) == len(mark.lots) else "quoted"
            mark = mark._replace(basis=basis, text=" ".join([mark.text, *notes]))
        return _Reading(mark, lots, marked, set(bases))

    def _name(self, spread: Spread, market: Market) -> str:
        other, rulebook = spread.other(market), self._sheet.rulebook
        if spread.is_to_swap and other.product == rulebook.settings.forward.futures:
            return tr("The futures' swap value")
        return rulebook.market_name(other)

    def _latest(self, lots: list[Lot]) -> list[Lot]:
        return requoted_out(lots, self._sheet.evidence.companies.key)
