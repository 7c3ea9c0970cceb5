"""Text that is laid out once. Names, words and numbers recur, and shaping them costs more than drawing."""

from functools import lru_cache
from math import ceil

from PySide6.QtCore import Qt
from PySide6.QtGui import QFont, QFontMetrics, QStaticText


@lru_cache(maxsize=4000)
def shaped(text: str, font: QFont, room: int = 10_000) -> tuple[QStaticText, int]:
    """For `drawStaticText` in that font, cut short to fit the room. Also gives its width."""
    words = QStaticText(text)
    words.setTextFormat(Qt.TextFormat.PlainText)
    words.prepare(font=font)
    if words.size().width() > room:
        words.setText(QFontMetrics(font).elidedText(text, Qt.TextElideMode.ElideRight, room))
        words.prepare(font=font)
    return words, ceil(words.size().width())
