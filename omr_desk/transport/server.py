"""A server's address. It never holds a password, so it may be stored and shown."""

from collections.abc import Mapping
from dataclasses import dataclass
from urllib.parse import quote, unquote, urlsplit

from omr_desk.market.errors import BadInputError
from omr_desk.market.language import tr


@dataclass(frozen=True)
class Server:
    scheme: str
    user: str
    host: str
    port: int
    path: str = ""  # with its leading slash

    @property
    def name(self) -> str:
        return f"[{self.host}]:{self.port}" if ":" in self.host else f"{self.host}:{self.port}"

    def __str__(self) -> str:
        who = quote(self.user, safe="") + "@" if self.user else ""
        return f"{self.scheme}://{who}{self.name}{quote(self.path)}"


def parse_server(text: str, ports: Mapping[str, int]) -> Server:
    """`ports` has the schemes that are allowed, and their usual ports. No error repeats the text."""
    form = " | ".join(f"{scheme}://user@server" for scheme in ports)
    unreadable = BadInputError(tr("The server's address cannot be read. Write it as {form}.", form=form))
    try:
        parts = urlsplit(text := text.strip())
        if parts.password is not None:
            raise BadInputError(
                tr("Leave the password out of the address. It comes from the keyring or the environment.")
            )
        host, port = parts.hostname or "", parts.port
        host.encode("idna")  # as the resolver will
    except ValueError:
        raise unreadable from None
    user, path = unquote(parts.username or ""), unquote(parts.path)
    if parts.scheme not in ports or not host or " " in host or port == 0 or parts.query or parts.fragment:
        raise unreadable
    if "@" in parts.path or not (text + user + path).isprintable():  # an @ there ends a password with a /
        raise unreadable
    return Server(parts.scheme, user, host, port or ports[parts.scheme], path)
