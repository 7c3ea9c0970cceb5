"""Why a report to the German desk does not count."""

from collections.abc import Iterator

from omr_desk.market.evidence import Evidence
from omr_desk.market.language import Names, phrase, tr
from omr_desk.market.report import Report
from omr_desk.market.vocabulary import Market
from omr_desk.scrutiny.finding import Reason

_NOT_SPOT = Names(
    {
        "term": phrase("The contract is term, not spot"),
        "formula": phrase("The contract is formula, not spot"),
        "exclusive": phrase("The contract is exclusive, not spot"),
    }
)


def inland_reasons(report: Report, evidence: Evidence) -> Iterator[Reason]:
    rulebook, settings = evidence.rulebook, evidence.rulebook.settings
    if (region := rulebook.region_of.get(report.location)) is None:
        yield Reason("outside-regions", tr("This rulebook does not assess {name}", name=report.location))
    if report.product not in settings.products:
        yield Reason(
            "outside-regions",
            tr("This rulebook does not assess {name}", name=rulebook.market_name(Market(report.product, ""))),
        )
    elif (
        region
        and settings.products[report.product].regions
        and region not in rulebook.regions_of(report.product)
    ):
        name = rulebook.market_name(rulebook.market_of(report))
        yield Reason("outside-regions", tr("This rulebook does not assess {name}", name=name))
    # A window that starts too late also ends too late, whether or not its end was given.
    ends = report.loading_to or report.loading_from
    if ends and (days := (ends - report.trade_date).days) > settings.loading_days:
        message = tr(
            "Loading runs to {days} days after the trade date; the limit is {limit}",
            days=days,
            limit=settings.loading_days,
        )
        yield Reason("loading-window", message)
    if report.terms != "fca":
        yield Reason("not-fca", tr("A delivered price, not fca truck"))
    if report.contract != "spot":
        yield Reason("not-spot", _NOT_SPOT[report.contract])
