"""What the page shows of an item. Reading one is slow, so these are made on the worker."""

from collections.abc import Sequence
from typing import NamedTuple

from omr_desk.desk.access.session import Desk
from omr_desk.desk.files.opened import Opened, Sender
from omr_desk.desk.state.inbox import Item
from omr_desk.market.errors import DeskError
from omr_desk.market.language import tr
from omr_desk.ui.widgets import Reader

_LINES, _WIDTH = 60, 300  # of a mail's text


class Glance(NamedTuple):
    sender: Sender = Sender("file")
    asks: str = ""
    says: str = ""
    notes: Sequence[str] = ()
    attached: Sequence[str] = ()
    text: Sequence[str] = ()


def glance_at(desk: Desk, item: Item) -> Glance:
    # Not needed to start the window.
    from omr_desk.desk.actions.receiving.inbox_looks import look_at
    from omr_desk.intake.formats.mail import body_text

    try:
        look = look_at(desk, item) if item.state == "waiting" else None
        opened = look.opened if look else Opened(desk, item)
    except DeskError as error:  # the others are still shown
        return Glance(asks=str(error))
    glance = Glance(opened.sender, look.asks, str(look), look.notes) if look else Glance(opened.sender)
    if (mail := opened.mail) is None:
        return glance
    lines = [line[:_WIDTH] for line in body_text(mail).splitlines() if line.strip()]
    attached = [each.name for each in mail.attachments if each.name]
    return glance._replace(attached=attached, text=[*lines[:_LINES], "…"] if len(lines) > _LINES else lines)


def tell_item(reader: Reader, item: Item, glance: Glance) -> None:
    reader.head(item.title)
    sender = glance.sender
    if who := str(sender):
        address = "" if sender.address in who else f" <{sender.address}>"
        reader.line(who + address, "warn" if sender.is_doubtful else "text")
    reader.line(tr("Arrived {moment:%d %b %H:%M}", moment=item.arrived) + f", {item.place}", "quiet")
    if item.state != "waiting":
        reader.line(f"{state_word(item)}: {item.mark}", "accent")
    elif glance.says or glance.asks:
        reader.line(glance.asks or glance.says, "warn" if glance.asks else "good")
    for note in glance.notes:
        reader.line(note, "quiet")
    if glance.attached:
        reader.line(tr("Attached: {names}.", names=", ".join(glance.attached)))
    if glance.text:
        reader.head(tr("The mail's text"))
    for line in glance.text:
        reader.line(line)


def state_word(item: Item) -> str:
    return tr("Taken") if item.state == "taken" else tr("Set aside", "state")
