"""What a file leaves to a person, because it may change a figure."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from omr_desk.intake.formats.cells import Cell, quoted
from omr_desk.intake.values.spelling import fold

# Answered with "keep", it settles every unknown product or location that is no likely misspelling.
UNKNOWN_WORDS = "unknown-words"
RESENT, FURTHER = "resent", "further"  # the answer that no row is a change of an earlier deal


class Spot(NamedTuple):
    """A cell, as the file has it."""

    sheet: str
    line: int
    position: int


class Question(NamedTuple):
    key: str  # the same in each file that raises it, such as status.pending. Stored with its answer
    text: str
    choices: Mapping[str, str]  # each one's label, by its code
    place: str = ""  # the first cell that raises it, as a message names it
    spot: Spot | None = None
    lasting: bool = True  # the answer holds for the source's later files too
    blanket: str = ""  # a key whose answer settles this question too
    answer: str = ""  # the code chosen; empty while it is open

    def __str__(self) -> str:
        return f"{self.place}: {self.text}" if self.place else self.text


class Questions:
    """Those that one reading raises, each once."""

    def __init__(self, answers: Mapping[str, str] | None = None) -> None:
        self._answers = answers or {}
        self.asked: dict[str, Question] = {}

    def has_answer(self, key: str) -> bool:
        return key in self._answers

    def ask(self, question: Question) -> str:
        """The code chosen, or "" while the question is open. An answer that is no choice leaves it open."""
        if question.key not in self.asked:
            said = self._answers.get(question.key) or self._answers.get(question.blanket, "")
            answer = next((code for code in question.choices if said and fold(code) == fold(said)), "")
            self.asked[question.key] = question._replace(answer=answer)
        return self.asked[question.key].answer


def key_of(*parts: Cell) -> str:
    """Such as lieferart.frei-hof, which needs no quotes in a shell."""
    return ".".join(filter(None, map(_slug, parts)))


def _slug(part: Cell) -> str:
    text = part if isinstance(part, str) else quoted(part)[1:-1]
    words = (re.sub(r"\W", _spelled, fold(word)) for word in re.split(r"[\s_./,:()-]+", text))
    return "-".join(filter(None, words)) or "".join(f"u{ord(char):x}" for char in text)


def _spelled(sign: re.Match[str]) -> str:
    return {"€": "eur", "$": "usd", "£": "gbp", "%": "pct"}.get(sign[0], "")
