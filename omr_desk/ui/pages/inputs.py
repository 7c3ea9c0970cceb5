"""Market inputs: what is still missing today, and the taxes and fees in force."""

from datetime import date
from functools import partial
from typing import Any

from omr_desk.desk import inputs
from omr_desk.desk.input_sheet import InputLine, RateLine, input_lines, rate_lines
from omr_desk.desk.session import EDITOR, required
from omr_desk.intake import parse_input
from omr_desk.market.errors import BadInputError, RefusedError
from omr_desk.market.exact import about
from omr_desk.market.inputs import MarketInput
from omr_desk.market.rates import RATE_SERIES
from omr_desk.market.report import FieldError
from omr_desk.publish import input_label
from omr_desk.ui.form import REASON, Answers, Field
from omr_desk.ui.rows import Row, Rows
from omr_desk.ui.transfers import import_inputs
from omr_desk.ui.widgets import STRETCH, Label, column, heading, row, split
from omr_desk.ui.workspace import Page, Workspace


class InputsPage(Page):
    title = "Market inputs"

    def __init__(self, space: Workspace) -> None:
        super().__init__(space)
        self.summary = heading()
        self.lines: Rows[InputLine] = Rows("Market inputs", "This day needs no market inputs.")
        self.rates: Rows[RateLine] = Rows("Taxes and fees")
        self.lines.activated.connect(lambda: space.attempt(self._key_value))
        self.rates.activated.connect(lambda: space.attempt(self._change_rate))
        input_tools = row(
            self.act("Key value", "V", self._key_value, "Enter does the same"),
            self.act("Other input", "N", self._other, "A tick, a fixture, or anything that is not listed"),
            self.act("Withdraw", "Del", self._withdraw),
            self.act("Import file", "I", lambda: import_inputs(space, self)),
            STRETCH,
        )
        rate_tools = row(
            self.act("Change", "R", self._change_rate), self.act("Confirm", "C", self._confirm), STRETCH
        )
        left = column(self.summary, input_tools, self.lines)
        self.note = Label(tone="quiet", wrap=True)
        for rows in (self.lines, self.rates):
            rows.picked.connect(partial(self._show_note, rows))
        body = split((left, 55), (column(heading("Taxes and fees"), rate_tools, self.rates), 45))
        self.setLayout(column(body, self.note, grow=body))
        self.setFocusProxy(self.lines)

    def refresh(self) -> None:
        day = self.space.day
        lines = input_lines(day)
        missing = sum(line.given is None for line in lines)
        self.summary.say(
            f"Still missing: {missing}" if missing else "Nothing is missing", "warn" if missing else "good"
        )
        self.lines.fill(["Input", ">Value", "Unit", "Time", "Note"], map(self._input_row, lines))
        self.rates.fill(
            ["Rate", ">Value", "Unit", "Since", "Origin"],
            map(self._rate_row, rate_lines(self.space.ledger, day)),
        )

    def _show_note(self, rows: Rows[Any]) -> None:
        """The last column is often wider than the table."""
        cells = rows.table.rows[rows.currentIndex().row()].cells if rows.current() else [""]
        self.note.say(f"{cells[0]}: {cells[-1]}" if cells[-1] else "")

    def _name(self, series: str, key: str) -> str:
        return input_label(self.space.day.rulebook, series, key)

    def _unit(self, series: str, key: str) -> str:
        rulebook = self.space.day.rulebook
        unit, rhine = rulebook.vocabulary.series[series].unit, rulebook.settings.rhine
        if rhine and series.startswith("rhine"):
            unit = unit.replace("€", "CHF") if key in rhine.in_francs else unit
            if series == "rhine-gasoil" and key in rhine.differentials:
                unit += f" over {rulebook.region_name(rhine.differentials[key])}"
        return unit

    def _input_row(self, line: InputLine) -> Row[InputLine]:
        given, note = line.given, line.note
        if line.offered is not None:
            note += f". Today's barge freight gives {line.offered}"
        if given and given.tonnes:
            note = f"{given.tonnes} t, loading {given.loading:%d %b}. {note}"
        when = f"{given.at:%H:%M}" if given and given.at else ""
        cells = [
            self._name(line.series, line.key),
            str(given.value) if given else "⚠ missing",
            self._unit(line.series, line.key),
            when,
            note,
        ]
        return Row(given.slot if given else (line.series, line.key), line, cells, "text" if given else "warn")

    def _rate_row(self, line: RateLine) -> Row[RateLine]:
        rate = line.rate
        value = about(rate.value) if rate and rate.value is not None else "⚠ none"
        since = f"{rate.start:%d.%m.%Y}" if rate and rate.start != date.min else ""
        origin = "⚠ Unconfirmed. " * line.needs_editor + line.note
        cells = [self._name(line.series, line.key), value, self._unit(line.series, line.key), since, origin]
        return Row((line.series, line.key), line, cells, "warn" if line.needs_editor or not rate else "text")

    def _parsed(self, answers: Answers, **known: str) -> MarketInput:
        try:
            return parse_input(
                {"date": str(self.space.date), **known, **answers}, self.space.day.rulebook.vocabulary
            )
        except FieldError as error:
            raise BadInputError(f"{error.field.capitalize()}: {error}") from None

    def _key_value(self) -> None:
        space, line = self.space, self.lines.current()
        if line is None:
            raise RefusedError("Select an input first.")
        series = space.desk.unsigned(space.date).rulebook.vocabulary.series[line.series]
        given = line.given
        value = line.offered if line.offered is not None else given.value if given else ""
        fields = [Field("value", self._unit(line.series, line.key), str(value), short=True)]
        if series.holds in ("moment", "quote") or (given and given.at):
            fields.append(
                Field("time", "Time", f"{given.at:%H:%M:%S}" if given and given.at else "", short=True)
            )
        if given and given.tonnes:
            fields += [
                Field("tonnes", "Tonnes", str(given.tonnes), short=True),
                Field("loading", "Loading", str(given.loading), short=True),
            ]

        def save(answers: Answers) -> None:
            new = self._parsed(answers, series=line.series, key=line.key)
            inputs.replace_input(space.desk, given if given and given.day == new.day else None, new)

        space.ask(self._name(line.series, line.key), fields, "Save", save)

    def _other(self) -> None:
        space = self.space
        known = space.desk.unsigned(space.date).rulebook.vocabulary.series
        names = {
            name: f"{series.name} ({series.unit})"
            for name, series in known.items()
            if name not in RATE_SERIES
        }
        line = self.lines.current()
        fields = [
            Field("series", "Input", line.series if line else "", names),
            Field("key", "Place, product, month or year", line.key if line else ""),
            Field("value", "Value", short=True),
            Field("time", "Time", short=True),
            Field("tonnes", "Tonnes (Rhine)", short=True),
            Field("loading", "Loading (Rhine)", short=True),
        ]
        space.ask(
            "Key a market input", fields, "Save", lambda a: inputs.set_inputs(space.desk, [self._parsed(a)])
        )

    def _withdraw(self) -> None:
        space = self.space
        line = self.rates.current() if self.rates.hasFocus() else self.lines.current()
        if line is None or (given := line.given) is None:
            raise RefusedError("Select a value that the desk has given.")
        title = f"Withdraw {self._name(given.series, given.key)}: {given.value}"
        space.ask(
            title,
            [REASON],
            "Withdraw",
            lambda a: inputs.set_inputs(space.desk, [given], a["reason"], withdrawn=True),
        )

    def _rate(self) -> RateLine:
        self.space.desk.require(EDITOR, "change or confirm taxes and fees")
        if (line := self.rates.current()) is None:
            raise RefusedError("Select a rate first.")
        return line

    def _change_rate(self) -> None:
        space, line = self.space, self._rate()

        def save(answers: Answers) -> None:
            origin = required(answers.pop("origin"), "where the rate comes from")
            inputs.set_inputs(space.desk, [self._parsed(answers, series=line.series, key=line.key)], origin)

        fields = [
            Field("value", self._unit(line.series, line.key), short=True),
            Field("date", "From", f"{space.date:%d.%m.%Y}", short=True),
            Field("origin", "Where it comes from"),
        ]
        detail = "It holds until changed, even when a shipped rate ends. Signed days keep their rates."
        space.ask(f"Change {self._name(line.series, line.key)}", fields, "Save", save, detail)

    def _confirm(self) -> None:
        space, line = self.space, self._rate()
        if not line.needs_editor or (rate := line.rate) is None:
            raise RefusedError("That rate is not waiting to be confirmed.")

        def confirm(answers: Answers) -> None:
            if line.given:
                inputs.confirm_input(space.desk, line.given, answers["origin"])
            else:
                # The CO2 cost is as sure as the certificate price that it comes from.
                series = "co2-price" if line.series == "co2-cost" else line.series
                inputs.confirm_rate(space.desk, series, rate.start, answers["origin"])

        detail = "" if line.given else "This confirms the shipped rate of that date for every product."
        space.ask(
            f"Confirm {self._name(line.series, line.key)}",
            [Field("origin", "Checked against")],
            "Confirm",
            confirm,
            detail,
        )
