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


class Traces(Struct, frozen=True, omit_defaults=True):
    footings: tuple[Footing, ...] = ()
    parcels: int = 0  # deals of several trucks
