"""One deal, bid or offer, as one source told it."""

from datetime import date, datetime, time
from decimal import Decimal
from typing import Literal

from msgspec import Struct

from omr_desk.market.clock import BERLIN, LONDON, at
from omr_desk.market.errors import BadInputError
from omr_desk.market.exact import money, plain
from omr_desk.market.language import Names, display, phrase, tr
from omr_desk.market.upstream.bases import base_fault
from omr_desk.market.upstream.periods import is_period, period_name
from omr_desk.market.vocabulary import INLAND, Vocabulary

Kind = Literal["deal", "bid", "offer"]
Channel = Literal["", "phone", "email", "messenger", "back-office", "platform"]
Terms = Literal["fca", "delivered"]
Contract = Literal["spot", "term", "formula", "exclusive"]

FLAG_NAMES = Names(
    {
        "related-parties": phrase("Related parties"),
        "linked-leg": phrase("Leg of another deal"),
        "challenged": phrase("Challenged by a participant"),
        "unusual": phrase("Unusual"),
        "distressed": phrase("Distressed delivery"),
        "credit": phrase("Credit"),
        "scheduling": phrase("Scheduling"),
        "demurrage": phrase("Demurrage"),
        "containment": phrase("Containment"),
        "source-remark": phrase("Remark of the source"),
        "reversal": phrase("Reversal of an earlier deal"),
    }
)
NON_MARKET_FLAGS = ("distressed", "credit", "scheduling", "demurrage", "containment")
FILE_FLAGS = ("source-remark", "reversal")  # set by reading a file, never by a person


class Flag(Struct, frozen=True, omit_defaults=True):
    """A doubt that the reporter records. `by` names the participant behind a challenge."""

    code: str
    note: str = ""
    by: str = ""


class Report(Struct, frozen=True, kw_only=True, omit_defaults=True, gc=False):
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
    reference: str = ""  # what the source itself calls the deal
    cancelled: bool = False  # by its source: it stays on record, and does not count
    # The upstream desks only. There `product` is a series or a curve, and times are London's.
    period: str = ""  # of a swap or a forward quote: 2027-03, 2027-Q2 or 2028
    versus: str = ""  # the series that a differential is to, where that is not the usual base
    versus_period: str = ""  # the far leg of a time spread
    one_off: bool = False  # not repeatable

    @property
    def traded_at(self) -> datetime | None:
        zone = BERLIN if self.location else LONDON
        return None if self.trade_time is None else at(self.trade_date, self.trade_time, zone)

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
            return ("+" if self.differential >= 0 else "") + display(money(self.differential))
        return "" if self.price is None else display(money(self.price))

    @property
    def size(self) -> str:
        return tr("no volume") if self.volume is None else f"{display(plain(self.volume))} {self.volume_unit}"

    @property
    def volume_unit(self) -> str:
        """Only truck deals have a location."""
        return "m³" if self.location else "t"

    @property
    def place(self) -> str:
        """The location or, upstream, the period or the two of a time spread."""
        return self.location or "/".join(map(period_name, filter(None, (self.period, self.versus_period))))

    def told(self, vocabulary: Vocabulary) -> str:
        parties = f", {self.seller or '?'} → {self.buyer or '?'}" if self.seller or self.buyer else ""
        what = f"{vocabulary.products[self.product].label} {self.place}".strip()
        if self.volume is None:
            return tr("{what} at {quote}", what=what, quote=self.quote) + parties
        return tr("{what}, {size} at {quote}", what=what, size=self.size, quote=self.quote) + parties


UPSTREAM_FIELDS = ("period", "versus", "one_off")  # typed there too. A period may bring its far leg
TYPED_FIELDS = tuple(
    f
    for f in Report.__struct_fields__
    if f not in ("id", "number", "trade_date", "flags", "period", "versus", "versus_period", "one_off")
)


class FieldError(BadInputError):
    """A fault that belongs to one field, so that a grid can focus it and a file can name its column."""

    def __init__(self, field: str, message: str) -> None:
        super().__init__(message)
        self.field = field


def check_report(report: Report, vocabulary: Vocabulary) -> None:
    """Raises FieldError unless the report is whole and agrees with itself."""
    if not report.source.strip():
        raise FieldError("source", tr("the source is missing"))
    if report.product not in vocabulary.products:
        raise FieldError("product", tr("“{name}” is not a product that the desk knows", name=report.product))
    if vocabulary.kind != INLAND:
        _check_upstream(report, vocabulary)
    elif report.location not in vocabulary.locations:
        raise FieldError(
            "location", tr("“{name}” is not a location that the desk knows", name=report.location)
        )
    _check_numbers(report, vocabulary)
    if report.loading_from and report.loading_to and report.loading_to < report.loading_from:
        raise FieldError("loading_to", tr("loading ends ({day}) before it starts", day=report.loading_to))
    if report.reported_at and report.reported_at.tzinfo is None:
        raise FieldError("reported_at", tr("the time of receipt has no time zone"))
    for flag in report.flags:
        if flag.code not in FLAG_NAMES:
            raise FieldError("flags", tr("“{name}” is not a flag", name=flag.code))
        if flag.code == "challenged" and not (flag.by.strip() and flag.note.strip()):
            raise FieldError("flags", tr("a challenge needs who made it, and why"))


def _check_upstream(report: Report, vocabulary: Vocabulary) -> None:
    product = vocabulary.products[report.product]
    name, is_spread = product.label, report.differential is not None
    if report.location:
        raise FieldError("location", tr("the basis is that of the series, so give no location"))
    if product.by_period and not is_period(report.period):
        raise FieldError("period", tr("{name} needs a period, such as Mar27 or Q2 27", name=name))
    if report.period and not product.by_period:
        raise FieldError("period", tr("{name} is a physical series, so it has no period", name=name))
    if report.versus_period:
        if report.versus or not is_period(report.versus_period) or not product.by_period:
            raise FieldError("period", tr("a time spread is between two periods of one swap or curve"))
        if report.versus_period == report.period:
            raise FieldError("period", tr("a time spread needs two different periods"))
    elif is_spread and not product.versus:
        raise FieldError("differential", tr("{name} is quoted outright, not as a premium", name=name))
    elif (is_spread or report.versus) and (fault := base_fault(product, report.versus, vocabulary)):
        raise FieldError("versus", fault)
    if (report.versus or report.versus_period) and report.price is not None and report.differential is None:
        raise FieldError("price", tr("a spread or premium needs its sign, such as +12.50"))


def _check_numbers(report: Report, vocabulary: Vocabulary) -> None:
    if report.price is None and report.differential is None:
        raise FieldError("price", tr("the price is missing"))
    if report.differential is not None:
        if report.price is not None:
            raise FieldError("differential", tr("give a price or a differential, not both"))
        if vocabulary.kind == INLAND and vocabulary.products[report.product].base is None:
            allowed = tr(" and ").join(p.label for p in vocabulary.products.values() if p.base)
            raise FieldError(
                "differential", tr("only {allowed} can be given as a differential", allowed=allowed)
            )
        if not report.differential.is_finite():
            raise FieldError("differential", tr("the differential is not a number"))
    if report.volume is None and report.kind == "deal" and not report.cancelled:
        raise FieldError("volume", tr("a deal needs a volume"))
    for field, value in (("price", report.price), ("volume", report.volume)):
        if value is not None and not (value.is_finite() and value > 0):
            raise FieldError(field, not_above_zero(field, value))


def not_above_zero(field: str, value: Decimal) -> str:
    if field == "volume":
        return tr("the volume must be above zero, not {value}", value=value)
    return tr("the price must be above zero, not {value}", value=value)
