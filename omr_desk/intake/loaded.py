"""What reading a file gives: good rows and located problems, side by side."""

from bisect import bisect_left, bisect_right
from dataclasses import dataclass, field
from typing import Generic, NamedTuple, TypeVar

from omr_desk.intake import limits
from omr_desk.intake.instructions import OpenQuestion, Remedy
from omr_desk.intake.questions import Question
from omr_desk.intake.tables.table import Table
from omr_desk.market.errors import BadInputError
from omr_desk.market.language import tr

T = TypeVar("T")


@dataclass
class Loaded(Generic[T]):
    name: str
    rows: list[T] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    places: list[str] = field(default_factory=list)  # how a message names each row


class Problem(NamedTuple):
    number: int  # of the data row
    place: str
    column: str  # as a message names it; empty where the whole row is at fault
    cause: str
    field: str = ""
    question: Remedy | None = None  # whose answer would settle it
    about: str = ""  # the field that the question is about or, for an answer, its key

    def __str__(self) -> str:
        return f"{self.place}{', ' if self.column else ''}{self.column}: {self.cause}"


@dataclass
class Reading(Loaded[T]):
    """A file that may have bad cells, or a `fault` that keeps its rows from being read at all."""

    problems: list[Problem] = field(default_factory=list)
    tables: list[Table] = field(default_factory=list)
    fault: BadInputError | None = None
    numbers: list[int] = field(default_factory=list)  # the data row that each of `rows` came from
    questions: list[Question] = field(default_factory=list)  # answered or not

    @property
    def open_questions(self) -> list[Question]:
        """While there are any, `rows` are provisional."""
        return [question for question in self.questions if not question.answer]

    def add(self, row: T, number: int, place: str) -> None:
        self.rows.append(row)
        self.numbers.append(number)
        self.places.append(place)

    def made_of(self, number: int) -> list[T]:
        return self.rows[bisect_left(self.numbers, number) : bisect_right(self.numbers, number)]

    def whole(self) -> Loaded[T]:
        """All the rows or none: a price made from part of a file would be wrong."""
        if isinstance(self.fault, OpenQuestion):
            raise OpenQuestion(self.fault.question, f"{self.name}: {self.fault}", self.fault.about)
        if self.fault:
            raise BadInputError(f"{self.name}: {self.fault}")
        asked = self.open_questions
        # An answer may settle the problems too, so it comes first, unless its cell is one of them.
        of_cells = {problem.about for problem in self.problems}
        if own := next((question for question in asked if question.key not in of_cells), None):
            message = f"{self.name}{', ' if own.place else ': '}{own}"
            raise OpenQuestion("answer", message, own.key, asked=asked)
        if not self.problems:
            return Loaded(self.name, self.rows, self.notes, self.places)
        first, more = self.problems[0], len({problem.number for problem in self.problems}) - 1
        if len(self.problems) >= limits.PROBLEMS:
            message = tr(
                "{problem} (at least {count} more rows have problems)", problem=str(first), count=more
            )
        elif more > 1:
            message = tr("{problem} ({count} more rows have problems)", problem=str(first), count=more)
        else:
            message = tr("{problem} (1 more row has a problem)", problem=str(first)) if more else str(first)
        if first.question:
            raise OpenQuestion(first.question, message, first.about, asked=asked)
        raise BadInputError(message)
