"""The upstream desks' methods: European products and forward curves."""

from collections.abc import Iterator

from omr_desk.assess.sheet import Sheet
from omr_desk.assess.upstream.curves import assess_curves
from omr_desk.assess.upstream.formula import assess_formula, assess_freight
from omr_desk.assess.upstream.traded import assess_traded
from omr_desk.market.rulebook import Rulebook
from omr_desk.market.vocabulary import Market


def assess_upstream(sheet: Sheet) -> None:
    rulebook = sheet.rulebook
    if sheet.settings.curves:
        assess_curves(sheet)
    else:
        assess_freight(sheet)
        for name in rulebook.order:
            row = sheet.settings.series[name]
            for period in rulebook.periods(name, sheet.day):
                (assess_formula if row.is_formula else assess_traded)(sheet, Market(name, period), row)
    # They were made in order of dependence, and are published in the rulebook's.
    place = {name: n for n, name in enumerate(rulebook.vocabulary.products)}
    sheet.figures = dict(
        sorted(sheet.figures.items(), key=lambda item: place.get(item[0].product, len(place)))
    )


def upstream_series(rulebook: Rulebook) -> Iterator[tuple[str, str, str, str]]:
    """Code, name, unit and method. A swap or a curve is one series, whatever its periods."""
    for code, row in rulebook.settings.series.items():
        yield code, row.name, row.unit, row.method
    curves = rulebook.settings.curves
    for code, curve in curves.items():
        yield code, curve.name, "$/t", curve.method
    for code, curve in curves.items():
        if curve.differential:
            yield f"{code}.differential", f"{curve.name}, differential", "$/t", "differential"
