"""The editor's queue, with the evidence beside each item and what still blocks the signature."""

from collections import Counter
from typing import Literal

from omr_desk.desk.access.session import EDITOR
from omr_desk.desk.actions import markets, rulings
from omr_desk.desk.state.day import NO_FIGURE, Day
from omr_desk.desk.views import review
from omr_desk.desk.views.review import SECONDARY_TESTS, Item
from omr_desk.market.errors import DeskError, RefusedError
from omr_desk.market.language import display, phrase, tr
from omr_desk.market.report import Report
from omr_desk.publish.report_labels import KIND_NAMES
from omr_desk.scrutiny.finding import labels
from omr_desk.ui.charts.day_chart import DayChart
from omr_desk.ui.pages.board import main_figure
from omr_desk.ui.pages.checklist import write_checklist, write_correction
from omr_desk.ui.pages.deals.market_panel import tell_history
from omr_desk.ui.pages.deals.status import status_of
from omr_desk.ui.pages.explain import explain
from omr_desk.ui.pages.judging import ask_judgement
from omr_desk.ui.pages.queries import ask_answer, ask_query
from omr_desk.ui.widgets import STRETCH, Reader, column, row, split
from omr_desk.ui.widgets.form import Answers, Field, reason_field
from omr_desk.ui.widgets.rows import Row, Rows, numeric
from omr_desk.ui.workspace import Page, Workspace

_MOST_LINES = 7


class ReviewPage(Page):
    title = phrase("Review")

    def __init__(self, space: Workspace) -> None:
        super().__init__(space)
        self.queue: Rows[Item] = Rows(
            tr("Review queue"),
            tr("Nothing is waiting. F9 on the Deals page brings any deal here."),
            many=True,
        )
        self.checklist = Reader(tr("What blocks sign-off"))
        self.correction = Reader(tr("What the correction changes"))
        self.evidence = Reader(tr("Evidence"))
        self.effect = Reader(tr("Effect on the price"))
        self.chart = DayChart()
        self._opened = ""  # a deal that was brought here by hand
        self.queue.picked.connect(self._show_item)
        tools = row(
            self.act(tr("Include"), "I", lambda: self._rule("include")),
            self.act(tr("Exclude"), "X", lambda: self._rule("exclude")),
            self.act(tr("Accept"), "A", self._accept, tr("Accept proposals and market warnings")),
            self.act(tr("Admit"), "L", self._admit),
            self.act(
                tr("Judge"), "J", lambda: ask_judgement(space, self._item().market), tr("Replace a proposal")
            ),
            self.act(tr("Finding"), "F", self._finding, tr("Record what a secondary test showed")),
            self.act(
                tr("Query"),
                "Q",
                lambda: ask_query(space, self._report().source, self._report()),
                tr("Record a question to the source"),
            ),
            self.act(tr("Answer"), "W", self._answer, tr("Record the source's answer")),
            self.act(
                tr("Select alike"),
                "S",
                self._alike,
                tr("Select every item of this kind, to settle them with one reason"),
            ),
            self.act(tr("Select all market items"), "M", self._all_markets),
            STRETCH,
        )
        left = column(self.queue)
        left.setStretch(0, 3)
        left.addWidget(self.correction, 5)
        left.addWidget(self.checklist, 1)
        self.checklist.setMinimumHeight(self.fontMetrics().height() * 9)
        top = row()
        top.addWidget(self.effect, 1)
        top.addWidget(self.chart, 1)
        right = column()
        right.addLayout(top, 1)
        right.addWidget(self.evidence, 2)
        body = split((left, 52), (right, 48), key="review")
        self.setLayout(column(tools, body, grow=body))
        self.setFocusProxy(self.queue)

    def open_report(self, report_id: str) -> None:
        self._opened = report_id
        self.refresh()
        self.queue.select([report_id])

    def refresh(self) -> None:
        day = self.space.day
        items = list(self.space.ledger.cached(("queue", day.date), lambda: review.queue(day)))
        held = day.content.held.get(self._opened)
        if held and not held.voided and all(item.key != self._opened for item in items):
            items.insert(0, review.deal_item(day, held.report))
        self.queue.fill(
            [numeric(tr("Effect")), tr("Market"), tr("Item"), tr("What")],
            (self._row(day, item) for item in items),
        )
        write_checklist(self.checklist, self.space.desk, day)
        self.correction.setVisible(day.record.correction is not None)
        if day.record.correction:
            write_correction(self.correction, day)
        self._show_item()

    def _row(self, day: Day, item: Item) -> Row[Item]:
        effect = display(item.effect) if item.effect is not None else tr("whole") if item.report else ""
        market = day.rulebook.market_name(item.market) or tr("Whole day")
        if report := item.report:
            size = report.size if report.volume else KIND_NAMES[report.kind]
            what = tr("{report}: {size} at {price}", report=report.label, size=size, price=report.quote)
            cells = [effect, market, what, f"{'⚠' if item.blocks else '○'} {item.title}"]
            return Row(item.key, item, cells, "warn" if item.blocks else "quiet")
        main = main_figure(day, item.market)
        return Row(item.key, item, [effect, market, display(main.text) if main else "", item.title])

    def _show_item(self) -> None:
        item, day, desk = self.queue.current(), self.space.day, self.space.desk
        self.chart.setVisible(item is not None)
        if item and item.report:
            try:
                self._show_deal(day, item.report)
            except DeskError as error:  # the last deal's evidence must not stay beside this one
                self.evidence.line(f"✖ {error}", "bad")
        elif item:
            self.effect.head(item.title)
            self.effect.line(item.findings[0].message, "warn")
            self.effect.line(
                tr("A marks it not assessed; J sets a price.")
                if item.findings[0].code == NO_FIGURE
                else tr("A accepts it as it stands."),
                "quiet",
            )
            if item.market.product:
                explain(self.evidence, day, main_figure(day, item.market) or item.market)
            self.chart.show_market(day, item.market, item.findings[0].others)
        elif not desk.has_role(EDITOR):
            self.evidence.line(tr("An editor settles what is listed here."), "quiet")
        self.effect.present()
        self.evidence.present()

    def _show_deal(self, day: Day, report: Report) -> None:
        desk, reader = self.space.desk, self.evidence
        self.chart.show_market(day, day.assessment.tape.market_of(report), [report.id])
        self.effect.head(review.told(day, report))
        self.effect.line(tr("Reported by {source}", source=report.source), "quiet")
        swings = [
            (s.name, *(tr("none") if v is None else display(v) for v in s[1:]))
            for s in review.swings(day, report)
        ]
        self.effect.grid(["", tr("With it"), tr("Without it")], swings)
        for line in status_of(day, day.held(report.id)).lines:
            reader.line(line, "warn")
        for test, lines in review.evidence_for(desk, day, report).items():
            reader.head(SECONDARY_TESTS[test])
            for line in lines[:_MOST_LINES]:
                reader.line(line)
            if len(lines) > _MOST_LINES:
                reader.line(
                    tr(
                        "and {count} more; filter the Deals page by the company to see all",
                        count=len(lines) - _MOST_LINES,
                    ),
                    "quiet",
                )
            for mark in (mark for its, mark in day.record.findings.get(report.id, ()) if its == test):
                reader.line(tr("Finding by {mark}", mark=mark), "accent")
        tell_history(reader, desk, report)

    def _item(self) -> Item:
        if (item := self.queue.current()) is None:
            raise RefusedError(tr("Nothing is selected."))
        return item

    def _reports(self) -> list[Report]:
        if not (found := [item.report for item in self.queue.chosen() if item.report]):
            raise RefusedError(tr("Select a deal. A market's item is accepted with A, or replaced with J."))
        return found

    def _report(self) -> Report:
        return self._item().report or self._reports()[0]

    def _as_editor(self, doing: str) -> Day:
        self.space.desk.require(EDITOR, doing)
        return self.space.desk.unsigned(self.space.date)

    def _rule(self, ruling: Literal["include", "exclude"]) -> None:
        space, day = self.space, self._as_editor(phrase("include or exclude deals"))
        sides = {side.id: side for report in self._reports() for side in review.sides_of(day, report)}

        def rule(answers: Answers) -> None:
            rulings.rule(space.desk, day.date, sides, ruling, answers["reason"], day)
            self._opened = ""

        detail = tr("The other side's report of the same deal goes with it.") * (
            len(sides) > len(self._reports())
        )
        which = labels(list(sides.values()))
        if ruling == "include":
            title, verb = tr("Include {reports}", reports=which), tr("Include")
        else:
            title, verb = tr("Exclude {reports}", reports=which), tr("Exclude")
        space.ask(title, [reason_field()], verb, rule, detail)

    def _admit(self) -> None:
        space, day, chosen = self.space, self._as_editor(phrase("admit late reports")), self._reports()
        ids = [report.id for report in chosen]
        space.ask(
            tr("Admit {reports}, though outside the rules", reports=labels(chosen)),
            [reason_field()],
            tr("Admit"),
            lambda a: rulings.admit(space.desk, day.date, ids, a["reason"], day),
        )

    def _accept(self) -> None:
        space, day = self.space, self._as_editor(phrase("accept proposals"))
        items = [item for item in self.queue.chosen() if not item.report]
        if not items:
            raise RefusedError(tr("A deal is included with I or excluded with X."))
        kinds = ", ".join(f"{title} ({count})" for title, count in Counter(i.title for i in items).items())
        findings = [item.findings[0] for item in items]
        detail = tr("A market with no figure is marked not assessed.") * any(
            f.code == NO_FIGURE for f in findings
        )
        space.ask(
            tr("Accept: {kinds}", kinds=kinds),
            [reason_field()],
            tr("Accept"),
            lambda a: markets.accept(space.desk, day.date, findings, a["reason"]),
            detail,
        )

    def _finding(self) -> None:
        space, day, report = self.space, self._as_editor(phrase("record findings")), self._report()
        fields = [Field("test", tr("Test"), choices=SECONDARY_TESTS), Field("finding", tr("Finding"))]
        space.ask(
            tr("Record a finding on {report}", report=report.label),
            fields,
            tr("Record", "verb"),
            lambda a: rulings.record_finding(space.desk, day.date, report.id, a["test"], a["finding"]),
        )

    def _answer(self) -> None:
        queries, report = self.space.ledger.register.queries.values(), self._report()
        ask_answer(
            self.space, next((q for q in queries if q.put.report_id == report.id and not q.answer), None)
        )

    def _alike(self) -> None:
        title = self._item().title
        self.queue.select(item.key for item in self.queue.items() if item.title == title)

    def _all_markets(self) -> None:
        self.queue.select(item.key for item in self.queue.items() if not item.report)
