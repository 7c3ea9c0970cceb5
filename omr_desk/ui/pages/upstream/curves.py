"""The Prices page of the forward curves: the curves, one curve's periods, and its chart."""

from PySide6.QtWidgets import QHeaderView

from omr_desk.desk.state.day import Day
from omr_desk.market.figure import BASIS_NAMES, Figure, FigureKey, field_name
from omr_desk.market.language import display, tr
from omr_desk.market.upstream.periods import is_month, month_after, period_name
from omr_desk.market.vocabulary import Market
from omr_desk.ui.charts.line_charts import CurveChart
from omr_desk.ui.pages.board import Line, number
from omr_desk.ui.pages.figures import FiguresPage
from omr_desk.ui.widgets import STRETCH, column, row, split
from omr_desk.ui.widgets.rows import Row, Rows, numeric
from omr_desk.ui.workspace import Workspace


class CurvesPage(FiguresPage):
    def __init__(self, space: Workspace) -> None:
        super().__init__(space, Rows(tr("Curves")))
        self.periods: Rows[Line] = Rows(tr("Periods of the curve"), by_cell=True)
        self.periods.horizontalHeader().setStretchLastSection(False)
        self.chart = CurveChart()
        self.board.picked.connect(self._pick_curve)
        self.periods.picked.connect(self._pick_period)
        right = column()
        right.addWidget(self.chart, 1)
        right.addWidget(self.account, 1)
        body = split((column(self.board), 29), (column(self.periods), 35), (right, 36), key="curves")
        self.setLayout(column(row(*self._judging, STRETCH), body, grow=body))

    def refresh(self) -> None:
        day, rows = self.space.day, []
        first, unsettled = month_after(day.date, 1), {market.product for market in day.doubted_markets}
        for name in day.rulebook.settings.curves:
            price, whole = day.price(Market(name, first), "price"), Market(name, "")
            cells = [
                ("⚠ " if name in unsettled else "") + day.rulebook.market_name(whole),
                number(price) if price else "–",
            ]
            rows.append(Row[Line](name, [price or whole] * 2, cells, "warn" if name in unsettled else "text"))
        self.board.fill([tr("Curve"), numeric(period_name(first))], rows)
        self._show_curve()

    def _market(self, rows: Rows[Line] | None = None) -> Market | None:
        """In the list of curves, a step is about the whole curve."""
        market = super()._market(rows)
        return market._replace(region="") if market and (rows or self._active) is self.board else market

    def _pick_curve(self) -> None:
        self._active = self.board
        self._show_curve()

    def _pick_period(self) -> None:
        self._active = self.periods
        self._explain()

    def _show_curve(self) -> None:
        day, whole = self.space.day, self._market(self.board)
        assert whole is not None
        periods = day.rulebook.periods(whole.product, day.date)
        # Beyond the first months it is blocks that are quoted, so they come before the far months.
        shown = sorted(
            periods, key=lambda period: 1 if not is_month(period) else 0 if period in periods[:6] else 2
        )
        settings, fields = day.rulebook.settings, [("daily", "price"), ("daily", "change")]
        if whole.product == settings.forward.futures and settings.forward.swap_value:
            fields.append(("daily", "swap-value"))
        if settings.curves[whole.product].differential:
            fields += [("differential", "differential"), ("differential", "change")]
        headings = [tr("Period"), *(numeric(field_name(field)) for _, field in fields), tr("Basis")]
        self.periods.fill(headings, (_row(day, Market(whole.product, period), fields) for period in shown))
        self.periods.horizontalHeader().setSectionResizeMode(
            len(fields) + 1, QHeaderView.ResizeMode.ResizeToContents
        )
        months = [Market(whole.product, month) for month in filter(is_month, periods)]
        today = [f.value if (f := day.price(month, "price")) else None for month in months]
        before = [day.evidence.previous_price(month) for month in months]
        days = (display(each, "%a %d %b") for each in (day.date, day.evidence.previous_day))
        self.chart.show_curves(
            [month.region for month in months], dict(zip(days, (today, before), strict=True))
        )
        self._explain()


def _row(day: Day, market: Market, fields: list[tuple[str, str]]) -> Row[Line]:
    figures = [day.prices.get(FigureKey(table, *market, field)) for table, field in fields]
    main: Figure | Market = figures[0] or market._replace(region="")
    basis = BASIS_NAMES[figures[0].basis] if figures[0] else "–"
    cells = [period_name(market.region), *(number(figure) if figure else "" for figure in figures), basis]
    return Row(
        market.region,
        [main, *(figure or main for figure in figures), main],
        cells,
        "text" if is_month(market.region) else "accent",
    )
