"""Assesses a run of days without a store: each day's proposals are taken as accepted and become history."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace
from datetime import date, datetime

from omr_desk.assess.assessment import Assessment, history_start
from omr_desk.market import clock
from omr_desk.market.calendar import Calendar
from omr_desk.market.clock import at, german
from omr_desk.market.companies import Companies
from omr_desk.market.evidence import Evidence
from omr_desk.market.inputs import Inputs
from omr_desk.market.past.history import History
from omr_desk.market.report import Report
from omr_desk.market.rulebook import Rulebook
from omr_desk.scrutiny.checks.familiar import sightings


def assess_days(
    reports: Iterable[Report],
    rulebook: Rulebook,
    inputs: Inputs,
    companies: Companies,
    also: date | None = None,
    tested: bool = True,
) -> Iterator[Assessment]:
    """Every trade date in order, and `also` even if nothing traded on it.

    Reports need distinct ids. Without `tested` it is quicker, and only the figures may be used.
    """
    by_day: dict[date, list[Report]] = defaultdict(list, {also: []} if also else {})
    for report in reports:
        by_day[report.trade_date].append(report)
    calendar = Calendar(holidays=rulebook.settings.holidays)
    assessment = None
    for day in sorted(by_day):
        history = handed_on(assessment, tested) if assessment else History()
        evidence = Evidence(day, rulebook, tuple(by_day[day]), inputs, companies, calendar)
        if _is_under_way(evidence, now := clock.now()):
            evidence = replace(evidence, stamps_to_come=rulebook.stamps_to_come(day, now))
        assessment = Assessment(with_history(evidence, history))
        yield assessment


def _is_under_way(evidence: Evidence, now: datetime) -> bool:
    """Files that reach past the clock are a trial, to which it says nothing."""
    if german(now).date() != evidence.day:
        return False
    times = [report.trade_time for report in evidence.reports]
    times += [row.at for row in evidence.inputs if row.day == evidence.day]
    return all(at(evidence.day, when) <= now for when in times if when)


def with_history(evidence: Evidence, history: History) -> Evidence:
    start = history_start(evidence.day, evidence.rulebook, evidence.calendar)
    recent = {day: past for day, past in history.days.items() if start <= day < evidence.day}
    return replace(evidence, history=replace(history, days=recent))


def handed_on(assessment: Assessment, tested: bool = True) -> History:
    """The history that the next day starts from."""
    evidence, history = assessment.evidence, assessment.evidence.history
    if not evidence.calendar.is_open(evidence.day):
        return history
    return History(
        {**history.days, evidence.day: assessment.as_past(tested)},
        history.sightings | sightings(assessment.tape),
        history.days_of_deals + 1,
    )
