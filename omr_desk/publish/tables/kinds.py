"""What each kind of desk prints, and in which words. Texts are phrases, translated where they are used."""

from collections.abc import Callable
from typing import NamedTuple

from omr_desk.market.language import phrase, tr
from omr_desk.market.published.edition import Edition
from omr_desk.market.vocabulary import DeskKind
from omr_desk.publish.chart import Chart, curve_charts, month_charts, series_charts
from omr_desk.publish.labels import PRICE_UNIT, desk_name, month_name
from omr_desk.publish.table import Table
from omr_desk.publish.tables import inland, prices, upstream
from omr_desk.publish.tables.grid import Day

Charts = tuple[list[Chart], str, str]  # with their title and note


class Style(NamedTuple):
    title: Callable[[str], str]  # of the report, from the desk's id
    board: Callable[[Day], Table]
    charts: Callable[[Edition], Charts]
    tables: Callable[[Day], list[Table]]
    basis: str
    units: str
    place: str  # the heading of a market's second half
    price_unit: str
    volume_unit: str
    judgement_note: str
    usual_by_place: tuple[str, ...]  # further bases that are no fallback, for a market with a second half
    names_base: bool  # whether a differential can be to more than one thing


def _fallback_note() -> str:
    return tr("Charts include calculated and other fallback prices, which the report of their own day marks.")


def _region_charts(edition: Edition) -> Charts:
    return (
        month_charts(edition),
        tr("{month} in selected regions", month=month_name(edition.day)),
        _fallback_note(),
    )


def _series_charts(edition: Edition) -> Charts:
    return series_charts(edition), month_name(edition.day), _fallback_note()


def _curve_charts(edition: Edition) -> Charts:
    note = tr("Charts include shaped and carried months, which the tables mark.")
    return curve_charts(edition), tr("Today against the previous publication day"), note


_INLAND = Style(
    title=lambda desk: tr("Daily price report"),
    board=prices.board,
    charts=_region_charts,
    tables=inland.tables,
    basis=phrase("Fca truck in €/100l, including energy tax, CO2 cost and EBV fee, excluding VAT"),
    units=phrase("Volumes in m³, times in German local time"),
    place=phrase("Region"),
    price_unit=PRICE_UNIT,
    volume_unit="m³",
    judgement_note=phrase(
        "Judgement. Price set: a person gave the price. Fallback: the rules' method for a market short of "
        "deals. Inputs: an editor left a report out or let a late one in. Offers: the desk let offers into "
        "the range."
    ),
    usual_by_place=(),
    names_base=False,
)
_PRODUCTS = Style(
    title=desk_name,
    board=upstream.board,
    charts=_series_charts,
    tables=upstream.tables,
    basis=phrase("US dollars per tonne, unless a row says per barrel"),
    units=phrase("Volumes in tonnes, the time of signature in German local time"),
    place=phrase("Period"),
    price_unit="$",
    volume_unit="t",
    judgement_note=phrase(
        "Judgement. Price set: a person gave the price. Fallback: the price rests on neither deals nor the "
        "usual quotes. Inputs: an editor left a report out or let one in. Late trading: earlier reports were "
        "left out."
    ),
    usual_by_place=("bids-offers",),
    names_base=True,
)
STYLES: dict[DeskKind, Style] = {
    "inland": _INLAND,
    "products": _PRODUCTS,
    "curves": _PRODUCTS._replace(charts=_curve_charts),
}
