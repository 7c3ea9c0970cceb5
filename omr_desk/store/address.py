"""Where a store is: a file, or a PostgreSQL database. An address never shows its password."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from urllib.parse import unquote

from omr_desk.market.errors import BadInputError
from omr_desk.market.language import tr

_SCHEME = re.compile(r"postgres(ql)?://", re.IGNORECASE)
_OPTIONS = re.compile(r"\?(?=\w+=)")
_HOST = r"([\w.%~-]*|\[[\w:.%]+\])(:\d+)?"
_SERVER = re.compile(rf"{_HOST}(,{_HOST})*(/[^/?@:\s]*)?")
_OPTION = re.compile(r"(\w+)=(\S*)")
_SECRET = re.compile(r"password|secret|_key$", re.IGNORECASE)
# An @ in any other option is the end of a password that holds a ?.
_MAY_HOLD_AT = re.compile(r"user|host|dbname|options|passfile|requirepeer|\w+name|(service|ssl|oauth)\w*")
# A mistyped address must not pass for a file's name, which messages repeat.
_NO_FILE = re.compile(r"://|^\s*postgres(ql)?:|password\s*=", re.IGNORECASE)


@dataclass(frozen=True)
class Address:
    url: str  # without secrets, so it may be shown and saved
    secrets: Mapping[str, str] = field(default_factory=dict, repr=False, compare=False)

    def __str__(self) -> str:
        return self.url

    def with_password(self, password: str) -> "Address":
        return Address(self.url, {**self.secrets, "password": password}) if password else self


Store = Path | Address


def parse_store(text: str) -> Store:
    return parse_address(text) if _NO_FILE.search(text) else Path(text).expanduser()


def parse_address(text: str) -> Address:
    """libpq would end a password at an @ or a /, and quote the rest of it in its error."""
    scheme = _SCHEME.match(text := text.strip())
    if scheme is None:
        raise _unreadable()
    place, *query = _OPTIONS.split(text[scheme.end() :], maxsplit=1)
    login, _, server = place.rpartition("@")
    user, _, password = login.partition(":")
    if not _SERVER.fullmatch(server) or not text.isprintable():
        raise _unreadable()
    secrets = {"password": unquote(password)} if password else {}
    options = []
    for option in query[0].split("&") if query else ():
        if (named := _OPTION.fullmatch(option)) is None:
            raise _unreadable()
        if _SECRET.search(named[1]):
            secrets[named[1]] = unquote(named[2])
        elif "@" in option and not _MAY_HOLD_AT.fullmatch(named[1]):
            raise _unreadable()
        else:
            options.append(option)
    who = user.replace("@", "%40") + "@" if user else ""
    url = f"postgresql://{who}{server}"
    return Address(f"{url}?{'&'.join(options)}" if options else url, secrets)


def _unreadable() -> BadInputError:
    return BadInputError(
        tr("The store's address cannot be read. Write it as postgresql://role@server:5432/database.")
    )
