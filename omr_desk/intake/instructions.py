"""What a person adds to a file: answers to what it leaves open, and mended cells."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

from omr_desk.intake.questions import Question
from omr_desk.intake.questions import Spot as Spot
from omr_desk.market.errors import BadInputError

Remedy = Literal["decimal-mark", "date-order", "column", "given", "answer"]


@dataclass(frozen=True)
class Instructions:
    """A format settles only what the file's own cells leave open."""

    columns: Mapping[str, str] = field(default_factory=dict)  # field by title or letter; "" ignores it
    formats: Mapping[str, str] = field(default_factory=dict)  # mark or order by field; unit by `unit_of`
    given: Mapping[str, str] = field(default_factory=dict)  # by field, for the rows that lack it
    mended: Mapping[Spot, str] = field(default_factory=dict)
    left_out: frozenset[tuple[str, int]] = frozenset()  # sheet and line
    recalled: Mapping[str, str] = field(default_factory=dict)  # the formats of the source's last file
    answers: Mapping[str, str] = field(default_factory=dict)  # a choice's code, by its question's key


AS_IT_IS = Instructions()


def unit_of(name: str) -> str:
    """Where `formats` holds the unit of a field whose title states none. Stored in the journal."""
    return f"{name}.unit"


class OpenQuestion(BadInputError):
    """A fault that `Instructions` can settle, so that each face can say how to give them."""

    def __init__(
        self,
        question: Remedy,
        message: str,
        about: str = "",
        position: int | None = None,
        asked: Sequence[Question] = (),
    ) -> None:
        super().__init__(message)
        self.question = question
        self.about = about  # the field or, for an answer, the key of its question
        self.position = position  # of the column in doubt
        self.asked = asked  # all that are open in the file
