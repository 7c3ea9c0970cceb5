"""Why a report does not count."""

from collections.abc import Iterator

from omr_desk.market.clock import is_after, missed
from omr_desk.market.evidence import Evidence
from omr_desk.market.report import Report
from omr_desk.scrutiny.finding import Reason
from omr_desk.scrutiny.upstream_screening import upstream_reasons


def reasons_against(report: Report, evidence: Evidence) -> Iterator[Reason]:
    settings = evidence.rulebook.settings
    if (late := lateness(report, evidence)) and report.id not in evidence.admitted:
        yield Reason("late", late)
    if not evidence.calendar.is_open(report.trade_date):
        yield Reason("closed-day", f"Traded on {report.trade_date:%A %d %B %Y}, a day with no publication")
    yield from (
        upstream_reasons(report, evidence) if evidence.rulebook.is_upstream else _inland(report, evidence)
    )
    if evidence.companies.are_related(report.buyer, report.seller):
        yield Reason(
            "related-parties", f"Buyer {report.buyer} and seller {report.seller} are one company or group"
        )
    if report.off_spec:
        yield Reason("off-spec", "Marked as outside the product's standard")
    rule = settings.products.get(report.product)
    if rule and rule.retail_mix == "required" and not report.retail_mix:
        yield Reason("not-retail-mix", "Not part of a retail mix")
    if rule and rule.retail_mix == "refused" and report.retail_mix:
        yield Reason("combined-load", "Part of a combined load")
    if report.id in evidence.excluded:
        yield Reason("excluded", f"Excluded by an editor: {evidence.excluded[report.id]}")


def _inland(report: Report, evidence: Evidence) -> Iterator[Reason]:
    settings = evidence.rulebook.settings
    if report.location not in evidence.rulebook.region_of:
        yield Reason("outside-regions", f"This rulebook does not assess {report.location}")
    if report.product not in settings.products:
        yield Reason("outside-regions", f"This rulebook does not assess {report.product}")
    # A window that starts too late also ends too late, whether or not its end was given.
    ends = report.loading_to or report.loading_from
    if ends and (days := (ends - report.trade_date).days) > settings.loading_days:
        message = f"Loading runs to {days} days after the trade date; the limit is {settings.loading_days}"
        yield Reason("loading-window", message)
    if report.terms != "fca":
        yield Reason("not-fca", "A delivered price, not fca truck")
    if report.contract != "spot":
        yield Reason("not-spot", f"The contract is {report.contract}, not spot")


def lateness(report: Report, evidence: Evidence) -> str | None:
    if report.id in evidence.after_sign_off:
        return "Received after the day was signed"
    traded_by = evidence.rulebook.settings.deadlines.traded
    if traded_by and report.trade_time and is_after(report.trade_time, traded_by):
        return f"Traded at {report.trade_time:%H:%M}, after the {traded_by:%H:%M} deadline"
    reported_by = evidence.rulebook.reported_deadline(report.trade_date)
    received, zone = report.received_at, evidence.rulebook.zone
    if received and missed(received, report.trade_date, reported_by, zone):
        when = received.astimezone(zone)
        return f"Reported on {when:%d %b at %H:%M}, after the day's {reported_by:%H:%M} deadline"
    return None
