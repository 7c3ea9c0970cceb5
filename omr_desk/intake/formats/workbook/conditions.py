"""Strike-through by a conditional format."""

import re
from collections.abc import Sequence

from omr_desk.intake.formats.cells import Position
from omr_desk.intake.formats.workbook.grid import Area, Grid
from omr_desk.intake.formats.workbook.values import column_index

_COMPARISON = re.compile(r'(\$?)([A-Z]{1,3})(\$?)([0-9]+) *(=|<>) *"([^"]*)"')


def strike_where(grid: Grid, areas: Sequence[Area], formula: str, base: Position | None = None) -> None:
    """Works out a comparison with a text, such as $H2="Storno". Any other formula leaves a doubt."""
    positions = [position for area in areas for position in grid.within(area)]
    match = _COMPARISON.fullmatch(formula.strip().lstrip("="))
    if not match:
        grid.looks.maybe_struck.update(positions)
        return
    fixed_column, letters, fixed_row, digits, operator, text = match.groups()
    top, left = base or areas[0][0]
    for row, column in positions:
        cell = grid.at(
            int(digits) - 1 + (0 if fixed_row else row - top),
            column_index(letters) + (0 if fixed_column else column - left),
        )
        if (isinstance(cell, str) and cell.lower() == text.lower()) == (operator == "="):
            grid.looks.struck.add((row, column))
