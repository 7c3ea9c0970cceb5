"""E10 and 98 Ron as differentials to E5: regional ranges, a national consensus, and outright prices."""

from collections import defaultdict
from decimal import Decimal
from itertools import chain
from typing import NamedTuple

from msgspec.structs import replace

from omr_desk.assess.sheet import Sheet, Value, published
from omr_desk.market.exact import ZERO, minus, plain, plus, rounded
from omr_desk.market.figure import Explanation, Figure, FigureKey, Lot
from omr_desk.market.language import Names, display, phrase, tr
from omr_desk.market.vocabulary import NATIONAL, Market
from omr_desk.scrutiny.counting.book import is_differential, volume_of

_ENDS = Names(
    {
        "low": phrase("The region's lowest differential among deals and offers."),
        "high": phrase("The region's highest differential among deals and offers."),
    }
)


class _Level(NamedTuple):
    """The deals and offers at one differential."""

    lots: list[Lot]
    volume: Decimal


_Levels = dict[Decimal, _Level]


def assess_consensus(sheet: Sheet, product: str) -> None:
    national = Market(product, NATIONAL)
    regional = {market: _differentials(sheet, market) for market in sheet.markets(product)}
    basis, consensus = _consensus(sheet, national, list(regional.values()))
    if consensus:
        sheet.put("differential", national, "consensus", consensus, basis)
    for market in sheet.wanted(product):
        levels = regional[market]
        for side, pick in (("low", min), ("high", max)) if levels else ():
            level = pick(levels)
            end = published(level, Explanation(_ENDS[side], tuple(levels[level].lots)))
            sheet.put("differential", market, side, end, _basis([levels]))
        if consensus and (base := sheet.base_price(market)):
            text = tr(
                "{market} {price}, with the consensus of {differential:+}.",
                market=sheet.rulebook.market_name(base.market),
                price=base.value,
                differential=consensus.value,
            )
            put_outright(sheet, market, base, Value(consensus.value, Explanation(text)), basis)


def put_outright(sheet: Sheet, market: Market, base: Figure, differential: Value, basis: str) -> None:
    """An outright price is only as firm as the weaker of its two parts."""
    price = published(plus(base.value, differential.value), differential.explanation)
    sheet.put("differential", market, "price", price, base.basis if basis == "deals" else basis)


def _basis(regions: list[_Levels]) -> str:
    kinds = (lot.kind for levels in regions for level in levels.values() for lot in level.lots)
    return "deals" if "deal" in kinds else "bids-offers"


def _differentials(sheet: Sheet, market: Market) -> _Levels:
    """A report with an outright price waits while its region has no E5 figure."""
    book, base = sheet.tape.book(market), sheet.base_price(market)

    def work() -> _Levels:
        found: dict[Decimal, list[Lot]] = defaultdict(list)
        for lot in book.deals + book.offers:
            if is_differential(lot):
                level = rounded(lot.level)
            elif base:
                level = rounded(minus(lot.level, base.value))
            else:
                continue
            found[level].append(replace(lot, level=level))
        return {level: _Level(lots, volume_of(lots)) for level, lots in found.items()}

    return sheet.tape.memo.recall(("differentials", market), (book, base), work)


def _consensus(sheet: Sheet, market: Market, regions: list[_Levels]) -> tuple[str, Value | None]:
    value: Value | None
    if any(regions):
        basis, value, why = _basis(regions), _most_frequent(regions), tr("Only offers were reported")
    else:
        basis, value, why = "carried", _carried(sheet, market), tr("No differential today")
    fields = {"consensus": value} if value else {}
    if judgement := sheet.judgement(market, bool(fields)):
        judged = judgement.values.get("consensus")
        levels = [level for its in regions for level in its]
        if judged is not None and levels and not min(levels) <= judged <= max(levels):
            sheet.unpriced[market] = tr(
                "The consensus set by judgement, {judged:+}, is outside the day's "
                "differentials, {low:+} to {high:+}",
                judged=judged,
                low=min(levels),
                high=max(levels),
            )
            return basis, None
        return "judgement", sheet.judge(market, judgement, fields).get("consensus")
    if value is None:
        sheet.unpriced[market] = tr("No differential today, and there is no earlier consensus to carry")
    elif basis != "deals":
        sheet.propose(market, basis, why, fields)
    return basis, value


def _most_frequent(regions: list[_Levels]) -> Value:
    by_level: dict[Decimal, list[Lot]] = defaultdict(list)
    volumes: dict[Decimal, Decimal] = {}
    for levels in regions:
        for level, (lots, volume) in levels.items():
            by_level[level] += lots
            volumes[level] = plus(volumes.get(level, ZERO), volume)
    # Unlike a minus sign, copy_negate does not round to the thread's precision.
    ranked = sorted(by_level, key=lambda level: (-len(by_level[level]), volumes[level].copy_negate(), level))
    tally = "; ".join(
        f"{display(level, '+')} × {len(by_level[level])}, {display(plain(volumes[level]))} m³"
        for level in ranked[:4]
    )
    text = tr(
        "The most frequent differential among all regions' deals and offers ({tally}). "
        "A tie goes to the larger volume, then to the lower value.",
        tally=tally,
    )
    return published(
        ranked[0], Explanation(text, tuple(chain.from_iterable(by_level[level] for level in ranked)))
    )


def _carried(sheet: Sheet, market: Market) -> Value | None:
    earlier = sheet.earlier(FigureKey("differential", *market, "consensus"))
    if not earlier:
        return None
    day = max(earlier)
    return published(
        earlier[day], tr("No differential today: the consensus of {day:%d %b} is carried.", day=day)
    )
