"""The greenhouse-gas quota: the week's range for each compliance year."""

from collections.abc import Iterator
from datetime import date

from omr_desk.assess.sheet import Sheet, Value
from omr_desk.assess.tables.declaration import Listed, ReportTable
from omr_desk.market.calendar import period_around
from omr_desk.market.clock import is_after
from omr_desk.market.evidence import Evidence
from omr_desk.market.exact import rounded
from omr_desk.market.figure import Explanation, FigureKey
from omr_desk.market.inputs import MarketInput
from omr_desk.market.language import display, phrase, tr
from omr_desk.market.published.notes import Why
from omr_desk.market.rulebook import Rulebook
from omr_desk.market.rulebook.schema import GhgQuota
from omr_desk.market.vocabulary import NATIONAL, Market


def surrender_date(rules: GhgQuota, year: int) -> date:
    since = max((first for first in rules.surrender_from if first <= year), default=None)
    usual = rules.surrender if since is None else rules.surrender_from[since]
    return rules.surrender_exceptions.get(year) or date.fromisoformat(f"{year + 1}-{usual}")


def _assess(sheet: Sheet) -> None:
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


def _why_unused(evidence: Evidence, row: MarketInput) -> Why | None:
    rules = evidence.rulebook.settings.ghg_quota
    assert rules is not None
    monday, sunday = period_around("week", evidence.day)
    due = evidence.calendar.latest(sunday)
    if row.day < monday:
        return "closed-day"
    if due > surrender_date(rules, int(row.key)):
        return "surrendered"
    return "after-deadline" if row.day == due and row.at and is_after(row.at, rules.deadline) else None


def _series(_: Rulebook) -> Iterator[Listed]:
    for side in ("low", "high"):
        key = FigureKey("ghg-quota", "", NATIONAL, side)
        yield Listed(key, f"Greenhouse-gas quota, {side}", TABLE.unit, "extremes")


TABLE = ReportTable(
    "ghg-quota",
    phrase("Greenhouse-gas quota"),
    "€/t CO2e",
    _series,
    _assess,
    section="ghg_quota",
    inputs=("ghg-quota",),
    why_unused=_why_unused,
)
