"""Worldscale freight, and the series that are another one less or plus freight."""

from decimal import Decimal
from fractions import Fraction

from omr_desk.assess.sheet import Sheet, published
from omr_desk.assess.upstream.common import put_prices, with_mid, without_figure
from omr_desk.market.exact import about, mean, money, plus
from omr_desk.market.language import display, tr
from omr_desk.market.rulebook.upstream import Series
from omr_desk.market.vocabulary import Market


def assess_freight(sheet: Sheet) -> None:
    for name, freight in sheet.settings.freight.items():
        points = sheet.need("freight", "worldscale", name)
        rates = {route: rate for route in freight.routes if (rate := _flat_rate(sheet, route)) is not None}
        if points is None or len(rates) < len(set(freight.routes)):
            continue
        flat = mean(list(rates.values()))
        text = tr(
            "Worldscale {points} ÷ 100 × {flat}, the mean of the flat rates ({routes}).",
            points=points,
            flat=about(flat),
            routes="; ".join(
                f"{sheet.rulebook.region_name(r)} {display(money(v))}" for r, v in rates.items()
            ),
        )
        sheet.put("freight", Market("", name), "rate", published(Fraction(points) / 100 * flat, text))


def _flat_rate(sheet: Sheet, route: str) -> Decimal | None:
    """Flat rates are set for a calendar year, so last year's is never used."""
    row = sheet.evidence.inputs.latest("flat-rate", route, sheet.day)
    if row and row.day.year == sheet.day.year:
        return row.value
    sheet.miss("freight", "flat-rate", route)
    return None


def assess_formula(sheet: Sheet, market: Market, row: Series) -> None:
    freight, name = sheet.get("freight", Market("", row.freight), "rate"), sheet.rulebook.region_name
    ends = [f for side in ("low", "high") if (f := sheet.get("daily", Market(row.base, ""), side))]
    if freight is None or not ends:
        missing = name(row.freight if ends else row.base)
        without_figure(sheet, market, tr("It rests on {name}, which has no figure", name=missing))
        return
    carriage = freight.value if row.method == "net-forward" else freight.value.copy_negate()
    fields = {
        end.field: published(
            plus(end.value, carriage),
            tr(
                "{base} {price}, with freight of {freight:+}.",
                base=name(row.base),
                price=end.value,
                freight=carriage,
            ),
        )
        for end in ends
    }
    basis = "netback"
    if judgement := sheet.judgement(market, has_figure=True):
        judged = sheet.judge(market, judgement, fields).get("adjustment")
        if judged is None:
            return
        basis, adjustment = "judgement", judged.value
        told = tr("Market adjustment {adjustment:+}.", adjustment=adjustment)
        fields = {
            side: published(
                plus(end.value, adjustment), f"{end.explanation.text} {told} {judged.explanation.text}"
            )
            for side, end in fields.items()
        }
    put_prices(sheet, market, with_mid(fields), basis)
