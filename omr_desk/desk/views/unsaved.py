"""What the desk would say of reports that are not saved yet, while their source is still on the phone."""

import dataclasses
from collections.abc import Sequence
from datetime import datetime
from typing import NamedTuple

from msgspec.structs import replace

from omr_desk.assess.assessment import Assessment
from omr_desk.desk.state.day import Day
from omr_desk.desk.state.day_warnings import AHEAD_OF_CLOCK
from omr_desk.desk.state.stated_times import clock_if_ahead, latest_stated
from omr_desk.market.language import tr
from omr_desk.market.report import Report
from omr_desk.scrutiny.finding import Finding, Reason, against

# What may have been misheard. The tests for conduct are left out, so that nobody can try them unrecorded.
_WORTH_ASKING = ("price-outlier", "outside-range", "large-volume", "counterparty-mismatch", "duplicate")


class Doubts(NamedTuple):
    reasons: tuple[Reason, ...]  # why it would not count
    warnings: list[Finding]


def doubts_if_saved(day: Day, reports: Sequence[Report], now: datetime) -> list[Doubts]:
    """For each report, which needs its id and time of receipt."""
    new = [replace(report, number=n) for n, report in enumerate(reports, day.record.last_number + 1)]
    trial = Assessment(
        dataclasses.replace(day.evidence, reports=(*day.evidence.reports, *new)), day.assessment
    )
    return [_doubts(trial, report, now.astimezone(day.rulebook.zone)) for report in new]


def _doubts(trial: Assessment, report: Report, now: datetime) -> Doubts:
    reasons = trial.tape.reasons.get(report.id, ())
    warnings = [finding for finding in trial.tested_on(report.id) if finding.code in _WORTH_ASKING]
    if clock_if_ahead(report, now):
        stated = latest_stated(report).astimezone(now.tzinfo)
        told = tr("Timed {stated:%H:%M}, but it is only {clock:%H:%M}", stated=stated, clock=now)
        warnings.append(against(report, trial.tape.market_of(report), AHEAD_OF_CLOCK, told))
    return Doubts(reasons, warnings)
