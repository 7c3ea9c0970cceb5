"""Figures and plain tables as CSV."""

import csv
import io
from collections.abc import Iterable, Mapping, Sequence
from functools import cache

from omr_desk.market.figure import Figure
from omr_desk.market.language import speaking
from omr_desk.publish.table import Cell, Table, cell_text

FIGURES_HEADER = ["date", "table", "product", "region", "field", "value", "basis"]
TEXT_GUARD = "'"


def figures_csv(figures: Iterable[Figure]) -> str:
    return marked_figures_csv(figures, {})


def marked_figures_csv(figures: Iterable[Figure], marks: Mapping[str, str]) -> str:
    """Each mark is a further column, so that it survives sorting, filtering and pasting."""
    word = cache(_guarded)  # days and ids recur
    rows = ((*map(word, (f.day, *f.key)), f.text, word(f.basis)) for f in figures)
    return _csv(FIGURES_HEADER, rows, marks)


def table_csv(table: Table, marks: Mapping[str, str]) -> str:
    header = [" ".join(filter(None, (c.group, c.heading, c.unit))) for c in table.columns]
    return _csv(header, (map(_guarded, row) for row in table.rows), marks)


def _csv(header: Sequence[str], rows: Iterable[Iterable[str]], marks: Mapping[str, str]) -> str:
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(map(_guarded, (*header, *marks)))
    with speaking("en"):
        marked = [*map(_guarded, marks.values())]
        writer.writerows((*row, *marked) for row in rows)
    return text.getvalue()


def _guarded(cell: Cell) -> str:
    """A spreadsheet would run text that starts like a formula. A negative number is left alone."""
    text = cell_text(cell)
    risky = isinstance(cell, str) and text.lstrip().startswith(("=", "+", "-", "@"))
    return TEXT_GUARD + text if risky else text
