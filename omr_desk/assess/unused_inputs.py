"""Names the market inputs that were given and enter no figure, so that none is dropped silently."""

from collections import Counter

from omr_desk.assess.tables import tables_of
from omr_desk.market.calendar import DAY
from omr_desk.market.evidence import Evidence
from omr_desk.market.inputs import MarketInput
from omr_desk.market.published.notes import Unused, Why


def unused_inputs(evidence: Evidence) -> tuple[Unused, ...]:
    """Of those dated since the last publication day."""
    found = Counter(
        (row.day, row.series, row.key, why)
        for row in evidence.inputs.between(evidence.previous_day + DAY, evidence.day)
        if (why := why_unused(evidence, row))
    )
    return tuple(Unused(*what, count) for what, count in found.items())


def why_unused(evidence: Evidence, row: MarketInput) -> Why | None:
    rulebook = evidence.rulebook
    if not rulebook.settings.products or row.origin:  # another desk hands on whatever it has
        return None
    if row.series == "freight-adjustment" and row.key not in rulebook.adjusted_as.values():
        return "not-adjusted"
    if row.holds == "until-changed":
        return None
    answers = [table.why_unused(evidence, row) for table in tables_of(rulebook) if row.series in table.inputs]
    if None in answers:
        return None
    return next((why for why in answers if why != "no-table"), "no-table")
