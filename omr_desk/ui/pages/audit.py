"""The journal, searchable, and the complaints log."""

from itertools import islice

from PySide6.QtWidgets import QCheckBox, QLineEdit

from omr_desk.desk.access.session import EDITOR
from omr_desk.desk.actions import complaints
from omr_desk.desk.state.register import Complaint
from omr_desk.desk.views.journal.journal_text import Line, search_journal
from omr_desk.intake import parse_day
from omr_desk.market.errors import RefusedError
from omr_desk.market.language import tr
from omr_desk.ui.kinds import MANNERS
from omr_desk.ui.shell.transfers import export_audit, verify_store
from omr_desk.ui.widgets import STRETCH, Label, Reader, column, heading, row
from omr_desk.ui.widgets.form import Answers, Field, prefilled
from omr_desk.ui.widgets.rows import Row, Rows, numeric
from omr_desk.ui.workspace import Page, Workspace

_MOST_LINES = 500


class AuditPage(Page):
    def __init__(self, space: Workspace) -> None:
        super().__init__(space)
        self.search = QLineEdit(placeholderText=tr("Search the journal, then Enter"), clearButtonEnabled=True)
        self.search.setAccessibleName(tr("Search the journal"))
        self.all_days = QCheckBox(tr("All days, and the desk's own entries"))
        self.count = Label(tone="quiet")
        self.journal: Rows[Line] = Rows(tr("Journal"), tr("No entry matches."))
        self.entry = Reader(tr("The selected entry"))
        self.complaints: Rows[Complaint] = Rows(tr("Complaints"), tr("No complaints have been logged."))
        self._searched: object = None
        self.search.returnPressed.connect(self.refresh)
        self.all_days.toggled.connect(self.refresh)
        self.journal.picked.connect(self._show_entry)
        self.complaints.picked.connect(self._show_complaint)
        tools = row(
            *(self.search, self.all_days, self.count, STRETCH),
            self.act(tr("Verify the store"), "", lambda: verify_store(space, self)),
            self.act(tr("Check a report"), "", lambda: verify_store(space, self, with_report=True)),
            self.act(tr("Confidential audit workbook"), "", lambda: export_audit(space, self), needs=EDITOR),
        )
        self.search.setMinimumWidth(self.fontMetrics().horizontalAdvance("0") * 36)
        complaint_tools = row(
            heading(tr("Complaints")),
            self.act(tr("Log", "verb"), "", self._log),
            self.act(tr("Name investigator"), "", self._assign, needs=EDITOR),
            self.act(tr("Record outcome"), "", self._close, needs=EDITOR),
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
                Row(
                    c.number,
                    c,
                    [
                        *cells,
                        c.investigator,
                        c.outcome.reason if c.outcome else "⚠ " + tr("Open", "not settled"),
                    ],
                )
            )
        self.complaints.fill(
            [
                tr("Received"),
                tr("Trade day"),
                tr("Market"),
                tr("From", "sender"),
                tr("Complaint"),
                tr("Investigator"),
                tr("Outcome"),
            ],
            rows,
        )

    def typing(self) -> tuple[str, bool]:
        return self.search.text(), self.all_days.isChecked()

    def resume(self, typing: tuple[str, bool]) -> None:
        self.search.setText(typing[0])
        self.all_days.setChecked(typing[1])
        if self.isVisible():
            self.refresh()

    def _show_journal(self, lines: list[Line]) -> None:
        self.count.say(
            tr("The newest {count}", count=_MOST_LINES)
            if len(lines) > _MOST_LINES
            else tr("Entries: {count}", count=len(lines))
        )
        rows = []
        for line in lines[:_MOST_LINES]:
            entry = line.entry
            cells = [
                str(entry.seq),
                f"{entry.moment:%d.%m.%Y %H:%M:%S}",
                entry.account,
                f"{entry.trade_day:%d.%m.%Y}" if entry.trade_day else "",
                line.action,
            ]
            rows.append(Row(entry.seq, line, [*cells, " — ".join(filter(None, (line.detail, line.reason)))]))
        when = MANNERS[self.space.day.rulebook.kind].journal_time(tr("When"))
        self.journal.fill(
            [numeric(tr("Entry")), when, tr("Who"), tr("Trade day"), tr("Action"), tr("What and why")],
            rows,
        )
        self._show_entry()

    def _show_entry(self) -> None:
        if line := self.journal.current():
            self.entry.line(f"{line.action}. {line.detail}")
            if line.reason:
                self.entry.line(tr("Why: {reason}", reason=line.reason))
            self.entry.line(tr("Hash {hash}", hash=line.entry.hash), "quiet")
        self.entry.present()

    def _show_complaint(self) -> None:
        if complaint := self.complaints.current():
            self.entry.line(f"{complaint.logged.complainant}: {complaint.logged.text}")
            self.entry.line(
                tr("Outcome recorded by {mark}", mark=complaint.outcome)
                if complaint.outcome
                else tr("Open", "not settled"),
                "quiet",
            )
        self.entry.present()

    def _complaint(self) -> Complaint:
        if (complaint := self.complaints.current()) is None:
            raise RefusedError(tr("Select a complaint first."))
        return complaint

    def _log(self) -> None:
        space, rulebook = self.space, self.space.day.rulebook
        markets = {" ".join(market): market for market in rulebook.markets_on(space.date)}

        def log(a: Answers) -> None:
            complaints.log_complaint(
                space.desk, parse_day(a["day"]), markets[a["market"]], a["from"], a["text"]
            )

        fields = [
            Field("day", tr("Trade day"), prefilled(space.date), short=True),
            Field(
                "market", tr("Market"), choices={key: rulebook.market_name(m) for key, m in markets.items()}
            ),
            Field("from", tr("From", "sender")),
            Field("text", tr("Complaint")),
        ]
        space.ask(tr("Log a complaint"), fields, tr("Log", "verb"), log)

    def _assign(self) -> None:
        space, number = self.space, self._complaint().number
        fields = [Field("name", tr("Someone who had no part in that day's prices"))]
        space.ask(
            tr("Name the investigator"),
            fields,
            tr("Save"),
            lambda a: complaints.assign_complaint(space.desk, number, a["name"]),
        )

    def _close(self) -> None:
        space, number = self.space, self._complaint().number
        fields = [Field("outcome", tr("The investigator's written outcome"))]
        space.ask(
            tr("Record the outcome"),
            fields,
            tr("Record", "verb"),
            lambda a: complaints.close_complaint(space.desk, number, a["outcome"]),
        )
