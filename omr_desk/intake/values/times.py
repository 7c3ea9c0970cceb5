"""Times of day, and their way into the desk's own time."""

import re
from datetime import UTC, date, datetime, time, timedelta, timezone
from functools import lru_cache
from typing import NamedTuple
from zoneinfo import ZoneInfo

from omr_desk.market import lazy_re
from omr_desk.market.clock import BERLIN, at, german
from omr_desk.market.errors import BadInputError
from omr_desk.market.language import tr

_GERMAN_ZONES = {"cet": 1, "mez": 1, "cest": 2, "mesz": 2}
_UTC_ZONES = ("z", "utc", "gmt")
_TAIL = (
    r" ?(?P<half>[ap]\.?m\.?|uhr|h)? ?"
    r"(?P<zone>z|utc|gmt|ces?t|mes?z|(?:utc|gmt)? ?[+-][0-9]{1,2}(?::?[0-5][0-9])?)?"
)
_CLOCKS = [
    lazy_re.compile(pattern.replace(r"\d", "[0-9]") + _TAIL)
    for pattern in (
        r"(?P<hour>\d\d?):(?P<minute>\d\d)(?::(?P<second>\d\d)(?:[.,](?P<fraction>\d{1,9}))?)?",
        r"(?P<hour>\d\d?)[.,h]?(?P<minute>\d\d)",
        r"(?P<hour>\d\d?)(?= ?(?:[ap]\.?m|uhr|h))",
    )
]
# Alone, six digits could as well be a date.
_COMPACT = lazy_re.compile(r"(?P<hour>[0-9]{2})(?P<minute>[0-9]{2})(?P<second>[0-9]{2})" + _TAIL)


class ClockTime(NamedTuple):
    time: time
    zone: str = ""  # as written; empty for the desk's own time


def scan_time(text: str, after_date: bool = False) -> ClockTime | None:
    """Takes plain text. None where it does not look like a time."""
    shapes = [*_CLOCKS, _COMPACT] if after_date else _CLOCKS
    match = next((found for shape in shapes if (found := shape.fullmatch(text))), None)
    if match is None:
        return None
    parts = match.groupdict()
    zone, half = parts["zone"] or "", (parts["half"] or " ")[0]
    if zone.startswith("-") and not parts.get("second") and (not after_date or int(zone[1:3].strip(":")) > 8):
        raise BadInputError(tr("“{text}” could be a span of time or an offset; give one time", text=text))
    hour = int(parts["hour"])
    if half in "ap":
        hour = hour % 12 + (12 if half == "p" else 0) if 1 <= hour <= 12 else 24
    microsecond = int((parts.get("fraction") or "").ljust(6, "0")[:6])
    try:
        clock = time(hour, int(parts.get("minute") or 0), int(parts.get("second") or 0), microsecond)
    except ValueError:
        raise BadInputError(tr("“{text}” is not a time of day", text=text)) from None
    return ClockTime(clock, zone)


def is_zone(text: str) -> bool:
    return text in _UTC_ZONES or text in _GERMAN_ZONES


def local_moment(day: date, clock: ClockTime, column_zone: str, home: ZoneInfo) -> datetime:
    if home == BERLIN or clock.zone or column_zone:
        return _german_moment(day, clock, clock.zone or column_zone).astimezone(home)
    return at(day, clock.time, home)


def _german_moment(day: date, clock: ClockTime, zone: str) -> datetime:
    # A header that says CET means German time all year round.
    if zone and zone not in _GERMAN_ZONES:
        return german(datetime.combine(day, clock.time, _offset(zone)))
    moment = at(day, clock.time)
    if clock.time.hour == 2 and german(moment.astimezone(UTC)).time() != clock.time:
        raise BadInputError(
            tr("{day} {time:%H:%M} never was: the clocks went forward that night", day=day, time=clock.time)
        )
    if not clock.zone:
        return moment
    for candidate in (moment, moment.replace(fold=1)):
        if candidate.utcoffset() == timedelta(hours=_GERMAN_ZONES[zone]):
            return candidate
    raise BadInputError(
        tr(
            "{zone} is ambiguous: on {day} Germany is on {moment}; drop it, or give an offset",
            zone=zone.upper(),
            day=day,
            moment=moment.tzname(),
        )
    )


@lru_cache
def _offset(zone: str) -> timezone:
    digits = re.sub("[^0-9]", "", zone) or "0"
    hours, minutes = (digits, "0") if len(digits) <= 2 else (digits[:-2], digits[-2:])
    if int(hours) > 14:
        raise BadInputError(tr("“{zone}” is not an offset from UTC", zone=zone))
    offset = timedelta(hours=int(hours), minutes=int(minutes))
    return timezone(-offset if "-" in zone else offset)
