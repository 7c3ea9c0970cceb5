"""What the market said about one curve: levels, location spreads and time spreads, the firmest first."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from datetime import date, time
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from omr_desk.assess.sheet import Sheet, published
from omr_desk.assess.upstream.common import crossed, warn
from omr_desk.assess.upstream.fitting import Months, dot
from omr_desk.market.exact import about, money
from omr_desk.market.figure import Lot
from omr_desk.market.language import tr
from omr_desk.market.periods import is_period, month_after, months_of, period_name
from omr_desk.market.quoted_over import quoted_against
from omr_desk.scrutiny.counting.tape import trade_order

_RANKS = ("judgement", "quoted", "spread")


class Quote(NamedTuple):
    """The mean of a period's months, or for a time spread that less the far period's, should be `value`."""

    period: str
    value: Fraction
    basis: str
    text: str
    lots: tuple[Lot, ...] = ()
    leeway: Fraction = Fraction(0)  # half the gap between bid and offer
    far: str = ""

    def weights(self, day: date) -> Months:
        weights = mean_of(self.period, day)
        for month, weight in mean_of(self.far, day).items() if self.far else ():
            weights[month] = weights.get(month, Fraction(0)) - weight
        return {month: weight for month, weight in weights.items() if weight}


def mean_of(period: str, day: date) -> Months:
    months = months_of(period, day)
    return dict.fromkeys(months, Fraction(1, len(months)))


class Quotes:
    def __init__(self, sheet: Sheet) -> None:
        self._sheet = sheet
        # (curve, period, what it is quoted against): the midpoint
        self._marks: dict[tuple[str, str, str], Quote] = {}
        for market, book in sorted(sheet.tape.books.items()):
            alike: dict[str, list[Lot]] = defaultdict(list)
            for lot in book.lots:
                alike[quoted_against(lot.reports[0], sheet.rulebook)].append(lot)
            crossings: dict[str, tuple[Decimal, Decimal]] = {}
            for against, lots in sorted(alike.items()):
                if mark := _midpoint(market.region, lots, book.key):
                    self._marks[*market, against] = mark
                    if mark.lots[0].level > mark.lots[-1].level:
                        crossings[against] = mark.lots[0].level, mark.lots[-1].level
            if crossings:
                message = ". ".join(crossed(*pair) for pair in crossings.values())
                warn(sheet, market, "crossed", message, *(end for pair in crossings.values() for end in pair))

    def of(self, name: str, made: Mapping[str, Months], swap_values: Months) -> list[Quote]:
        """A spread between two curves bears on the one that is made later."""
        day, quotes = self._sheet.day, list[Quote]()
        for (curve, period, against), mark in self._marks.items():
            if curve == name and not against:
                quotes.append(mark)
            elif curve == name and is_period(against):
                text = tr("Time spread {near}/{far}.", near=period_name(period), far=period_name(against))
                quotes.append(mark._replace(basis="spread", far=against, text=f"{text} {mark.text}"))
            elif name in (curve, against) and (other := against if curve == name else curve) in made:
                settings = self._sheet.settings
                is_to_swap = (
                    other == settings.forward.futures and settings.curves[name].differential == "swap-value"
                )
                under = dot(mean_of(period, day), swap_values if is_to_swap else made[other])
                spread = mark.value if curve == name else -mark.value
                text = tr(
                    "{curve} {price}, with a spread of {spread}.",
                    curve=tr("The futures' swap value")
                    if is_to_swap
                    else self._sheet.rulebook.region_name(other),
                    price=about(under),
                    spread=about(spread),
                )
                quotes.append(mark._replace(value=under + spread, basis="spread", text=f"{text} {mark.text}"))
        if name == self._sheet.settings.forward.futures:
            quotes += self._settlements({quote.period for quote in quotes if not quote.far})
        return _firmest_first(quotes, day)

    def with_judged(self, name: str, quotes: list[Quote], by_rules: Callable[[], Months]) -> list[Quote]:
        """A judged period replaces its own quotes. A price for the whole curve is that of its first month."""
        sheet = self._sheet
        found = sorted(
            (market, judgement)
            for market, judgement in sheet.evidence.judgements.items()
            if market.product == name and judgement.values
        )
        if not found:
            return quotes
        months, judged = by_rules(), []
        for market, judgement in found:
            period = market.region or month_after(sheet.day, 1)
            instead = {"price": published(dot(mean_of(period, sheet.day), months), "")} if months else {}
            price = sheet.judge(market, judgement, instead)["price"]
            judged.append(Quote(period, Fraction(price.value), "judgement", price.explanation.text))
        periods = {quote.period for quote in judged}
        return _firmest_first(judged + [q for q in quotes if q.far or q.period not in periods], sheet.day)

    def _settlements(self, quoted: set[str]) -> Iterator[Quote]:
        sheet = self._sheet
        for month in sheet.settings.forward.horizon(sheet.day):
            settled = sheet.evidence.inputs.on("ice-gasoil-settle", month, sheet.day)
            if settled is not None and month not in quoted:
                yield Quote(month, Fraction(settled), "quoted", tr("The Ice gasoil settlement."))


def _firmest_first(quotes: list[Quote], day: date) -> list[Quote]:
    return sorted(
        quotes, key=lambda q: (bool(q.far), _RANKS.index(q.basis), len(months_of(q.period, day)), q.period)
    )


def _midpoint(period: str, lots: list[Lot], key: Callable[[str], str]) -> Quote | None:
    """Where there is no bid with an offer, the last deal stands in."""
    bids, offers = _standing(lots, "bid", key), _standing(lots, "offer", key)
    if bids and offers:
        bid, offer = max(bids, key=lambda lot: lot.level), min(offers, key=lambda lot: lot.level)
        half = (Fraction(offer.level) - Fraction(bid.level)) / 2
        text = tr(
            "Midway between the best bid, {bid}, and the best offer, {offer}.",
            bid=money(bid.level),
            offer=money(offer.level),
        )
        return Quote(period, Fraction(bid.level) + half, "quoted", text, (bid, offer), abs(half))
    if deals := [lot for lot in lots if lot.kind == "deal"]:
        last = max(deals, key=lambda lot: trade_order(lot.reports[0]))
        text = tr("No bid with an offer, so the last deal, {price}, stands in.", price=money(last.level))
        return Quote(period, Fraction(last.level), "quoted", text, (last,))
    return None


def _standing(lots: list[Lot], kind: str, key: Callable[[str], str]) -> list[Lot]:
    """At the settle, a source's later quote has replaced its earlier ones."""
    by_source: dict[str, list[Lot]] = defaultdict(list)
    for lot in lots:
        if lot.kind == kind:
            by_source[key(lot.reports[0].source)].append(lot)
    standing = []
    for its in by_source.values():
        latest = max(lot.reports[0].trade_time or time.min for lot in its)
        standing += [lot for lot in its if (lot.reports[0].trade_time or time.min) == latest]
    return standing
