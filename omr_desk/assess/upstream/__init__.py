"""The upstream desks' methods: European products and forward curves."""

from collections.abc import Iterator

from omr_desk.assess.sheet import Sheet
from omr_desk.assess.upstream.curves import assess_curves
from omr_desk.assess.upstream.products import assess_products
from omr_desk.market.figure import FigureKey
from omr_desk.market.rulebook import Rulebook


def assess_upstream(sheet: Sheet) -> None:
    rulebook = sheet.rulebook
    (assess_curves if sheet.settings.curves else assess_products)(sheet)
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


def upstream_keys(rulebook: Rulebook) -> dict[str, FigureKey]:
    """Each physical series' main price. A swap or a curve has one for every period."""
    return {
        code: FigureKey("daily", code, "", "vwa" if row.method == "volume-weighted" else "mid")
        for code, row in rulebook.settings.series.items()
        if row.method != "swap"
    }
