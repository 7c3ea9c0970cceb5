"""Large deals off the market in the last days of a month, when its average is settled."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from omr_desk.market.calendar import period_around
from omr_desk.market.evidence import Evidence
from omr_desk.market.language import tr
from omr_desk.scrutiny.checks.push import AGREEING, Push
from omr_desk.scrutiny.counting.tape import Tape
from omr_desk.scrutiny.expected.weighing import Scales

_LEAST_DISTANCE, _LEAST_EFFECT = 0.4, 0.03  # €/100l, the second on vDIP


def _ends_month(evidence: Evidence) -> bool:
    day = evidence.day
    for _ in range(evidence.rulebook.settings.sensitivity.period_end_days):
        day = evidence.calendar.following(day)
    return day > period_around("month", evidence.day)[1]


def check(tape: Tape, scales: Scales) -> Iterator[Push]:
    if not tape.memo.recall("month-end", (), partial(_ends_month, tape.evidence)):
        return
    limits = scales.outlook.rulebook.settings.sensitivity
    is_large = scales.is_sound & (scales.volume >= float(limits.period_end_volume))
    # Several deals of one firm hide each other, so any that lies a little off is a reason to look.
    suspects = is_large & (np.abs(scales.distance) * scales.volume >= _LEAST_EFFECT * scales.whole / 6)
    firms = {firm for n in np.flatnonzero(suspects).tolist() for firm in scales.columns.parties(n)}
    groups = [(firm, np.flatnonzero(is_large & scales.of_firm(firm))) for firm in sorted(firms)]
    needed = float(limits.period_end_scatters) + min(scales.crowding, 0)
    for firm, deals in sorted(groups, key=lambda group: -len(group[1])):
        weight = scales.weigh(deals)
        is_off = weight.scatters >= needed and abs(weight.distance) >= _LEAST_DISTANCE
        matters = weight.share < 1 and abs(weight.unexplained) >= _LEAST_EFFECT
        if is_off and matters and weight.agreeing >= AGREEING:
            yield Push("period-end", firm, deals, weight, tr("Large volume at the end of the month"))
