"""What the screening of some weeks answers with. Distances are in €/100l."""

from datetime import date
from typing import NamedTuple


class Point(NamedTuple):
    """Some deals of one day against the market."""

    day: date
    distance: float
    usual: float  # how far from the market chance takes so few deals, on 19 days in 20
    deals: int


class Pattern(NamedTuple):
    code: str
    company: str
    other: str  # of a pair
    first: date
    last: date
    days: int  # with such deals, from the first to the last
    size: float
    message: str
    course: tuple[Point, ...]  # over all the days that were screened
