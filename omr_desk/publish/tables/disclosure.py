"""What lies behind each price, and the anonymous list of deals."""

from fractions import Fraction

from omr_desk.market.exact import rounded
from omr_desk.market.figure import BASIS_NAMES
from omr_desk.market.language import phrase, tr, translated
from omr_desk.market.published.edition import Disclosure, Edition, ListedDeal
from omr_desk.publish.labels import NOT_ASSESSED, product_label
from omr_desk.publish.table import Cell, Column, Table
from omr_desk.publish.tables.kinds import STYLES, Style


def _columns(style: Style) -> list[Column]:
    price, volume = style.price_unit, style.volume_unit
    kinds, spread = (tr("Deals"), tr("Bids"), tr("Offers")), (tr("Low"), tr("High"), tr("Mean"))
    return [
        Column(tr("Product")),
        Column(translated(style.place)),
        Column(tr("Basis")),
        Column(tr("Number", "how many"), tr("Deals")),
        Column(tr("Volume"), tr("Deals"), unit=volume),
        *(Column(heading, tr("Deal price"), unit=price) for heading in spread),
        *(Column(heading, tr("Deal size"), unit=volume) for heading in spread),
        *(Column(kind, tr("Inputs used")) for kind in kinds),
        *(Column(kind, tr("Share of inputs"), unit="%") for kind in kinds),
        Column(tr("By rule"), tr("Left out")),
        Column(tr("By editor"), tr("Left out")),
        Column(tr("Late, let in")),
        Column(tr("Judgement")),
    ]


_NOTE = phrase(
    "For a product that is assessed as a differential, the deal prices are differentials. "
    "Shares are by number of inputs. Left out and let in count reports, of which a deal may have two."
)


def disclosure(edition: Edition) -> Table:
    style = STYLES[edition.rulebook.kind]
    rows: list[list[Cell]] = []
    for its in edition.disclosures:
        inputs = sum(its.used)
        rows.append(
            [
                product_label(edition.rulebook, its.market.product),
                edition.rulebook.region_name(its.market.region),
                BASIS_NAMES.get(its.basis, its.basis) or translated(NOT_ASSESSED),
                its.deals,
                its.volume,
                *(its.prices or (None,) * 3),
                *(its.volumes or (None,) * 3),
                *its.used,
                *(rounded(Fraction(100 * count, inputs), 0) if inputs else None for count in its.used),
                its.not_counted,
                its.excluded,
                its.admitted,
                _judgement(its, style),
            ]
        )
    return Table(
        tr("Disclosure"),
        tr("What lies behind each price"),
        _columns(style),
        rows,
        [translated(style.judgement_note), translated(_NOTE)],
        row_headings=2,
    )


def _judgement(its: Disclosure, style: Style) -> str:
    usual = ["deals", "netback", "quoted", "spread"]
    if its.market.region:
        usual += style.usual_by_place
    used = {
        tr("price set"): its.basis == "judgement",
        tr("fallback"): its.basis not in ("", "judgement", *usual),
        tr("inputs", "what entered a price"): its.excluded or its.admitted,
        tr("offers"): its.offers_let_in,
        tr("late trading"): its.narrowed,
    }
    listed = ", ".join(how for how, was in used.items() if was)
    return listed[:1].upper() + listed[1:] or tr("None", "no judgement")


def listed_deals(edition: Edition) -> list[ListedDeal]:
    """By market and price, since the order of entry could tell a reader who reported what."""
    order = {market: place for place, market in enumerate(edition.rulebook.markets_on(edition.day))}
    return sorted(
        edition.deals or (),
        key=lambda d: (
            order.get(d.market, len(order)),
            d.market,
            d.price or 0,
            d.differential or 0,
            d.volume,
        ),
    )


def deal_list(edition: Edition) -> Table:
    deals, style = listed_deals(edition), STYLES[edition.rulebook.kind]
    price, volume = style.price_unit, style.volume_unit
    columns = [
        Column(tr("Date")),
        Column(tr("Product")),
        Column(translated(style.place)),
        Column(tr("Price"), unit=price),
    ]
    notes = (
        [] if style.names_base else [tr("Prices are at the region's basis, after any freight adjustment.")]
    )
    if differentials := any(deal.differential is not None for deal in deals):
        columns.append(Column(tr("Differential"), signed=True, unit=price))
        if style.names_base:
            columns.append(Column(tr("Over")))
        else:
            notes.append(tr("A deal that was struck as a differential to E5 is listed as one."))
    rows: list[list[Cell]] = [
        [
            edition.day,
            product_label(edition.rulebook, deal.market.product),
            edition.rulebook.region_name(deal.market.region),
            deal.price,
            *([deal.differential] if differentials else []),
            *([edition.rulebook.region_name(deal.over)] if differentials and style.names_base else []),
            deal.volume,
        ]
        for deal in deals
    ]
    columns.append(Column(tr("Volume"), unit=volume))
    return Table(
        tr("Deals"), tr("Deal list"), columns, rows, notes if deals else [tr("No deal counted on this day.")]
    )
