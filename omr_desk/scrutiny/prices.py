"""The primary tests on a report's numbers: price-outlier, outside-range and large-volume."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from decimal import Decimal
from statistics import median

from omr_desk.market.exact import plain
from omr_desk.market.vocabulary import Market
from omr_desk.scrutiny.finding import Finding, against
from omr_desk.scrutiny.tape import Tape
from omr_desk.scrutiny.yardsticks import Reading, Readings


def _subject(reading: Reading) -> str:
    if reading.as_differential:
        return f"Differential {reading.value:+.2f}"
    return f"{'Basis price' if reading.lot.adjustment else 'Price'} {reading.value:.2f}"


def price_outlier(readings: Readings) -> Iterator[Finding]:
    for market, its in readings.items():
        for reading in its:
            if reading.is_outlier and (yardstick := reading.yardstick):
                off = reading.percent_off
                message = (
                    f"{_subject(reading)} is {abs(off):.1f}% {'above' if off > 0 else 'below'} "
                    f"{yardstick.value:.2f}, {yardstick.name} (limit {yardstick.percent:g}%)"
                )
                yield from (against(r, market, "price-outlier", message) for r in reading.lot.reports)


def outside_range(tape: Tape, readings: Readings) -> Iterator[Finding]:
    limits = tape.evidence.rulebook.settings.warnings
    key = tape.evidence.companies.key
    for market, its in readings.items():
        # An outlier must not stretch the range, or stand as the range, for the deals around it.
        marks = sorted((r for r in its if not r.is_outlier), key=lambda r: r.value)
        told_by = [{key(report.source) for report in mark.lot.reports} for mark in marks]
        ranges: dict[tuple[frozenset[str], bool], list[Reading]] = {}
        for reading in (r for r in its if r.lot.kind == "deal"):
            sources = frozenset(key(report.source) for report in reading.lot.reports)
            whose = sources, reading.as_differential
            if whose not in ranges:
                ranges[whose] = [
                    mark
                    for mark, by in zip(marks, told_by, strict=True)
                    if by.isdisjoint(sources) and mark.as_differential == reading.as_differential
                ]
            others = ranges[whose]
            if len(others) < max(limits.range_min_reports, 1):
                continue
            low, high = others[0], others[-1]
            tolerance = reading.price * float(limits.range_percent) / 100
            beyond = max(low.value - reading.value, reading.value - high.value)
            if beyond > tolerance:
                ends = low.lot.reports[0], high.lot.reports[0]
                message = (
                    f"{_subject(reading)} is {beyond:.2f} outside {low.value:.2f} ({ends[0].label}) to "
                    f"{high.value:.2f} ({ends[1].label}), the range of other sources "
                    f"(tolerance {tolerance:.2f})"
                )
                yield from (against(r, market, "outside-range", message, ends) for r in reading.lot.reports)


def large_volume(tape: Tape) -> Iterator[Finding]:
    evidence = tape.evidence
    limits = evidence.rulebook.settings.warnings
    past: dict[Market, list[Decimal]] = defaultdict(list)
    for day in evidence.calendar.earlier(evidence.day, limits.history_days):
        if day in evidence.history.days:
            for market, volume, deals in evidence.history.days[day].summary.typical_volumes:
                past[market] += [volume] * min(deals, 10)
    today = {market: [lot.volume for lot in book.deals] for market, book in tape.books.items()}
    for market, book in tape.books.items():
        if not book.deals:
            continue
        typical, where = _typical(market, past[market], today, limits.history_days)
        for lot in book.deals:
            if lot.volume >= typical * limits.volume_multiple:
                message = (
                    f"Volume {plain(lot.volume)} m³ is {lot.volume / typical:.0f} times the typical deal "
                    f"of {plain(typical)} m³ {where} (limit {limits.volume_multiple} times)"
                )
                yield from (against(r, market, "large-volume", message) for r in lot.reports)


def _typical(
    market: Market, past: list[Decimal], today: Mapping[Market, list[Decimal]], days: int
) -> tuple[Decimal, str]:
    if len(past) >= 3:
        return median(past), f"over the last {days} days"
    volumes, where = past + today[market], "in this market"
    if len(volumes) < 3:
        volumes += [v for m, its in today.items() if m != market and m.product == market.product for v in its]
        where = "in this product today"
    # The lower of two middles, so that one huge deal is not its own yardstick.
    return sorted(volumes)[(len(volumes) - 1) // 2], where
