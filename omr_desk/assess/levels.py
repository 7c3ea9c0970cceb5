"""Low and high from price levels, for the day and for a Prisma."""

from collections.abc import Sequence
from decimal import Decimal
from itertools import groupby

from omr_desk.assess.sheet import Sheet, Value, published
from omr_desk.market.exact import ZERO, about, plain, plus, total, weighted_mean
from omr_desk.market.figure import Explanation, Lot
from omr_desk.market.language import tr
from omr_desk.market.vocabulary import Market
from omr_desk.scrutiny.tape import Book, is_differential


def weighted(lots: Sequence[Lot], text: str) -> Value:
    exact = weighted_mean([(lot.level, lot.volume) for lot in lots])
    volume = plain(total(lot.volume for lot in lots))
    told = tr("{what}: {mean} on {volume} m³.", what=text, mean=about(exact), volume=volume)
    return published(exact, Explanation(told, tuple(lots), weighted=True))


def level_rule(lots: Sequence[Lot], volume: Decimal, side: str) -> Value:
    """Levels are taken whole, so the order of entry never matters."""
    taken: list[Lot] = []
    reached = ZERO
    ranked = sorted(lots, key=lambda lot: lot.level, reverse=side == "high")
    for _, level in groupby(ranked, key=lambda lot: lot.level):
        for lot in level:
            taken.append(lot)
            reached = plus(reached, lot.volume)
        if reached >= volume:
            break
    if reached < volume:
        text = tr(
            "All levels together fall short of {volume} m³. Their volume-weighted average", volume=volume
        )
    elif side == "low":
        text = tr("Volume-weighted average of the lowest price levels that reach {volume} m³", volume=volume)
    else:
        text = tr("Volume-weighted average of the highest price levels that reach {volume} m³", volume=volume)
    return weighted(taken, text)


def priced(book: Book, base: Decimal | None) -> Book:
    """Puts differentials on the base price. Without one, they wait."""

    def outright(lots: list[Lot]) -> list[Lot]:
        if base is None:
            return [lot for lot in lots if not is_differential(lot)]
        return [lot._replace(level=plus(base, lot.level)) if is_differential(lot) else lot for lot in lots]

    return Book(outright(book.deals), outright(book.bids), outright(book.offers), book.key)


def joining_offers(sheet: Sheet, market: Market, book: Book) -> list[Lot]:
    """The offers that join the levels. One with no volume counts as the low/high volume."""
    daily = sheet.settings.daily
    chosen = daily.offers == "by-choice" and market in sheet.evidence.with_offers
    thin = book.volume < daily.offers_under_volume or len(book.sources) < daily.offers_under_sources
    if not (daily.offers == "always" or (chosen and thin)):
        return []
    volume = sheet.settings.products[market.product].level_volume or ZERO
    return [lot if lot.volume else lot._replace(volume=volume) for lot in book.offers]


def low_and_high(sheet: Sheet, market: Market, book: Book) -> dict[str, Value]:
    """Empty where nothing joins the levels."""
    volume = sheet.settings.products[market.product].level_volume or ZERO
    offers = joining_offers(sheet, market, book)
    if not book.deals and not offers:
        return {}
    ends = {side: level_rule(book.deals + offers, volume, side) for side in ("low", "high")}
    if offers and book.deals and sheet.settings.daily.offers == "by-choice":
        # Offers that a reporter lets in only widen the range.
        ends["low"] = min(level_rule(book.deals, volume, "low"), ends["low"], key=lambda end: end.value)
        ends["high"] = max(level_rule(book.deals, volume, "high"), ends["high"], key=lambda end: end.value)
    return ends


def extreme(lots: Sequence[Lot], side: str, text: str) -> Value:
    level = (min if side == "low" else max)(lot.level for lot in lots)
    return published(level, Explanation(text, tuple(lot for lot in lots if lot.level == level)))
