"""The files and mails that the inbox kept, byte for byte."""

import re

from omr_desk.desk.access.session import NEWSROOM, Desk
from omr_desk.desk.state.inbox import Item
from omr_desk.intake.formats.contents import is_mail
from omr_desk.intake.formats.decoding import COMPOUND_FILE
from omr_desk.intake.formats.endings import ENDINGS
from omr_desk.market.language import phrase
from omr_desk.store.side_tables import original

_HARMLESS = (*ENDINGS, "pdf", "vcf", "png", "jpg", "jpeg", "docx")


def original_of(desk: Desk, item: Item) -> tuple[str, bytes]:
    """A name for it that no system would run as a program, and its bytes, checked against their hash."""
    desk.require(NEWSROOM, phrase("use the inbox"))
    data = original(desk.ledger.database, item.original)
    stem, _, ending = item.title.rpartition(".")
    if is_mail(data):
        stem, ending = item.title, "msg" if data.startswith(COMPOUND_FILE) else "eml"
    elif ending.lower() not in _HARMLESS:
        stem, ending = item.title, "txt"
    plain = re.sub(r"[^\w-]+", "-", stem)[:50].strip("-")
    return f"{item.number}-{plain}.{ending}", data
