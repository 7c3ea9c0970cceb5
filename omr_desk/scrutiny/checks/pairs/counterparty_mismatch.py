"""A buyer's and a seller's report that look like one deal, and differ."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator
from operator import ne

from omr_desk.market.language import tr
from omr_desk.market.report import Report
from omr_desk.market.rulebook import Rulebook
from omr_desk.market.vocabulary import Market
from omr_desk.scrutiny.checks.comparing import compared, deal_terms
from omr_desk.scrutiny.counting.matching import Pair, minute, trade_order
from omr_desk.scrutiny.counting.tape import Tape
from omr_desk.scrutiny.finding import Finding, against
from omr_desk.scrutiny.thresholds import chosen_thresholds

_NEIGHBOURS = 8  # on each side in time; bounds the work when one pair of firms has all the deals
# The setting for each number of differing terms, and the minutes to which it can shrink
_WINDOWS = {"mismatch_minutes": 9, "mismatch_two_terms_minutes": 2, "mismatch_three_terms_minutes": 0}
_FEW_PAIRINGS = 2


def check(tape: Tape, pair: Pair) -> Iterator[Finding]:
    if len(pair.lines) < 2:
        return
    sides: dict[tuple[Market, str], tuple[list[Report], list[Report]]] = defaultdict(lambda: ([], []))
    for line in pair.deals:
        own = [row for row in line.rows if row.source in row.firms]
        if len(own) == 1:
            buys, sales = sides[own[0].market, own[0].buyer]
            (buys if own[0].source == own[0].buyer else sales).append(own[0].report)
    for (market, _), (buys, sales) in sides.items():
        for bought, sold in _pair_off(buys, sales, tape.evidence.rulebook):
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


def _windows(rulebook: Rulebook, pairings: int) -> list[float]:
    """Between firms that deal all day, some report is always near, so it must be nearer."""
    limits, chosen = rulebook.settings.warnings, chosen_thresholds(rulebook)
    share = min(_FEW_PAIRINGS / pairings, 1)
    return [
        getattr(limits, name) if name in chosen else max(getattr(limits, name) * share, least)
        for name, least in _WINDOWS.items()
    ]


def _pair_off(buys: list[Report], sales: list[Report], rulebook: Rulebook) -> Iterator[tuple[Report, Report]]:
    """Of reports that nobody confirmed, those that look like one deal; the likest first, and each once."""
    if not (buys and sales):
        return
    sales, candidates = sorted(sales, key=trade_order), []
    orders = [trade_order(sold) for sold in sales]
    told = [(sold, minute(sold), deal_terms(sold)) for sold in sales]
    untimed = [each for each in told[:_NEIGHBOURS] if each[1] is None]
    windows = _windows(rulebook, len(buys) * len(sales))
    longest = max(windows)
    for bought in buys:
        place, when, terms = bisect_left(orders, trade_order(bought)), minute(bought), deal_terms(bought)
        for sold, then, its_terms in told[max(place - _NEIGHBOURS, 0) : place + _NEIGHBOURS] + untimed:
            apart = None if when is None or then is None else abs(when - then)
            if (apart or 0) <= longest and _look_alike(
                differs := tuple(map(ne, terms, its_terms)), apart, windows
            ):
                candidates.append(((sum(differs), apart or 0, bought.number, sold.number), bought, sold))
    paired: set[str] = set()
    for _, bought, sold in sorted(candidates, key=lambda candidate: candidate[0]):
        if paired.isdisjoint((bought.id, sold.id)):
            paired.update((bought.id, sold.id))
            yield bought, sold


def _look_alike(differs: tuple[bool, ...], minutes: int | None, windows: list[float]) -> bool:
    """The more the terms differ, the nearer the times must be to make it one deal."""
    price, _, _, location = differs
    if sum(differs) == 1:
        return minutes is None or minutes <= windows[0]
    window = windows[1 if sum(differs) == 2 else 2]
    return not (location and price) and minutes is not None and minutes <= window
