"""The futures' swap value: the mean, over a month's business days, of the contract that is front on each."""

from fractions import Fraction
from functools import partial

from omr_desk.assess.sheet import Sheet, published
from omr_desk.assess.upstream.fitting import Months
from omr_desk.assess.upstream.points import Point, Points, weakest
from omr_desk.market.calendar import days_between, period_around
from omr_desk.market.exact import rounded
from omr_desk.market.futures import expiry
from omr_desk.market.language import tr
from omr_desk.market.upstream.periods import Month, first_day, month_after, period_name


def swap_values(sheet: Sheet, futures: Months) -> Months:
    """Differentials take the rounded value where that is published."""
    exact = sheet.tape.curves.recall(("swap-values",), futures, partial(_exact, sheet, futures))
    if sheet.settings.forward.swap_value:
        return {month: Fraction(rounded(value)) for month, value in exact.items()}
    return exact


def swap_points(sheet: Sheet, futures: Points) -> Points:
    points = {}
    for month, own in futures.items():
        after = month_after(first_day(month), 1)
        if later := futures.get(after):
            early, late = _days(sheet, month)
            text = tr(
                "{early} business days of {month} at {price}, and {late} of {after} at {later}.",
                early=early,
                month=period_name(month),
                price=own.value.value,
                late=late,
                after=period_name(after),
                later=later.value.value,
            )
            value = _mean(sheet, month, Fraction(own.value.value), Fraction(later.value.value))
            points[month] = Point(published(value, text), weakest([own, later]))
    return points


def _exact(sheet: Sheet, futures: Months) -> Months:
    """The last month stands in for the contract beyond the horizon, which no figure needs."""
    return {
        month: _mean(sheet, month, price, futures.get(month_after(first_day(month), 1), price))
        for month, price in futures.items()
    }


def _mean(sheet: Sheet, month: Month, own: Fraction, later: Fraction) -> Fraction:
    early, late = _days(sheet, month)
    return (early * own + late * later) / (early + late)


def _days(sheet: Sheet, month: Month) -> tuple[int, int]:
    """The business days before the month's contract expires, and from then on."""
    london, first = sheet.evidence.london, first_day(month)
    days = [day for day in days_between(*period_around("month", first)) if london.is_open(day)]
    expires = expiry(first.year, first.month, london)
    early = sum(day < expires for day in days)
    return early, len(days) - early
