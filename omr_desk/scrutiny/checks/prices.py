"""The primary tests on a report's price: price-outlier and outside-range."""

from collections.abc import Callable, Iterator
from itertools import islice, product

from omr_desk.market.language import display, tr
from omr_desk.market.report import Report
from omr_desk.market.rulebook.schema import Thresholds
from omr_desk.scrutiny.counting.tape import Tape, is_differential
from omr_desk.scrutiny.finding import Finding, against, listed
from omr_desk.scrutiny.yardsticks.price_points import Reading, Readings, Yardstick

_NAMED = 5  # how many of the deals behind a mean a warning names
_Ends = tuple[Reading, Reading]


def _subject(reading: Reading) -> str:
    first = reading.lot.reports[0]
    if is_differential(reading.lot):
        return tr("Differential {quote}", quote=first.quote)
    subject = tr("Price {quote}", quote=first.quote)
    notes = [tr("{level:.2f} at basis", level=reading.lot.level)] if reading.lot.adjustment else []
    if reading.as_differential:
        notes.append(tr("a differential of {value:+.2f}", value=reading.value))
    return f"{subject} ({', '.join(notes)})" if notes else subject


def _shown(value: float, reading: Reading) -> str:
    return display(value, "+.2f" if reading.as_differential else ".2f")


def price_outlier(readings: Readings) -> Iterator[Finding]:
    for market, its in readings.items():
        for reading in its:
            if reading.is_outlier and (yardstick := reading.yardstick):
                others = [lot.reports[0] for lot in yardstick.deals[:_NAMED] if lot is not reading.lot]
                message = _astray(reading, yardstick, others)
                yield from (against(r, market, "price-outlier", message, others) for r in reading.lot.reports)


def _astray(reading: Reading, yardstick: Yardstick, others: list[Report]) -> str:
    off, expected = reading.percent_off, yardstick.value + reading.drift + reading.step
    subject, gap, shown = _subject(reading), abs(reading.value - expected), _shown(expected, reading)
    if off > 0:
        parts = [tr("{subject} is {gap:.2f} above {expected}", subject=subject, gap=gap, expected=shown)]
    else:
        parts = [tr("{subject} is {gap:.2f} below {expected}", subject=subject, gap=gap, expected=shown)]
    parts.append(
        f"{yardstick.name} ({listed(others, len(yardstick.deals) - _NAMED)})" if others else yardstick.name
    )
    if round(reading.drift, 2):
        parts.append(tr("with {drift:+.2f} for the time of day", drift=reading.drift))
    if reading.step:
        parts.append(tr("with {step:+.2f} for tax at loading", step=reading.step))
    size = tr(
        "That is {share:.1f}% of the price; the limit is {limit:g}%", share=abs(off), limit=yardstick.percent
    )
    return f"{', '.join(parts)}. {size}"


class _Range:
    """A market's low and high as other sources show them."""

    def __init__(self, readings: list[Reading], key: Callable[[str], str], fewest: int) -> None:
        self._fewest = fewest
        self.marks = [
            (mark, frozenset(key(report.source) for report in mark.lot.reports))
            for mark in sorted(readings, key=lambda r: r.value - r.step)
        ]
        self._sound = [(mark, by) for mark, by in self.marks if not mark.is_outlier]
        self._ends: dict[frozenset[str], _Ends | None] = {}

    def without(self, sources: frozenset[str]) -> _Ends | None:
        if sources not in self._ends:
            self._ends[sources] = self._of_sound_reports(sources) or self._of_the_outvoted(sources)
        return self._ends[sources]

    def _of_sound_reports(self, sources: frozenset[str]) -> _Ends | None:
        """An outlier must not stretch the range, or stand as the range, for the deals around it."""
        lows, highs = (
            list(islice((mark for mark, by in marks if by.isdisjoint(sources)), self._fewest))
            for marks in (self._sound, reversed(self._sound))
        )
        return (lows[0], highs[0]) if len(lows) == self._fewest else None

    def _of_the_outvoted(self, sources: frozenset[str]) -> _Ends | None:
        """One source with most of the deals makes the mean, and outliers of all who disagree."""
        others = [(mark, by) for mark, by in self.marks if by.isdisjoint(sources)]
        is_enough = len({by for _, by in others}) >= self._fewest
        return (others[0][0], others[-1][0]) if is_enough else None


def outside_range(tape: Tape, readings: Readings) -> Iterator[Finding]:
    limits = tape.evidence.rulebook.settings.warnings
    for (market, its), as_differential in product(readings.items(), (False, True)):
        alike = [r for r in its if r.as_differential == as_differential]
        if all(r.is_ordinary for r in alike):
            continue
        shown = _Range(alike, tape.evidence.companies.key, max(limits.range_min_reports, 1))
        for reading, sources in shown.marks:
            ends = shown.without(sources) if reading.lot.kind == "deal" else None
            if ends and (message := _beyond(reading, *ends, limits)):
                others = [end.lot.reports[0] for end in ends]
                yield from (against(r, market, "outside-range", message, others) for r in reading.lot.reports)


def _beyond(reading: Reading, low: Reading, high: Reading, limits: Thresholds) -> str | None:
    is_above = reading.value - reading.step > high.value - high.step
    end, sign, short_of_market = (high, 1, "bid") if is_above else (low, -1, "offer")
    if reading.is_ordinary and end.is_ordinary:
        return None
    percent = limits.range_percent
    if end.lot.kind == short_of_market:  # bids alone show no high, and offers alone no low
        percent += limits.quote_extra_percent
    tolerance = reading.price * float(percent) / 100 + max(sign * (reading.drift - end.drift), 0)
    lowest, highest = (mark.value - mark.step + reading.step for mark in (low, high))
    beyond = sign * (reading.value - (highest if is_above else lowest))
    if beyond <= tolerance:
        return None
    first, last = (
        f"{_shown(value, reading)} ({mark.lot.reports[0].label})"
        for value, mark in ((lowest, low), (highest, high))
    )
    subject = _subject(reading)
    if is_above:
        return tr(
            "{subject} is {gap:.2f} above the range of other sources, {low} to {high}; "
            "the tolerance is {tolerance:.2f}",
            subject=subject,
            gap=beyond,
            low=first,
            high=last,
            tolerance=tolerance,
        )
    return tr(
        "{subject} is {gap:.2f} below the range of other sources, {low} to {high}; "
        "the tolerance is {tolerance:.2f}",
        subject=subject,
        gap=beyond,
        low=first,
        high=last,
        tolerance=tolerance,
    )
