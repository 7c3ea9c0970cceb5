"""What a line has said so far, and what is asked about it. An answer is the line, written more plainly."""

from typing import Any, NamedTuple

from omr_desk.market.language import tr


class Span(NamedTuple):
    start: int
    end: int


class Fact(NamedTuple):
    """`field` is a report's, or says what is still open: a `number`, a `plus`, a `day` or a `firm`."""

    field: str
    value: Any
    span: Span


class Choice(NamedTuple):
    label: str
    line: str  # as it reads with this answer


class Question(NamedTuple):
    text: str
    span: Span  # empty where something is missing
    choices: tuple[Choice, ...] = ()
    is_about_a_name: bool = False  # the answer holds for every line of a paste


def quoted_name(name: str, contact: str = "") -> str:
    """Taken as it stands, known or not."""
    return "/".join('"' + part.replace('"', '""') + '"' for part in (name, contact) if part)


class Line:
    def __init__(self, text: str) -> None:
        self.text = text
        self.facts: list[Fact] = []
        self.questions: list[Question] = []
        self.names_a_source = False  # even if it is not clear which
        self.end = len(text.rstrip())  # of what comes before the note

    def __getitem__(self, span: Span) -> str:
        return self.text[span.start : span.end]

    def say(self, field: str, value: object, span: Span) -> None:
        self.facts.append(Fact(field, value, span))

    def said(self, *fields: str) -> list[Fact]:
        return [fact for fact in self.facts if fact.field in fields]

    def ask(self, text: str, span: Span | None = None, *choices: Choice, name: bool = False) -> None:
        self.questions.append(Question(text, span or Span(self.end, self.end), choices, name))

    def swap(self, label: str, span: Span, text: str) -> Choice:
        return Choice(label, self.text[: span.start] + text + self.text[span.end :])

    def add(self, label: str, text: str) -> Choice:
        return Choice(label, f"{self.text[: self.end]} {text} {self.text[self.end :].lstrip()}".strip())

    def without(self, *spans: Span) -> str:
        text = self.text
        for start, end in sorted(spans, reverse=True):
            text = f"{text[:start].rstrip()} {text[end:].lstrip()}"
        return text.strip()

    def ways_out(self, span: Span) -> tuple[Choice, Choice]:
        rest, has_note = self.without(span), self.end < len(self.text.rstrip())
        noted = f"{rest} {'' if has_note else '# '}{self[span]}".lstrip()
        return Choice(tr("Put it in the note"), noted), Choice(tr("Leave it out"), rest)
