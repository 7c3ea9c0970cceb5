"""Why a report to an upstream desk does not count."""

from collections.abc import Iterator
from datetime import time

from omr_desk.market.clock import is_after
from omr_desk.market.evidence import Evidence
from omr_desk.market.language import tr
from omr_desk.market.report import Report
from omr_desk.market.rulebook.upstream import Series
from omr_desk.market.rulebook.upstream_terms import hours_of, sizes_of
from omr_desk.market.upstream.bases import split_base
from omr_desk.market.upstream.periods import months_of, period_name
from omr_desk.scrutiny.finding import Reason


def within(row: Series, clock: time) -> bool:
    return any(first <= clock and not is_after(clock, last) for first, last in row.hours)


def upstream_reasons(report: Report, evidence: Evidence) -> Iterator[Reason]:
    rulebook, day = evidence.rulebook, report.trade_date
    if report.product not in rulebook.vocabulary.products:
        yield Reason("outside-series", tr("This rulebook does not assess {name}", name=report.product))
        return
    if report.one_off:
        yield Reason("not-repeatable", tr("Marked as not repeatable"))
    row = rulebook.settings.series.get(rulebook.market_of(report).product)
    legs = (report.product, report.period), (report.product, report.versus_period), split_base(report.versus)
    for name, period in legs:
        if not period or name not in rulebook.vocabulary.products:
            continue
        if row:
            is_assessed = period in rulebook.periods(name, day)
        else:
            months = set(months_of(period, day))
            is_assessed = bool(months) and months <= set(rulebook.settings.forward.horizon(day))
        if not is_assessed:
            message = tr("{period} is not assessed on this day", period=period_name(period))
            yield Reason("outside-periods", message)
    if row and row.is_formula:
        message = tr("This series is calculated from another. The report is evidence for a market adjustment")
        yield Reason("formula-series", message)
    elif row and report.id not in evidence.admitted:
        yield from _outside_its_terms(report, row, evidence)


def _outside_its_terms(report: Report, row: Series, evidence: Evidence) -> Iterator[Reason]:
    if report.trade_time and not within(row, report.trade_time):
        message = tr(
            "Traded at {time:%H:%M}, outside the hours of {hours}",
            time=report.trade_time,
            hours=hours_of(row),
        )
        yield Reason("outside-hours", message)
    percent = evidence.rulebook.settings.size_percent
    if row.size and report.volume is not None:
        least, most = row.size
        if not least * (100 - percent) <= report.volume * 100 <= most * (100 + percent):
            message = tr(
                "{size} is more than {percent}% outside the size of {sizes} t",
                size=report.size,
                percent=percent,
                sizes=sizes_of(row),
            )
            yield Reason("outside-size", message)
    if row.window:
        first, last = row.window.dates(report.trade_date)
        if any(day and not first <= day <= last for day in (report.loading_from, report.loading_to)):
            message = tr(
                "The dates fall outside the window of {first:%d %b} to {last:%d %b}", first=first, last=last
            )
            yield Reason("loading-window", message)
