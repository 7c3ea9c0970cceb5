"""The units that may stand beside a number or in its header."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Literal, NamedTuple

from omr_desk.intake.formats.cells import plain_text, quoted
from omr_desk.market import lazy_re
from omr_desk.market.errors import BadInputError
from omr_desk.market.language import phrase, tr, translated


class UnitError(BadInputError):
    """A unit that cannot be converted to the desk's."""


class Unit(NamedTuple):
    # How 1.250 or 1,250 can be meant: no price per 100 l runs into thousands, and no truck loads 1¼ litres.
    three_digits: Literal["decimals", "thousands", "either"]
    power: int = 0  # of ten, to reach the desk's unit


@dataclass(frozen=True, eq=False)
class Quantity:
    name: str  # the desk's unit
    default: Unit
    units: Mapping[str, Unit | None]  # None for what fits but settles nothing, such as a bare €
    offered: Sequence[str] = ()  # what a user may say that a column is in

    def accepts(self, text: str) -> bool:
        return unit_key(text) in self.units

    def unit(self, *texts: str) -> Unit:
        """The first unit stated, from the most specific place to the least. Every one must fit."""
        for text in texts:
            if text and not self.accepts(text):
                raise UnitError(
                    tr(
                        "the unit {cell} does not fit; give the value in {name}",
                        cell=quoted(text),
                        name=translated(self.name),
                    )
                )
        stated = (self.units[unit_key(text)] for text in texts if text)
        return next((unit for unit in stated if unit), self.default)


# not translated: spellings that are read
_SAME = [
    (lazy_re.compile(pattern), short)
    for pattern, short in (
        (r"^in |\b(netto|net)\b|\b(zzgl|exkl|excl|ohne|ex|plus)\.? ?(mwst|ust|vat)\b", ""),
        (r"(?<=l)15\b|(?:\bbei |\bat |@ ?)?\b15 ?(°|grad) ?c?", ""),
        (r"\b(tsd|tausend)\b\.?", "1000"),
        (r"euro?[- ]?cents?", "ct"),
        (r"euros?|eur", "€"),
        (r"us[- ]?\$|usd|(u\.?s\.?[- ]?)?dollars?", "$"),
        (r"(schweizer )?franken|(swiss )?francs?|\bs?fr\b", "chf"),
        (r"hektolitern?|hectolit(re|er)s?", "hl"),
        (r"kilogramm?s?", "kg"),
        (r"gallonen|gallone|gallons?", "gal"),
        (r"barrels?", "bbl"),
        (r"\b(pro|per|je)\b", ""),
        (r"kubikmetern?|cubic met(re|er)s?|cbm|m\^?3", "m³"),
        (r"litres?|liters|litern?|ltr", "l"),
        (r"(metric |metrischen? )?(tonnen|tonnes?|tons?)|\b(mt|to)\b", "t"),
        (r"cents?", "ct"),
        (r"[ ./,']", ""),
    )
]


@lru_cache(maxsize=1024)
def unit_key(text: str) -> str:
    key = plain_text(text.replace("_", " "))
    for pattern, short in _SAME:
        key = pattern.sub(short, key)
    return key


_SMALL = Unit("decimals")
_ANY_SIZE = Unit("either")

PRICE = Quantity(
    "€/100l",
    _SMALL,
    {"": None, "€": None, "€l": Unit("decimals", 2)}
    | dict.fromkeys(("€100l", "100l", "€hl", "ctl", "€ctl", "ct"), _SMALL)
    | dict.fromkeys(("€m³", "€1000l"), Unit("either", -1)),
    ("€/100l", "ct/l", "€/l", "€/m³"),
)
VOLUME = Quantity(
    "m³",
    _ANY_SIZE,
    {"": None, "m³": _ANY_SIZE, "1000l": _ANY_SIZE, "hl": Unit("either", -1), "l": Unit("thousands", -3)},
    ("m³", "l", "hl"),
)
TONNES = Quantity("t", _ANY_SIZE, {"": None, "t": None})
CARGO = Quantity("t", Unit("thousands"), {"": None, "t": None, "kt": Unit("decimals", 3)}, ("t", "kt"))
COUNT = Quantity(phrase("whole numbers"), _ANY_SIZE, {"": None})

_NEVER_THOUSANDS = frozenset({"$/€", "CHF/€", "$/bbl", "€/kg", "€/km"})
_MONEY = r"€ct|€|\$|£|chf|gbp|pln|zł|czk|kč|dkk|sek|nok|kr|huf|jpy|cny|cad|aud|sgd|inr|zar|rub|¥|ct"
_KNOWN = lazy_re.compile(rf"({_MONEY})?((100|1000)?(l|kg)|hl|m³|k?t|tco2e|km|mwh|mmbtu|bbl|gal|€|%)?")


@cache
def quantity(unit: str) -> Quantity:
    """For an input series' unit, such as $/t."""
    if unit == PRICE.name:
        return PRICE
    fitting = ("", unit_key(unit), unit_key(unit.partition("/")[0]), unit_key(unit.partition(" ")[0]))
    return Quantity(unit, _SMALL if unit in _NEVER_THOUSANDS else _ANY_SIZE, dict.fromkeys(fitting))


def is_money(unit: str) -> bool:
    """Whether it is a currency, alone or for each of something."""
    return re.match(_MONEY, unit_key(unit)) is not None


def price_unit(unit: str) -> str:
    """Said of a price, "1000 l" is what the price is for."""
    return f"€/{unit.lstrip('/')}" if unit_key(unit) in ("l", "hl", "m³", "1000l") else unit


def is_unit(text: str) -> bool:
    """Whether the text names a unit at all, fitting or not."""
    return _KNOWN.fullmatch(unit_key(text)) is not None
