"""A deal well beyond the lowest or highest price that other sources show."""

from collections.abc import Iterator

import numpy as np

from omr_desk.market.language import display, tr
from omr_desk.market.vocabulary import Market
from omr_desk.scrutiny.checks.products.price_outlier import subject
from omr_desk.scrutiny.counting.tape import Tape
from omr_desk.scrutiny.expected import outlook_of
from omr_desk.scrutiny.expected.columns import BID, OFFER, Floats
from omr_desk.scrutiny.expected.outlook import Outlook
from omr_desk.scrutiny.finding import Finding, against
from omr_desk.scrutiny.thresholds import chosen_thresholds


def check(tape: Tape, market: Market) -> Iterator[Finding]:
    if (outlook := outlook_of(tape, market.product)) is None:
        return
    lots, rules = outlook.lots, outlook.rulebook.settings
    reach = np.abs(outlook.price) * float(rules.warnings.range_percent) / 100
    if "range_percent" in chosen_thresholds(outlook.rulebook) or not outlook.limits.knows_scatter:
        is_doubted = np.abs(outlook.distance) > reach / 2
    else:
        # A deal that the day's moves explain may lie beyond any range.
        least = np.maximum(reach, float(rules.sensitivity.sure_scatters) * outlook.error)
        is_doubted = outlook.is_outlier if outlook.learns else np.abs(outlook.distance) > least
    doubted = lots.among(market, is_doubted & lots.is_deal)
    moves = outlook.design.parts(lots.terms, outlook.fit.values).level if doubted else np.zeros(0)
    for n in doubted:
        if (message := _beyond(outlook, n, float(reach[n]), moves)) and not outlook.is_vouched_for(n):
            yield from (
                against(row.report, row.market, "outside-range", message) for row in lots.line(n).rows
            )


def _ends(outlook: Outlook, n: int) -> tuple[int, int] | None:
    """The lowest and highest lot of other sources. An outlier does not stretch the range."""
    lots, fewest = outlook.lots, max(outlook.rulebook.settings.warnings.range_min_reports, 1)
    span, sources = lots.spans[lots.region[n]], lots.line(n).sources
    ranked = np.argsort(outlook.values[span], kind="stable") + span.start
    ranked, ends = ranked[~outlook.is_outlier[ranked]], []
    for inwards in (ranked, ranked[::-1]):
        others = (int(other) for other in inwards if sources.isdisjoint(lots.line(other).sources))
        found = [other for _, other in zip(range(fewest), others, strict=False)]
        if len(found) < fewest:
            return None
        ends.append(found[0])
    return ends[0], ends[1]


def _beyond(outlook: Outlook, n: int, tolerance: float, moves: Floats) -> str | None:
    if (ends := _ends(outlook, n)) is None:
        return None
    lots, values = outlook.lots, outlook.values
    is_above = values[n] > values[ends[1]]
    end, sign, short_of_market = (ends[1], 1, BID) if is_above else (ends[0], -1, OFFER)
    if lots.terms.kind[end] == short_of_market:  # bids alone show no high, and offers alone no low
        tolerance += (
            abs(outlook.price[n]) * float(outlook.rulebook.settings.warnings.quote_extra_percent) / 100
        )
    tolerance += max(sign * (moves[n] - moves[end]), 0)
    if (gap := sign * (values[n] - values[end])) <= tolerance:
        return None
    spec = "+.2f" if outlook.is_differential else ".2f"
    low, high = (
        f"{display(float(values[each] + outlook.step[n]), spec)} ({lots.line(each).lot.reports[0].label})"
        for each in ends
    )
    what = subject(lots.line(n).lot.reports[0])
    if is_above:
        return tr(
            "{subject} is {gap:.2f} above the range of other sources, {low} to {high}; "
            "the tolerance is {tolerance:.2f}",
            subject=what,
            gap=float(gap),
            low=low,
            high=high,
            tolerance=float(tolerance),
        )
    return tr(
        "{subject} is {gap:.2f} below the range of other sources, {low} to {high}; "
        "the tolerance is {tolerance:.2f}",
        subject=what,
        gap=float(gap),
        low=low,
        high=high,
        tolerance=float(tolerance),
    )
