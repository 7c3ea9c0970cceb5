"""The register of sources: companies, contacts, queries, and attempts to influence a reporter."""

from collections.abc import Callable, Iterable
from datetime import date, datetime
from functools import cache, partial
from typing import Literal

from omr_desk.desk.access.session import EDITOR, NEWSROOM, Desk, action, required
from omr_desk.desk.state.ledger import Ledger
from omr_desk.market.companies import Companies, Company, name_key
from omr_desk.market.errors import BadInputError, RefusedError
from omr_desk.market.language import phrase, tr
from omr_desk.store import events as e

_SMALLEST_TRUCK, _LARGEST_TRUCK = 5, 60


@action(NEWSROOM, phrase("change companies"))
def set_company(desk: Desk, company: Company, is_new: bool = False) -> None:
    if is_new and desk.ledger.register.companies.find(company.name):
        raise RefusedError(tr("{name} is already in the register.", name=company.name))
    if company.truck is not None and not _SMALLEST_TRUCK <= company.truck <= _LARGEST_TRUCK:
        raise RefusedError(
            tr("A truck holds {least} to {most} m³.", least=_SMALLEST_TRUCK, most=_LARGEST_TRUCK)
        )
    with desk.changing():
        _write(desk, company)


def merge_register(desk: Desk, companies: Iterable[Company]) -> int:
    """Adds a file's companies without dropping a group or alias that the desk already has."""
    count, reported = 0, cache(partial(_reported_names, desk.ledger))
    for company in companies:
        known = desk.ledger.register.companies.find(company.name)
        if known:
            aliases = {name_key(alias): alias for alias in (*company.aliases, *known.aliases)}
            aliases.pop(name_key(known.name), None)
            same = aliases.keys() == {name_key(alias) for alias in known.aliases}
            company = Company(
                known.name,
                company.group or known.group,
                known.aliases if same else (*aliases.values(),),
                known.truck,
            )
        if company != known:
            _write(desk, company, reported=reported)
            count += 1
    return count


@action(EDITOR, phrase("merge companies"))
def merge_companies(desk: Desk, name: str, into: str, reason: str) -> None:
    """`name` becomes an alias. Reports keep their spelling, and signed days their figures."""
    companies = desk.ledger.register.companies
    gone, kept = (companies.find(n) or Company(required(n, phrase("both companies"))) for n in (name, into))
    if companies.key(name) == companies.key(into):
        raise RefusedError(tr("{one} and {other} are already one company.", one=name, other=into))
    if gone.group and kept.group and companies.key(gone.group) != companies.key(kept.group):
        raise RefusedError(
            tr(
                "They are in different groups, {one} and {other}. Settle that first.",
                one=gone.group,
                other=kept.group,
            )
        )
    merged = Company(
        kept.name,
        kept.group or gone.group,
        (*kept.aliases, gone.name, *gone.aliases),
        kept.truck or gone.truck,
    )
    with desk.changing():
        _write(desk, merged, (gone.name,), required(reason, phrase("a reason")))


@action(NEWSROOM, phrase("change contacts"))
def set_contact(
    desk: Desk, company: str, name: str, position: Literal["trader", "back-office"], authorised: bool
) -> None:
    desk.write(
        e.ContactSet(
            required(company, phrase("the company")), required(name, phrase("the name")), position, authorised
        )
    )


@action(NEWSROOM, phrase("note an attempt to influence"))
def note_influence(desk: Desk, company: str, note: str) -> None:
    desk.write(
        e.InfluenceNoted(required(company, phrase("the company"))),
        reason=required(note, phrase("what happened")),
    )


@action(EDITOR, phrase("retract a note of an attempt to influence"))
def retract_influence(desk: Desk, company: str, reason: str) -> None:
    """The company's last note leaves its track record. The journal keeps both entries."""
    register = desk.ledger.register
    key = register.companies.key
    if not (notes := [seq for seq, (name, _) in register.influence.items() if key(name) == key(company)]):
        raise RefusedError(tr("No attempt by {company} has been noted.", company=company))
    desk.write(e.InfluenceRetracted(company, notes[-1]), reason=required(reason, phrase("a reason")))


@action(NEWSROOM, phrase("put queries"))
def put_query(desk: Desk, company: str, question: str, day: date | None = None, report_id: str = "") -> int:
    event = e.QueryPut(
        required(company, phrase("the company")), required(question, phrase("the question")), day, report_id
    )
    return desk.write(event).seq


@action(NEWSROOM, phrase("record answers"))
def answer_query(desk: Desk, number: int, answer: str, answered_at: datetime | None = None) -> None:
    query = desk.ledger.register.queries.get(number)
    if query is None or query.answer:
        raise RefusedError(tr("That query is not waiting for an answer."))
    answered_at = answered_at or desk.ledger.now()
    if not query.asked.at.replace(second=0) <= answered_at <= desk.ledger.now():
        raise BadInputError(
            tr(
                "The answer must have come between the query ({asked:%d %b %H:%M}) and now.",
                asked=query.asked.at,
            )
        )
    answered_at = max(answered_at, query.asked.at)
    desk.write(
        e.QueryAnswered(number, required(answer, phrase("the answer")), answered_at, query.put.report_id)
    )


def _write(
    desk: Desk,
    company: Company,
    absorbs: tuple[str, ...] = (),
    reason: str = "",
    reported: Callable[[], set[str]] | None = None,
) -> None:
    required(company.name, phrase("the company's name"))
    replaced = {name_key(name) for name in (company.name, *absorbs)}
    # Raises if an alias would stand for two companies.
    Companies([*(c for c in desk.ledger.register.companies if name_key(c.name) not in replaced), company])
    if not desk.has_role(EDITOR):
        _refuse_merging(desk, company, reported or partial(_reported_names, desk.ledger))
    desk.write(e.CompanySet(company, absorbs), reason=reason)


def _refuse_merging(desk: Desk, company: Company, reported: Callable[[], set[str]]) -> None:
    """A new spelling is anyone's to add. An alias that the desk knows as a company would merge two."""
    ledger = desk.ledger
    key = ledger.register.companies.key
    names = {key(name): name for name in reversed((company.name, *company.aliases))}
    if len(names) < 2:
        return
    known = set(map(key, reported()))
    known |= {key(each.name) for each in ledger.register.companies}
    if len(separate := [name for its, name in reversed(names.items()) if its in known]) > 1:
        raise RefusedError(
            tr(
                "{one} and {other} are on record as two companies, and only an editor may merge them. "
                "Nothing was changed.",
                one=separate[0],
                other=separate[1],
            )
        )


def _reported_names(ledger: Ledger) -> set[str]:
    """At any desk, on signed days and open ones."""
    names: set[str] = set()
    for each in map(ledger.at, ledger.register.desks):
        names.update(each.tables.party_names())
        for day in set(each.journal.days_with(e.ReportEntered)) - each.tables.versions().keys():
            names.update(n for r in each.record(day).content.reports for n in (r.source, r.buyer, r.seller))
    return names - {""}
