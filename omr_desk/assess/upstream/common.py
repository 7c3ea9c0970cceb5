"""What the upstream methods share."""

from collections.abc import Sequence
from decimal import Decimal

from omr_desk.assess.sheet import Sheet, Value, published
from omr_desk.market.exact import mean, minus, rounded
from omr_desk.market.figure import Figure, Lot, main_price
from omr_desk.market.language import tr
from omr_desk.market.rulebook.upstream import FUTURES
from omr_desk.market.upstream.bases import GASOIL
from omr_desk.market.upstream.periods import months_of
from omr_desk.market.upstream.quoted_over import base_market
from omr_desk.market.vocabulary import Market
from omr_desk.scrutiny.finding import Finding
from omr_desk.scrutiny.yardsticks.upstream import future_input


def base_value(sheet: Sheet, base: str, period: str = "") -> Decimal | None:
    """A future's price, or another series' main price of the day."""
    if base == GASOIL and period:
        # A contract that has expired is followed by the front month.
        front = sheet.evidence.front_month(sheet.day)
        months = months_of(period, sheet.day)
        settled = [sheet.need("daily", FUTURES[base], max(month, front)) for month in months]
        known = [price for price in settled if price is not None]
        return rounded(mean(known)) if known and len(known) == len(months) else None
    if base in FUTURES:
        return sheet.need("daily", *future_input(sheet.evidence, base))
    figure = main_price(sheet.figures, Market(base, period))
    return figure.value if figure else None


def with_mid(fields: dict[str, Value]) -> dict[str, Value]:
    if "low" not in fields:
        return fields
    low, high = fields["low"].value, fields["high"].value
    text = tr("Mean of the low, {low}, and the high, {high}.", low=low, high=high)
    return fields | {"mid": published(mean([low, high]), text)}


def put_prices(sheet: Sheet, market: Market, fields: dict[str, Value], basis: str) -> None:
    """With the change in the main one."""
    for name, value in fields.items():
        sheet.put("daily", market, name, value, basis)
    if today := main_price(sheet.figures, market):
        put_change(sheet, today, sheet.evidence.previous_price(market))


def put_premiums(sheet: Sheet, market: Market, fields: dict[str, Value], basis: str) -> None:
    """The same for a premium or a differential."""
    for name, value in fields.items():
        sheet.put("differential", market, name, value, basis)
    mains = (sheet.get("differential", market, name) for name in ("vwa", "mid", "differential"))
    if sheet.settings.quoting.premium_changes and (today := next(filter(None, mains), None)):
        put_change(sheet, today, sheet.evidence.history.value(sheet.previous_day, today.key))


def put_change(sheet: Sheet, today: Figure, previous: Decimal | None) -> None:
    if previous is not None:
        text = tr(
            "{today} today less {previous} on {day:%d %b}.",
            today=today.value,
            previous=previous,
            day=sheet.previous_day,
        )
        sheet.put(
            today.table, today.market, "change", published(minus(today.value, previous), text), today.basis
        )


def warn(sheet: Sheet, market: Market, code: str, message: str, *facts: object) -> None:
    sheet.proposals.append(Finding("market", code, market, message, facts=" ".join(map(str, facts))))


def warn_unused(sheet: Sheet, market: Market, lots: Sequence[Lot]) -> None:
    """Of premiums and spreads that count, but give no price."""
    reports = [lot.reports[0] for lot in lots]
    bases = dict.fromkeys(filter(None, (base_market(report, sheet.rulebook) for report in reports)))
    message = tr(
        "{reports} cannot be used: there is no independent figure for {bases}",
        reports=" ".join(report.label for report in reports),
        bases=", ".join(" ".join(map(sheet.rulebook.region_name, filter(None, base))) for base in bases),
    )
    warn(sheet, market, "missing-input", message, *(report.id for report in reports))


def crossed(bid: Decimal, offer: Decimal) -> str:
    return tr("The best bid, {bid}, is above the best offer, {offer}", bid=bid, offer=offer)


def without_figure(sheet: Sheet, market: Market, why: str) -> None:
    """It needs a person, unless one has marked it not assessed."""
    judgement = sheet.judgement(market, has_figure=False)
    if judgement and not judgement.values:
        sheet.judge(market, judgement, {})
    else:
        sheet.unpriced[market] = why
