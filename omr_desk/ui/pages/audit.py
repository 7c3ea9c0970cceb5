"""The journal, searchable, and the complaints log."""

from itertools import islice

from PySide6.QtWidgets import QCheckBox, QLineEdit

from omr_desk.desk import complaints
from omr_desk.desk.narrate import Line, search_journal
from omr_desk.desk.register import Complaint
from omr_desk.intake import parse_day
from omr_desk.market.errors import RefusedError
from omr_desk.ui.form import Answers, Field
from omr_desk.ui.rows import Row, Rows
from omr_desk.ui.transfers import export_audit, verify_store
from omr_desk.ui.widgets import STRETCH, Label, Reader, column, heading, row
from omr_desk.ui.workspace import Page, Workspace

_MOST_LINES = 500


class AuditPage(Page):
    title = "Audit"

    def __init__(self, space: Workspace) -> None:
        super().__init__(space)
        self.search = QLineEdit(placeholderText="Search the journal, then Enter", clearButtonEnabled=True)
        self.search.setAccessibleName("Search the journal")
        self.all_days = QCheckBox("All days, and the desk's own entries")
        self.count = Label(tone="quiet")
        self.journal: Rows[Line] = Rows("Journal", "No entry matches.")
        self.entry = Reader("The selected entry")
        self.complaints: Rows[Complaint] = Rows("Complaints", "No complaints have been logged.")
        self._searched: object = None
        self.search.returnPressed.connect(self.refresh)
        self.all_days.toggled.connect(self.refresh)
        self.journal.picked.connect(self._show_entry)
        self.complaints.picked.connect(self._show_complaint)
        tools = row(
            *(self.search, self.all_days, self.count, STRETCH),
            self.act("Verify the store", "", lambda: verify_store(space, self)),
            self.act("Check a report", "", lambda: verify_store(space, self, with_report=True)),
            self.act("Confidential audit workbook", "", lambda: export_audit(space, self)),
        )
        self.search.setMinimumWidth(self.fontMetrics().horizontalAdvance("0") * 36)
        complaint_tools = row(
            heading("Complaints"),
            self.act("Log", "", self._log),
            self.act("Name investigator", "", self._assign),
            self.act("Record outcome", "", self._close),
            STRETCH,
        )
        layout = column(tools)
        layout.addWidget(self.journal, 6)
        self.entry.setFixedHeight(self.fontMetrics().height() * 6)
        layout.addWidget(self.entry)
        layout.addLayout(complaint_tools)
        layout.addWidget(self.complaints, 2)
        self.setLayout(layout)
        self.setFocusProxy(self.search)

    def refresh(self) -> None:
        space = self.space
        words, day = self.search.text(), None if self.all_days.isChecked() else space.date
        if (wanted := (words, day, space.ledger.seen)) != self._searched:
            self._searched = wanted

            def search() -> list[Line]:
                with space.desk.elsewhere() as desk:
                    return list(islice(search_journal(desk, words, day), _MOST_LINES + 1))

            space.in_background("", search, self._show_journal)
        rows = []
        for c in reversed(space.ledger.register.complaints.values()):
            market = space.day.rulebook.market_name(c.logged.market)
            cells = [
                f"{c.received.at:%d.%m.%Y}",
                f"{c.logged.day:%d.%m.%Y}",
                market,
                c.logged.complainant,
                c.logged.text,
            ]
            rows.append(
                Row(c.number, c, [*cells, c.investigator, c.outcome.reason if c.outcome else "⚠ Open"])
            )
        self.complaints.fill(
            ["Received", "Trade day", "Market", "From", "Complaint", "Investigator", "Outcome"], rows
        )

    def _show_journal(self, lines: list[Line]) -> None:
        self.count.say(f"The newest {_MOST_LINES}" if len(lines) > _MOST_LINES else f"Entries: {len(lines)}")
        rows = []
        for line in lines[:_MOST_LINES]:
            entry = line.entry
            cells = [
                str(entry.seq),
                f"{entry.moment:%d.%m.%Y %H:%M:%S}",
                entry.account,
                entry.day,
                line.action,
            ]
            rows.append(Row(entry.seq, line, [*cells, " — ".join(filter(None, (line.detail, entry.reason)))]))
        self.journal.fill([">Entry", "When", "Who", "Trade day", "Action", "What and why"], rows)
        self._show_entry()

    def _show_entry(self) -> None:
        if line := self.journal.current():
            self.entry.line(f"{line.action}. {line.detail}")
            if line.entry.reason:
                self.entry.line(f"Why: {line.entry.reason}")
            self.entry.line(f"Hash {line.entry.hash}", "quiet")
        self.entry.present()

    def _show_complaint(self) -> None:
        if complaint := self.complaints.current():
            self.entry.line(f"{complaint.logged.complainant}: {complaint.logged.text}")
            self.entry.line(
                f"Outcome recorded by {complaint.outcome}" if complaint.outcome else "Open", "quiet"
            )
        self.entry.present()

    def _complaint(self) -> Complaint:
        if (complaint := self.complaints.current()) is None:
            raise RefusedError("Select a complaint first.")
        return complaint

    def _log(self) -> None:
        space, rulebook = self.space, self.space.day.rulebook
        markets = {" ".join(market): market for market in rulebook.markets()}

        def log(a: Answers) -> None:
            complaints.log_complaint(
                space.desk, parse_day(a["day"]), markets[a["market"]], a["from"], a["text"]
            )

        fields = [
            Field("day", "Trade day", f"{space.date:%d.%m.%Y}", short=True),
            Field("market", "Market", choices={key: rulebook.market_name(m) for key, m in markets.items()}),
            Field("from", "From"),
            Field("text", "Complaint"),
        ]
        space.ask("Log a complaint", fields, "Log", log)

    def _assign(self) -> None:
        space, number = self.space, self._complaint().number
        fields = [Field("name", "Someone who had no part in that day's prices")]
        space.ask(
            "Name the investigator",
            fields,
            "Save",
            lambda a: complaints.assign_complaint(space.desk, number, a["name"]),
        )

    def _close(self) -> None:
        space, number = self.space, self._complaint().number
        fields = [Field("outcome", "The investigator's written outcome")]
        space.ask(
            "Record the outcome",
            fields,
            "Record",
            lambda a: complaints.close_complaint(space.desk, number, a["outcome"]),
        )
