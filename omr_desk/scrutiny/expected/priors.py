"""What is assumed of each part of the price until the day's reports say otherwise. All in €/100l."""

from collections.abc import Sequence
from math import hypot

import numpy as np

from omr_desk.market.rulebook import Rulebook
from omr_desk.scrutiny.expected.design import FUTURES, LEVEL, TREND, Design
from omr_desk.scrutiny.expected.futures import FuturesMoves
from omr_desk.scrutiny.expected.regression import Prior
from omr_desk.scrutiny.expected.yesterday import Yesterday

# Coefficients whose spread the day itself can widen or narrow together, and how many of them the
# assumed spread is worth.
FIXED, PATH, DRIFT, KNOWN_REGIONS, NEW_REGIONS, DEPOTS, SELLERS = range(7)
_FIRMNESS = np.array([np.inf, 2, 1, 5, 3, 8, 5])
_REACH = np.array([*[np.inf] * SELLERS, 2.2])  # a seller who pushes the price must not excuse it as a mood

# Standard deviations
MOOD = 0.15  # of a seller
_SCATTER, _PACE, _UNSEEN_PACE = 0.28, 0.4, 1.2
_NEW_REGION, _NEW_DEPOT, _NEW_SLOPE = 2.5, 0.35, 0.05
_DEPOT_A_DAY, _SLOPE_A_DAY = 0.03, 0.004
_NEW_DIFFERENTIAL, _DIFFERENTIAL_REGION, _DIFFERENTIAL_A_DAY = 5.0, 0.5, 0.4
_ANY_LEVEL, _LEVEL_A_DAY = 50.0, 0.02  # the second is a fraction of the price
_QUOTE_AWAY = 0.4
_NEGLIGIBLE = 1e-3

LOADING = ("loading-from", "loading-to")


def prior_for(
    design: Design,
    rulebook: Rulebook,
    before: Yesterday,
    adjustments: Sequence[float],
    is_differential: bool,
    learns: bool,
) -> Prior:
    """All but the level. A day that `learns` has enough deals to show its own pace and spreads."""
    mean, error = np.zeros(design.size), np.full(design.size, _NEGLIGIBLE)
    group = np.full(design.size, FIXED)
    scatter, pace = _SCATTER, _UNSEEN_PACE if learns else _PACE
    if before.footing:
        scatter, pace = before.footing.scatter, max(before.footing.pace, _PACE)
    error[TREND], group[TREND] = pace * 0.7, DRIFT
    mean[FUTURES], error[FUTURES] = 0.7, 0.4
    error[design.spells], group[design.spells] = pace * np.sqrt(design.spell_lengths), PATH
    for n, region in enumerate(rulebook.settings.regions, design.regions.start):
        new = _DIFFERENTIAL_REGION if is_differential else _NEW_REGION
        mean[n], known = before.effects.get(region, (0.0, new))
        # Regions drift apart faster in a restless market.
        error[n] = min(hypot(known, scatter * (0.3 if is_differential else 0.7)), new)
        group[n] = KNOWN_REGIONS if known < new / 2 else NEW_REGIONS
    error[design.sellers], group[design.sellers] = MOOD * scatter / _SCATTER, SELLERS
    mean[design.sides], error[design.sides] = (-_QUOTE_AWAY, _QUOTE_AWAY), _QUOTE_AWAY
    if is_differential:
        mean[design.sides] = 0
    else:
        for n, (depot, given) in enumerate(zip(rulebook.region_of, adjustments, strict=True)):
            premium, known = before.effects.get(depot, (given, _NEW_DEPOT))
            place = design.depots.start + n
            mean[place], error[place] = premium - given, min(hypot(known, _DEPOT_A_DAY), _NEW_DEPOT)
        group[design.depots] = DEPOTS
        for n, name in enumerate(LOADING, design.loading.start):
            mean[n], known = before.effects.get(name, (0.0, _NEW_SLOPE))
            error[n] = min(hypot(known, _SLOPE_A_DAY * scatter / _SCATTER), _NEW_SLOPE)
    firmness = _FIRMNESS if learns else np.full(len(_FIRMNESS), np.inf)
    return Prior(mean, error**2, group, firmness, _REACH, scatter, pace)


def set_level(
    prior: Prior,
    before: Yesterday,
    futures: FuturesMoves,
    middle: float | None,
    lots: int,
    is_differential: bool,
) -> None:
    """Three lots speak for themselves, however far the market has moved overnight."""
    if before.level is not None and (lots < 3 or middle is None):
        level = before.level + prior.mean[FUTURES] * futures.overnight
        error = _DIFFERENTIAL_A_DAY if is_differential else max(abs(level) * _LEVEL_A_DAY, _SCATTER)
    elif is_differential and lots < 3:
        level, error = 0.0, _NEW_DIFFERENTIAL
    else:
        level, error = middle or 0.0, _ANY_LEVEL
    prior.mean[LEVEL], prior.variance[LEVEL] = level, error**2
