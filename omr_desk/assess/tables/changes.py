"""Barge and biofuel prices fob ARA, and the change between the two latest."""

from collections.abc import Iterator
from datetime import timedelta

from omr_desk.assess.sheet import Sheet, published
from omr_desk.assess.tables.declaration import Listed, ReportTable, not_of_the_day
from omr_desk.assess.tables.keyed import Keyed, pass_on
from omr_desk.market.evidence import Evidence
from omr_desk.market.exact import minus, rounded
from omr_desk.market.figure import FigureKey
from omr_desk.market.inputs import MarketInput
from omr_desk.market.language import phrase, tr
from omr_desk.market.published.notes import Why
from omr_desk.market.rulebook import Rulebook
from omr_desk.market.vocabulary import Market, Vocabulary


def _prices(vocabulary: Vocabulary) -> list[Keyed]:
    daily = [Keyed(s, k, Market(k, "ara")) for s in ("barge", "ara-barge") for k in vocabulary.series[s].keys]
    return daily + [
        Keyed("hvo", key, Market(f"hvo-{key}", "ara"), due="week") for key in vocabulary.series["hvo"].keys
    ]


def _assess(sheet: Sheet) -> None:
    for keyed in _prices(sheet.rulebook.vocabulary):
        price = pass_on(sheet, "changes", keyed)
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


def _why_unused(evidence: Evidence, row: MarketInput) -> Why | None:
    """A closed day's price is not published, but the day's change is from it."""
    inputs, day = evidence.inputs, evidence.day
    is_base = row == inputs.latest(row.series, row.key, day - timedelta(days=1))
    return None if is_base and inputs.on(row.series, row.key, day) else not_of_the_day(evidence, row)


def _series(rulebook: Rulebook) -> Iterator[Listed]:
    for keyed in _prices(rulebook.vocabulary):
        name = rulebook.vocabulary.barges[keyed.market.product]
        unit = rulebook.vocabulary.series[keyed.series].unit
        for field, method in (("price", "keyed"), ("change", "change")):
            yield Listed(FigureKey("changes", *keyed.market, field), f"{name} fob ARA, {field}", unit, method)


TABLE = ReportTable(
    "changes",
    phrase("Barge and biofuel changes"),
    "$/t",
    _series,
    _assess,
    inputs=("barge", "ara-barge", "hvo"),
    why_unused=_why_unused,
)
