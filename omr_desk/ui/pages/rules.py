"""The publication calendar, tax steps and the rulebook, with a replay of stored days under a proposed one."""

from datetime import date

from omr_desk.assess.rulebooks import find_rulebook
from omr_desk.desk.access.session import EDITOR
from omr_desk.desk.actions import inputs
from omr_desk.desk.actions.setting_up import rulebooks
from omr_desk.intake import parse_day
from omr_desk.market.calendar import DAY, days_between, holiday_name
from omr_desk.market.errors import RefusedError
from omr_desk.market.exact import ZERO
from omr_desk.market.language import display, tr, translated
from omr_desk.market.progress import Progress
from omr_desk.market.published.edition import Change
from omr_desk.market.rulebook import (
    Rulebook,
    is_shipped,
    shipped_by_desk,
)
from omr_desk.publish import Cell, Column, Table, figure_label
from omr_desk.publish.export import write_tables
from omr_desk.ui.pages.tax_steps import ask_about_step, steps_told
from omr_desk.ui.widgets import (
    STRETCH,
    Label,
    choose_files,
    choose_target,
    column,
    heading,
    panel,
    row,
    split,
)
from omr_desk.ui.widgets.form import Answers, Field, prefilled, reason_field
from omr_desk.ui.widgets.rows import Row, Rows, numeric
from omr_desk.ui.workspace import Page, Workspace


class RulesPage(Page):
    def __init__(self, space: Workspace) -> None:
        super().__init__(space)
        self.calendar: Rows[date] = Rows(tr("Publication calendar"))
        self.in_force = Label(wrap=True)
        self.offer = Label(tone="accent", wrap=True)
        self.steps = Label(wrap=True)
        self.summary = Label(wrap=True)
        self.moves: Rows[Change] = Rows(
            tr("Prices that would have moved"),
            tr("A replay of signed days under another rulebook shows which prices would have moved."),
        )
        self._books = {book.id: book for book in shipped_by_desk().get(space.ledger.desk_id, [])}
        self._proposed = ""
        self._replayed: Table | None = None
        calendar_tools = row(self.act(tr("Open or close a day"), "C", self._set_day, needs=EDITOR), STRETCH)
        step_tools = row(
            self.act(tr("Decide on a step"), "T", lambda: ask_about_step(space), needs=EDITOR), STRETCH
        )
        self._step_panel = panel(column(heading(tr("Tax, CO2 and quota steps")), step_tools, self.steps))
        rulebook_tools = row(
            self.act(tr("Load a rulebook file"), "", self._load, needs=EDITOR),
            self.act(tr("Replay", "verb"), "R", self._replay, needs=EDITOR),
            self.act(tr("Export the replay"), "", self._export, needs=EDITOR),
            self.act(tr("Adopt"), "", self._adopt, needs=EDITOR),
            STRETCH,
        )
        note = Label(tr("Monday to Friday, but for these days:"), "quiet")
        left = column(
            heading(tr("Publication calendar")),
            calendar_tools,
            note,
            self.calendar,
            self._step_panel,
            grow=self.calendar,
        )
        right = column(
            heading(tr("Rulebook")),
            rulebook_tools,
            self.in_force,
            self.offer,
            self.summary,
            self.moves,
            grow=self.moves,
        )
        self.setLayout(column(split((left, 38), (right, 62), key="rules")))
        self.setFocusProxy(self.calendar)

    def refresh(self) -> None:
        register, rows = self.space.ledger.register, []
        calendar = register.calendar
        for day in days_between(self.space.date - DAY * 31, self.space.date + DAY * 400):
            if day in calendar.overrides or (day.weekday() < 5 and not calendar.is_open(day)):
                why = (
                    tr("Set by an editor")
                    if day in calendar.overrides
                    else holiday_name(day, calendar.holidays)
                )
                rows.append(
                    Row(
                        day,
                        day,
                        [
                            display(day, "%a %d.%m.%Y"),
                            tr("Open", "day") if calendar.is_open(day) else tr("Closed", "day"),
                            why,
                        ],
                    )
                )
        self.calendar.fill([tr("Day"), tr("State"), tr("Why")], rows)
        books = ((start, register.rulebook(start)) for start in sorted(register.adoptions))
        self.in_force.say(
            "\n".join(
                tr("From the start: {rulebook}", rulebook=_name(b))
                if s == date.min
                else tr("From {day:%d.%m.%Y}: {rulebook}", day=s, rulebook=_name(b))
                for s, b in books
            )
        )
        self.steps.say(steps_told(self.space))
        self._step_panel.setVisible(bool(self.steps.text()))
        self._show_offer()

    def _show_offer(self) -> None:
        ledger = self.space.ledger
        revised = rulebooks.revision_on_offer(ledger)
        self.offer.setVisible(revised is not None)
        if revised:
            self._proposed = self._proposed or revised.id
            settings = rulebooks.revised_settings(ledger.register.latest_rulebook(), revised)
            told = tr(
                "Replay shows what it would have moved. It changes these settings: {settings}.",
                settings=", ".join(settings),
            )
            self.offer.say(f"{rulebooks.revision_notice(ledger)} {told}")

    def _set_day(self) -> None:
        space = self.space
        day = self.calendar.current() or space.date
        state = "closed" if space.ledger.register.calendar.is_open(day) else "open"
        fields = [
            Field("day", tr("Day"), prefilled(day), short=True),
            Field("state", tr("Make it"), state, {"open": tr("Open", "day"), "closed": tr("Closed", "day")}),
            reason_field(),
        ]
        space.ask(
            tr("Open or close a publication day"),
            fields,
            tr("Save"),
            lambda a: space.tell(
                inputs.set_publication_day(
                    space.desk, parse_day(a["day"]), a["state"] == "open", a["reason"]
                ),
                "warn",
            ),
        )

    def _load(self) -> None:
        for path in choose_files(self, tr("Load a rulebook"), tr("Rulebooks") + " (*.toml)"):
            book = find_rulebook(str(path))
            self._books[book.id], self._proposed = book, book.id
            self.space.tell(tr("{file} is a valid rulebook. Replay it, or adopt it.", file=path.name), "good")

    def _choice(self) -> Field:
        return Field(
            "rulebook",
            tr("Rulebook"),
            self._proposed,
            {key: _name(b) for key, b in self._books.items()},
        )

    def _replay(self) -> None:
        space = self.space

        def start(answers: Answers) -> None:
            book, first, last = (
                self._books[answers["rulebook"]],
                parse_day(answers["first"]),
                parse_day(answers["last"]),
            )
            self._proposed = book.id

            def replay(progress: Progress) -> dict[date, list[Change]]:
                days = {}
                with space.desk.elsewhere() as desk:
                    for day, changes in rulebooks.replay(desk, book, first, last):
                        progress((day - first).days, (last - first).days)
                        days[day] = changes
                return days

            space.with_progress(tr("Replaying…"), replay, lambda days: self._show_replay(book, days))

        period = [
            Field("first", tr("From", "date"), prefilled(space.date - DAY * 31), short=True),
            Field("last", tr("To", "date"), prefilled(space.date), short=True),
        ]
        space.ask(
            tr("Replay signed days"),
            [self._choice(), *period],
            tr("Replay", "verb"),
            start,
            tr("Nothing is stored."),
        )

    def _show_replay(self, book: Rulebook, days: dict[date, list[Change]]) -> None:
        changes = [change for its in days.values() for change in its]
        changes.sort(key=lambda change: -abs(change.difference or ZERO))
        cells: list[list[Cell]] = [
            [c.day, figure_label(book, c.key), c.old, c.new, c.difference] for c in changes
        ]
        summary = rulebooks.replay_summary(days)
        columns = [
            *map(Column, (tr("Day"), tr("Figure"), tr("Signed"), tr("Replayed"))),
            Column(tr("Move"), signed=True),
        ]
        title = tr("Signed prices replayed under {rulebook}", rulebook=_name(book))
        self._replayed = Table(tr("Replay"), title, columns, cells, (summary,))
        self.space.tell(tr("The replay is done."), "good")
        self.summary.say(tr("Under {rulebook}: {summary}", rulebook=_name(book), summary=summary), "accent")
        rows = (
            Row((c.day, c.key), c, ["" if cell is None else display(cell) for cell in (*its, "")])
            for c, its in zip(changes, cells, strict=True)
        )
        self.moves.fill(
            [
                tr("Day"),
                tr("Figure"),
                numeric(tr("Signed")),
                numeric(tr("Replayed")),
                numeric(tr("Move")),
                "",
            ],
            rows,
        )

    def _export(self) -> None:
        if (table := self._replayed) is None:
            raise RefusedError(tr("Replay a rulebook first."))
        if path := choose_target(self, tr("Export the replay"), f"replay-{self._proposed}.xlsx"):
            self.space.write_file(path, lambda: write_tables(table.title, [table], path))

    def _adopt(self) -> None:
        space = self.space
        start = space.ledger.register.calendar.following(space.date)
        space.ask(
            tr("Adopt a rulebook"),
            [
                self._choice(),
                Field("start", tr("From", "date"), prefilled(start), short=True),
                reason_field(),
            ],
            tr("Adopt"),
            lambda a: rulebooks.adopt_rulebook(
                space.desk, self._books[a["rulebook"]], parse_day(a["start"]), a["reason"]
            ),
            tr("Signed days keep the rulebook that they were signed with."),
        )


def _name(book: Rulebook) -> str:
    """A desk's own rulebook often keeps the name of the one that it was copied from."""
    return translated(book.settings.name) if is_shipped(book) else f"{book.settings.name} ({book.id})"
