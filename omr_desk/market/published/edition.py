"""A day as subscribers get it. It holds no report, and no free text but the editorial."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date, datetime
from decimal import Decimal
from typing import Literal, NamedTuple

from msgspec import Struct

from omr_desk.market.calendar import LONDON_DAYS, Calendar
from omr_desk.market.exact import minus
from omr_desk.market.figure import Figure, FigureKey
from omr_desk.market.language import Names, phrase
from omr_desk.market.published.editorial import Editorial
from omr_desk.market.published.notes import Note, Unused
from omr_desk.market.rates import Rate
from omr_desk.market.rulebook import Rulebook
from omr_desk.market.vocabulary import Market

Cause = Literal["clerical", "calculation", "misapplied-rule", "source"]
CAUSE_NAMES: Names[Cause] = Names(
    {
        "clerical": phrase("Clerical mistake"),
        "calculation": phrase("Calculation error"),
        "misapplied-rule": phrase("Misapplied rule"),
        "source": phrase("A source corrected its own report"),
    }
)
NoticeCause = Literal[Cause, "signed-late", "restored"]
NOTICE_CAUSE_NAMES: Names[str] = Names(
    dict(
        [
            *CAUSE_NAMES.phrases.items(),
            ("signed-late", phrase("Signed after its averages went out")),
            ("restored", phrase("Signed again after the store was restored from a backup")),
        ]
    )
)


class Gap(NamedTuple):
    """An input that is missing, and the table that is the poorer for it."""

    table: str
    series: str
    key: str = ""


class Spread(NamedTuple):
    low: Decimal
    high: Decimal
    mean: Decimal


class Disclosure(Struct, frozen=True, omit_defaults=True):
    """What the EU Benchmarks Regulation (Annex II, point 7) asks to be published with a price."""

    market: Market
    basis: str  # empty where the market has no figure
    deals: int
    volume: Decimal
    prices: Spread | None  # of the transactions; differentials where the product is assessed as one
    volumes: Spread | None
    used: tuple[int, int, int]  # how many transactions, bids and offers entered the figures
    not_counted: int  # reports that failed a rule
    excluded: int  # reports that an editor ruled out
    admitted: int  # late reports that an editor let in
    offers_let_in: bool
    narrowed: bool = False  # to the late trading


class Change(NamedTuple):
    day: date
    key: FigureKey
    old: Decimal | None
    new: Decimal | None

    @property
    def difference(self) -> Decimal | None:
        return None if self.old is None or self.new is None else minus(self.new, self.old)


def differences(
    day: date, old: Mapping[FigureKey, Decimal], new: Mapping[FigureKey, Decimal]
) -> list[Change]:
    return [
        Change(day, key, old.get(key), new.get(key)) for key in {**new, **old} if old.get(key) != new.get(key)
    ]


class Notice(Struct, frozen=True, omit_defaults=True):
    """Tells subscribers of a correction, or of a day that was signed late."""

    day: date
    version: int
    cause: NoticeCause
    changes: tuple[Change, ...]
    restated: tuple[Change, ...] = ()  # averages that other days published
    built_on: tuple[
        tuple[date, FigureKey], ...
    ] = ()  # later signed figures that used the old values, and stand
    calculated: tuple[FigureKey, ...] = ()  # of the changes, those whose new value has that basis


class SignedBy(NamedTuple):
    editor: str
    at: datetime
    version: int
    hash: str  # of the journal entry, and so of everything before it


class ListedDeal(NamedTuple):
    market: Market
    price: Decimal | None  # at the region's basis
    differential: Decimal | None
    volume: Decimal
    over: str = ""  # upstream, the series or period that the differential is to


@dataclass(frozen=True)
class Edition:
    day: date
    rulebook: Rulebook
    figures: tuple[Figure, ...]  # without explanations
    signed: SignedBy | None = None  # None for a draft
    disclosures: tuple[Disclosure, ...] = ()
    notices: tuple[Notice, ...] = ()  # of this day, and of others since the last report
    rates: tuple[Rate, ...] = ()  # the taxes and fees in force, one key each
    gaps: tuple[Gap, ...] = ()
    month: Mapping[date, Mapping[Market, Decimal]] = field(
        default_factory=dict
    )  # main prices, up to this day
    deals: tuple[ListedDeal, ...] | None = None  # None unless the editor asks for the list
    prisma_versions: Mapping[str, int] = field(
        default_factory=dict
    )  # of the Prisma tables that were released
    notes: tuple[Note, ...] = ()
    unused: tuple[Unused, ...] = ()
    editorial: Editorial | None = None  # None where the first release signed the day
    logo: bytes = b""  # PNG
    controls_off: bool = False  # it was signed after strict controls had been switched off
    first_layout: bool = False  # as the first release printed it, whose files must still verify
    london: Calendar = field(default_factory=lambda: LONDON_DAYS)
