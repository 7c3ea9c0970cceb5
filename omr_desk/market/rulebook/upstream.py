"""The rows of an upstream rulebook: European products' series, and forward curves."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from datetime import date
from decimal import Decimal
from functools import lru_cache
from graphlib import CycleError, TopologicalSorter
from typing import Literal, get_args

from msgspec import field

from omr_desk.market.calendar import DAY
from omr_desk.market.language import phrase, tr
from omr_desk.market.rulebook.section import Count, Days, Identifier, Section, Time, Weekday
from omr_desk.market.upstream.periods import Month, month_after, months_of, quarters_after

# The futures that a series may be a premium on, and the input that gives each.
FUTURES = {"ice-gasoil": "ice-gasoil-settle", "ice-brent": "brent-marker"}
FUTURES_NAMES = {"ice-gasoil": phrase("Ice gasoil"), "ice-brent": phrase("Ice Brent")}
_FUTURES_UNITS = {"ice-gasoil": "$/t", "ice-brent": "$/bbl"}
# The figure that each judged field stands for, where the series is a premium.
PREMIUM_FIELDS = {"premium-low": "low", "premium-high": "high", "premium": "vwa"}


class Window(Section, frozen=True):
    """Loading or delivery, in days after the trade date."""

    first: Count
    last: Count
    first_on: dict[Weekday, Count] = field(default_factory=dict)
    skips_weekends: bool = False

    def dates(self, day: date) -> tuple[date, date]:
        first = self.first_on.get(get_args(Weekday)[day.weekday()], self.first)
        return self._after(day, first), self._after(day, self.last)

    def _after(self, day: date, count: int) -> date:
        while count:
            day += DAY
            count -= not (self.skips_weekends and day.weekday() > 4)
        return day


class Freight(Section, frozen=True):
    name: str
    routes: tuple[Identifier, ...]


class Series(Section, frozen=True):
    name: str
    group: Identifier
    basis: str
    method: Literal["assessed", "differential", "netback", "net-forward", "volume-weighted", "swap"]
    hours: tuple[tuple[Time, Time], ...]
    size: tuple[Decimal, Decimal] | None = None  # tonnes
    window: Window | None = None
    unit: Literal["$/t", "$/bbl"] = "$/t"
    base: str = ""  # another series, or a future
    second_base: str = ""  # a further series that it is quoted, and published, as a premium on
    in_line: bool = False  # with no reports, its premium is zero
    freight: str = ""
    deals_of: str = ""  # the series whose reports it shares
    feeds: str = ""  # the German desk's input that its signed price becomes: series, or series/key
    spellings: tuple[str, ...] = ()
    listed_as: str = ""  # its heading in the methodology, which another group may have too
    over: str = ""  # what a signed price is usually over, where the series has no base
    premium_only: bool = False  # its own figure is the premium, not the outright price
    quality: str = ""  # a key of [qualities]
    ruled: tuple[Literal["hours", "size", "window", "quality"], ...] = ()  # not from the methodology

    @property
    def is_formula(self) -> bool:
        return self.method in ("netback", "net-forward")

    @property
    def rests_on(self) -> list[str]:
        return [name for name in (self.base, self.second_base, self.deals_of) if name and name not in FUTURES]


class Swaps(Section, frozen=True):
    months: Count = 3
    quarters: Count = 2
    last_day: Days = 15  # of its own month, on which the first month is still quoted

    def periods(self, day: date) -> list[str]:
        first = int(day.day > self.last_day)
        return [month_after(day, first + n) for n in range(self.months)] + quarters_after(day, self.quarters)


class Quoting(Section, frozen=True):
    """How quotes are read at both desks. Each default is the rule of a text that does not name it."""

    requotes_replace: bool = False  # a source's bid or offer replaces its earlier one. Curves always do so
    lapse_minutes: Count | None = None  # a quote lapses when a bid and an offer stand this much later
    any_base: bool = False  # anything may be quoted over anything, and all its forms make one market
    in_line: Literal["mid", "range"] = "mid"  # what a series takes from the one that it is in line with
    premium_changes: bool = False  # premiums and differentials are published with their change
    group_spellings: dict[Identifier, tuple[str, ...]] = field(default_factory=dict)  # beside a heading


class Curve(Section, frozen=True):
    name: str
    method: Literal["liquid", "related", "alone"]
    reference: str = ""  # the more liquid curve, whose shape it follows
    prompt: str = ""  # the series of European products that gives its prompt physical price
    differential: Literal["", "futures", "swap-value"] = ""
    spellings: tuple[str, ...] = ()


class Forward(Section, frozen=True):
    futures: str = ""  # the curve that differentials are to
    months: Days = 36
    quarters: Count = 12
    years: Count = 2
    settlement_first: bool = False  # the Ice settlement goes before the futures' own quotes
    swap_value: bool = False  # the futures' swap value is published
    # "anchored": a block moves only its own months, and a missing reference is replaced by its own
    shaping: Literal["free", "anchored"] = "free"
    jump_percent: Decimal | None = None  # a larger step from one month to the next warns

    def periods(self, day: date) -> list[str]:
        months = [month_after(day, n) for n in range(1, self.months + 1)]
        balance = [f"{day.year}-bal"] if day.month < 12 else []
        years = [str(day.year + n) for n in range(1, self.years + 1)]
        return months + quarters_after(day, self.quarters) + balance + years

    def judged(self, period: str, day: date) -> str:
        """The period that a judgement sets. A price for a whole curve is that of its first month."""
        return period or month_after(day, 1)

    def horizon(self, day: date) -> list[Month]:
        """Every month that a block needs, and one more for the last one's swap value."""
        return list(_horizon(self, day))


@lru_cache(maxsize=16)
def _horizon(forward: Forward, day: date) -> tuple[Month, ...]:
    count = len({month for period in forward.periods(day) for month in months_of(period, day)})
    return tuple(month_after(day, n) for n in range(1, count + 2))


def in_order(rests_on: Mapping[str, list[str]]) -> list[str]:
    """Each after those that it rests on. Raises ValueError, naming the loop, if there is one."""
    try:
        return list(TopologicalSorter(rests_on).static_order())
    except CycleError as error:
        raise ValueError(" → ".join(reversed(error.args[1]))) from None


def in_order_with(rests_on: Mapping[str, list[str]], wishes: Iterable[tuple[str, str]]) -> list[str]:
    """The same, with the first of each wish after its second, as far as that makes no loop."""
    rests_on = {name: list(others) for name, others in rests_on.items()}
    order = in_order(rests_on)
    for name, other in wishes:
        if other not in rests_on[name]:
            rests_on[name].append(other)
            try:
                order = in_order(rests_on)
            except ValueError:
                rests_on[name].pop()
    return order


def series_spellings(
    series: Mapping[str, Series], groups: Mapping[str, str], group_spellings: Mapping[str, tuple[str, ...]]
) -> dict[str, tuple[str, ...]]:
    """A heading that several groups have is known only with its group's name, before or after it."""
    headings = Counter(row.listed_as for row in series.values())
    found = {}
    for name, row in series.items():
        found[name] = row.spellings
        if heading := row.listed_as:
            places = (groups.get(row.group, row.group), *group_spellings.get(row.group, ()))
            found[name] += tuple(text for p in places for text in (f"{heading} {p}", f"{p} {heading}"))
            found[name] += (heading,) if headings[heading] == 1 else ()
    return found


def quotable_over(name: str, series: Mapping[str, Series], quoting: Quoting) -> tuple[str, ...]:
    """The usual base comes first, and is empty where a premium must name its own."""
    row = series[name]
    if not quoting.any_base:
        return tuple(base for base in (row.base, row.second_base) if base)
    futures = (key for key, unit in _FUTURES_UNITS.items() if unit == row.unit)
    others = (key for key, its in series.items() if its.unit == row.unit and not its.premium_only)
    return tuple(key for key in dict.fromkeys((row.base or row.over, *futures, *others)) if key != name)


def spreads_to(name: str, curves: Mapping[str, Curve]) -> tuple[str, ...]:
    """The usual one comes first."""
    return tuple(
        sorted((key for key in curves if key != name), key=lambda key: key != curves[name].reference)
    )


def references_of(name: str, curves: Mapping[str, Curve]) -> Iterator[str]:
    """Its reference, that one's, and so on."""
    while name := curves[name].reference:
        yield name


def series_faults(series: Mapping[str, Series], freight: Mapping[str, Freight]) -> Iterator[str]:
    for name, row in series.items():
        for other in row.rests_on:
            if other not in series or series[other].method == "swap":
                yield tr(
                    "series.{name}: “{other}” is not a physical series of this rulebook",
                    name=name,
                    other=other,
                )
            elif series[other].unit != row.unit:
                yield tr(
                    "series.{name} is in {unit}, but {other} in {other_unit}",
                    name=name,
                    unit=row.unit,
                    other=other,
                    other_unit=series[other].unit,
                )
        for base in filter(None, (row.base if row.base in FUTURES else "", row.over)):
            if (series[base].unit if base in series else _FUTURES_UNITS.get(base)) != row.unit:
                yield tr("series.{name}: {base} is not priced in {unit}", name=name, base=base, unit=row.unit)
        if row.is_formula and (row.freight not in freight or row.base not in series):
            yield tr("series.{name} needs a base among the series, and a freight from [freight]", name=name)
        if (row.method == "differential" or row.premium_only) and not row.base:
            yield tr("series.{name} needs a base", name=name)
        if row.method in ("assessed", "swap") and row.base:
            yield tr("series.{name} is {method}, and so has no base", name=name, method=row.method)
        if not row.hours or any(first > last for first, last in row.hours):
            yield tr("series.{name}.hours needs pairs of a time and a later one", name=name)
        if (row.size and row.size[0] > row.size[1]) or (row.window and row.window.first > row.window.last):
            yield tr("series.{name}: its size or window ends before it starts", name=name)


def curve_faults(curves: Mapping[str, Curve], forward: Forward) -> Iterator[str]:
    for name, curve in curves.items():
        if curve.reference not in curves and (curve.reference or curve.method != "liquid"):
            yield tr("curves.{name} needs a reference among the curves", name=name)
        if curve.method == "alone" and not curve.prompt:
            yield tr("curves.{name} needs a prompt", name=name)
        if curve.differential and forward.futures not in curves:
            yield tr("curves.{name} has a differential, so forward.futures must name a curve", name=name)
