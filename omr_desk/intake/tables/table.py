"""A sheet's data rows by field, without its titles, units and totals."""

import re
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
    text_cell,
)
from omr_desk.intake.instructions import Instructions
from omr_desk.intake.labels import field_label
from omr_desk.intake.questions import Question, Questions, Spot
from omr_desk.intake.tables import looks
from omr_desk.intake.tables.body import Body, check_above
from omr_desk.intake.tables.column_formats import Formats
from omr_desk.intake.tables.columns import NO_HEADER, Header, assign_columns, chosen_positions, column_keys
from omr_desk.intake.values.dates import NO_DATES
from omr_desk.intake.values.units import is_unit, unit_key
from omr_desk.market.errors import BadInputError
from omr_desk.market.language import tr

Cells = Mapping[str, Cell]  # by field, without the empty ones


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


class Table:
    def __init__(self, sheet: Sheet, header: Header, told: Instructions, setting: Setting) -> None:
        self.sheet = sheet
        self.layout = header.layout
        self.questions, self.file_name, self.has_siblings = setting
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
        self._read_header(header, told)
        self.rows = self._data_rows(header.row + 1)
        self._mend(told)
        self._interpret()
        self._note_other_columns()
        self.formats = Formats(self.layout, self.columns, self._clues(), told, sheet.delimiter)
        looks.show_formatted_units(self)
        self._fill()

    def _interpret(self) -> None:
        """Reads what the sheet says beside the cells of its known columns."""
        looks.read_hidden_rows(self)
        looks.read_struck_rows(self)
        looks.read_merged_numbers(self)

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

    def _read_header(self, header: Header, told: Instructions) -> None:
        if header.row == NO_HEADER:
            self.notes.append(tr("there is no header, so every line is read as data"))
            return
        check_above(self, self.header_indexes.start)
        if told.columns and not self.layout.found_in(self.titles, told.columns):
            # Columns go by letter alone, and a line of words may be titles or data.
            note = tr(
                "line {line} was taken as the header; if it is data, put titles above it",
                line=self.sheet.lines[header.row],
            )
            self.notes.append(note)

    def _mend(self, told: Instructions) -> None:
        for spot, text in told.mended.items():
            if spot.sheet == self.sheet.name:
                self._mends.setdefault(spot.line, {})[spot.position] = text_cell(text)
        left_out = {line for sheet, line in told.left_out if sheet == self.sheet.name}
        for index, row in enumerate(self.rows):
            if row.line in left_out:
                self.rows[index] = row._replace(left_out=True)
            elif mended := self._mends.get(row.line):
                cells = dict(enumerate(row.written)) | mended
                written = [cells.get(position, "") for position in range(max(cells) + 1)]
                self.rows[index] = row._replace(
                    cells=self.cells_of(written), fault=self._misfit(written), written=written
                )
        if left_out:
            self.notes.append(tr("rows left out by hand: {count}", count=len(left_out)))

    def _clues(self) -> dict[str, set[Cell]]:
        """The cells that are still the file's own: what is typed proves nothing of its format."""
        rows = self.live_rows()
        clues: dict[str, set[Cell]] = {name: set() for name in (*self.layout.numbers, *self.layout.dates)}
        for name in clues.keys() & self.columns.keys():
            position = self.columns[name].position
            own = [row for row in rows if not self.is_mended(row, position)] if self._mends else rows
            clues[name] = {row.cells.get(name, "") for row in own}
        return clues

    def _fill(self) -> None:
        """A date that is given is left to the reader, since another column may hold the row's own."""
        filling = {name: text for name, text in self.given.items() if name not in self.layout.dates}
        for name in filling:
            if self.rows and all(name in row.cells for row in self.rows):
                self.notes.append(
                    tr(
                        "every row has its own “{field}”, so the one given was not used",
                        field=field_label(name),
                    )
                )
        if filling:
            self.rows = [row._replace(cells={**filling, **row.cells}) for row in self.rows]
        if self._dropped:
            self.rows = [
                row._replace(left_out=True) if row.line in self._dropped else row for row in self.rows
            ]
            self.notes.append(tr("rows left out as answered: {count}", count=len(self._dropped)))

    def _data_rows(self, start: int) -> list[Row]:
        lines, written = self.sheet.lines, self.sheet.rows
        rows = [
            Row(lines[index], cells, self._misfit(written[index]), written[index], False, index)
            for index, cells in Body(self, start).data()
        ]
        if self.sheet.ends_mid_line and len(rows) > 1 and rows[-1].line == self.sheet.lines[-1]:
            *others, last = (len(row.written) for row in rows)
            if last < self._named_width <= min(others):
                rows[-1] = rows[-1]._replace(
                    fault=tr("the file stops in the middle of this row; is it cut off?")
                )
        return rows

    def _misfit(self, row: Sequence[Cell]) -> str:
        """In a text file, a cell too many means that the cells before it may have slipped."""
        delimiter = self.sheet.delimiter
        if len(row) <= self._named_width:
            return ""
        extra = [cell for cell in row[self._named_width :] if cell != ""]
        if not delimiter or not (extra or (len(row) > len(self.titles) and self._has_split_number(row))):
            return ""
        fault = tr(
            "the row has {count} cells but the header has {width}", count=len(row), width=self._named_width
        )
        if extra:
            fault = tr("{fault}, with {cell} under no title", fault=fault, cell=quoted(extra[0]))
        if delimiter == ",":
            return tr("{fault}; a decimal comma, or text with a comma, needs quotes", fault=fault)
        return tr("{fault}; text with the separator in it needs quotes", fault=fault)

    def _has_split_number(self, row: Sequence[Cell]) -> bool:
        starts = (column.position for name, column in self.columns.items() if name in self.layout.numbers)
        pairs = (f"{row[start]},{row[start + 1]}" for start in starts)
        return self.sheet.delimiter == "," and any(re.match(r"[^.,]*[0-9],[0-9]", pair) for pair in pairs)

    def _note_other_columns(self) -> None:
        read = {column.position for column in self.columns.values()} | self.also_read
        names = []
        for position in range(len(self.titles) if self.layout.notes_other_columns else 0):
            if position in read:
                continue
            if self.titles[position] != "":
                names.append(quoted(self.titles[position]))
            elif any(row.at(position) != "" for row in self.rows):
                names.append(tr("{letters} (no title)", letters=column_letters(position)))
        if len(names) > 1:
            self.notes.append(tr("ignored columns {names}", names=", ".join(names)))
        elif names:
            self.notes.append(tr("ignored column {name}", name=names[0]))
