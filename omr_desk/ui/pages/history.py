"""Published prices over time, for any markets and period."""

from datetime import date
from decimal import Decimal

from PySide6.QtCore import QItemSelectionModel, Qt
from PySide6.QtWidgets import QAbstractItemView, QComboBox, QLineEdit, QListWidget, QListWidgetItem

from omr_desk.desk.access.session import EDITOR
from omr_desk.desk.views.price_history import PriceHistory, price_history
from omr_desk.market.calendar import DAY
from omr_desk.market.errors import DeskError, RefusedError
from omr_desk.market.language import Names, display, phrase, tr
from omr_desk.market.vocabulary import Market
from omr_desk.publish import Cell, Column
from omr_desk.publish.export import speaking_for, write_tables
from omr_desk.ui.charts.line_charts import HistoryChart
from omr_desk.ui.kinds import MANNERS
from omr_desk.ui.shell.transfers import load_prices
from omr_desk.ui.theme import colour
from omr_desk.ui.widgets import STRETCH, DayBox, Label, choose_target, column, command, row, split
from omr_desk.ui.widgets.rows import Row, Rows, numeric
from omr_desk.ui.workspace import Page, Workspace

_VIEWS = Names(
    {
        "prices": phrase("Prices, with low–high band"),
        "spreads": phrase("Spreads"),
        "imports": phrase("Inland against import price"),
    }
)
_EMPTY = Names(
    {
        "prices": phrase(
            "No signed prices in this period. An editor can load earlier published prices from a file."
        ),
        "spreads": phrase("Select two or more markets that have prices. Each is shown against the first."),
        "imports": phrase("No signed prices in this period."),
    }
)


class HistoryPage(Page):
    def __init__(self, space: Workspace) -> None:
        super().__init__(space)
        self.markets = QListWidget()
        self.markets.setSelectionMode(QAbstractItemView.SelectionMode.ExtendedSelection)
        self.markets.setAccessibleName(tr("Markets"))
        self.search = QLineEdit(placeholderText=tr("Filter  Ctrl+F"), clearButtonEnabled=True)
        self.search.setAccessibleName(tr("Filter"))
        self.search.textChanged.connect(self._filter)
        self.search.returnPressed.connect(self._take_match)
        command(self, tr("Filter"), "Ctrl+F", self.search.setFocus)
        self.view = QComboBox()
        self.view.setAccessibleName(tr("View"))
        for name, words in _VIEWS.items():
            if name not in MANNERS[space.day.rulebook.kind].lacks:
                self.view.addItem(words, name)
        self.first, self.last = (
            DayBox(tr("From", "date"), space.date - DAY * 91),
            DayBox(tr("To", "date"), space.date),
        )
        self.caption = Label(tone="quiet")
        self.chart = HistoryChart()
        self.table: Rows[Cell] = Rows(tr("Published prices"))
        self.table.horizontalHeader().setStretchLastSection(False)
        self._listed: list[Market] = []
        self._groups: list[tuple[QListWidgetItem, list[QListWidgetItem]]] = []
        for changed in (
            self.markets.itemSelectionChanged,
            self.view.activated,
            self.first.picked,
            self.last.picked,
        ):
            changed.connect(self._show)
        tools = row(
            *(self.view, Label(tr("From", "date")), self.first, Label(tr("to", "date")), self.last, STRETCH),
            self.act(tr("Export Excel"), "E", lambda: self._export("xlsx")),
            self.act(tr("Export CSV"), "", lambda: self._export("csv")),
            self.act(tr("Load earlier prices"), "", lambda: load_prices(space, self), needs=EDITOR),
        )
        right = column(tools, self.caption)
        right.addWidget(self.chart, 3)
        right.addWidget(self.table, 2)
        left = column(self.search, self.markets, Label(tr("Ctrl or Shift selects several"), "quiet"))
        self.setLayout(column(split((left, 21), (right, 79), key="history")))
        self.setFocusProxy(self.markets)

    def refresh(self) -> None:
        rulebook = self.space.day.rulebook
        # Markets that an earlier rulebook had keep their history.
        books = (self.space.ledger.register.rulebook(start) for start in self.space.ledger.register.adoptions)
        listed = list(
            dict.fromkeys(m for book in (rulebook, *books) for m in book.markets_on(self.space.date))
        )
        if listed != self._listed:
            self._listed = listed
            self._list_markets()
            self._filter()
        self._show()

    def _list_markets(self) -> None:
        """Under its product's name, wherever that has several."""
        rulebook = self.space.day.rulebook
        self.markets.clear()
        self._groups = []
        for product in dict.fromkeys(market.product for market in self._listed):
            its = [market for market in self._listed if market.product == product]
            head = QListWidgetItem(rulebook.market_name(Market(product, "")))
            if len(its) > 1:
                head.setFlags(Qt.ItemFlag.NoItemFlags)
                head.setForeground(colour("accent"))
                self.markets.addItem(head)
            items = []
            for market in its:
                name = rulebook.market_name(market)
                items.append(
                    item := QListWidgetItem(
                        f"   {rulebook.region_name(market.region)}" if len(its) > 1 else name
                    )
                )
                item.setData(Qt.ItemDataRole.AccessibleTextRole, name)
                item.setData(Qt.ItemDataRole.UserRole, self._listed.index(market))
                self.markets.addItem(item)
            self._groups.append((head, items))
        self.markets.setCurrentItem(self._groups[0][1][0])

    def _filter(self) -> None:
        words = self.search.text().casefold().split()
        for head, items in self._groups:
            for item in items:
                name = item.data(Qt.ItemDataRole.AccessibleTextRole).casefold()
                item.setHidden(not all(word in name for word in words))
            head.setHidden(all(item.isHidden() for item in items))

    def _take_match(self) -> None:
        matches = [item for _, items in self._groups for item in items if not item.isHidden()]
        if matches and not any(item.isSelected() for item in matches):
            self.markets.setCurrentItem(matches[0], QItemSelectionModel.SelectionFlag.ClearAndSelect)
        self.markets.setFocus()

    def _history(self) -> PriceHistory:
        chosen = [self._listed[item.data(Qt.ItemDataRole.UserRole)] for item in self.markets.selectedItems()]
        return price_history(
            self.space.ledger, chosen, self.first.day, self.last.day, self.view.currentData()
        )

    def _show(self) -> None:
        try:
            history = self._history()
        except DeskError as error:  # another market's prices must not stay under this selection
            self.caption.say(f"✖ {error}", "bad")
            self.chart.hide()
            self.table.empty = ""
            self.table.fill([], [])
            return
        table = history.table()
        self.caption.say(" ".join((f"{history.title}.", *table.notes)), "quiet")
        self.chart.show()
        self.chart.show_history(history)
        self.table.empty = _EMPTY[self.view.currentData()]
        headings = [
            (numeric if side == "right" else str)(f"{c.group}\n{c.heading}".strip())
            for c, side in zip(table.columns, table.alignments(), strict=True)
        ]
        rows = (
            Row(cells[0], cells[0], list(map(_text, table.columns, cells))) for cells in reversed(table.rows)
        )
        self.table.fill(headings, rows)

    def _export(self, suffix: str) -> None:
        if not self.table.items():
            raise RefusedError(tr("There is nothing to export."))
        if path := choose_target(
            self, tr("Export history"), f"history-{self.first.day}-to-{self.last.day}.{suffix}"
        ):
            with speaking_for(path):
                table = self._history().table()
            self.space.write_file(path, lambda: write_tables(table.title, [table], path))


def _text(of: Column, cell: Cell) -> str:
    if isinstance(cell, Decimal):
        return display(cell, "+" if of.signed else "")
    return display(cell, "%a %d.%m.%Y") if isinstance(cell, date) else str(cell or "")
