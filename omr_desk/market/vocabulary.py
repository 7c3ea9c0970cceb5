"""The products, locations and input series that the desk knows, whatever the rulebook assesses."""

import unicodedata
from decimal import Decimal
from functools import cache
from typing import Final, Literal, NamedTuple

from msgspec import Struct
from msgspec.structs import replace

from omr_desk.market.language import translated
from omr_desk.market.resources import parse_toml, shipped_text

NATIONAL = "germany"
# For a report that is kept although the desk does not know its word
OTHER_PRODUCT, OTHER_LOCATION = "other", "Elsewhere"  # not translated: as they are stored
DeskKind = Literal["inland", "products", "curves"]
INLAND: Final = "inland"  # the German desk, which every store has


class Market(NamedTuple):
    product: str
    region: str


class Product(Struct, frozen=True, forbid_unknown_fields=True):
    name: str
    short: str
    density: Decimal
    spellings: tuple[str, ...] = ()
    base: str | None = None  # the product that it may be quoted as a differential to
    # The upstream desks only
    versus: tuple[str, ...] = ()  # what it may be quoted against, the usual one first
    by_period: bool = False
    unit: str = "€/100l"
    assessed: bool = True  # false for one that is only known, unless a rulebook lists it

    @property
    def label(self) -> str:
        return translated(self.short)


class InputSeries(Struct, frozen=True, forbid_unknown_fields=True):
    name: str
    unit: str
    key: Literal["none", "location", "product", "destination", "month", "year", "listed"] = "none"
    keys: tuple[str, ...] = ()  # where given, the only keys allowed
    holds: Literal["day", "until-changed", "moment", "quote"] = "day"
    sign: Literal["positive", "not-negative", "any"] = "positive"
    cargo: bool = False  # a row needs its time, tonnes and loading date
    desks: tuple[DeskKind, ...] = (INLAND,)

    @property
    def label(self) -> str:
        return translated(self.name)


class Vocabulary(Struct, frozen=True, forbid_unknown_fields=True):
    products: dict[str, Product]
    locations: dict[str, tuple[str, ...]]
    destinations: dict[str, tuple[str, ...]]
    barges: dict[str, str]
    series: dict[str, InputSeries]
    zone: str = "Europe/Berlin"  # of the times that people type
    kind: DeskKind = INLAND
    other_locations: dict[str, tuple[str, ...]] = {}  # those of `locations` that are in no region


@cache
def shipped_vocabulary() -> Vocabulary:
    listed = parse_toml(shipped_text("vocabulary.toml"), Vocabulary, "vocabulary.toml")
    return replace(listed, locations=listed.locations | listed.other_locations)


def place_id(location: str) -> str:
    """A location as the region column of a figure has it: Flörsheim is florsheim."""
    plain = unicodedata.normalize("NFKD", location.casefold()).encode("ascii", "ignore").decode()
    return "-".join(plain.split())
