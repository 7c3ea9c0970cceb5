"""The folders and mailboxes that are watched, how the last look into each went, and their forms."""

from omr_desk.desk.actions.receiving import inbox
from omr_desk.intake import parse_day
from omr_desk.market.errors import RefusedError
from omr_desk.market.language import display, tr
from omr_desk.transport.passwords import keep_secret
from omr_desk.transport.server import Server
from omr_desk.ui.widgets.form import Answers, Field, prefilled
from omr_desk.ui.widgets.rows import Row, Rows
from omr_desk.ui.workspace import Workspace


def _nowhere() -> str:
    return tr("No folder or mailbox is watched. An editor adds one here.")


class Places(Rows[str]):
    def __init__(self, space: Workspace) -> None:
        super().__init__(tr("Watched places"), _nowhere())
        self._space = space
        self.setFixedHeight(self.row_height * 5)

    def refresh(self) -> None:
        rows: list[Row[str]] = []
        for each in self._space.ledger.register.inbox_places.values():
            found = self._space.collected.get(each.place)
            lines = [*found.faults, *found.unfinished] if found else []
            if found and found.is_locked_out:
                lines.append(tr("It is not tried again until you fetch."))
            cells = [each.place, prefilled(each.since), display(found.at, "%H:%M") if found else ""]
            cells.append(" ".join(lines) or ("✓" if found else ""))
            rows.append(Row(each.place, each.place, cells, "warn" if found and found.faults else "text"))
        self.fill([tr("Folder or mailbox"), tr("Since"), tr("Last look"), tr("Result")], rows)

    def fetch(self) -> None:
        self._chosen()
        self._space.tell(tr("Fetching…"))
        self._space.collecting_wanted.emit()

    def ask_new(self) -> None:
        space = self._space

        def add(a: Answers) -> None:
            place = inbox.add_place(space.desk, a["place"], parse_day(a["since"]) if a["since"] else None)
            self.refresh()
            self.select([place])
            self.fetch()

        fields = [
            Field("place", tr("Folder, or imaps://user@server/folder")),
            Field("since", tr("Since"), prefilled(space.ledger.today()), short=True),
        ]
        detail = tr("Nothing there is moved or changed. What came before that day is left alone.")
        space.ask(tr("Watch a folder or mailbox"), fields, tr("Add"), add, detail)

    def ask_removal(self) -> None:
        space, place = self._space, self._chosen()
        space.ask(
            tr("Stop watching {place}", place=place),
            [],
            tr("Remove"),
            lambda _: inbox.remove_place(space.desk, place),
            tr("Its items stay."),
        )

    def ask_password(self) -> None:
        mailboxes = {each: inbox.place_of(each) for each in self.items() if "://" in each}
        if not mailboxes:
            raise RefusedError(tr("No server that is set up needs a password."))

        def keep(a: Answers) -> None:
            server = mailboxes[a["server"]]
            assert isinstance(server, Server)
            keep_secret(server, a["password"], "token" if a["token"] else "password")
            self.fetch()

        fields = [
            Field("server", tr("Server"), self._chosen(), {each: each for each in mailboxes}),
            Field("password", tr("Password"), secret=True),
            Field("token", tr("It is an OAuth token"), tick=True),
        ]
        self._space.ask(tr("A server's password"), fields, tr("Save"), keep)

    def _chosen(self) -> str:
        if (place := self.current()) is None:
            raise RefusedError(_nowhere())
        return place
