"""Companies, their contacts, the queries put to them, their track record and their patterns."""

from omr_desk.desk.access.session import EDITOR
from omr_desk.desk.actions import contacts, sources
from omr_desk.desk.state.register import Query
from omr_desk.desk.views.companies import near_misses
from omr_desk.desk.views.contacts import address_book
from omr_desk.desk.views.screening import recent_screening
from omr_desk.desk.views.track_record import known_companies, track_records
from omr_desk.intake import parse_number
from omr_desk.market.clock import german
from omr_desk.market.companies import Company
from omr_desk.market.contacts import Contact, Position, email_addresses, phone_numbers
from omr_desk.market.errors import RefusedError
from omr_desk.market.language import Names, display, phrase, tr
from omr_desk.market.rulebook.sensitivity import WARNING_NAMES
from omr_desk.ui.charts.source_chart import SourceChart
from omr_desk.ui.pages.queries import ask_answer, ask_query
from omr_desk.ui.widgets import STRETCH, Reader, column, heading, row, split
from omr_desk.ui.widgets.form import Answers, Field, prefilled, reason_field
from omr_desk.ui.widgets.rows import Row, Rows, numeric
from omr_desk.ui.workspace import Page, Workspace

_POSITIONS: Names[str] = Names({"trader": phrase("Trader"), "back-office": phrase("Back office")})


class SourcesPage(Page):
    def __init__(self, space: Workspace) -> None:
        super().__init__(space)
        self.companies: Rows[Company] = Rows(
            tr("Companies"), tr("Companies appear here as deals are keyed. Ctrl+N adds one.")
        )
        self.about = Reader(tr("About the company"))
        self.chart = SourceChart()
        self.contacts: Rows[Contact] = Rows(tr("Contacts"), tr("No contacts. F6 adds one."))
        self.queries: Rows[Query] = Rows(tr("Queries"), tr("No queries. F7 records one."))
        self._alike: dict[str, str] = {}
        self.companies.picked.connect(self._show_company)
        self.companies.activated.connect(lambda: space.attempt(lambda: self._edit(self._company())))
        self.contacts.activated.connect(lambda: space.attempt(lambda: self._contact(self.contacts.current())))
        # No letter is a command here: typing finds a company.
        tools = row(
            self.act(tr("New company"), "Ctrl+N", lambda: self._edit(None)),
            self.act(tr("Edit company"), "F2", lambda: self._edit(self._company())),
            self.act(tr("Merge"), "F5", self._merge, tr("Make this company an alias of another"), EDITOR),
            self.act(tr("Add contact"), "F6", lambda: self._contact(None)),
            self.act(tr("Edit contact"), "", lambda: self._contact(self.contacts.current())),
            self.act(tr("Query"), "F7", lambda: ask_query(space, self._company().name)),
            self.act(tr("Answer"), "F8", lambda: ask_answer(space, self.queries.current())),
            self.act(tr("Attempt to influence"), "F9", self._influence),
            self.act(
                tr("Retract note"),
                "",
                self._retract,
                tr("Retract the last note of an attempt to influence"),
                EDITOR,
            ),
            STRETCH,
        )
        right = column()
        for widget, share in (
            (self.about, 4),
            (self.chart, 4),
            (heading(tr("Contacts")), 0),
            (self.contacts, 2),
            (heading(tr("Queries")), 0),
            (self.queries, 2),
        ):
            right.addWidget(widget, share)
        body = split((column(self.companies), 58), (right, 42), key="sources")
        self.setLayout(column(tools, body, grow=body))
        self.setFocusProxy(self.companies)

    def refresh(self) -> None:
        space, register = self.space, self.space.ledger.register.companies
        names = known_companies(space.desk, space.date)
        self._records = track_records(space.desk, max(space.date, space.ledger.today()))
        self._screening = recent_screening(space.desk, space.date)
        pairs = near_misses(names)
        self._alike = dict(pairs) | {other: one for one, other in pairs}
        rows = []
        for name in names:
            company, record = register.find(name) or Company(name), self._records[register.key(name)]
            notes = {
                **{WARNING_NAMES[pattern.code]: True for pattern in self._screening.of(name)},
                tr("Same as {name}?", name=self._alike.get(name)): name in self._alike,
                tr("Influence"): record.influence,
                tr("Query open"): record.unanswered,
            }
            told = "  ".join(f"⚠ {note}" for note, applies in notes.items() if applies)
            counts = [
                str(len(record.days) or ""),
                str(record.reports or ""),
                record.error_rate,
                record.share_on_time,
            ]
            cells = [name, company.group, *counts, record.time_to_answer, told]
            rows.append(Row(register.key(name), company, cells, "warn" if told else "text"))
        numbers = tr("Days"), tr("Reports"), tr("Errors"), tr("On time"), tr("Answers in")
        self.companies.fill([tr("Company"), tr("Group"), *map(numeric, numbers), tr("Notes")], rows)
        self._show_company()

    def _show_company(self) -> None:
        company, register = self.companies.current(), self.space.ledger.register
        key = register.companies.key
        own = key(company.name) if company else ""
        patterns = self._screening.of(company.name) if company else []
        self.chart.show_course(
            self._screening.course(company.name) if company else (), patterns[0] if patterns else None
        )
        if company:
            self.about.head(company.name)
            for line in self._screening.told(company.name):
                self.about.line(f"⚠ {line}" if patterns else line, "warn" if patterns else "quiet")
            self.about.line(tr("Group: {group}", group=company.group or tr("none")))
            self.about.line(tr("Aliases: {aliases}", aliases=", ".join(company.aliases) or tr("none")))
            self.about.line(str(self._records[own]))
            for mark in (mark for name, mark in register.influence.values() if key(name) == own):
                self.about.line(tr("⚠ Attempt to influence, noted by {mark}", mark=mark), "warn")
        self.about.present()
        self.contacts.fill(
            [tr("Contact"), tr("Position"), tr("May submit"), tr("Phone"), tr("E-mail")],
            map(_contact_row, address_book(self.space.desk).at(own)),
        )
        rows = []
        for query in reversed(register.queries.values()):
            if key(query.put.company) == own:
                answer = query.answer
                reply = (
                    [display(german(answer.answered_at), "%d %b %H:%M"), answer.answer]
                    if answer
                    else ["⚠ " + tr("Open", "not settled"), ""]
                )
                rows.append(
                    Row(
                        query.number,
                        query,
                        [display(query.asked.at, "%d %b %H:%M"), query.put.question, *reply],
                    )
                )
        self.queries.fill([tr("Asked"), tr("Question"), tr("Answered"), tr("Answer")], rows)

    def _company(self) -> Company:
        if (company := self.companies.current()) is None:
            raise RefusedError(tr("Select a company first."))
        return company

    def _edit(self, company: Company | None) -> None:
        space = self.space

        def save(answers: Answers) -> None:
            name = company.name if company else answers["name"]
            aliases = tuple(alias.strip() for alias in answers["aliases"].split("|") if alias.strip())
            truck = parse_number(answers["truck"]) if answers["truck"] else None
            sources.set_company(
                space.desk, Company(name, answers["group"], aliases, truck), is_new=company is None
            )

        groups = sorted({each.group for each in space.ledger.register.companies if each.group})
        fields = [
            *([] if company else [Field("name", tr("Name"))]),
            Field("group", tr("Group"), company.group if company else "", suggestions=groups),
            Field("aliases", tr("Aliases, separated by |"), " | ".join(company.aliases) if company else ""),
            Field("truck", tr("m³ a truck"), prefilled(company.truck if company else None), short=True),
        ]
        space.ask(company.name if company else tr("New company"), fields, tr("Save"), save)

    def _merge(self) -> None:
        space, name = self.space, self._company().name
        others = {c.name: c.name for c in self.companies.items() if c.name != name}
        space.ask(
            tr("Merge {name} into another company", name=name),
            [Field("into", tr("Into"), self._alike.get(name, ""), others), reason_field()],
            tr("Merge"),
            lambda a: sources.merge_companies(space.desk, name, a["into"], a["reason"]),
            tr("They then count as one source. Signed days keep their figures."),
        )

    def _contact(self, contact: Contact | None) -> None:
        space, company = self.space, self._company().name

        def save(answers: Answers) -> None:
            name = contact.name if contact else answers["name"]
            position: Position = "trader" if answers["position"] == "trader" else "back-office"
            details = phone_numbers(answers["phones"]), email_addresses(answers["emails"])
            saved = Contact(company, name, *details, position, bool(answers["authorised"]))
            contacts.save_contact(space.desk, saved, is_new=contact is None)

        fields = [
            *([] if contact else [Field("name", tr("Name"))]),
            Field("position", tr("Position"), (contact and contact.position) or "", _POSITIONS),
            Field(
                "authorised",
                tr("Authorised to submit"),
                "yes" if contact is None or contact.authorised else "",
                tick=True,
            ),
            Field("phones", tr("Phone"), ", ".join(contact.phones) if contact else ""),
            Field("emails", tr("E-mail"), ", ".join(contact.emails) if contact else ""),
        ]
        title = (
            tr("{contact} at {company}", contact=contact.name, company=company)
            if contact
            else tr("New contact at {company}", company=company)
        )
        detail = tr("Separate several numbers or addresses by commas. What you remove here is erased.")
        space.ask(title, fields, tr("Save"), save, detail)

    def _influence(self) -> None:
        space, company = self.space, self._company().name
        title = tr("Note an attempt by {company} to influence a reporter", company=company)
        space.ask(
            title,
            [Field("note", tr("What happened"))],
            tr("Note", "verb"),
            lambda a: sources.note_influence(space.desk, company, a["note"]),
        )

    def _retract(self) -> None:
        space, company = self.space, self._company().name
        title = tr("Retract the last note of an attempt by {company}", company=company)
        space.ask(
            title,
            [reason_field()],
            tr("Retract"),
            lambda a: sources.retract_influence(space.desk, company, a["reason"]),
        )


def _contact_row(contact: Contact) -> Row[Contact]:
    standing = tr("Authorised") if contact.authorised else tr("✖ Not authorised")
    details = ", ".join(contact.phones), ", ".join(contact.emails)
    return Row(
        contact.name, contact, [contact.name, _POSITIONS[contact.position or "trader"], standing, *details]
    )
