"""What earlier days say of a product before any of today's reports is read."""

from statistics import median
from typing import NamedTuple

from omr_desk.market.evidence import Evidence
from omr_desk.market.past.history import PastDay
from omr_desk.market.past.traces import Footing
from omr_desk.market.vocabulary import Market
from omr_desk.scrutiny.counting.tape import Tape

_DAYS = 5
_PUBLISHED_ERROR = 0.3  # of a regional spread that is read from published prices, in €/100l


class Yesterday(NamedTuple):
    """For E10 and 98 Ron, prices are differentials."""

    level: float | None  # with any step in tax since
    priced: frozenset[str]  # the regions that had a price
    effects: dict[str, tuple[float, float]]  # value and standard error, as in a `Footing`
    footing: Footing | None


def look_back(tape: Tape, product: str, base: str | None) -> Yesterday:
    evidence, history = tape.evidence, tape.evidence.history
    days = [
        history.days[day] for day in evidence.calendar.earlier(evidence.day, _DAYS) if day in history.days
    ]
    days.sort(key=lambda past: past.day, reverse=True)
    published = [(past.day, its) for past in days if (its := _prices(evidence, past, product, base))]
    footing = next((f for past in days for f in past.summary.traces.footings if f.product == product), None)
    effects = _spreads([prices for _, prices in published])
    if footing:
        effects = {name: (value, error) for name, value, error in footing.effects}
    if not published:
        return Yesterday(None, frozenset(), effects, footing)
    day, prices = published[0]
    level = median(price - effects.get(region, (0.0, 0.0))[0] for region, price in prices.items())
    step = 0.0 if base else tape.matcher.steps.size(product, day)
    return Yesterday(level - step, frozenset(prices), effects, footing)


def _prices(evidence: Evidence, past: PastDay, product: str, base: str | None) -> dict[str, float]:
    prices = {}
    for region in evidence.rulebook.settings.regions:
        own, under = (
            past.headline(Market(product, region)),
            past.headline(Market(base, region)) if base else 0,
        )
        if own is not None and under is not None:
            prices[region] = float(own - under)
    return prices


def _spreads(days: list[dict[str, float]]) -> dict[str, tuple[float, float]]:
    """Each region against the middle of all, for days that were loaded or signed without a footing."""
    spreads: dict[str, list[float]] = {}
    for prices in days:
        # Against the regions of the newest day, so that a missing region does not shift the others.
        shared = [price - median(spreads[region]) for region, price in prices.items() if region in spreads]
        middle = median(shared or prices.values())
        for region, price in prices.items():
            spreads.setdefault(region, []).append(price - middle)
    return {region: (median(its), _PUBLISHED_ERROR) for region, its in spreads.items()}
