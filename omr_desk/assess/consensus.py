"""E10 and 98 Ron as differentials to E5: regional ranges, a national consensus, and outright prices."""

from collections import defaultdict
from decimal import Decimal

from omr_desk.assess.levels import extreme
from omr_desk.assess.sheet import Sheet, Value, published
from omr_desk.market.exact import minus, plain, plus, rounded, total
from omr_desk.market.figure import Explanation, FigureKey, Lot
from omr_desk.market.language import Names, display, phrase, tr
from omr_desk.market.vocabulary import NATIONAL, Market
from omr_desk.scrutiny.tape import is_differential

_ENDS = Names(
    {
        "low": phrase("The region's lowest differential among deals and offers."),
        "high": phrase("The region's highest differential among deals and offers."),
    }
)
_WITH_CONSENSUS = phrase("{market} {price}, with the consensus of {differential:+}.")


def assess_consensus(sheet: Sheet, product: str) -> None:
    markets = [Market(product, region) for region in sheet.settings.regions]
    regional = {market: _differentials(sheet, market) for market in markets}
    basis, consensus = _consensus(
        sheet, Market(product, NATIONAL), [x for its in regional.values() for x in its]
    )
    if consensus:
        sheet.put("differential", Market(product, NATIONAL), "consensus", consensus, basis)
    for market, lots in regional.items():
        for side in ("low", "high") if lots else ():
            end = extreme(lots, side, _ENDS[side])
            sheet.put("differential", market, side, end, _basis(lots))
        if consensus:
            put_outright(sheet, market, consensus.value, _WITH_CONSENSUS, basis)


def put_outright(sheet: Sheet, market: Market, differential: Decimal, wording: str, basis: str) -> None:
    """An outright price is only as firm as the weaker of its two parts."""
    if base := sheet.base_price(market):
        text = tr(
            wording,
            market=sheet.rulebook.market_name(base.market),
            price=base.value,
            differential=differential,
        )
        price = published(plus(base.value, differential), text)
        sheet.put("differential", market, "price", price, base.basis if basis == "deals" else basis)


def _basis(lots: list[Lot]) -> str:
    return "deals" if any(lot.kind == "deal" for lot in lots) else "bids-offers"


def _differentials(sheet: Sheet, market: Market) -> list[Lot]:
    """A report with an outright price waits while its region has no E5 figure."""
    book, base = sheet.tape.book(market), sheet.base_price(market)
    lots = []
    for lot in book.deals + book.offers:
        if is_differential(lot):
            lots.append(lot._replace(level=rounded(lot.level)))
        elif base:
            lots.append(lot._replace(level=rounded(minus(lot.level, base.value))))
    return lots


def _consensus(sheet: Sheet, market: Market, lots: list[Lot]) -> tuple[str, Value | None]:
    value: Value | None
    if lots:
        basis, value, why = _basis(lots), _most_frequent(lots), tr("Only offers were reported")
    else:
        basis, value, why = "carried", _carried(sheet, market), tr("No differential today")
    fields = {"consensus": value} if value else {}
    if judgement := sheet.judgement(market, bool(fields)):
        judged = judgement.values.get("consensus")
        levels = [lot.level for lot in lots]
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


def _most_frequent(lots: list[Lot]) -> Value:
    by_level: dict[Decimal, list[Lot]] = defaultdict(list)
    for lot in lots:
        by_level[lot.level].append(lot)
    volumes = {level: total(lot.volume for lot in its) for level, its in by_level.items()}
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
    return published(ranked[0], Explanation(text, tuple(lot for level in ranked for lot in by_level[level])))


def _carried(sheet: Sheet, market: Market) -> Value | None:
    earlier = sheet.earlier(FigureKey("differential", *market, "consensus"))
    if not earlier:
        return None
    day = max(earlier)
    return published(
        earlier[day], tr("No differential today: the consensus of {day:%d %b} is carried.", day=day)
    )
