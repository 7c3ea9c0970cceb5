"""Series that come from their own reports: assessed, differential, volume-weighted, and swaps.

A series with a base is assessed as a premium, and its outright prices follow from the rounded premiums.
"""

from collections.abc import Callable
from datetime import time
from decimal import Decimal
from typing import NamedTuple

from omr_desk.assess.sheet import Sheet, Value, published
from omr_desk.assess.upstream.common import base_value, crossed, put_prices, warn, with_mid
from omr_desk.market.exact import ZERO, about, mean, minus, plain, plus, total, weighted_mean
from omr_desk.market.figure import Explanation, Lot
from omr_desk.market.language import tr
from omr_desk.market.rulebook.upstream import PREMIUM_FIELDS, Series
from omr_desk.market.vocabulary import Market
from omr_desk.scrutiny.counting.upstream_screening import hours_of, within
from omr_desk.scrutiny.yardsticks.upstream import quoted_against


class Range(NamedTuple):
    basis: str
    fields: dict[str, Value]
    deals: tuple[Lot, ...] = ()


def assess_traded(sheet: Sheet, market: Market, row: Series) -> None:
    if row.deals_of and row.method != "volume-weighted":
        _follow(sheet, market, row)
        return
    base = base_value(sheet, row.base) if row.base else None
    found = _from_reports(sheet, market, row, base)
    if judgement := sheet.judgement(market, found is not None):
        judged = sheet.judge(market, judgement, found.fields if found else {})
        found = Range("judgement", {PREMIUM_FIELDS.get(name, name): value for name, value in judged.items()})
    elif found is None:
        sheet.unpriced[market] = _lack(sheet, market, row, base)
    elif found.basis == "bids-offers" and row.method != "swap":
        sheet.propose(market, found.basis, tr("No deal, so bids and offers stand in"), found.fields)
    if found and found.fields:
        _publish(sheet, market, row, found, base)


def _follow(sheet: Sheet, market: Market, row: Series) -> None:
    """The outright price of a series that is traded under another's name."""
    name = sheet.rulebook.region_name(row.deals_of)
    figures = [f for side in ("low", "high") if (f := sheet.get("daily", Market(row.deals_of, ""), side))]
    if figures:
        fields = {
            f.field: Value(f.value, f.explanation._replace(text=f"{name}: {f.explanation.text}"))
            for f in figures
        }
        put_prices(sheet, market, with_mid(fields), figures[0].basis)


def _from_reports(sheet: Sheet, market: Market, row: Series, base: Decimal | None) -> Range | None:
    lots = _in_time(sheet, market, row)
    # Premiums on the second base serve only where the others give nothing.
    for bases in (("", row.base), ("", row.base, row.second_base))[: 1 + bool(row.second_base)]:
        levels = (_level(sheet, lot, row, base) for lot in lots if _against(sheet, lot) in bases)
        if found := _range(sheet, market, row, [lot for lot in levels if lot]):
            return found
    if row.in_line and base is not None:
        nothing = published(ZERO, tr("Nothing was reported, so the series is in line with its base."))
        return Range("in-line", {"low": nothing, "high": nothing})
    return None


def _against(sheet: Sheet, lot: Lot) -> str:
    return quoted_against(lot.reports[0], sheet.rulebook)


def is_late_trading(lot: Lot, since: time) -> bool:
    clock = lot.reports[0].trade_time
    return clock is not None and clock >= since


def _in_time(sheet: Sheet, market: Market, row: Series) -> list[Lot]:
    """A report with no time cannot be shown to fall in a part of the day."""
    book = sheet.tape.book(Market(row.deals_of or market.product, market.region))
    if row.deals_of:
        return [lot for lot in book.deals if (clock := lot.reports[0].trade_time) and within(row, clock)]
    if market not in sheet.evidence.narrowed:
        return book.lots
    since, reason = sheet.evidence.narrowed[market]
    late = [lot for lot in book.lots if is_late_trading(lot, since)]
    message = tr(
        "Narrowed to trading from {since:%H:%M}: {reason}. Reports left out: {count}",
        since=since,
        reason=reason,
        count=len(book.lots) - len(late),
    )
    warn(sheet, market, "narrowed", message, since)
    return late


def _level(sheet: Sheet, lot: Lot, row: Series, base: Decimal | None) -> Lot | None:
    """As a premium on the series' base. What cannot be put so yet waits."""
    against = _against(sheet, lot)
    if against == row.base:
        return lot
    over = base_value(sheet, against) if against else ZERO
    if base is None or over is None:
        return None
    return lot._replace(level=minus(plus(lot.level, over), base))


def _range(sheet: Sheet, market: Market, row: Series, lots: list[Lot]) -> Range | None:
    deals, bids, offers = (
        tuple(lot for lot in lots if lot.kind == kind) for kind in ("deal", "bid", "offer")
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


def _lack(sheet: Sheet, market: Market, row: Series, base: Decimal | None) -> str:
    if row.deals_of:
        return tr("No deal was done in the hours of {hours}", hours=hours_of(row))
    if row.base and base is None and (row.in_line or sheet.tape.book(market).lots):
        return tr("It rests on {name}, which has no figure", name=sheet.rulebook.region_name(row.base))
    return tr("No deal was reported, and no bid with an offer")


def _publish(sheet: Sheet, market: Market, row: Series, found: Range, base: Decimal | None) -> None:
    fields, name = found.fields, sheet.rulebook.region_name
    if row.base:
        _put_premiums(sheet, market, row.base, fields, found.basis)
        if base is None:
            message = tr("{name} has no figure, so only the premium is published", name=name(row.base))
            warn(sheet, market, "missing-input", message, row.base)
            return
        fields = {
            field: _moved(
                value,
                base,
                tr(
                    "{base} {price}, with a premium of {premium:+}.",
                    base=name(row.base),
                    price=base,
                    premium=value.value,
                ),
            )
            for field, value in fields.items()
        }
    put_prices(sheet, market, with_mid(fields), found.basis)
    if row.second_base and (second := base_value(sheet, row.second_base)) is not None:
        premiums = {
            field: _moved(
                value,
                second.copy_negate(),
                tr("{price} less {base} {less}.", price=value.value, base=name(row.second_base), less=second),
            )
            for field, value in fields.items()
        }
        _put_premiums(sheet, market, row.second_base, premiums, found.basis)
    if found.deals:
        volume = Decimal(plain(total(lot.volume for lot in found.deals)))
        told = Explanation(tr("Each transaction once, however many reported it."), found.deals)
        for field, count in (("volume", volume), ("deals", Decimal(len(found.deals)))):
            sheet.put("daily", market, field, Value(count, told), found.basis)


def _moved(value: Value, by: Decimal, text: str) -> Value:
    return published(
        plus(value.value, by), value.explanation._replace(text=f"{text} {value.explanation.text}")
    )


def _put_premiums(sheet: Sheet, market: Market, base: str, fields: dict[str, Value], basis: str) -> None:
    for field, value in with_mid(fields).items():
        sheet.put("differential", Market(market.product, base), field, value, basis)
