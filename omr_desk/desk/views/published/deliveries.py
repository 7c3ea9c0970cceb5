"""What a day has released, and which subscriber has had what."""

from collections.abc import Iterable, Sequence
from datetime import date, datetime
from typing import Literal, NamedTuple

from omr_desk.desk.access.session import NEWSROOM, Desk
from omr_desk.desk.state.ledger import Ledger
from omr_desk.market.clock import german
from omr_desk.market.language import phrase
from omr_desk.market.published.subscribers import KIND_NAMES, REPORT
from omr_desk.market.vocabulary import INLAND
from omr_desk.publish import desk_name, table_title
from omr_desk.store import deliveries
from omr_desk.store.deliveries import Delivery, Outcome, Parcel

State = Literal[Outcome, "unpublished", "waiting", "sending"]


class LogLine(NamedTuple):
    parcel: Parcel
    subscriber: str
    version: int
    formats: Sequence[str]
    state: State
    at: datetime | None = None  # for what is waiting, of the next try
    account: str = ""
    detail: str = ""


def releases_of(ledger: Ledger, day: date) -> dict[str, int]:
    """With their versions. While a day is being corrected, what was signed stands."""
    record = ledger.record(day)
    content = record.signatures[-1].content if record.signatures else record.content
    released = {table: event.version for table, (event, _) in content.released.items()}
    return released | ({REPORT: record.signatures[-1].event.version} if record.signatures else {})


def version_of(ledger: Ledger, parcel: Parcel) -> int:
    """An indication that was never released by itself went out with the signed day, as version 1."""
    return releases_of(ledger.at(parcel.desk), parcel.day).get(parcel.release, 1)


def missing_formats(ledger: Ledger, parcel: Parcel, log: Iterable[Delivery]) -> list[str]:
    version = version_of(ledger, parcel)
    had = {each.format for each in log if (each.parcel, each.version) == (parcel, version)}
    taken = ledger.register.outlets.subscribers[parcel.subscriber].formats_of(parcel.desk, parcel.release)
    return [each for each in taken if each not in had]


def parcels_of(ledger: Ledger, day: date, releases: Iterable[str]) -> list[Parcel]:
    return [
        Parcel(key, ledger.desk_id, day, release)
        for release in releases
        for key, subscriber in ledger.register.outlets.subscribers.items()
        if subscriber.formats_of(ledger.desk_id, release)
    ]


def release_title(parcel: Parcel) -> str:
    title = KIND_NAMES["report"] if parcel.release == REPORT else table_title(parcel.release)
    return title if parcel.desk == INLAND else f"{desk_name(parcel.desk)}, {title}"


def delivery_log(desk: Desk, day: date) -> list[LogLine]:
    """What waits, of any day and desk; what this day has not yet published; and its log, newest first."""
    desk.require(NEWSROOM, phrase("see the deliveries"))
    ledger, lines = desk.ledger, []
    outlets, log = ledger.register.outlets, deliveries.deliveries_of(ledger.database, day)
    orders = [
        order for order in deliveries.orders(ledger.database) if order.parcel.subscriber in outlets.names
    ]
    for order in orders:
        state: State = "sending" if order.holder and order.due > ledger.now() else "waiting"
        due = german(order.due) if state == "waiting" else None
        name = outlets.names[order.parcel.subscriber]
        lines.append(LogLine(order.parcel, name, 0, (), state, due, order.account, order.cause))
    ordered = {order.parcel for order in orders}
    for parcel in parcels_of(ledger, day, releases_of(ledger, day)):
        if parcel not in ordered and (formats := missing_formats(ledger, parcel, log)):
            name = outlets.names[parcel.subscriber]
            lines.append(LogLine(parcel, name, version_of(ledger, parcel), formats, "unpublished"))
    for each in reversed(log):
        if each.parcel.desk == ledger.desk_id and (name := outlets.names.get(each.parcel.subscriber, "")):
            what = each.parcel, name, each.version, [each.format] if each.format else [], each.outcome
            lines.append(LogLine(*what, german(each.at), f"{each.account} ({each.computer})", each.detail))
    return lines
