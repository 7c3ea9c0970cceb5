"""The primary tests that compare two reports: duplicate, counterparty-mismatch and linked-leg."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Hashable, Iterator
from functools import partial
from itertools import groupby
from operator import ne
from typing import NamedTuple

from omr_desk.market.figure import Lot
from omr_desk.market.language import display, tr
from omr_desk.market.report import Report
from omr_desk.market.settings import Thresholds
from omr_desk.scrutiny.drift import minute
from omr_desk.scrutiny.finding import Finding, against
from omr_desk.scrutiny.tape import Tape, trade_order

_NEIGHBOURS = 8  # on each side in time; bounds the work when one pair of firms has all the deals


def minutes_apart(one: Report, other: Report) -> int:
    """An unknown time may be any time, so it is never far."""
    first, second = minute(one), minute(other)
    return 0 if first is None or second is None else abs(first - second)


def duplicate(tape: Tape) -> Iterator[Finding]:
    key = tape.evidence.companies.key
    first: dict[Hashable, Report] = {}
    for r in sorted((r for r in tape.counted if r.kind == "deal"), key=lambda r: r.number):
        parties = key(r.source), key(r.buyer), key(r.seller)
        earlier = first.setdefault(
            (
                parties,
                r.product,
                r.period,
                r.versus_period,
                r.price,
                r.differential,
                r.loading_from,
                r.loading_to,
            ),
            r,
        )
        if earlier is not r:
            message = tr(
                "Same source, parties, product, price ({quote}) and loading dates "
                "as {report} ({size}, {place})",
                quote=r.quote,
                report=earlier.label,
                size=earlier.size,
                place=earlier.place,
            )
            yield against(r, tape.market_of(r), "duplicate", message, [earlier])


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


def counterparty_mismatch(tape: Tape) -> Iterator[Finding]:
    key, limits = tape.evidence.companies.key, tape.evidence.rulebook.settings.warnings
    for market, book in tape.books.items():
        sides: dict[tuple[str, str], tuple[list[Report], list[Report]]] = defaultdict(lambda: ([], []))
        for lot in book.deals:
            parties = key(lot.reports[0].buyer), key(lot.reports[0].seller)
            own = [r for r in lot.reports if key(r.source) in parties]
            if all(parties) and len(own) == 1:
                sides[parties][parties.index(key(own[0].source))].append(own[0])
        for bought, sold in (pair for both in sides.values() for pair in _pair_off(*both, limits)):
            for mine, theirs in ((bought, sold), (sold, bought)):
                told = "; ".join(
                    tr("{term} {theirs} (here {mine})", term=term.name, theirs=term.theirs, mine=term.mine)
                    for term in compared(mine, theirs)
                    if term.differs
                )
                if mine is bought:
                    message = tr(
                        "The seller reports this deal differently in {report}: {terms}",
                        report=theirs.label,
                        terms=told,
                    )
                else:
                    message = tr(
                        "The buyer reports this deal differently in {report}: {terms}",
                        report=theirs.label,
                        terms=told,
                    )
                yield against(mine, market, "counterparty-mismatch", message, [theirs])


def _pair_off(buys: list[Report], sales: list[Report], limits: Thresholds) -> Iterator[tuple[Report, Report]]:
    """Of reports that nobody confirmed, those that look like one deal; the likest first, and each once."""
    if not (buys and sales):
        return
    terms = {r.id: _terms(r) for r in buys + sales}
    sales, candidates = sorted(sales, key=trade_order), []
    untimed = [sold for sold in sales[:_NEIGHBOURS] if sold.trade_time is None]
    for bought in buys:
        place = bisect_left(sales, trade_order(bought), key=trade_order)
        for sold in sales[max(place - _NEIGHBOURS, 0) : place + _NEIGHBOURS] + untimed:
            differs = tuple(map(ne, terms[bought.id], terms[sold.id]))
            apart = minutes_apart(bought, sold)
            if _look_alike(differs, apart if bought.trade_time and sold.trade_time else None, limits):
                candidates.append(((sum(differs), apart, bought.number, sold.number), bought, sold))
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


def linked_leg(tape: Tape) -> Iterator[Finding]:
    key, limits = tape.evidence.companies.key, tape.evidence.rulebook.settings.warnings
    sales: dict[tuple[str, str], list[Lot]] = defaultdict(list)
    for lot in (lot for book in tape.books.values() for lot in book.deals):
        if (first := lot.reports[0]).buyer and first.seller:
            sales[key(first.seller), key(first.buyer)].append(lot)
    legs: dict[str, Report] = {}
    for (seller, buyer), lots in sales.items():
        back = sales.get((buyer, seller), [])
        # In a steady flow some deal is always near. Only the nearest to each deal the other way is doubted.
        if not back or len(lots) > max(limits.linked_regular_deals, len(back)):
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
