"""A curve's months, fitted to its quotes, and its blocks. Each has its basis and its explanation."""

from collections.abc import Iterable, Iterator
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from omr_desk.assess.sheet import Sheet, Value, published
from omr_desk.assess.upstream.common import warn
from omr_desk.assess.upstream.curve_warnings import HALF_A_CENT
from omr_desk.assess.upstream.fitting import Fit, Months, along, dot
from omr_desk.assess.upstream.quotes import Quote
from omr_desk.assess.upstream.shapes import Shape
from omr_desk.market.exact import about, mean, rounded
from omr_desk.market.figure import Explanation
from omr_desk.market.language import display, tr
from omr_desk.market.upstream.periods import Month, is_month, months_of, period_name
from omr_desk.market.vocabulary import Market

_FIRMEST_FIRST = ("judgement", "quoted", "spread", "shaped", "carried")


class Point(NamedTuple):
    value: Value
    basis: str


Points = dict[Month, Point]


def prices_of(points: Points) -> Months:
    return {month: Fraction(point.value.value) for month, point in points.items()}


def weakest(points: Iterable[Point]) -> str:
    return max((point.basis for point in points), key=_FIRMEST_FIRST.index)


def fitted(sheet: Sheet, name: str, shape: Shape, quotes: list[Quote]) -> tuple[Points, list[Quote]]:
    """With the quotes that they meet."""
    curve, met, moves = _fit(sheet, shape, quotes)
    met += _also_met(sheet, name, curve, [quote for quote in quotes if quote not in met])
    bearing: dict[Month, list[Quote]] = {month: [] for month in curve}
    beside: dict[Month, Months] = {month: {} for month in curve}
    levels = {q.period: q.value for q in met if is_month(q.period) and not q.far}
    for quote in met:
        weights = quote.weights(sheet.day)
        kept = {month: levels[month] for month in weights if month in levels}
        for month in weights:
            bearing[month].append(quote)
            beside[month] |= kept
    return {m: _point(m, price, shape, bearing[m], moves, beside[m]) for m, price in curve.items()}, met


def _fit(sheet: Sheet, shape: Shape, quotes: list[Quote]) -> tuple[Months, list[Quote], bool]:
    """Levels first, so that a time spread with no quoted leg starts from where its months then are.

    Also says whether the months that no quote bears on have moved.
    """
    fit, curve = Fit(), shape.months
    met: list[Quote] = []
    leading: set[Month] = set()
    for is_time_spread in (False, True):
        step = (quote for quote in quotes if bool(quote.far) == is_time_spread)
        if new := [quote for quote in step if fit.require(quote.weights(sheet.day), quote.value)]:
            met += new
            curve = fit.nearest(curve)
            if leading := _leading(sheet, shape, met, fit.months):
                moved = along(shape.months, curve, leading)
                curve = {month: curve[month] if month in fit.months else moved[month] for month in curve}
    return curve, met, bool(leading)


def _leading(sheet: Sheet, shape: Shape, met: list[Quote], borne: set[Month]) -> set[Month]:
    """The months that the unquoted ones move with. A block leads only where nothing else gives a level."""
    if shape.stays:
        return set()
    has_level = shape.basis or any(is_month(quote.period) and not quote.far for quote in met)
    if sheet.settings.forward.shaping == "free" or shape.is_drawn or not has_level:
        return set(borne)
    months = {leg for quote in met for leg in (quote.period, quote.far) if is_month(leg)}
    return months | {shape.anchor} if months and shape.anchor else months


def _also_met(sheet: Sheet, name: str, curve: Months, quotes: list[Quote]) -> list[Quote]:
    """Of the quotes that firmer ones had already fixed. Warns of those that cannot hold."""
    gaps = [(quote, dot(quote.weights(sheet.day), curve)) for quote in quotes]
    if broken := [(q, value) for q, value in gaps if abs(value - q.value) > q.leeway + HALF_A_CENT]:
        told = (
            tr(
                "{period} is quoted at {quote}, but firmer prices give {value}",
                period="/".join(map(period_name, filter(None, (q.period, q.far)))),
                quote=about(q.value),
                value=about(value),
            )
            for q, value in broken
        )
        facts = (f"{q.period}{q.far}:{rounded(q.value)}:{rounded(value)}" for q, value in broken)
        warn(sheet, Market(name, ""), "inconsistent", "; ".join(told), *facts)
    return [q for q, value in gaps if abs(value - q.value) <= HALF_A_CENT]


def _point(
    month: Month, price: Fraction, shape: Shape, quotes: list[Quote], moves: bool, beside: Months
) -> Point:
    """`beside` holds the months that share a quote with this one, and have a price of their own."""
    if own := next((quote for quote in quotes if quote.period == month and not quote.far), None):
        return Point(published(price, Explanation(own.text, own.lots)), own.basis)
    text = tr("From {shape}: {price}.", shape=shape.name, price=about(shape.months[month]))
    shift = about(price - shape.months[month])
    if quotes:
        text += " " + tr("Moved by {shift} to meet the quotes.", shift=shift)
        text += "".join(f" {period_name(quote.period)}: {quote.text}" for quote in quotes)
        if beside:
            listed = "; ".join(f"{period_name(m)} {display(about(beside[m]))}" for m in sorted(beside))
            text += " " + tr("Months that keep their own price: {months}.", months=listed)
        is_leg = any(quote.far and month in (quote.period, quote.far) for quote in quotes)
        lots = tuple(lot for quote in quotes for lot in quote.lots)
        return Point(published(price, Explanation(text, lots)), "spread" if is_leg else "shaped")
    if moves:
        text += " " + tr("Moved by {shift}, with the nearest quoted months.", shift=shift)
    return Point(published(price, text), "shaped" if moves else shape.basis)


def with_blocks(sheet: Sheet, points: Points, met: list[Quote]) -> Iterator[tuple[str, Point]]:
    """A block with no quote of its own is only as firm as its weakest month."""
    for period in sheet.settings.forward.periods(sheet.day) if points else ():
        if not points.keys() >= set(months_of(period, sheet.day)):
            continue
        if is_month(period):
            yield period, points[period]
            continue
        months = {month: points[month] for month in months_of(period, sheet.day)}
        prices: list[Decimal] = [point.value.value for point in months.values()]
        listed = "; ".join(
            f"{period_name(month)} {display(point.value.value)}" for month, point in months.items()
        )
        told = Explanation(tr("Mean of its months: {months}.", months=listed))
        basis = weakest(months.values())
        if own := next((quote for quote in met if quote.period == period and not quote.far), None):
            told, basis = Explanation(f"{told.text} {own.text}", own.lots), own.basis
        yield period, Point(published(mean(prices), told), basis)
