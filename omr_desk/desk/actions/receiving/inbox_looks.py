"""What an inbox item holds, and whether it leaves anything to ask."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any, NamedTuple

from omr_desk.desk.access.session import Desk
from omr_desk.desk.actions.receiving.importing import Imported, outlook
from omr_desk.desk.actions.receiving.inbox import DealtWithError, Settled, take
from omr_desk.desk.files.mailed_lines import LINES, lines_as_read, mail_context, read_mailed, timely
from omr_desk.desk.files.mappings import Recalled, read_recalling
from omr_desk.desk.files.opened import Opened
from omr_desk.desk.state.inbox import Item
from omr_desk.intake.formats.cells import quoted
from omr_desk.intake.formats.contents import unpack
from omr_desk.intake.formats.mail.tables import MailTables
from omr_desk.intake.instructions import AS_IT_IS, OpenQuestion
from omr_desk.intake.loaded import Reading
from omr_desk.intake.one_line.letter import is_report, qualifies, takes_back
from omr_desk.intake.readers.kinds import KIND_NAMES, Readers, readers, recognise
from omr_desk.intake.tables.reading import lay_out
from omr_desk.market.clock import missed
from omr_desk.market.errors import BadInputError, RefusedError
from omr_desk.market.language import tr
from omr_desk.market.progress import Progress, unwatched
from omr_desk.market.report import Report

_ROUTINE = ("reports", "inputs")  # the kinds of file that one key may take


class Part(NamedTuple):
    """An item's tables of one kind, or its lines."""

    kind: str
    read: Recalled | None = None
    asks: str = ""
    says: str = ""  # what taking it would add
    text: str = ""  # of lines


class Look(NamedTuple):
    opened: Opened
    parts: Sequence[Part]
    doubt: str = ""  # that a mail's other words raise

    @property
    def asks(self) -> str:
        """Empty if one key takes it."""
        return next((part.asks for part in self.parts if part.asks), self.doubt)

    @property
    def notes(self) -> list[str]:
        return [note for part in self.parts if part.read for note in part.read.reading.notes]

    def __str__(self) -> str:
        return self.asks or " ".join(part.says for part in self.parts)


class Outcome(NamedTuple):
    item: Item
    imported: Sequence[Imported] = ()
    notes: Sequence[str] = ()
    asks: str = ""  # why it was not taken


def look_at(desk: Desk, item: Item) -> Look:
    opened, register = Opened(desk, item), desk.ledger.register
    kinds = readers(register.latest_rulebook(), register.calendar)
    if opened.mail is None:
        return Look(opened, list(_tables(desk, opened, kinds)))
    layouts = [layout for kind in _ROUTINE for layout in kinds[kind]().layouts]
    tables = MailTables(opened.mail, partial(unpack, depth=1))
    has_tables, words = tables.outline(lambda row: max(len(each.found_in(row)) for each in layouts))
    parts = list(_tables(desk, opened, kinds)) if has_tables else []
    line, doubt = takes_back([opened.mail.subject, *words]), ""
    context = mail_context(desk, opened, item.day)
    reports = [each for each in words if is_report(each, context)]
    if reports or not has_tables:
        part, qualifier = _lines(desk, opened, reports if has_tables else words)
        parts.append(part)
        line = line or qualifier
    if line:
        doubt = tr("The mail also says {words}.", words=quoted(line))
    return Look(opened, parts or list(_tables(desk, opened, kinds)), doubt)


def take_if_clear(desk: Desk, item: Item, progress: Progress = unwatched) -> Outcome:
    look = look_at(desk, item)
    if look.asks:
        return Outcome(item, asks=look.asks)
    try:
        imported = take(desk, item.id, [Settled(part.read) for part in look.parts if part.read], progress)
    except DealtWithError:
        raise
    except (RefusedError, BadInputError) as error:  # such as a day under a source's correction
        return Outcome(item, asks=str(error))
    sender = [str(look.opened.sender)] if look.opened.sender.is_doubtful else []
    return Outcome(item, imported, [*sender, *look.notes, *(n for each in imported for n in each.notes)])


def _tables(desk: Desk, opened: Opened, kinds: Readers) -> Iterator[Part]:
    """One mail or workbook may hold both reports and market inputs."""
    first = _table(desk, opened, kinds, recognise(opened.document, kinds, "reports"))
    yield first
    assert first.read is not None
    done = {(table.sheet.name, row.line) for table in first.read.reading.tables for row in table.rows}
    for kind in _ROUTINE if first.read.reading.tables else ():
        tables = lay_out(opened.document, kinds[kind](), AS_IT_IS).tables if kind != first.kind else []
        whole = [table for table in tables if table.rows and set(table.missing) <= {"source"}]
        if any((table.sheet.name, table.rows[0].line) not in done for table in whole):
            yield _table(desk, opened, kinds, kind)


def _table(desk: Desk, opened: Opened, kinds: Readers, kind: str) -> Part:
    told = opened.told(kinds[kind]())
    # Nobody sees a preview here, so what the last file left out is not assumed of this one.
    read = opened.stamped(read_recalling(desk.ledger.register, opened.document, kinds[kind](), told, False))
    if kind not in _ROUTINE:
        return Part(
            kind, read, tr("It holds neither reports nor market inputs, but: {kind}.", kind=KIND_NAMES[kind])
        )
    try:
        read.reading.whole()
    except BadInputError as error:
        if isinstance(error, OpenQuestion) and (error.question, error.about) == ("given", "source"):
            return Part(kind, read, tr("It does not say who its source is."))
        return Part(kind, read, str(error).removeprefix(read.reading.name).lstrip(":, "))
    return _weighed(desk, opened, Part(kind, read))


def _lines(desk: Desk, opened: Opened, lines: Sequence[str]) -> tuple[Part, str]:
    """The part, and the line that qualifies its reports, if one does."""
    assert opened.mail is not None
    context, part = mail_context(desk, opened, opened.item.day), Part(LINES, text="\n".join(lines))
    try:
        read = read_mailed(part.text, context) if lines else []
    except BadInputError as error:
        return part._replace(asks=str(error)), ""
    if not any(each.report or is_report(line, context) for line, each in zip(lines, read, strict=True)):
        files = ", ".join(each.name for each in opened.mail.attachments if each.name)
        asks = tr("No table and no deal was found in it.")
        if files:
            asks += " " + tr("Attached: {names}.", names=files)
        return part._replace(asks=asks), ""
    for line, each in zip(lines, timely(opened, part.text, read), strict=True):
        if each.question:
            return part._replace(asks=f"{quoted(line)}: {each.question.text}"), ""
    part = _weighed(desk, opened, part._replace(read=lines_as_read(opened, read)))
    return part, qualifies(opened.mail.subject, lines, read, context)


def _weighed(desk: Desk, opened: Opened, part: Part) -> Part:
    """Against what is stored."""
    assert part.read is not None
    reading, ahead = part.read.reading, outlook(desk, part.read.reading)
    new = [row for n, row in enumerate(reading.rows) if n not in ahead.known]
    if not reading.rows:
        return part._replace(asks=tr("Its table has no rows."))
    if changes := sum(fate.is_amendment for fate in ahead.fates):
        return part._replace(asks=tr("It changes or cancels stored deals: {count}.", count=changes))
    if ahead.late:
        return part._replace(asks=tr("It has new rows for a signed day: {count}.", count=len(ahead.late)))
    if ahead.notes:
        return part._replace(asks=ahead.notes[0])
    if early := [
        row.trade_date for row in new if isinstance(row, Report) and row.trade_date > opened.item.day
    ]:
        return part._replace(asks=tr("It came before its trade day, {day}.", day=early[0]))
    return part._replace(says=_says(desk, reading, new))


def _says(desk: Desk, reading: Reading[Any], new: Sequence[Any]) -> str:
    def is_late(report: Report) -> bool:
        assert report.reported_at is not None
        rulebook, day = desk.ledger.register.rulebook(report.trade_date), report.trade_date
        return missed(report.reported_at, day, rulebook.reported_deadline(day), rulebook.zone)

    if not isinstance(reading.rows[0], Report):
        said = [tr("New market inputs: {count}.", count=len(new))]
    else:
        said, late = [tr("New reports: {count}.", count=len(new))], sum(map(is_late, new))
        if late:
            said.append(tr("After their deadline: {count}.", count=late))
    known = len(reading.rows) - len(new)
    if known:
        said.append(tr("Already stored: {count}.", count=known))
    return " ".join(said)
