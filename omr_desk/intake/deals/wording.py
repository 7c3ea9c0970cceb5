"""Columns of words and marks: whether a deal stands, and on what terms."""

import re
from collections.abc import Sequence

from omr_desk.intake.deals.column import DealColumn, settle
from omr_desk.intake.deals.senses import (
    FIELDS,
    GONE,
    USUAL,
    mentioned,
    mentions_cancelling,
    sense_of,
    senses_for,
    words_of,
)
from omr_desk.intake.formats.cells import Cell, Unreadable, as_text, quoted
from omr_desk.intake.tables.table import Row
from omr_desk.intake.values.dates import looks_like_date
from omr_desk.intake.values.stated_units import states_other_basis
from omr_desk.intake.values.words import CONTRACTS, KINDS, TERMS, YES_NO
from omr_desk.market import lazy_re
from omr_desk.market.language import tr

FATES = ("read", *GONE, "leave-out")
_MOST_WORDS = 12  # a column with more that are not known holds names or numbers, not a few codes
_OWN_WORDS = {"kind": KINDS, "terms": TERMS, "contract": CONTRACTS}
# not translated: spellings that are read
_ONLY_THERE = {
    "terms": {"lieferung": "delivered", "delivery": "delivered", "pickup": "fca", "pick up": "fca"},
    "contract": {"contract": "term", "vertrag": "term", "index": "formula"},
    "status": dict.fromkeys(("f2", "601", "101"), "read"),  # SAP's invoice, goods issue and receipt
    "side": dict.fromkeys(("k", "b", "e", "kaeufer", "buyer"), "bought")
    | dict.fromkeys(("v", "s", "verkaeufer", "seller"), "sold"),
}
# not translated: spellings that are read
_PLAIN_DEAL = lazy_re.compile(r"fest ?preis|fix ?preis|fixed price|outright|physi\w+|tkw|lkw|truck|tankwagen")
# not translated: spellings that are read
_OTHER_QUALITY = lazy_re.compile(r"\b(premium|additiviert|hvo\w*|xtl|gtl|bio ?\d+|b0|b10|b100)\b")
# not translated: spellings that are read
_NO_TRUCK = lazy_re.compile(
    r"(binnen|tank|see)?schiff|barge|vessel|kesselwagen|kwg|bahn|rail ?(car)?|pipeline"
)
_CANCEL_CODES = frozenset({"s", "st", "sto", "l", "c", "cx", "d", "del"})
_PARTIES = ("source", "buyer", "seller")
_NONE = lazy_re.compile(r"[0.,]+|null|none|n/?a|nan|keine?r?|k\.a\.", re.IGNORECASE)
_MARKS = frozenset("xX*!✗✘×❌")


def read_codes(column: DealColumn) -> None:
    """A column that is meant to decide, so a value that is not known there is asked."""
    role, unknown = column.role, []
    column.claim(role)
    for value, rows in column.rows.items():
        if role == "status" and not column.title and isinstance(value, Unreadable):
            continue
        sense = _sense_in(role, value)
        if sense and column.field in _OWN_WORDS:
            _forget(rows, column.field)
        if sense == "doubt":
            column.ask_word(value, FATES)
        elif sense:
            settle(column.table, rows, sense)
        else:
            unknown.append(value)
    senses = FATES if role == "status" else (*senses_for(role), "leave-out")
    if len(unknown) > _MOST_WORDS and column.field not in _OWN_WORDS:
        text = tr(
            "{cell} and other values are not known. What holds for their rows?", cell=quoted(unknown[0])
        )
        column.ask_rows(unknown, text, senses)
        return
    for value in unknown[:_MOST_WORDS]:
        if column.field in _OWN_WORDS and value == column.rows[value][0].cells.get(column.field):
            continue  # asked as its row is read
        column.ask_word(value, senses)


def _sense_in(role: str, value: Cell) -> str:
    if not isinstance(value, str):
        return ""
    words, own = words_of(value), _OWN_WORDS.get(role)
    sense = (own and own.find(value)) or _ONLY_THERE.get(role, {}).get(words) or sense_of(value)
    if sense == "read" and role in ("terms", "side"):
        return ""
    return sense or ("read" if role in ("contract", "status") and _PLAIN_DEAL.fullmatch(words) else "")


def _forget(rows: Sequence[Row], field: str) -> None:
    for row in rows:
        if row.cells.get(field) not in FIELDS:
            row.cells.pop(field, None)


def read_cancel_marks(column: DealColumn) -> None:
    """Such as "Storniert", "Stornodatum" or "Absagegrund", and the opposite, "Gültig"."""
    role = column.role
    column.claim("cancelled" if role == "cancelled" else "status")
    # not translated: spellings that are read
    is_detail = re.search(r"grund|reason|durch|\bby\b|beleg|doc|stblg|abgru", words_of(column.title))
    for value, rows in column.rows.items():
        text = "" if isinstance(value, Unreadable) else as_text(value)
        said = False if _NONE.fullmatch(text) else YES_NO.find(text)
        sense = sense_of(value)
        if role in ("valid", "confirmed", "wanted"):
            if said is False and role == "valid":
                settle(column.table, rows, "cancelled")
            elif not (said or sense == "read" or looks_like_date(value)):
                column.ask_word(value, FATES)
        elif said is False or (sense == "read" and not is_detail):
            continue
        elif role == "reverses" and text:
            for row in rows:
                row.cells["reference"] = value
            settle(column.table, rows, "reversal")
        elif said or value in _MARKS or sense in GONE or looks_like_date(value) or (is_detail and text):
            # A mark under "Storno" may be on the deal, or on the entry that reverses it.
            is_reversal = role == "reversing" or sense == "reversal"
            settle(column.table, rows, "reversal" if is_reversal else "cancelled")
        else:
            column.ask_word(value, FATES)
    if role in ("valid", "wanted") and not column.is_full and column.rows:
        _ask_unmarked(column)


def _ask_unmarked(column: DealColumn) -> None:
    marked = {row.line for rows in column.rows.values() for row in rows}
    column.rows[""] = [row for row in column.table.live_rows() if row.line not in marked]
    column.ask_rows([""], tr("some rows are marked, and this one is not. What holds for those?"), FATES)


def read_signs(column: DealColumn) -> None:
    """Which of debit and credit reverses a deal depends on the account."""
    live = [value for value, rows in column.rows.items() if any("standing" not in r.cells for r in rows)]
    live = [value for value in live if not isinstance(value, Unreadable)]
    if len(live) < 2 and not (live and column.table.questions.has_answer(column.key())):
        return
    answers = {"none": tr("Neither: read all as written")}
    for value in dict.fromkeys([*map(as_text, live), *_opposites(as_text(live[0]))]):
        answers[value] = tr("{cell} is a reversal", cell=quoted(value))
    first = column.rows[live[-1]][0]
    answer = column.ask(
        column.key(), tr("there are debits and credits. Which reverse a deal?"), answers, first
    )
    column.claim("")
    settle(column.table, column.rows_with(v for v in live if as_text(v) == answer), "reversal")


def _opposites(sign: str) -> Sequence[str]:
    pairs = (("S", "H"), ("D", "C"), ("+", "-"), ("Soll", "Haben"))  # not translated: spellings that are read
    return next((pair for pair in pairs if sign in pair), ())


def read_other_words(column: DealColumn) -> None:
    """A column that should decide nothing. A word there that could is asked, and a remark is flagged."""
    if column.field in _PARTIES:
        _ask_cancelled_names(column)
        return
    senses = {value: sense_of(value) for value in column.rows}
    is_note = column.field != ""
    if not is_note and (role := _role_by_values(column, set(senses.values()))):
        column.role = role
        read_codes(column)
        return
    if not is_note and _read_ticks(column):
        return
    for value, sense in senses.items():
        rows = [row for row in column.rows[value] if row.cells.get("standing") not in GONE]
        if not rows or not isinstance(value, str):
            continue
        if column.role == "quality" and _OTHER_QUALITY.search(words_of(value)):
            sense = "off-spec"
        elif not sense and _is_doubtful(column, value):
            column.ask_word(value, FATES)
            continue
        is_deciding = sense not in ("", "corrected", "bought", "sold", *USUAL)
        if sense in GONE or (is_deciding and not is_note):
            column.ask_word(
                value, dict.fromkeys((sense, *(FATES if sense in (*GONE, "doubt") else FATES[::3])))
            )
        elif sense == "corrected":
            settle(column.table, rows, sense)
        elif column.field in ("", "note"):
            flag_remark(rows, value, is_deciding)


def _ask_cancelled_names(column: DealColumn) -> None:
    for value, rows in column.rows.items():
        if mentions_cancelling(value) and any(row.cells.get("standing") not in GONE for row in rows):
            column.ask_word(value, FATES)


def _is_doubtful(column: DealColumn, value: str) -> bool:
    """A value that says nothing alone, but may under this title."""
    if column.field:
        return column.field in ("shipment", "reference") and mentions_cancelling(value)
    if column.role == "clerical" or not value[:1].isalpha() or len(value) > 30:
        return False
    words, title = words_of(value), column.title
    if column.role == "mark" and words in _CANCEL_CODES:
        return True
    if _NO_TRUCK.fullmatch(words):
        return "location" in column.table.layout.titles
    if states_other_basis(title):  # "Netto/Brutto", and not "Betrag brutto"
        return words in ("b", "brutto", "g", "gross")
    return states_other_basis(f"{value} {title}")


def _role_by_values(column: DealColumn, senses: set[str]) -> str:
    """Where some rows say "Spot" or "ab Lager", the others say what they are instead."""
    if senses == {"bought", "sold"}:
        return "side"
    fields = {FIELDS[sense] for sense in senses & {"fca", "spot"}}
    if len(fields) != 1 or len(column.rows) > _MOST_WORDS:
        return ""
    field = min(fields)
    return field if not column.role or all(_sense_in(field, value) for value in column.rows) else ""


def _read_ticks(column: DealColumn) -> bool:
    """Ticks under a title that is itself such a word, as "frei Haus", or under none that says anything."""
    ticked = [
        v for v in column.rows if v in _MARKS or (not isinstance(v, Unreadable) and YES_NO.find(as_text(v)))
    ]
    others = [v for v in column.rows if v not in ticked]
    if not ticked or any(isinstance(v, Unreadable) or YES_NO.find(as_text(v)) is None for v in others):
        return False
    sense = sense_of(column.title) or mentioned(column.title)
    # not translated: spellings that are read
    apart = r"intern|internal|konzern|ic|ignor\w+|exclude\w*|ausschlie\w+"
    if re.fullmatch(apart, words_of(column.title)) or states_other_basis(column.title):
        sense = "doubt"
    text = tr("what does {cell} mean for a deal?", cell=quoted(ticked[0]))
    if sense in ("fca", "spot") and (others or not column.is_full):
        marked = {row.line for row in column.rows_with(ticked)}
        column.rows[""] = [row for row in column.table.live_rows() if row.line not in marked]
        text = tr("some rows are marked, and this one is not. What holds for those?")
        column.ask_rows([""], text, (*senses_for(FIELDS[sense]), "leave-out"))
    elif sense in ("delivered", "term", "formula", "exclusive", "off-spec", "bid", "offer"):
        column.claim("")
        settle(column.table, column.rows_with(ticked), sense)
    elif sense == "doubt" or (column.role == "mark" and not column.is_full and set(ticked) <= _MARKS):
        column.ask_rows(ticked, text, FATES)
    return True


def flag_remark(rows: Sequence[Row], text: str, is_deciding: bool = False) -> None:
    """The deal counts, and a person is shown the remark. Not where the row's columns already say so."""
    sense = mentioned(text) or (sense_of(text) if is_deciding else "")
    for row in rows if sense or states_other_basis(text) else ():
        if sense not in FIELDS or sense_of(row.cells.get(FIELDS[sense], "")) != sense:
            row.cells.setdefault("remark", text)
