"""Whether a file's bytes show that there is more to come."""

import io
import re
import zipfile
from typing import Literal

from omr_desk.intake.formats.contents import is_mail
from omr_desk.intake.formats.decoding import COMPOUND_FILE, ZIP, decode
from omr_desk.intake.formats.mail import read_mail
from omr_desk.market.errors import BadInputError

_SECTOR = 512


def shape_of(data: bytes) -> Literal["whole", "open-ended", "cut-off"]:
    """A text with no line end is open-ended: its last volume may be the 10 of 100."""
    if not data.strip() or (data.endswith(bytes(_SECTOR)) and not data.startswith(COMPOUND_FILE)):
        return "cut-off"  # a copy may first reserve its room with zeros
    if data.startswith(ZIP):
        return "whole" if zipfile.is_zipfile(io.BytesIO(data)) else "cut-off"
    if data.startswith(COMPOUND_FILE):
        return "open-ended" if len(data) % _SECTOR else "whole"
    try:
        if is_mail(data):
            mail = read_mail(data)
            if not re.search(rb"\n\r?\n", data):
                return "cut-off"
            return "whole" if mail.attachments or mail.html or data.endswith(b"\n") else "open-ended"
    except BadInputError:
        return "cut-off"
    try:
        text = decode(data, [])
    except BadInputError:
        return "whole"  # no table, so nothing can be taken from a part of it
    if text.endswith(("\n", "\r", ">")):
        return "whole"
    *before, last = text[-20_000:].splitlines()[-2:] or [""]
    is_short = not before or max(map(last.count, ";,\t|")) < max(map(before[0].count, ";,\t|"))
    return "cut-off" if is_short else "open-ended"
