"""Small-scale LNG, with the prices that came too late for an earlier report."""

from collections.abc import Iterator
from datetime import timedelta

from omr_desk.assess.sheet import Sheet, published
from omr_desk.assess.tables.declaration import Listed, ReportTable, not_of_the_day
from omr_desk.assess.tables.keyed import Keyed, pass_on
from omr_desk.market.evidence import Evidence
from omr_desk.market.figure import FigureKey
from omr_desk.market.inputs import Inputs, MarketInput
from omr_desk.market.language import phrase
from omr_desk.market.published.notes import Note, Why, worded
from omr_desk.market.rulebook import Rulebook
from omr_desk.market.vocabulary import Market, Vocabulary

LONGEST_WAIT = timedelta(days=31)  # of a late price for its report: a day's history reaches no further


def lng_prices(vocabulary: Vocabulary) -> list[Keyed]:
    rows = [Keyed("lng-truck", "", Market("lng", "northwest-europe"), "per-mwh", "week")]
    for region in vocabulary.series["lng-delivered"].keys:
        market = Market("lng", f"{region}-germany")
        rows.append(Keyed("lng-delivered", region, market, "per-mwh", "week"))
        rows.append(Keyed("lng-delivered-kg", region, market, "per-kg", "week"))
    return [*rows, Keyed("lng-freight", "", Market("lng", "europe"), "per-km", "month")]


def _assess(sheet: Sheet) -> None:
    late = late_prices(sheet.evidence)
    for keyed in lng_prices(sheet.rulebook.vocabulary):
        if row := late.get(keyed):
            text = worded(Note("lng", "late-price", (row.day,)), sheet.rulebook)
            sheet.put("lng", keyed.market, keyed.field, published(row.value, text))
        else:
            pass_on(sheet, "lng", keyed, takes_late_prices(sheet.rulebook))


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


def _notes(sheet: Sheet) -> Iterator[Note]:
    late = late_prices(sheet.evidence)
    for day in sorted({row.day for row in late.values()}):
        markets = dict.fromkeys(keyed.market for keyed, row in late.items() if row.day == day)
        yield Note("lng", "late-price", (day,), tuple(markets))


def _why_unused(evidence: Evidence, row: MarketInput) -> Why | None:
    if row.day < evidence.day and takes_late_prices(evidence.rulebook):
        return None if row in late_prices(evidence).values() else "overtaken"
    return not_of_the_day(evidence, row)


def _series(rulebook: Rulebook) -> Iterator[Listed]:
    for keyed in lng_prices(rulebook.vocabulary):
        series = rulebook.vocabulary.series[keyed.series]
        name = f"{series.name}, {keyed.market.region.replace('-', ' ').title()}"
        yield Listed(FigureKey("lng", *keyed.market, keyed.field), name, series.unit, "keyed")


TABLE = ReportTable(
    "lng",
    phrase("Small-scale LNG"),
    "€",
    _series,
    _assess,
    inputs=("lng-truck", "lng-delivered", "lng-delivered-kg", "lng-freight"),
    why_unused=_why_unused,
    notes=_notes,
)
