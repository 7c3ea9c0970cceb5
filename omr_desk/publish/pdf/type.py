"""Type. The font has the letters of every European language, and is embedded."""

import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from typing import NamedTuple

from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont

from omr_desk.market.resources import RESOURCES
from omr_desk.publish import palette
from omr_desk.publish.measure import wrapped
from omr_desk.publish.table import printable

# not translated: fonts, regular and bold
_family = ContextVar("font family", default=("DejaVuSans", "DejaVuSans-Bold"))
_FIRST_FAMILY = ("Vera", "VeraBd")  # not translated: fonts


class Type(NamedTuple):
    size: float = 8
    bold: bool = False
    colour: str = palette.INK

    @property
    def font(self) -> TTFont:
        return _font(_family.get()[self.bold])

    @property
    def leading(self) -> float:
        return self.size * 1.3

    def drawable(self, text: str) -> str:
        """A letter that the font lacks loses its accent or becomes "?". It never just vanishes."""
        text = unicodedata.normalize("NFC", printable(text))
        return text if text.isascii() else "".join(_nearest(letter, self.font) for letter in text)

    def width(self, text: str) -> float:
        return float(self.font.stringWidth(self.drawable(text), self.size))

    def lines(self, text: str, width: float) -> list[str]:
        return wrapped(printable(text), self.width, width)


@contextmanager
def first_release_font() -> Iterator[None]:
    """Its widths decided where that release's lines and pages broke."""
    token = _family.set(_FIRST_FAMILY)
    try:
        yield
    finally:
        _family.reset(token)


@cache
def _font(name: str) -> TTFont:
    """reportlab finds its own by name."""
    file = f"{name}.ttf"
    font = TTFont(name, file if name in _FIRST_FAMILY else str(RESOURCES / "fonts" / file))
    pdfmetrics.registerFont(font)
    return font


@cache
def _nearest(letter: str, font: TTFont) -> str:
    choices = (letter, unicodedata.normalize("NFKD", letter)[0])
    return next((c for c in choices if c == "\n" or font.face.charToGlyph.get(ord(c))), "?")
