"""Where a curve stands before the day's own quotes, and the futures' swap value."""

from datetime import date
from fractions import Fraction
from typing import NamedTuple

from omr_desk.assess.sheet import Sheet
from omr_desk.assess.upstream.fitting import Months, bridged
from omr_desk.assess.upstream.quotes import Quote
from omr_desk.market.calendar import Calendar, days_between, period_around
from omr_desk.market.figure import FigureKey
from omr_desk.market.futures import expiry, front_month
from omr_desk.market.language import tr
from omr_desk.market.periods import first_day, months_of


class Shape(NamedTuple):
    months: Months
    name: str
    basis: str = ""  # of the months that no quote bears on; empty where only a quote can give it a level
    stays: bool = False  # such months keep their place, rather than move with their quoted neighbours


def shape_of(
    sheet: Sheet, name: str, reference: Months | None, quotes: list[Quote], is_closed: bool
) -> Shape:
    curve, months = sheet.settings.curves[name], sheet.settings.forward.horizon(sheet.day)
    if reference is None:
        if before := last_known(sheet, "daily", name, "price"):
            return Shape(bridged(before[1], months), tr("its own shape of {day:%d %b}", day=before[0]))
        levels = ((months_of(q.period, sheet.day), q.value) for q in reversed(quotes) if not q.far)
        middles = {its[len(its) // 2]: value for its, value in levels} or {months[0]: Fraction(0)}
        return Shape(bridged(middles, months), tr("straight lines between its quotes"))
    other = sheet.rulebook.region_name(curve.reference)
    spreads = _last_spreads(sheet, name, curve.reference) if curve.method != "alone" or is_closed else None
    if spreads:
        day, known = spreads
        told = tr("{curve} plus the spread of {day:%d %b}", curve=other, day=day)
        shape = {month: reference[month] + spread for month, spread in bridged(known, months).items()}
        return Shape(shape, told, "carried", stays=curve.method != "liquid")
    prompt = sheet.evidence.inputs.on("prompt", name, sheet.day)
    if prompt is None:
        if curve.method == "alone":
            sheet.miss("daily", "prompt", name)
        return Shape(reference, tr("the shape of {curve}", curve=other))
    told = tr("the prompt physical price, {price}, along the shape of {curve}", price=prompt, curve=other)
    step = Fraction(prompt) - reference[months[0]]
    return Shape({month: price + step for month, price in reference.items()}, told, "shaped")


def last_known(sheet: Sheet, table: str, name: str, field: str) -> tuple[date, Months] | None:
    """The months of the last day that published them."""
    days = sorted((day for day in sheet.evidence.history.days if day < sheet.day), reverse=True)
    return next(((day, found) for day in days if (found := _published(sheet, day, table, name, field))), None)


def _published(sheet: Sheet, day: date, table: str, name: str, field: str) -> Months:
    values = sheet.evidence.history.days[day].values
    keys = (FigureKey(table, name, month, field) for month in sheet.settings.forward.horizon(sheet.day))
    return {key.region: Fraction(values[key]) for key in keys if key in values}


def _last_spreads(sheet: Sheet, name: str, reference: str) -> tuple[date, Months] | None:
    if before := last_known(sheet, "daily", name, "price"):
        day, own = before
        under = _published(sheet, day, "daily", reference, "price")
        if spreads := {month: price - under[month] for month, price in own.items() if month in under}:
            return day, spreads
    return None


def swap_values(futures: Months, london: Calendar) -> Months:
    """The mean, over a month's business days, of the contract that is front month on each."""
    last = futures[max(futures)]  # stands in for the contract beyond the horizon, which no figure needs
    values = {}
    for month in futures:
        first, final = period_around("month", first_day(month))
        rolls = expiry(first.year, first.month, london)
        days = [day for day in days_between(first, final) if london.is_open(day)]
        share = Fraction(sum(day < rolls for day in days), len(days))
        values[month] = share * futures[month] + (1 - share) * futures.get(front_month(final, london), last)
    return values
