"""What a PDF shows: each text and stroke with its position, however the file is packed."""

import hashlib
import io
import logging
import re
from collections.abc import Iterator
from typing import Any

from pypdf import PdfReader
from pypdf.generic import ContentStream

from omr_desk.market.language import tr
from omr_desk.publish.printed.item import Item

# Leading has no effect here, since each line is placed by itself. The others draw nothing.
_IDLE = {b"BT", b"ET", b"TL", b"T*"}
_LINK, _FORM = "/Link", "/Form"  # not translated: PDF's names
_LETTER = re.compile(rb"<([0-9A-Fa-f]{2})> <([0-9A-Fa-f]{4,6})>")

logging.getLogger("pypdf").addHandler(logging.NullHandler())  # a damaged file gets one message, ours


def properties(content: bytes) -> tuple[str, str, str]:
    """Keywords, title and language."""
    try:
        reader = PdfReader(io.BytesIO(content))
        info: Any = reader.metadata or {}
        # not translated: PDF's names
        return str(info["/Keywords"]), str(info["/Title"]), str(reader.root_object.get("/Lang", "en"))
    except Exception as error:  # pypdf passes on whatever its parsers raise
        raise ValueError("no report") from error


def in_pdf(content: bytes) -> Iterator[Item]:
    reader = PdfReader(io.BytesIO(content))
    for number, page in enumerate(reader.pages, 1):
        place = tr("page {number}", number=number)
        yield Item(place, "", (_numbers(page.cropbox), page.rotation))
        yield from _drawn(place, page.get_contents(), page["/Resources"], reader)
        for note in (each.get_object() for each in page.annotations or ()):
            kind, text = note["/Subtype"], note.get("/Contents", "")  # not translated: PDF's names
            if kind != _LINK or "/AP" in note or "/A" in note:
                yield Item(place, str(text), "annotation")


def _drawn(place: str, stream: Any, resources: Any, reader: PdfReader) -> Iterator[Item]:
    # not translated: PDF's names
    fonts = {name: _letters(font.get_object()) for name, font in resources.get("/Font", {}).items()}
    letters: dict[int, str] = {}
    size = position = None
    for operands, operator in ContentStream(stream, reader).operations:
        if operator == b"Tf":
            letters, size = fonts[operands[0]], _numbers(operands[1:])
        elif operator == b"Tm":
            position = _numbers(operands)
        elif operator == b"Tj":
            codes = operands[0].original_bytes
            yield Item(place, "".join(letters.get(code, "\ufffd") for code in codes), (position, size))
        elif operator == b"Do":
            drawn = resources["/XObject"][operands[0]]
            if drawn["/Subtype"] == _FORM:
                yield from _drawn(place, drawn, drawn["/Resources"], reader)
            else:
                yield Item(place, "", hashlib.sha256(drawn.get_data()).hexdigest())
        elif operator not in _IDLE:
            yield Item(place, "", (operator, _numbers(operands)))


def _letters(font: Any) -> dict[int, str]:
    table = font["/ToUnicode"].get_data().partition(b"beginbfchar")[2] if "/ToUnicode" in font else b""
    return {int(code, 16): chr(int(letter, 16)) for code, letter in _LETTER.findall(table)}


def _numbers(operands: Any) -> tuple[object, ...]:
    return tuple(round(float(each), 3) if isinstance(each, int | float) else str(each) for each in operands)
