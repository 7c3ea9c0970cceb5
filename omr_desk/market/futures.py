"""Ice gasoil contract months."""

from datetime import date

from omr_desk.market.calendar import DAY, is_london_business_day, period_around


def expiry(year: int, month: int) -> date:
    """Two London business days before the 14th of the delivery month."""
    day = date(year, month, 14)
    for _ in range(2):
        day -= DAY
        while not is_london_business_day(day):
            day -= DAY
    return day


def front_month(day: date) -> str:
    """The contract in use. It rolls at the start of expiry day, so that one day never mixes two."""
    if day >= expiry(day.year, day.month):
        day = period_around("month", day)[1] + DAY
    return f"{day:%Y-%m}"
