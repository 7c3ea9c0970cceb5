"""The editor's cases, each with one decision, and what still blocks the signature."""

from collections.abc import Callable
from functools import partial
from typing import Literal

from PySide6.QtWidgets import QStackedWidget

from omr_desk.assess.assessment import NO_FIGURE
from omr_desk.assess.cases import Case
from omr_desk.desk.access.session import EDITOR
from omr_desk.desk.actions import cases, rulings
from omr_desk.desk.state.day import Day
from omr_desk.desk.views import review
from omr_desk.market import reasons
from omr_desk.market.errors import RefusedError
from omr_desk.market.language import display, tr
from omr_desk.market.report import Report
from omr_desk.scrutiny.finding import labels
from omr_desk.ui.pages.checklist import write_checklist, write_correction
from omr_desk.ui.pages.judging import ask_judgement
from omr_desk.ui.pages.queries import ask_answer, ask_query
from omr_desk.ui.pages.review.evidence import CaseView
from omr_desk.ui.pages.review.routine import RoutineView
from omr_desk.ui.widgets import STRETCH, Reader, column, row, split
from omr_desk.ui.widgets.form import Answers, Field, reason_field
from omr_desk.ui.widgets.rows import Row, Rows, numeric
from omr_desk.ui.workspace import Page, Workspace


class ReviewPage(Page):
    def __init__(self, space: Workspace) -> None:
        super().__init__(space)
        self.queue: Rows[Case] = Rows(
            tr("Cases"), tr("Nothing is waiting. F9 on the Deals page brings any deal here.")
        )
        self.checklist = Reader(tr("What blocks sign-off"))
        self.correction = Reader(tr("What the correction changes"))
        self.case, self.routine = CaseView(space), RoutineView(space.desk.has_role(EDITOR))
        self._views = QStackedWidget()
        self._views.addWidget(self.case)
        self._views.addWidget(self.routine)
        self._opened = ""  # a deal that was brought here by hand
        self.queue.picked.connect(self._show_case)
        finding = tr("Record what a secondary test showed")
        tools = row(
            self.act(
                tr("Accept"), "A|I", self._accept, tr("The reports count, and the prices stand"), EDITOR
            ),
            self.act(tr("Exclude"), "X", self._exclude, needs=EDITOR),
            self.act(tr("Mend"), "M", self._mend, tr("Apply what was probably meant")),
            self.act(tr("Judge"), "J", self._judge, tr("Replace a proposal")),
            self.act(tr("Admit"), "L", self._admit, needs=EDITOR),
            self.act(tr("Finding"), "F", self._finding, finding, EDITOR),
            self.act(tr("Query"), "Q", self._query, tr("Record a question to the source")),
            self.act(tr("Answer"), "W", self._answer, tr("Record the source's answer")),
            STRETCH,
        )
        left = column(self.queue)
        left.setStretch(0, 4)
        left.addWidget(self.correction, 5)
        left.addWidget(self.checklist, 1)
        self.checklist.setMinimumHeight(self.fontMetrics().height() * 8)
        body = split((left, 35), (column(self._views), 65), key="cases")
        self.setLayout(column(tools, body, grow=body))
        self.setFocusProxy(self.queue)
        self.setTabOrder(self.queue, self.case.reports)
        self.setTabOrder(self.case.reports, self.routine.lines)

    def open_report(self, report_id: str) -> None:
        self._opened = report_id
        self.refresh()
        holding = (case for case in self.queue.items() if any(r.id == report_id for r in case.reports))
        self.queue.select(case.key for case in list(holding)[:1])
        self.case.reports.select([report_id])

    def refresh(self) -> None:
        day = self.space.day
        listed = list(self.space.ledger.cached(("queue", day.date, day.language), lambda: review.queue(day)))
        listed += filter(None, [review.admissible_case(day)])
        held = day.content.held.get(self._opened)
        if held and not held.voided and all(held.report not in case.reports for case in listed):
            listed.insert(0, review.opened_case(day, held.report))
        self.queue.fill(
            [tr("Case"), numeric(tr("Effect")), tr("Where")], (_row(day, case) for case in listed)
        )
        write_checklist(self.checklist, self.space.desk, day, self.space.collected)
        self.correction.setVisible(day.record.correction is not None)
        if day.record.correction:
            write_correction(self.correction, day)
        self._show_case()

    def _show_case(self) -> None:
        case = self.queue.current()
        if case and case.subject == "routine":
            self.routine.show_case(self.space.day, case)
            self._views.setCurrentWidget(self.routine)
        else:
            self.case.show_case(case)
            self._views.setCurrentWidget(self.case)

    def _case(self) -> Case:
        if (case := self.queue.current()) is None:
            raise RefusedError(tr("Nothing is selected."))
        return case

    def _singled_out(self) -> list[Report]:
        """While the focus is among a case's reports, a key acts on those selected there."""
        return self.case.reports.chosen() if self.focusWidget() is self.case.reports else []

    def _report(self) -> Report:
        if self._case().subject == "routine" or (report := self.case.reports.current()) is None:
            raise RefusedError(tr("Select a case that is about a report."))
        return report

    def _decide(
        self, title: str, verb: str, usual: tuple[str, ...], act: Callable[[str], None], detail: str = ""
    ) -> None:
        def decide(answers: Answers) -> None:
            act(answers["reason"])
            self._opened = ""

        self.space.ask(title, [reason_field(usual)], verb, decide, detail)

    def _rule(self, day: Day, chosen: list[Report], ruling: Literal["include", "exclude"]) -> None:
        sides = list({side.id: side for r in chosen for side in review.sides_of(day, r)}.values())
        detail = (
            tr("The other side's report of the same deal goes with it.") if len(sides) > len(chosen) else ""
        )

        def rule(reason: str) -> None:
            rulings.rule(self.space.desk, day.date, [report.id for report in chosen], ruling, reason, day)

        if ruling == "include":
            self._decide(
                tr("Include {reports}", reports=labels(sides)),
                tr("Include"),
                reasons.TO_INCLUDE,
                rule,
                detail,
            )
        else:
            self._decide(
                tr("Exclude {reports}", reports=labels(sides)),
                tr("Exclude"),
                reasons.TO_EXCLUDE,
                rule,
                detail,
            )

    def _accept(self) -> None:
        day, case = self.space.desk.unsigned(self.space.date), self._blocking_case()
        if chosen := self._singled_out():
            self._rule(day, chosen, "include")
            return
        usual: tuple[str, ...] = reasons.TO_INCLUDE if case.subject == "reports" else reasons.TO_ACCEPT
        if case.subject == "routine":
            title, usual = (
                tr("Confirm the routine: {count} markets", count=len(case.markets)),
                reasons.TO_CONFIRM,
            )
        elif case.subject == "step":
            title, usual = (
                tr("Let deals across the step count, on every day before it"),
                reasons.TO_COUNT_STEP,
            )
        else:
            title = tr("Accept: {case}, {where}", case=review.case_title(case), where=_where(day, case))
        is_empty = any(finding.code == NO_FIGURE for finding in case.findings)
        detail = tr("A market with no figure is marked not assessed.") if is_empty else ""
        self._decide(
            title, tr("Accept"), usual, partial(cases.accept_case, self.space.desk, day, case), detail
        )

    def _exclude(self) -> None:
        day, case = self.space.desk.unsigned(self.space.date), self._blocking_case()
        if case.subject == "step" and not self._singled_out():
            title = tr("Exclude deals across the step, on every day before it")
            act = partial(cases.exclude_step, self.space.desk, day, case)
            self._decide(title, tr("Exclude"), reasons.TO_EXCLUDE_STEP, act, tr("The report will say so."))
        elif chosen := self._singled_out() or list(case.suspects):
            self._rule(day, chosen, "exclude")
        else:
            raise RefusedError(tr("No report is in doubt here. Select one to exclude it, or set a price."))

    def _blocking_case(self) -> Case:
        if (case := self._case()).findings[0].level == "not-counted":
            raise RefusedError(tr("These do not count. Tab goes to them, and L admits those selected."))
        return case

    def _mend(self) -> None:
        chosen, tape = self._singled_out(), self.space.day.assessment.tape
        if not (mends := [mend for mend in self._case().mends if not chosen or mend.report in chosen]):
            raise RefusedError(tr("The desk has no mend to offer here."))
        cases.apply_mends(self.space.desk, mends)
        which = labels([mend.report for mend in mends])
        self.space.tell(tr("Mended {reports}. {mend}.", reports=which, mend=mends[0].told(tape)), "good")

    def _judge(self) -> None:
        case, line = self._case(), self.routine.lines.current()
        if case.subject == "routine" and line:
            ask_judgement(self.space, line.standing.market)
        else:
            ask_judgement(self.space, next(iter(case.markets), None))

    def _admit(self) -> None:
        day, chosen = self.space.desk.unsigned(self.space.date), self._singled_out() or [self._report()]

        def admit(reason: str) -> None:
            rulings.admit(self.space.desk, day.date, [report.id for report in chosen], reason, day)

        title = tr("Admit {reports}, though outside the rules", reports=labels(chosen))
        self._decide(title, tr("Admit"), reasons.TO_ADMIT, admit)

    def _finding(self) -> None:
        space, day, report = self.space, self.space.desk.unsigned(self.space.date), self._report()
        fields = [Field("test", tr("Test"), choices=review.SECONDARY_TESTS), Field("finding", tr("Finding"))]
        space.ask(
            tr("Record a finding on {report}", report=report.label),
            fields,
            tr("Record", "verb"),
            lambda a: rulings.record_finding(space.desk, day.date, report.id, a["test"], a["finding"]),
        )

    def _query(self) -> None:
        ask_query(self.space, self._report().source, self._report())

    def _answer(self) -> None:
        queries, report = self.space.ledger.register.queries.values(), self._report()
        ask_answer(
            self.space, next((q for q in queries if q.put.report_id == report.id and not q.answer), None)
        )


def _where(day: Day, case: Case) -> str:
    markets = list(dict.fromkeys(map(day.rulebook.market_of, case.suspects))) or case.markets
    if len(markets) > 1:
        where = tr("{count} markets", count=len(markets))
    else:
        where = day.rulebook.market_name(markets[0]) if markets else tr("Whole day")
    named = case.suspects or (case.reports if case.subject == "reports" else ())
    return f"{where}, {labels(named, 3)}" if named else where


def _row(day: Day, case: Case) -> Row[Case]:
    effect = display(case.effect) if case.effect is not None else tr("whole") if case.suspects else ""
    if case.subject == "routine":
        return Row(case.key, case, [review.case_title(case), effect, _where(day, case)])
    if case.code == "opened" or case.findings[0].level == "not-counted":
        return Row(case.key, case, [f"○ {review.case_title(case)}", effect, _where(day, case)], "quiet")
    cells = [f"⚠ {review.case_title(case)}", effect, _where(day, case)]
    return Row(case.key, case, cells, ["warn", "text", "text"])
