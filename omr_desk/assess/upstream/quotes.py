"""What the market said about a curve, as conditions on its months."""

from collections.abc import Callable, Collection, Iterator, Sequence
from datetime import date
from fractions import Fraction
from typing import NamedTuple

from omr_desk.assess.sheet import Sheet, published
from omr_desk.assess.upstream.fitting import Months, dot
from omr_desk.market.exact import Exact, about, money
from omr_desk.market.figure import Lot
from omr_desk.market.language import tr
from omr_desk.market.upstream.periods import months_of, period_name
from omr_desk.scrutiny.counting.tape import trade_order

_RANKS = ("judgement", "quoted", "spread")


class Quote(NamedTuple):
    """The mean of a period's months, or for a time spread that less the far period's, should be `value`."""

    period: str
    value: Fraction
    basis: str
    text: str
    lots: tuple[Lot, ...] = ()  # the best bid and the best offer, or one deal
    leeway: Fraction = Fraction(0)  # half the gap between bid and offer
    far: str = ""

    @property
    def is_crossed(self) -> bool:
        return self.lots[0].level > self.lots[-1].level

    def weights(self, day: date) -> Months:
        return weights_of(self.period, self.far, day)

    def to_period(self, far: str) -> "Quote":
        text = tr("Time spread {near}/{far}.", near=period_name(self.period), far=period_name(far))
        return self._replace(basis="spread", far=far, text=f"{text} {self.text}")


def weights_of(period: str, far: str, day: date) -> Months:
    weights = _mean_of(period, day)
    for month, weight in _mean_of(far, day).items() if far else ():
        weights[month] = weights.get(month, Fraction(0)) - weight
    return {month: weight for month, weight in weights.items() if weight}


def _mean_of(period: str, day: date) -> Months:
    months = months_of(period, day)
    return dict.fromkeys(months, Fraction(1, len(months)))


def price_of(months: Months, period: str, day: date, far: str = "") -> Fraction | None:
    """None where the curve lacks one of the months."""
    weights = weights_of(period, far, day)
    return dot(weights, months) if weights.keys() <= months.keys() else None


def midpoint(period: str, lots: Sequence[Lot]) -> Quote | None:
    """Where there is no bid with an offer, the last deal stands in."""
    bids, offers, deals = ([lot for lot in lots if lot.kind == kind] for kind in ("bid", "offer", "deal"))
    if bids and offers:
        bid, offer = max(bids, key=lambda lot: lot.level), min(offers, key=lambda lot: lot.level)
        half = (Fraction(offer.level) - Fraction(bid.level)) / 2
        text = tr(
            "Midway between the best bid, {bid}, and the best offer, {offer}.",
            bid=money(bid.level),
            offer=money(offer.level),
        )
        return Quote(period, Fraction(bid.level) + half, "quoted", text, (bid, offer), abs(half))
    if deals:
        last = max(deals, key=lambda lot: trade_order(lot.reports[0]))
        text = tr("No bid with an offer, so the last deal, {price}, stands in.", price=money(last.level))
        return Quote(period, Fraction(last.level), "quoted", text, (last,))
    return None


def spread_told(curve: str, price: Exact, spread: Exact) -> str:
    return tr(
        "{curve} {price}, with a spread of {spread}.", curve=curve, price=about(price), spread=about(spread)
    )


def settlements(sheet: Sheet, quoted: Collection[str] = ()) -> Iterator[Quote]:
    for month in sheet.settings.forward.horizon(sheet.day):
        settled = sheet.evidence.inputs.on("ice-gasoil-settle", month, sheet.day)
        if settled is not None and month not in quoted:
            yield Quote(month, Fraction(settled), "quoted", tr("The Ice gasoil settlement."))


def with_judged(sheet: Sheet, name: str, quotes: list[Quote], by_rules: Callable[[], Months]) -> list[Quote]:
    """A judged period replaces its own quotes."""
    found = sorted(
        (market, judgement)
        for market, judgement in sheet.evidence.judgements.items()
        if market.product == name and judgement.values
    )
    if not found:
        return quotes
    months, judged = by_rules(), []
    for market, judgement in found:
        period = sheet.settings.forward.judged(market.region, sheet.day)
        ruled = price_of(months, period, sheet.day)
        instead = {} if ruled is None else {"price": published(ruled, "")}
        price = sheet.judge(market, judgement, instead)["price"]
        judged.append(Quote(period, Fraction(price.value), "judgement", price.explanation.text))
    periods = {quote.period for quote in judged}
    return firmest_first(judged + [q for q in quotes if q.far or q.period not in periods], sheet.day)


def firmest_first(quotes: list[Quote], day: date) -> list[Quote]:
    return sorted(
        quotes, key=lambda q: (bool(q.far), _RANKS.index(q.basis), len(months_of(q.period, day)), q.period)
    )
