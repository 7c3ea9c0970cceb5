"""A store's further desks: adding one, turning to one, and what only they can do."""

from datetime import date, time

from omr_desk.desk.access.session import ADMIN, EDITOR, NEWSROOM, Desk, action, required
from omr_desk.desk.state.ledger import Ledger
from omr_desk.market.errors import RefusedError
from omr_desk.market.language import phrase, tr
from omr_desk.market.rulebook import Rulebook, shipped_by_desk
from omr_desk.market.vocabulary import INLAND, Market
from omr_desk.publish import desk_name
from omr_desk.store import events as e


def desk_names(ledger: Ledger) -> dict[str, str]:
    return {key: desk_name(key) for key in ledger.register.desks}


def desks_to_add(ledger: Ledger) -> list[Rulebook]:
    """A shipped rulebook for each desk that the store lacks."""
    return [books[-1] for desk_id, books in shipped_by_desk().items() if desk_id not in ledger.register.desks]


def ledger_of(ledger: Ledger, desk_id: str | None = None) -> Ledger:
    """With none named, the desk that the store was made for."""
    desks = ledger.register.desks
    if desk_id is not None and desk_id not in desks:
        raise RefusedError(
            tr("This store has no desk “{name}”. It has: {desks}.", name=desk_id, desks=", ".join(desks))
        )
    return ledger.at(desk_id or next(iter(desks), INLAND))


def turn_to(desk: Desk, desk_id: str | None = None) -> Desk:
    """The same person at another desk."""
    return Desk(ledger_of(desk.ledger, desk_id), desk.user)


@action((*EDITOR, *ADMIN), phrase("add a desk"))
def add_desk(desk: Desk, rulebook: Rulebook) -> None:
    desk_id = rulebook.settings.desk
    if desk_id in desk.ledger.register.desks:
        raise RefusedError(tr("This store already has the desk {name}.", name=desk_name(desk_id)))
    adopted = e.RulebookAdopted(date.min, rulebook.id, rulebook.text)
    Desk(desk.ledger.at(desk_id), desk.user).write(adopted)


@action(NEWSROOM, phrase("narrow an assessment to late trading"))
def narrow(desk: Desk, day: date, market: Market, since: time | None, reason: str) -> None:
    """None goes back to the whole day."""
    rulebook = desk.unsigned(day).rulebook
    row = rulebook.settings.series.get(market.product)
    if row is None or row.deals_of or row.method not in ("assessed", "differential", "swap"):
        raise RefusedError(
            tr("{name} is not assessed as a range of trading.", name=rulebook.market_name(market))
        )
    with desk.changing():
        desk.write(e.TradingNarrowed(market, since), day, required(reason, phrase("a reason")))
