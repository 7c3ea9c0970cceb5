"""Outlook's .msg, a small file system with a stream for each property. See [MS-OXMSG]."""

import io
import re
from datetime import UTC, datetime, timedelta
from email import message_from_string
from email.utils import parseaddr
from struct import iter_unpack
from typing import Any

from omr_desk.intake.formats.decoding import decode_declared
from omr_desk.intake.formats.mail.message import Attachment, Mail, received_lines
from omr_desk.intake.formats.mail.rich_text import as_html

_SUBJECT, _SENT, _TEXT, _RICH_TEXT, _HTML = 0x0037, 0x0039, 0x1000, 0x1009, 0x1013
_SENDERS = (0x5D02, 0x5D01, 0x0065, 0x0C1F)  # within Exchange, the last two are no mail addresses
_SENDER_NAMES, _HEADERS, _MESSAGE_ID = (0x0042, 0x0C1A), 0x007D, 0x1035
_DATA, _NAMES, _MEDIA_TYPE = 0x3701, (0x3707, 0x3704, 0x3001), 0x370E
_HTML_CODE_PAGE, _TEXT_CODE_PAGE = 0x3FDE, 0x3FFD
_PROPERTIES = "__properties_version1.0"


def is_outlook_message(data: bytes) -> bool:
    """A workbook may have a mail embedded, further down."""
    import olefile

    try:
        with olefile.OleFileIO(io.BytesIO(data)) as storage:
            return bool(storage.exists(_PROPERTIES))
    except Exception:
        return True  # reading it says that it is damaged


def read_outlook_message(data: bytes) -> Mail:
    import olefile

    with olefile.OleFileIO(io.BytesIO(data), raise_defects=olefile.DEFECT_INCORRECT) as storage:
        return _mail(_Folder(storage, "", header=32))


class _Folder:
    def __init__(self, storage: Any, path: str, header: int) -> None:
        self.storage, self.path = storage, path
        table = self._stream(_PROPERTIES)[header:]
        self.numbers: dict[int, int] = {
            key: value for _, key, _, value in iter_unpack("<HHIQ", table[: len(table) // 16 * 16])
        }

    def binary(self, key: int) -> bytes:
        return self._stream(f"__substg1.0_{key:04X}0102")

    def text(self, key: int) -> str:
        wide, narrow = (self._stream(f"__substg1.0_{key:04X}{kind}") for kind in ("001F", "001E"))
        text = wide.decode("utf-16-le", "replace") or self.decoded(narrow.rstrip(b"\x00"), _TEXT_CODE_PAGE)
        return text.rstrip("\x00")

    def decoded(self, data: bytes, key: int) -> str:
        page = self.numbers.get(key, 1252) & 0xFFFFFFFF
        return decode_declared(data, f"iso8859-{page - 28590}" if 28590 < page < 28606 else f"cp{page}", [])

    def attached(self) -> list["_Folder"]:
        paths = ("/".join(path) for path in self.storage.listdir(streams=False, storages=True))
        own = re.compile(re.escape(self.path) + r"__attach_version1\.0_#\w+")
        return [_Folder(self.storage, f"{path}/", header=8) for path in sorted(paths) if own.fullmatch(path)]

    def _stream(self, name: str) -> bytes:
        path = self.path + name
        return bytes(self.storage.openstream(path).read()) if self.storage.exists(path) else b""


def _mail(folder: _Folder) -> Mail:
    attachments, enclosed = [], []
    for attached in folder.attached():
        inner = f"{attached.path}__substg1.0_{_DATA:04X}000D"
        if folder.storage.exists(f"{inner}/{_PROPERTIES}"):
            enclosed.append(_mail(_Folder(folder.storage, f"{inner}/", header=24)))
        else:
            name = next(filter(None, map(attached.text, _NAMES)), "")
            attachments.append(Attachment(name, attached.binary(_DATA), attached.text(_MEDIA_TYPE)))
    sent = folder.numbers.get(_SENT)
    html = folder.text(_HTML) or folder.decoded(folder.binary(_HTML).rstrip(b"\x00"), _HTML_CODE_PAGE)
    # not translated: a line that Exchange puts above the headers
    headers = message_from_string(re.sub(r"\AMicrosoft Mail Internet Headers.*\n", "", folder.text(_HEADERS)))
    addresses = [*map(folder.text, _SENDERS), parseaddr(headers.get("from", ""))[1]]
    return Mail(
        sender=next((address.lower() for address in addresses if "@" in address), ""),
        sender_name=next(filter(None, map(folder.text, _SENDER_NAMES)), ""),
        message_id=folder.text(_MESSAGE_ID),
        received=received_lines(headers),
        subject=folder.text(_SUBJECT),
        sent=datetime(1601, 1, 1, tzinfo=UTC) + timedelta(microseconds=sent // 10) if sent else None,
        text=folder.text(_TEXT).replace("\r\n", "\n"),
        html=html or as_html(folder.binary(_RICH_TEXT)),
        attachments=attachments,
        enclosed=enclosed,
    )
