"""What the Prices page of every desk has: the account of the selected figure, and judgement on its market."""

from omr_desk.desk.actions import markets
from omr_desk.market.figure import Figure
from omr_desk.market.language import tr
from omr_desk.market.vocabulary import Market
from omr_desk.ui.pages.board import Line
from omr_desk.ui.pages.explain import explain
from omr_desk.ui.pages.judging import ask_judgement, judged_market
from omr_desk.ui.widgets import Reader
from omr_desk.ui.widgets.form import reason_field
from omr_desk.ui.widgets.rows import Rows
from omr_desk.ui.workspace import Page, Workspace


class FiguresPage(Page):
    def __init__(self, space: Workspace, board: Rows[Line]) -> None:
        super().__init__(space)
        self.board = self._active = board
        self.account = Reader(tr("How the figure was made"))
        self.setFocusProxy(board)
        self._judging = (
            self.act(
                tr("Judge"),
                "J",
                lambda: ask_judgement(space, self._market()),
                tr("Set the price by judgement"),
            ),
            self.act(tr("Not assessed"), "N", self._unassessed, tr("Publish no figure for this market")),
            self.act(
                tr("Withdraw"), "W", self._withdraw, tr("Withdraw the judgement, and go by the rules again")
            ),
        )

    def _behind(self, rows: Rows[Line]) -> Figure | Market | None:
        line = rows.current()
        return line[rows.currentIndex().column()] if line else None

    def _market(self, rows: Rows[Line] | None = None) -> Market | None:
        what = self._behind(rows or self._active)
        return what.market if isinstance(what, Figure) else what

    def _explain(self) -> None:
        if what := self._behind(self._active):
            explain(self.account, self.space.day, what)
        else:
            self.account.line(tr("Select a figure to see how it was made."), "quiet")
        self.account.present()

    def _unassessed(self) -> None:
        space, market = self.space, judged_market(self.space, self._market())
        title = tr("Mark {market} as not assessed", market=space.day.rulebook.market_name(market))
        space.ask(
            title,
            [reason_field()],
            tr("Mark", "verb"),
            lambda a: markets.leave_unassessed(space.desk, space.date, [market], a["reason"]),
        )

    def _withdraw(self) -> None:
        space, market = self.space, judged_market(self.space, self._market())
        title = tr("Withdraw the judgement on {market}", market=space.day.rulebook.market_name(market))
        space.ask(
            title,
            [reason_field()],
            tr("Withdraw"),
            lambda a: markets.withdraw_judgement(space.desk, space.date, market, a["reason"]),
        )
