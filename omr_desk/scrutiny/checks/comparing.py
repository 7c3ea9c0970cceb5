"""Two reports side by side."""

from operator import ne
from typing import NamedTuple

from omr_desk.market.language import display, tr
from omr_desk.market.report import Report
from omr_desk.scrutiny.counting.matching import minute


class Term(NamedTuple):
    name: str
    mine: str
    theirs: str
    differs: bool


def minutes_apart(one: Report, other: Report) -> int:
    """An unknown time may be any time, so it is never far."""
    first, second = minute(one), minute(other)
    return 0 if first is None or second is None else abs(first - second)


def compared(mine: Report, theirs: Report) -> list[Term]:
    """The terms of one deal, as each of two reports tells them."""
    names = tr("price"), tr("volume"), tr("loading"), tr("location")
    differs = map(ne, deal_terms(mine), deal_terms(theirs))
    return list(map(Term, names, _shown(mine), _shown(theirs), differs))


def deal_terms(r: Report) -> tuple[object, ...]:
    return (r.price, r.differential), r.volume, (r.loading_from, r.loading_to), r.location


def _shown(report: Report) -> tuple[str, ...]:
    days = report.loading_from, report.loading_to
    first, last = (display(day, "%d %b %Y") if day else tr("open", "a loading date") for day in days)
    loading = tr("{first} to {last}", first=first, last=last) if any(days) else tr("not given")
    return report.quote, report.size, loading, report.location
