"""Works off the delivery queue. No transaction is open while a server is waited for."""

import os
import socket
from collections.abc import Collection, Iterator
from datetime import datetime, timedelta
from typing import NamedTuple

from omr_desk.desk.access.session import NEWSROOM, Desk
from omr_desk.desk.state.ledger import Ledger
from omr_desk.desk.views.published.deliveries import missing_formats, version_of
from omr_desk.market.errors import DeskError
from omr_desk.market.language import phrase, speaking, tr
from omr_desk.store import deliveries
from omr_desk.store.deliveries import Delivery, Order, Parcel

# How long a sender may hold an order, and how long another computer waits before it steps in.
PATIENCE = timedelta(minutes=10)


class Result(NamedTuple):
    parcel: Parcel
    subscriber: str
    cause: str  # in English, as the log has it. Empty if it was sent


def pause_after(tries: int) -> timedelta:
    return timedelta(minutes=min(2 ** (tries - 1), 60))


def due_orders(orders: Collection[Order], now: datetime) -> list[Order]:
    """The computer that published tries first: it has the key and the passwords, which others may lack."""
    here = socket.gethostname()
    # One at a time for each subscriber, or an older day could end up as its `latest`.
    served = {o.parcel.subscriber for o in orders if o.holder and o.due > now and _may_live(o.holder)}
    return [
        order
        for order in orders
        if order.parcel.subscriber not in served
        and (order.holder or order.due <= (now if order.computer == here else now - PATIENCE))
    ]


def send_due(desk: Desk) -> Iterator[Result]:
    """Tries each order that is due, once."""
    from omr_desk.desk.upkeep.packing import Packer  # not needed to start the window

    ledger, packer = desk.ledger, Packer(desk)
    failed: set[Parcel] = set()
    while order := _claim(desk, failed):
        parcel = order.parcel
        version, formats, told = version_of(ledger, parcel), _lacking(ledger, order), {}
        with speaking("en"):
            cause = tr("The program was interrupted.")
            try:
                told, cause = packer.deliver(order, version, formats) if formats else {}, ""
            except DeskError as error:
                cause = str(error)
                failed.add(parcel)
            finally:
                _settle(desk, order, version, told, cause)
        if formats:
            yield Result(parcel, ledger.register.outlets.names[parcel.subscriber], cause)


def _claim(desk: Desk, but: Collection[Parcel]) -> Order | None:
    ledger = desk.ledger
    with ledger.transaction():
        desk.require(NEWSROOM, phrase("publish"))
        due = [o for o in due_orders(deliveries.orders(ledger.database), ledger.now()) if o.parcel not in but]
        if not due:
            return None
        order = min(due, key=lambda order: order.tries)  # a server that keeps failing holds up no other
        order = order._replace(holder=_this_process(), due=ledger.now() + PATIENCE)
        deliveries.put_order(ledger.database, order)
        return order


def _lacking(ledger: Ledger, order: Order) -> list[str]:
    log = [] if order.again else deliveries.deliveries_of(ledger.database, order.parcel.day)
    return missing_formats(ledger, order.parcel, log)


def _settle(desk: Desk, order: Order, version: int, told: dict[str, str], cause: str) -> None:
    ledger, database, parcel = desk.ledger, desk.ledger.database, order.parcel
    with ledger.transaction():
        now = ledger.now()
        what = parcel, now, order.account, socket.gethostname(), version
        for format_, detail in told.items():
            deliveries.log(database, Delivery(*what, format_, "sent", detail))
        if cause:
            deliveries.log(database, Delivery(*what, "", "failed", cause))
        if (parcel, order.holder) not in ((o.parcel, o.holder) for o in deliveries.orders(database)):
            return  # it was given up meanwhile, or another desk has stepped in
        free = order._replace(holder="", cause=cause)
        if cause:
            tries = order.tries + 1
            deliveries.put_order(database, free._replace(tries=tries, due=now + pause_after(tries)))
        elif _lacking(ledger, free := free._replace(again=False, tries=0, due=now)):  # corrected meanwhile
            deliveries.put_order(database, free)
        else:
            deliveries.remove_order(database, parcel)


def _this_process() -> str:
    return f"{socket.gethostname()}/{os.getpid()}"


def _may_live(holder: str) -> bool:
    """So that a restart need not wait for the process that died. On Windows, the probe would kill."""
    computer, _, process = holder.rpartition("/")
    if computer != socket.gethostname() or os.name != "posix":
        return True
    try:
        os.kill(int(process), 0)
    except OSError as error:
        return not isinstance(error, ProcessLookupError)
    return True
