"""One deal, bid or offer, as one source told it."""

from datetime import date, datetime, time
from decimal import Decimal
from typing import Literal

from msgspec import Struct

from omr_desk.market.clock import at
from omr_desk.market.errors import BadInputError
from omr_desk.market.exact import money, plain
from omr_desk.market.vocabulary import Vocabulary

Kind = Literal["deal", "bid", "offer"]
Channel = Literal["", "phone", "email", "messenger", "back-office", "platform"]
Terms = Literal["fca", "delivered"]
Contract = Literal["spot", "term", "formula", "exclusive"]

FLAG_NAMES = {
    "related-parties": "Related parties",
    "linked-leg": "Leg of another deal",
    "challenged": "Challenged by a participant",
    "unusual": "Unusual",
    "distressed": "Distressed delivery",
    "credit": "Credit",
    "scheduling": "Scheduling",
    "demurrage": "Demurrage",
    "containment": "Containment",
}
NON_MARKET_FLAGS = ("distressed", "credit", "scheduling", "demurrage", "containment")


class Flag(Struct, frozen=True, omit_defaults=True):
    """A doubt that the reporter records. `by` names the participant behind a challenge."""

    code: str
    note: str = ""
    by: str = ""


class Report(Struct, frozen=True, kw_only=True, omit_defaults=True):
    id: str = ""
    number: int = 0  # what people call it: its place in the day, or in its file
    kind: Kind = "deal"
    trade_date: date
    trade_time: time | None = None  # German time; None where the source gave only a date
    reported_at: datetime | None = None
    source: str
    contact: str = ""
    channel: Channel = ""
    buyer: str = ""
    seller: str = ""
    product: str
    location: str
    price: Decimal | None = None
    differential: Decimal | None = None
    volume: Decimal | None = None
    loading_from: date | None = None
    loading_to: date | None = None
    terms: Terms = "fca"
    contract: Contract = "spot"
    retail_mix: bool = False
    off_spec: bool = False
    shipment: str = ""
    note: str = ""
    flags: tuple[Flag, ...] = ()

    @property
    def traded_at(self) -> datetime | None:
        return None if self.trade_time is None else at(self.trade_date, self.trade_time)

    @property
    def received_at(self) -> datetime | None:
        return self.reported_at or self.traded_at

    @property
    def label(self) -> str:
        return f"#{self.number}"

    @property
    def quote(self) -> str:
        """The price, or the signed differential."""
        if self.differential is not None:
            return ("+" if self.differential >= 0 else "") + money(self.differential)
        return "" if self.price is None else money(self.price)

    @property
    def size(self) -> str:
        return "no volume" if self.volume is None else f"{plain(self.volume)} m³"

    def told(self, vocabulary: Vocabulary) -> str:
        parties = f", {self.seller or '?'} → {self.buyer or '?'}" if self.seller or self.buyer else ""
        return (
            f"{vocabulary.products[self.product].short} {self.location}, {self.size} at {self.quote}{parties}"
        )


TYPED_FIELDS = tuple(f for f in Report.__struct_fields__ if f not in ("id", "number", "trade_date", "flags"))


class FieldError(BadInputError):
    """A fault that belongs to one field, so that a grid can focus it and a file can name its column."""

    def __init__(self, field: str, message: str) -> None:
        super().__init__(message)
        self.field = field


def check_report(report: Report, vocabulary: Vocabulary) -> None:
    """Raises FieldError unless the report is whole and agrees with itself."""
    if not report.source.strip():
        raise FieldError("source", "the source is missing")
    if report.product not in vocabulary.products:
        raise FieldError("product", f"“{report.product}” is not a product that the desk knows")
    if report.location not in vocabulary.locations:
        raise FieldError("location", f"“{report.location}” is not a location that the desk knows")
    _check_numbers(report, vocabulary)
    if report.loading_from and report.loading_to and report.loading_to < report.loading_from:
        raise FieldError("loading_to", f"loading ends ({report.loading_to}) before it starts")
    if report.reported_at and report.reported_at.tzinfo is None:
        raise FieldError("reported_at", "the time of receipt has no time zone")
    for flag in report.flags:
        if flag.code not in FLAG_NAMES:
            raise FieldError("flags", f"“{flag.code}” is not a flag")
        if flag.code == "challenged" and not (flag.by.strip() and flag.note.strip()):
            raise FieldError("flags", "a challenge needs who made it, and why")


def _check_numbers(report: Report, vocabulary: Vocabulary) -> None:
    if report.price is None and report.differential is None:
        raise FieldError("price", "the price is missing")
    if report.differential is not None:
        if report.price is not None:
            raise FieldError("differential", "give a price or a differential, not both")
        if vocabulary.products[report.product].base is None:
            allowed = " and ".join(p.short for p in vocabulary.products.values() if p.base)
            raise FieldError("differential", f"only {allowed} can be given as a differential")
        if not report.differential.is_finite():
            raise FieldError("differential", "the differential is not a number")
    if report.volume is None and report.kind == "deal":
        raise FieldError("volume", "a deal needs a volume")
    for field, value in (("price", report.price), ("volume", report.volume)):
        if value is not None and not (value.is_finite() and value > 0):
            raise FieldError(field, f"the {field} must be above zero, not {value}")
