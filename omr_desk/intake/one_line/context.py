"""What is known before a line is read."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from typing import Any

from omr_desk.intake.one_line.lexicon import Lexicon
from omr_desk.market.calendar import Calendar


@dataclass(frozen=True)
class Context:
    day: date
    lexicon: Lexicon
    call: Mapping[str, Any] = field(default_factory=dict)  # the last report's fields
    is_calling: bool = True  # False once the call is too old to assume that its source still speaks
    is_today: bool = True
    level: Callable[[str], Decimal | None] = lambda product: None
    calendar: Calendar = field(default_factory=Calendar)
