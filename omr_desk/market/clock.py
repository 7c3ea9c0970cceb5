"""Local time: German, and London's for the upstream desks."""

from collections.abc import Callable
from datetime import UTC, date, datetime, time, timedelta
from zoneinfo import ZoneInfo

BERLIN = ZoneInfo("Europe/Berlin")

LONDON = ZoneInfo("Europe/London")
Clock = Callable[[], datetime]


def now() -> datetime:
    return datetime.now(UTC).astimezone(BERLIN).replace(microsecond=0)


def german(moment: datetime) -> datetime:
    return moment.astimezone(BERLIN)


def at(day: date, clock_time: time, zone: ZoneInfo = BERLIN) -> datetime:
    return datetime.combine(day, clock_time, zone)


def is_after(clock_time: time, deadline: time) -> bool:
    """A deadline includes its own minute: 17:00:59 is not after 17:00."""
    return (clock_time.hour, clock_time.minute) > (deadline.hour, deadline.minute)


def missed(moment: datetime, day: date, deadline: time, zone: ZoneInfo = BERLIN) -> bool:
    local = moment.astimezone(zone)
    return local.date() > day or (local.date() == day and is_after(local.time(), deadline))


def first_missed(day: date, deadline: time, zone: ZoneInfo = BERLIN) -> datetime:
    """The moment from which `missed` holds, for comparing many with."""
    return at(day, deadline.replace(second=0, microsecond=0), zone) + timedelta(minutes=1)
