"""Outlook mostly keeps a mail's tables and strike-through only as rich text. See [MS-OXRTFEX]."""

import re
from collections.abc import Iterator
from html import escape
from typing import NamedTuple

_TOKEN = re.compile(r"\\([a-z]+)(-?[0-9]+)? ?|\\'([0-9a-fA-F]{2})|\\(.)|([{}])|([^\\{}\r\n]+)", re.DOTALL)
_UNSEEN = ("fonttbl", "colortbl", "stylesheet", "pntext", "info", "pict")
_SIGNS = {"tab": "\t", "~": "\u00a0", "_": "-", "{": "{", "}": "}", "\\": "\\"}


class _State(NamedTuple):
    is_skipped: bool = False
    is_muted: bool = False  # only there to show the HTML
    is_struck: bool = False


class _Piece(NamedTuple):
    word: str
    text: str
    is_struck: bool


def as_html(compressed: bytes) -> str:
    """Empty where the plain text says all."""
    from compressed_rtf import decompress

    rtf = decompress(compressed).decode("latin-1") if compressed else ""
    if "\\fromhtml1" in rtf[:1000]:
        html = "".join("\n" if piece.word == "par" else piece.text for piece in _pieces(rtf))
    else:
        html = _marked_up(rtf) if re.search(r"\\cell\b", rtf) else ""
    return html.encode("utf-16", "surrogatepass").decode("utf-16", "replace")


def _marked_up(rtf: str) -> str:
    html, pending, cells, in_table = [], "", "", False
    for word, text, is_struck in _pieces(rtf):
        pending += f"<s>{escape(text)}</s>" if is_struck and text else escape(text)
        if word in ("intbl", "trowd", "pard"):
            in_table = word != "pard" or bool(cells)
        elif word == "cell":
            cells, pending = f"{cells}<td>{pending}</td>", ""
        elif word == "row":
            html.append(f"<table><tr>{cells}</tr></table>")
            cells, in_table = "", False
        elif word in ("par", "line") and in_table:
            pending += "<br>"
        elif word in ("par", "line"):
            html.append(f"<p>{pending}</p>")
            pending = ""
    return "".join([*html, pending]).replace("</table><table>", "")


def _pieces(rtf: str) -> Iterator[_Piece]:
    page = re.search(r"\\ansicpg([0-9]+)", rtf[:1000])
    encoding = f"cp{page[1] if page else 1252}"
    groups: list[_State] = []
    state, has_stand_in = _State(), False
    for word, number, byte, symbol, brace, text in _TOKEN.findall(rtf):
        if brace == "{":
            groups.append(state)
        elif brace:
            state = groups.pop() if groups else _State(is_skipped=True)
        elif symbol == "*" or word in _UNSEEN:
            state = state._replace(is_skipped=True)
        elif word == "htmltag":
            state = _State()
        elif word == "htmlrtf":
            state = state._replace(is_muted=number != "0")
        elif word in ("strike", "striked", "plain"):
            state = state._replace(is_struck=word != "plain" and number != "0")
        elif not (state.is_skipped or state.is_muted):
            written = (bytes.fromhex(byte) or text.encode("latin-1")).decode(encoding, "replace")
            sign = chr(int(number) % 0x10000) if word == "u" else _SIGNS.get(word or symbol, "")
            yield _Piece(word, sign or (written[1:] if has_stand_in else written), state.is_struck)
            has_stand_in = word == "u"
