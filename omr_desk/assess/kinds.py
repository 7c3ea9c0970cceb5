"""How each kind of desk makes its prices, and which series it publishes."""

from collections.abc import Callable, Iterable, Mapping
from typing import NamedTuple

from omr_desk.assess.methods.products import apply_method, priced_base, priced_product
from omr_desk.assess.sheet import Sheet
from omr_desk.assess.tables import listed_series
from omr_desk.market.figure import Figure, FigureKey
from omr_desk.market.rulebook import Rulebook
from omr_desk.market.vocabulary import INLAND, Market
from omr_desk.scrutiny.counting.tape import Tape

Prices = Mapping[FigureKey, Figure]


class Method(NamedTuple):
    price: Callable[[Sheet], None]
    try_out: Callable[
        [Sheet, Tape, Market], Prices
    ]  # a sheet in which one market's book differs from the tape's
    series: Callable[[Rulebook], Iterable[tuple[str, str, str, str]]]  # code, name, unit and method
    keys: Callable[[Rulebook], dict[str, FigureKey]]


def _price_inland(sheet: Sheet) -> None:
    for product in sheet.rulebook.bases_first(sheet.settings.products):
        priced_product(sheet.tape, product).copy_to(sheet)


def _try_inland(trial: Sheet, tape: Tape, market: Market) -> Prices:
    return apply_method(trial, market.product, priced_base(tape, market.product)).figures


def _inland_series(rulebook: Rulebook) -> list[tuple[str, str, str, str]]:
    return [(code, each.name, each.unit, each.method) for code, each in listed_series(rulebook).items()]


def _inland_keys(rulebook: Rulebook) -> dict[str, FigureKey]:
    return {code: each.key for code, each in listed_series(rulebook).items()}


def _try_upstream(trial: Sheet, tape: Tape, market: Market) -> Prices:
    method_of(trial.rulebook).price(trial)
    return trial.figures


def method_of(rulebook: Rulebook) -> Method:
    if rulebook.kind == INLAND:
        return Method(_price_inland, _try_inland, _inland_series, _inland_keys)
    from omr_desk.assess import upstream  # the German desk need not wait for it

    return Method(upstream.assess_upstream, _try_upstream, upstream.upstream_series, upstream.upstream_keys)
