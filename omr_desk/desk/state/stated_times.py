"""A report's own times, against the clock when they were keyed."""

from datetime import datetime, timedelta
from typing import NamedTuple

from omr_desk.market.evidence import Claim
from omr_desk.market.report import Report

_CLOCKS_DIFFER = timedelta(minutes=5)
_LONG_BEFORE = timedelta(hours=1)


class StatedTimes(NamedTuple):
    ahead_of: datetime | None = None  # the clock, where the trade or its receipt is timed later
    claim: Claim | None = None


NO_DOUBT = StatedTimes()


def as_entered(report: Report, clock: datetime, delayed: bool, arrived: datetime | None) -> StatedTimes:
    """`arrived` is when its mail or file came into the inbox, which the desk saw for itself."""
    claim: Claim | None = None
    if delayed:
        claim = "delayed"
    elif clock.date() > report.trade_date:
        claim = "later-day"
    elif _is_early(report, arrived or clock):
        claim = "early"
    ahead_of = clock_if_ahead(report, clock)
    return StatedTimes(ahead_of, claim) if ahead_of or claim else NO_DOUBT


def as_edited(
    times: StatedTimes, old: Report, new: Report, entered: datetime, clock: datetime
) -> StatedTimes:
    """Only an edit that changes the time of receipt makes a claim of its own."""
    claim = times.claim
    if new.received_at != old.received_at and claim in (None, "early"):
        claim = "early" if _is_early(new, clock) else None
    return StatedTimes(clock_if_ahead(new, entered), claim)


def latest_stated(report: Report) -> datetime:
    """Of a report that is ahead of the clock, and so has a time."""
    return max(filter(None, (report.traded_at, report.reported_at)))


def clock_if_ahead(report: Report, clock: datetime) -> datetime | None:
    traded, received, limit = report.traded_at, report.reported_at, clock + _CLOCKS_DIFFER
    return clock if (traded and traded > limit) or (received and received > limit) else None


def _is_early(report: Report, clock: datetime) -> bool:
    return (received := report.received_at) is not None and clock - received > _LONG_BEFORE
