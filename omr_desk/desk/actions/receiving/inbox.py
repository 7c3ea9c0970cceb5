"""The inbox's places, and what becomes of its items. Nothing in an item counts until it is taken."""

from collections.abc import Sequence
from datetime import date, datetime
from pathlib import Path
from typing import NamedTuple

from omr_desk.desk.access.session import EDITOR, NEWSROOM, Desk, action, required
from omr_desk.desk.actions.receiving.amending import Amending
from omr_desk.desk.actions.receiving.importing import Imported, import_read
from omr_desk.desk.files.mappings import Recalled
from omr_desk.desk.state.inbox import Item, item_of
from omr_desk.market.clock import german
from omr_desk.market.errors import BadInputError, RefusedError
from omr_desk.market.language import phrase, tr
from omr_desk.market.progress import Progress, unwatched
from omr_desk.store import events as e
from omr_desk.store.side_tables import keep_original, note_seen
from omr_desk.transport.server import Server, parse_server

_PORTS = {"imaps": 993, "imap": 143}  # the second only with STARTTLS


class Settled(NamedTuple):
    """One part of an item, as it is to be stored."""

    read: Recalled
    keep_late: bool = False
    amending: Amending = "refuse"
    further: frozenset[int] = frozenset()


class DealtWithError(RefusedError):
    """Someone else was quicker."""


def place_of(text: str) -> Server | Path:
    if "://" not in (text := required(text, phrase("a folder or a mailbox's address"))):
        try:
            return Path(text.strip('"')).expanduser().resolve()
        except (OSError, ValueError, RuntimeError):
            raise BadInputError(tr("There is no folder {folder}.", folder=text)) from None
    if not (server := parse_server(text, _PORTS)).user:
        raise BadInputError(tr("Give the mailbox's user too, as in imaps://deals@mail.example.com."))
    return server


@action(EDITOR, phrase("set the inbox up"))
def add_place(desk: Desk, text: str, since: date | None = None) -> str:
    """Returns the place as it is stored. What came before `since` is left alone."""
    ledger, place = desk.ledger, place_of(text)
    ledger.database.require_side_tables()
    if isinstance(place, Path) and not place.is_dir():
        raise BadInputError(tr("There is no folder {folder}.", folder=place))
    for other in ledger.register.desks:
        if other != ledger.desk_id and str(place) in ledger.at(other).register.inbox_places:
            raise RefusedError(
                tr("{place} feeds the desk {desk}, and can feed only one.", place=place, desk=other)
            )
    if (event := e.InboxPlaceSet(str(place), since)) != ledger.register.inbox_places.get(event.place):
        desk.write(event)
    return event.place


@action(EDITOR, phrase("set the inbox up"))
def remove_place(desk: Desk, text: str) -> None:
    """Its items stay."""
    places = desk.ledger.register.inbox_places
    if (place := text if text in places else str(place_of(text))) not in places:
        raise RefusedError(tr("{place} is not watched.", place=place))
    desk.write(e.InboxPlaceSet(place, active=False))


@action(NEWSROOM, phrase("use the inbox"))
def record_arrival(
    desk: Desk, identity: str, title: str, data: bytes, arrived: datetime, place: str, mark: str
) -> bool:
    """False if any desk has had it before. The check and the entry are one transaction."""
    database = desk.ledger.database
    database.require_side_tables()
    note_seen(database, place, mark)
    if desk.ledger.journal.knows(identity):
        return False
    event = e.ItemArrived(identity, keep_original(database, data), place, title, arrived)
    desk.write(event, german(arrived).date())
    return True


@action(NEWSROOM, phrase("use the inbox"))
def take(
    desk: Desk, item_id: str, parts: Sequence[Settled], progress: Progress = unwatched
) -> list[Imported]:
    """All of its parts or none, as one step for Undo."""
    item, steps = _waiting(desk, item_id), len(desk.undo_steps)
    if not any(part.read.reading.whole().rows for part in parts):
        raise RefusedError(tr("Nothing in it would be stored. Set it aside, with a reason."))
    imported = [
        import_read(desk, part.read, part.keep_late, progress, part.amending, part.further, item.id)
        for part in parts
    ]
    if step := [revision for its in desk.undo_steps[steps:] for revision in its]:
        desk.undo_steps[steps:] = [step]
    desk.write(e.ItemTaken(item.id), item.day)
    return imported


@action(NEWSROOM, phrase("use the inbox"))
def set_aside(desk: Desk, item_ids: Sequence[str], reason: str) -> None:
    for item_id in item_ids:
        item = _waiting(desk, item_id)
        desk.write(e.ItemSetAside(item.id), item.day, required(reason, phrase("a reason")))


@action(NEWSROOM, phrase("use the inbox"))
def put_back(desk: Desk, item_id: str) -> None:
    if (item := item_of(desk.ledger, item_id)).state != "set-aside":
        raise RefusedError(tr("“{title}” has not been set aside.", title=item.title))
    desk.write(e.ItemPutBack(item.id), item.day)


def _waiting(desk: Desk, item_id: str) -> Item:
    if (item := item_of(desk.ledger, item_id)).state != "waiting":
        raise DealtWithError(
            tr("“{title}” has been dealt with since: {mark}", title=item.title, mark=item.mark)
        )
    return item
