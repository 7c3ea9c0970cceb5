"""Sends one mail to one address, and never without TLS."""

import re
import smtplib
from base64 import b64encode
from collections.abc import Mapping
from contextlib import closing, suppress
from datetime import datetime
from email.headerregistry import Address
from email.message import EmailMessage
from email.policy import SMTP
from email.utils import format_datetime
from typing import NamedTuple

from omr_desk.market.language import tr
from omr_desk.transport.failures import TIMEOUT, TransportError, UnreachableError, one_line, reaching
from omr_desk.transport.passwords import password_for
from omr_desk.transport.server import Server
from omr_desk.transport.tls import tls_context

# Nothing goes as text/…, whose line ends a gateway may change, and so break the seal.
_SUBTYPES = {"xlsx": "vnd.openxmlformats-officedocument.spreadsheetml.sheet", "pdf": "pdf", "json": "json"}


class Letter(NamedTuple):
    id: str  # the same at each try, so that a mailbox can tell a repeat
    at: datetime
    publisher: str
    sender: str
    recipient: str
    subject: str
    text: str
    files: Mapping[str, bytes]


def send_mail(server: Server, letter: Letter) -> None:
    password, message = password_for(server) if server.user else "", _message(letter)
    with reaching(server):
        try:
            with closing(_connect(server, letter.sender.partition("@")[2])) as smtp:
                if server.scheme == "smtp":
                    _start_tls(smtp, server)
                if server.user:
                    _log_in(smtp, server, password)
                smtp.send_message(message, letter.sender, [letter.recipient])
                with suppress(OSError):  # the server has taken it, so a failed goodbye is no failure
                    smtp.quit()
        except smtplib.SMTPRecipientsRefused as error:
            raise _refused(server, letter, *error.recipients[letter.recipient]) from None
        except smtplib.SMTPResponseException as error:
            raise _refused(server, letter, error.smtp_code, error.smtp_error) from None
        except smtplib.SMTPServerDisconnected as error:
            raise TimeoutError if isinstance(error.__context__, TimeoutError) else EOFError from None


def _connect(server: Server, domain: str) -> smtplib.SMTP:
    if server.scheme == "smtps":
        return smtplib.SMTP_SSL(server.host, server.port, domain, timeout=TIMEOUT, context=tls_context())
    return smtplib.SMTP(server.host, server.port, domain, TIMEOUT)


def _start_tls(smtp: smtplib.SMTP, server: Server) -> None:
    try:
        smtp.starttls(context=tls_context())
    except smtplib.SMTPNotSupportedError:
        raise UnreachableError(
            tr("{server} offers no TLS, so nothing was sent.", server=server.name)
        ) from None


def _log_in(smtp: smtplib.SMTP, server: Server, password: str) -> None:
    try:
        if (server.user + password).isascii():
            smtp.login(server.user, password)
        else:  # smtplib takes ASCII only
            smtp.ehlo_or_helo_if_needed()
            plain = b64encode(f"\0{server.user}\0{password}".encode(errors="replace")).decode()
            if (answer := smtp.docmd("AUTH", f"PLAIN {plain}"))[0] != 235:
                raise smtplib.SMTPAuthenticationError(*answer)
    except smtplib.SMTPAuthenticationError:
        raise UnreachableError(
            tr("{server} does not accept the password of {user}.", server=server.name, user=server.user)
        ) from None


def _refused(server: Server, letter: Letter, code: int, said: object) -> TransportError:
    # The log cannot be erased, so it must not repeat a person's address.
    answer = re.sub(re.escape(letter.recipient), "…", one_line(said), flags=re.IGNORECASE)
    return TransportError(
        tr("{server} refuses the mail: {answer}.", server=server.name, answer=f"{code} {answer}")
    )


def _message(letter: Letter) -> EmailMessage:
    message = EmailMessage(SMTP.clone(cte_type="7bit"))
    # not translated: names of headers
    headers = {
        "From": Address(" ".join(letter.publisher.split()), addr_spec=letter.sender),
        "To": Address(addr_spec=letter.recipient),
        "Subject": " ".join(letter.subject.split()),
        "Date": format_datetime(letter.at),
        "Message-ID": f"<{letter.id}@{letter.sender.partition('@')[2]}>",
        "Auto-Submitted": "auto-generated",
    }
    for name, value in headers.items():
        message[name] = value
    message.set_content(letter.text)
    for name, content in letter.files.items():
        subtype = _SUBTYPES.get(name.rpartition(".")[2], "octet-stream")
        message.add_attachment(content, "application", subtype, filename=name)
    return message
