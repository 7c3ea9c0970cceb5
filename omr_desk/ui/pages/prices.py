"""The live board, every other table of the day, and the account of the selected figure."""

from PySide6.QtWidgets import QComboBox, QHeaderView

from omr_desk.assess.tables.intraday import stamp_of, stamp_tables
from omr_desk.assess.tables.prisma import prisma_tables
from omr_desk.desk.actions import markets
from omr_desk.desk.actions.sending import releases
from omr_desk.market.errors import RefusedError
from omr_desk.market.language import tr
from omr_desk.publish import table_title
from omr_desk.publish.labels import table_unit
from omr_desk.ui.pages.board import Line, board, legend, table_of
from omr_desk.ui.pages.figures import FiguresPage
from omr_desk.ui.widgets import STRETCH, Label, ShortLabel, column, row, split
from omr_desk.ui.widgets.form import Answers, Field
from omr_desk.ui.widgets.rows import Rows
from omr_desk.ui.workspace import Workspace


class PricesPage(FiguresPage):
    def __init__(self, space: Workspace) -> None:
        super().__init__(space, Rows(tr("Prices board"), by_cell=True))
        self.detail: Rows[Line] = Rows(
            tr("Table"), tr("No figures yet. They appear as deals and market inputs are keyed."), by_cell=True
        )
        self.which = QComboBox(
            sizeAdjustPolicy=QComboBox.SizeAdjustPolicy.AdjustToContents, maxVisibleItems=30
        )
        self.which.setAccessibleName(tr("Table"))
        self.caption = Label(tone="quiet")
        self.board.picked.connect(lambda: self._pick(self.board))
        self.detail.picked.connect(lambda: self._pick(self.detail))
        self.which.activated.connect(self._show_table)
        tools = row(
            *self._judging,
            self.act(
                tr("Offers in/out"),
                "O",
                self._offers,
                tr("Let offers widen the low and high of a thin market"),
            ),
            self.act(tr("Release Prisma"), "P", self._release_prisma),
            self.act(tr("Release stamp"), "I", self._release_stamp, tr("Release one intraday indication")),
            STRETCH,
        )
        self.legend = ShortLabel(tone="quiet")
        under = row(self.which, self.caption, STRETCH)
        left = column(tools, self.board, self.legend, under, self.detail, grow=self.detail)
        self.setLayout(column(split((left, 68), (column(self.account), 32), key="prices")))

    def refresh(self) -> None:
        day = self.space.day
        self.board.fill(*board(day))
        self.legend.say(legend(day))
        header, digit = self.board.horizontalHeader(), self.fontMetrics().horizontalAdvance("0")
        header.setStretchLastSection(False)
        for n in range(header.count()):
            mode = QHeaderView.ResizeMode.Stretch if n % 3 == 1 else QHeaderView.ResizeMode.Fixed
            header.setSectionResizeMode(n, mode)
            if n % 3 != 1:
                header.resizeSection(n, digit * (15 if n == 0 else 7 if n % 3 == 2 else 4))
            header.setSectionHidden(
                n, n % 3 == 2 and not any(line.cells[n] for line in self.board.table.rows)
            )
        self.board.setFixedHeight(
            header.sizeHint().height() + len(self.board.items()) * self.board.row_height + 4
        )
        tables = [t for t in dict.fromkeys(key.table for key in day.figures) if t != "differential"]
        tables = list(dict.fromkeys(["daily", *prisma_tables(day.rulebook), *tables]))
        if tables != [self.which.itemData(n) for n in range(self.which.count())]:
            current = self.which.currentData()
            self.which.clear()
            for table in tables:
                self.which.addItem(table_title(table), table)
            self.which.setCurrentIndex(max(self.which.findData(current), 0))
        self._show_table()

    def _pick(self, rows: Rows[Line]) -> None:
        self._active = rows
        if rows is self.board:
            self._show_table()
        else:
            self._explain()

    def _show_table(self) -> None:
        day, table, market = self.space.day, self.which.currentData(), self._market(self.board)
        product = market.product if market else day.rulebook.products()[0]
        self.detail.fill(*table_of(day, table, product))
        header = self.detail.horizontalHeader()
        header.setStretchLastSection(False)
        for n in range(header.count()):
            is_text = n in (0, header.count() - 1)
            header.setSectionResizeMode(
                n, QHeaderView.ResizeMode.ResizeToContents if is_text else QHeaderView.ResizeMode.Stretch
            )
        if self._active is self.board and market:
            self.detail.select([market], 1, quietly=True)
        caption = table_unit(table)
        if table in prisma_tables(day.rulebook):
            released = day.content.released.get(table)
            caption = (
                tr("{unit}, version {version} released", unit=caption, version=released[0].version)
                if released
                else tr("{unit}, not released", unit=caption)
            )
        elif table == "intraday":
            out = [
                t.removeprefix("intraday-") for t in stamp_tables(day.rulebook) if t in day.content.released
            ]
            caption = (
                tr("{unit}, released: {stamps}", unit=caption, stamps=", ".join(out))
                if out
                else tr("{unit}, not released", unit=caption)
            )
        self.caption.say(caption)
        self._explain()

    def _offers(self) -> None:
        space, market = self.space, self._market()
        if market is None:
            raise RefusedError(tr("Select a market first."))
        let_in = market not in space.day.content.with_offers
        markets.let_offers_in(space.desk, space.date, market, let_in)
        name = space.day.rulebook.market_name(market)
        space.tell(
            tr("{market}: offers are let in.", market=name)
            if let_in
            else tr("{market}: offers are left out.", market=name),
            "good",
        )

    def _release_prisma(self) -> None:
        day = self.space.desk.unsigned(self.space.date)
        if not (tables := prisma_tables(day.rulebook)):
            raise RefusedError(tr("This rulebook has no Prisma."))
        due = next((table for table in tables if table not in day.content.released), tables[-1])
        self._release(tr("Release a Prisma"), tr("Prisma"), tables, due)

    def _release_stamp(self) -> None:
        day = self.space.desk.unsigned(self.space.date)
        if not (tables := stamp_tables(day.rulebook)):
            raise RefusedError(tr("This rulebook has no intraday indications."))
        come = [table for table in tables if stamp_of(table) not in day.evidence.stamps_to_come]
        self._release(tr("Release an intraday stamp"), tr("Stamp"), tables, come[-1] if come else tables[0])

    def _release(self, title: str, kind: str, tables: list[str], due: str) -> None:
        space = self.space

        def release(answers: Answers) -> None:
            table, reason = answers["table"], answers["reason"]
            if stamp := stamp_of(table):
                version = releases.release_stamp(space.desk, space.date, stamp, reason)
            else:
                version = releases.release_prisma(space.desk, space.date, table, reason)
            self.refresh()  # the stamp may have come since the tables were listed
            self.which.setCurrentIndex(max(self.which.findData("intraday" if stamp else table), 0))
            done = tr("{prisma} is released, version {version}.", prisma=table_title(table), version=version)
            has_subscribers = space.ledger.register.outlets.subscribers
            then = tr("Ctrl+P publishes it.") if has_subscribers else tr("File ▸ Export writes it.")
            space.tell(f"{done} {then}", "good")

        choice = Field("table", kind, due, {table: table_title(table) for table in tables})
        reason = Field("reason", tr("Reason, when an editor corrects a released one"))
        space.ask(title, [choice, reason], tr("Release", "verb"), release)
