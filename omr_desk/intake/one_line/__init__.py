"""A report typed as one line, in any order. What is unclear becomes a question, and is never guessed."""

from omr_desk.intake.one_line.chat import is_chat, one_per_line
from omr_desk.intake.one_line.context import Context
from omr_desk.intake.one_line.lexicon import Lexicon
from omr_desk.intake.one_line.line import Choice, Question, quoted_name
from omr_desk.intake.one_line.reading import Understood, answered, read_line, read_lines

__all__ = [
    "Choice",
    "Context",
    "Lexicon",
    "Question",
    "Understood",
    "answered",
    "is_chat",
    "one_per_line",
    "quoted_name",
    "read_line",
    "read_lines",
]
