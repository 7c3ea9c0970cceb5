"""Forward curves: months fitted to quotes, blocks as the means of their months, and differentials."""

from fractions import Fraction
from functools import partial

from omr_desk.assess.methods.products import Priced
from omr_desk.assess.sheet import Sheet, published
from omr_desk.assess.upstream.common import put_premiums, put_prices, warn, without_figure
from omr_desk.assess.upstream.curve_warnings import warn_of_flat, warn_of_jump
from omr_desk.assess.upstream.fitting import Months, bridged
from omr_desk.assess.upstream.joint_markets import JointMarkets
from omr_desk.assess.upstream.points import Point, Points, fitted, prices_of, with_blocks
from omr_desk.assess.upstream.quotes import Quote, with_judged
from omr_desk.assess.upstream.separate_markets import SeparateMarkets
from omr_desk.assess.upstream.shapes import Shape, last_known, shape_of
from omr_desk.assess.upstream.swap_value import swap_points, swap_values
from omr_desk.market.exact import about
from omr_desk.market.language import tr
from omr_desk.market.rulebook.upstream import references_of
from omr_desk.market.upstream.periods import month_after
from omr_desk.market.vocabulary import Market


def assess_curves(sheet: Sheet) -> None:
    """A curve is made again only if its own quotes, or a curve that it leans on, have changed."""
    evidence, curves, futures = sheet.evidence, sheet.settings.curves, sheet.settings.forward.futures
    markets = JointMarkets(sheet) if sheet.settings.quoting.any_base else SeparateMarkets(sheet)
    published_today = evidence.inputs.on("products-published", "", sheet.day)
    is_closed = not (evidence.london.is_open(sheet.day) if published_today is None else published_today)
    made: dict[str, Months] = {}  # rounded, as other curves and subscribers have them
    swaps: Months = {}
    for name in markets.order:
        bases = {key: made[key] for key in (*references_of(name, curves), futures) if key in made}
        curve, heard = _Curve(Sheet(sheet.tape), bases, swaps, is_closed), markets.of(name, made, swaps)
        its = with_judged(sheet, name, heard, partial(curve.trial, name, heard))
        own = evidence.judgements.get(Market(name, "")), str(evidence.inputs.on("prompt", name, sheet.day))
        months, priced = sheet.tape.curves.recall(
            name, (its, bases, own, is_closed), partial(curve.assess, name, its)
        )
        priced.copy_to(sheet)
        if months:
            made[name] = months
            swaps = swap_values(sheet, months) if name == futures else swaps
    # Where differentials are held, the day's quotes are not meant to be met.
    held = {name for name, curve in curves.items() if is_closed and curve.differential and name != futures}
    markets.check({name: months for name, months in made.items() if name not in held})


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
        return prices_of(apart._months(name, quotes)[0])

    def _publish(self, name: str, points: Points, met: list[Quote]) -> None:
        sheet = self.sheet
        self.made[name] = prices_of(points)
        for period, point in with_blocks(sheet, points, met):
            put_prices(sheet, Market(name, period), {"price": point.value}, point.basis)
        if name == self.forward.futures:
            self.swap_values = swap_values(sheet, self.made[name])
            swaps = swap_points(sheet, points) if self.forward.swap_value else {}
            for period, point in with_blocks(sheet, swaps, []):
                sheet.put("daily", Market(name, period), "swap-value", *point)
        for period, point in with_blocks(sheet, self._differentials(name, points), []):
            put_premiums(sheet, Market(name, period), {"differential": point.value}, point.basis)
        if all(point.basis == "carried" for point in points.values()) and not self.is_closed:
            why, first = (
                tr("Nothing was quoted, so the last spreads are carried"),
                next(iter(points.values())),
            )
            sheet.propose(Market(name, ""), "carried", why, {"price": first.value})

    def _lack(self, name: str) -> str:
        curve = self.sheet.settings.curves[name]
        if curve.reference and not self._reference(name):
            other = self.sheet.rulebook.region_name(curve.reference)
            return tr("It rests on {name}, which has no figure", name=other)
        if curve.prompt:
            return tr("Nothing was quoted, and its prompt price has not come from European products")
        if name == self.forward.futures:
            return tr("Nothing was quoted, and Market inputs has no Ice gasoil settlement")
        return tr("Nothing was quoted, and there is nothing to shape or carry it from")

    def _reference(self, name: str) -> str:
        """The curve whose shape it follows today, if there is one."""
        references = list(references_of(name, self.sheet.settings.curves))
        count = len(self.forward.horizon(self.sheet.day))
        candidates = references if self.forward.shaping == "anchored" else references[:1]
        return next((key for key in candidates if len(self.made.get(key, ())) == count), "")

    def _months(self, name: str, quotes: list[Quote]) -> tuple[Points, list[Quote]]:
        """With the quotes that they meet."""
        sheet, reference = self.sheet, self._reference(name)
        shape = shape_of(sheet, name, reference, self.made.get(reference, {}), quotes, self.is_closed)
        held, under = self._held(name), self._under(name)
        if held and under and name != self.forward.futures:
            months = {month: under[month] + Fraction(point.value.value) for month, point in held.items()}
            shape = Shape(
                months, tr("the futures plus the last business day's differential"), "carried", True
            )
            quotes = [quote for quote in quotes if quote.basis == "judgement"]
        if not shape.basis and all(quote.far for quote in quotes):
            return {}, []
        points, met = fitted(sheet, name, shape, quotes)
        if self.forward.shaping == "anchored" and not reference and not shape.basis:
            points = self._unshaped(name, points, met)
        warn_of_jump(sheet, name, prices_of(points), {} if shape.is_drawn else shape.months)
        return points, met

    def _unshaped(self, name: str, points: Points, met: list[Quote]) -> Points:
        """A curve that should follow another keeps only its quoted months. Any other is extended."""
        sheet, reference = self.sheet, self.sheet.settings.curves[name].reference
        quoted = {month for quote in met for month in quote.weights(sheet.day)}
        if not reference:
            warn_of_flat(sheet, name, prices_of(points), quoted)
            return points
        message = tr(
            "{name} gives it no shape to follow, so only the quoted periods are published",
            name=sheet.rulebook.region_name(reference),
        )
        warn(sheet, Market(name, ""), "missing-input", message, reference)
        return {month: point for month, point in points.items() if month in quoted}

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
