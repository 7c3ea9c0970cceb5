"""A product, place or term that the desk does not know. A likely misspelling is never passed over."""

import re
from functools import partial

from omr_desk.intake.deals.column import offered
from omr_desk.intake.deals.senses import senses_for
from omr_desk.intake.formats.cells import Cell, as_name
from omr_desk.intake.instructions import OpenQuestion
from omr_desk.intake.questions import UNKNOWN_WORDS, key_of
from omr_desk.intake.tables.table import Table
from omr_desk.intake.values.spelling import Choices, fold
from omr_desk.market import lazy_re
from omr_desk.market.errors import BadInputError
from omr_desk.market.language import tr
from omr_desk.market.vocabulary import OTHER_LOCATION, OTHER_PRODUCT

KEPT = {"product": OTHER_PRODUCT, "location": OTHER_LOCATION}
ASKED = (*KEPT, "kind", "terms", "contract")
_MOST_QUESTIONS = 50
# not translated: spellings that are read
_DEPOT = lazy_re.compile(r"\b(ab|ex|fca|(tank)?lager|tl|raffinerie|refinery|terminal|depot)\b", re.IGNORECASE)


def read_word(table: Table, name: str, known: Choices[str], cell: Cell) -> str:
    """Raises OpenQuestion until a person has said what an unknown word is."""
    try:
        return known.read(cell)
    except BadInputError as error:
        if not isinstance(cell, str) or len(table.questions.asked) >= _MOST_QUESTIONS:
            raise
        refusal = str(error)
    if name == "location" and (place := known.find(_DEPOT.sub("", cell))):
        return place
    as_name(cell)  # a spreadsheet's error is no word
    key, likely = key_of(name, cell), _likely(known, cell)
    if name in KEPT:
        answers = {value: known.name(value) for value in likely} | {"keep": tr("Keep, but not assessed")}
        answers |= {value: known.name(value) for value in known.usual()}
    else:
        answers = offered(table, senses_for(name))
    line = next((row.line for row in table.rows if row.cells.get(name) == cell), 0)
    position = table.columns[name].position if name in table.columns else None
    blanket = UNKNOWN_WORDS if name in KEPT and not likely else ""
    answer = table.ask(key, refusal, answers, line, position, blanket=blanket)
    if not answer:
        raise OpenQuestion("answer", refusal, key)
    return KEPT[name] if answer == "keep" else answer


def _likely(known: Choices[str], text: str) -> list[str]:
    """What it is near to, starts or contains: "Hambrug", "Karlsr." or "TL Hamburg Süd"."""
    parts = [part for part in re.split(r"[\W_]+", text) if len(part) > 1]
    found = [known.nearest(text, 0.75), *map(known.find, parts)]
    found += map(partial(known.nearest, likeness=0.8), (part for part in parts if len(part) > 4))
    found += map(known.find, known.completions(text)) if len(fold(text)) > 2 else ()
    found += [v for v in known.usual() if len(its := fold(known.name(v))) > 4 and its in fold(text)]
    return [value for value in dict.fromkeys(found) if value and value not in KEPT.values()]
