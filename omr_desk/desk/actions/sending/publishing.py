"""Publishing queues what each subscriber still lacks. `upkeep.courier` then sends it."""

import socket
from collections.abc import Sequence
from datetime import date

from omr_desk.desk.access.session import EDITOR, NEWSROOM, Desk, action, required
from omr_desk.desk.views.published.deliveries import missing_formats, parcels_of, releases_of, version_of
from omr_desk.desk.views.published.editions import edition, indication_edition
from omr_desk.market.errors import RefusedError
from omr_desk.market.language import phrase, tr
from omr_desk.market.published.subscribers import REPORT
from omr_desk.store import deliveries
from omr_desk.store.deliveries import Delivery, Order, Parcel


@action(NEWSROOM, phrase("publish"))
def publish(desk: Desk, day: date, release: str | None = None) -> list[Parcel]:
    """With no `release`, all that the day has signed or released. Returns what is to be sent."""
    ledger = desk.ledger
    releases = releases_of(ledger, day)
    if release is None and not releases:
        raise RefusedError(tr("Nothing of {day} is signed or released yet.", day=day))
    if release and release not in releases:  # these say why not
        if release == REPORT:
            edition(ledger, day, desk)
        else:
            indication_edition(ledger, day, desk, release)
    log = deliveries.deliveries_of(ledger.database, day)
    parcels = parcels_of(ledger, day, [release] if release else releases)
    _order(desk, lacking := [parcel for parcel in parcels if missing_formats(ledger, parcel, log)])
    return lacking


@action(NEWSROOM, phrase("publish"))
def send_again(desk: Desk, parcel: Parcel) -> None:
    """For a subscriber who has lost it."""
    if parcel.subscriber not in desk.ledger.register.outlets.subscribers:
        raise RefusedError(tr("This subscriber has been removed."))
    log = deliveries.deliveries_of(desk.ledger.database, parcel.day)
    if not any(each.parcel == parcel and each.outcome == "sent" for each in log):
        raise RefusedError(tr("This has not been sent yet."))
    _order(desk, [parcel], again=True)


@action(NEWSROOM, phrase("publish"))
def try_now(desk: Desk) -> list[Parcel]:
    """All that waits, without its pause."""
    _order(desk, parcels := [order.parcel for order in deliveries.orders(desk.ledger.database)])
    return parcels


@action(EDITOR, phrase("give up a delivery"))
def give_up(desk: Desk, parcel: Parcel, reason: str) -> None:
    ledger, reason = desk.ledger, required(reason, phrase("a reason"))
    if parcel not in (order.parcel for order in deliveries.orders(ledger.database)):
        raise RefusedError(tr("This delivery is not waiting."))
    deliveries.remove_order(ledger.database, parcel)
    who = ledger.now(), desk.user, socket.gethostname()
    deliveries.log(ledger.database, Delivery(parcel, *who, version_of(ledger, parcel), "", "dropped", reason))


def _order(desk: Desk, parcels: Sequence[Parcel], again: bool = False) -> None:
    database, now, here = desk.ledger.database, desk.ledger.now(), socket.gethostname()
    waiting = {order.parcel: order for order in deliveries.orders(database)}
    for parcel in parcels:
        order = waiting.get(parcel) or Order(parcel, desk.user, now, here, again, 0, now)
        if not order.holder:  # one that is under way is left to its sender
            order = order._replace(account=desk.user, computer=here, again=again or order.again, due=now)
            deliveries.put_order(database, order)
