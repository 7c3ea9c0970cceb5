"""A published number, and the account of how it was made."""

from collections.abc import Mapping
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from msgspec import Struct
from msgspec.structs import astuple

from omr_desk.market.exact import Numeral
from omr_desk.market.language import Names, phrase
from omr_desk.market.report import Kind, Report
from omr_desk.market.vocabulary import Market

PRICE_TABLES = ("daily", "differential")  # the day's own prices
MAIN_FIELDS = ("vdip", "vwa", "mid", "price")  # a market's main price is the first of these that it has
BASIS_NAMES = Names(
    {
        "deals": phrase("Deals"),
        "thin": phrase("Thin trading"),
        "bids-offers": phrase("Bids and offers"),
        "calculated": phrase("Calculated"),
        "carried": phrase("Carried"),
        "judgement": phrase("Judgement"),
        "netback": phrase("By freight"),
        "in-line": phrase("In line with its base"),
        "quoted": phrase("Quoted"),
        "spread": phrase("From a spread"),
        "shaped": phrase("Shaped"),
    }
)
BASIS_MARKS = {
    "thin": "t",
    "bids-offers": "b",
    "calculated": "c",
    "carried": "p",
    "judgement": "j",
    "spread": "d",
    "shaped": "s",
}
FIELD_NAMES = Names(
    {
        "vdip": phrase("vDIP"),
        "vwa": phrase("VWA"),
        "premium": phrase("Premium"),
        "premium-low": phrase("Premium, low"),
        "premium-high": phrase("Premium, high"),
        "swap-value": phrase("Swap value"),
        "adjustment": phrase("Adjustment"),
        "rate": phrase("Rate"),
        "low": phrase("Low"),
        "high": phrase("High"),
        "mid": phrase("Mid"),
        "price": phrase("Price"),
        "change": phrase("Change"),
        "volume": phrase("Volume"),
        "deals": phrase("Deals"),
        "sources": phrase("Sources"),
        "days": phrase("Days"),
        "differential": phrase("Differential"),
        "consensus": phrase("Consensus"),
        "price-with-co2": phrase("Price with CO2"),
    }
)


def field_name(name: str) -> str:
    return FIELD_NAMES.get(name, name.replace("-", " ").capitalize())


class Lot(Struct, frozen=True, gc=False):
    """A transaction, bid or offer as a calculation takes it. Both sides' reports of one trade share a lot."""

    kind: Kind
    level: Decimal  # the basis price, or the differential
    volume: Decimal
    reports: tuple[Report, ...] = ()  # empty for a deal of an earlier day
    adjustment: Decimal = Decimal(0)
    day: date | None = None  # set for a deal of an earlier day


class Explanation(NamedTuple):
    """Confidential: it leads to the reports."""

    text: str = ""
    lots: tuple[Lot, ...] = ()
    weighted: bool = False  # each lot weighs its share of their volume


class FigureKey(NamedTuple):
    table: str
    product: str
    region: str
    field: str


def is_price(key: FigureKey) -> bool:
    """Whether it is one of the day's outright prices, which averages and €/t are made from."""
    if key.table == "daily":
        return key.field in (*MAIN_FIELDS, "low", "high")
    return key.table == "differential" and key.field == "price"


class Figure(Struct, frozen=True, eq=False, gc=False):
    """Its explanation is no part of what it is, and is never shown by `repr`."""

    day: date
    table: str
    product: str
    region: str
    field: str
    value: Decimal
    basis: str = ""
    explanation: Explanation = Explanation()

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Figure) and astuple(self)[:-1] == astuple(other)[:-1]

    def __hash__(self) -> int:
        return hash(astuple(self)[:-1])

    def __repr__(self) -> str:
        return type(self).__name__ + repr(astuple(self)[:-1])

    @property
    def key(self) -> FigureKey:
        return FigureKey(self.table, self.product, self.region, self.field)

    @property
    def market(self) -> Market:
        return Market(self.product, self.region)

    @property
    def text(self) -> Numeral:
        return Numeral(format(self.value, "f"))


def find_price(prices: Mapping[FigureKey, Figure], market: Market, field: str) -> Figure | None:
    found = (prices.get(FigureKey(table, *market, field)) for table in PRICE_TABLES)
    return next(filter(None, found), None)


def main_price(prices: Mapping[FigureKey, Figure], market: Market) -> Figure | None:
    return next(filter(None, (find_price(prices, market, field) for field in MAIN_FIELDS)), None)
