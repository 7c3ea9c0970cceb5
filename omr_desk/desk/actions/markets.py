"""Decisions on a whole market: offers, judgement, and accepting proposals."""

from collections.abc import Iterable, Mapping
from contextlib import AbstractContextManager, nullcontext
from datetime import date
from decimal import Decimal

from omr_desk.assess.assessment import NO_FIGURE
from omr_desk.desk.access.session import EDITOR, NEWSROOM, Desk, action, required
from omr_desk.desk.state.day import Day
from omr_desk.market.errors import BadInputError, RefusedError
from omr_desk.market.evidence import Judgement
from omr_desk.market.exact import plain, rounded
from omr_desk.market.figure import field_name
from omr_desk.market.language import phrase, tr
from omr_desk.market.vocabulary import NATIONAL, Market
from omr_desk.scrutiny.finding import Finding
from omr_desk.store import events as e


@action(NEWSROOM, phrase("let offers in"))
def let_offers_in(desk: Desk, day: date, market: Market, let_in: bool = True) -> None:
    today = desk.unsigned(day)
    settings, book = today.rulebook.settings, today.assessment.tape.book(market)
    daily = settings.daily
    if let_in:
        if daily.offers != "by-choice" or market not in today.rulebook.markets():
            raise RefusedError(tr("This rulebook leaves no choice about offers there."))
        if not settings.products[market.product].level_volume:
            raise RefusedError(
                tr("{market} has no low and high by levels.", market=today.rulebook.market_name(market))
            )
        if book.volume >= daily.offers_under_volume and len(book.sources) >= daily.offers_under_sources:
            raise RefusedError(
                tr(
                    "Offers may join only under {most_volume} m³ or {most_sources} sources. "
                    "{market} has {volume} m³ from {sources}.",
                    most_volume=daily.offers_under_volume,
                    most_sources=daily.offers_under_sources,
                    market=today.rulebook.market_name(market),
                    volume=plain(book.volume),
                    sources=len(book.sources),
                )
            )
    with _deciding(desk):
        desk.write(e.OffersLetIn(market, let_in), day)


@action(NEWSROOM, phrase("use judgement"))
def judge(
    desk: Desk, day: date, market: Market, values: Mapping[str, Decimal], reason: str, evidence: str
) -> Market:
    """An editor's judgement is settled at once. A reporter's is a proposal. Returns what it prices."""
    today = desk.unsigned(day)
    checked = _checked_values(today, market, values)
    _set(
        desk,
        today,
        [market],
        Judgement(
            checked, required(reason, phrase("a reason")), required(evidence, phrase("the evidence used"))
        ),
    )
    if why := desk.day(day).assessment.unpriced.get(market):
        raise RefusedError(f"{why}.")
    return priced_by_judging(today, market)


def judged_for(today: Day, market: Market) -> Market | None:
    """What a person sets to move that market: for E10 and 98 Ron, their consensus."""
    candidates = (market, Market(market.product, NATIONAL))
    return next((each for each in candidates if today.rulebook.judged_fields(each)), None)


def priced_by_judging(today: Day, market: Market) -> Market:
    settings = today.rulebook.settings
    if market.product in settings.curves:
        return market._replace(region=settings.forward.judged(market.region, today.date))
    return market


@action(NEWSROOM, phrase("mark markets as not assessed"))
def leave_unassessed(desk: Desk, day: date, markets: Iterable[Market], reason: str) -> None:
    """A market that had no figure anyway gets one again as soon as the rules give it."""
    today, markets, reason = desk.unsigned(day), list(markets), required(reason, phrase("a reason"))
    # A consensus that was judged out of range has no figure either, but not for want of reports.
    empty = today.assessment.unpriced.keys() - today.evidence.judgements.keys()
    for lapses in (True, False):
        if its := [market for market in markets if (market in empty) == lapses]:
            _set(desk, today, its, Judgement({}, reason, lapses=lapses))


@action(NEWSROOM, phrase("withdraw a judgement"))
def withdraw_judgement(desk: Desk, day: date, market: Market, reason: str) -> None:
    today = desk.unsigned(day)
    if market not in today.content.judgements:
        raise RefusedError(
            tr("{market} has no judgement to withdraw.", market=today.rulebook.market_name(market))
        )
    with _deciding(desk):
        desk.write(e.MarketJudged(market, None), day, required(reason, phrase("a reason")))


@action(EDITOR, phrase("accept proposals"))
def accept(desk: Desk, day: date, items: Iterable[Finding], reason: str) -> None:
    """Settles proposals and market warnings as shown. A market with no figure is marked not assessed."""
    reason, today, items = required(reason, phrase("a reason")), desk.unsigned(day), list(items)
    current = {(f.market, f.code, f.facts): f for f in today.open_items if f.level == "market"}
    for item in items:
        if item.level != "market":
            raise RefusedError(tr("A warning on a deal needs a ruling on that deal."))
        if (found := current.get((item.market, item.code, item.facts))) is None:
            raise RefusedError(tr("This has changed since it was shown: {item}", item=today.describe(item)))
        if item.code != NO_FIGURE:
            message = today.in_english(found).message
            desk.write(e.MarketAccepted(item.market, item.code, item.facts, message), day, reason)
    if unpriced := [item.market for item in items if item.code == NO_FIGURE]:
        leave_unassessed(desk, day, unpriced, reason)


@action(EDITOR, phrase("accept proposals"))
def accept_all(desk: Desk, day: date, reason: str) -> None:
    accept(desk, day, [item for item in desk.unsigned(day).open_items if item.level == "market"], reason)


def _deciding(desk: Desk) -> AbstractContextManager[None]:
    """An editor's decision keeps the day submitted. A reporter's is a change like any other."""
    return nullcontext() if desk.has_role(EDITOR) else desk.changing()


def _set(desk: Desk, today: Day, markets: list[Market], judgement: Judgement) -> None:
    if not today.evidence.calendar.is_open(today.date):
        raise RefusedError(tr("{day} is not a publication day.", day=today.date))
    with _deciding(desk):
        for market in markets:
            _fields_of(today, market)
            if market.region and today.rulebook.settings.curves and not judgement.values:
                raise RefusedError(tr("A curve has no holes: it is assessed whole, or not at all."))
            desk.write(e.MarketJudged(market, judgement), today.date, judgement.reason)
    if desk.has_role(EDITOR):
        own = [f for f in desk.day(today.date).open_items if f.code == "judgement" and f.market in markets]
        accept(desk, today.date, own, judgement.reason)


def _fields_of(today: Day, market: Market) -> tuple[str, ...]:
    names = today.rulebook.judged_on(market, today.date)
    if not names:
        raise RefusedError(
            tr("{market} is not a price that a person can set.", market=today.rulebook.market_name(market))
        )
    return names


def _checked_values(today: Day, market: Market, values: Mapping[str, Decimal]) -> dict[str, Decimal]:
    names = _fields_of(today, market)
    optional = {"low", "high"} if today.rulebook.range_is_optional else set()
    if set(values) not in (set(names), set(names) - optional):
        raise BadInputError(tr("Give {fields}.", fields=", ".join(field_name(name) for name in names)))
    for name, value in values.items():
        if not value.is_finite() or value != rounded(value):
            raise BadInputError(
                tr("{field} must be a number with at most two decimals.", field=field_name(name))
            )
        if value <= 0 and name in ("vdip", "vwa", "price", "low", "high"):
            raise BadInputError(tr("{field} must be above zero.", field=field_name(name)))
    ordered = [
        values[name] for name in ("low", "premium-low", "vdip", "high", "premium-high") if name in values
    ]
    if ordered != sorted(ordered):
        raise BadInputError(tr("The low must not be above the high, and the vDIP must lie between them."))
    return {name: rounded(values[name]) for name in names if name in values}
