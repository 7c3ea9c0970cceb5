"""Offsetting deals of like volume and price: A→B→A, or a ring A→B→C→A, within a day or across a few."""

from collections.abc import Iterable, Iterator
from functools import partial
from itertools import chain
from math import floor
from typing import NamedTuple

from msgspec.structs import replace

from omr_desk.market.language import tr
from omr_desk.market.vocabulary import Market
from omr_desk.scrutiny.checks.earlier_legs import earlier_legs
from omr_desk.scrutiny.checks.rings import Leg, Likeness, Search
from omr_desk.scrutiny.counting.tape import Tape
from omr_desk.scrutiny.expected import outlook_of
from omr_desk.scrutiny.finding import Finding
from omr_desk.scrutiny.thresholds import chosen_thresholds
from omr_desk.scrutiny.yardsticks.upstream import read_upstream_prices

_SLACK = 1e-9  # a float's error must not decide a case that is on the limit
_MOST_RESALES = 150  # in a market with more over the days, a ring through three firms is chance


class _Earlier(NamedTuple):
    search: Search
    legs: list[Leg]


def check(tape: Tape, market: Market) -> Iterator[Finding]:
    percent = float(tape.evidence.rulebook.settings.warnings.wash_price_percent)
    if scale := _scale(tape, market):
        price, base = scale
        # In whole cents, as prices are, so that a market is not searched again for each stir of its product.
        reach, base = floor(price * percent + _SLACK) / 100, round(base, 2)
        given = tape.book(market), reach, base
        yield from tape.memo.recall(("wash", market), given, partial(_found, tape, market, reach, base))


def _scale(tape: Tape, market: Market) -> tuple[float, float] | None:
    """The price that a market's percentages are of, and what makes a differential of its outright prices."""
    if outlook := outlook_of(tape, market.product):
        return outlook.typical_price(market) if tape.book(market).deals else None
    readings = read_upstream_prices(tape, market.product).get(market)
    return (readings[0].price, 0.0) if readings else None


def _found(tape: Tape, market: Market, reach: float, base: float) -> list[Finding]:
    book, limits = tape.book(market), tape.evidence.rulebook.settings.warnings
    legs = [
        Leg(first.seller, first.buyer, line.level, line.volume, line.lot.reports)
        for line in book.lines[: len(book.deals)]
        if len((first := line.rows[0]).firms) == 2
    ]
    even = Likeness(reach + _SLACK, float(limits.wash_volume_percent) / 100, limits.wash_max_firms)
    uneven = _looser(tape, even)
    today = [
        leg if leg.reports[0].price is None else replace(leg, value=leg.value - base) for leg in _resold(legs)
    ]

    def within_day() -> dict[str, Finding]:
        return _warned({}, market, chain(_rings(today, even), _rings(today, uneven)))

    # Most deals are no resale, and leave this search as it was. By identity, since 135.2 equals 135.20.
    given = today, even, [id(report) for leg in today for report in leg.reports]
    found = tape.memo.recall(("rings", market), given, within_day)
    return list(_warned(dict(found), market, _across_days(tape, market, legs, uneven)).values())


def _warned(found: dict[str, Finding], market: Market, rings: Iterable[list[Leg]]) -> dict[str, Finding]:
    for ring in (ring for ring in rings if ring[0].reports[0].id not in found):
        others = tuple(report.id for step in ring[1:] for report in step.reports)
        for r in ring[0].reports:
            found[r.id] = Finding("secondary", "wash-trade", market, _told(ring), r.id, others)
    return found


def _looser(tape: Tape, even: Likeness) -> Likeness:
    """Volumes may differ more, and days may pass, where the prices are nearer and the firms fewer."""
    rulebook = tape.evidence.rulebook
    limits, chosen = rulebook.settings.sensitivity, chosen_thresholds(rulebook)
    share = even.share if "wash_volume_percent" in chosen else float(limits.round_trip_volume_percent) / 100
    reach = float(limits.round_trip_price) + _SLACK
    return Likeness(min(reach, even.reach), share, min(even.firms, 3))


def _resold(legs: list[Leg]) -> list[Leg]:
    """Only a firm that both buys and sells can be in a ring."""
    both = {leg.seller for leg in legs} & {leg.buyer for leg in legs}
    return [leg for leg in legs if leg.seller in both and leg.buyer in both]


def _rings(legs: list[Leg], likeness: Likeness) -> Iterator[list[Leg]]:
    search = Search(legs, likeness)
    return filter(None, (search.ring_from(leg) for leg in legs if leg.reports))


def _across_days(tape: Tape, market: Market, legs: list[Leg], likeness: Likeness) -> Iterator[list[Leg]]:
    def read() -> _Earlier:
        work = partial(earlier_legs, tape.evidence, market.product)
        before = tape.memo.recall(("earlier-legs", market.product), (), work).get(market, [])
        return _Earlier(Search(before, likeness), before)

    earlier = tape.memo.recall(("earlier", market), likeness, read)
    if earlier.legs and likeness.firms > 1:
        returning = (leg for leg in legs if leg.buyer in earlier.search.suppliers.get(leg.seller, ()))
        yield from filter(None, (earlier.search.closed([leg]) for leg in returning))
        if (
            len(earlier.legs) < 8 * _MOST_RESALES
            and len(web := _resold(legs + earlier.legs)) <= _MOST_RESALES
        ):
            yield from _rings(web, likeness)


def _told(ring: list[Leg]) -> str:
    first = ring[0].reports[0]
    sellers = (leg.earlier[2] if leg.earlier else leg.reports[0].seller for leg in ring)
    return tr(
        "Offsetting deals {route}: {size} at {quote} comes back in {reports}",
        route=" → ".join([*sellers, first.seller]),
        size=first.size,
        quote=first.quote,
        reports=", ".join(map(_label, ring[1:])),
    )


def _label(leg: Leg) -> str:
    if leg.earlier is None:
        return leg.reports[0].label
    day, number, _ = leg.earlier
    return tr("#{number} of {day:%d %b} ({volume:g} m³)", number=number, day=day, volume=leg.volume)
