"""A cell as a file holds it, before anyone knows what it means."""

import unicodedata
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date, datetime, time
from decimal import Decimal
from typing import NamedTuple

from omr_desk.intake import limits
from omr_desk.market.errors import BadInputError
from omr_desk.market.language import display, phrase, tr, translated


@dataclass(frozen=True)
class Unreadable:
    """Looks empty to a careless reader, but is not: an error value, or a formula with no result."""

    why: str  # a phrase
    detail: str = ""

    @property
    def cause(self) -> str:
        return translated(self.why).format(detail=self.detail, limit=display(limits.CELL_LENGTH, ",")).strip()


Cell = str | Decimal | datetime | date | time | Unreadable
Cells = Mapping[str, Cell]  # a row's, by field and without the empty ones
Position = tuple[int, int]  # indexes into a sheet's rows, and into that row


@dataclass
class Looks:
    """What a sheet shows beside its values. Only cells and rows that hold something are listed."""

    formats: dict[Position, str] = field(default_factory=dict)  # of numbers, such as 0 "t" or [$CHF] 0.00
    struck: set[Position] = field(default_factory=set)
    partly_struck: set[Position] = field(default_factory=set)  # the cell's text includes what is struck
    maybe_struck: set[Position] = field(default_factory=set)  # under a condition that cannot be worked out
    hidden_rows: set[int] = field(default_factory=set)  # also filtered out, folded away or of no height
    hidden_columns: set[int] = field(default_factory=set)
    merged: list[tuple[Position, Position]] = field(default_factory=list)  # first and last cell
    filled: dict[Position, Position] = field(default_factory=dict)  # copied down a merge, and from where
    comments: dict[Position, str] = field(default_factory=dict)  # also on empty cells


class Sheet(NamedTuple):
    """A workbook's sheet, or a text's table. Text is trimmed, an empty cell is "", and rows may be short."""

    rows: Sequence[Sequence[Cell]]
    lines: Sequence[int]  # where each row starts
    name: str = ""  # workbooks only
    delimiter: str = ""  # text files only
    hidden: bool = False
    ends_mid_line: bool = False
    looks: Looks = Looks()  # shared by all sheets that have none, so never changed in place
    around: Sequence[str] = ()  # a mail's subject, and the lines of a mail or web page outside its tables
    sender: str = ""  # a mail's address


TOO_LONG = Unreadable(phrase("the cell is longer than {limit} characters"))
# People type a dash for "nothing here".
BLANKS = frozenset({"", "-", "–", "—", "--"})

_INVISIBLE = dict.fromkeys(map(ord, "\x00\u00ad\u200b\u200e\u200f\u2060\ufeff"))
_PADDING = " \t\r\n\x00\x1a\u00a0\u202f\u2009\u3000\u200b\ufeff"
# Not NFKC, which would turn "30²" into 302.
_PLAIN = (
    {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}
    | dict.fromkeys(map(ord, "\u2212\u2010\u2011\u2012\u2013"), ord("-"))
    | _INVISIBLE
)
_ERROR_VALUES = frozenset(
    {"#N/A", "#NV", "#REF!", "#BEZUG!", "#VALUE!", "#WERT!", "#NAME?", "#DIV/0!", "#NUM!", "#ZAHL!", "#NULL!"}
    | {"#SPILL!", "#ÜBERLAUF!", "#CALC!", "#KALK!"}
)


def text_cell(text: str) -> Cell:
    return text.strip(_PADDING) if len(text) <= limits.CELL_LENGTH else TOO_LONG


def as_text(cell: Cell) -> str:
    if isinstance(cell, str):
        return cell
    if isinstance(cell, Unreadable):
        raise BadInputError(cell.cause)
    return format(cell, "f") if isinstance(cell, Decimal) else str(cell)


def as_note(cell: Cell) -> str:
    """Free text stays as written, but for the way its accents and line ends are stored."""
    return unicodedata.normalize("NFC", as_text(cell)).replace("\r\n", "\n").replace("\r", "\n")


def as_name(cell: Cell) -> str:
    """What cannot be seen must not make two companies of one."""
    name = " ".join(unicodedata.normalize("NFC", as_text(cell).translate(_INVISIBLE)).split())
    if name in _ERROR_VALUES:
        raise BadInputError(tr("the cell holds the spreadsheet error {name}", name=name))
    return name


def plain_text(text: str) -> str:
    """Lower case, with ordinary digits, dashes and single spaces."""
    return " ".join(text.translate(_PLAIN).lower().split())


def quoted(cell: Cell) -> str:
    """A cell as a one-line message shows it."""
    text = "?" if isinstance(cell, Unreadable) else as_text(cell)
    shown = "".join(char if char.isprintable() else " " for char in text[:60])
    return f"“{shown}…”" if len(text) > 60 else f"“{shown}”"


def column_letters(index: int) -> str:
    """0 is A, 26 is AA."""
    higher, last = divmod(index, 26)
    return (column_letters(higher - 1) if higher else "") + chr(ord("A") + last)
