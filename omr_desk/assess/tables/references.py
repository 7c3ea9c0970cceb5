"""The tables that pass on other markets' prices, and the adjustments in force."""

from datetime import date, timedelta
from decimal import Decimal
from typing import NamedTuple

from omr_desk.assess.sheet import Sheet, Value, published
from omr_desk.market.calendar import Period, days_between, period_around
from omr_desk.market.clock import is_after
from omr_desk.market.evidence import Evidence
from omr_desk.market.exact import mean, minus, money, rounded
from omr_desk.market.figure import Explanation, FigureKey
from omr_desk.market.inputs import Inputs, MarketInput
from omr_desk.market.language import display, tr
from omr_desk.market.notes import Note, worded
from omr_desk.market.rulebook import Rulebook
from omr_desk.market.rulebook.schema import GhgQuota
from omr_desk.market.vocabulary import NATIONAL, Market, Vocabulary, place_id

CIF_HAMBURG = Market("diesel", "hamburg")
EXCHANGE_RATES = ("eurusd", "eurchf")
LATE_SERIES = ("lng-truck", "lng-delivered", "lng-delivered-kg", "lng-freight")
LONGEST_WAIT = timedelta(days=31)  # of a late price for its report: a day's history reaches no further


class Keyed(NamedTuple):
    """An input that is published as it was keyed, and where it goes."""

    series: str
    key: str
    market: Market
    field: str = "price"
    due: Period | None = None  # None: every day


def ara_prices(vocabulary: Vocabulary) -> list[Keyed]:
    daily = [Keyed(s, k, Market(k, "ara")) for s in ("barge", "ara-barge") for k in vocabulary.series[s].keys]
    return daily + [
        Keyed("hvo", key, Market(f"hvo-{key}", "ara"), due="week") for key in vocabulary.series["hvo"].keys
    ]


def lng_prices(vocabulary: Vocabulary) -> list[Keyed]:
    rows = [Keyed("lng-truck", "", Market("lng", "northwest-europe"), "per-mwh", "week")]
    for region in vocabulary.series["lng-delivered"].keys:
        market = Market("lng", f"{region}-germany")
        rows.append(Keyed("lng-delivered", region, market, "per-mwh", "week"))
        rows.append(Keyed("lng-delivered-kg", region, market, "per-kg", "week"))
    return [*rows, Keyed("lng-freight", "", Market("lng", "europe"), "per-km", "month")]


def assess_adjustments(sheet: Sheet) -> None:
    for place, taken_from in sheet.rulebook.adjusted_as.items():
        if given := sheet.evidence.inputs.latest("freight-adjustment", taken_from, sheet.day):
            text = tr(
                "Given for {place} on {day:%d %b %Y}, and in force until changed.",
                place=taken_from,
                day=given.day,
            )
            sheet.put(
                "freight-adjustment", Market("", place_id(place)), "adjustment", published(given.value, text)
            )
        else:
            sheet.miss("freight-adjustment", "freight-adjustment", taken_from)


def surrender_date(rules: GhgQuota, year: int) -> date:
    since = max((first for first in rules.surrender_from if first <= year), default=None)
    usual = rules.surrender if since is None else rules.surrender_from[since]
    return rules.surrender_exceptions.get(year) or date.fromisoformat(f"{year + 1}-{usual}")


def assess_ghg_quota(sheet: Sheet) -> None:
    rules, inputs, day = sheet.settings.ghg_quota, sheet.evidence.inputs, sheet.day
    assert rules is not None
    if not sheet.evidence.calendar.ends("week", day):
        return
    monday = period_around("week", day)[0]
    # A year must be assessed from the day after `surrender` in that year, even where a later date applies.
    owed = {y for y in (day.year - 1, day.year) if day > date.fromisoformat(f"{y}-{rules.surrender}")}
    for year in sorted(owed | {int(key) for key in inputs.keys("ghg-quota")}):
        if day > surrender_date(rules, year):
            continue
        values = [
            row.value
            for row in inputs.rows("ghg-quota", str(year))
            if monday <= row.day <= day
            and not (row.day == day and row.at and is_after(row.at, rules.deadline))
        ]
        if not values and year in owed:
            sheet.miss("ghg-quota", "ghg-quota", str(year))
        for side, pick in (("low", min), ("high", max)) if values else ():
            told = ", ".join(map(display, values))
            if side == "low":
                text = tr("The lowest of the week's information: {values}.", values=told)
            else:
                text = tr("The highest of the week's information: {values}.", values=told)
            value = Value(rounded(pick(values), 0), Explanation(text))
            sheet.put("ghg-quota", Market(str(year), NATIONAL), side, value)


def assess_cif_hamburg(sheet: Sheet) -> None:
    table, market, contract = "cif-hamburg", CIF_HAMBURG, sheet.evidence.front_month(sheet.day)
    keyed = sheet.need(table, "diesel-cif-hamburg")
    settlement = sheet.need(table, "ice-gasoil-settle", contract)
    earlier = sheet.earlier(FigureKey(table, *market, "price"))
    prices = [price for day, price in earlier.items() if day >= sheet.day.replace(day=1)]
    if keyed is not None:
        prices.append(price := rounded(keyed))
        sheet.put(table, market, "price", published(price, tr("As keyed.")))
        if settlement is not None:
            text = tr(
                "{price} less the Ice gasoil settlement of {settlement} ({contract}).",
                price=price,
                settlement=settlement,
                contract=contract,
            )
            sheet.put(table, market, "differential", published(minus(price, settlement), text))
    if prices:
        text = tr(
            "Mean of the month's {count} published prices: {prices}.",
            count=len(prices),
            prices=", ".join(map(display, prices)),
        )
        sheet.put(table, market, "month-to-date", published(mean(prices), text))


def assess_changes(sheet: Sheet) -> None:
    for keyed in ara_prices(sheet.rulebook.vocabulary):
        price = _pass_on(sheet, "changes", keyed)
        earlier = [row for row in sheet.evidence.inputs.rows(keyed.series, keyed.key) if row.day < sheet.day]
        if price is not None and earlier:
            before = rounded(earlier[-1].value)
            text = tr(
                "{price} less {previous} on {day:%d %b %Y}.",
                price=price,
                previous=before,
                day=earlier[-1].day,
            )
            sheet.put("changes", keyed.market, "change", published(minus(price, before), text))


def assess_lng(sheet: Sheet) -> None:
    late = late_prices(sheet.evidence)
    for keyed in lng_prices(sheet.rulebook.vocabulary):
        if row := late.get(keyed):
            text = worded(Note("lng", "late-price", (row.day,)), sheet.rulebook)
            sheet.put("lng", keyed.market, keyed.field, published(row.value, text))
        else:
            _pass_on(sheet, "lng", keyed, takes_late_prices(sheet.rulebook))


def takes_late_prices(rulebook: Rulebook) -> bool:
    return "lng" in rulebook.settings.tables and rulebook.settings.late_lng == "next-report"


def late_prices(evidence: Evidence) -> dict[Keyed, MarketInput]:
    """The LNG prices of earlier days that go into this day's report. The day's own price goes before one."""
    if not takes_late_prices(evidence.rulebook):
        return {}
    day, history, found = evidence.day, evidence.history, {}
    for keyed in lng_prices(evidence.rulebook.vocabulary):
        row = evidence.inputs.latest(keyed.series, keyed.key, day)
        if row and row.day == day:
            continue
        if history.late_inputs is not None:
            row = Inputs(history.late_inputs).latest(keyed.series, keyed.key, day)
        elif row and (evidence.calendar.is_open(row.day) or any(each > row.day for each in history.days)):
            continue
        if row and row.day >= day - LONGEST_WAIT:
            found[keyed] = row
    return found


def assess_exchange_rates(sheet: Sheet) -> None:
    for series in EXCHANGE_RATES:
        if (rate := sheet.need("exchange-rates", series)) is not None:
            # Not rounded to cents: the figures that use it could not be reproduced.
            exact = Value(Decimal(money(rate)), Explanation(tr("As given.")))
            sheet.put("exchange-rates", Market(series, ""), "rate", exact)


def _pass_on(sheet: Sheet, table: str, keyed: Keyed, closed_days_count: bool = False) -> Decimal | None:
    """A price goes out on its own day, and is named as missing once its period ends without it."""
    inputs, calendar = sheet.evidence.inputs, sheet.evidence.calendar
    if (given := inputs.on(keyed.series, keyed.key, sheet.day)) is not None:
        price = published(given, tr("As keyed."))
        sheet.put(table, keyed.market, keyed.field, price)
        return price.value
    if keyed.due is None or calendar.ends(keyed.due, sheet.day):
        first = period_around(keyed.due, sheet.day)[0] if keyed.due else sheet.day
        days = (day for day in days_between(first, sheet.day) if closed_days_count or calendar.is_open(day))
        if all(inputs.on(keyed.series, keyed.key, day) is None for day in days):
            sheet.miss(table, keyed.series, keyed.key)
    return None
