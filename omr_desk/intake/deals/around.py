"""What a sheet's name, its title, headings and footnotes, and the mail around it say of its deals."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import PurePath
from typing import NamedTuple

from omr_desk.intake.deals.column import offered, settle
from omr_desk.intake.deals.senses import (
    FIELDS,
    GONE,
    USUAL,
    mentioned,
    mentions_cancelling,
    sense_of,
    words_of,
)
from omr_desk.intake.deals.wording import flag_remark
from omr_desk.intake.formats.cells import quoted
from omr_desk.intake.questions import key_of
from omr_desk.intake.tables.body import PAGE_LINE
from omr_desk.intake.tables.table import Row, Table
from omr_desk.intake.values.numbers import unit_in
from omr_desk.intake.values.stated_units import states_other_basis, units_in
from omr_desk.intake.values.units import is_money, price_unit, unit_key
from omr_desk.market import lazy_re
from omr_desk.market.language import tr

# not translated: spellings that are read
_NAMED = {
    "price": lazy_re.compile(r"preis|price|waehrung|currency"),
    "volume": lazy_re.compile(r"menge|volum|quantit"),
}
# not translated: spellings that are read
_SPARE_SHEET = lazy_re.compile(
    r"\b(alt|old|vorlage|template|beispiel|example|muster|sample|kopie|copy|backup|plan)\b"
)
# not translated: spellings that are read
_OF_A_NUMBER = lazy_re.compile(
    r"preis|price|w[äa]e?hrung|currency|menge|volum|quantit|\bin |^\S+$", re.IGNORECASE
)
# not translated: spellings that are read
_PERSON = lazy_re.compile(
    r"((erstellt|gedruckt|created|printed) (von|by):?"
    r"|(bearbeiter|partner|führer|benutzer|user|kontakt)(in)?:)"
    r" ?(\w\. ?)*[\w-]+",
    re.IGNORECASE,
)
_UNIT_FIELDS = {"price": {"price_unit", "currency", "price_per"}, "volume": {"volume_unit", "unit"}}


class _Text(NamedTuple):
    words: str
    rows: Sequence[Row]  # that it may speak of
    line: int = 0
    is_title: bool = False  # it names the whole list, which may hold cancelled deals among others
    is_remark: bool = False  # on single rows, where it may speak of something else


def read_around(table: Table) -> None:
    rows = table.live_rows()
    _read_comments(table, rows)
    name = table.sheet.name
    if sense_of(name) in GONE:
        settle(table, rows, "reversal")  # its rows may repeat those of another sheet
    elif table.has_siblings and _SPARE_SHEET.search(words_of(name)) and rows:
        _ask(table, _Text(name, rows), ("read", "leave-out"))
    for text in _texts(table, rows) if rows else ():
        _read_units(table, text, is_whole=len(text.rows) == len(rows))
        _read_words(table, text)
    _read_remarks(table, rows)
    if rows and mentions_cancelling(stem := PurePath(table.file_name).stem) and not _has_marks(table):
        _ask(table, _Text(stem, rows), ("read", *GONE))


def _has_marks(table: Table) -> bool:
    """Whether the rows themselves say which are cancelled."""
    is_said = any("standing" in row.cells or "remark" in row.cells for row in table.rows)
    return _has_column(table) or is_said or table.has_siblings or bool(table.questions.asked)


def _texts(table: Table, rows: Sequence[Row]) -> Iterator[_Text]:
    """A heading among the rows speaks of those down to the next one."""
    if table.sheet.name:
        yield _Text(table.sheet.name, rows, is_title=True)
    first, last = rows[0].line, rows[-1].line
    headings = [spot.line for spot, words in table.around if spot.line and not PAGE_LINE.match(words)]
    header = table.sheet.lines[table.header_indexes.start]
    for spot, words in table.around:
        line = spot.line
        if header < line < last and line in headings:
            end = min((other for other in headings if other > max(line, first)), default=last + 1)
            yield _Text(words, [row for row in rows if line < row.line < end] or rows, line)
        else:
            yield _Text(words, rows, line, is_title=0 < line < header)
    for (index, _), words in table.sheet.looks.comments.items():
        if index < table.header_indexes.stop:
            yield _Text(words, rows, table.sheet.lines[index], is_title=True)


def _read_comments(table: Table, rows: Sequence[Row]) -> None:
    comments = table.sheet.looks.comments
    by_index = {row.sheet_row: row for row in rows} if comments else {}
    for (index, _), words in comments.items():
        if index in by_index:
            flag_remark([by_index[index]], words, sense_of(words) not in ("", *USUAL))


def _read_remarks(table: Table, rows: Sequence[Row]) -> None:
    """A note or a comment such as "Menge in Tonnen" may give its own row another unit."""
    remarked: dict[str, list[Row]] = defaultdict(list)
    for row in rows if "note" in table.columns else ():
        if isinstance(note := row.cells.get("note"), str):
            remarked[note].append(row)
    comments = table.sheet.looks.comments
    by_index = {row.sheet_row: row for row in rows} if comments else {}
    for (index, _), words in comments.items():
        if index in by_index:
            remarked[words].append(by_index[index])
    for words, its in remarked.items():
        if _OF_A_NUMBER.search(words):
            _read_units(table, _Text(words, its, its[0].line, is_remark=True), is_whole=False)


def _read_words(table: Table, text: _Text) -> None:
    sense = sense_of(text.words) if len(text.words.split()) < 4 else ""
    sense = sense if sense not in ("", "corrected", "bought", "sold") else mentioned(text.words)
    rows = [row for row in text.rows if row.cells.get("standing") not in GONE]
    if sense in GONE:
        if not (text.is_title and sense_of(text.words) not in GONE and _has_column(table)):
            _ask(table, text._replace(rows=rows), ("read", *GONE, "leave-out"))
    elif sense == "doubt" or states_other_basis(text.words):
        _ask(table, text, ("read", "leave-out"))
    elif sense not in USUAL and offered(table, [sense]):
        unsaid = [row for row in rows if FIELDS[sense] not in row.cells]
        _ask(table, text._replace(rows=unsaid), (sense, "read", "leave-out"))


def _has_column(table: Table) -> bool:
    return not {"status", "cancelled"}.isdisjoint(table.columns)


def _ask(table: Table, text: _Text, senses: Sequence[str]) -> None:
    if not text.rows:
        return
    question = tr(
        "{text} may speak of the deals from line {line} on ({count}). What holds for them?",
        text=quoted(text.words),
        line=text.rows[0].line,
        count=len(text.rows),
    )
    key, is_lasting = _key(table, "text", text)
    settle(table, text.rows, table.ask(key, question, offered(table, senses), text.line, lasting=is_lasting))


def _key(table: Table, topic: str, text: _Text) -> tuple[str, bool]:
    """An answer holds for later files only if the text is no message about one day or one deal."""
    words = words_of(text.words).split()
    if len(words) <= 8 and not re.search(r"\d[.:/-]\d|\d{4}", text.words):
        return key_of(topic, " ".join(words)), mentioned(text.words) != "cancelled" or text.is_title
    return key_of(topic, " ".join(words[:3]), str(text.line or len(text.words))), False


def _read_units(table: Table, text: _Text, is_whole: bool) -> None:
    for stated in units_in(_PERSON.sub("", text.words)):  # "T. Franken" is no unit
        name = "price" if is_money(stated) or stated.startswith("/") else "volume"
        unit = price_unit(stated) if name == "price" else stated
        quantity = table.layout.numbers[name]
        if name not in table.columns or _is_own(unit, quantity.name if quantity else "$/t"):
            continue
        column = table.columns[name]
        is_currency = name == "price" and is_money(unit) and not unit_key(unit).startswith(("€", "ct"))
        in_title = unit_key(column.remark)  # which holds, as far as it goes
        if is_money(in_title) if is_currency else in_title not in ("", "€"):
            continue
        own = {"currency"} if is_currency else _UNIT_FIELDS[name] - {"currency"}
        rows = [
            r for r in text.rows if own.isdisjoint(r.cells) and unit_in(r.cells.get(name, "")) in ("", "€")
        ]
        is_certain = text.line > 0 and _NAMED[name].search(words_of(text.words)) and len(text.words) < 80
        if not rows or not ((is_certain and not text.is_remark) or _ask_unit(table, text, name, unit)):
            continue
        if is_whole and not column.remark and len(rows) == len(text.rows):
            table.state_unit(name, unit)
        else:
            for row in rows:
                row.cells[f"{name}_unit"] = unit
        table.notes.append(
            tr("the unit {unit} is taken from {text}", unit=quoted(unit), text=quoted(text.words))
        )


def _is_own(unit: str, own: str) -> bool:
    return unit_key(unit) in (unit_key(own), unit_key(own.partition("/")[0]), "%") or (
        own.startswith("€") and unit_key(unit) in ("100l", "€hl", "ctl")
    )


def _ask_unit(table: Table, text: _Text, name: str, unit: str) -> bool:
    if name == "price":
        question = tr("{text} names a unit. Are the prices in {unit}?", text=quoted(text.words), unit=unit)
    else:
        question = tr("{text} names a unit. Are the volumes in {unit}?", text=quoted(text.words), unit=unit)
    key, is_lasting = _key(table, f"{name}-unit", text)
    answers = {"yes": tr("yes"), "no": tr("no")}
    return table.ask(key, question, answers, text.line, lasting=is_lasting) == "yes"
