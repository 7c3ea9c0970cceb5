"""What a look at a sheet's own storage adds to its values."""

from collections import defaultdict
from dataclasses import dataclass, field

from omr_desk.intake import limits
from omr_desk.intake.cells import Unreadable, column_letters, quoted
from omr_desk.market.errors import BadInputError

Position = tuple[int, int]  # row and column, from 0

NO_RESULT = Unreadable(
    "the cell holds a formula with no stored result; open the file in a spreadsheet and save it again"
)


@dataclass
class Survey:
    unreadable: dict[Position, Unreadable] = field(default_factory=dict)
    merged: list[tuple[Position, Position]] = field(default_factory=list)


Surveys = defaultdict[str, Survey]  # by sheet name


def error_value(text: str) -> Unreadable:
    return Unreadable(f"the cell holds a spreadsheet error {text}".strip())


def check_extent(sheet: str, rows: int, columns: int) -> None:
    """Calamine fills the whole rectangle, so one stray far-off cell could exhaust the memory."""
    if rows > limits.ROWS + limits.HEADER_SEARCH_ROWS or rows * columns > limits.SHEET_CELLS:
        raise BadInputError(
            f"sheet {quoted(sheet)} reaches to {column_letters(max(columns - 1, 0))}{rows}, beyond the limit "
            f"of {limits.ROWS:,} rows or {limits.SHEET_CELLS:,} cells; delete stray cells, or split it"
        )
