"""A table while it is being read: its columns, and what can be asked or settled about its rows."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from omr_desk.intake.formats.cells import (
    BLANKS,
    Cell,
    Sheet,
    Unreadable,
    as_text,
    column_letters,
    quoted,
)
from omr_desk.intake.instructions import Instructions
from omr_desk.intake.questions import Question, Questions, Spot
from omr_desk.intake.tables.columns import Header, assign_columns, chosen_positions, column_keys
from omr_desk.intake.values.dates import NO_DATES
from omr_desk.intake.values.units import is_unit, unit_key
from omr_desk.market.errors import BadInputError
from omr_desk.market.language import tr


class Row(NamedTuple):
    line: int
    cells: dict[str, Cell]
    fault: str = ""  # of its shape, not of one cell
    written: Sequence[Cell] = ()  # by position, as mended
    left_out: bool = False
    sheet_row: int = 0  # its index in the sheet

    def at(self, position: int) -> Cell:
        return self.written[position] if position < len(self.written) else ""


class Setting(NamedTuple):
    """What a table shares with the others of its file."""

    questions: Questions
    file_name: str
    has_siblings: bool
    tables: Sequence["Draft"] = ()  # those laid out so far


class Draft:
    def __init__(self, sheet: Sheet, header: Header, told: Instructions, setting: Setting) -> None:
        self.sheet = sheet
        self.layout = header.layout
        self.questions, self.file_name, self.has_siblings, tables = setting
        self.earlier = tuple(tables)
        self.notes: list[str] = []
        self.titles = header.titles
        self.keys = column_keys(self.titles)
        self.given = {name: told.given[name] for name in self.layout.givable if name in told.given}
        self.missing = header.missing
        titled = [position for position, title in enumerate(self.titles, 1) if title != ""]
        self._named_width = max(titled, default=len(self.titles))
        self.columns, self.doubts = assign_columns(header, told.columns)
        self.by_hand = set(chosen_positions(self.titles, told.columns))
        self.also_read: set[int] = set()  # positions that are no one field's column
        self.around = [(Spot(sheet.name, 0, 0), text) for text in sheet.around]  # text that is no row
        self.totals: list[int] = []  # indexes in the sheet
        self.header_indexes = range(max(header.row + 1 - header.height, 0), header.row + 1)
        self.header_rows = [sheet.rows[index] for index in self.header_indexes]
        self._places = [(name, column.position, self.blanks(name)) for name, column in self.columns.items()]
        self._mends: dict[int, dict[int, Cell]] = {}  # by line and position
        self._dropped: set[int] = set()  # lines
        self.rows: list[Row] = []

    def ask(
        self,
        key: str,
        text: str,
        choices: Mapping[str, str],
        line: int = 0,
        position: int | None = None,
        lasting: bool = True,
        blanket: str = "",
    ) -> str:
        """The code chosen, or "" while the question is open."""
        parts = [tr("sheet {name}", name=quoted(self.sheet.name))] if self.sheet.name else []
        parts += [tr("line {line}", line=line)] if line else []
        parts += [] if position is None else [self._column_at(position, line)]
        spot = Spot(self.sheet.name, line, position or 0) if line else None
        return self.questions.ask(Question(key, text, choices, ", ".join(parts), spot, lasting, blanket))

    def fates(self) -> dict[str, str]:
        """What can become of rows that the sender may not have meant."""
        cancelled = {"cancelled": tr("Cancelled: keep, but do not count")} if self.layout.holds_deals else {}
        return {"read": tr("Read as written"), **cancelled, "leave-out": tr("Leave out")}

    def settle(self, rows: Iterable[Row], fate: str) -> None:
        for row in rows:
            if fate == "leave-out":
                self._dropped.add(row.line)
            elif fate == "cancelled":
                row.cells.setdefault("standing", "cancelled")

    def live_rows(self) -> list[Row]:
        return [row for row in self.rows if not row.left_out and row.line not in self._dropped]

    def is_mended(self, row: Row, position: int) -> bool:
        return position in self._mends.get(row.line, ())

    def blanks(self, name: str) -> frozenset[str]:
        """What stands for nothing in a field's column."""
        if name in self.layout.free_text:
            return frozenset({""})
        return BLANKS | NO_DATES if name in self.layout.dates else BLANKS

    def cells_of(self, row: Sequence[Cell]) -> dict[str, Cell]:
        width = len(row)
        return {name: row[i] for name, i, blanks in self._places if i < width and row[i] not in blanks}

    def add_text(self, index: int) -> None:
        """Keeps a line that is no row. A unit that stands alone above a number column is that column's."""
        numbers = {c.position: name for name, c in self.columns.items() if name in self.layout.numbers}
        filled = {
            p: as_text(c)
            for p, c in enumerate(self.sheet.rows[index])
            if c != "" and type(c) is not Unreadable
        }
        units = {
            p: text.strip("()[]")
            for p, text in filled.items()
            if unit_key(text) and is_unit(text.strip("()[]"))
        }
        is_near = 0 < self.header_indexes.start - index <= 2
        if is_near and units and (len(units) > 1 or max(units) - 1 not in filled) and max(units) > 0:
            for position, unit in units.items():
                if position in numbers:
                    self.state_unit(numbers[position], unit)
                del filled[position]
        if filled:
            spot = Spot(self.sheet.name, self.sheet.lines[index], min(filled))
            self.around.append((spot, " ".join(dict.fromkeys(filled.values()))))

    def state_unit(self, name: str, unit: str) -> None:
        column = self.columns[name]
        if unit_key(column.remark) not in ("", unit_key(unit)):
            if not unit_key(unit):
                return
            if not is_unit(both := f"{column.remark}/{unit}") and not unit_key(unit).startswith(
                unit_key(column.remark)
            ):
                raise BadInputError(
                    tr(
                        "column {title} has a second unit, {unit}",
                        title=quoted(column.title),
                        unit=quoted(unit),
                    )
                )
            unit = both if is_unit(both) else unit
        self.columns[name] = column._replace(remark=unit)

    def column_name(self, name: str, line: int) -> str:
        column = self.columns.get(name)
        if column is None:
            return tr("column “{name}” (not in the header)", name=name)
        return self._column_at(column.position, line)

    def _column_at(self, position: int, line: int) -> str:
        letters = column_letters(position)
        written = self.titles[position] if position < len(self.titles) else ""
        title = quoted(written) if written and isinstance(written, str) else letters
        if self.sheet.name and line:
            return tr("column {title} (cell {cell})", title=title, cell=f"{letters}{line}")
        return tr("column {title}", title=title)
