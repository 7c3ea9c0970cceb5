"""Slips in a judgement that its main price does not show: in the low, the high or a premium."""

from collections.abc import Iterator
from decimal import Decimal

from omr_desk.market.evidence import Evidence
from omr_desk.market.figure import FigureKey, field_name
from omr_desk.market.language import tr
from omr_desk.market.rulebook import Rulebook
from omr_desk.market.rulebook.upstream import PREMIUM_FIELDS
from omr_desk.market.vocabulary import Market

LEAST_TOLERANCE = {"$/t": 5.0, "$/bbl": 0.75}
_WIDEST = 0.03  # of the price, to its low or high
_PREMIUM_MOVE = 0.3  # of the premium, in a day


def doubted_values(evidence: Evidence, market: Market, price: float | None) -> Iterator[tuple[Decimal, str]]:
    """Each with what is odd about it."""
    judgement = evidence.judgements.get(market)
    for name, value in judgement.values.items() if judgement else ():
        if name in ("low", "high") and price and abs(float(value) - price) > _WIDEST * price:
            told = tr(
                "{field} {value} is far from the price of {price:.2f}",
                field=field_name(name),
                value=value,
                price=price,
            )
            yield value, told
        elif name in PREMIUM_FIELDS and (before := _previous_premium(evidence, market, name)) is not None:
            least = LEAST_TOLERANCE.get(evidence.rulebook.unit_of(market.product), 0.0)
            if abs(value - before) > max(least, _PREMIUM_MOVE * float(abs(before))):
                told = tr(
                    "{field} {value:+} is far from the previous {before:+}",
                    field=field_name(name),
                    value=value,
                    before=before,
                )
                yield value, told


def premium_key(rulebook: Rulebook, market: Market, name: str) -> FigureKey:
    """A judged premium is published under its base."""
    base = rulebook.settings.series[market.product].base
    return FigureKey("differential", market.product, base, PREMIUM_FIELDS[name])


def _previous_premium(evidence: Evidence, market: Market, name: str) -> Decimal | None:
    return evidence.history.value(evidence.previous_day, premium_key(evidence.rulebook, market, name))
