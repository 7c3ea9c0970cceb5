"""Arithmetic means of the published prices, on the days that they are due."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from datetime import date
from decimal import Decimal

from omr_desk.assess.sheet import Sheet
from omr_desk.market.calendar import Period, period_around
from omr_desk.market.exact import mean, rounded
from omr_desk.market.figure import Explanation, Figure, FigureKey, is_price
from omr_desk.market.language import display, tr
from omr_desk.market.rulebook import Rulebook
from omr_desk.market.vocabulary import Market

Published = Mapping[date, Mapping[FigureKey, Decimal]]


def assess_averages(sheet: Sheet) -> None:
    history = sheet.evidence.history
    days = {day: past.values for day, past in {**history.days, **history.restated}.items()}
    days[sheet.day] = {key: figure.value for key, figure in sheet.figures.items()}
    for period in sheet.settings.averages.periods:
        if sheet.evidence.calendar.ends(period, sheet.day):
            sheet.figures |= {f.key: f for f in averages(sheet.rulebook, period, sheet.day, days)}


def averages(rulebook: Rulebook, period: Period, day: date, published: Published) -> Iterator[Figure]:
    first = period_around(period, day)[0]
    series: dict[Market, dict[str, dict[date, Decimal]]] = defaultdict(lambda: defaultdict(dict))
    for each in sorted(d for d in published if first <= d <= day):
        for key, value in published[each].items():
            if is_price(key):
                series[Market(key.product, key.region)][key.field][each] = value
    table = f"average-{period}"
    for market in rulebook.markets():
        fields = series.get(market, {})
        in_daily = rulebook.settings.products[market.product].method in ("outright", "surcharge")
        names = [n for n in (rulebook.settings.daily.fields if in_daily else ("price",)) if n in fields]
        for name in names:
            values = list(fields[name].values())
            dated = (f"{display(value)} ({display(d, '%d %b')})" for d, value in fields[name].items())
            text = tr("Mean of {values}.", values=", ".join(dated))
            if name == "mid" and rulebook.settings.averages.mid == "lows-and-highs" and "low" in fields:
                values = [*fields["low"].values(), *fields["high"].values()]
                text = tr(
                    "Mean of all {count} lows and highs since {day:%d %b}.", count=len(values), day=first
                )
            yield Figure(day, table, *market, name, rounded(mean(values)), "", Explanation(text))
        if names:
            count = Decimal(max(len(fields[name]) for name in names))
            yield Figure(day, table, *market, "days", count, "", Explanation(tr("Days that have a figure.")))
