"""Which bids and offers still stand at the end of the day."""

from collections.abc import Callable, Hashable, Iterable
from datetime import time

from msgspec.structs import replace

from omr_desk.market.figure import Lot


def seconds(clock: time) -> int:
    return clock.hour * 3600 + clock.minute * 60 + clock.second


def when(lot: Lot) -> int:
    """In seconds. A report with no time comes before all that have one."""
    return seconds(lot.reports[0].trade_time or time.min)


def requoted_out(lots: Iterable[Lot], key: Callable[[str], str]) -> list[Lot]:
    """Without the quotes that their source has since replaced on the same side. Deals all stay."""

    def side(lot: Lot) -> Hashable:
        report = lot.reports[0]
        return key(report.source), report.kind, report.product, report.period

    lots = list(lots)
    latest = {side(lot): when(lot) for lot in sorted(lots, key=when)}
    return [lot for lot in lots if lot.kind == "deal" or when(lot) == latest[side(lot)]]


def lapsed_out(lots: list[Lot], minutes: int | None) -> list[Lot]:
    """Without the quotes that are that much older than a bid and an offer."""
    market = min(max((when(lot) for lot in lots if lot.kind == kind), default=0) for kind in ("bid", "offer"))
    return [lot for lot in lots if lot.kind == "deal" or not is_long_before(lot, market, minutes)]


def is_long_before(lot: Lot, moment: int, minutes: int | None) -> bool:
    """A report with no time has no age."""
    if minutes is None or lot.reports[0].trade_time is None:
        return False
    return moment - when(lot) >= max(minutes * 60, 1)


def makes_a_price(kinds: Iterable[str]) -> bool:
    """A deal does, and so does a bid with an offer."""
    found = set(kinds)
    return "deal" in found or found >= {"bid", "offer"}


def turned(lot: Lot) -> Lot:
    """A spread as its other leg sees it: a bid for A over B is an offer of B over A."""
    if lot.kind != "deal":
        lot = replace(lot, kind="offer" if lot.kind == "bid" else "bid")
    return replace(lot, level=lot.level.copy_negate())
