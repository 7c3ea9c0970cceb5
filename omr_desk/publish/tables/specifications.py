"""What each series of European products stands for: its terms and its quality."""

from collections.abc import Iterator

from omr_desk.market.language import tr, translated
from omr_desk.market.rulebook.upstream_terms import terms_of
from omr_desk.publish.table import Cell, Column, Table
from omr_desk.publish.tables.grid import Day


def specifications(day: Day) -> Iterator[Table]:
    settings = day.settings
    if not settings.qualities:
        return
    rows: list[list[Cell]] = []
    for name, row in settings.series.items():
        terms = terms_of(row, settings.qualities)
        cells = (f"{text}*" if term in row.ruled else text or None for term, text in terms.items())
        rows.append([day.rulebook.region_name(name), translated(row.basis), *cells])
    headings = tr("Series"), tr("Terms"), tr("Size"), tr("Days ahead"), tr("London time"), tr("Quality")
    notes = [tr("Days ahead are those of loading or delivery, from the trade date.")]
    if any(row.ruled for row in settings.series.values()):
        notes.append(tr("* A ruling of this desk: the methodology does not give it."))
    yield Table(tr("Specifications"), tr("Specifications"), [*map(Column, headings)], rows, notes)
