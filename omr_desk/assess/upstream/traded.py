"""Series that come from their own reports: assessed, differential, volume-weighted, and swaps.

A series with a base is assessed as a premium, and its outright prices follow from the rounded premiums.
"""

from collections.abc import Sequence
from datetime import time
from decimal import Decimal

from msgspec.structs import replace

from omr_desk.assess.sheet import Sheet, Value, published
from omr_desk.assess.upstream.common import base_value, put_premiums, put_prices, warn, warn_unused, with_mid
from omr_desk.assess.upstream.ranges import Range, range_of
from omr_desk.market.exact import ZERO, minus, plain, plus, total
from omr_desk.market.figure import Explanation, Lot
from omr_desk.market.language import tr
from omr_desk.market.rulebook.upstream import PREMIUM_FIELDS, Series
from omr_desk.market.rulebook.upstream_terms import hours_of
from omr_desk.market.upstream.quoted_over import base_market, quoted_against
from omr_desk.market.vocabulary import Market
from omr_desk.scrutiny.counting.upstream_screening import within


def assess_traded(sheet: Sheet, market: Market, row: Series, spreads: Sequence[Lot] = ()) -> None:
    """`spreads` are the prices that time spreads give a swap which has no market of its own."""
    if row.deals_of and row.method != "volume-weighted":
        _follow(sheet, market, row)
        return
    base = base_value(sheet, row.base) if row.base else None
    found = _from_reports(sheet, market, row, base, spreads)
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
    name, traded = sheet.rulebook.region_name(row.deals_of), sheet.settings.series[row.deals_of]
    figures = [f for side in ("low", "high") if (f := sheet.get("daily", Market(row.deals_of, ""), side))]
    fields = {
        f.field: Value(f.value, f.explanation._replace(text=f"{name}: {f.explanation.text}")) for f in figures
    }
    if fields and traded.premium_only:
        base = base_value(sheet, traded.base)
        fields = {} if base is None else _outright(sheet, traded.base, base, fields)
    if fields:
        put_prices(sheet, market, with_mid(fields), figures[0].basis)


def _from_reports(
    sheet: Sheet, market: Market, row: Series, base: Decimal | None, spreads: Sequence[Lot]
) -> Range | None:
    lots = in_time(sheet, market, row)
    if market in sheet.evidence.narrowed and not row.deals_of:
        _warn_of_narrowing(sheet, market, len(lots))
    levels = [(lot, level_of(sheet, lot, row, base)) for lot in lots if not lot.reports[0].versus_period]
    _warn_of_waiting(sheet, market, row, [lot for lot, level in levels if level is None])
    own = [level for _, level in levels if level]
    # Premiums on the second base serve only where the others give nothing.
    first = [lot for lot in own if not row.second_base or _against(sheet, lot) != row.second_base]
    if found := range_of(sheet, market, row, first) or range_of(sheet, market, row, own):
        return found
    if spreads and (found := range_of(sheet, market, row, [*own, *spreads])):
        text = tr("With the time spreads to its other periods.")
        return Range("spread", {name: _moved(value, ZERO, text) for name, value in found.fields.items()})
    if row.in_line and base is not None:
        nothing = published(ZERO, tr("Nothing was reported, so the series is in line with its base."))
        return Range("in-line", {"low": nothing, "high": nothing})
    return None


def _warn_of_waiting(sheet: Sheet, market: Market, row: Series, lots: list[Lot]) -> None:
    """That a series' own bases are missing is said elsewhere."""
    if waiting := [lot for lot in lots if _against(sheet, lot) not in ("", row.base, row.second_base)]:
        warn_unused(sheet, market, waiting)


def _against(sheet: Sheet, lot: Lot) -> str:
    return quoted_against(lot.reports[0], sheet.rulebook)


def is_late_trading(lot: Lot, since: time) -> bool:
    clock = lot.reports[0].trade_time
    return clock is not None and clock >= since


def in_time(sheet: Sheet, market: Market, row: Series) -> list[Lot]:
    """A report with no time cannot be shown to fall in a part of the day."""
    book = sheet.tape.book(Market(row.deals_of or market.product, market.region))
    if row.deals_of:
        return [lot for lot in book.deals if (clock := lot.reports[0].trade_time) and within(row, clock)]
    since, _ = sheet.evidence.narrowed.get(market, (None, ""))
    return [lot for lot in book.lots if since is None or is_late_trading(lot, since)]


def _warn_of_narrowing(sheet: Sheet, market: Market, kept: int) -> None:
    since, reason = sheet.evidence.narrowed[market]
    message = tr(
        "Narrowed to trading from {since:%H:%M}: {reason}. Reports left out: {count}",
        since=since,
        reason=reason,
        count=len(sheet.tape.book(market).lots) - kept,
    )
    warn(sheet, market, "narrowed", message, since)


def level_of(sheet: Sheet, lot: Lot, row: Series, base: Decimal | None) -> Lot | None:
    """As a premium on the series' base, or outright where it has none. What cannot be put so yet waits."""
    if _against(sheet, lot) == row.base:
        return lot
    against = base_market(lot.reports[0], sheet.rulebook)
    over, under = base_value(sheet, *against) if against else ZERO, base if row.base else ZERO
    if under is None or over is None:
        return None
    return replace(lot, level=minus(plus(lot.level, over), under))


def _lack(sheet: Sheet, market: Market, row: Series, base: Decimal | None) -> str:
    if row.deals_of:
        return tr("No deal was done in the hours of {hours}", hours=hours_of(row))
    if row.base and base is None and (row.in_line or sheet.tape.book(market).lots):
        return tr("It rests on {name}, which has no figure", name=sheet.rulebook.region_name(row.base))
    return tr("No deal was reported, and no bid with an offer")


def _publish(sheet: Sheet, market: Market, row: Series, found: Range, base: Decimal | None) -> None:
    fields, name = found.fields, sheet.rulebook.region_name
    if row.base:
        put_premiums(sheet, Market(market.product, row.base), with_mid(fields), found.basis)
        if base is None:
            message = tr("{name} has no figure, so only the premium is published", name=name(row.base))
            warn(sheet, market, "missing-input", message, row.base)
    if row.premium_only:
        # Its change is the premium's too: under earlier rules the day before may hold an outright price.
        for figure in [f for f in sheet.figures.values() if f.market == (market.product, row.base)]:
            sheet.put("daily", market, figure.field, Value(figure.value, figure.explanation), found.basis)
        _put_counts(sheet, market, found)
        return
    if row.base:
        if base is None:
            return
        fields = _in_line(sheet, row, found) or _outright(sheet, row.base, base, fields)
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
        put_premiums(sheet, Market(market.product, row.second_base), with_mid(premiums), found.basis)
    _put_counts(sheet, market, found)


def _in_line(sheet: Sheet, row: Series, found: Range) -> dict[str, Value]:
    """Its base's low and high."""
    if found.basis != "in-line" or sheet.settings.quoting.in_line != "range":
        return {}
    ends = ((side, sheet.get("daily", Market(row.base, ""), side)) for side in found.fields)
    return {side: _on_base(sheet, row.base, end.value, found.fields[side]) for side, end in ends if end}


def _outright(sheet: Sheet, base: str, price: Decimal, premiums: dict[str, Value]) -> dict[str, Value]:
    return {field: _on_base(sheet, base, price, premium) for field, premium in premiums.items()}


def _on_base(sheet: Sheet, base: str, price: Decimal, premium: Value) -> Value:
    name = sheet.rulebook.region_name(base)
    return _moved(
        premium,
        price,
        tr("{base} {price}, with a premium of {premium:+}.", base=name, price=price, premium=premium.value),
    )


def _put_counts(sheet: Sheet, market: Market, found: Range) -> None:
    if found.deals:
        volume = Decimal(plain(total(lot.volume for lot in found.deals)))
        told = Explanation(tr("Each transaction once, however many reported it."), found.deals)
        for field, count in (("volume", volume), ("deals", Decimal(len(found.deals)))):
            sheet.put("daily", market, field, Value(count, told), found.basis)


def _moved(value: Value, by: Decimal, text: str) -> Value:
    return published(
        plus(value.value, by), value.explanation._replace(text=f"{text} {value.explanation.text}")
    )
