"""Type. The font has the letters of every European language, and is embedded."""

import unicodedata
from functools import cache
from typing import NamedTuple

from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont

from omr_desk.market.resources import RESOURCES
from omr_desk.publish import palette
from omr_desk.publish.measure import wrapped
from omr_desk.publish.table import printable


class Type(NamedTuple):
    size: float = 8
    bold: bool = False
    colour: str = palette.INK

    @property
    def font(self) -> TTFont:
        return _font(self.bold)

    @property
    def leading(self) -> float:
        return self.size * 1.3

    def drawable(self, text: str) -> str:
        """A letter that the font lacks loses its accent or becomes "?". It never just vanishes."""
        text = unicodedata.normalize("NFC", printable(text))
        return text if text.isascii() else "".join(_nearest(letter, self.bold) for letter in text)

    def width(self, text: str) -> float:
        return float(self.font.stringWidth(self.drawable(text), self.size))

    def lines(self, text: str, width: float) -> list[str]:
        return wrapped(printable(text), self.width, width)


@cache
def _font(bold: bool) -> TTFont:
    name = "DejaVuSans-Bold" if bold else "DejaVuSans"  # not translated: fonts
    font = TTFont(name, str(RESOURCES / "fonts" / f"{name}.ttf"))
    pdfmetrics.registerFont(font)
    return font


@cache
def _nearest(letter: str, bold: bool) -> str:
    choices = (letter, unicodedata.normalize("NFKD", letter)[0])
    return next((c for c in choices if c == "\n" or _font(bold).face.charToGlyph.get(ord(c))), "?")
