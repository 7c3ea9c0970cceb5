"""The tables that pass on other markets' prices, and the adjustments in force."""

from datetime import date
from decimal import Decimal

from omr_desk.assess.sheet import Sheet, Value, published
from omr_desk.market.calendar import Period, period_around
from omr_desk.market.clock import is_after
from omr_desk.market.exact import mean, minus, money, rounded
from omr_desk.market.figure import Explanation, FigureKey
from omr_desk.market.futures import front_month
from omr_desk.market.settings import GhgQuota
from omr_desk.market.vocabulary import NATIONAL, Market, place_id


def assess_adjustments(sheet: Sheet) -> None:
    for place, taken_from in sheet.rulebook.adjusted_as.items():
        if given := sheet.evidence.inputs.latest("freight-adjustment", taken_from, sheet.day):
            text = f"Given for {taken_from} on {given.day:%d %b %Y}, and in force until changed."
            sheet.put(
                "freight-adjustment", Market("", place_id(place)), "adjustment", published(given.value, text)
            )
        else:
            sheet.miss("freight-adjustment", "freight-adjustment", taken_from)


def surrender_date(rules: GhgQuota, year: int) -> date:
    return rules.surrender_exceptions.get(year) or date.fromisoformat(f"{year + 1}-{rules.surrender}")


def assess_ghg_quota(sheet: Sheet) -> None:
    rules, inputs, day = sheet.settings.ghg_quota, sheet.evidence.inputs, sheet.day
    assert rules is not None
    if not sheet.evidence.calendar.ends("week", day):
        return
    monday = period_around("week", day)[0]
    # A year must be assessed from the day after the usual surrender date of the year before.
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
            text = f"The {side}est of the week's information: {', '.join(map(str, values))}."
            value = Value(rounded(pick(values), 0), Explanation(text))
            sheet.put("ghg-quota", Market(str(year), NATIONAL), side, value)


def assess_cif_hamburg(sheet: Sheet) -> None:
    table, market, contract = "cif-hamburg", Market("diesel", "hamburg"), front_month(sheet.day)
    keyed = sheet.need(table, "diesel-cif-hamburg")
    settlement = sheet.need(table, "ice-gasoil-settle", contract)
    history, key = sheet.evidence.history, FigureKey(table, *market, "price")
    month = [d for d in sorted(history.days) if d >= sheet.day.replace(day=1)]
    prices = [price for d in month if (price := history.value(d, key)) is not None]
    if keyed is not None:
        prices.append(price := rounded(keyed))
        sheet.put(table, market, "price", published(price, "As keyed."))
        if settlement is not None:
            text = f"{price} less the Ice gasoil settlement of {settlement} ({contract})."
            sheet.put(table, market, "differential", published(minus(price, settlement), text))
    if prices:
        text = f"Mean of the month's {len(prices)} published prices: {', '.join(map(str, prices))}."
        sheet.put(table, market, "month-to-date", published(mean(prices), text))


def assess_changes(sheet: Sheet) -> None:
    inputs = sheet.evidence.inputs
    week_ends = sheet.evidence.calendar.ends("week", sheet.day)
    for series in ("barge", "ara-barge", "hvo"):
        for key in sheet.rulebook.vocabulary.series[series].keys:
            market = Market(f"hvo-{key}" if series == "hvo" else key, "ara")
            if (today := inputs.on(series, key, sheet.day)) is None:
                if series != "hvo" or (week_ends and not _given_in("week", sheet, series, key)):
                    sheet.miss("changes", series, key)
                continue
            sheet.put("changes", market, "price", published(today, "As keyed."))
            if earlier := [row for row in inputs.rows(series, key) if row.day < sheet.day]:
                price, before = rounded(today), rounded(earlier[-1].value)
                text = f"{price} less {before} on {earlier[-1].day:%d %b %Y}."
                sheet.put("changes", market, "change", published(minus(price, before), text))


def assess_lng(sheet: Sheet) -> None:
    """Each price is published on its own day, and named as missing once its week or month ends without it."""
    regions = sheet.rulebook.vocabulary.series["lng-delivered"].keys
    rows: list[tuple[str, str, str, str, Period]] = [("lng-truck", "", "northwest-europe", "per-mwh", "week")]
    for region in regions:
        rows.append(("lng-delivered", region, f"{region}-germany", "per-mwh", "week"))
        rows.append(("lng-delivered-kg", region, f"{region}-germany", "per-kg", "week"))
    rows.append(("lng-freight", "", "europe", "per-km", "month"))
    for series, key, region, field, period in rows:
        if (value := sheet.evidence.inputs.on(series, key, sheet.day)) is not None:
            sheet.put("lng", Market("lng", region), field, published(value, "As keyed."))
        elif sheet.evidence.calendar.ends(period, sheet.day) and not _given_in(period, sheet, series, key):
            sheet.miss("lng", series, key)


def assess_exchange_rates(sheet: Sheet) -> None:
    for series in ("eurusd", "eurchf"):
        if (rate := sheet.need("exchange-rates", series)) is not None:
            # Not rounded to cents: the figures that use it could not be reproduced.
            exact = Value(Decimal(money(rate)), Explanation("As given."))
            sheet.put("exchange-rates", Market(series, ""), "rate", exact)


def _given_in(period: Period, sheet: Sheet, series: str, key: str) -> bool:
    latest = sheet.evidence.inputs.latest(series, key, sheet.day)
    return latest is not None and latest.day >= period_around(period, sheet.day)[0]
