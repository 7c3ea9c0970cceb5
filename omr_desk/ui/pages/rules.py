"""The publication calendar and the rulebook, with a replay of stored days under a proposed one."""

from datetime import date

from omr_desk.desk import inputs, rulebooks
from omr_desk.desk.session import EDITOR
from omr_desk.intake import parse_day
from omr_desk.market.calendar import DAY, days_between, german_holiday
from omr_desk.market.edition import Change
from omr_desk.market.errors import RefusedError
from omr_desk.market.exact import ZERO
from omr_desk.market.rulebook import Rulebook, find_rulebook, shipped_rulebook, shipped_rulebook_ids
from omr_desk.publish import Cell, Column, Table, figure_label, write_tables
from omr_desk.ui.form import REASON, Answers, Field
from omr_desk.ui.rows import Row, Rows
from omr_desk.ui.widgets import STRETCH, Label, choose_files, choose_target, column, heading, row, split
from omr_desk.ui.workspace import Page, Workspace

_REPLAY_COLUMNS = [
    Column("Day"),
    Column("Figure"),
    Column("Signed"),
    Column("Replayed"),
    Column("Move", signed=True),
]


class RulesPage(Page):
    title = "Rules"

    def __init__(self, space: Workspace) -> None:
        super().__init__(space)
        self.calendar: Rows[date] = Rows("Publication calendar")
        self.in_force = Label(wrap=True)
        self.summary = Label(wrap=True)
        self.moves: Rows[Change] = Rows(
            "Prices that would have moved",
            "Replay signed days under another rulebook to see which prices would have moved.",
        )
        self._books = {name: shipped_rulebook(name) for name in shipped_rulebook_ids()}
        self._proposed = ""
        self._replayed: Table | None = None
        calendar_tools = row(self.act("Open or close a day", "C", self._set_day), STRETCH)
        rulebook_tools = row(
            self.act("Load a rulebook file", "", self._load),
            self.act("Replay", "R", self._replay),
            self.act("Export the replay", "", self._export),
            self.act("Adopt", "", self._adopt),
            STRETCH,
        )
        note = Label("Monday to Friday, but for these days:", "quiet")
        left = column(heading("Publication calendar"), calendar_tools, note, self.calendar)
        right = column(
            heading("Rulebook"), rulebook_tools, self.in_force, self.summary, self.moves, grow=self.moves
        )
        self.setLayout(column(split((left, 38), (right, 62))))
        self.setFocusProxy(self.calendar)

    def refresh(self) -> None:
        register, rows = self.space.ledger.register, []
        calendar = register.calendar
        for day in days_between(self.space.date - DAY * 31, self.space.date + DAY * 400):
            if day in calendar.overrides or (day.weekday() < 5 and not calendar.is_open(day)):
                why = "Set by an editor" if day in calendar.overrides else german_holiday(day) or ""
                rows.append(
                    Row(day, day, [f"{day:%a %d.%m.%Y}", "Open" if calendar.is_open(day) else "Closed", why])
                )
        self.calendar.fill(["Day", "State", "Why"], rows)
        books = ((start, register.rulebook(start)) for start in sorted(register.adoptions))
        self.in_force.say(
            "\n".join(
                f"From {'the start' if s == date.min else f'{s:%d.%m.%Y}'}: {b.settings.name} ({b.id})"
                for s, b in books
            )
        )

    def _set_day(self) -> None:
        space = self.space
        space.desk.require(EDITOR, "change the calendar")
        day = self.calendar.current() or space.date
        state = "closed" if space.ledger.register.calendar.is_open(day) else "open"
        fields = [
            Field("day", "Day", f"{day:%d.%m.%Y}", short=True),
            Field("state", "Make it", state, {"open": "Open", "closed": "Closed"}),
            REASON,
        ]
        space.ask(
            "Open or close a publication day",
            fields,
            "Save",
            lambda a: space.tell(
                inputs.set_publication_day(
                    space.desk, parse_day(a["day"]), a["state"] == "open", a["reason"]
                ),
                "warn",
            ),
        )

    def _load(self) -> None:
        for path in choose_files(self, "Load a rulebook", "Rulebooks (*.toml)"):
            book = find_rulebook(str(path))
            self._books[book.id], self._proposed = book, book.id
            self.space.tell(f"{path.name} is a valid rulebook. Replay it, or adopt it.", "good")

    def _choice(self) -> Field:
        self.space.desk.require(EDITOR, "replay or adopt a rulebook")
        return Field(
            "rulebook",
            "Rulebook",
            self._proposed,
            {key: f"{b.settings.name} ({key})" for key, b in self._books.items()},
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

            def replay() -> dict[date, list[Change]]:
                with space.desk.elsewhere() as desk:
                    return dict(rulebooks.replay(desk, book, first, last))

            space.in_background("Replaying…", replay, lambda days: self._show_replay(book, days))

        period = [
            Field("first", "From", f"{space.date - DAY * 31:%d.%m.%Y}", short=True),
            Field("last", "To", f"{space.date:%d.%m.%Y}", short=True),
        ]
        space.ask("Replay signed days", [self._choice(), *period], "Replay", start, "Nothing is stored.")

    def _show_replay(self, book: Rulebook, days: dict[date, list[Change]]) -> None:
        changes = [change for its in days.values() for change in its]
        changes.sort(key=lambda change: -abs(change.difference or ZERO))
        cells: list[list[Cell]] = [
            [c.day, figure_label(book, c.key), c.old, c.new, c.difference] for c in changes
        ]
        summary = rulebooks.replay_summary(days)
        self._replayed = Table(
            "Replay", f"Signed prices replayed under {book.id}", _REPLAY_COLUMNS, cells, (summary,)
        )
        self.space.tell("The replay is done.", "good")
        self.summary.say(f"Under {book.id}: {summary}", "accent")
        rows = (
            Row((c.day, c.key), c, ["" if cell is None else str(cell) for cell in (*its, "")])
            for c, its in zip(changes, cells, strict=True)
        )
        self.moves.fill(["Day", "Figure", ">Signed", ">Replayed", ">Move", ""], rows)

    def _export(self) -> None:
        if (table := self._replayed) is None:
            raise RefusedError("Replay a rulebook first.")
        if path := choose_target(self, "Export the replay", f"replay-{self._proposed}.xlsx"):
            self.space.write_file(path, lambda: write_tables(table.title, [table], path))

    def _adopt(self) -> None:
        space = self.space
        start = space.ledger.register.calendar.following(space.date)
        space.ask(
            "Adopt a rulebook",
            [self._choice(), Field("start", "From", f"{start:%d.%m.%Y}", short=True), REASON],
            "Adopt",
            lambda a: rulebooks.adopt_rulebook(
                space.desk, self._books[a["rulebook"]], parse_day(a["start"]), a["reason"]
            ),
            "Signed days keep the rulebook that they were signed with.",
        )
