"""Ice gasoil contract months."""

from datetime import date

from omr_desk.market.calendar import DAY, LONDON_DAYS, Calendar, period_around


def expiry(year: int, month: int, london: Calendar = LONDON_DAYS) -> date:
    """Two London business days before the 14th of the delivery month."""
    return london.earlier(date(year, month, 14), 2)[-1]


def front_month(day: date, london: Calendar = LONDON_DAYS) -> str:
    """The contract in use. It rolls at the start of expiry day, so that one day never mixes two."""
    if day >= expiry(day.year, day.month, london):
        day = period_around("month", day)[1] + DAY
    return f"{day:%Y-%m}"
