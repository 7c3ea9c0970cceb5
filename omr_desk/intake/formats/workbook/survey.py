"""What a look at a sheet's own storage adds to its values."""

from collections import defaultdict
from dataclasses import dataclass, field

from omr_desk.intake import limits
from omr_desk.intake.formats.cells import Unreadable, column_letters, quoted
from omr_desk.market.errors import BadInputError
from omr_desk.market.language import phrase, tr

Position = tuple[int, int]  # row and column, from 0

NO_RESULT = Unreadable(
    phrase("the cell holds a formula with no stored result; open the file in a spreadsheet and save it again")
)


@dataclass
class Survey:
    unreadable: dict[Position, Unreadable] = field(default_factory=dict)
    merged: list[tuple[Position, Position]] = field(default_factory=list)


Surveys = defaultdict[str, Survey]  # by sheet name


def error_value(text: str) -> Unreadable:
    return Unreadable(phrase("the cell holds a spreadsheet error {detail}"), text)


def check_extent(sheet: str, rows: int, columns: int) -> None:
    """Calamine fills the whole rectangle, so one stray far-off cell could exhaust the memory."""
    if rows > limits.ROWS + limits.HEADER_SEARCH_ROWS or rows * columns > limits.SHEET_CELLS:
        raise BadInputError(
            tr(
                "sheet {sheet} reaches to {column}{row}, beyond the limit of {limit:,} rows "
                "or {cells:,} cells; delete stray cells, or split it",
                sheet=quoted(sheet),
                column=column_letters(max(columns - 1, 0)),
                row=rows,
                limit=limits.ROWS,
                cells=limits.SHEET_CELLS,
            )
        )
