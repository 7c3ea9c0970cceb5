"""What the desk would say of a report that is not saved yet, while its source is still on the phone."""

import dataclasses

from msgspec.structs import replace

from omr_desk.assess.assessment import Assessment
from omr_desk.desk.state.day import Day
from omr_desk.market.report import Report
from omr_desk.scrutiny.finding import Finding, Reason

# What may have been misheard. The tests for conduct are left out, so that nobody can try them unrecorded.
_WORTH_ASKING = ("price-outlier", "outside-range", "large-volume", "counterparty-mismatch", "duplicate")


def doubts_if_saved(day: Day, report: Report) -> tuple[tuple[Reason, ...], list[Finding]]:
    """Why it would not count, and its warnings. It needs its id and time of receipt."""
    report = replace(report, number=day.record.last_number + 1)
    evidence = dataclasses.replace(day.evidence, reports=(*day.evidence.reports, report))
    trial = Assessment(evidence, day.assessment)
    warnings = [finding for finding in trial.tested_on(report.id) if finding.code in _WORTH_ASKING]
    return trial.tape.reasons.get(report.id, ()), warnings
