"""One party's deals, at whatever times, move vDIP further than the day's scatter explains."""

from collections.abc import Iterator

import numpy as np

from omr_desk.market.language import tr
from omr_desk.scrutiny.checks.push import AGREEING, Push
from omr_desk.scrutiny.counting.tape import Tape
from omr_desk.scrutiny.expected.weighing import Scales


def check(_: Tape, scales: Scales) -> Iterator[Push]:
    for firm in scales.pulling_firms():
        deals = np.flatnonzero(scales.of_firm(firm) & scales.is_sound)
        weight = scales.weigh(deals)
        tolerance = scales.tolerance(weight)
        if abs(weight.unexplained) <= tolerance or weight.agreeing < AGREEING:
            continue
        is_vouched_for = all(scales.outlook.is_vouched_for(n + scales.start) for n in deals.tolist())
        if not is_vouched_for and (shifts := scales.shifts(deals)) and abs(shifts.vdip) > tolerance:
            yield Push("moves-price", firm, deals, weight, tr("One party moves the price"))
