"""European products: each series after those that it rests on, or that the day's reports quote it over."""

from collections.abc import Iterator

from msgspec.structs import replace

from omr_desk.assess.sheet import Sheet
from omr_desk.assess.upstream.common import base_value, warn, warn_unused
from omr_desk.assess.upstream.formula import assess_formula, assess_freight
from omr_desk.assess.upstream.ranges import standing
from omr_desk.assess.upstream.standing import makes_a_price, turned
from omr_desk.assess.upstream.traded import assess_traded, in_time, level_of
from omr_desk.market.exact import minus, money, plus
from omr_desk.market.figure import Lot
from omr_desk.market.language import tr
from omr_desk.market.rulebook.upstream import Series, in_order_with
from omr_desk.market.upstream.quoted_over import base_market
from omr_desk.market.vocabulary import Market


def assess_products(sheet: Sheet) -> None:
    assess_freight(sheet)
    for name in _order(sheet):
        row = sheet.settings.series[name]
        if row.method == "swap":
            _assess_swap(sheet, name, row)
        else:
            (assess_formula if row.is_formula else assess_traded)(sheet, Market(name, ""), row)


def _order(sheet: Sheet) -> list[str]:
    """Of two series that are quoted over each other, the one with a price of its own goes first."""
    series = sheet.settings.series
    quoted: set[tuple[str, str]] = set()
    own: dict[str, set[str]] = {name: set() for name in series}
    for market, book in sheet.tape.books.items():
        for lot in book.lots:
            base = base_market(lot.reports[0], sheet.rulebook)
            if base is None or base.product not in series:
                own[market.product].add(lot.kind)
            elif base.product != market.product:
                quoted.add((market.product, base.product))
    wishes = sorted(quoted, key=lambda pair: (makes_a_price(own[pair[0]]), pair))
    return in_order_with(sheet.rulebook.rests_on(), wishes)


def _assess_swap(sheet: Sheet, name: str, row: Series) -> None:
    """A time spread prices whichever of its periods has no market of its own."""
    markets = [Market(name, period) for period in sheet.rulebook.periods(name, sheet.day)]
    lots = {market: in_time(sheet, market, row) for market in markets}
    spreads: dict[tuple[Market, Market], list[Lot]] = {}
    own: dict[Market, list[str]] = {market: [] for market in markets}
    for market, its in lots.items():
        for lot in its:
            if other := lot.reports[0].versus_period:
                spreads.setdefault((market, Market(name, other)), []).append(lot)
            elif level_of(sheet, lot, row, None):
                own[market].append(lot.kind)
    spreads = {legs: standing(sheet, its) for legs, its in spreads.items()}

    def firmness(market: Market) -> tuple[bool, bool, bool]:
        by_spread = [lot.kind for lot in _by_spreads(sheet, market, spreads)]
        judged = sheet.judgement(market, has_figure=True) is not None
        return judged, makes_a_price(own[market]), makes_a_price(own[market] + by_spread)

    while markets:
        markets.remove(market := max(markets, key=firmness))
        assess_traded(sheet, market, row, list(_by_spreads(sheet, market, spreads)))
    for (near, far), its in spreads.items():
        _check_spread(sheet, near, far, its)


def _by_spreads(
    sheet: Sheet, market: Market, spreads: dict[tuple[Market, Market], list[Lot]]
) -> Iterator[Lot]:
    """The spreads to periods that have a figure by now, as outright prices."""
    for (near, far), lots in spreads.items():
        if market in (near, far) and (other := base_value(sheet, *(far if market == near else near))):
            for lot in lots if market == near else map(turned, lots):
                yield replace(lot, level=plus(other, lot.level))


def _check_spread(sheet: Sheet, near: Market, far: Market, lots: list[Lot]) -> None:
    """It holds if any two prices within the periods' ranges give it."""
    legs = [
        [f.value for side in ("low", "high") if (f := sheet.get("daily", leg, side))] for leg in (near, far)
    ]
    if not any(legs):
        warn_unused(sheet, near, lots)
    if not all(legs):
        return
    least, most = minus(legs[0][0], legs[1][1]), minus(legs[0][1], legs[1][0])
    for lot in lots:
        if (lot.kind != "offer" and lot.level > most) or (lot.kind != "bid" and lot.level < least):
            report = lot.reports[0]
            message = tr(
                "{period} is quoted at {quote}, but firmer prices give {value}",
                period=report.place,
                quote=money(lot.level),
                value=money(most if lot.level > most else least),
            )
            warn(sheet, near, "inconsistent", message, report.id, least, most)
            return
