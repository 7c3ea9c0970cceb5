"""The editor's queue, with the evidence beside each item and what still blocks the signature."""

from collections import Counter
from typing import Literal

from omr_desk.desk import markets, review, rulings
from omr_desk.desk.day import NO_FIGURE, Day
from omr_desk.desk.review import Item
from omr_desk.desk.rulings import SECONDARY_TESTS
from omr_desk.desk.session import EDITOR
from omr_desk.market.errors import RefusedError
from omr_desk.market.report import Report
from omr_desk.scrutiny.finding import labels
from omr_desk.ui.charts import DayChart
from omr_desk.ui.deals.market_panel import tell_history
from omr_desk.ui.deals.status import status_of
from omr_desk.ui.form import REASON, Answers, Field
from omr_desk.ui.pages.board import main_figure
from omr_desk.ui.pages.checklist import write_checklist, write_correction
from omr_desk.ui.pages.explain import explain
from omr_desk.ui.pages.judging import ask_judgement
from omr_desk.ui.pages.queries import ask_answer, ask_query
from omr_desk.ui.rows import Row, Rows
from omr_desk.ui.widgets import STRETCH, Reader, column, row, split
from omr_desk.ui.workspace import Page, Workspace

_MOST_LINES = 7


class ReviewPage(Page):
    title = "Review"

    def __init__(self, space: Workspace) -> None:
        super().__init__(space)
        self.queue: Rows[Item] = Rows(
            "Review queue", "Nothing is waiting. F9 on the Deals page brings any deal here.", many=True
        )
        self.checklist = Reader("What blocks sign-off")
        self.correction = Reader("What the correction changes")
        self.evidence = Reader("Evidence")
        self.effect = Reader("Effect on the price")
        self.chart = DayChart()
        self._opened = ""  # a deal that was brought here by hand
        self.queue.picked.connect(self._show_item)
        tools = row(
            self.act("Include", "I", lambda: self._rule("include")),
            self.act("Exclude", "X", lambda: self._rule("exclude")),
            self.act("Accept", "A", self._accept, "Accept proposals and market warnings"),
            self.act("Admit late", "L", self._admit),
            self.act("Judge", "J", lambda: ask_judgement(space, self._item().market), "Replace a proposal"),
            self.act("Finding", "F", self._finding, "Record what a secondary test showed"),
            self.act(
                "Query",
                "Q",
                lambda: ask_query(space, self._report().source, self._report()),
                "Record a question to the source",
            ),
            self.act("Answer", "W", self._answer, "Record the source's answer"),
            self.act(
                "Select alike",
                "S",
                self._alike,
                "Select every item of this kind, to settle them with one reason",
            ),
            self.act("Select all market items", "M", self._all_markets),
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
        body = split((left, 52), (right, 48))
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
        self.queue.fill([">Effect", "Market", "Item", "What"], (self._row(day, item) for item in items))
        write_checklist(self.checklist, self.space.desk, day)
        self.correction.setVisible(day.record.correction is not None)
        if day.record.correction:
            write_correction(self.correction, day)
        self._show_item()

    def _row(self, day: Day, item: Item) -> Row[Item]:
        effect = str(item.effect) if item.effect is not None else "whole" if item.report else ""
        market = day.rulebook.market_name(item.market) or "Whole day"
        if report := item.report:
            what = f"{report.label} {report.size} at {report.quote}" if report.volume else report.label
            cells = [effect, market, what, f"{'⚠' if item.blocks else '○'} {item.title}"]
            return Row(item.key, item, cells, "warn" if item.blocks else "quiet")
        main = main_figure(day, item.market)
        return Row(item.key, item, [effect, market, main.text if main else "", item.title])

    def _show_item(self) -> None:
        item, day, desk = self.queue.current(), self.space.day, self.space.desk
        self.chart.setVisible(item is not None)
        if item and item.report:
            self._show_deal(day, item.report)
        elif item:
            self.effect.head(item.title)
            self.effect.line(item.findings[0].message, "warn")
            self.effect.line(
                "A marks it not assessed; J sets a price."
                if item.findings[0].code == NO_FIGURE
                else "A accepts it as it stands.",
                "quiet",
            )
            if item.market.product:
                explain(self.evidence, day, main_figure(day, item.market) or item.market)
            self.chart.show_market(day, item.market, item.findings[0].others)
        elif not desk.has_role(EDITOR):
            self.evidence.line("An editor settles what is listed here.", "quiet")
        self.effect.present()
        self.evidence.present()

    def _show_deal(self, day: Day, report: Report) -> None:
        desk, reader = self.space.desk, self.evidence
        self.chart.show_market(day, day.assessment.tape.market_of(report), [report.id])
        self.effect.head(review.told(day, report))
        self.effect.line(f"Reported by {report.source}", "quiet")
        swings = [
            (s.name, *(str(v if v is not None else "none") for v in s[1:]))
            for s in review.swings(day, report)
        ]
        self.effect.grid(["", "With it", "Without it"], swings)
        for line in status_of(day, day.held(report.id)).lines:
            reader.line(line, "warn")
        for test, lines in review.evidence_for(desk, day, report).items():
            reader.head(SECONDARY_TESTS[test])
            for line in lines[:_MOST_LINES]:
                reader.line(line)
            if len(lines) > _MOST_LINES:
                reader.line(
                    f"and {len(lines) - _MOST_LINES} more; filter the Deals page by the company to see all",
                    "quiet",
                )
            for mark in (mark for its, mark in day.record.findings.get(report.id, ()) if its == test):
                reader.line(f"Finding by {mark}", "accent")
        tell_history(reader, desk, report)

    def _item(self) -> Item:
        if (item := self.queue.current()) is None:
            raise RefusedError("Nothing is selected.")
        return item

    def _reports(self) -> list[Report]:
        if not (found := [item.report for item in self.queue.chosen() if item.report]):
            raise RefusedError("Select a deal. A market's item is accepted with A, or replaced with J.")
        return found

    def _report(self) -> Report:
        return self._item().report or self._reports()[0]

    def _as_editor(self, doing: str) -> Day:
        self.space.desk.require(EDITOR, doing)
        return self.space.desk.unsigned(self.space.date)

    def _rule(self, ruling: Literal["include", "exclude"]) -> None:
        space, day = self.space, self._as_editor("include or exclude deals")
        sides = {side.id: side for report in self._reports() for side in review.sides_of(day, report)}

        def rule(answers: Answers) -> None:
            rulings.rule(space.desk, day.date, sides, ruling, answers["reason"], day)
            self._opened = ""

        detail = "The other side's report of the same deal goes with it." * (
            len(sides) > len(self._reports())
        )
        space.ask(
            f"{ruling.capitalize()} {labels(list(sides.values()))}",
            [REASON],
            ruling.capitalize(),
            rule,
            detail,
        )

    def _admit(self) -> None:
        space, day, chosen = self.space, self._as_editor("admit late reports"), self._reports()
        ids = [report.id for report in chosen]
        space.ask(
            f"Admit {labels(chosen)}, though late",
            [REASON],
            "Admit",
            lambda a: rulings.admit(space.desk, day.date, ids, a["reason"], day),
        )

    def _accept(self) -> None:
        space, day = self.space, self._as_editor("accept proposals")
        items = [item for item in self.queue.chosen() if not item.report]
        if not items:
            raise RefusedError("A deal is included with I or excluded with X.")
        kinds = ", ".join(
            f"{title.lower()} ({count})" for title, count in Counter(i.title for i in items).items()
        )
        findings = [item.findings[0] for item in items]
        detail = "A market with no figure is marked not assessed." * any(
            f.code == NO_FIGURE for f in findings
        )
        space.ask(
            f"Accept: {kinds}",
            [REASON],
            "Accept",
            lambda a: markets.accept(space.desk, day.date, findings, a["reason"]),
            detail,
        )

    def _finding(self) -> None:
        space, day, report = self.space, self._as_editor("record findings"), self._report()
        fields = [Field("test", "Test", choices=SECONDARY_TESTS), Field("finding", "Finding")]
        space.ask(
            f"Record a finding on {report.label}",
            fields,
            "Record",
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
