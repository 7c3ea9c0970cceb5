"""One party's deals make the low or the high alone, clear of everyone else's."""

from collections.abc import Iterator
from itertools import takewhile

from omr_desk.market.language import tr
from omr_desk.scrutiny.checks.push import Push
from omr_desk.scrutiny.counting.tape import Tape
from omr_desk.scrutiny.expected.columns import Ints
from omr_desk.scrutiny.expected.weighing import Scales

_FEWEST_OTHERS = 2  # deals that make a range
_MOST_DEALS = 6
_TRUCKS = 60  # m³. Where one truck makes the edge, some truck always does, and it must lie further off
_CALM_SCATTER = 0.35  # €/100l. On a wilder day the gaps between honest deals are wider too
_SLACK = 1e-9


def check(_: Tape, scales: Scales) -> Iterator[Push]:
    if len(scales.ranked) <= _FEWEST_OTHERS:
        return
    limits = scales.outlook.rulebook.settings.sensitivity
    least = float(limits.edge_gap) * max(scales.outlook.fit.scatter / _CALM_SCATTER, 1)
    for sign, inwards in ((-1, scales.ranked), (1, scales.ranked[::-1])):
        if sign * scales.distance[inwards[0]] <= 0 and scales.volume[inwards[0]] >= scales.level_volume:
            continue
        for firm in sorted(scales.columns.parties(inwards[0])):
            if (found := _clear_of_others(scales, inwards, firm, least)) is None:
                continue
            deals, gap = found
            weight = scales.weigh(deals)
            needed = float(limits.edge_scatters) + scales.crowding + (1.5 if weight.volume < _TRUCKS else 0)
            if sign * weight.distance >= needed * weight.error:
                if sign > 0:
                    how = tr("Makes the high alone, {gap:.2f} above all other deals", gap=gap)
                else:
                    how = tr("Makes the low alone, {gap:.2f} below all other deals", gap=gap)
                yield Push("sets-edge", firm, deals, weight, how)


def _clear_of_others(scales: Scales, inwards: Ints, firm: int, least: float) -> tuple[Ints, float] | None:
    """The firm's outermost deals, once they have the volume for an edge and a gap lies behind them."""
    outermost = inwards[: min(_MOST_DEALS, len(inwards) - _FEWEST_OTHERS)].tolist()
    own = len(list(takewhile(lambda n: firm in scales.columns.parties(n), outermost)))
    for count in range(1, own + 1):
        gap = abs(float(scales.levels[inwards[count - 1]] - scales.levels[inwards[count]]))
        if gap + _SLACK >= least and scales.volume[inwards[:count]].sum() >= scales.level_volume:
            deals = inwards[:count].copy()
            deals.sort()
            return deals, gap
    return None
