"""Two firms deal both ways at about the same time, in different products or places."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator
from functools import partial
from itertools import groupby, permutations

from omr_desk.market.figure import Lot
from omr_desk.market.language import tr
from omr_desk.market.report import Report
from omr_desk.scrutiny.checks.comparing import minutes_apart
from omr_desk.scrutiny.counting.matching import Pair, trade_order
from omr_desk.scrutiny.counting.tape import Tape
from omr_desk.scrutiny.finding import Finding, against


def check(tape: Tape, pair: Pair) -> Iterator[Finding]:
    limits = tape.evidence.rulebook.settings.warnings
    sales: dict[str, list[Lot]] = defaultdict(list)  # by seller
    for line in pair.deals:
        sales[line.rows[0].seller].append(line.lot)
    if len(sales) < 2:
        return
    legs: dict[str, Report] = {}
    for lots, back in permutations(sales.values()):
        # In a steady flow some deal is always near. Only the nearest to each deal the other way is doubted.
        if len(lots) > max(limits.linked_regular_deals, len(back)):
            continue
        for deal, leg in _legs(lots, back, limits.linked_minutes):
            legs[deal.id] = leg
            legs.setdefault(leg.id, deal)
    for lot in (lot for lots in sales.values() for lot in lots if lot.reports[0].id in legs):
        leg = legs[lot.reports[0].id]
        product = tape.evidence.rulebook.vocabulary.products[leg.product].label
        for r in lot.reports:
            is_timed = r.trade_time and leg.trade_time
            message = tr(
                "The same parties trade the other way in {report}: "
                "{product} {place}, {size} at {quote}, {when}",
                report=leg.label,
                product=product,
                place=leg.place,
                size=leg.size,
                quote=leg.quote,
                when=tr("{minutes} min apart", minutes=minutes_apart(r, leg))
                if is_timed
                else tr("time unknown"),
            )
            yield against(r, tape.market_of(r), "linked-leg", message, [leg])


def _legs(lots: list[Lot], back: list[Lot], minutes: int) -> Iterator[tuple[Report, Report]]:
    """Each deal with the nearest in time that goes back in another product or place."""
    others = sorted((lot.reports[0] for lot in back), key=trade_order)
    # Runs of deals in one product and place, so that a deal's own place is passed over in one step.
    runs = [list(run) for _, run in groupby((r for r in others if r.trade_time), key=_place)]
    starts = [trade_order(run[0]) for run in runs]
    untimed = list({_place(r): r for r in others if r.trade_time is None}.values())[:2]
    for deal in (lot.reports[0] for lot in lots):
        order, near = trade_order(deal), list(untimed)
        after = bisect_left(starts, order)
        for run in runs[max(after - 2, 0) : after + 2]:
            place = bisect_left(run, order, key=trade_order)
            near += run[max(place - 1, 0) : place + 1]
        elsewhere = (leg for leg in near if _place(leg) != _place(deal))
        leg = min(elsewhere, key=partial(minutes_apart, deal), default=None)
        if leg and minutes_apart(deal, leg) <= minutes:
            yield deal, leg


def _place(report: Report) -> tuple[str, str]:
    return report.product, report.location or report.period
