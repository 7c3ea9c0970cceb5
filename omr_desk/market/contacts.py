"""A person at a source, and how to reach them."""

import re
from typing import Literal, NamedTuple

from omr_desk.market.errors import BadInputError
from omr_desk.market.language import tr

Position = Literal["trader", "back-office"]

_PHONE = re.compile(r"\(?\+?[0-9 ()./-]+")
_EMAIL = re.compile(r"[^\s@<>(),;:\"]+@[^\s@<>(),;:\".]+(\.[^\s@<>(),;:\".]+)+")
_SEPARATOR = re.compile(r"[,;|\n]|:::")
_SHORTEST_NUMBER, _LONGEST_NUMBER = 3, 20  # digits; the shortest is an extension
_PLAIN = dict.fromkeys(map(ord, "\u2010\u2011\u2012\u2013"), "-") | dict.fromkeys(
    map(ord, "\u200e\u200f\u202a\u202c\u202d"), ""
)


class Contact(NamedTuple):
    company: str
    name: str
    phones: tuple[str, ...] = ()  # the first is dialled
    emails: tuple[str, ...] = ()
    position: Position | None = None  # None where a file does not say
    authorised: bool | None = None


def phone_numbers(text: str) -> tuple[str, ...]:
    """As they are written, since people know a number by its grouping."""
    numbers = tuple(part.removeprefix("tel:") for part in _parts(text))
    for number in numbers:
        digits = sum(map(str.isdigit, number))
        if not (_PHONE.fullmatch(number) and _SHORTEST_NUMBER <= digits <= _LONGEST_NUMBER):
            raise BadInputError(tr("“{text}” is not a phone number", text=number[:60]))
    return numbers


def email_addresses(text: str) -> tuple[str, ...]:
    addresses = [part.rpartition("<")[2].rstrip(">").lower().removeprefix("mailto:") for part in _parts(text)]
    for address in addresses:
        if not (_EMAIL.fullmatch(address) and address.isprintable()):
            raise BadInputError(tr("“{text}” is not an e-mail address", text=address[:60]))
    return tuple(dict.fromkeys(addresses))


def dialled(number: str) -> str:
    """The (0) in +49 (0)40 is only for callers at home."""
    is_international = number.lstrip("(").startswith(("+", "00"))
    return re.sub(r"[^0-9+]", "", number.replace("(0)", "") if is_international else number)


def _parts(text: str) -> list[str]:
    parts = (" ".join(part.translate(_PLAIN).split()) for part in _SEPARATOR.split(text))
    return list(dict.fromkeys(filter(None, parts)))
