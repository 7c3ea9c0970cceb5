"""A deal many times the size of its market's typical one."""

from bisect import bisect_right
from collections.abc import Iterator
from decimal import Decimal
from functools import partial
from itertools import accumulate
from statistics import median_low
from typing import NamedTuple

from omr_desk.market.evidence import Evidence
from omr_desk.market.exact import ZERO, plain
from omr_desk.market.language import tr
from omr_desk.market.rulebook.schema import Thresholds
from omr_desk.market.vocabulary import Market
from omr_desk.scrutiny.checks.familiar import parcels_are_usual
from omr_desk.scrutiny.counting.tape import Tape
from omr_desk.scrutiny.finding import Finding, against
from omr_desk.scrutiny.thresholds import chosen_thresholds


class Typical(NamedTuple):
    """The median deal; the lower of two middles, so that one huge deal is not its own yardstick."""

    volume: Decimal
    where: str


def check(tape: Tape, market: Market) -> Iterator[Finding]:
    rulebook = tape.evidence.rulebook
    spares_parcels = "volume_multiple" not in chosen_thresholds(rulebook) and parcels_are_usual(tape)
    floor = rulebook.settings.sensitivity.parcel_volume if spares_parcels else ZERO
    book = tape.book(market)
    if book.deals:
        typical = _typical(tape, market)
        yield from tape.memo.recall(
            ("large", market), (book, typical, floor), partial(_large, tape, market, typical, floor)
        )


def _large(tape: Tape, market: Market, typical: Typical, floor: Decimal) -> list[Finding]:
    limits, found = tape.evidence.rulebook.settings.warnings, []
    least = max(typical.volume * limits.volume_multiple, floor)
    for lot in tape.book(market).deals:
        if lot.volume >= least and lot.volume > limits.truck_volume:
            message = tr(
                "Volume {size} is {times:.0f} times the typical deal of {typical} {unit} {where}; "
                "the limit is {limit} times",
                size=lot.reports[0].size,
                times=lot.volume / typical.volume,
                typical=plain(typical.volume),
                unit=lot.reports[0].volume_unit,
                where=typical.where,
                limit=limits.volume_multiple,
            )
            found += [against(report, market, "large-volume", message) for report in lot.reports]
    return found


def _typical(tape: Tape, market: Market) -> Typical:
    limits = tape.evidence.rulebook.settings.warnings
    past = tape.memo.recall("past-volumes", (), partial(_past, tape.evidence)).get(market, [])
    if settled := tape.memo.recall(("typical", market), (), partial(_of_the_past, past, limits)):
        return settled
    volumes = [volume for volume, deals in past for _ in range(deals)]
    volumes += [lot.volume for lot in tape.book(market).deals]
    if len(volumes) >= limits.volume_min_deals:
        return Typical(median_low(volumes), tr("in this market"))
    others = (book for other, book in tape.books_of(market.product).items() if other != market)
    volumes += [lot.volume for book in others for lot in book.deals]
    return Typical(median_low(volumes), tr("in this product today"))


def _of_the_past(past: list[tuple[Decimal, int]], limits: Thresholds) -> Typical | None:
    counts = list(accumulate(deals for _, deals in past))
    if not counts or counts[-1] < max(limits.volume_min_deals, 1):
        return None
    middle, _ = past[bisect_right(counts, (counts[-1] - 1) // 2)]
    return Typical(middle, tr("over the last {days} days", days=limits.history_days))


def _past(evidence: Evidence) -> dict[Market, list[tuple[Decimal, int]]]:
    """Each earlier day's median deal and number of deals, the smallest first."""
    past: dict[Market, list[tuple[Decimal, int]]] = {}
    for day in evidence.calendar.earlier(evidence.day, evidence.rulebook.settings.warnings.history_days):
        if day in evidence.history.days:
            for market, volume, deals in evidence.history.days[day].summary.typical_volumes:
                past.setdefault(market, []).append((volume, deals))
    return {market: sorted(its) for market, its in past.items()}
