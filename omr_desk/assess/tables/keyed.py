"""Other markets' prices, which the report passes on as they were keyed."""

from decimal import Decimal
from typing import NamedTuple

from omr_desk.assess.sheet import Sheet, published
from omr_desk.market.calendar import Period, days_between, period_around
from omr_desk.market.language import tr
from omr_desk.market.vocabulary import Market


class Keyed(NamedTuple):
    """An input that is published as it was keyed, and where it goes."""

    series: str
    key: str
    market: Market
    field: str = "price"
    due: Period | None = None  # None: every day


def pass_on(sheet: Sheet, table: str, keyed: Keyed, closed_days_count: bool = False) -> Decimal | None:
    """A price goes out on its own day, and is named as missing once its period ends without it."""
    inputs, calendar = sheet.evidence.inputs, sheet.evidence.calendar
    if (given := inputs.on(keyed.series, keyed.key, sheet.day)) is not None:
        price = published(given, tr("As keyed."))
        sheet.put(table, keyed.market, keyed.field, price)
        return price.value
    if keyed.due is None or calendar.ends(keyed.due, sheet.day):
        first = period_around(keyed.due, sheet.day)[0] if keyed.due else sheet.day
        days = (day for day in days_between(first, sheet.day) if closed_days_count or calendar.is_open(day))
        if all(inputs.on(keyed.series, keyed.key, day) is None for day in days):
            sheet.miss(table, keyed.series, keyed.key)
    return None
