"""The Prices page of European products: every series, and the account of the selected figure."""

from PySide6.QtWidgets import QComboBox, QHeaderView

from omr_desk.desk.actions.setting_up import desks
from omr_desk.desk.state.day import Day
from omr_desk.intake import parse_moment
from omr_desk.market.errors import RefusedError
from omr_desk.market.figure import BASIS_NAMES, Figure, FigureKey, field_name, main_price
from omr_desk.market.language import display, tr, translated
from omr_desk.market.rulebook.upstream_terms import terms_of
from omr_desk.market.vocabulary import Market
from omr_desk.publish import table_title
from omr_desk.ui.pages.board import Line, number
from omr_desk.ui.pages.figures import FiguresPage
from omr_desk.ui.theme import Tone
from omr_desk.ui.widgets import STRETCH, ShortLabel, column, row, split
from omr_desk.ui.widgets.form import Answers, Field, reason_field
from omr_desk.ui.widgets.rows import Row, Rows, numeric
from omr_desk.ui.workspace import Workspace

_FREIGHT = "/freight"  # beside the rulebook's groups, whose ids have no slash


class SeriesPage(FiguresPage):
    def __init__(self, space: Workspace) -> None:
        super().__init__(
            space, Rows(tr("Prices board"), tr("Freight needs the day's Worldscale points."), by_cell=True)
        )
        self.group = QComboBox(sizeAdjustPolicy=QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.group.setAccessibleName(tr("Table"))
        self.group.addItem(tr("All series"), "")
        for key, name in space.day.rulebook.settings.groups.items():
            self.group.addItem(translated(name), key)
        self.group.addItem(table_title("freight"), _FREIGHT)
        self.group.activated.connect(self.refresh)
        self.terms = ShortLabel(tone="quiet")
        self.board.picked.connect(self._explain)
        late = self.act(
            tr("Late trading"), "L", self._narrow, tr("Narrow a volatile day to its late trading")
        )
        left = column(row(*self._judging, late, STRETCH, self.group), self.board, self.terms, grow=self.board)
        self.setLayout(column(split((left, 70), (column(self.account), 30), key="series")))

    def refresh(self) -> None:
        day, group = self.space.day, self.group.currentData()
        if group == _FREIGHT:
            rates = (figure for figure in day.figures.values() if figure.table == "freight")
            rows = [Row[Line](f.key, [f, f], [day.rulebook.region_name(f.region), number(f)]) for f in rates]
            self.board.fill([tr("Route"), numeric("$/t")], rows)
        else:
            series, unsettled = day.rulebook.settings.series, day.doubted_markets
            shown = (m for m in day.rulebook.markets_on(day.date) if group in ("", series[m.product].group))
            numbers = (
                *map(field_name, ("price", "change", "low", "high")),
                tr("Premium"),
                tr("to", "a range"),
                field_name("change"),
            )
            headings = [tr("Series"), *map(numeric, numbers), tr("Basis")]
            self.board.fill(headings, (_row(day, market, market in unsettled) for market in shown))
        header = self.board.horizontalHeader()
        header.setStretchLastSection(False)
        for n in {0, header.count() - 1}:
            header.setSectionResizeMode(n, QHeaderView.ResizeMode.ResizeToContents)
        self._explain()

    def _market(self, rows: Rows[Line] | None = None) -> Market | None:
        """Of the row: a premium's own market names its base."""
        line = self.board.current()
        first = line[0] if line else None
        return first.market if isinstance(first, Figure) else first

    def _explain(self) -> None:
        super()._explain()
        market = self._market()
        settings = self.space.day.rulebook.settings
        series = settings.series.get(market.product) if market else None
        terms = terms_of(series, settings.qualities) if series else {}
        if series:
            terms["hours"] = tr("{time} London", time=terms["hours"])
            if series.window:
                terms["window"] = "–".join(display(d, "%d %b") for d in series.window.dates(self.space.date))
            terms |= {term: tr("{term} (ruling)", term=terms[term]) for term in series.ruled}
        shown = [series.unit, translated(series.basis), *terms.values()] if series else []
        self.terms.say("  ·  ".join(filter(None, shown)))

    def _narrow(self) -> None:
        space, market = self.space, self._market()
        if market is None or not market.product:
            raise RefusedError(tr("Select a market first."))
        day = space.desk.unsigned(space.date)

        def narrow(answers: Answers) -> None:
            since = (
                parse_moment(answers["since"], day.date, day.rulebook.zone).time()
                if answers["since"]
                else None
            )
            desks.narrow(space.desk, day.date, market, since, answers["reason"])

        space.ask(
            tr("Narrow {market} to its late trading", market=day.rulebook.market_name(market)),
            [Field("since", tr("From, London time"), short=True), reason_field()],
            tr("Narrow"),
            narrow,
            tr("With no time, the whole day counts again."),
        )


def _row(day: Day, market: Market, is_unsettled: bool) -> Row[Line]:
    base = day.rulebook.settings.series[market.product].base
    main = main_price(day.prices, market)
    premiums = [
        day.prices.get(FigureKey("differential", market.product, base, side))
        for side in ("low", "high", "change")
    ]
    figures = [main, *(day.price(market, field) for field in ("change", "low", "high")), *premiums]
    made = main or premiums[0]
    basis = (
        BASIS_NAMES[made.basis] if made else tr("Not assessed") if market in day.evidence.judgements else "–"
    )
    cells = [
        day.rulebook.market_name(market),
        *(number(f) if f else "" for f in figures),
        f"⚠ {basis}" if is_unsettled else basis,
    ]
    behind = [main or market, *(figure or main or market for figure in figures), main or market]
    tones: list[Tone] = ["text"] * (len(cells) - 1)
    return Row(market, behind, cells, [*tones, "warn" if is_unsettled else "quiet"])
