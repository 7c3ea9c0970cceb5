"""Bytes to a `Mail`."""

import re
from codecs import BOM_UTF8
from collections.abc import Iterator
from contextlib import contextmanager
from email import errors, message_from_bytes, policy
from email.message import EmailMessage
from email.utils import parseaddr
from typing import NamedTuple, cast

from omr_desk.intake.formats.decoding import COMPOUND_FILE, decode_declared
from omr_desk.intake.formats.mail.message import Attachment, Mail, received_lines, with_zone
from omr_desk.intake.formats.mail.outlook import read_outlook_message
from omr_desk.market.errors import BadInputError
from omr_desk.market.language import tr

_CUT_OFF = (errors.CloseBoundaryNotFoundDefect, errors.InvalidBase64LengthDefect)
_META_CHARSET = re.compile(rb"""charset *= *["']?([-\w]+)""", re.IGNORECASE)


class TextPart(NamedTuple):
    kind: str
    location: str
    text: str


def read_mail(data: bytes) -> Mail:
    with _as_bad_input():
        return read_outlook_message(data) if data.startswith(COMPOUND_FILE) else _mail(_parsed(data))


def text_parts(data: bytes) -> list[TextPart]:
    with _as_bad_input():
        return [
            TextPart(part.get_content_type(), str(part["content-location"] or ""), _text(part))
            for part in _leaves(_parsed(data))
            if part.get_content_maintype() == "text"
        ]


@contextmanager
def _as_bad_input() -> Iterator[None]:
    try:
        yield
    except (BadInputError, ImportError, MemoryError):
        raise
    except Exception as error:  # a damaged file can fail anywhere in the libraries
        raise BadInputError(tr("the e-mail or web page is damaged or cut off; save it again")) from error


def _parsed(data: bytes) -> EmailMessage:
    return message_from_bytes(data.removeprefix(BOM_UTF8).lstrip(), policy=policy.default)


def _mail(message: EmailMessage) -> Mail:
    texts, pages, attachments, enclosed = [], [], [], []
    for part in _leaves(message):
        kind, name = part.get_content_type(), part.get_filename() or ""
        if kind == "message/rfc822":
            enclosed.append(_mail(cast(EmailMessage, part.get_payload(0))))
            continue
        if name or part.is_attachment() or kind not in ("text/plain", "text/html"):
            attachments.append(Attachment(name, _bytes(part), kind, part.get_content_charset()))
        elif kind == "text/html":
            pages.append(_text(part))
        else:
            texts.append(_unflowed(_text(part), part))
    name, address = parseaddr(str(message["from"] or ""))
    return Mail(
        sender=address.lower(),
        sender_name=name,
        message_id=str(message["message-id"] or "").strip(),
        received=received_lines(message),
        subject=str(message["subject"] or ""),
        sent=with_zone(getattr(message["date"], "datetime", None)),
        text="\n".join(texts),
        html="\n".join(pages),
        attachments=attachments,
        enclosed=enclosed,
    )


def _leaves(part: EmailMessage) -> Iterator[EmailMessage]:
    _check_whole(part)
    if part.get_content_maintype() == "multipart":
        for inner in part.iter_parts():
            yield from _leaves(cast(EmailMessage, inner))
    else:
        yield part


def _bytes(part: EmailMessage) -> bytes:
    data = cast(bytes, part.get_payload(decode=True) or b"")
    _check_whole(part)
    return data


def _text(part: EmailMessage) -> str:
    data = _bytes(part)
    declared = _META_CHARSET.search(data[:4096]) if part.get_content_subtype() == "html" else None
    return decode_declared(
        data, part.get_content_charset() or (declared[1].decode() if declared else None), []
    )


def _check_whole(part: EmailMessage) -> None:
    if any(isinstance(defect, _CUT_OFF) for defect in part.defects):
        raise ValueError("cut off")


def _unflowed(text: str, part: EmailMessage) -> str:
    """In format=flowed, a space at the end of a line marks where the sender's program broke it."""
    text = text.replace("\r\n", "\n")
    if str(part.get_param("format")).lower() != "flowed":
        return text
    joint = "" if str(part.get_param("delsp")).lower() == "yes" else " "
    return re.sub(r"(?<!^--) \n(?:>+ ?| )?(?=[^\n])", joint, text, flags=re.MULTILINE)
