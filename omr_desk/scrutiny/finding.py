"""A warning: what a test saw. It never removes a deal."""

from typing import Literal, NamedTuple

from omr_desk.market.vocabulary import Market

Level = Literal["not-counted", "primary", "secondary", "market"]


class Finding(NamedTuple):
    level: Level
    code: str
    market: Market
    message: str  # starts with the desk's own words, so that no spreadsheet takes it for a formula
    report_id: str = ""  # empty for a market warning
    others: tuple[str, ...] = ()  # ids of the other reports involved
