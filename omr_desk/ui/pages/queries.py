"""The forms for a query to a source and its answer, which the Review and Sources pages share."""

from omr_desk.desk.actions import sources
from omr_desk.desk.state.register import Query
from omr_desk.desk.views.contacts import address_book, query_link
from omr_desk.intake import parse_moment
from omr_desk.market.errors import RefusedError
from omr_desk.market.language import tr
from omr_desk.market.report import Report
from omr_desk.ui.widgets.form import Answers, Field
from omr_desk.ui.widgets.links import open_outside
from omr_desk.ui.workspace import Workspace


def ask_query(space: Workspace, company: str, report: Report | None = None) -> None:
    def put(answers: Answers) -> None:
        about = (report.trade_date, report.id) if report else (None, "")
        sources.put_query(space.desk, company, answers["question"], *about)
        if address := answers.get("to"):
            link = query_link(space.desk, address, company, answers["question"], report)
            refusal = tr(
                "The query is recorded, but no mail program opened. Write to {address}.", address=address
            )
            space.attempt(lambda: open_outside(link, refusal))

    title = (
        tr("Query to {company} about {report}", company=company, report=report.label)
        if report
        else tr("Query to {company}", company=company)
    )
    fields = [Field("question", tr("What was asked"))]
    if people := address_book(space.desk).to_query(company, report):
        choices = {address: f"{each.name}, {address}" for each in people for address in each.emails}
        choices[""] = tr("Nobody: it was asked by phone")
        fields.append(Field("to", tr("Open a mail to"), people[0].emails[0], choices))
    space.ask(title, fields, tr("Record", "verb"), put)


def ask_answer(space: Workspace, query: Query | None) -> None:
    if query is None or query.answer:
        raise RefusedError(tr("No query is waiting for an answer there."))

    def record(answers: Answers) -> None:
        when = parse_moment(answers["when"], space.ledger.today()) if answers["when"] else None
        sources.answer_query(space.desk, query.number, answers["answer"], when)

    fields = [Field("answer", tr("Answer")), Field("when", tr("When, if not now"), short=True)]
    space.ask(
        tr("Answer from {company}", company=query.put.company),
        fields,
        tr("Record", "verb"),
        record,
        query.put.question,
    )
