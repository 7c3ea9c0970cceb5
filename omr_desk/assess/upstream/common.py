"""What the upstream methods share."""

from decimal import Decimal

from omr_desk.assess.sheet import Sheet, Value, published
from omr_desk.market.exact import mean, minus
from omr_desk.market.figure import main_price
from omr_desk.market.language import tr
from omr_desk.market.rulebook.upstream import FUTURES
from omr_desk.market.vocabulary import Market
from omr_desk.scrutiny.finding import Finding
from omr_desk.scrutiny.yardsticks.upstream import future_input


def base_value(sheet: Sheet, base: str) -> Decimal | None:
    """A future's price, or another series' main price of the day."""
    if base in FUTURES:
        return sheet.need("daily", *future_input(sheet.evidence, base))
    figure = main_price(sheet.figures, Market(base, ""))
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
    today, previous = main_price(sheet.figures, market), sheet.evidence.previous_price(market)
    if today and previous is not None:
        text = tr(
            "{today} today less {previous} on {day:%d %b}.",
            today=today.value,
            previous=previous,
            day=sheet.evidence.previous_day,
        )
        sheet.put("daily", market, "change", published(minus(today.value, previous), text), basis)


def warn(sheet: Sheet, market: Market, code: str, message: str, *facts: object) -> None:
    sheet.proposals.append(Finding("market", code, market, message, facts=" ".join(map(str, facts))))


def crossed(bid: Decimal, offer: Decimal) -> str:
    return tr("The best bid, {bid}, is above the best offer, {offer}", bid=bid, offer=offer)


def without_figure(sheet: Sheet, market: Market, why: str) -> None:
    """It needs a person, unless one has marked it not assessed."""
    judgement = sheet.judgement(market, has_figure=False)
    if judgement and not judgement.values:
        sheet.judge(market, judgement, {})
    else:
        sheet.unpriced[market] = why
