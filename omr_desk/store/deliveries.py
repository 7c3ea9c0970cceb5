"""Beside the journal: subscribers' addresses, what is still to be sent, and the log of what was."""

from datetime import UTC, date, datetime
from typing import Literal, NamedTuple

from omr_desk.store.backend import Backend

Outcome = Literal["sent", "failed", "dropped"]
_ONE = "subscriber = ? AND desk = ? AND day = ? AND release_id = ?"


class Destination(NamedTuple):
    target: str  # mailto:…, sftp://… or a folder
    host_key: str = ""


class Parcel(NamedTuple):
    """One release for one subscriber, in whichever version stands when it goes."""

    subscriber: str
    desk: str
    day: date
    release: str


class Order(NamedTuple):
    parcel: Parcel
    account: str
    ordered: datetime
    computer: str  # on which it was ordered
    again: bool  # also what the subscriber has had
    tries: int
    due: datetime
    holder: str = ""  # the process that is sending it, until `due`
    cause: str = ""  # of the last failure


class Delivery(NamedTuple):
    parcel: Parcel
    at: datetime
    account: str
    computer: str
    version: int
    format: str  # empty unless it was sent
    outcome: Outcome
    detail: str  # the file's name and SHA-256, a failure's cause, or a person's reason


def destinations(database: Backend) -> dict[str, Destination]:
    rows = database.recall("SELECT * FROM subscriber_addresses", needed=False)
    return {subscriber: Destination(*rest) for subscriber, *rest in rows}


def set_destination(database: Backend, subscriber: str, destination: Destination | None) -> None:
    database.require_side_tables()
    database.query("DELETE FROM subscriber_addresses WHERE subscriber = ?", [subscriber])
    database.insert("subscriber_addresses", [(subscriber, *destination)] if destination else [])


def orders(database: Backend) -> list[Order]:
    """In the order of their days, so that a subscriber's `latest` ends as the newest."""
    sql = "SELECT * FROM delivery_queue ORDER BY day, ordered, subscriber, desk, release_id"
    return [
        Order(
            _parcel(*key), account, _moment(ordered), computer, bool(again), int(tries), _moment(due), *rest
        )
        for key, (account, ordered, computer, again, tries, due, *rest) in (
            (row[:4], row[4:]) for row in database.recall(sql, needed=False)
        )
    ]


def put_order(database: Backend, order: Order) -> None:
    remove_order(database, order.parcel)
    made = order.account, _text(order.ordered), order.computer, "yes" if order.again else ""
    state = str(order.tries), _text(order.due), order.holder, order.cause
    database.insert("delivery_queue", [(*map(str, order.parcel), *made, *state)])


def remove_order(database: Backend, parcel: Parcel) -> None:
    database.query(f"DELETE FROM delivery_queue WHERE {_ONE}", [*map(str, parcel)])


def log(database: Backend, delivery: Delivery) -> None:
    [(last,)] = database.query("SELECT max(number) FROM deliveries")
    parcel, at, account, computer, *rest = delivery
    database.insert("deliveries", [((last or 0) + 1, _text(at), account, computer, *map(str, parcel), *rest)])


def deliveries_of(database: Backend, day: date) -> list[Delivery]:
    """At all desks, oldest first."""
    rows = database.recall("SELECT * FROM deliveries WHERE day = ? ORDER BY number", [str(day)], needed=False)
    return [Delivery(_parcel(*row[4:8]), _moment(row[1]), row[2], row[3], *row[8:]) for row in rows]


def has_later(database: Backend, parcel: Parcel, format_: str) -> bool:
    """Whether the subscriber has this release of a later day."""
    sql = f"SELECT 1 FROM deliveries WHERE {_ONE.replace('day =', 'day >')} AND format = ? LIMIT 1"
    return bool(database.query(sql, [*map(str, parcel), format_]))


def _parcel(subscriber: str, desk: str, day: str, release: str) -> Parcel:
    return Parcel(subscriber, desk, date.fromisoformat(day), release)


def _text(moment: datetime) -> str:
    return moment.astimezone(UTC).isoformat(timespec="seconds")


def _moment(text: str) -> datetime:
    return datetime.fromisoformat(text)
