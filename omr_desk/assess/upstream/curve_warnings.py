"""What looks wrong in a finished curve."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple

from omr_desk.assess.sheet import Sheet
from omr_desk.assess.upstream.common import crossed, warn
from omr_desk.assess.upstream.fitting import Months
from omr_desk.assess.upstream.quotes import Quote, price_of
from omr_desk.market.exact import money, rounded
from omr_desk.market.figure import Lot
from omr_desk.market.language import display, phrase, tr, translated
from omr_desk.market.upstream.periods import Month, period_name
from omr_desk.market.vocabulary import Market

HALF_A_CENT = Fraction(1, 200)
_FLAT_MONTHS = 3  # up to a quarter is no more than any quoted block leaves flat
_PASSES = {
    "bid": phrase("{report} bids {level} for {period}, above its price of {price}"),
    "offer": phrase("{report} offers {period} at {level}, below its price of {price}"),
    "deal": phrase("{report} traded {period} at {level}, long after the quotes that give {price}"),
}


class Unheeded(NamedTuple):
    """A market's reports that stand but set no price, as outright prices or as a time spread to `far`."""

    market: Market
    far: str
    lots: list[Lot]
    mark: Quote | None = None


def warn_of_unheeded(sheet: Sheet, unheeded: Sequence[Unheeded], made: Mapping[str, Months]) -> None:
    """Once for each market, with its crossed bids and offers."""
    found: dict[Market, list[tuple[str, str]]] = {}
    for its in unheeded:
        for told in _crossings(sheet, its, made.get(its.market.product, {})):
            found.setdefault(its.market, []).append(told)
    for market, crossings in found.items():
        messages, facts = zip(*crossings, strict=True)
        warn(sheet, market, "crossed", ". ".join(messages), *facts)


def _crossings(sheet: Sheet, its: Unheeded, months: Months) -> Iterator[tuple[str, str]]:
    if its.mark and its.mark.is_crossed:
        bid, offer = (lot.level for lot in its.mark.lots)
        yield crossed(bid, offer), f"{bid} {offer}"
    price = price_of(months, its.market.region, sheet.day, its.far) if its.lots else None
    if price is None:
        return
    leeway = HALF_A_CENT + (its.mark.leeway if its.mark else 0)
    gaps = [(lot, Fraction(lot.level) - price) for lot in its.lots]
    beyond = [
        (lot, gap if lot.kind == "bid" else -gap if lot.kind == "offer" else abs(gap)) for lot, gap in gaps
    ]
    lot, gap = max(beyond, key=lambda pair: pair[1])
    if gap > leeway:
        message = translated(_PASSES[lot.kind]).format(
            report=lot.reports[0].label,
            level=display(money(lot.level)),
            period="/".join(map(period_name, filter(None, (its.market.region, its.far)))),
            price=display(rounded(price)),
        )
        yield message, f"{lot.kind} {money(lot.level)} {rounded(price)}"


def warn_of_jump(sheet: Sheet, name: str, curve: Months, shape: Months) -> None:
    """A step that the curve's `shape` has too was looked at there."""
    percent = sheet.settings.forward.jump_percent
    if percent is None:
        return
    for before, month in pairwise(curve):
        step = curve[month] - curve[before] - (shape[month] - shape[before] if shape else 0)
        if abs(step) * 100 > Fraction(percent) * abs(curve[before]) or min(curve[before], curve[month]) <= 0:
            prices = rounded(curve[before]), rounded(curve[month])
            message = tr(
                "The quotes give {first} for {before} and {second} for {month}. Check them for a slip",
                first=prices[0],
                before=period_name(before),
                second=prices[1],
                month=period_name(month),
            )
            warn(sheet, Market(name, month), "inconsistent", message, *prices)
            return


def warn_of_flat(sheet: Sheet, name: str, curve: Months, quoted: Collection[Month]) -> None:
    """Of a curve with no shape to follow, before its first quote or beyond its last."""
    first, last = min(quoted), max(quoted)
    flat = [a for a, b in pairwise(curve) if a < first and curve[a] == curve[b]]
    flat += [b for a, b in pairwise(curve) if b > last and curve[a] == curve[b] and b != max(curve)]
    if len(flat) > _FLAT_MONTHS:
        message = tr(
            "It is quoted from {first} to {last} and has no shape to follow, so {count} months are flat",
            first=period_name(first),
            last=period_name(last),
            count=len(flat),
        )
        warn(sheet, Market(name, ""), "missing-input", message, first, last)
