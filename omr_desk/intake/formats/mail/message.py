"""An e-mail, whichever way it was saved."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import UTC, datetime
from email.message import Message
from email.utils import parsedate_to_datetime
from typing import NamedTuple


class Attachment(NamedTuple):
    name: str
    data: bytes
    media_type: str = ""
    charset: str | None = None


@dataclass(frozen=True)
class Mail:
    sender: str = ""  # the address, in lower case. Anyone can write any address there.
    sender_name: str = ""
    subject: str = ""
    sent: datetime | None = None
    message_id: str = ""
    received: Sequence[str] = ()  # the Received headers, each on one line; the last server's is first
    text: str = ""  # see `body_text`, since a mail may have HTML alone
    html: str = ""
    attachments: Sequence[Attachment] = ()
    enclosed: Sequence["Mail"] = ()  # mails that are attached whole

    @property
    def arrived(self) -> datetime | None:
        """By the clock of the last server, which the sender cannot set."""
        try:
            return with_zone(parsedate_to_datetime(self.received[0].rpartition(";")[2].strip()))
        except (IndexError, ValueError, OverflowError):
            return None


def with_zone(moment: datetime | None) -> datetime | None:
    """A mail's -0000 is UTC."""
    return moment.replace(tzinfo=UTC) if moment and not moment.tzinfo else moment


def received_lines(headers: Message) -> list[str]:
    return [" ".join(str(line).split()) for line in headers.get_all("received", [])]
