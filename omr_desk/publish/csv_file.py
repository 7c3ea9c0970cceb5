"""Figures and plain tables as CSV."""

import csv
import io
from collections.abc import Iterable, Mapping, Sequence

from omr_desk.market.figure import Figure
from omr_desk.market.language import speaking
from omr_desk.publish.table import Cell, Table, cell_text

FIGURES_HEADER = ["date", "table", "product", "region", "field", "value", "basis"]
TEXT_GUARD = "'"


def figures_csv(figures: Iterable[Figure]) -> str:
    return marked_figures_csv(figures, {})


def marked_figures_csv(figures: Iterable[Figure], marks: Mapping[str, str]) -> str:
    """Each mark is a further column, so that it survives sorting, filtering and pasting."""
    return _csv(FIGURES_HEADER, ((f.day, *f.key, f.value, f.basis) for f in figures), marks)


def table_csv(table: Table, marks: Mapping[str, str]) -> str:
    header = [" ".join(filter(None, (c.group, c.heading, c.unit))) for c in table.columns]
    return _csv(header, table.rows, marks)


def _csv(header: Sequence[str], rows: Iterable[Sequence[Cell]], marks: Mapping[str, str]) -> str:
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(map(_guarded, (*header, *marks)))
    with speaking("en"):
        writer.writerows(map(_guarded, (*row, *marks.values())) for row in rows)
    return text.getvalue()


def _guarded(cell: Cell) -> str:
    """A spreadsheet would run text that starts like a formula. A negative number is left alone."""
    text = cell_text(cell)
    risky = isinstance(cell, str) and text.lstrip().startswith(("=", "+", "-", "@"))
    return TEXT_GUARD + text if risky else text
