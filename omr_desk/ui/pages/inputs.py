"""Market inputs: what is still missing today, and the taxes and fees in force."""

from datetime import date
from decimal import Decimal
from functools import partial
from typing import Any

from omr_desk.desk.access.session import EDITOR, required
from omr_desk.desk.actions import inputs
from omr_desk.desk.state.input_slips import Slip, previous_values, slip_in, slips
from omr_desk.desk.views.input_sheet import (
    InputLine,
    RateLine,
    by_table,
    input_lines,
    lines_for_next_report,
    rate_lines,
)
from omr_desk.intake import parse_input
from omr_desk.market.errors import BadInputError, RefusedError
from omr_desk.market.exact import about, money
from omr_desk.market.inputs import MarketInput
from omr_desk.market.language import Names, display, phrase, tr, translated
from omr_desk.market.rates import RATE_SERIES
from omr_desk.market.report import FieldError
from omr_desk.publish import input_label
from omr_desk.ui.kinds import MANNERS
from omr_desk.ui.shell.transfers import import_inputs
from omr_desk.ui.theme import Tone
from omr_desk.ui.widgets import STRETCH, Label, column, heading, row, split
from omr_desk.ui.widgets.form import Answers, Field, prefilled, reason_field
from omr_desk.ui.widgets.rows import Row, Rows, group_row, numeric
from omr_desk.ui.workspace import Page, Workspace

_FIELD_NAMES = Names(
    {
        "date": phrase("Day"),
        "time": phrase("Time"),
        "series": phrase("Input"),
        "value": phrase("Value"),
        "tonnes": phrase("Tonnes"),
        "loading": phrase("Loading"),
    }
)


class InputsPage(Page):
    def __init__(self, space: Workspace) -> None:
        super().__init__(space)
        self.summary = heading()
        self._keyed: MarketInput | None = None  # since the last refresh
        self.lines: Rows[InputLine] = Rows(tr("Market inputs"), tr("This day needs no market inputs."))
        self.rates: Rows[RateLine] = Rows(tr("Taxes and fees"))
        self.lines.activated.connect(lambda: space.attempt(self._key_value))
        self.rates.activated.connect(lambda: space.attempt(self._change_rate))
        input_tools = row(
            self.act(tr("Key value"), "V", self._key_value, tr("Enter does the same")),
            self.act(
                tr("Other input"), "N", self._other, tr("A tick, a fixture, or anything that is not listed")
            ),
            self.act(tr("Withdraw"), "Del", self._withdraw),  # not translated: a key
            self.act(tr("Import file"), "I", lambda: import_inputs(space, self)),
            STRETCH,
        )
        rate_tools = row(
            self.act(tr("Change", "verb"), "R", self._change_rate, needs=EDITOR),
            self.act(tr("Confirm"), "C", self._confirm, needs=EDITOR),
            STRETCH,
        )
        left = column(self.summary, input_tools, self.lines)
        self.note = Label(tone="quiet", wrap=True)
        for rows in (self.lines, self.rates):
            rows.picked.connect(partial(self._show_note, rows))
        body = split(
            (left, 60), (column(heading(tr("Taxes and fees")), rate_tools, self.rates), 40), key="inputs"
        )
        self.setLayout(column(body, self.note, grow=body))
        self.setFocusProxy(self.lines)
        if (taxes := body.widget(1)) and not space.day.rulebook.rates_shown():
            taxes.hide()

    def refresh(self) -> None:
        day = self.space.day
        lines = lines_for_next_report(self.space.ledger, day) + input_lines(day)
        missing = sum(line.given is None for line in lines)
        self.summary.say(
            tr("Still missing: {count}", count=missing) if missing else tr("Nothing is missing"),
            "warn" if missing else "good",
        )
        previous = previous_values(self.space.ledger, day.evidence)
        doubted = {slip.given: slip for slip in slips(self.space.ledger, day.evidence, previous)}
        headings = [
            tr("Input"),
            numeric(tr("Day before")),
            numeric(tr("Value")),
            tr("Unit"),
            tr("Time"),
            tr("Note"),
        ]
        rows = []
        for title, its in by_table(day, lines).items():
            rows.append(group_row(title, len(headings)))
            for line in its:
                slip = doubted.get(line.given) if line.given else None
                rows.append(self._input_row(line, previous.get((line.series, line.key)), slip))
        self.lines.fill(headings, rows)
        # Otherwise the next missing input has taken its place.
        if self._keyed and (self._keyed in doubted or not missing):
            self.lines.select([self._keyed.slot])
        self._keyed = None
        self.rates.fill(
            [tr("Rate"), numeric(tr("Value")), tr("Unit"), tr("Since"), tr("Origin")],
            (
                self._rate_row(line, doubted.get(line.given) if line.given else None)
                for line in rate_lines(self.space.ledger, day)
            ),
        )
        self._show_note(self.rates if self.rates.hasFocus() else self.lines)

    def _show_note(self, rows: Rows[Any]) -> None:
        """The last column is often wider than the table."""
        cells = rows.table.rows[rows.currentIndex().row()].cells if rows.current() else [""]
        self.note.say(f"{cells[0].strip()}: {cells[-1]}" if cells[-1] else "")

    def _name(self, series: str, key: str) -> str:
        return input_label(self.space.day.rulebook, series, key)

    def _unit(self, series: str, key: str) -> str:
        rulebook = self.space.day.rulebook
        unit, rhine = translated(rulebook.vocabulary.series[series].unit), rulebook.settings.rhine
        if rhine and series.startswith("rhine"):
            unit = unit.replace("€", "CHF") if key in rhine.in_francs else unit
            if series == "rhine-gasoil" and key in rhine.differentials:
                return tr(
                    "{unit} over {place}", unit=unit, place=rulebook.region_name(rhine.differentials[key])
                )
        return unit

    def _input_row(self, line: InputLine, previous: Decimal | None, slip: Slip | None) -> Row[InputLine]:
        given, note = line.given, line.note
        if line.offered is not None:
            note += ". " + tr("Today's barge freight gives {value}", value=line.offered)
        if given and given.tonnes:
            note = tr("{tonnes} t, loading {day:%d %b}.", tonnes=given.tonnes, day=given.loading) + f" {note}"
        if slip:
            note = f"⚠ {slip.message}. {note}".strip()
        when = f"{given.at:%H:%M}" if given and given.at else ""
        cells = [
            "   " + self._name(line.series, line.key),
            "" if previous is None else display(money(previous)),
            display(money(given.value)) if given else tr("⚠ missing"),
            self._unit(line.series, line.key),
            when,
            note,
        ]
        tone: Tone = "warn" if slip or not given else "text"
        return Row(
            given.slot if given else (line.series, line.key), line, cells, [tone, "quiet", *[tone] * 4]
        )

    def _rate_row(self, line: RateLine, slip: Slip | None) -> Row[RateLine]:
        rate = line.rate
        value = display(about(rate.value)) if rate and rate.value is not None else tr("⚠ none")
        since = f"{rate.start:%d.%m.%Y}" if rate and rate.start != date.min else ""
        origin = tr("⚠ Unconfirmed.") + " " + line.note if line.needs_editor else line.note
        if slip:
            origin = f"⚠ {slip.message}. {origin}"
        cells = [self._name(line.series, line.key), value, self._unit(line.series, line.key), since, origin]
        return Row(
            (line.series, line.key), line, cells, "warn" if slip or line.needs_editor or not rate else "text"
        )

    def _field_name(self, field: str) -> str:
        manner = MANNERS[self.space.day.rulebook.kind]
        return translated(manner.input_key) if field == "key" else _FIELD_NAMES[field]

    def _parsed(self, answers: Answers, **known: str) -> MarketInput:
        try:
            return parse_input(
                {"date": str(self.space.date), **known, **answers}, self.space.day.rulebook.vocabulary
            )
        except FieldError as error:
            raise BadInputError(f"{self._field_name(error.field)}: {error}") from None

    def _key_value(self) -> None:
        space, line = self.space, self.lines.current()
        if line is None:
            raise RefusedError(tr("Select an input first."))
        series = inputs.open_series(space.ledger, space.date, line.series)[line.series]
        given = line.given
        value = line.offered if line.offered is not None else given.value if given else None
        fields = [Field("value", self._unit(line.series, line.key), prefilled(value), short=True)]
        if series.holds in ("moment", "quote") or (given and given.at):
            fields.append(
                Field("time", tr("Time"), f"{given.at:%H:%M:%S}" if given and given.at else "", short=True)
            )
        if given and given.tonnes:
            fields += [
                Field("tonnes", tr("Tonnes"), prefilled(given.tonnes), short=True),
                Field("loading", tr("Loading"), prefilled(given.loading), short=True),
            ]

        def save(answers: Answers) -> None:
            new = self._parsed(answers, series=line.series, key=line.key)
            inputs.replace_input(space.desk, given if given and given.day == new.day else None, new)
            self._after_keying(new)

        space.ask(self._name(line.series, line.key), fields, tr("Save"), save)

    def _other(self) -> None:
        space = self.space
        known = inputs.open_series(space.ledger, space.date)
        names = {
            name: f"{series.label} ({translated(series.unit)})"
            for name, series in known.items()
            if name not in RATE_SERIES
        }
        line = self.lines.current()
        fields = [
            Field("series", tr("Input"), line.series if line else "", names),
            Field("key", self._field_name("key"), line.key if line else ""),
            Field("value", tr("Value"), short=True),
            Field("time", tr("Time"), short=True),
            Field("tonnes", tr("Tonnes (Rhine)"), short=True),
            Field("loading", tr("Loading (Rhine)"), short=True),
        ][: MANNERS[space.day.rulebook.kind].input_fields]

        def save(answers: Answers) -> None:
            inputs.set_inputs(space.desk, [new := self._parsed(answers)])
            self._after_keying(new)

        space.ask(tr("Key a market input"), fields, tr("Save"), save)

    def _after_keying(self, new: MarketInput) -> None:
        self._keyed = new
        ledger, evidence = self.space.ledger, self.space.day.evidence
        if slip := slip_in(new, ledger, evidence, previous_values(ledger, evidence)):
            self.space.tell(tr("Saved, but {doubt}.", doubt=slip.message), "warn")

    def _withdraw(self) -> None:
        space = self.space
        line = self.rates.current() if self.rates.hasFocus() else self.lines.current()
        if line is None or (given := line.given) is None:
            raise RefusedError(tr("Select a value that the desk has given."))
        title = tr("Withdraw {name}: {value}", name=self._name(given.series, given.key), value=given.value)
        space.ask(
            title,
            [reason_field()],
            tr("Withdraw"),
            lambda a: inputs.set_inputs(space.desk, [given], a["reason"], withdrawn=True),
        )

    def _rate(self) -> RateLine:
        self.space.desk.require(EDITOR, phrase("change or confirm taxes and fees"))
        if (line := self.rates.current()) is None:
            raise RefusedError(tr("Select a rate first."))
        return line

    def _change_rate(self) -> None:
        space, line = self.space, self._rate()

        def save(answers: Answers) -> None:
            origin = required(answers.pop("origin"), phrase("where the rate comes from"))
            new = self._parsed(answers, series=line.series, key=line.key)
            inputs.set_inputs(space.desk, [new], origin)
            self._after_keying(new)

        fields = [
            Field("value", self._unit(line.series, line.key), short=True),
            Field("date", tr("From", "date"), prefilled(space.date), short=True),
            Field("origin", tr("Where it comes from")),
        ]
        detail = tr("It holds until changed, even when a shipped rate ends. Signed days keep their rates.")
        space.ask(
            tr("Change {name}", name=self._name(line.series, line.key)), fields, tr("Save"), save, detail
        )

    def _confirm(self) -> None:
        space, line = self.space, self._rate()
        if not line.needs_editor or (rate := line.rate) is None:
            raise RefusedError(tr("That rate is not waiting to be confirmed."))

        def confirm(answers: Answers) -> None:
            if line.given:
                inputs.confirm_input(space.desk, line.given, answers["origin"])
            else:
                inputs.confirm_rate(space.desk, line.series, rate.start, answers["origin"])

        detail = "" if line.given else tr("This confirms the shipped rate of that date for every product.")
        space.ask(
            tr("Confirm {name}", name=self._name(line.series, line.key)),
            [Field("origin", tr("Checked against"))],
            tr("Confirm"),
            confirm,
            detail,
        )
