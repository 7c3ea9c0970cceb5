"""Reads an IMAP mailbox over TLS, and changes nothing in it: not even what counts as read."""

import imaplib
import re
from collections.abc import Container, Iterator
from contextlib import contextmanager, suppress
from datetime import UTC, date, datetime, timedelta
from email.utils import parsedate_to_datetime

from imap_tools import errors
from imap_tools.mailbox import BaseMailBox, MailBox, MailBoxStartTls
from imap_tools.query import AND
from imap_tools.utils import check_command_status

from omr_desk.market.clock import german
from omr_desk.market.language import tr
from omr_desk.transport.arrival import Arrival, Left
from omr_desk.transport.failures import TIMEOUT, LoginRefusedError, TransportError, reaching
from omr_desk.transport.passwords import find_secret, password_for
from omr_desk.transport.server import Server
from omr_desk.transport.tls import tls_context

# not translated: the protocol
_MOMENT = re.compile(rb'INTERNALDATE "([^"]+)"')
_SIZE = re.compile(rb"RFC822\.SIZE ([0-9]+)")
_FACTS, _WHOLE = "(INTERNALDATE RFC822.SIZE)", "(BODY.PEEK[])"


def new_mails(
    server: Server, since: date | None, seen: Container[str], limit: int
) -> Iterator[Arrival | Left]:
    """`limit` is in bytes."""
    with reaching(server), _worded(server), _opened(server) as box:
        # A server that numbers its mails anew says so by another UIDVALIDITY.
        numbering = (box.client.response("UIDVALIDITY")[1][0] or b"").decode()
        # The server's day need not be the desk's.
        for uid in box.uids(AND(date_gte=since - timedelta(1)) if since else "ALL"):
            if (mark := f"{numbering}/{uid}") in seen or not (facts := _facts(box, uid)):
                continue
            moment, size = facts
            if since and moment.date() < since:
                continue
            if size > limit:
                why = tr(
                    "The mail of {moment:%d %b %H:%M} is larger than {limit} MB. Import its list by hand, "
                    "and move it out of the mailbox.",
                    moment=moment,
                    limit=limit // 10**6,
                )
                yield Left(why, is_fault=True)
            elif bodies := [part[1] for part in _fetched(box, uid, _WHOLE) if isinstance(part, tuple)]:
                yield Arrival(mark, "", bodies[0], moment)


@contextmanager
def _opened(server: Server) -> Iterator[BaseMailBox]:
    token = find_secret(server, "token")
    secret, kind = token or password_for(server), MailBox if server.scheme == "imaps" else MailBoxStartTls
    box = kind(server.host, server.port, TIMEOUT, ssl_context=tls_context())
    try:
        is_plain = (server.user + secret).isascii() and secret.isprintable()
        (box.xoauth2 if token else box.login if is_plain else box.login_utf8)(server.user, secret, None)
    except (imaplib.IMAP4.error, errors.MailboxLoginError) as error:
        _hang_up(box)
        if isinstance(error, imaplib.IMAP4.abort):
            raise
        said = {"server": server.name, "user": server.user}
        if token:
            raise LoginRefusedError(
                tr("{server} refuses the token of {user}. It may have expired.", **said)
            ) from None
        raise LoginRefusedError(tr("{server} refuses the password of {user}.", **said)) from None
    try:
        box.folder.set(_folder(server), readonly=True)
        yield box
        with suppress(OSError, imaplib.IMAP4.error):  # everything has been read
            box.client.logout()
    finally:
        _hang_up(box)


def _hang_up(box: BaseMailBox) -> None:
    with suppress(OSError):
        box.client.shutdown()


@contextmanager
def _worded(server: Server) -> Iterator[None]:
    try:
        yield
    except OSError:
        raise  # a bad certificate is a ValueError too
    except errors.MailboxFolderSelectError:
        raise TransportError(
            tr("{server} has no mail folder “{name}”.", server=server.name, name=_folder(server))
        ) from None
    except (imaplib.IMAP4.error, errors.ImapToolsError, ValueError) as error:
        if "TLS" in str(error):
            why = tr("{server} offers no TLS, so no password was sent.", server=server.name)
            raise TransportError(why) from None
        if isinstance(error, imaplib.IMAP4.abort):
            raise EOFError from None
        raise TransportError(
            tr(
                "{server} does not answer as a mailbox should: {why}",
                server=server.name,
                why=str(error)[:200],
            )
        ) from None


def _folder(server: Server) -> str:
    return server.path.strip("/") or "INBOX"  # not translated: the protocol


def _fetched(box: BaseMailBox, uid: str, what: str) -> list[bytes | tuple[bytes, bytes] | None]:
    answer = box.client.uid("FETCH", uid, what)
    check_command_status(answer, errors.MailboxFetchError)
    return list(answer[1])


def _facts(box: BaseMailBox, uid: str) -> tuple[datetime, int] | None:
    """When a mail arrived, and its size. None if someone has just moved it away."""
    said = b" ".join(part for part in _fetched(box, uid, _FACTS) if isinstance(part, bytes))
    when, size = _MOMENT.search(said), _SIZE.search(said)
    if not (when and size):
        return None
    moment = parsedate_to_datetime(when[1].decode())
    return german(moment if moment.tzinfo else moment.replace(tzinfo=UTC)), int(size[1])
