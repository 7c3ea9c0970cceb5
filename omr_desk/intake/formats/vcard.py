"""An address book's vCards, as a table with one row for each."""

import re
from typing import Any

from vobject.base import readOne

from omr_desk.intake.formats.cells import Cell, Sheet, text_cell
from omr_desk.market.errors import BadInputError
from omr_desk.market.language import tr

# not translated: titles and vCard's own words
_TITLES = ("company", "name", "phone", "email")
_BEGIN = re.compile(r"\s*BEGIN:VCARD\s*", re.IGNORECASE)
_NOT_FOR_CALLS = {"fax", "pager"}


def read_vcards(text: str) -> Sheet:
    lines = text.splitlines()
    starts = [index for index, line in enumerate(lines) if _BEGIN.fullmatch(line)]
    rows: list[list[Cell]] = [list(_TITLES)]
    for start, end in zip(starts, [*starts[1:], len(lines)], strict=True):
        try:
            card = readOne("\n".join(lines[start:end]).strip() + "\n", allowQP=True)
            rows.append([text_cell(each) for each in _row(card.contents)])
        except Exception as error:  # a damaged card can fail anywhere in the library
            raise BadInputError(
                tr("the card that begins on line {line} is damaged or cut off", line=start + 1)
            ) from error
    return Sheet(rows, [0, *(start + 1 for start in starts)])


def _row(card: dict[str, list[Any]]) -> list[str]:
    company = next((line.value[0] for line in card.get("org", ()) if line.value), "")
    names = [line.value for line in card.get("fn", ())] + [str(line.value) for line in card.get("n", ())]
    return [
        company,
        next(filter(None, names), ""),
        _listed(card.get("tel", [])),
        _listed(card.get("email", [])),
    ]


def _listed(lines: list[Any]) -> str:
    """The preferred one comes first, and then those at work."""
    usable = [line for line in lines if _NOT_FOR_CALLS.isdisjoint(_kinds(line))]
    usable.sort(key=lambda line: ("pref" not in _kinds(line), "work" not in _kinds(line)))
    return "; ".join(line.value.replace(";ext=", "-") for line in usable)


def _kinds(line: Any) -> set[str]:
    """Each version of the format has its own way to say them."""
    words = [*line.singletonparams, *line.params, *line.params.get("TYPE", ())]
    return {kind for word in words for kind in word.lower().split(",")}
