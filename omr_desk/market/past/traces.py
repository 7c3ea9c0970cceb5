"""What a day's trading leaves for the tests of later days. No figure depends on it.

Part of the store's format: add fields with defaults, and never change one.
"""

from msgspec import Struct


class Footing(Struct, frozen=True, omit_defaults=True):
    """Of one product, in €/100l. The next day's expected price starts from it."""

    product: str
    scatter: float  # of a deal around its expected price
    pace: float  # how far the price wanders between the open and the close
    # Name, value and its standard error: of each region, each depot, and a day's later loading
    effects: tuple[tuple[str, float, float], ...] = ()


class Deals(Struct, frozen=True, omit_defaults=True):
    """One product's counted deals as columns, because a busy desk reads weeks of them at once.

    A firm is a place in `firms`, where 0 is nobody, and a depot is a place in `depots`.
    """

    product: str
    firms: tuple[str, ...]
    depots: tuple[str, ...]
    number: tuple[int, ...]
    depot: tuple[int, ...]
    seller: tuple[int, ...]
    buyer: tuple[int, ...]
    source: tuple[int, ...]
    confirmer: tuple[int, ...]  # a second source
    level: tuple[float, ...]  # the price at basis, or the differential
    volume: tuple[float, ...]
    distance: tuple[int, ...] = ()  # cents from the expected price of any seller; none for differentials


class Traces(Struct, frozen=True, omit_defaults=True):
    footings: tuple[Footing, ...] = ()
    parcels: int = 0  # deals of several trucks
    deals: tuple[Deals, ...] = ()
    patterns: tuple[tuple[str, str], ...] = ()  # the company, or two, of each that the days before showed
