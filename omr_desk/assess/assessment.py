"""The one calculation. The live board, `calc`, sign-off, "without this deal" and `verify` all come here."""

from copy import copy
from datetime import date
from functools import cached_property
from statistics import median_low

from omr_desk.assess import standings
from omr_desk.assess.kinds import method_of
from omr_desk.assess.sheet import Sheet
from omr_desk.assess.tables import tables_of
from omr_desk.market.calendar import DAY, Calendar
from omr_desk.market.evidence import Evidence
from omr_desk.market.figure import Figure, FigureKey, find_price
from omr_desk.market.language import language, speaking
from omr_desk.market.past.history import REMEMBERED_TABLES, PastDay, Summary
from omr_desk.market.past.traces import Traces
from omr_desk.market.published.edition import Gap
from omr_desk.market.published.notes import Note
from omr_desk.market.rulebook import Rulebook
from omr_desk.market.vocabulary import Market
from omr_desk.scrutiny.checks import Scrutiny
from omr_desk.scrutiny.counting.tape import Tape, read_tape
from omr_desk.scrutiny.finding import Finding
from omr_desk.scrutiny.tracing import traces_of

NO_FIGURE = "no-figure"


class Assessment:
    """A day's tape at once; its prices, other tables and warnings when each is first asked for."""

    def __init__(self, evidence: Evidence, before: "Assessment | None" = None) -> None:
        """`before` lends what has not changed. It stays as it was, and never affects the result."""
        self.evidence = evidence
        self.language = language()  # of all its texts, whenever they are made
        self.tape: Tape = read_tape(evidence, before.tape if before else None)
        self._scrutiny = Scrutiny(self.tape)
        self._is_open = evidence.calendar.is_open(evidence.day)

    @property
    def prices(self) -> dict[FigureKey, Figure]:
        return self._sheet.figures

    @property
    def unpriced(self) -> dict[Market, str]:
        return self._sheet.unpriced

    def price(self, market: Market, field: str) -> Figure | None:
        return find_price(self.prices, market, field)

    @property
    def figures(self) -> dict[FigureKey, Figure]:
        """Every table, in a stable order."""
        return self._complete.figures

    @property
    def gaps(self) -> list[Gap]:
        return list(self._complete.gaps)

    @cached_property
    def notes(self) -> tuple[Note, ...]:
        sheet = self._complete
        printed = {key.table for key in sheet.figures}
        tables = (table for table in tables_of(sheet.rulebook) if table.id in printed)
        return tuple(note for table in tables if table.notes for note in table.notes(sheet))

    @cached_property
    def tested(self) -> list[Finding]:
        """What the anomaly tests found, which includes every warning on a report."""
        with speaking(self.language):
            return self._scrutiny.of_day()

    @property
    def is_tested(self) -> bool:
        return "tested" in vars(self)

    def tested_on(self, report_id: str) -> list[Finding]:
        with speaking(self.language):
            return self._scrutiny.of_report(report_id)

    @property
    def proposals(self) -> list[Finding]:
        return self._sheet.proposals

    @cached_property
    def findings(self) -> list[Finding]:
        """Every warning and proposal."""
        markets = standings.priced_markets(self.tape, self.proposals)
        with speaking(self.language):
            doubts = list(standings.price_doubts(self.tape, map(self.standing, markets)))
        return self.tested + doubts + self.proposals

    @property
    def without_figure(self) -> list[Finding]:
        return [Finding("market", NO_FIGURE, market, why) for market, why in self.unpriced.items()]

    def standing(self, market: Market) -> standings.Standing:
        is_inland = market.product in self.evidence.rulebook.settings.products
        stand = standings.inland_standing if is_inland else standings.upstream_standing
        with speaking(self.language):
            return stand(self.tape, self.prices, market)

    @cached_property
    def summary(self) -> Summary:
        return self._summary(traces_of(self.tape))

    def as_past(self, tested: bool = True) -> PastDay:
        """Where no later day is `tested`, it need leave no traces, which are slow to make."""
        values = {key: figure.value for key, figure in self.figures.items() if key.table in REMEMBERED_TABLES}
        return PastDay(self.evidence.day, values, self.summary if tested else self._summary(Traces()))

    def _summary(self, traces: Traces) -> Summary:
        books = sorted((market, book) for market, book in self.tape.books.items() if book.deals)
        typical = tuple((m, median_low(lot.volume for lot in b.deals), len(b.deals)) for m, b in books)
        return Summary(typical, tuple(sorted(self._sheet.differentials)), traces)

    @cached_property
    def _sheet(self) -> Sheet:
        sheet = Sheet(self.tape)
        if self._is_open:
            with speaking(self.language):
                method_of(sheet.rulebook).price(sheet)
        return sheet

    @cached_property
    def _complete(self) -> Sheet:
        sheet = copy(self._sheet)
        sheet.figures, sheet.gaps = sheet.figures.copy(), sheet.gaps.copy()
        if self._is_open:
            with speaking(self.language):
                for table in tables_of(sheet.rulebook):
                    if table.assess:
                        table.assess(sheet)
            order = list(dict.fromkeys(key.table for key in sheet.figures))
            sheet.figures = dict(sorted(sheet.figures.items(), key=lambda item: order.index(item[0].table)))
        return sheet


def history_start(day: date, rulebook: Rulebook, calendar: Calendar) -> date:
    """The earliest day that an assessment of `day` can look at."""
    settings = rulebook.settings
    count = max(settings.warnings.history_days, settings.look_back.max_days if settings.look_back else 0)
    # The German report looks back on its month; a day of curves is too many figures for that.
    return min(calendar.earlier(day, count)[-1], day if settings.curves else day - DAY * 31)
