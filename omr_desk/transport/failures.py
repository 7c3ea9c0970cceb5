"""What goes wrong on the way to a server, in words that name the cause."""

import socket
import ssl
from collections.abc import Iterator
from contextlib import contextmanager

from omr_desk.market.errors import DeskError
from omr_desk.market.language import tr
from omr_desk.transport.server import Server

TIMEOUT = 30  # seconds of silence after which a server is given up


class TransportError(DeskError):
    """A server or a folder cannot be reached, or refuses. Trying again later may help."""


class LoginRefusedError(TransportError):
    """Trying again and again would have the account locked."""


class UnreachableError(TransportError):
    """The server itself fails, whatever is asked of it."""


def one_line(said: object) -> str:
    """Another program's words, made fit to show and to store."""
    text = said.decode(errors="replace") if isinstance(said, bytes) else str(said)
    return " ".join("".join(c if c.isprintable() else " " for c in text).split())[:300].rstrip(".")


@contextmanager
def reaching(server: Server) -> Iterator[None]:
    """Turns the network's errors into a `TransportError`. Catch the protocol's own inside it."""
    try:
        yield
    except (OSError, EOFError) as error:
        raise UnreachableError(_cause(server, error)) from None


def _cause(server: Server, error: OSError | EOFError) -> str:
    name = server.name
    match error:
        case ssl.SSLCertVerificationError():
            return tr(
                "The certificate of {server} is not trusted: {why}. "
                "If a private authority issued it, name that one's file in OMR_DESK_CA_FILE.",
                server=name,
                why=error.verify_message.rstrip("."),
            )
        case socket.gaierror():
            return tr("No server named {server} can be found.", server=server.host)
        case ConnectionRefusedError():
            return tr("{server} refuses the connection. It may be stopped.", server=name)
        case TimeoutError():
            return tr("{server} does not answer.", server=name)
        case ConnectionError() | EOFError() | ssl.SSLEOFError() | ssl.SSLZeroReturnError():
            return tr("{server} broke off the connection.", server=name)
        case ssl.SSLError():
            return tr("{server} does not speak TLS on this port: {why}.", server=name, why=error.reason)
    return tr("{server} cannot be reached: {why}.", server=name, why=error.strerror or error)
