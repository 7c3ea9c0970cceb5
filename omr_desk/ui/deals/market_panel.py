"""The selected row's market, live, with what has been said about the row."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QProgressBar, QWidget

from omr_desk.desk.day import Day
from omr_desk.desk.narrate import report_history
from omr_desk.desk.session import Desk
from omr_desk.market.exact import plain
from omr_desk.market.figure import BASIS_NAMES, field_name
from omr_desk.market.report import Report
from omr_desk.market.vocabulary import NATIONAL, Market
from omr_desk.ui.charts import DayChart
from omr_desk.ui.deals.status import status_of
from omr_desk.ui.widgets import STRETCH, Label, Reader, column, row


class MarketPanel(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.name = Label(size=1.05, wrap=True)
        self.price = Label(size=2.0)
        self.caption = Label(tone="quiet")
        self.range = Label(wrap=True)
        self.sources, self.volume = _meter("Sources"), _meter("Volume")
        self.chart = DayChart()
        self.notes = Reader("About the selected row")
        self.notes.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        layout = column(
            self.name, row(self.price, STRETCH, self.caption), self.range, self.sources, self.volume
        )
        layout.addWidget(self.chart, 1)
        layout.addWidget(self.notes, 1)
        layout.setContentsMargins(0, 0, 0, 0)
        self.setLayout(layout)

    def show_market(self, desk: Desk, day: Day, market: Market, report: Report | None) -> None:
        rulebook = day.rulebook
        known = market in rulebook.markets()
        self.name.say(rulebook.market_name(market) if known else "No market")
        main = day.price(market, rulebook.headline) or day.price(market, "price")
        self.price.say(main.text if main else "–")
        change = day.price(market, "change")
        moved = f" {change.value:+}" if change else ""
        self.caption.say(
            f"{field_name(main.field)}{moved}\n{BASIS_NAMES.get(main.basis, '')}" if main else ""
        )
        self.range.say(
            _range(day, market) if known else "Give the row a product and a location to see its market."
        )
        book, daily = day.assessment.tape.book(market), rulebook.settings.daily
        outright = known and rulebook.settings.products[market.product].method == "outright"
        _measure(
            self.sources, len(book.sources), daily.min_sources, f"{len(book.sources)}", "sources", outright
        )
        _measure(self.volume, int(book.volume), int(daily.min_volume), plain(book.volume), "m³", outright)
        self.chart.show_market(day, market, [report.id] if report else [])
        if report:
            tell_about(self.notes, desk, day, report)
        else:
            self.notes.line("Chart: ● deal  ▲ bid  ▼ offer  ◆ warning", "quiet")
        self.notes.present()


def tell_about(notes: Reader, desk: Desk, day: Day, report: Report) -> None:
    held = day.held(report.id)
    status = status_of(day, held)
    notes.head(f"{report.label} {status.word or 'Counts'}")
    for line in status.lines:
        notes.line(line, status.tone)
    lot = day.assessment.tape.lot_of(report)
    if lot and (twins := [side.label for side in lot.reports if side.id != report.id]):
        notes.line(f"The same deal as {', '.join(twins)}: its volume counts once.")
    tell_history(notes, desk, report)


def tell_history(notes: Reader, desk: Desk, report: Report) -> None:
    notes.head("History")
    for entry, action, detail in report_history(desk, report.id):
        what = detail.removeprefix(report.label).strip()
        notes.line(f"{entry.moment:%d %b %H:%M} {entry.account}: {action.lower()}")
        if words := " — ".join(filter(None, (what, entry.reason))):
            notes.line(words, "quiet")


def _range(day: Day, market: Market) -> str:
    figures = [day.price(market, name) for name in ("differential", "low", "high")]
    figures.append(day.price(Market(market.product, NATIONAL), "consensus"))
    told = [
        f"{field_name(f.field)} {f.value:{'+' if f.table == 'differential' else ''}}" for f in figures if f
    ]
    return "    ".join(told) or "No figure yet"


def _meter(name: str) -> QProgressBar:
    bar = QProgressBar()
    bar.setAccessibleName(name)
    bar.setFixedHeight(bar.fontMetrics().height() + 4)
    return bar


def _measure(bar: QProgressBar, have: int, need: int, shown: str, unit: str, applies: bool) -> None:
    bar.setVisible(applies and need > 0)
    bar.setRange(0, max(need, 1))
    bar.setValue(min(have, need))
    bar.setFormat(f"✓ {shown} {unit}" if have >= need else f"{shown} of {need} {unit}")
