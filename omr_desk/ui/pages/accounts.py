"""The administrator's page."""

from omr_desk.desk import accounts
from omr_desk.desk.session import ADMIN, ROLE_NAMES
from omr_desk.store.events import AccountSet
from omr_desk.ui.form import Answers, Field
from omr_desk.ui.gate import NEW_PASSWORD, chosen_roles, new_password, role_fields
from omr_desk.ui.rows import Row, Rows
from omr_desk.ui.widgets import STRETCH, Label, column, row
from omr_desk.ui.workspace import Page, Workspace


class AccountsPage(Page):
    title = "Accounts"
    roles = ADMIN

    def __init__(self, space: Workspace) -> None:
        super().__init__(space)
        self.accounts: Rows[AccountSet] = Rows("Accounts")
        self.accounts.activated.connect(self._change)
        tools = row(
            self.act("New account", "N", self._add),
            self.act("Roles", "E", self._change),
            self.act("Reset password", "P", self._reset),
            STRETCH,
        )
        note = Label(
            "Sign-off needs two people: one who submits the day, and an editor who did not.", "quiet"
        )
        self.setLayout(column(tools, note, self.accounts))
        self.setFocusProxy(self.accounts)

    def refresh(self) -> None:
        rows = (
            Row(
                a.name,
                a,
                [a.name, ", ".join(ROLE_NAMES[r] for r in a.roles), "Open" if a.active else "Closed"],
                "text" if a.active else "quiet",
            )
            for a in self.space.ledger.register.accounts.values()
        )
        self.accounts.fill(["Name", "Roles", "State"], rows)

    def _add(self) -> None:
        desk = self.space.desk
        fields = [Field("name", "Name"), *NEW_PASSWORD, *role_fields(("reporter",))]
        self.space.ask(
            "New account",
            fields,
            "Add",
            lambda a: accounts.add_account(desk, a["name"], new_password(a), chosen_roles(a)),
        )

    def _change(self) -> None:
        desk, account = self.space.desk, self.accounts.chosen()[0]

        def change(answers: Answers) -> None:
            accounts.change_account(desk, account.name, chosen_roles(answers), bool(answers["open"]))

        fields = [*role_fields(account.roles), Field("open", "May log in", "yes" * account.active, tick=True)]
        self.space.ask(f"Roles of {account.name}", fields, "Save", change)

    def _reset(self) -> None:
        desk, name = self.space.desk, self.accounts.chosen()[0].name

        def reset(answers: Answers) -> None:
            accounts.reset_password(desk, name, new_password(answers))
            self.space.tell(f"{name} has a new password.", "good")

        self.space.ask(f"New password for {name}", NEW_PASSWORD, "Reset", reset)
