"""The low, high and average of a series' reports."""

from collections.abc import Callable
from decimal import Decimal
from typing import NamedTuple

from omr_desk.assess.sheet import Sheet, Value, published
from omr_desk.assess.upstream.common import crossed, warn
from omr_desk.assess.upstream.standing import lapsed_out, requoted_out
from omr_desk.market.exact import about, mean, plain, total, weighted_mean
from omr_desk.market.figure import Explanation, Lot
from omr_desk.market.language import tr
from omr_desk.market.rulebook.upstream import Series
from omr_desk.market.vocabulary import Market


class Range(NamedTuple):
    basis: str
    fields: dict[str, Value]
    deals: tuple[Lot, ...] = ()


def standing(sheet: Sheet, lots: list[Lot]) -> list[Lot]:
    quoting = sheet.settings.quoting
    if quoting.requotes_replace:
        lots = requoted_out(lots, sheet.evidence.companies.key)
    return lapsed_out(lots, quoting.lapse_minutes)


def range_of(sheet: Sheet, market: Market, row: Series, lots: list[Lot]) -> Range | None:
    deals, bids, offers = (
        tuple(lot for lot in standing(sheet, lots) if lot.kind == kind) for kind in ("deal", "bid", "offer")
    )
    if deals:
        fields = {
            "low": _end(min, deals, tr("The lowest deal.")),
            "high": _end(max, deals, tr("The highest deal.")),
        }
        exact = weighted_mean([(lot.level, lot.volume) for lot in deals])
        text = tr(
            "Volume-weighted average of the deals: {average} on {volume} t.",
            average=about(exact),
            volume=plain(total(lot.volume for lot in deals)),
        )
        average = published(exact, Explanation(text, deals, weighted=True))
    elif bids and offers:
        bid, offer = _end(max, bids, tr("The best bid.")), _end(min, offers, tr("The best offer."))
        if bid.value > offer.value:
            warn(sheet, market, "crossed", crossed(bid.value, offer.value), bid.value, offer.value)
            bid, offer = offer, bid
        fields = {"low": bid, "high": offer}
        both = Explanation(
            tr("No deal: midway between bid and offer."), bid.explanation.lots + offer.explanation.lots
        )
        average = published(mean([bid.value, offer.value]), both)
    else:
        return None
    if row.method == "volume-weighted":
        fields = {"vwa": average} | fields
    return Range("deals" if deals else "bids-offers", fields, deals)


def _end(pick: Callable[..., Decimal], lots: tuple[Lot, ...], text: str) -> Value:
    level = pick(lot.level for lot in lots)
    return published(level, Explanation(text, tuple(lot for lot in lots if lot.level == level)))
