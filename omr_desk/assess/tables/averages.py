"""Arithmetic means of the published prices, on the days that they are due."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from decimal import Decimal
from functools import partial
from itertools import chain

from omr_desk.assess.sheet import Sheet, Value, published
from omr_desk.assess.tables.daily import price_series
from omr_desk.assess.tables.declaration import PRICE_UNIT, Listed, ReportTable
from omr_desk.market.calendar import Period, period_around
from omr_desk.market.exact import mean
from omr_desk.market.figure import Explanation, Figure, FigureKey, is_price
from omr_desk.market.language import display, phrase, tr
from omr_desk.market.past.history import Averaging, OtherRules
from omr_desk.market.published.notes import Note, worded
from omr_desk.market.rulebook import Rulebook
from omr_desk.market.vocabulary import Market

Published = Mapping[date, Mapping[FigureKey, Decimal]]
Fields = Mapping[str, Mapping[date, Decimal]]


def _assess(period: Period, sheet: Sheet) -> None:
    history = sheet.evidence.history
    averaging = history.averaging or Averaging()
    ends = sheet.evidence.calendar.ends(period, sheet.day)
    if period in averaging.own or (ends and period not in averaging.gone_out):
        days = {day: past.values for day, past in {**history.days, **history.restated}.items()}
        days[sheet.day] = {key: figure.value for key, figure in sheet.figures.items()}
        sheet.figures |= {f.key: f for f in averages(sheet.rulebook, period, sheet.day, days, averaging)}


def averaged_days(period: Period, day: date) -> tuple[date, date]:
    """The first and last day that an average published on `day` can hold. One may be opened after it."""
    first, last = period_around(period, day)
    return first, day if period == "mtd" else last


def averaged_fields(rulebook: Rulebook, product: str) -> Sequence[str]:
    in_daily = rulebook.settings.products[product].method in ("outright", "surcharge")
    return rulebook.settings.daily.fields if in_daily else ("price",)


def other_rules(rulebook: Rulebook, by_day: Mapping[date, Rulebook]) -> tuple[OtherRules, ...]:
    """Those that are not `rulebook`, with what they lack of its fields."""
    days: dict[str, list[date]] = defaultdict(list)
    for day, other in sorted(by_day.items()):
        if other is not rulebook and other.settings != rulebook.settings:
            days[other.text].append(day)
    found = []
    for its in days.values():
        other = by_day[its[0]]
        lacks = tuple(
            (product, name)
            for product in rulebook.settings.products
            if product in other.settings.products
            for name in averaged_fields(rulebook, product)
            if name not in averaged_fields(other, product)
        )
        found.append(OtherRules(other.settings.name, tuple(its), lacks))
    return tuple(found)


def averages(
    rulebook: Rulebook, period: Period, day: date, days: Published, averaging: Averaging | None = None
) -> Iterator[Figure]:
    first, last = averaged_days(period, day)
    within = {each: days[each] for each in sorted(days) if first <= each <= last}
    series: dict[Market, dict[str, dict[date, Decimal]]] = defaultdict(dict)
    for key in filter(is_price, dict.fromkeys(chain.from_iterable(within.values()))):
        its = series[Market(key.product, key.region)].setdefault(key.field, {})
        its |= {each: value for each, values in within.items() if (value := values.get(key)) is not None}
    day_names = {each: display(each, "%d %b") for each in within}
    table, averaging = f"average-{period}", (averaging or Averaging()).between(first, last)
    changes = [worded(note, rulebook) for note in _rulebook_notes(table, averaging)]
    lacking = {pair for other in averaging.other_rules for pair in other.lacks}
    for market in rulebook.markets():
        fields = series.get(market, {})
        means = {
            name: _mean(rulebook, name, fields, first, day_names)
            for name in averaged_fields(rulebook, market.product)
            if name in fields and (market.product, name) not in lacking
        }
        # A loaded day may have a range without a mid, or the reverse, whatever the rulebook has.
        if averaging.loaded and _mid_is_out_of_range(means):
            del means["mid"]
        for name, found in means.items():
            told = [found.explanation.text]
            if loaded := tuple(each for each in averaging.loaded if each in fields[name]):
                told.append(worded(Note(table, "loaded-days", loaded), rulebook))
            yield Figure(day, table, *market, name, found.value, "", Explanation(" ".join(told + changes)))
        if means:
            count = Decimal(max(len(fields[name]) for name in means))
            yield Figure(day, table, *market, "days", count, "", Explanation(tr("Days that have a figure.")))


def _rulebook_notes(table: str, averaging: Averaging) -> list[Note]:
    return [
        Note(table, "rulebook-change", other.days, rulebook=other.name, left_out=other.lacks)
        for other in averaging.other_rules
    ]


def _mean(rulebook: Rulebook, name: str, fields: Fields, first: date, day_names: Mapping[date, str]) -> Value:
    if name == "mid" and rulebook.settings.averages.mid == "lows-and-highs" and "low" in fields:
        values = [*fields["low"].values(), *fields["high"].values()]
        text = tr("Mean of all {count} lows and highs since {day:%d %b}.", count=len(values), day=first)
        return published(mean(values), text)
    dated = [f"{display(value)} ({day_names[day]})" for day, value in fields[name].items()]
    return published(mean(list(fields[name].values())), tr("Mean of {values}.", values=", ".join(dated)))


def _mid_is_out_of_range(means: Mapping[str, Value]) -> bool:
    if "mid" not in means:
        return False
    low, mid, high = (means.get(name, means["mid"]).value for name in ("low", "mid", "high"))
    return not low <= mid <= high


def _notes(period: Period, sheet: Sheet) -> list[Note]:
    table = f"average-{period}"
    averaging = (sheet.evidence.history.averaging or Averaging()).between(*averaged_days(period, sheet.day))
    loaded = [Note(table, "loaded-days", averaging.loaded)] if averaging.loaded else []
    return loaded + _rulebook_notes(table, averaging)


def _series(period: Period, words: str, rulebook: Rulebook) -> Iterator[Listed]:
    table = f"average-{period}"
    for price in price_series(rulebook):
        yield Listed(price.key._replace(table=table), f"{price.name}, {words} average", PRICE_UNIT, "mean")
    for market in rulebook.markets():
        name = rulebook.market_name(market)
        yield Listed(
            FigureKey(table, *market, "days"), f"{name}, days in the {words} average", "count", "total"
        )


def _declared(period: Period, title: str, words: str) -> ReportTable:
    series, assess = partial(_series, period, words), partial(_assess, period)
    return ReportTable(f"average-{period}", title, PRICE_UNIT, series, assess, notes=partial(_notes, period))


TABLES = (
    _declared("mtd", phrase("Month-to-date average"), "month-to-date"),
    _declared("week", phrase("Weekly average"), "weekly"),
    _declared("10-day", phrase("10-day average"), "10-day"),
    _declared("half-month", phrase("Half-month average"), "half-monthly"),
    _declared("month", phrase("Monthly average"), "monthly"),
)
