"""Brings what is new in the watched folders and mailboxes into the inbox."""

import re
from collections.abc import Callable, Container, Iterator
from datetime import datetime
from pathlib import Path

from omr_desk.desk.access.session import NEWSROOM, Desk
from omr_desk.desk.actions.receiving.inbox import place_of, record_arrival
from omr_desk.desk.files.opened import mail_in
from omr_desk.desk.state.inbox import Collected
from omr_desk.intake import limits
from omr_desk.intake.formats.mail import Mail
from omr_desk.intake.formats.unfinished import shape_of
from omr_desk.market.language import phrase
from omr_desk.store.entry import sha256
from omr_desk.store.events import InboxPlaceSet
from omr_desk.store.side_tables import digest_of, seen_marks
from omr_desk.transport.arrival import Arrival, Left
from omr_desk.transport.failures import LoginRefusedError, TransportError
from omr_desk.transport.server import Server
from omr_desk.transport.watched_folder import new_files

_LONGEST_TITLE = 200


def collect(
    desk: Desk, but: Container[str] = (), is_stopped: Callable[[], bool] = lambda: False
) -> dict[str, Collected]:
    """Each item is stored as it comes, so a failure loses nothing. One place's fault stops no other."""
    desk.require(NEWSROOM, phrase("use the inbox"))
    found = {}
    for place in [each for each in desk.ledger.register.inbox_places.values() if each.place not in but]:
        found[place.place] = its = Collected(desk.ledger.now())
        try:
            for came in _look_into(desk, place):
                if is_stopped():
                    return found
                if isinstance(came, Left):
                    (its.faults if came.is_fault else its.unfinished).append(came.why)
                elif receive(desk, place.place, came):
                    its.new += 1
                else:
                    its.repeated += 1
        except TransportError as error:
            its.faults.append(str(error))
            its.is_locked_out = isinstance(error, LoginRefusedError)
    return found


def receive(desk: Desk, place: str, came: Arrival) -> bool:
    """Whether it is new."""
    mail = mail_in(came.data)
    title = (mail.subject if mail else "") or came.name or "–"
    title = " ".join("".join(c if c.isprintable() else " " for c in title[:_LONGEST_TITLE]).split())
    arrived = _by_its_server(mail) if mail and came.name else None  # only a file has a name
    identity = _identity(mail) if mail else sha256(f"file {digest_of(came.data)}")
    return record_arrival(desk, identity, title, came.data, arrived or came.moment, place, came.mark)


def _look_into(desk: Desk, place: InboxPlaceSet) -> Iterator[Arrival | Left]:
    seen = seen_marks(desk.ledger.database, place.place)
    if "://" in place.place and isinstance(server := place_of(place.place), Server):
        from omr_desk.transport.mailbox import new_mails  # imap-tools is slow to import

        return new_mails(server, place.since, seen, limits.FILE_BYTES)
    return new_files(Path(place.place), place.since, seen, limits.FILE_BYTES, shape_of)


def _by_its_server(mail: Mail) -> datetime | None:
    arrived = mail.arrived
    return arrived if arrived and limits.FIRST_YEAR <= arrived.year <= limits.LAST_YEAR else None


def _identity(mail: Mail) -> str:
    """The same however often it was delivered or saved. Stored, so it must never change."""
    texts = [re.sub(r"\s+", " ", text).strip() for text in (mail.subject, mail.text, mail.html)]
    attached = [digest_of(each.data.replace(b"\r\n", b"\n")) for each in mail.attachments]
    # Without either, only its servers tell it from yesterday's mail of the same words.
    sending = mail.message_id or (mail.sent.timestamp() if mail.sent else list(mail.received))
    return sha256(ascii([sending, mail.sender, texts, attached, list(map(_identity, mail.enclosed))]))
