"""One case in view: what was seen, the reports in it, their effect, and the evidence on each."""

from PySide6.QtWidgets import QWidget

from omr_desk.assess.cases import INPUT_SLIP, Case, swings
from omr_desk.desk.access.session import EDITOR
from omr_desk.desk.actions.markets import priced_by_judging
from omr_desk.desk.state.day import CODE_NAMES, Day
from omr_desk.desk.views import review
from omr_desk.market.errors import DeskError
from omr_desk.market.language import display, tr
from omr_desk.market.report import Report
from omr_desk.publish.report_labels import KIND_NAMES
from omr_desk.scrutiny.expected import expect_report
from omr_desk.scrutiny.finding import Finding, labels
from omr_desk.scrutiny.patterns import pattern_behind
from omr_desk.ui.charts.day_chart import DayChart
from omr_desk.ui.charts.source_chart import SourceChart
from omr_desk.ui.pages.board import main_figure
from omr_desk.ui.pages.deals.market_panel import tell_history
from omr_desk.ui.pages.deals.status import status_of
from omr_desk.ui.pages.explain import explain
from omr_desk.ui.pages.tax_steps import steps_told
from omr_desk.ui.widgets import Reader, column, row
from omr_desk.ui.widgets.rows import Row, Rows, numeric
from omr_desk.ui.workspace import Workspace

_MOST_LINES, _MOST_ROWS_IN_VIEW, _MOST_MESSAGES = 7, 6, 2


class CaseView(QWidget):
    def __init__(self, space: Workspace) -> None:
        super().__init__()
        self._space = space
        self._case: Case | None = None
        self.summary = Reader(tr("What the case is about"))
        self.chart, self.pattern = DayChart(), SourceChart()
        self.reports: Rows[Report] = Rows(tr("Reports in the case"), many=True)
        self.evidence = Reader(tr("Evidence"))
        self.reports.picked.connect(self._show_evidence)
        top = row()
        top.addWidget(self.summary, 3)
        top.addWidget(self.chart, 2)
        top.addWidget(self.pattern, 3)
        layout = column()
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addLayout(top, 5)
        layout.addWidget(self.reports)
        layout.addWidget(self.evidence, 4)
        self.setLayout(layout)

    def show_case(self, case: Case | None) -> None:
        day, is_new = self._space.day, not (case and self._case and case.key == self._case.key)
        self._case, listed = case, case.reports if case else ()
        self.reports.fill(
            [
                "",
                tr("Time"),
                tr("Market"),
                numeric(tr("Volume")),
                numeric(tr("Price")),
                numeric(tr("Expected")),
                tr("Source"),
                tr("Seller"),
                tr("Buyer"),
                "",
            ],
            [_report_row(day, case, report) for report in listed] if case else [],
        )
        if case and is_new and case.suspects:
            self.reports.select([case.suspects[0].id], quietly=True)
        shown = min(len(listed), _MOST_ROWS_IN_VIEW)
        bar = self.reports.horizontalScrollBar().sizeHint().height()
        self.reports.setFixedHeight((shown + 1) * self.reports.row_height + bar + 8)
        self.reports.setVisible(bool(listed))
        if case:
            self._summarise(day, case)
        self.summary.present()
        self._show_evidence()

    def _summarise(self, day: Day, case: Case) -> None:
        reader = self.summary
        reader.head(review.case_title(case))
        first, *others = case.findings
        if case.subject == "step":
            reader.line(tr("Reports that may load after it: {count}", count=len(case.reports)), "warn")
            for line in steps_told(self._space).splitlines():
                reader.line(line.strip())
        if first.message and first.code != "tax-step":  # which tells of one market among many
            reader.line(_about(day, first), "warn")
        if case.mends:
            reader.line(f"{case.mends[0].report.label}: {case.mends[0].told(day.assessment.tape)}", "accent")
        if case.subject == "markets":  # a report's further warnings stand with its evidence
            for finding in others if first.code == INPUT_SLIP else others[:_MOST_MESSAGES]:
                reader.line(_about(day, finding))
        if with_it := review.further_warnings(case):
            reader.line(with_it)
        if self._space.desk.has_role(EDITOR):
            reader.line(_advice(case), "quiet")
        if case.suspects:
            found = [
                (swing.name, *(tr("none") if value is None else display(value) for value in swing[1:]))
                for swing in swings(day.assessment, case.suspects)
            ]
            market = day.rulebook.market_name(day.rulebook.market_of(case.suspects[0]))
            reader.grid([market, tr("With it"), tr("Without it")], found)

    def _show_evidence(self) -> None:
        day, case, report = self._space.day, self._case, self.reports.current()
        market = (
            day.rulebook.market_of(report) if report else case.markets[0] if case and case.markets else None
        )
        market = market and priced_by_judging(day, market)  # a whole curve is shown by its first month
        self.chart.setVisible(market is not None)
        pattern = pattern_behind(day.assessment.tape, case.findings[0]) if case else None
        self.pattern.show_course(pattern.course if pattern else (), pattern)
        if case and market:
            self.chart.show_market(day, market, [r.id for r in case.suspects or case.reports])
        try:
            if report and case and (case.suspects or self.reports.hasFocus()):
                self._tell_report(day, report)
            elif market:
                explain(self.evidence, day, main_figure(day, market) or market)
        except DeskError as error:  # the last report's evidence must not stay beside this one
            self.evidence.line(f"✖ {error}", "bad")
        self.evidence.present()

    def _tell_report(self, day: Day, report: Report) -> None:
        desk, reader = self._space.desk, self.evidence
        reader.head(review.told(day, report))
        status, summary = status_of(day, day.held(report.id)), self.summary.toPlainText()
        lines = [line for line in status.lines if line != status.mend]
        expected = expect_report(day.assessment.tape, report)
        if expected and not any(expected.explanation in line for line in lines):
            reader.line(expected.explanation, "quiet")
        for line in lines:
            if line.split(": ", 1)[-1] not in summary:
                reader.line(line, "warn")
        for test, lines in review.evidence_for(desk, day, report).items():
            reader.head(review.SECONDARY_TESTS[test])
            for line in lines[:_MOST_LINES]:
                reader.line(line)
            if (more := len(lines) - _MOST_LINES) > 0:
                reader.line(
                    tr("and {count} more; filter the Deals page by the company to see all", count=more),
                    "quiet",
                )
            for mark in (mark for its, mark in day.record.findings.get(report.id, ()) if its == test):
                reader.line(tr("Finding by {mark}", mark=mark), "accent")
        tell_history(reader, self._space, report)


def _about(day: Day, finding: Finding) -> str:
    held = day.content.held.get(finding.report_id)
    about = held.report.label if held else day.rulebook.market_name(finding.market)
    return f"{about}: {finding.message}" if about else finding.message


def _advice(case: Case) -> str:
    if case.subject == "step":
        return tr("A lets these deals count, and X excludes them, on every day before the step.")
    if case.findings[0].level == "not-counted":
        return tr("These do not count. Tab goes to them, and L admits those selected.")
    if not case.suspects:
        return (
            tr("A accepts it as it stands, and J sets a price.")
            if case.markets
            else tr("A records what you did.")
        )
    keys = tr("A accepts all this, and X excludes {reports}.", reports=labels(case.suspects, 4))
    return tr("M mends it.") + " " + keys if case.mends else keys


def _report_row(day: Day, case: Case, report: Report) -> Row[Report]:
    expected = expect_report(day.assessment.tape, report)
    codes = (CODE_NAMES.get(f.code, "") for f in case.findings if f.report_id == report.id)
    cells = [
        report.label,
        f"{report.trade_time:%H:%M}" if report.trade_time else "",
        f"{day.rulebook.vocabulary.products[report.product].label} {report.place}",
        report.size if report.kind == "deal" else KIND_NAMES[report.kind],
        report.quote,
        display(expected.price, ".2f" if report.differential is None else "+.2f") if expected else "",
        report.source,
        report.seller,
        report.buyer,
        ", ".join(codes),
    ]
    return Row(report.id, report, cells, "warn" if report in case.suspects else "text")
