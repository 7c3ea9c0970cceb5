"""Bytes to text, whichever program saved them."""

import codecs
import re
from contextlib import suppress

from omr_desk.market import lazy_re
from omr_desk.market.errors import BadInputError
from omr_desk.market.language import phrase, tr, translated

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CONTROL = lazy_re.compile(r"[\x01-\x08\x0e-\x19\x1c-\x1f]")
_UTF8_LETTER = lazy_re.compile(rb"\xc3[\x80-\xbf]|\xc2[\xa0-\xbf]|\xe2[\x80-\x88][\x80-\xbf]")
_WINDOWS_UMLAUT = lazy_re.compile(rb"[\xe4\xf6\xfc\xc4\xd6\xdc\xdf]")
# Excel's "CSV (MS-DOS)" and "CSV (Macintosh)" keep their umlauts where Windows has no German letter.
_OLD_CODE_PAGES = (  # not translated: names
    (lazy_re.compile(rb"[A-Za-z][\x81\x84\x94][a-z]"), "cp850", "MS-DOS (850)"),
    (lazy_re.compile(rb"[A-Za-z][\x8a\x9f][a-z]|(K|Heiz|Fl)\x9a[lr]"), "mac_roman", "Mac Roman"),
)
# No Western name has four such bytes in a row; Cyrillic and East Asian text has little else.
_OTHER_SCRIPT = lazy_re.compile(rb"[\x81\x8d\x8f\x90\x9d]|[\x80-\x83\x86-\x9f\xa1-\xff]{4}")
ZIP = b"PK\x03\x04"
COMPOUND_FILE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"  # xls, and Outlook's msg
NOT_A_TABLE = phrase("this is not a CSV file, a workbook, a web page or an e-mail")


def decode(data: bytes, notes: list[str]) -> str:
    encoding = _wide_encoding(data)
    try:
        text = data.decode(encoding or "utf-8-sig")
    except UnicodeDecodeError as error:
        if encoding:
            raise BadInputError(
                tr(
                    "the {encoding} text is damaged or cut off; save the file as CSV UTF-8",
                    encoding=encoding.upper(),
                )
            ) from None
        _refuse_binary(data[:4096].decode("latin-1"))
        return _decode_code_page(data, error.start, notes)
    _refuse_binary(text[:4096])
    return text


def decode_declared(data: bytes, charset: str | None, notes: list[str]) -> str:
    """What a mail or a web page declares is often wrong, and umlauts are valid UTF-8 only by design."""
    if charset and not _wide_encoding(data):
        with suppress(LookupError, UnicodeError):
            name = codecs.lookup(charset).name
            if name in ("ascii", "iso8859-1", "cp1252"):
                return data.decode("utf-8-sig" if _UTF8_LETTER.search(data) else "cp1252")
            if not name.startswith(("utf-16", "utf-32")):
                return data.decode(name).removeprefix("\ufeff")
    return decode(data, notes)


def opening(data: bytes) -> str:
    """Enough of the start to tell what kind of text it is."""
    return data[:8192].decode(_wide_encoding(data) or "utf-8-sig", "replace").lstrip()


def _wide_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    even, odd = data[0:400:2], data[1:400:2]
    for high, low, encoding in ((odd, even, "utf-16-le"), (even, odd, "utf-16-be")):
        if high.count(0) > len(high) * 0.8 and 0 not in low:
            return encoding
    return None


def _refuse_binary(start: str) -> None:
    controls = len(_CONTROL.findall(start))
    if start.startswith("%PDF") or controls > 2 + len(start) / 30 or start.count("\x00") > len(start) / 2:
        raise BadInputError(translated(NOT_A_TABLE))


def _decode_code_page(data: bytes, first_bad: int, notes: list[str]) -> str:
    if not _WINDOWS_UMLAUT.search(data) and not _UTF8_LETTER.search(data):
        for umlaut, encoding, name in _OLD_CODE_PAGES:
            if umlaut.search(data) and not re.search(rb"[\x80-\xff]{4}", data):
                notes.append(tr("read as {name} text", name=name))
                return data.decode(encoding)
    if foreign := _OTHER_SCRIPT.search(data):
        line = _line(data, foreign.start())
        raise BadInputError(
            tr(
                "the encoding of line {line} is neither UTF-8 nor Western European; "
                "save the file as CSV UTF-8",
                line=line,
            )
        )
    if data.startswith(codecs.BOM_UTF8) or _UTF8_LETTER.search(data):
        line = _line(data, first_bad)
        raise BadInputError(
            tr(
                "the file mixes UTF-8 with another encoding at line {line}; save the file as CSV UTF-8",
                line=line,
            )
        )
    notes.append(tr("read as {name} text", name="Windows-1252"))
    return data.decode("cp1252")


def _line(data: bytes, position: int) -> int:
    return len(data[: position + 1].splitlines())
