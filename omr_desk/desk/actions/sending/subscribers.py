"""Subscribers, and the mail server that serves them."""

import secrets
from contextlib import suppress

from msgspec.structs import replace

from omr_desk.desk.access.session import ADMIN, EDITOR, NEWSROOM, Desk, action, required
from omr_desk.desk.actions.setting_up.desks import ledger_of
from omr_desk.market.companies import name_key
from omr_desk.market.errors import BadInputError, RefusedError
from omr_desk.market.language import phrase, tr
from omr_desk.market.published.subscribers import FORMAT_NAMES, Subscriber
from omr_desk.store import deliveries
from omr_desk.store import events as e
from omr_desk.store.deliveries import Destination
from omr_desk.transport import targets
from omr_desk.transport.server import Server, parse_server


def subscribers_of(desk: Desk) -> dict[str, tuple[Subscriber, Destination]]:
    """By id, in the order of their names."""
    desk.require(NEWSROOM, phrase("see the subscribers"))
    places = deliveries.destinations(desk.ledger.database)
    listed = sorted(
        desk.ledger.register.outlets.subscribers.items(), key=lambda pair: pair[1].name.casefold()
    )
    return {key: (subscriber, places.get(key, Destination(""))) for key, subscriber in listed}


def subscriber_named(desk: Desk, name: str) -> str:
    for key, (subscriber, _) in subscribers_of(desk).items():
        if name_key(subscriber.name) == name_key(name):
            return key
    raise RefusedError(tr("There is no subscriber named {name}.", name=name))


@action(EDITOR, phrase("set up a subscriber"))
def set_subscriber(desk: Desk, subscriber: Subscriber, destination: Destination, key: str = "") -> str:
    """Adds one, or changes the one with this `key`. Returns what still stands in the way of a delivery."""
    if key:
        _require_listed(desk, key)
    others = subscribers_of(desk)
    _, before = others.pop(key, (None, None))
    subscriber, destination = _checked(desk, subscriber), _parsed(destination, before)
    for other, its in others.values():
        if name_key(other.name) == name_key(subscriber.name):
            raise RefusedError(tr("There is already a subscriber named {name}.", name=other.name))
        is_shared = its.target == destination.target and not its.target.startswith(targets.MAILTO)
        if is_shared and other.language != subscriber.language:
            raise RefusedError(
                tr("{name} gets files of the same names there, in another language.", name=other.name)
            )
    key = key or secrets.token_hex(8)
    deliveries.set_destination(desk.ledger.database, key, destination)
    desk.write(e.SubscriberSet(key, subscriber, readdressed=before not in (None, destination)))
    return _prepare(desk, destination, is_new=destination != before)


@action(EDITOR, phrase("remove a subscriber"))
def remove_subscriber(desk: Desk, key: str) -> None:
    """Erases the address, and drops what waits. The log keeps the name."""
    database, subscriber = desk.ledger.database, _require_listed(desk, key)
    deliveries.set_destination(database, key, None)
    for order in deliveries.orders(database):
        if order.parcel.subscriber == key:
            deliveries.remove_order(database, order.parcel)
    desk.write(e.SubscriberSet(key, subscriber, removed=True))


@action((*EDITOR, *ADMIN), phrase("set the mail server"))
def set_mail_server(desk: Desk, address: str, sender: str) -> Server:
    server = parse_server(address, targets.SMTP_PORTS)
    event = e.MailServerSet(str(server), targets.parse_mail_address(sender))
    if event != desk.ledger.register.outlets.mail:
        desk.write(event)
    return server


def _require_listed(desk: Desk, key: str) -> Subscriber:
    if (subscriber := desk.ledger.register.outlets.subscribers.get(key)) is None:
        raise RefusedError(tr("This subscriber has been removed."))
    return subscriber


def _checked(desk: Desk, given: Subscriber) -> Subscriber:
    name = " ".join(required(given.name, phrase("a name")).split())
    if unknown := [each for each in given.formats if each not in FORMAT_NAMES]:
        raise BadInputError(
            tr(
                "“{name}” is no format. There are: {formats}.",
                name=unknown[0],
                formats=", ".join(FORMAT_NAMES),
            )
        )
    if not (given.formats and given.desks and given.kinds):
        raise BadInputError(tr("Choose at least one format, one release and one desk."))
    formats = tuple(each for each in FORMAT_NAMES if each in given.formats)
    if formats == ("feed",) and "report" not in given.kinds:
        raise BadInputError(tr("Only the daily report has a feed. Choose it, or another format."))
    desks = tuple(dict.fromkeys(ledger_of(desk.ledger, each).desk_id for each in given.desks))
    return replace(given, name=name, formats=formats, desks=desks, kinds=tuple(dict.fromkeys(given.kinds)))


def _parsed(given: Destination, before: Destination | None) -> Destination:
    # An unchanged folder may be another system's, whose path would read as relative here.
    is_kept = before and before.target and given.target == before.target
    target = given.target if is_kept else targets.parse_target(given.target)
    if given.host_key and not target.startswith("sftp:"):
        raise BadInputError(tr("Only an SFTP server has a host key."))
    return Destination(target, given.host_key and targets.parse_host_key(given.host_key))


def _prepare(desk: Desk, destination: Destination, is_new: bool) -> str:
    if folder := targets.folder_of(destination.target):
        with suppress(OSError):
            if is_new:
                folder.mkdir(parents=True, exist_ok=True)
            if folder.is_dir():
                return ""
        return tr("There is no folder {folder} on this computer.", folder=folder)
    if destination.target.startswith(targets.MAILTO):
        return "" if desk.ledger.register.outlets.mail else tr("No mail server is set yet.")
    return "" if destination.host_key else tr("With no host key given, ~/.ssh/known_hosts must hold it.")
