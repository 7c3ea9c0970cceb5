"""What the expected price answers with."""

from datetime import time
from typing import NamedTuple


class Expectation(NamedTuple):
    price: float
    tolerance: float  # to either side
    explanation: str

    def holds(self, price: float) -> bool:
        return abs(price - self.price) <= self.tolerance


class BandPoint(NamedTuple):
    at: time
    price: float
    tolerance: float


class Shifts(NamedTuple):
    """A market's prices with some deals, less those without them."""

    vdip: float
    low: float
    high: float


class PartyMove(NamedTuple):
    company: str
    report_ids: tuple[str, ...]
    volume: float
    shifts: Shifts | None  # None where the market has no other deal
    unexplained: float  # what its deals' distance from their expected prices adds to vDIP
    tolerance: float  # for `unexplained`

    @property
    def is_beyond(self) -> bool:
        """Trading early on a rising day moves vDIP too, so the move must also be unexplained."""
        return self.shifts is not None and min(abs(self.unexplained), abs(self.shifts.vdip)) > self.tolerance
