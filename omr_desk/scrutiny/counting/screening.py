"""Why a report does not count."""

from collections.abc import Iterator
from datetime import date
from functools import lru_cache
from math import inf

from omr_desk.market.clock import first_missed, is_after
from omr_desk.market.evidence import Evidence
from omr_desk.market.language import tr
from omr_desk.market.report import Report
from omr_desk.market.rulebook import Rulebook
from omr_desk.scrutiny.counting.inland_screening import inland_reasons
from omr_desk.scrutiny.counting.upstream_screening import upstream_reasons
from omr_desk.scrutiny.finding import Reason

_OWN_REASONS = {"inland": inland_reasons, "products": upstream_reasons, "curves": upstream_reasons}


def receipt(report: Report) -> float:
    """A timestamp. One that is unknown cannot be shown to have made any cut-off."""
    return received.timestamp() if (received := report.received_at) else inf


def reasons_against(report: Report, received: float, evidence: Evidence) -> Iterator[Reason]:
    settings = evidence.rulebook.settings
    if report.cancelled:
        yield Reason("cancelled", tr("Cancelled by its source"))
    if (late := lateness(report, received, evidence)) and report.id not in evidence.admitted:
        yield Reason("late", late)
    if not evidence.calendar.is_open(report.trade_date):
        yield Reason(
            "closed-day", tr("Traded on {day:%A %d %B %Y}, a day with no publication", day=report.trade_date)
        )
    yield from _OWN_REASONS[evidence.rulebook.kind](report, evidence)
    if evidence.companies.are_related(report.buyer, report.seller):
        yield Reason(
            "related-parties",
            tr(
                "Buyer {buyer} and seller {seller} are one company or group",
                buyer=report.buyer,
                seller=report.seller,
            ),
        )
    if report.off_spec:
        yield Reason("off-spec", tr("Marked as outside the product's standard"))
    rule = settings.products.get(report.product)
    if rule and rule.retail_mix == "required" and not report.retail_mix:
        yield Reason("not-retail-mix", tr("Not part of a retail mix"))
    if rule and rule.retail_mix == "refused" and report.retail_mix:
        yield Reason("combined-load", tr("Part of a combined load"))
    if report.id in evidence.excluded:
        yield Reason("excluded", tr("Excluded by an editor: {reason}", reason=evidence.excluded[report.id]))


def lateness(report: Report, received: float, evidence: Evidence) -> str | None:
    if report.id in evidence.after_sign_off:
        return tr("Received after the day was signed")
    rulebook, traded = evidence.rulebook, report.trade_time
    if traded and (traded_by := rulebook.settings.deadlines.traded) and is_after(traded, traded_by):
        return tr(
            "Traded at {time:%H:%M}, after the {deadline:%H:%M} deadline", time=traded, deadline=traded_by
        )
    if received >= _late_from(rulebook, report.trade_date) and (moment := report.received_at):
        when, reported_by = moment.astimezone(rulebook.zone), rulebook.reported_deadline(report.trade_date)
        return tr(
            "Reported on {when:%d %b} at {when:%H:%M}, after the day's {deadline:%H:%M} deadline",
            when=when,
            deadline=reported_by,
        )
    return None


@lru_cache(maxsize=64)
def _late_from(rulebook: Rulebook, day: date) -> float:
    return first_missed(day, rulebook.reported_deadline(day), rulebook.zone).timestamp()
