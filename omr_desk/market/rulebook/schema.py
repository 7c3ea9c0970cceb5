"""The shape of a rulebook file.

Signed days carry their rulebook's text, so a new setting needs a default that keeps old texts' meaning.
"""

from datetime import date
from decimal import Decimal
from typing import Annotated, Literal

from msgspec import Meta, field

from omr_desk.market.calendar import Holidays, Period
from omr_desk.market.rulebook.section import Count, Days, Identifier, Section, Time, Weekday
from omr_desk.market.rulebook.sensitivity import Sensitivity
from omr_desk.market.rulebook.upstream import Curve, Forward, Freight, Quoting, Series, Swaps
from omr_desk.market.vocabulary import INLAND

MonthDay = Annotated[str, Meta(pattern=r"^(0[1-9]|1[0-2])-(0[1-9]|1\d|2[0-8])$")]


class Deadlines(Section, frozen=True):
    reported: Time
    traded: Time | None = None
    reported_on: dict[Weekday, Time] = field(default_factory=dict)


class Daily(Section, frozen=True):
    fields: tuple[Literal["vdip", "low", "high", "mid"], ...]
    range: Literal["levels", "extremes"]
    fallbacks: tuple[Literal["thin", "bids-offers", "calculated", "futures"], ...]
    min_volume: Decimal
    min_sources: Count = 0
    min_quotes: Count = 1
    offers: Literal["never", "by-choice", "always"] = "never"
    offers_under_volume: Decimal = Decimal(0)
    offers_under_sources: Count = 0
    last_level: Literal["whole", "trades"] = "whole"  # all of it, or only the trades that the volume needs


class ProductRule(Section, frozen=True):
    method: Literal["outright", "consensus", "look-back", "surcharge"]
    level_volume: Decimal | None = None
    retail_mix: Literal["any", "required", "refused"] = "any"
    surcharge: str | None = None  # the dated rate that holds it
    regions: tuple[str, ...] = ()  # where it is assessed, if not in all
    # For a product of the desk's own
    name: str = ""
    density: Decimal | None = None
    spellings: tuple[str, ...] = ()
    taxed_as: str = ""  # the product whose taxes, fees and quota it shares
    taxes: dict[Literal["energy-tax", "co2-cost", "ebv"], Decimal] = field(default_factory=dict)


class Region(Section, frozen=True):
    name: str
    locations: tuple[str, ...]
    adjusted: dict[str, str] = field(default_factory=dict)


class LookBack(Section, frozen=True):
    liquid_regions: tuple[str, ...]
    liquid_deals: Count
    national_deals: Count
    max_days: Days


class Prisma(Section, frozen=True):
    cut_offs: tuple[Time, ...] = ()
    products: tuple[str, ...] = ()


class Averages(Section, frozen=True):
    periods: tuple[Period, ...] = ()
    mid: Literal["mids", "lows-and-highs"] = "mids"
    common_fields: bool = False  # only those that every rulebook of the period has


class Intraday(Section, frozen=True):
    stamps: tuple[Time, ...]
    products: tuple[str, ...]
    mean_from_utc: Time
    mean_to_utc: Time
    untimed_rate_known: Time
    tick_minutes: Count | None = None  # how old a tick may be at the stamp
    fresh_rate: bool = False  # the exchange rate must be no older than the last publication day
    add_steps: bool = False  # in tax and CO2 cost since the last publication day


class Rhine(Section, frozen=True):
    quoted_from: Time
    quoted_to: Time
    min_tonnes: Decimal
    max_tonnes: Decimal
    min_loading_days: Count
    max_loading_days: Count
    differentials: dict[str, str] = field(default_factory=dict)
    in_francs: tuple[str, ...] = ()


class Imports(Section, frozen=True):
    destinations: tuple[str, ...]
    products: tuple[str, ...]
    gasoline: tuple[str, ...]  # products that pay the gasoline freight premium


class GhgQuota(Section, frozen=True):
    deadline: Time
    surrender: MonthDay
    surrender_from: dict[int, MonthDay] = field(default_factory=dict)  # from that compliance year on
    surrender_exceptions: dict[int, date] = field(default_factory=dict)


class Thresholds(Section, frozen=True):
    """When the anomaly tests fire. docs/warnings.md explains each."""

    outlier_percent: Decimal = Decimal("1.5")
    outlier_min_deals: Count = 3
    ordinary_percent: Decimal = Decimal("1.2")
    few_deals_percent: Decimal = Decimal("1.5")
    no_history_percent: Decimal = Decimal(8)
    other_regions_percent: Decimal = Decimal(15)
    quote_extra_percent: Decimal = Decimal("1.5")
    drift_min_deals: Count = 7
    drift_min_regions: Count = 3
    drift_minutes: Count = 20
    drift_percent: Decimal = Decimal(4)
    range_percent: Decimal = Decimal("1.5")
    range_min_reports: Count = 2
    volume_multiple: Decimal = Decimal(8)
    volume_min_deals: Count = 3
    truck_volume: Decimal = Decimal(40)
    history_days: Days = 20
    linked_minutes: Count = 30
    linked_regular_deals: Count = 4
    mismatch_minutes: Count = 60
    mismatch_two_terms_minutes: Count = 15
    mismatch_three_terms_minutes: Count = 2
    wash_price_percent: Decimal = Decimal("0.5")
    wash_volume_percent: Decimal = Decimal(5)
    wash_max_firms: Count = 4
    single_source_percent: Decimal = Decimal(50)


class Corrections(Section, frozen=True):
    material_percent: Decimal = Decimal(1)
    prompt_business_days: Count = 1


class Settings(Section, frozen=True):
    id: Identifier
    name: str
    deadlines: Deadlines
    desk: Identifier = INLAND
    zone: Literal["Europe/Berlin", "Europe/London"] = "Europe/Berlin"
    holidays: Holidays = "germany"
    warnings: Thresholds = Thresholds()
    sensitivity: Sensitivity = Sensitivity()
    corrections: Corrections = Corrections()
    quoting: Quoting = Quoting()  # at both upstream desks

    # European products
    groups: dict[Identifier, str] = field(default_factory=dict)  # the report's tables
    series: dict[Identifier, Series] = field(default_factory=dict)
    qualities: dict[Identifier, str] = field(default_factory=dict)  # the series' specifications
    freight: dict[Identifier, Freight] = field(default_factory=dict)
    routes: dict[Identifier, str] = field(default_factory=dict)
    size_percent: Decimal = Decimal(10)  # how far outside its series' size a report may be
    swaps: Swaps = Swaps()

    # Forward curves
    curves: dict[Identifier, Curve] = field(default_factory=dict)
    forward: Forward = Forward()

    # The German desk
    loading_days: Count = 0
    loading_across_steps: Literal["warn", "exclude"] = "warn"
    late_lng: Literal["dropped", "next-report"] = "dropped"
    daily: Daily = Daily((), "extremes", (), Decimal(0))
    products: dict[str, ProductRule] = field(default_factory=dict)
    regions: dict[Identifier, Region] = field(default_factory=dict)
    locations: dict[str, tuple[str, ...]] = field(default_factory=dict)  # new places, and more spellings
    tables: tuple[str, ...] = ()  # checked by `assess.tables`, which knows them
    iwo_products: tuple[str, ...] = ()
    look_back: LookBack | None = None
    prisma: Prisma = Prisma()
    averages: Averages = Averages()
    intraday: Intraday | None = None
    rhine: Rhine | None = None
    imports: Imports | None = None
    ghg_quota: GhgQuota | None = None
