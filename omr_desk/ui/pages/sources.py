"""Companies, their contacts, the queries put to them, and their track record."""

from typing import Literal

from omr_desk.desk import sources
from omr_desk.desk.register import Query
from omr_desk.desk.session import EDITOR
from omr_desk.desk.track_record import known_companies, track_records
from omr_desk.market.clock import german
from omr_desk.market.companies import Company
from omr_desk.market.errors import RefusedError
from omr_desk.store.events import ContactSet
from omr_desk.ui.form import REASON, Answers, Field
from omr_desk.ui.pages.queries import ask_answer, ask_query
from omr_desk.ui.rows import Row, Rows
from omr_desk.ui.widgets import STRETCH, Reader, column, heading, row, split
from omr_desk.ui.workspace import Page, Workspace

_POSITIONS = {"trader": "Trader", "back-office": "Back office"}
_HEADINGS = ["Company", "Group", ">Days", ">Reports", ">Errors", ">On time", ">Answers in", "Notes"]


class SourcesPage(Page):
    title = "Sources"

    def __init__(self, space: Workspace) -> None:
        super().__init__(space)
        self.companies: Rows[Company] = Rows(
            "Companies", "Companies appear here as deals are keyed. Ctrl+N adds one."
        )
        self.about = Reader("About the company")
        self.contacts: Rows[ContactSet] = Rows("Contacts", "No contacts. F6 adds one.")
        self.queries: Rows[Query] = Rows("Queries", "No queries. F7 records one.")
        self._alike: dict[str, str] = {}
        self.companies.picked.connect(self._show_company)
        self.companies.activated.connect(lambda: space.attempt(lambda: self._edit(self._company())))
        self.contacts.activated.connect(lambda: space.attempt(lambda: self._contact(self.contacts.current())))
        # No letter is a command here: typing finds a company.
        tools = row(
            self.act("New company", "Ctrl+N", lambda: self._edit(None)),
            self.act("Group and aliases", "F2", lambda: self._edit(self._company())),
            self.act("Merge", "F5", self._merge, "Make this company an alias of another"),
            self.act("Add contact", "F6", lambda: self._contact(None)),
            self.act("Edit contact", "", lambda: self._contact(self.contacts.current())),
            self.act("Query", "F7", lambda: ask_query(space, self._company().name)),
            self.act("Answer", "F8", lambda: ask_answer(space, self.queries.current())),
            self.act("Attempt to influence", "F9", self._influence),
            self.act("Retract note", "", self._retract, "Retract the last note of an attempt to influence"),
            STRETCH,
        )
        right = column(self.about, heading("Contacts"), self.contacts, heading("Queries"), self.queries)
        body = split((column(self.companies), 58), (right, 42))
        self.setLayout(column(tools, body, grow=body))
        self.setFocusProxy(self.companies)

    def refresh(self) -> None:
        space, register = self.space, self.space.ledger.register.companies
        names = known_companies(space.desk, space.date)
        self._records = track_records(space.desk, max(space.date, space.ledger.today()))
        pairs = sources.near_misses(names)
        self._alike = dict(pairs) | {other: one for one, other in pairs}
        rows = []
        for name in names:
            company, record = register.find(name) or Company(name), self._records[register.key(name)]
            notes = {
                f"Same as {self._alike.get(name)}?": name in self._alike,
                "Influence": record.influence,
                "Query open": record.unanswered,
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
        self.companies.fill(_HEADINGS, rows)
        self._show_company()

    def _show_company(self) -> None:
        company, register = self.companies.current(), self.space.ledger.register
        key = register.companies.key
        own = key(company.name) if company else ""
        if company:
            self.about.head(company.name)
            self.about.line(f"Group: {company.group or 'none'}")
            self.about.line(f"Aliases: {', '.join(company.aliases) or 'none'}")
            self.about.line(str(self._records[own]))
            for mark in (mark for name, mark in register.influence.values() if key(name) == own):
                self.about.line(f"⚠ Attempt to influence, noted by {mark}", "warn")
        self.about.present()
        self.contacts.fill(
            ["Contact", "Position", "May submit"],
            (
                Row(
                    c.name,
                    c,
                    [c.name, _POSITIONS[c.position], "Authorised" if c.authorised else "✖ Not authorised"],
                )
                for c in sources.contacts_of(self.space.desk, own)
            ),
        )
        rows = []
        for query in reversed(register.queries.values()):
            if key(query.put.company) == own:
                answer = query.answer
                reply = (
                    [f"{german(answer.answered_at):%d %b %H:%M}", answer.answer] if answer else ["⚠ Open", ""]
                )
                rows.append(
                    Row(query.number, query, [f"{query.asked.at:%d %b %H:%M}", query.put.question, *reply])
                )
        self.queries.fill(["Asked", "Question", "Answered", "Answer"], rows)

    def _company(self) -> Company:
        if (company := self.companies.current()) is None:
            raise RefusedError("Select a company first.")
        return company

    def _edit(self, company: Company | None) -> None:
        space = self.space

        def save(answers: Answers) -> None:
            name = company.name if company else answers["name"]
            if not company and space.ledger.register.companies.find(name):
                raise RefusedError(f"{name} is already in the register.")
            aliases = tuple(alias.strip() for alias in answers["aliases"].split("|") if alias.strip())
            sources.set_company(space.desk, Company(name, answers["group"], aliases))

        groups = sorted({each.group for each in space.ledger.register.companies if each.group})
        fields = [
            *([] if company else [Field("name", "Name")]),
            Field("group", "Group", company.group if company else "", suggestions=groups),
            Field("aliases", "Aliases, separated by |", " | ".join(company.aliases) if company else ""),
        ]
        space.ask(company.name if company else "New company", fields, "Save", save)

    def _merge(self) -> None:
        space, name = self.space, self._company().name
        space.desk.require(EDITOR, "merge companies")
        others = {c.name: c.name for c in self.companies.items() if c.name != name}
        space.ask(
            f"Merge {name} into another company",
            [Field("into", "Into", self._alike.get(name, ""), others), REASON],
            "Merge",
            lambda a: sources.merge_companies(space.desk, name, a["into"], a["reason"]),
            "They then count as one source. Signed days keep their figures.",
        )

    def _contact(self, contact: ContactSet | None) -> None:
        space, company = self.space, self._company().name

        def save(answers: Answers) -> None:
            name = contact.name if contact else answers["name"]
            position: Literal["trader", "back-office"] = (
                "trader" if answers["position"] == "trader" else "back-office"
            )
            sources.set_contact(space.desk, company, name, position, bool(answers["authorised"]))

        fields = [
            *([] if contact else [Field("name", "Name")]),
            Field("position", "Position", contact.position if contact else "", _POSITIONS),
            Field(
                "authorised",
                "Authorised to submit",
                "yes" * (contact is None or contact.authorised),
                tick=True,
            ),
        ]
        space.ask(f"{contact.name if contact else 'New contact'} at {company}", fields, "Save", save)

    def _influence(self) -> None:
        space, company = self.space, self._company().name
        title = f"Note an attempt by {company} to influence a reporter"
        space.ask(
            title,
            [Field("note", "What happened")],
            "Note",
            lambda a: sources.note_influence(space.desk, company, a["note"]),
        )

    def _retract(self) -> None:
        space, company = self.space, self._company().name
        title = f"Retract the last note of an attempt by {company}"
        space.ask(
            title, [REASON], "Retract", lambda a: sources.retract_influence(space.desk, company, a["reason"])
        )
