"""Patterns over weeks: in the signed days, in any days of the store, or in files."""

from collections.abc import Iterable
from dataclasses import replace
from datetime import date
from itertools import takewhile

from omr_desk.assess.assessment import Assessment
from omr_desk.assess.run import with_history
from omr_desk.desk.access.session import NEWSROOM, Desk
from omr_desk.market.companies import Companies
from omr_desk.market.language import language, phrase
from omr_desk.market.past.history import PastDay
from omr_desk.market.rulebook.sensitivity import Sensitivity
from omr_desk.scrutiny.patterns import Screening
from omr_desk.store import events as e


def recent_screening(desk: Desk, day: date) -> Screening:
    """The last signed days up to `day`, from what their signatures kept."""
    desk.require(NEWSROOM, phrase("see sources"))
    ledger, register = desk.ledger, desk.ledger.register
    limits = register.rulebook(day).settings.sensitivity

    def screened() -> Screening:
        first = min([day, *register.calendar.earlier(day, limits.pattern_days)])
        versions = ledger.tables.versions(first, day)
        days = {each: ledger.past_day(each, version).summary.traces for each, version in versions.items()}
        return Screening(days, register.companies, limits)

    return ledger.cached(("screening", day, language()), screened, shared=True)


def screen_store(desk: Desk, first: date, last: date) -> Screening:
    """Days that are unsigned, or were signed before their traces were kept, are worked out again."""
    desk.require(NEWSROOM, phrase("see sources"))
    ledger, register = desk.ledger, desk.ledger.register
    versions, days = ledger.tables.versions(first, last), dict[date, PastDay]()
    for day in sorted(day for day in ledger.journal.last_actions([e.ReportEntered]) if first <= day <= last):
        if day in versions and (past := ledger.past_day(day, versions[day])).summary.traces.deals:
            days[day] = past
        else:
            evidence = desk.day(day).evidence
            history = replace(evidence.history, days={**evidence.history.days, **days})
            days[day] = Assessment(with_history(evidence, history)).as_past()
    limits = register.rulebook(max(days, default=ledger.today())).settings.sensitivity
    return Screening({day: past.summary.traces for day, past in days.items()}, register.companies, limits)


def screen_days(assessments: Iterable[Assessment], first: date, last: date) -> Screening:
    """Days before `first` only teach the expected price."""
    days, companies, limits = {}, Companies(), Sensitivity()
    for assessment in takewhile(lambda its: its.evidence.day <= last, assessments):
        evidence = assessment.evidence
        companies, limits = evidence.companies, evidence.rulebook.settings.sensitivity
        if evidence.day >= first:
            days[evidence.day] = assessment.summary.traces
    return Screening(days, companies, limits)
