"""What reading a file gives: good rows and located problems, side by side."""

from dataclasses import dataclass, field
from typing import Generic, NamedTuple, TypeVar

from omr_desk.intake import limits
from omr_desk.market.errors import BadInputError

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

    def __str__(self) -> str:
        return f"{self.place}{', ' if self.column else ''}{self.column}: {self.cause}"


@dataclass
class Reading(Loaded[T]):
    """A file that may have bad rows, each with its first problem."""

    problems: list[Problem] = field(default_factory=list)

    def add(self, row: T, place: str) -> None:
        self.rows.append(row)
        self.places.append(place)

    def whole(self) -> Loaded[T]:
        """All the rows or none: a price made from part of a file would be wrong."""
        if not self.problems:
            return Loaded(self.name, self.rows, self.notes, self.places)
        more = len(self.problems) - 1
        at_least = "at least " if len(self.problems) >= limits.PROBLEMS else ""
        count = "1 more row has a problem" if more == 1 else f"{at_least}{more} more rows have problems"
        raise BadInputError(f"{self.problems[0]} ({count})" if more else str(self.problems[0]))
