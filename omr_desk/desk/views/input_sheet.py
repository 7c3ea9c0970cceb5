"""The day's market inputs as a checklist: what is missing, what is given, and the rates in force."""

from collections.abc import Iterator
from decimal import Decimal
from typing import NamedTuple

from omr_desk.assess.tables.lng import late_prices
from omr_desk.assess.tables.rhine import offered_adjustments, quote_fault
from omr_desk.assess.unused_inputs import why_unused
from omr_desk.desk.state.day import Day
from omr_desk.desk.state.late_inputs import is_for_next_report, waiting
from omr_desk.desk.state.ledger import Ledger
from omr_desk.market.inputs import MarketInput
from omr_desk.market.language import tr, translated
from omr_desk.market.published.notes import WHY_UNUSED, Note, worded
from omr_desk.market.rates import RATE_SERIES, Rate
from omr_desk.publish import table_title

# The table that a series' inputs are listed under. Any other series stands under its own name.
_TABLE_OF = {
    "freight-adjustment": "freight-adjustment",
    **dict.fromkeys(("eurusd", "eurchf"), "exchange-rates"),
    "barge": "import",
    **dict.fromkeys(
        ("rhine-gasoil", "rhine-gasoline-premium", "rhine-fixture", "rhine-bid", "rhine-offer"),
        "rhine-freight",
    ),
    **dict.fromkeys(("ara-barge", "hvo", "diesel-cif-hamburg"), "cif-hamburg"),
    "ghg-quota": "ghg-quota",
    **dict.fromkeys(("lng-truck", "lng-delivered", "lng-delivered-kg", "lng-freight"), "lng"),
}


class InputLine(NamedTuple):
    series: str
    key: str
    given: MarketInput | None  # None where it is missing
    note: str = ""
    offered: Decimal | None = None  # the day's barge freight differential, for an adjustment


class RateLine(NamedTuple):
    series: str
    key: str
    rate: Rate | None
    note: str
    given: MarketInput | None = None  # where the desk has overridden the shipped rate
    needs_editor: bool = False


def input_lines(day: Day) -> list[InputLine]:
    """What is missing comes first."""
    evidence, offered = day.evidence, offered_adjustments(day.evidence)
    needed: dict[tuple[str, str], list[str]] = {}
    for gap in day.signature.event.gaps if day.signature else day.assessment.gaps:
        # A rate that is given, but was not known at a stamp, is not for anyone to key.
        if gap.series not in RATE_SERIES and not (
            gap.series == "eurusd" and evidence.inputs.on("eurusd", "", day.date)
        ):
            needed.setdefault((gap.series, gap.key), []).append(table_title(gap.table))
    lines = [
        InputLine(*which, None, tr("Needed for: {tables}", tables=", ".join(tables)))
        for which, tables in needed.items()
    ]
    for row in evidence.inputs:
        if row.series in ("freight-adjustment", "flat-rate") and row == evidence.inputs.latest(
            row.series, row.key, day.date
        ):
            lines.append(
                InputLine(row.series, row.key, row, tr("In force since {day:%d %b %Y}", day=row.day))
            )
        elif row.day == day.date and row.origin:
            note = tr("Signed at the European products desk: {series}", series=translated(row.origin))
            if row in day.corrected_upstream:
                new = day.corrected_upstream[row]
                since = tr("Since corrected to {value}.", value=new.value) if new else tr("Since withdrawn.")
                note = f"⚠ {since} {note}"
            lines.append(InputLine(row.series, row.key, row, note))
        elif row.day == day.date and row.holds != "until-changed":
            fault = quote_fault(row, evidence) if day.rulebook.vocabulary.series[row.series].cargo else None
            if not fault and (why := why_unused(evidence, row)):
                fault = WHY_UNUSED[why]
            lines.append(
                InputLine(row.series, row.key, row, tr("Does not count: {why}", why=fault) if fault else "")
            )
    for row in late_prices(evidence).values():
        lines.append(
            InputLine(row.series, row.key, row, worded(Note("lng", "late-price", (row.day,)), day.rulebook))
        )
    order = list(day.rulebook.vocabulary.series)
    lines.sort(
        key=lambda line: (line.given is not None, line.series.endswith("-tick"), order.index(line.series))
    )
    return [
        line._replace(offered=offered.get(line.key)) if line.series == "freight-adjustment" else line
        for line in lines
    ]


def lines_for_next_report(ledger: Ledger, day: Day) -> list[InputLine]:
    note = tr("Came after sign-off: it goes into the next report")
    late = waiting(ledger, day.date, day.date) if day.signature else []
    return [InputLine(r.series, r.key, r, note) for r in late if is_for_next_report(ledger, r.series, r.day)]


def by_table(day: Day, lines: list[InputLine]) -> dict[str, list[InputLine]]:
    """By title, in the order of the lines: a table with something missing comes first."""
    series = day.rulebook.vocabulary.series
    groups: dict[str, list[InputLine]] = {}
    for line in lines:
        title = table_title(_TABLE_OF[line.series]) if line.series in _TABLE_OF else series[line.series].label
        groups.setdefault(title, []).append(line)
    return groups


def rate_lines(ledger: Ledger, day: Day) -> Iterator[RateLine]:
    rates = day.evidence.rates
    for series, key in day.rulebook.rates_shown():
        rate, given = rates.in_force(series, key, day.date), rates.inputs.latest(series, key, day.date)
        if rate is None:
            yield RateLine(
                series,
                key,
                None,
                tr("Taken as zero until given") if series == "iwo" else tr("An editor keys it"),
            )
        elif given:
            shipped = rates.shipped(series, key, day.date)
            differs = shipped and shipped.value is not None and shipped.value != given.value
            note = translated(rate.origin) + (
                tr(", in place of the shipped {value}", value=shipped.value) if shipped and differs else ""
            )
            yield RateLine(series, key, rate, note, given, given in ledger.register.unconfirmed_inputs)
        else:
            yield RateLine(series, key, rate, translated(rate.origin), None, not rate.confirmed)
