"""The form for a judgement, which the Prices and Review pages share."""

from omr_desk.assess.judged_values import premium_key
from omr_desk.assess.standings import OFF_EXPECTED
from omr_desk.desk.actions import markets
from omr_desk.desk.state.day import Day
from omr_desk.intake import parse_number
from omr_desk.market.errors import BadInputError, RefusedError
from omr_desk.market.figure import Figure, field_name, main_price
from omr_desk.market.language import tr
from omr_desk.market.rulebook.upstream import PREMIUM_FIELDS
from omr_desk.market.upstream.periods import period_name
from omr_desk.market.vocabulary import Market
from omr_desk.ui.widgets.form import Answers, Field, prefilled, reason_field
from omr_desk.ui.workspace import Workspace


def judged_market(space: Workspace, market: Market | None) -> Market:
    today = space.desk.unsigned(space.date)
    if market and (judged := markets.judged_for(today, market)):
        return judged
    raise RefusedError(tr("Select a price that is assessed, not one that only follows from others."))


def _standing(day: Day, market: Market, name: str) -> Figure | None:
    """What the field holds now."""
    if name in PREMIUM_FIELDS:
        return day.prices.get(premium_key(day.rulebook, market, name))
    return day.price(market, name)


def _advice(day: Day, market: Market) -> str:
    if day.rulebook.settings.curves:
        return tr(
            "This sets {period}. Unquoted months may move with it, and are level where there is no shape.",
            period=period_name(markets.priced_by_judging(day, market).region),
        )
    if (row := day.rulebook.settings.series.get(market.product)) and row.base and not row.is_formula:
        return tr(
            "Give the premium on {base}, not the outright price.", base=day.rulebook.region_name(row.base)
        )
    return ""


def _outcome(day: Day, market: Market) -> str:
    """The price that results and its change, where a slip shows at once."""
    price, change = main_price(day.prices, market), day.price(market, "change")
    if price is None:
        return ""
    told = tr("{market} is now {price}.", market=day.rulebook.market_name(market), price=price.value)
    return f"{told} " + tr("Change: {change:+}.", change=change.value) if change else told


def ask_judgement(space: Workspace, chosen: Market | None) -> None:
    market = judged_market(space, chosen)
    day = space.day
    names = day.rulebook.judged_fields(market)

    def judge(answers: Answers) -> None:
        values = {}
        for name in filter(answers.get, names):
            try:
                values[name] = parse_number(answers[name], day.rulebook.unit_of(market.product))
            except BadInputError as error:
                raise BadInputError(f"{field_name(name)}: {error}") from None
        priced = markets.judge(space.desk, space.date, market, values, answers["reason"], answers["evidence"])
        found = (f for f in space.day.assessment.findings if f.market == priced and f.code == OFF_EXPECTED)
        doubt = next((f" {finding.message}." for finding in found), "")
        space.tell((_outcome(space.day, priced) + doubt).strip(), "warn" if doubt else "good")

    prices = [
        Field(n, field_name(n), prefilled(f.value) if (f := _standing(day, market, n)) else "", short=True)
        for n in names
    ]
    fields = [*prices, reason_field(), Field("evidence", tr("Evidence used"))]
    space.ask(
        tr("Set {market} by judgement", market=day.rulebook.market_name(market)),
        fields,
        tr("Set", "verb"),
        judge,
        _advice(day, market),
    )
