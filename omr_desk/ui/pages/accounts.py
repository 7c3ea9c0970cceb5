"""The administrator's page."""

from omr_desk.desk.access import accounts
from omr_desk.market.language import tr
from omr_desk.store.events import AccountSet
from omr_desk.ui.widgets import STRETCH, Label, column, row
from omr_desk.ui.widgets.account_fields import (
    ROLE_TITLES,
    chosen_roles,
    new_password,
    password_fields,
    role_fields,
)
from omr_desk.ui.widgets.form import Answers, Field
from omr_desk.ui.widgets.rows import Row, Rows
from omr_desk.ui.workspace import Page, Workspace


class AccountsPage(Page):
    def __init__(self, space: Workspace) -> None:
        super().__init__(space)
        self.accounts: Rows[AccountSet] = Rows(tr("Accounts"))
        self.accounts.activated.connect(self._change)
        tools = row(
            self.act(tr("New account"), "N", self._add),
            self.act(tr("Roles"), "E", self._change),
            self.act(tr("Reset password"), "P", self._reset),
            STRETCH,
        )
        note = Label(
            tr("Sign-off needs two people: one who submits the day, and an editor who did not."), "quiet"
        )
        self.setLayout(column(tools, note, self.accounts))
        self.setFocusProxy(self.accounts)

    def refresh(self) -> None:
        rows = (
            Row(
                a.name,
                a,
                [
                    a.name,
                    ", ".join(ROLE_TITLES[r] for r in a.roles),
                    self._state(a),
                ],
                "text" if a.active else "quiet",
            )
            for a in self.space.ledger.register.accounts.values()
        )
        self.accounts.fill([tr("Name"), tr("Roles"), tr("State")], rows)

    def _state(self, account: AccountSet) -> str:
        if not account.active:
            return tr("Closed", "account")
        if self.space.ledger.register.controls.owes_password(account.name):
            return tr("Must choose a password")
        return tr("Open", "account")

    def _add(self) -> None:
        desk = self.space.desk
        fields = [Field("name", tr("Name")), *password_fields(), *role_fields(("reporter",))]
        self.space.ask(
            tr("New account"),
            fields,
            tr("Add"),
            lambda a: accounts.add_account(desk, a["name"], new_password(a), chosen_roles(a)),
        )

    def _change(self) -> None:
        desk, account = self.space.desk, self.accounts.chosen()[0]

        def change(answers: Answers) -> None:
            accounts.change_account(desk, account.name, chosen_roles(answers), bool(answers["open"]))

        fields = [
            *role_fields(account.roles),
            Field("open", tr("May log in"), "yes" if account.active else "", tick=True),
        ]
        self.space.ask(tr("Roles of {name}", name=account.name), fields, tr("Save"), change)

    def _reset(self) -> None:
        desk, name = self.space.desk, self.accounts.chosen()[0].name

        def reset(answers: Answers) -> None:
            accounts.reset_password(desk, name, new_password(answers))
            self.space.tell(tr("{name} has a new password.", name=name), "good")

        self.space.ask(tr("New password for {name}", name=name), password_fields(), tr("Reset"), reset)
