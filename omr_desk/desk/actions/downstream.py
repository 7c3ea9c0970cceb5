"""What the European products desk hands on to the store's other desks, as their market inputs."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal

from omr_desk.desk.access.session import Desk
from omr_desk.desk.state.evidence import given_on
from omr_desk.market.inputs import MarketInput
from omr_desk.market.language import phrase, tr
from omr_desk.market.past.history import PastDay
from omr_desk.market.rulebook import Rulebook
from omr_desk.market.vocabulary import INLAND, Market
from omr_desk.publish import desk_name
from omr_desk.store import events as e


def hand_on(desk: Desk, day: date) -> None:
    """Part of a signature. A correction hands on what it changed, and withdraws what it no longer has."""
    *earlier, now = (PastDay(day, s.event.values) for s in desk.ledger.record(day).signatures)
    rulebook = desk.day(day).rulebook
    for other in _downstream(desk, rulebook):
        with other.changing(phrase("New upstream prices")):
            for series, key, name in _taken(rulebook, other.ledger.register.rulebook(day)):
                before = earlier[-1].headline(Market(name, "")) if earlier else None
                price = now.headline(Market(name, ""))
                if price != before and (value := before if price is None else price) is not None:
                    origin = rulebook.settings.series[name].name
                    row = MarketInput(day=day, series=series, key=key, value=value, origin=origin)
                    if price is not None or row in given_on(other.ledger, day).values():
                        other.write(e.InputSet(row, withdrawn=price is None), day, phrase("Signed upstream"))


def fed_desks(desk: Desk, day: date) -> list[str]:
    return [desk_name(other.ledger.desk_id) for other in _downstream(desk, desk.day(day).rulebook)]


def signed_on_old_prices(desk: Desk, day: date) -> str:
    """What the editor of a correction must be told, if anything."""
    others = _downstream(desk, desk.day(day).rulebook)
    if names := [desk_name(other.ledger.desk_id) for other in others if other.day(day).corrected_upstream]:
        return tr(
            "Already signed on the old prices: {desks}. A correction for a calculation error takes the new.",
            desks=", ".join(names),
        )
    return ""


def hand_on_calendar(desk: Desk, day: date, is_open: bool) -> None:
    """Forward curves hold their differentials on a day with no European products."""
    for other in _downstream(desk, desk.ledger.register.rulebook(day)):
        if other.ledger.register.rulebook(day).settings.curves:
            with other.changing():
                row = MarketInput(day=day, series="products-published", value=Decimal(is_open))
                other.write(e.InputSet(row), day)


def _downstream(desk: Desk, rulebook: Rulebook) -> list[Desk]:
    others = [key for key in desk.ledger.register.desks if key != desk.ledger.desk_id]
    return [Desk(desk.ledger.at(key), desk.user) for key in others] if rulebook.settings.series else []


def _taken(products: Rulebook, other: Rulebook) -> Iterator[tuple[str, str, str]]:
    """The other desk's input, as series and key, and the series that gives it."""
    series = products.settings.series
    for name, row in series.items():
        if row.feeds and other.settings.desk == INLAND:
            fed, _, key = row.feeds.partition("/")
            yield fed, key, name
    for name, curve in other.settings.curves.items():
        if curve.prompt in series:
            yield "prompt", name, curve.prompt
