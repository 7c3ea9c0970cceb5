"""The tables of the upstream desks' reports."""

from collections.abc import Iterator, Sequence

from omr_desk.market.figure import BASIS_MARKS, BASIS_NAMES, Figure, FigureKey, field_name, main_price
from omr_desk.market.language import tr, translated
from omr_desk.market.upstream.periods import is_month, period_name
from omr_desk.market.vocabulary import Market
from omr_desk.publish.labels import NOT_ASSESSED, table_title
from omr_desk.publish.table import Cell, Column, Table
from omr_desk.publish.tables.grid import Day, field_column, legend
from omr_desk.publish.tables.specifications import specifications

_CURVES_A_TABLE = 5  # more, and the longest German names touch on A4


def tables(day: Day) -> list[Table]:
    if day.settings.curves:
        differentials = [*_differential_fronts(day), *_curves(day, "differential", "differential")]
        return [*_curves(day, "daily", "price"), *_swap_value(day), *differentials]
    rates: list[list[Cell]] = [[day.rulebook.region_name(f.region), f.value] for f in day.of("freight")]
    title = table_title("freight")
    freight = (
        [Table(title, title, [Column(tr("Route")), field_column("rate", "$/t")], rates)] if rates else []
    )
    return [*(_group(day, group) for group in day.settings.groups), *freight, *specifications(day)]


def board(day: Day) -> Table:
    """For the front page: the series that other desks take, or the front of each curve."""
    if day.settings.curves:
        fronts = _curve_fronts(day, "daily", "price", list(day.settings.curves))
        return Table(tr("Front page"), tr("Prices of the day"), *fronts)
    series = day.settings.series
    names = [name for name, row in series.items() if row.feeds or row.method == "volume-weighted"] or [
        *series
    ][:6]
    rows: list[list[Cell]] = []
    for market in (Market(name, "") for name in names):
        main = main_price(day.figures, market)
        values = (day.value("daily", *market, field) for field in ("low", "high", "change"))
        rows.append([day.rulebook.market_name(market), main.value if main else None, *values, _basis(main)])
    columns = [Column(tr("Series")), *(field_column(f, "$/t") for f in ("price", "low", "high", "change"))]
    note = tr("Changes are against the previous publication day.")
    return Table(tr("Front page"), tr("Prices of the day"), [*columns, Column(tr("Basis"))], rows, [note])


def _basis(figure: Figure | None) -> str:
    return BASIS_NAMES[figure.basis] if figure else translated(NOT_ASSESSED)


def _group(day: Day, group: str) -> Table:
    """Without the columns that are empty throughout."""
    rulebook, premium = day.rulebook, tr("Premium")
    columns = [
        *map(Column, (tr("Series"), tr("Terms"), tr("Unit"))),
        *(field_column(field, "") for field in ("low", "high", "mid", "vwa", "change")),
        Column(tr("Over"), premium),
        *(Column(field_column(field).heading, premium, signed=True) for field in _premium_fields(day)),
        *(Column(tr("Deals")), Column(tr("Volume"), unit="t"), Column(tr("Basis"))),
    ]
    rows: list[list[Cell]] = []
    for market in rulebook.markets_on(day.edition.day):
        row = day.settings.series[market.product]
        bases = [base for base in (row.base, row.second_base) if _premiums(day, market, base)[0]] or [""]
        for base in bases if row.group == group else ():
            first = base == bases[0]
            own = [
                day.value("daily", *market, f) if first else None
                for f in ("low", "high", "mid", "vwa", "change")
            ]
            counts = [day.value("daily", *market, f) if first else None for f in ("deals", "volume")]
            main = main_price(day.figures, market) or main_price(day.figures, Market(market.product, base))
            names = rulebook.market_name(market), translated(row.basis), row.unit
            rows.append([*names, *own, *_premiums(day, market, base), *counts, _basis(main)])
    kept = [n for n in range(len(columns)) if n < 5 or any(row[n] is not None for row in rows)]
    title = translated(day.settings.groups[group])
    return Table(title, title, [columns[n] for n in kept], [[row[n] for n in kept] for row in rows])


def _premium_fields(day: Day) -> tuple[str, ...]:
    return ("low", "high", "vwa") if day.edition.first_layout else ("low", "high", "vwa", "change")


def _premiums(day: Day, market: Market, base: str) -> list[Cell]:
    values = [day.value("differential", market.product, base, field) for field in _premium_fields(day)]
    return [day.rulebook.region_name(base) if any(value is not None for value in values) else None, *values]


def _curve_fronts(
    day: Day, table: str, field: str, curves: Sequence[str]
) -> tuple[list[Column], list[list[Cell]], list[str]]:
    """Columns, rows and notes: the first months and the chief blocks, each with its change."""
    periods = day.settings.forward.periods(day.edition.day)
    blocks = [period for period in periods if not is_month(period)]
    shown = dict.fromkeys([*periods[:2], *blocks[:1], *blocks[-2:]])
    columns = [Column(tr("Curve"))]
    for name in map(period_name, shown):
        columns += [
            field_column(field, "", name),
            Column("", name, mark=True),
            field_column("change", "", name),
        ]
    rows, bases = [], list[str]()
    for curve in curves:
        row: list[Cell] = [day.rulebook.region_name(curve)]
        for period in shown:
            figure = day.figures.get(FigureKey(table, curve, period, field))
            row += [*_marked(figure, bases), day.value(table, curve, period, "change")]
        rows.append(row)
    return columns, rows, _notes(bases)


def _differential_fronts(day: Day) -> Iterator[Table]:
    names = list(dict.fromkeys(figure.product for figure in day.of("differential")))
    if names and day.settings.quoting.premium_changes:
        columns, rows, notes = _curve_fronts(day, "differential", "differential", names)
        title = tr("Differentials of the day")
        yield Table(title, title, columns, rows, [*notes, *_differential_notes(day, names)])


def _swap_value(day: Day) -> Iterator[Table]:
    bases: list[str] = []
    rows: list[list[Cell]] = [
        [period_name(f.region), day.value("daily", *f.market, "price"), *_marked(f, bases)]
        for f in day.of("daily")
        if f.field == "swap-value"
    ]
    if rows:
        title = field_name("swap-value")
        prices = (Column(name, unit="$/t") for name in (tr("Futures"), title))
        note = tr("A month's swap value is the mean, over its business days, of the front-month contract.")
        columns = [Column(tr("Period")), *prices, Column("", mark=True)]
        yield Table(title, tr("The futures' swap value"), columns, rows, [note, *_notes(bases)])


def _curves(day: Day, table: str, field: str) -> Iterator[Table]:
    names = list(dict.fromkeys(figure.product for figure in day.of(table)))
    title = tr("Outright curves") if table == "daily" else tr("Differentials")
    for number, start in enumerate(range(0, len(names), _CURVES_A_TABLE), 1):
        part, bases = names[start : start + _CURVES_A_TABLE], list[str]()
        columns = [Column(tr("Period"))]
        for name in map(day.rulebook.region_name, part):
            columns += [Column("$/t", name, signed=table != "daily"), Column("", name, mark=True)]
        rows = []
        for period in day.settings.forward.periods(day.edition.day):
            figures = (day.figures.get(FigureKey(table, name, period, field)) for name in part)
            rows.append([period_name(period), *(cell for f in figures for cell in _marked(f, bases))])
        notes = [*_notes(bases), *(_differential_notes(day, part) if table != "daily" else ())]
        yield Table(f"{title} {number}", f"{title} {number}", columns, rows, notes)


def _marked(figure: Figure | None, bases: list[str]) -> list[Cell]:
    """Its value and its mark. Adds its basis to those that the legend must explain."""
    bases += [figure.basis] if figure else []
    return [figure.value, BASIS_MARKS.get(figure.basis)] if figure else [None, None]


def _notes(bases: Sequence[str]) -> list[str]:
    return [*legend(bases, tr("quoted")), tr("A quarter or a year is the mean of its months.")]


def _differential_notes(day: Day, names: Sequence[str]) -> Iterator[str]:
    name = day.rulebook.region_name
    yield tr("Differentials are to {futures}.", futures=name(day.settings.forward.futures))
    if starred := [name(key) for key in names if day.settings.curves[key].differential == "swap-value"]:
        yield tr("To the futures' swap value: {curves}.", curves=", ".join(starred))
