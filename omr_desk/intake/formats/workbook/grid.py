"""Gathers a sheet's cells in memory that follows what they hold, wherever they stand."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator
from decimal import Decimal
from typing import NamedTuple

from omr_desk.intake import limits
from omr_desk.intake.formats.cells import Cell, Looks, Position, Sheet, column_letters, quoted
from omr_desk.market.errors import BadInputError
from omr_desk.market.language import tr

Area = tuple[Position, Position]  # its first and last cell


class Style(NamedTuple):
    format: str = ""
    struck: bool = False


PLAIN = Style()


class Grid:
    """Positions count from A1, until `sheet` closes the long gaps between rows."""

    def __init__(self, name: str = "", hidden: bool = False) -> None:
        self.name, self.hidden = name, hidden
        self.rows: dict[int, list[Cell]] = {}
        self.looks = Looks()
        self.hidden_rows: list[range] = []
        self.hidden_columns: list[range] = []
        self._size = self._filled = 0

    def put(self, row: int, column: int, cell: Cell, style: Style = PLAIN) -> None:
        if cell == "":
            return
        cells = self.rows.setdefault(row, [])
        if column < len(cells):
            cells[column] = cell
        else:
            self._size += column + 1 - len(cells)
            self._filled += 1
            self.check_size(len(self.rows), self._size)
            if column > len(cells):
                self._check_gaps(row, column)
                cells += [""] * (column - len(cells))
            cells.append(cell)
        if style.struck:
            self.looks.struck.add((row, column))
        if style.format and isinstance(cell, Decimal):
            self.looks.formats[row, column] = style.format

    def put_runs(self, row: int, column: int, cell: Cell, runs: Iterable[tuple[str, bool]]) -> None:
        """Rich text: each stretch, and whether it is struck through."""
        struck = {is_struck for text, is_struck in runs if text.strip()}
        self.put(row, column, cell, Style(struck=struck == {True}))
        if len(struck) > 1:
            self.looks.partly_struck.add((row, column))

    def at(self, row: int, column: int) -> Cell:
        cells = self.rows.get(row, ())
        return cells[column] if 0 <= column < len(cells) else ""

    def within(self, area: Area) -> Iterator[Position]:
        """The cells that hold something."""
        (top, left), (bottom, right) = area
        for row in self._rows_of(range(top, bottom + 1)):
            cells = self.rows[row][left : right + 1]
            yield from ((row, column) for column, cell in enumerate(cells, left) if cell != "")

    def check_size(self, rows: int, cells: int) -> None:
        if rows > limits.ROWS + limits.HEADER_SEARCH_ROWS or cells > limits.SHEET_CELLS:
            raise BadInputError(
                tr(
                    "sheet {sheet} has more than {limit:,} rows or {cells:,} cells; "
                    "delete stray cells, or split it",
                    sheet=quoted(self.name),
                    limit=limits.ROWS,
                    cells=limits.SHEET_CELLS,
                )
            )

    def sheet(self) -> Sheet:
        self._fill_merges()
        numbers: list[int] = []
        for row in sorted(self.rows):
            after = numbers[-1] + 1 if numbers else 0
            if row > after:
                numbers += range(after, row) if row - after < limits.EMPTY_ROWS else [after]
            numbers.append(row)
        width = max(map(len, self.rows.values()), default=0)
        if is_dense(width * len(self.rows), sum(map(len, self.rows.values()))):
            for cells in self.rows.values():
                cells += [""] * (width - len(cells))
        else:  # the header must still reach over the columns that have no title
            for number in sorted(self.rows)[: limits.HEADER_SEARCH_ROWS]:
                self.rows[number] += [""] * (min(width, limits.COLUMNS) - len(self.rows[number]))
        rows = [self.rows.get(number, ()) for number in numbers]
        lines = [number + 1 for number in numbers]
        return Sheet(rows, lines, self.name, hidden=self.hidden, looks=self._looks(numbers, width))

    def _check_gaps(self, row: int, column: int) -> None:
        if self._size - self._filled > max(limits.GAPS, 100 * self._filled):
            raise BadInputError(
                tr(
                    "sheet {sheet} has stray cells far right of its table, such as {cell}; delete them",
                    sheet=quoted(self.name),
                    cell=f"{column_letters(column)}{row + 1}",
                )
            )

    def _rows_of(self, span: range) -> list[int]:
        if len(span) < len(self.rows):
            return [row for row in span if row in self.rows]
        return [row for row in self.rows if row in span]

    def _fill_merges(self) -> None:
        """A word or date merged down a column stands for each row. A volume might be their sum."""
        looks = self.looks
        for first, (bottom, _) in looks.merged:
            (top, column), cell = first, self.at(*first)
            if cell == "" or isinstance(cell, Decimal):
                continue
            for row in self._rows_of(range(top + 1, bottom + 1)):
                self.put(row, column, cell, Style(struck=first in looks.struck))
                looks.filled[row, column] = first

    def _looks(self, numbers: list[int], width: int) -> Looks:
        def moved(position: Position) -> Position:
            return max(bisect_right(numbers, position[0]) - 1, 0), position[1]

        looks = self.looks
        hidden = (row for span in self.hidden_rows for row in self._rows_of(span))
        return Looks(
            formats={moved(at): code for at, code in looks.formats.items()},
            struck=set(map(moved, looks.struck)),
            partly_struck=set(map(moved, looks.partly_struck - looks.struck)),
            maybe_struck=set(map(moved, looks.maybe_struck - looks.struck)),
            hidden_rows={bisect_left(numbers, row) for row in hidden},
            hidden_columns={
                n for span in self.hidden_columns for n in range(span.start, min(span.stop, width))
            },
            merged=[(moved(first), moved(last)) for first, last in looks.merged if first[0] in self.rows],
            filled={moved(at): moved(origin) for at, origin in looks.filled.items()},
            comments={
                moved(at): text.strip() for at, text in looks.comments.items() if numbers and text.strip()
            },
        )


def is_dense(rectangle: int, cells: int) -> bool:
    """Whether filling the whole rectangle costs little more than its cells do."""
    return rectangle <= max(4 * cells, limits.SMALL_RECTANGLE)
