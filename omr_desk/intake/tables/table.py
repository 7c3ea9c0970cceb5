"""A sheet's data rows by field, without its titles, units and totals."""

import re
from collections.abc import Sequence

from omr_desk.intake.formats.cells import (
    Cell,
    Cells,
    Sheet,
    column_letters,
    quoted,
    text_cell,
)
from omr_desk.intake.instructions import Instructions
from omr_desk.intake.labels import field_label
from omr_desk.intake.tables import looks
from omr_desk.intake.tables.body import Body, check_above
from omr_desk.intake.tables.column_formats import Formats
from omr_desk.intake.tables.columns import NO_HEADER, Header
from omr_desk.intake.tables.draft import Draft, Row, Setting
from omr_desk.market.language import tr

__all__ = ["Cells", "Row", "Setting", "Table"]


class Table(Draft):
    def __init__(self, sheet: Sheet, header: Header, told: Instructions, setting: Setting) -> None:
        super().__init__(sheet, header, told, setting)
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
