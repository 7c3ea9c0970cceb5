"""One party's deals, at whatever times, move vDIP further than the day's scatter explains."""

from collections.abc import Iterator

import numpy as np

from omr_desk.market.language import tr
from omr_desk.scrutiny.checks.push import AGREEING, Push
from omr_desk.scrutiny.counting.tape import Tape
from omr_desk.scrutiny.expected.weighing import Scales


def check(_: Tape, scales: Scales) -> Iterator[Push]:
    its, count = scales.columns, scales.columns.deals
    pull = np.where(scales.is_sound, scales.distance * scales.volume, 0.0)
    pulls = [
        np.bincount(firms[:count], pull, len(its.firms)) for firms in (its.seller, its.buyer, its.source)
    ]
    # A firm's deals bend the fit towards themselves, so a third of the least tolerance is worth weighing.
    is_worth = np.abs(pulls).max(axis=0) > scales.outlook.fit.scatter * scales.whole / 3
    for firm in (np.flatnonzero(is_worth[1:]) + 1).tolist():
        deals = np.flatnonzero(scales.of_firm(firm) & scales.is_sound)
        weight = scales.weigh(deals)
        tolerance = scales.tolerance(weight)
        if abs(weight.unexplained) <= tolerance or weight.agreeing < AGREEING:
            continue
        is_vouched_for = all(scales.outlook.is_vouched_for(n + scales.start) for n in deals.tolist())
        if not is_vouched_for and (shifts := scales.shifts(deals)) and abs(shifts.vdip) > tolerance:
            yield Push("moves-price", firm, deals, weight, tr("One party moves the price"))
