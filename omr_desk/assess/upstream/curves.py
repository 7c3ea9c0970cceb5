"""Forward curves: months fitted to quotes, blocks as the means of their months, and differentials."""

from collections.abc import Iterator
from decimal import Decimal
from fractions import Fraction
from functools import partial
from typing import NamedTuple

from omr_desk.assess.methods.products import Priced
from omr_desk.assess.sheet import Sheet, Value, published
from omr_desk.assess.upstream.common import put_prices, warn, without_figure
from omr_desk.assess.upstream.fitting import Fit, Months, along, bridged, dot
from omr_desk.assess.upstream.quotes import Quote, Quotes
from omr_desk.assess.upstream.shapes import Shape, last_known, shape_of, swap_values
from omr_desk.market.exact import about, mean, rounded
from omr_desk.market.figure import Explanation
from omr_desk.market.language import display, tr
from omr_desk.market.periods import Month, is_month, month_after, months_of, period_name
from omr_desk.market.vocabulary import Market

_FIRMEST_FIRST = ("judgement", "quoted", "spread", "shaped", "carried")
_HALF_A_CENT = Fraction(1, 200)


class Point(NamedTuple):
    value: Value
    basis: str


Points = dict[Month, Point]


def assess_curves(sheet: Sheet) -> None:
    """A curve is made again only if its own quotes, or a curve that it leans on, have changed."""
    quotes, evidence, futures = Quotes(sheet), sheet.evidence, sheet.settings.forward.futures
    published_today = evidence.inputs.on("products-published", "", sheet.day)
    is_closed = not (evidence.london.is_open(sheet.day) if published_today is None else published_today)
    made: dict[str, Months] = {}  # rounded, as other curves and subscribers have them
    swaps: Months = {}
    for name in sheet.rulebook.order:
        bases = {key: made[key] for key in (sheet.settings.curves[name].reference, futures) if key in made}
        curve, heard = _Curve(Sheet(sheet.tape), bases, swaps, is_closed), quotes.of(name, made, swaps)
        its = quotes.with_judged(name, heard, partial(curve.trial, name, heard))
        own = evidence.judgements.get(Market(name, "")), str(evidence.inputs.on("prompt", name, sheet.day))
        months, priced = sheet.tape.curves.recall(
            name, (its, bases, own, is_closed), partial(curve.assess, name, its)
        )
        priced.copy_to(sheet)
        if months:
            made[name] = months
            swaps = swap_values(months, evidence.london) if name == futures else swaps


class _Curve:
    def __init__(self, sheet: Sheet, made: dict[str, Months], swaps: Months, is_closed: bool) -> None:
        self.sheet, self.forward = sheet, sheet.settings.forward
        self.made, self.swap_values, self.is_closed = dict(made), swaps, is_closed

    def assess(self, name: str, quotes: list[Quote]) -> tuple[Months, Priced]:
        sheet, whole = self.sheet, Market(name, "")
        points, met = self._months(name, quotes)
        judgement = sheet.judgement(whole, has_figure=bool(points))
        if not points or (judgement and not judgement.values):
            without_figure(sheet, whole, self._lack(name))
            if name == self.forward.futures and not points:
                sheet.miss("daily", "ice-gasoil-settle", month_after(sheet.day, 1))
        else:
            self._publish(name, points, met)
        return self.made.get(name, {}), Priced(sheet.figures, sheet.proposals, sheet.unpriced, sheet.gaps, [])

    def trial(self, name: str, quotes: list[Quote]) -> Months:
        """On a sheet of its own, so that its warnings are not the day's."""
        apart = _Curve(Sheet(self.sheet.tape), self.made, self.swap_values, self.is_closed)
        return _prices(apart._months(name, quotes)[0])

    def _publish(self, name: str, points: Points, met: list[Quote]) -> None:
        sheet = self.sheet
        self.made[name] = _prices(points)
        if name == self.forward.futures:
            self.swap_values = swap_values(self.made[name], self.sheet.evidence.london)
        for period, point in _with_blocks(sheet, points, met):
            put_prices(sheet, Market(name, period), {"price": point.value}, point.basis)
        for period, point in _with_blocks(sheet, self._differentials(name, points), []):
            sheet.put("differential", Market(name, period), "differential", *point)
        if all(point.basis == "carried" for point in points.values()) and not self.is_closed:
            why, first = (
                tr("Nothing was quoted, so the last spreads are carried"),
                next(iter(points.values())),
            )
            sheet.propose(Market(name, ""), "carried", why, {"price": first.value})

    def _lack(self, name: str) -> str:
        curve = self.sheet.settings.curves[name]
        if curve.reference and curve.reference not in self.made:
            other = self.sheet.rulebook.region_name(curve.reference)
            return tr("It rests on {name}, which has no figure", name=other)
        if curve.prompt:
            return tr("Nothing was quoted, and its prompt price has not come from European products")
        if name == self.forward.futures:
            return tr("Nothing was quoted, and Market inputs has no Ice gasoil settlement")
        return tr("Nothing was quoted, and there is nothing to shape or carry it from")

    def _months(self, name: str, quotes: list[Quote]) -> tuple[Points, list[Quote]]:
        """With the quotes that they meet."""
        sheet = self.sheet
        reference = self.made.get(sheet.settings.curves[name].reference)
        shape = shape_of(sheet, name, reference, quotes, self.is_closed)
        held, under = self._held(name), self._under(name)
        if held and under and name != self.forward.futures:
            months = {month: under[month] + Fraction(point.value.value) for month, point in held.items()}
            shape = Shape(
                months, tr("the futures plus the last business day's differential"), "carried", True
            )
            quotes = [quote for quote in quotes if quote.basis == "judgement"]
        if not shape.basis and all(quote.far for quote in quotes):
            return {}, []
        curve, met = self._fit(name, shape, quotes)
        bearing: dict[Month, list[Quote]] = {month: [] for month in curve}
        beside: dict[Month, Months] = {month: {} for month in curve}
        levels = {q.period: q.value for q in met if is_month(q.period) and not q.far}
        for quote in met:
            weights = quote.weights(sheet.day)
            kept = {month: levels[month] for month in weights if month in levels}
            for month in weights:
                bearing[month].append(quote)
                beside[month] |= kept
        moves = bool(met) and not (shape.stays and shape.basis)
        return {m: _point(m, price, shape, bearing[m], moves, beside[m]) for m, price in curve.items()}, met

    def _fit(self, name: str, shape: Shape, quotes: list[Quote]) -> tuple[Months, list[Quote]]:
        """Levels first, so that a time spread with no quoted leg starts from where its months then are."""
        day, fit, curve = self.sheet.day, Fit(), shape.months
        met: list[Quote] = []
        for is_time_spread in (False, True):
            step = (quote for quote in quotes if bool(quote.far) == is_time_spread)
            if new := [quote for quote in step if fit.require(quote.weights(day), quote.value)]:
                met += new
                curve = fit.nearest(curve)
                curve = curve if shape.stays else along(shape.months, curve, fit.months)
        gaps = [(quote, dot(quote.weights(day), curve)) for quote in quotes if quote not in met]
        if broken := [(q, value) for q, value in gaps if abs(value - q.value) > q.leeway + _HALF_A_CENT]:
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
            warn(self.sheet, Market(name, ""), "inconsistent", "; ".join(told), *facts)
        return curve, met + [q for q, value in gaps if abs(value - q.value) <= _HALF_A_CENT]

    def _under(self, name: str) -> Months | None:
        """What the curve's differential is to."""
        kind = self.sheet.settings.curves[name].differential
        return (
            self.swap_values
            if kind == "swap-value"
            else self.made.get(self.forward.futures)
            if kind
            else None
        )

    def _held(self, name: str) -> Points:
        """On a day with no European products, the differentials of the last business day."""
        before = last_known(self.sheet, "differential", name, "differential") if self.is_closed else None
        if before is None:
            return {}
        text = tr("No European products today, so the differential of {day:%d %b} stands.", day=before[0])
        months = bridged(before[1], self.forward.horizon(self.sheet.day))
        return {month: Point(published(value, text), "carried") for month, value in months.items()}

    def _differentials(self, name: str, points: Points) -> Points:
        if not (under := self._under(name)):
            return {}
        is_to_swap = self.sheet.settings.curves[name].differential == "swap-value"
        base = (
            tr("The futures' swap value")
            if is_to_swap
            else self.sheet.rulebook.region_name(self.forward.futures)
        )
        held, found = self._held(name), {}
        for month, (value, basis) in points.items():
            text = tr("{price} less {base} {less}.", price=value.value, base=base, less=about(under[month]))
            found[month] = Point(published(Fraction(value.value) - under[month], text), basis)
            if month in held and (basis == "carried" or name == self.forward.futures):
                found[month] = held[month]
        return found


def _prices(points: Points) -> Months:
    return {month: Fraction(point.value.value) for month, point in points.items()}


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


def _with_blocks(sheet: Sheet, points: Points, met: list[Quote]) -> Iterator[tuple[str, Point]]:
    """A block with no quote of its own is only as firm as its weakest month."""
    for period in sheet.settings.forward.periods(sheet.day) if points else ():
        if is_month(period):
            yield period, points[period]
            continue
        months = {month: points[month] for month in months_of(period, sheet.day)}
        prices: list[Decimal] = [point.value.value for point in months.values()]
        listed = "; ".join(
            f"{period_name(month)} {display(point.value.value)}" for month, point in months.items()
        )
        told = Explanation(tr("Mean of its months: {months}.", months=listed))
        basis = max((point.basis for point in months.values()), key=_FIRMEST_FIRST.index)
        if own := next((quote for quote in met if quote.period == period and not quote.far), None):
            told, basis = Explanation(f"{told.text} {own.text}", own.lots), own.basis
        yield period, Point(published(mean(prices), told), basis)
