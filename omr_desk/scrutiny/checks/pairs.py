"""The primary tests that compare two reports: duplicate, counterparty-mismatch and linked-leg."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Hashable, Iterator
from functools import partial
from itertools import groupby, permutations
from operator import ne
from typing import NamedTuple

from omr_desk.market.figure import Lot
from omr_desk.market.language import display, tr
from omr_desk.market.report import Report
from omr_desk.market.rulebook.schema import Thresholds
from omr_desk.market.vocabulary import Market
from omr_desk.scrutiny.counting.matching import Pair, minute, trade_order
from omr_desk.scrutiny.counting.tape import Tape
from omr_desk.scrutiny.finding import Finding, against

_NEIGHBOURS = 8  # on each side in time; bounds the work when one pair of firms has all the deals


def minutes_apart(one: Report, other: Report) -> int:
    """An unknown time may be any time, so it is never far."""
    first, second = minute(one), minute(other)
    return 0 if first is None or second is None else abs(first - second)


def duplicate(_: Tape, pair: Pair) -> Iterator[Finding]:
    first: dict[Hashable, Report] = {}
    for row in sorted(
        (row for row in pair.counted if row.report.kind == "deal"), key=lambda row: row.report.number
    ):
        r, parties = row.report, (row.source, row.buyer, row.seller)
        what = r.product, r.period, r.versus_period
        earlier = first.setdefault((parties, what, r.price, r.differential, r.loading_from, r.loading_to), r)
        if earlier is not r:
            message = tr(
                "Same source, parties, product, price ({quote}) and loading dates "
                "as {report} ({size}, {place})",
                quote=r.quote,
                report=earlier.label,
                size=earlier.size,
                place=earlier.place,
            )
            yield against(r, row.market, "duplicate", message, [earlier])


class Term(NamedTuple):
    name: str
    mine: str
    theirs: str
    differs: bool


def compared(mine: Report, theirs: Report) -> list[Term]:
    """The terms of one deal, as each of two reports tells them."""
    names = tr("price"), tr("volume"), tr("loading"), tr("location")
    differs = map(ne, _terms(mine), _terms(theirs))
    return list(map(Term, names, _shown_terms(mine), _shown_terms(theirs), differs))


def _terms(r: Report) -> tuple[object, ...]:
    return (r.price, r.differential), r.volume, (r.loading_from, r.loading_to), r.location


def _shown_terms(report: Report) -> tuple[str, ...]:
    days = report.loading_from, report.loading_to
    first, last = (display(day, "%d %b %Y") if day else tr("open", "a loading date") for day in days)
    loading = tr("{first} to {last}", first=first, last=last) if any(days) else tr("not given")
    return report.quote, report.size, loading, report.location


def counterparty_mismatch(tape: Tape, pair: Pair) -> Iterator[Finding]:
    limits = tape.evidence.rulebook.settings.warnings
    sides: dict[tuple[Market, str], tuple[list[Report], list[Report]]] = defaultdict(lambda: ([], []))
    for line in pair.deals:
        own = [row for row in line.rows if row.source in row.firms]
        if len(own) == 1:
            buys, sales = sides[own[0].market, own[0].buyer]
            (buys if own[0].source == own[0].buyer else sales).append(own[0].report)
    for (market, _), (buys, sales) in sides.items():
        for bought, sold in _pair_off(buys, sales, limits):
            to_buyer = tr(
                "The seller reports this deal differently in {report}: {terms}",
                report=sold.label,
                terms=_differences(bought, sold),
            )
            to_seller = tr(
                "The buyer reports this deal differently in {report}: {terms}",
                report=bought.label,
                terms=_differences(sold, bought),
            )
            yield against(bought, market, "counterparty-mismatch", to_buyer, [sold])
            yield against(sold, market, "counterparty-mismatch", to_seller, [bought])


def _differences(mine: Report, theirs: Report) -> str:
    return "; ".join(
        tr("{term} {theirs} (here {mine})", term=term.name, theirs=term.theirs, mine=term.mine)
        for term in compared(mine, theirs)
        if term.differs
    )


def _pair_off(buys: list[Report], sales: list[Report], limits: Thresholds) -> Iterator[tuple[Report, Report]]:
    """Of reports that nobody confirmed, those that look like one deal; the likest first, and each once."""
    if not (buys and sales):
        return
    sales, candidates = sorted(sales, key=trade_order), []
    orders = [trade_order(sold) for sold in sales]
    told = [(sold, minute(sold), _terms(sold)) for sold in sales]
    untimed = [each for each in told[:_NEIGHBOURS] if each[1] is None]
    longest = max(
        limits.mismatch_minutes, limits.mismatch_two_terms_minutes, limits.mismatch_three_terms_minutes
    )
    for bought in buys:
        place, when, terms = bisect_left(orders, trade_order(bought)), minute(bought), _terms(bought)
        for sold, then, its_terms in told[max(place - _NEIGHBOURS, 0) : place + _NEIGHBOURS] + untimed:
            apart = None if when is None or then is None else abs(when - then)
            if (apart or 0) <= longest and _look_alike(
                differs := tuple(map(ne, terms, its_terms)), apart, limits
            ):
                candidates.append(((sum(differs), apart or 0, bought.number, sold.number), bought, sold))
    paired: set[str] = set()
    for _, bought, sold in sorted(candidates, key=lambda candidate: candidate[0]):
        if paired.isdisjoint((bought.id, sold.id)):
            paired.update((bought.id, sold.id))
            yield bought, sold


def _look_alike(differs: tuple[bool, ...], minutes: int | None, limits: Thresholds) -> bool:
    """The more the terms differ, the nearer the times must be to make it one deal."""
    price, _, _, location = differs
    if sum(differs) == 1:
        return minutes is None or minutes <= limits.mismatch_minutes
    window = limits.mismatch_two_terms_minutes if sum(differs) == 2 else limits.mismatch_three_terms_minutes
    return not (location and price) and minutes is not None and minutes <= window


def linked_leg(tape: Tape, pair: Pair) -> Iterator[Finding]:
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
