"""How far a price may lie from its expected price."""

from typing import NamedTuple

import numpy as np

from omr_desk.market.rulebook import Rulebook
from omr_desk.scrutiny.expected.columns import Floats, Ints, Mask
from omr_desk.scrutiny.thresholds import chosen_thresholds

_LEAST_PERCENT = 0.6
_HALF_A_CENT = 0.005  # others divide by a tolerance


class Support(NamedTuple):
    """What there is to hold a market's prices against."""

    deals: int
    lots: int
    deals_elsewhere: int
    lots_elsewhere: int
    has_previous: bool
    is_differential: bool


def fixed_threshold(support: Support, enough: int) -> str:
    """The setting that gives such a market's limit as a percentage."""
    if support.deals >= enough:
        return "outlier_percent"
    if support.is_differential:
        if support.lots + support.lots_elsewhere >= enough:
            return "outlier_percent"
        return "few_deals_percent" if support.has_previous else "other_regions_percent"
    if support.has_previous:
        is_guided = support.deals_elsewhere >= enough or support.lots > 1
        return "few_deals_percent" if is_guided else "no_history_percent"
    if support.lots >= enough:
        return "outlier_percent"
    return "no_history_percent" if support.lots > 1 else "other_regions_percent"


class Limits:
    """Of one product. Where it has too few deals to show its scatter, the fixed percentages are the least."""

    def __init__(self, rulebook: Rulebook, supports: list[Support], learns: bool, has_footing: bool) -> None:
        self._fixed, self._own = rulebook.settings.warnings, rulebook.settings.sensitivity
        self._chosen, self._learns = chosen_thresholds(rulebook), learns
        self.knows_scatter = learns or has_footing
        names = [fixed_threshold(its, max(self._fixed.outlier_min_deals, 1)) for its in supports]
        # By region
        self.percent: Floats = np.array([float(getattr(self._fixed, name)) for name in names])
        self.is_chosen: Mask = np.array([name in self._chosen for name in names])

    def tolerance(self, region: Ints, error: Floats, price: Floats, is_quote: Mask) -> Floats:
        one_percent = np.abs(price) / 100
        fixed, sure = self.percent[region] * one_percent, float(self._own.sure_scatters) * error
        if self._learns:
            # Fat tails call for a wide limit, but a wild day must not hide a gross error behind it.
            wide = float(self._own.outlier_scatters) * error
            capped = np.maximum(float(self._own.widest_percent) * one_percent, sure)
            limit = np.maximum(np.minimum(wide, capped), _LEAST_PERCENT * one_percent)
        else:
            limit = np.maximum(sure, fixed) if self.knows_scatter else fixed
        limit = np.where(self.is_chosen[region], fixed, limit).clip(_HALF_A_CENT)
        if "ordinary_percent" in self._chosen:
            limit = np.maximum(limit, float(self._fixed.ordinary_percent) * one_percent)
        extra = float(self._fixed.quote_extra_percent) * one_percent
        if "quote_extra_percent" in self._chosen:
            return np.where(is_quote, limit + extra, limit)
        # A quote's standard error is already the wider one.
        usual = np.where(self.is_chosen[region], limit, np.minimum(limit, 1.5 * one_percent))
        return np.where(is_quote, np.maximum(limit, usual + extra), limit)
