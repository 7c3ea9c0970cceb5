"""Strike-through by a conditional format."""

import re
from collections.abc import Sequence

from omr_desk.intake.formats.cells import Position
from omr_desk.intake.formats.workbook.grid import Area, Grid
from omr_desk.intake.formats.workbook.values import column_index

_CELL = r"(?P<fixed_column>\$?)(?P<letters>[A-Z]{1,3})(?P<fixed_row>\$?)(?P<digits>[0-9]+)"
_COMPARISON = re.compile(rf'{_CELL} *(?P<operator>=|<>) *"(?P<text>[^"]*)"')
_SEARCH = re.compile(rf'(?:NOT\(ISERROR\(|ISNUMBER\()?SEARCH\("(?P<text>[^"*?~]+)"[,;] *{_CELL}\)+')


def strike_where(grid: Grid, areas: Sequence[Area], formula: str, base: Position | None = None) -> None:
    """Works out a test for a text, such as $H2="Storno". Any other formula leaves a doubt."""
    positions = [position for area in areas for position in grid.within(area)]
    formula = formula.strip().lstrip("=")
    match = _COMPARISON.fullmatch(formula) or _SEARCH.fullmatch(formula)
    if not match:
        grid.looks.maybe_struck.update(positions)
        return
    (top, left), text = base or areas[0][0], match["text"].lower()
    for row, column in positions:
        cell = grid.at(
            int(match["digits"]) - 1 + (0 if match["fixed_row"] else row - top),
            column_index(match["letters"]) + (0 if match["fixed_column"] else column - left),
        )
        if match.re is _SEARCH:
            holds = text in str(cell).lower()
        else:
            holds = (isinstance(cell, str) and cell.lower() == text) == (match["operator"] == "=")
        if holds:
            grid.looks.struck.add((row, column))
