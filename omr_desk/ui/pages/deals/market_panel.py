"""The selected row's market, live, with what has been said about the row."""

from typing import NamedTuple

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QProgressBar, QWidget

from omr_desk.desk.state.day import Day
from omr_desk.desk.views.journal.journal_text import report_history
from omr_desk.market.exact import plain
from omr_desk.market.figure import BASIS_NAMES, FigureKey, field_name, main_price
from omr_desk.market.language import display, tr, translated
from omr_desk.market.reasons import shown_reason
from omr_desk.market.report import Report
from omr_desk.market.vocabulary import NATIONAL, Market
from omr_desk.store.entry import StoreError
from omr_desk.ui.charts.day_chart import DayChart
from omr_desk.ui.kinds import MANNERS
from omr_desk.ui.pages.deals.status import status_of
from omr_desk.ui.pages.inbox.originals import link_originals
from omr_desk.ui.theme import is_dark
from omr_desk.ui.widgets import STRETCH, Label, Reader, column, row
from omr_desk.ui.workspace import Workspace

_FRAME_MS = 16


class _Subject(NamedTuple):
    day: Day
    market: Market
    report: Report | None
    is_dark: bool


class MarketPanel(QWidget):
    def __init__(self, space: Workspace) -> None:
        super().__init__()
        self._space = space
        self._subject: _Subject | None = None
        self._next_frame = QTimer(self, singleShot=True, interval=_FRAME_MS)
        self._next_frame.timeout.connect(self._show)
        self._report_id = ""
        # A row's notes read the journal and lay out rich text, which no key press should wait for.
        self._later = QTimer(self, singleShot=True, interval=60)
        self._later.timeout.connect(self._write_notes)
        self.name = Label(size=1.05, wrap=True)
        self.price = Label(size=2.0)
        self.caption = Label(tone="quiet")
        self.range = Label(wrap=True)
        self.sources, self.volume = _meter(tr("Sources")), _meter(tr("Volume"))
        self.chart = DayChart()
        self.notes = Reader(tr("About the selected row"))
        self.notes.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        layout = column(
            self.name, row(self.price, STRETCH, self.caption), self.range, self.sources, self.volume
        )
        layout.addWidget(self.chart, 1)
        layout.addWidget(self.notes, 1)
        layout.setContentsMargins(0, 0, 0, 0)
        self.setLayout(layout)

    def show_market(self, day: Day, market: Market, report: Report | None) -> None:
        """Another market shows at once. A new deal's effect on this one follows its row by a frame."""
        last, self._subject = self._subject, _Subject(day, market, report, is_dark())
        if last is None or last._replace(day=day) != self._subject or last.day.date != day.date:
            self._show()
        elif last.day is not day:
            self._next_frame.start()

    def _show(self) -> None:
        self._next_frame.stop()
        assert self._subject is not None
        day, market, report, _ = self._subject
        self._report_id = report.id if report else ""
        rulebook = day.rulebook
        known = rulebook.knows(market)
        self.name.say(rulebook.market_name(market) if known else tr("No market"))
        main = main_price(day.prices, market)
        self.price.say(display(main.text) if main else "–")
        change = day.price(market, "change")
        moved = " " + display(change.value, "+") if change else ""
        self.caption.say(
            f"{field_name(main.field)}{moved}\n{BASIS_NAMES.get(main.basis, '')}" if main else ""
        )
        self.range.say(_range(day, market) if known else translated(MANNERS[rulebook.kind].no_market))
        book, daily = day.assessment.tape.book(market), rulebook.settings.daily
        outright = known and market.product in rulebook.products("outright")
        have, need = len(book.sources), daily.min_sources
        enough = tr("1 source") if have == 1 else tr("{count} sources", count=have)
        short = tr("{have} of {need} sources", have=have, need=need)
        _measure(self.sources, have, need if outright else 0, enough, short)
        volume, need = book.volume, int(daily.min_volume)
        short = tr("{have} of {need} m³", have=plain(volume), need=need)
        _measure(self.volume, int(volume), need if outright else 0, f"{display(plain(volume))} m³", short)
        self.chart.show_market(day, market, [report.id] if report else [])
        if report:
            self._later.start()
        else:
            self._later.stop()
            self._write_notes()

    def _write_notes(self) -> None:
        day = self._space.day
        if held := day.content.held.get(self._report_id):
            try:
                tell_about(self.notes, self._space, day, held.report)
            except StoreError as error:
                self.notes.line(str(error), "quiet")
        else:
            self.notes.line(tr("Chart: ● deal  ▲ bid  ▼ offer  ◆ warning"), "quiet")
        self.notes.present()


def tell_about(notes: Reader, space: Workspace, day: Day, report: Report) -> None:
    held = day.held(report.id)
    status = status_of(day, held)
    notes.head(f"{report.label} {status.word or tr('Counts')}")
    for line in status.lines:
        notes.line(line, status.tone)
    lot = day.assessment.tape.lot_of(report)
    if lot and (twins := [side.label for side in lot.reports if side.id != report.id]):
        notes.line(tr("The same deal as {labels}: its volume counts once.", labels=", ".join(twins)))
    tell_history(notes, space, report)


def tell_history(notes: Reader, space: Workspace, report: Report) -> None:
    notes.head(MANNERS[space.day.rulebook.kind].journal_time(tr("History")))
    link_originals(notes, space, report)
    for entry, action, detail in report_history(space.desk, report.id):
        what = detail.removeprefix(report.label).strip()
        notes.line(f"{display(entry.moment, '%d %b %H:%M')} {entry.account}: {action}")
        if words := " — ".join(filter(None, (what, shown_reason(entry.reason)))):
            notes.line(words, "quiet")


def _range(day: Day, market: Market) -> str:
    figures = [day.price(market, name) for name in ("differential", "low", "high")]
    figures.append(day.price(Market(market.product, NATIONAL), "consensus"))
    told = [
        f"{field_name(f.field)} {display(f.value, '+' if f.table == 'differential' else '')}"
        for f in figures
        if f
    ]
    if (row := day.rulebook.settings.series.get(market.product)) and row.base:
        keys = (FigureKey("differential", market.product, row.base, side) for side in ("low", "high", "vwa"))
        if premiums := [display(day.prices[key].value, "+") for key in keys if key in day.prices]:
            told.append(f"{day.rulebook.region_name(row.base)} {' / '.join(premiums)}")
    return "    ".join(told) or tr("No figure yet")


def _meter(name: str) -> QProgressBar:
    bar = QProgressBar()
    bar.setAccessibleName(name)
    bar.setFixedHeight(bar.fontMetrics().height() + 4)
    return bar


def _measure(bar: QProgressBar, have: int, need: int, enough: str, short: str) -> None:
    bar.setVisible(need > 0)
    bar.setUpdatesEnabled(False)  # or a new value is painted at once, and then again with the rest
    bar.setRange(0, max(need, 1))
    bar.setValue(min(have, need))
    bar.setFormat(f"✓ {enough}" if have >= need else short)
    bar.setUpdatesEnabled(True)
