"""The reports that a mail gives in its own words, a line each."""

from collections.abc import Sequence
from datetime import date
from functools import cache, partial

from omr_desk.desk.access.session import Desk
from omr_desk.desk.files.mappings import Recalled
from omr_desk.desk.files.opened import Opened
from omr_desk.desk.views.price_level import price_level
from omr_desk.desk.views.track_record import known_companies
from omr_desk.intake.instructions import AS_IT_IS
from omr_desk.intake.loaded import Reading
from omr_desk.intake.one_line import Context, Lexicon, Understood, read_line, read_lines
from omr_desk.intake.one_line.line import Question, Span
from omr_desk.market.language import tr
from omr_desk.market.report import Report

LINES = "lines"  # as a kind of file


def mail_context(desk: Desk, opened: Opened, day: date) -> Context:
    """An authorised sender is as someone on the phone."""
    register, today = desk.ledger.register, desk.day(day)
    people = [(each.company, each.name) for each in register.contacts.values()]
    lexicon = Lexicon(today.rulebook.vocabulary, register.companies, known_companies(desk, day), people)
    call = {"source": opened.sender.source} if opened.sender.source else {}
    return Context(
        day, lexicon, call, level=cache(partial(price_level, today)), calendar=today.evidence.calendar
    )


def read_mailed(text: str, context: Context) -> list[Understood]:
    """Even a lone line is someone else's words, and holds none of a reporter's abbreviations."""
    lines = text.split("\n")
    if sum(bool(line.strip()) for line in lines) > 1:
        return read_lines(text, context)
    return [read_line(line, context, is_one_of_several=True) for line in lines]


def timely(opened: Opened, text: str, read: Sequence[Understood]) -> list[Understood]:
    """A deal that would have been done after its mail came is a question."""
    checked = []
    for line, each in zip(text.split("\n"), read, strict=True):
        if (report := each.report) and (
            report.trade_date > opened.item.day
            or (report.traded_at and report.traded_at > opened.item.arrived)
        ):
            why = Question(tr("That time is after the mail came. Which day?"), Span(0, len(line)))
            each = each._replace(question=why, report=None)
        checked.append(each)
    return checked


def lines_as_read(opened: Opened, read: Sequence[Understood]) -> Recalled:
    """Of lines that ask nothing."""
    reading = Reading[Report](opened.item.title)
    for number, each in enumerate(read, 1):
        if each.report:
            reading.add(each.report, number, tr("{file}, line {line}", file=reading.name, line=number))
    return opened.stamped(Recalled(reading, AS_IT_IS, None, (), reading.name))
