"""The primary tests that compare two reports: duplicate, counterparty-mismatch and linked-leg."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence

from omr_desk.market.report import Report
from omr_desk.scrutiny.finding import Finding, against
from omr_desk.scrutiny.tape import Tape, trade_order

_NEIGHBOURS = 25  # on each side in time; bounds the work when one pair of firms has all the deals


def minute(report: Report) -> int | None:
    return None if report.trade_time is None else report.trade_time.hour * 60 + report.trade_time.minute


def minutes_apart(one: Report, other: Report) -> int:
    """An unknown time may be any time, so it is never far."""
    first, second = minute(one), minute(other)
    return 0 if first is None or second is None else abs(first - second)


def _near(report: Report, others: Sequence[Report], minutes: int) -> list[Report]:
    """Of reports in trade order, those within `minutes`, nearest first."""
    place = bisect_left(others, trade_order(report), key=trade_order)
    untimed = [other for other in others[:_NEIGHBOURS] if other.trade_time is None]
    around = {o.id: o for o in (*others[max(place - _NEIGHBOURS, 0) : place + _NEIGHBOURS], *untimed)}
    close = [other for other in around.values() if minutes_apart(report, other) <= minutes]
    return sorted(close, key=lambda other: minutes_apart(report, other))


def duplicate(tape: Tape) -> Iterator[Finding]:
    key = tape.evidence.companies.key
    first: dict[Hashable, Report] = {}
    for r in sorted((r for r in tape.counted if r.kind == "deal"), key=lambda r: r.number):
        parties = key(r.source), key(r.buyer), key(r.seller)
        earlier = first.setdefault(
            (parties, r.product, r.price, r.differential, r.loading_from, r.loading_to), r
        )
        if earlier is not r:
            message = (
                f"Same source, parties, product, price ({r.quote}) and loading dates as {earlier.label} "
                f"({earlier.size}, {earlier.location})"
            )
            yield against(r, tape.market_of(r), "duplicate", message, [earlier])


def differences(one: Report, other: Report) -> list[tuple[str, str, str]]:
    """(term, as one told it, as the other told it) for each term in which two reports of a deal differ."""
    terms = zip(deal_terms(one).items(), deal_terms(other).values(), strict=True)
    return [(name, mine, theirs) for (name, mine), theirs in terms if mine != theirs]


def deal_terms(report: Report) -> dict[str, str]:
    dates = [f"{day:%d %b %Y}" if day else "open" for day in (report.loading_from, report.loading_to)]
    loading = "not given" if dates == ["open", "open"] else " to ".join(dates)
    return {"price": report.quote, "volume": report.size, "loading": loading, "location": report.location}


def counterparty_mismatch(tape: Tape) -> Iterator[Finding]:
    key = tape.evidence.companies.key
    window = tape.evidence.rulebook.settings.warnings.mismatch_minutes
    for market, book in tape.books.items():
        sides: dict[tuple[str, str], tuple[list[Report], list[Report]]] = defaultdict(lambda: ([], []))
        for lot in book.deals:
            parties = key(lot.reports[0].buyer), key(lot.reports[0].seller)
            own = [r for r in lot.reports if key(r.source) in parties]
            if all(parties) and len(own) == 1:
                sides[parties][parties.index(key(own[0].source))].append(own[0])
        for buyers, sellers in sides.values():
            sellers.sort(key=trade_order)
            candidates = [
                (len(differences(bought, sold)), minutes_apart(bought, sold), bought, sold)
                for bought in buyers
                for sold in _near(bought, sellers, window)[:4]
                if _look_alike(bought, sold, window)
            ]
            paired: set[str] = set()
            for _, _, bought, sold in sorted(
                candidates, key=lambda c: (c[0], c[1], c[2].number, c[3].number)
            ):
                if paired.isdisjoint((bought.id, sold.id)):
                    paired.update((bought.id, sold.id))
                    for mine, theirs, side in ((bought, sold, "seller"), (sold, bought, "buyer")):
                        told = "; ".join(f"{n} {b}, not {a}" for n, a, b in differences(mine, theirs))
                        message = f"The {side} reports this deal differently in {theirs.label}: {told}"
                        yield against(mine, market, "counterparty-mismatch", message, [theirs])


def _look_alike(one: Report, other: Report, window: int) -> bool:
    """One deal, if price or volume agrees. If neither does, only a nearly equal time says so."""
    same_price = (one.price, one.differential) == (other.price, other.differential)
    return same_price or one.volume == other.volume or minutes_apart(one, other) <= window / 6


def linked_leg(tape: Tape) -> Iterator[Finding]:
    key = tape.evidence.companies.key
    window = tape.evidence.rulebook.settings.warnings.linked_minutes
    by_direction: dict[tuple[str, str], dict[tuple[str, str], list[Report]]] = defaultdict(dict)
    deals = [r for r in tape.counted if r.kind == "deal" and r.buyer and r.seller]
    for r in deals:
        by_direction[key(r.seller), key(r.buyer)].setdefault((r.product, r.location), []).append(r)
    for r in deals:
        other_way = by_direction.get((key(r.buyer), key(r.seller)), {})
        elsewhere = (its for place, its in other_way.items() if place != (r.product, r.location))
        leg = next((near[0] for its in elsewhere if (near := _near(r, its, window))), None)
        if leg:
            product = tape.evidence.rulebook.vocabulary.products[leg.product].short
            timed = r.trade_time and leg.trade_time
            when = f"{minutes_apart(r, leg)} min apart" if timed else "time unknown"
            message = (
                f"The same parties trade the other way in {leg.label}: "
                f"{product} {leg.location}, {leg.size} at {leg.quote}, {when}"
            )
            yield against(r, tape.market_of(r), "linked-leg", message, [leg])
