"""Lays figures out as the Prices page shows them."""

from collections.abc import Sequence

from omr_desk.desk.state.day import Day
from omr_desk.market.figure import BASIS_MARKS, BASIS_NAMES, Figure, main_price
from omr_desk.market.language import display, tr
from omr_desk.market.vocabulary import NATIONAL, Market
from omr_desk.publish import product_label, region_label
from omr_desk.publish.labels import field_heading
from omr_desk.ui.theme import Tone
from omr_desk.ui.widgets.rows import Row, numeric

Line = Sequence[Figure | Market | None]  # what stands behind each cell of a row
Layout = tuple[list[str], list[Row[Line]]]

_SIGNED = ("change", "consensus", "differential", "premium", "adjustment")
_ORDER = ("price", "rate", "vdip", "low", "high", "mid", "change")


def legend(day: Day) -> str:
    """Of the marks that the day's board has."""
    used = {figure.basis for figure in day.prices.values()}
    marks = (f"{mark} {BASIS_NAMES[basis]}" for basis, mark in BASIS_MARKS.items() if basis in used)
    return "   ".join((*marks, tr("⚠ Look at this price")))


def number(figure: Figure) -> str:
    signed = (
        figure.field in _SIGNED
        or figure.product == "move"
        or (figure.table == "differential" and figure.field != "price")
    )
    return display(figure.value, "+f" if signed and figure.value else "f")


def main_figure(day: Day, market: Market) -> Figure | None:
    return main_price(day.prices, market) or day.price(market, "consensus")


def board(day: Day) -> Layout:
    """Regions by products. Each product has three columns: its price, its change, and its marks."""
    rulebook = day.rulebook
    unsettled = day.doubted_markets
    headings = [tr("Region")]
    for product in rulebook.products():
        headings += [numeric(product_label(rulebook, product)), numeric(""), ""]
    rows = []
    regions = list(rulebook.settings.regions)
    if rulebook.products("consensus"):
        regions.append(NATIONAL)
    for region in regions:
        cells = [tr("Consensus") if region == NATIONAL else rulebook.region_name(region)]
        behind: list[Figure | Market | None] = [None]
        tones: list[Tone] = ["text"]
        for product in rulebook.products():
            market = Market(product, region)
            has_consensus = region == NATIONAL and product in rulebook.products("consensus")
            if not (has_consensus or region in rulebook.regions_of(product)):
                cells, behind, tones = (
                    [*cells, "", "", ""],
                    [*behind, None, None, None],
                    [*tones, "text", "text", "text"],
                )
                continue
            main, change = main_figure(day, market), day.price(market, "change")
            marks = [BASIS_MARKS.get(main.basis, "") if main else "", "⚠" if market in unsettled else ""]
            absent = tr("n/a") if market in day.evidence.judgements else "–"
            cells += [
                number(main) if main else absent,
                number(change) if change else "",
                " ".join(marks).strip(),
            ]
            behind += [main or market, change or main or market, main or market]
            direction: Tone = (
                "quiet" if not (change and change.value) else "good" if change.value > 0 else "bad"
            )
            tones += ["text", direction, "warn" if market in unsettled else "quiet"]
        rows.append(Row[Line](region, behind, cells, tones))
    return headings, rows


def table_of(day: Day, table: str, product: str) -> Layout:
    """One row a market. A table that holds `product` in many regions shows only that product."""
    rulebook = day.rulebook
    if table == "daily":
        wanted = [f for f in day.prices.values() if f.product == product]
    else:
        wanted = [f for f in day.figures.values() if f.table == table]
    if len({f.market for f in wanted}) > len(rulebook.settings.regions) + 5 and any(
        f.product == product for f in wanted
    ):
        wanted = [f for f in wanted if f.product == product]
    fields = list(dict.fromkeys(f.field for f in wanted))
    fields.sort(key=lambda name: _ORDER.index(name) if name in _ORDER else len(_ORDER))
    markets: dict[Market, dict[str, Figure]] = {}
    for figure in wanted:
        markets.setdefault(figure.market, {})[figure.field] = figure
    rows = []
    for market, its in markets.items():
        name = " ".join(
            (product_label(rulebook, market.product, table), region_label(rulebook, market.region))
        )
        main = its.get("price") or next(iter(its.values()))
        figures = [its.get(field) for field in fields]
        cells = [name, *(number(f) if f else "" for f in figures), BASIS_NAMES.get(main.basis, "")]
        rows.append(Row[Line](market, [main, *(f or market for f in figures), main], cells))
    units = {"volume": "m³", "per-mwh": "€/MWh", "per-kg": "€/kg", "per-km": "€/km"}
    return [
        tr("Market"),
        *(numeric(units.get(name) or field_heading(name)) for name in fields),
        tr("Basis"),
    ], rows
