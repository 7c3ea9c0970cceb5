"""German local time."""

from collections.abc import Callable
from datetime import UTC, date, datetime, time
from zoneinfo import ZoneInfo

BERLIN = ZoneInfo("Europe/Berlin")

Clock = Callable[[], datetime]


def now() -> datetime:
    return datetime.now(UTC).astimezone(BERLIN).replace(microsecond=0)


def german(moment: datetime) -> datetime:
    return moment.astimezone(BERLIN)


def at(day: date, clock_time: time) -> datetime:
    return datetime.combine(day, clock_time, BERLIN)


def is_after(clock_time: time, deadline: time) -> bool:
    """A deadline includes its own minute: 17:00:59 is not after 17:00."""
    return (clock_time.hour, clock_time.minute) > (deadline.hour, deadline.minute)


def missed(moment: datetime, day: date, deadline: time) -> bool:
    local = german(moment)
    return local.date() > day or (local.date() == day and is_after(local.time(), deadline))
