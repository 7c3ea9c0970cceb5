"""One column of a list of deals, with the rows that hold each of its values."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from itertools import chain

from omr_desk.intake.deals.roles import role_of
from omr_desk.intake.deals.senses import FIELDS, USUAL, choices, sense_of
from omr_desk.intake.formats.cells import BLANKS, Cell, Unreadable, column_letters, quoted
from omr_desk.intake.questions import key_of
from omr_desk.intake.tables.headers import Column
from omr_desk.intake.tables.table import Row, Table
from omr_desk.intake.values.dates import NO_DATES
from omr_desk.market.language import tr

_NOTHING = BLANKS | NO_DATES


def settle(table: Table, rows: Sequence[Row], sense: str) -> None:
    """Where two cells of a row disagree, the one that keeps it from counting holds."""
    field = FIELDS.get(sense, "")
    if sense == "leave-out":
        table.settle(rows, sense)
    for row in rows if field else ():
        if field == "off_spec":
            row.cells[field] = "yes"
        elif (
            field not in row.cells
            or sense == "reversal"
            or (sense not in USUAL and sense_of(row.cells[field]) in (*USUAL, "corrected"))
        ):
            row.cells[field] = sense


def offered(table: Table, senses: Iterable[str]) -> dict[str, str]:
    """Only those that this desk's reports have a field for."""
    known = {"", "standing", *table.layout.titles}
    return choices(sense for sense in senses if FIELDS.get(sense, "") in known)


class DealColumn:
    def __init__(self, table: Table, position: int, rows: Sequence[Row], field: str = "") -> None:
        """`field` is the one that its title, or a person, has given it."""
        self.table, self.position, self.field = table, position, field
        title = table.titles[position] if position < len(table.titles) else ""
        self.title = title if isinstance(title, str) else ""
        self.role = field or role_of(self.title)
        self.rows: dict[Cell, list[Row]] = defaultdict(list)  # by value
        for row in rows:
            if (cell := row.at(position)) not in _NOTHING:
                self.rows[cell].append(row)
        self.is_full = sum(map(len, self.rows.values())) == len(rows)

    def rows_with(self, values: Iterable[Cell]) -> list[Row]:
        return sorted(chain.from_iterable(self.rows[value] for value in values), key=lambda row: row.line)

    def key(self, *value: Cell) -> str:
        return key_of(self.title or f"column-{column_letters(self.position)}", *value)

    def claim(self, field: str) -> None:
        """It is read, so the preview names it and no note calls it ignored."""
        self.table.also_read.add(self.position)
        if not self.field and field in self.table.layout.titles and field not in self.table.columns:
            self.table.columns[field], self.field = Column(self.position, self.title), field

    def fill(self, field: str) -> None:
        self.claim(field)
        for value, rows in self.rows.items():
            for row in rows:
                row.cells.setdefault(field, value)

    def ask(self, key: str, text: str, answers: Mapping[str, str], row: Row, blanket: str = "") -> str:
        is_lasting = bool(self.title)  # a letter may be another column in the next file
        return self.table.ask(key, text, answers, row.line, self.position, is_lasting, blanket)

    def ask_word(self, value: Cell, senses: Iterable[str]) -> str:
        """Settles the rows that hold it."""
        text = tr("what does {cell} mean for a deal?", cell=quoted(value))
        if isinstance(value, Unreadable):
            text = value.cause
        key = self.key("unreadable" if isinstance(value, Unreadable) else value)
        answer = self.ask(key, text, offered(self.table, senses), self.rows[value][0])
        self._take(self.rows[value], answer)
        return answer

    def ask_rows(self, values: Sequence[Cell], text: str, senses: Iterable[str]) -> None:
        """One question for all the rows that hold any of the values."""
        if rows := self.rows_with(values):
            self._take(rows, self.ask(self.key(), text, offered(self.table, senses), rows[0]))

    def _take(self, rows: Sequence[Row], answer: str) -> None:
        self.table.also_read.add(self.position)
        settle(self.table, rows, answer)
