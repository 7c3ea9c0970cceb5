"""What each price at an upstream desk should be near. Only like is compared with like."""

from collections import defaultdict
from collections.abc import Sequence
from decimal import Decimal
from functools import partial
from statistics import median
from typing import NamedTuple

from omr_desk.market.evidence import Evidence
from omr_desk.market.figure import FigureKey, Lot
from omr_desk.market.language import tr
from omr_desk.market.rulebook.upstream import FUTURES
from omr_desk.market.upstream.bases import split_base
from omr_desk.market.upstream.quoted_over import quoted_against
from omr_desk.market.vocabulary import Market
from omr_desk.scrutiny.counting.tape import Tape

# Scales a premium's tolerance where no outright price is known.
_NOMINAL_PRICES = {"$/t": 600.0, "$/bbl": 80.0}


class Yardstick(NamedTuple):
    value: float
    percent: float  # how far a price may stray from it
    name: str
    deals: Sequence[Lot] = ()  # those that it rests on


class Reading(NamedTuple):
    lot: Lot
    price: float  # the level that percentages are of
    yardstick: Yardstick | None
    is_spread: bool


Readings = dict[Market, list[Reading]]


def read_upstream_prices(tape: Tape, product: str) -> Readings:
    return tape.memo.recall(("readings", product), tape.books_of(product), partial(_read, tape, product))


def _read(tape: Tape, product: str) -> Readings:
    evidence = tape.evidence
    readings: Readings = {}
    for market, book in tape.books_of(product).items():
        alike: dict[str, list[Lot]] = defaultdict(list)
        for lot in book.lots:
            alike[quoted_against(lot.reports[0], evidence.rulebook)].append(lot)
        outright = [lot.level for lot in alike.get("", ())]
        price = _previous_outright(evidence, market) or (median(outright) if outright else None)
        scale = float(price or _NOMINAL_PRICES[evidence.rulebook.unit_of(market.product)])
        readings[market] = [
            _reading(lot, _yardstick(evidence, market, base, lot, lots), scale, bool(base))
            for base, lots in alike.items()
            for lot in lots
        ]
    return readings


def _reading(lot: Lot, yardstick: Yardstick | None, scale: float, is_spread: bool) -> Reading:
    price = yardstick.value if yardstick and yardstick.value > 0 and not is_spread else scale
    return Reading(lot, price, yardstick, is_spread)


def _previous_outright(evidence: Evidence, market: Market) -> Decimal | None:
    """That of a series which publishes only its premium is under its follower's name."""
    series = evidence.rulebook.settings.series
    if market.product in series and series[market.product].premium_only:
        followers = (Market(name, "") for name, row in series.items() if row.deals_of == market.product)
        return next(map(evidence.previous_price, followers), None)
    return evidence.previous_price(market)


def _previous_spread(evidence: Evidence, market: Market, base: str) -> Decimal | None:
    """As it was published, or else as the two prices gave it."""
    keys = [FigureKey("differential", market.product, base, field) for field in ("vwa", "mid")]
    if base == evidence.rulebook.settings.forward.futures:
        keys.append(FigureKey("differential", *market, "differential"))
    for key in keys:
        if (value := evidence.history.value(evidence.previous_day, key)) is not None:
            return value
    name, period = split_base(base)
    known = evidence.rulebook.vocabulary.products.get(name or market.product)
    other = Market(name or market.product, (period or market.region) if known and known.by_period else "")
    own, under = evidence.previous_price(market), evidence.previous_price(other)
    return None if own is None or under is None else own - under


def _yardstick(evidence: Evidence, market: Market, base: str, lot: Lot, lots: list[Lot]) -> Yardstick | None:
    limits = evidence.rulebook.settings.warnings
    if len(lots) >= max(limits.outlier_min_deals, 1):
        middle = float(median(each.level for each in lots))
        return Yardstick(middle, float(limits.outlier_percent), tr("the middle of the day's reports"), lots)
    before = _previous_spread(evidence, market, base) if base else _previous_outright(evidence, market)
    if before is not None:
        # A time spread does not move with the market overnight.
        percent = limits.outlier_percent if lot.reports[0].versus_period else limits.no_history_percent
        return Yardstick(float(before), float(percent), tr("the previous price"))
    if others := [each for each in lots if each is not lot]:
        name = tr("the level of the market's other reports")
        return Yardstick(float(others[0].level), float(limits.no_history_percent), name, others)
    # A premium that has lost its sign would be taken for an outright price.
    row = evidence.rulebook.settings.series.get(market.product)
    if base or row is None or row.base not in FUTURES:
        return None
    if future := evidence.inputs.on(*future_input(evidence, row.base), evidence.day):
        return Yardstick(
            float(future), float(limits.other_regions_percent), evidence.rulebook.region_name(row.base)
        )
    return None


def future_input(evidence: Evidence, future: str) -> tuple[str, str]:
    """The series and key of the input that gives a future's price for the day."""
    return FUTURES[future], evidence.front_month(evidence.day) if future == "ice-gasoil" else ""
