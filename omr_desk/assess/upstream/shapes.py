"""Where a curve stands before the day's own quotes."""

from datetime import date
from fractions import Fraction
from typing import NamedTuple

from omr_desk.assess.sheet import Sheet
from omr_desk.assess.upstream.fitting import Months, bridged
from omr_desk.assess.upstream.quotes import Quote
from omr_desk.market.figure import FigureKey
from omr_desk.market.language import tr
from omr_desk.market.upstream.periods import Month, months_of


class Shape(NamedTuple):
    months: Months
    name: str
    basis: str = ""  # of the months that no quote bears on; empty where only a quote can give it a level
    stays: bool = False  # such months keep their place, rather than move with their quoted neighbours
    anchor: Month = ""  # the month that the prompt physical price holds in place
    is_drawn: bool = False  # through the day's own quotes, for want of any other


def shape_of(
    sheet: Sheet, name: str, followed: str, reference: Months, quotes: list[Quote], is_closed: bool
) -> Shape:
    """`reference` holds the months of the curve that is `followed`, and is empty where there is none."""
    curve, months = sheet.settings.curves[name], sheet.settings.forward.horizon(sheet.day)
    if not reference:
        keeps_its_own = not curve.reference or sheet.settings.forward.shaping == "free"
        if keeps_its_own and (before := last_known(sheet, "daily", name, "price")):
            return Shape(bridged(before[1], months), tr("its own shape of {day:%d %b}", day=before[0]))
        levels = ((months_of(q.period, sheet.day), q.value) for q in reversed(quotes) if not q.far)
        middles = {its[len(its) // 2]: value for its, value in levels} or {months[0]: Fraction(0)}
        return Shape(bridged(middles, months), tr("straight lines between its quotes"), is_drawn=True)
    other = sheet.rulebook.region_name(followed)
    spreads = _last_spreads(sheet, name, followed) if curve.method != "alone" or is_closed else None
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
    shape = {month: price + step for month, price in reference.items()}
    return Shape(shape, told, "shaped", anchor=months[0] if curve.method == "alone" else "")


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
