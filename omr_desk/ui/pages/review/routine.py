"""The routine in one table: each proposed price beside the expected one, to be confirmed once."""

from PySide6.QtWidgets import QWidget

from omr_desk.assess.cases import Case
from omr_desk.desk.state.day import CODE_NAMES, Day
from omr_desk.desk.views.review import RoutineLine, routine_lines
from omr_desk.market.language import display, tr
from omr_desk.ui.widgets import Label, column
from omr_desk.ui.widgets.rows import Row, Rows, numeric


class RoutineView(QWidget):
    def __init__(self, can_confirm: bool) -> None:
        super().__init__()
        self.lines: Rows[RoutineLine] = Rows(tr("Routine"))
        self.why = Label(tone="quiet", wrap=True)
        self.why.setMinimumHeight(self.fontMetrics().height() * 3)
        self.lines.picked.connect(self._tell)
        advice = Label(tr("A confirms the whole table. Tab goes into it, where J sets a price."), "quiet")
        layout = column(advice, self.lines, self.why, grow=self.lines)
        layout.setContentsMargins(0, 0, 0, 0)
        self.setLayout(layout)
        advice.setVisible(can_confirm)

    def show_case(self, day: Day, case: Case) -> None:
        numbers = map(numeric, (tr("Price"), tr("Expected"), tr("Off by"), tr("Usual")))
        self.lines.fill(
            [tr("Market"), *numbers, tr("Reason")], (_row(day, line) for line in routine_lines(day, case))
        )
        self._tell()

    def _tell(self) -> None:
        line = self.lines.current()
        self.why.say(". ".join(finding.message for finding in line.findings) if line else "")


def _row(day: Day, line: RoutineLine) -> Row[RoutineLine]:
    standing = line.standing
    market, price, expected, _ = standing
    cells = [
        day.rulebook.market_name(market),
        "–" if price is None else standing.shown(price),
        standing.shown(expected.price) if expected else "–",
        display(round(price - expected.price, 2) + 0.0, "+.2f") if expected and price is not None else "",
        "±" + display(expected.tolerance, ".2f") if expected and price is not None else "",
        ", ".join(CODE_NAMES.get(finding.code, finding.code) for finding in line.findings),
    ]
    return Row(market, line, cells, ["text", "text", "quiet", "text", "quiet", "quiet"])
