"""The German report's tables, in their order."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from omr_desk.market.language import tr
from omr_desk.publish.table import Table
from omr_desk.publish.tables import derived, notices, prices, references
from omr_desk.publish.tables.grid import Day

Layout = Callable[[Day, str], Table]


def tables(day: Day) -> list[Table]:
    edition = day.edition
    layouts = _layouts(day)
    # The futures share the intraday sheet.
    due = dict.fromkeys(
        ["daily", *("intraday" if f.table == "futures" else f.table for f in edition.figures)]
    )
    made = []
    for table_id in (*(t for t in layouts if t in due), *(t for t in due if t not in layouts)):
        table = layouts.get(table_id, references.other)(day, table_id)
        notes = [notices.note_text(edition, note) for note in edition.notes if note.table == table_id]
        if missing := notices.missing_from(edition, table_id):
            notes.append(tr("Missing inputs: {inputs}.", inputs=missing))
        made.append(replace(table, notes=[*table.notes, *notes]))
    return made


def _layouts(day: Day) -> dict[str, Layout]:
    return {
        "daily": prices.daily,
        "differential": prices.differentials,
        **dict.fromkeys(prices.prisma_ids(day), prices.prisma),
        "intraday": derived.intraday,
        "per-tonne": derived.per_tonne,
        **{f"average-{p}": partial(derived.average, period=p) for p in day.settings.averages.periods},
        "freight-adjustment": references.adjustments,
        "rhine-freight": references.rhine_freight,
        "import": references.import_prices,
        "ghg-quota": references.ghg_quota,
        "cif-hamburg": references.cif_hamburg,
        "changes": references.changes,
        "lng": references.lng,
        "exchange-rates": references.exchange_rates,
    }
