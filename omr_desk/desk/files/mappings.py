"""Reading a file as its source's last one with the same columns was read."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from omr_desk.desk.state.register import Register
from omr_desk.intake.formats.cells import Unreadable, as_text, column_letters
from omr_desk.intake.formats.document import Document
from omr_desk.intake.instructions import Instructions
from omr_desk.intake.labels import field_label
from omr_desk.intake.loaded import Reading
from omr_desk.intake.tables.reading import Reader, lay_out, read_rows
from omr_desk.intake.tables.table import Table
from omr_desk.market.language import tr
from omr_desk.market.progress import Progress, unwatched
from omr_desk.store.events import MappingRemembered


class Recalled(NamedTuple):
    reading: Reading[Any]
    told: Instructions  # the person's own, over what was remembered
    to_remember: MappingRemembered | None
    senders: Sequence[str]  # whose files had these columns, the latest first
    origin: str  # for the journal, so in no language


def read_recalling(
    register: Register,
    document: Document,
    reader: Reader[Any],
    told: Instructions,
    with_defaults: bool = True,
    progress: Progress = unwatched,
) -> Recalled:
    """The source itself is never recalled: two back offices may well use the same titles."""
    reading, origin = lay_out(document, reader, told), "clipboard" if document.is_pasted else document.name
    if not reading.tables:
        return Recalled(reading, told, None, (), origin)
    table, key = reading.tables[0], register.companies.key
    fields = {"", *(name for layout in reader.layouts for name in layout.titles)}
    alike = [
        mapping
        for mapping in reversed(register.mappings.values())
        if mapping.titles == table.keys and fields.issuperset(mapping.columns.values())
    ]
    own = next(
        (m for m in alike if key(m.source) == key(_sender(table, {**m.columns, **told.columns}, key))), None
    )
    has_titles = table.keys != tuple(map(column_letters, range(len(table.keys))))
    first_told, notes = told, []
    if own:
        given = {**(own.defaults if with_defaults else {}), **told.given}
        told = replace(told, columns=_over(own, told), given=given, recalled=own.formats)
        note = tr("read like the last such file from {source}", source=own.source)
        notes.append(note if own.source else tr("read like the last such file"))
        notes += [
            tr("“{field}” is filled in as last time; check it", field=field_label(name))
            for name in given
            if name not in first_told.given
        ]
    elif alike and alike[0].columns and has_titles and (table.missing or table.doubts or told.columns):
        told = replace(told, columns=_over(alike[0], told))
        notes.append(tr("the columns are assigned as in an earlier file with the same titles"))
    known = _answers(register, _sender(table, dict(told.columns), key), own)
    told = replace(told, answers={**known, **told.answers})
    if told != first_told:
        reading = lay_out(document, reader, told)
    reading.notes += notes
    read_rows(reading, reader, progress)
    reading.notes += [
        tr("{question} Answered as last time: {answer}", question=q.text, answer=q.choices[q.answer])
        for q in reading.questions
        if q.answer and q.key in known and q.key not in first_told.answers
    ]
    answers = known | {q.key: q.answer for q in reading.questions if q.lasting and q.answer}
    mapping = _mapping(register, reading.tables[0], told, answers) if reading.tables else None
    return Recalled(
        reading, told, mapping if mapping != own else None, [m.source for m in alike if m.source], origin
    )


def _answers(register: Register, sender: str, own: MappingRemembered | None) -> dict[str, str]:
    """A source's words mean the same in its files with other columns. The latest answer holds."""
    key = register.companies.key
    its = [m for m in register.mappings.values() if m is own or (sender and key(m.source) == key(sender))]
    return {question: answer for mapping in its for question, answer in mapping.answers.items()}


def _over(mapping: MappingRemembered, told: Instructions) -> dict[str, str]:
    moved = set(told.columns.values())
    return {title: "" if name in moved else name for title, name in mapping.columns.items()} | dict(
        told.columns
    )


def _sender(table: Table, columns: dict[str, str], key: Callable[[str], str]) -> str:
    """The one source, or series, that the table names. Empty if it has several or none."""
    name = next(iter(table.layout.givable), "")
    positions = [n for n, title in enumerate(table.keys) if name and columns.get(title) == name]
    positions += [table.columns[name].position] if name in table.columns else []
    rows = [row.written for row in table.rows if not row.left_out] if positions else []
    cells = {row[positions[0]] if positions[0] < len(row) else "" for row in rows} or {""}
    names = {as_text(cell) or table.given.get(name, "") for cell in cells if not isinstance(cell, Unreadable)}
    return min(names) if len({key(each) for each in names}) == 1 else ""


def _mapping(
    register: Register, table: Table, told: Instructions, answers: dict[str, str]
) -> MappingRemembered | None:
    """Only answers are kept, and what this file proves replaces them. A date is never the same twice."""
    layout = table.layout
    formats = {**told.recalled, **told.formats}
    formats = {
        name: table.formats.proven(name) or value
        for name, value in formats.items()
        if value and name.partition(".")[0] in table.columns
    }
    defaults = {
        name: table.given[name]
        for name in layout.givable[1:]
        if name in table.given and name not in layout.dates
    }
    is_named = bool(layout.givable) and layout.givable[0] in table.given
    if not (told.columns or formats or told.recalled or defaults or is_named or answers):
        return None
    source = register.companies.name(_sender(table, {}, register.companies.key))
    return MappingRemembered(source, table.keys, dict(told.columns), formats, defaults, answers)
