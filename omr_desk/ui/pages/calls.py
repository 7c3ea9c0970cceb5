"""The call sheet of a polling round, and beside it the markets that are still short."""

from datetime import date
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QComboBox

from omr_desk.desk.actions import calls
from omr_desk.desk.actions.calls import Call, Outcome, Shortfall
from omr_desk.desk.views.contacts import address_book, call_link
from omr_desk.market.errors import RefusedError
from omr_desk.market.language import Names, at_most, phrase, tr
from omr_desk.market.vocabulary import Market
from omr_desk.ui.theme import Tone
from omr_desk.ui.widgets import STRETCH, Label, column, heading, row, split
from omr_desk.ui.widgets.form import Field
from omr_desk.ui.widgets.links import open_outside
from omr_desk.ui.widgets.rows import Row, Rows
from omr_desk.ui.workspace import Page, Workspace

_OUTCOMES: Names[Outcome] = Names(
    {
        "open": phrase("○ To ring"),
        "unreached": phrase("↻ Not reached"),
        "answered": phrase("✓ Answered"),
        "nothing": phrase("– Nothing to report"),
    }
)
_TONES: dict[Outcome, Tone] = {"open": "text", "unreached": "warn", "answered": "good", "nothing": "quiet"}
_MOST_NAMED = 4


class CallsPage(Page):
    def __init__(self, space: Workspace) -> None:
        super().__init__(space)
        self.round = QComboBox()
        self.round.setAccessibleName(tr("Round"))
        self.round.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.round.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.round.activated.connect(self.refresh)
        self.progress = Label(tone="quiet")
        nobody = tr("Nobody to ring yet. Add contacts on the Sources page, or key a first report.")
        self.calls: Rows[Call] = Rows(tr("Who to ring"), nobody)
        self.short: Rows[Shortfall] = Rows(tr("Markets that are short"), tr("Every market has enough."))
        self.usual: Rows[Call] = Rows(
            tr("Who usually trades there"), tr("Nobody else has reported there lately.")
        )
        self._usual_heading = heading()
        self._day: date | None = None
        self._short: set[Market] = set()
        self.short.picked.connect(self._show_usual)
        start = self.act(tr("Start the call"), "Return|Enter", self._start, tr("Go to the entry line"))
        for table in (self.calls, self.usual):
            table.doubleClicked.connect(start.trigger)
        tools = row(
            start,
            self.act(tr("Dial"), "D", self._dial, tr("Ring the number, and go to the entry line")),
            self.act(tr("Other contact"), "K", self._start_with_other),
            self.act(tr("Answered"), "A", partial(self._note, "answered")),
            self.act(tr("Nothing to report"), "N", partial(self._note, "nothing")),
            self.act(tr("Not reached"), "U", partial(self._note, "unreached")),
            self.act(tr("Still to ring"), "O", partial(self._note, "open")),
            STRETCH,
            self.act(tr("Next round"), "R", self._next_round),
            self.round,
        )
        left = column(row(heading(tr("Who to ring")), self.progress, STRETCH), self.calls, grow=self.calls)
        right = column(heading(tr("Markets that are short")))
        right.addWidget(self.short, 3)
        right.addWidget(self._usual_heading)
        right.addWidget(self.usual, 2)
        self.setLayout(column(tools, both := split((left, 66), (right, 34), key="calls"), grow=both))
        self.setFocusProxy(self.calls)

    def showEvent(self, event: QShowEvent) -> None:
        """Whoever comes to the sheet finds the round that is on."""
        if not event.spontaneous():
            self._day = None
            self.refresh()

    def refresh(self) -> None:
        day = self.space.day
        rounds = calls.rounds(day.rulebook, day.date)
        if day.date != self._day or len(rounds) != self.round.count():
            self._day = day.date
            self.round.clear()
            for number, opens, closes in rounds:
                self.round.addItem(tr("Round {number}", number=number) + f", {opens:%H:%M}–{closes:%H:%M}")
            self.round.setCurrentIndex(calls.round_at(rounds, day.date, self.space.ledger.now()).number - 1)
        sheet = calls.call_sheet(self.space.desk, day.date, self.round.currentIndex() + 1)
        self._short = {each.market for each in sheet.shortfalls}
        done = sum(call.outcome in ("answered", "nothing") for call in sheet.calls)
        self.progress.say(tr("Reached: {done} of {count}", done=done, count=len(sheet.calls)))
        headings = [
            tr("Company"),
            tr("Contact"),
            tr("Phone"),
            tr("Call"),
            ">" + tr("Reports"),
            tr("Usual markets (○ is short)"),
        ]
        self.calls.fill(headings, (self._row(c, str(c.reports or ""), self._markets(c)) for c in sheet.calls))
        headings = [tr("Market"), tr("Still needs"), ">" + tr("To ring")]
        self.short.fill(headings, map(self._shortfall, sheet.shortfalls))
        self._show_usual()

    def _markets(self, call: Call) -> str:
        usual = sorted(call.markets, key=lambda market: (market not in self._short, -call.markets[market]))
        name = self.space.day.rulebook.market_name
        names = [f"○ {name(market)}" if market in self._short else name(market) for market in usual]
        return ", ".join(at_most(names, _MOST_NAMED))

    def _shortfall(self, each: Shortfall) -> Row[Shortfall]:
        waiting = sum(call.outcome in ("open", "unreached") for call in each.usual)
        name = self.space.day.rulebook.market_name(each.market)
        return Row(each.market, each, [name, str(each.lack), str(waiting or "")])

    def _show_usual(self) -> None:
        short = self.short.current()
        name = self.space.day.rulebook.market_name(short.market) if short else "–"
        self._usual_heading.say(tr("Who usually trades in {market}", market=name))
        headings = [tr("Company"), tr("Contact"), tr("Phone"), tr("Call")]
        self.usual.fill(headings, map(self._row, short.usual if short else ()))

    def _row(self, call: Call, *more: str) -> Row[Call]:
        when = f" {call.at:%H:%M} {call.by}".rstrip() if call.at and call.outcome != "open" else ""
        name, number = self._number(call)
        if number and name != call.contacts[0]:
            number = f"{number} ({name})"
        cells = [call.company, ", ".join(call.contacts[:2]), number, _OUTCOMES[call.outcome] + when, *more]
        tones: list[Tone] = ["text", "text", "text", _TONES[call.outcome], "text", "quiet"]
        return Row(call.company, call, cells, tones)

    def _number(self, call: Call) -> tuple[str, str]:
        """The first contact who has one, and the number."""
        book = address_book(self.space.desk)
        people = filter(None, (book.find(call.company, name) for name in call.contacts))
        return next(((each.name, each.phones[0]) for each in people if each.phones), ("", ""))

    def _chosen(self) -> Call:
        table = self.usual if self.usual.hasFocus() or self.short.hasFocus() else self.calls
        if (call := table.current()) is None:
            raise RefusedError(tr("Select a company first."))
        return call

    def _start(self) -> None:
        call = self._chosen()
        self.space.desk.unsigned(self.space.date)
        self.space.call_wanted.emit(call.company, next(iter(call.contacts), ""))

    def _dial(self) -> None:
        call = self._chosen()
        name, number = self._number(call)
        if not number:
            raise RefusedError(
                tr("No contact at {company} has a number. Add one on the Sources page.", company=call.company)
            )
        self.space.desk.unsigned(self.space.date)
        open_outside(call_link(number), tr("No program here dials. The number is {number}.", number=number))
        self.space.call_wanted.emit(call.company, name)

    def _start_with_other(self) -> None:
        call, space = self._chosen(), self.space
        space.desk.unsigned(space.date)
        space.ask(
            tr("Call to {company}", company=call.company),
            [Field("contact", tr("Contact"), "".join(call.contacts[1:2]), suggestions=call.contacts)],
            tr("Start the call"),
            lambda answers: space.call_wanted.emit(call.company, answers["contact"]),
        )

    def _note(self, outcome: Outcome) -> None:
        """The selection goes on to the next company, and does not follow this one down the list."""
        call, space = self._chosen(), self.space
        calls.note_call(space.desk, space.date, self.round.currentIndex() + 1, call.company, outcome)
        for table in (self.calls, self.usual):
            listed = table.items()
            if table.current() is call and outcome != "open":
                table.select([listed[(listed.index(call) + 1) % len(listed)].company])
        space.tell(f"{call.company}: {_OUTCOMES[outcome]}")

    def _next_round(self) -> None:
        self.round.setCurrentIndex((self.round.currentIndex() + 1) % self.round.count())
