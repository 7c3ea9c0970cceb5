"""What the tests on a party's deals share: a push, and the warning that it becomes."""

from collections.abc import Iterable, Iterator
from math import erfc, sqrt
from typing import NamedTuple

from omr_desk.market.language import tr
from omr_desk.scrutiny.counting.tape import Tape
from omr_desk.scrutiny.expected.bursts import Burst
from omr_desk.scrutiny.expected.columns import Ints
from omr_desk.scrutiny.expected.weighing import Scales, Weight, firm_name
from omr_desk.scrutiny.finding import Finding, against, labels

LEAST_DISTANCE = 0.2  # €/100l
AGREEING = 0.65  # one odd price among ordinary ones is not the party's doing
_LEAST_SCATTERS = 0.6
_LEAST_EFFECT = 0.005  # on vDIP: it can change the published cent


class Push(NamedTuple):
    code: str
    firm: int  # its place in the market's columns; 0 where the deals have no firm in common
    deals: Ints
    weight: Weight
    how: str


def unlikely(scales: Scales, bursts: Iterable[Burst], chance: float) -> Iterator[tuple[Burst, Weight]]:
    """The bursts whose timing and prices together have less than that chance. The likelier the one, the
    further off the other must be."""
    for burst in bursts:
        deals = burst.deals[scales.is_sound[burst.deals]]
        # Without its gross errors it may be no burst.
        if len(deals) < max(len(burst.deals) - 1, 1) or (len(deals) < len(burst.deals) and len(deals) < 4):
            continue
        weight = scales.weigh(deals)
        is_off = weight.scatters >= _LEAST_SCATTERS and abs(weight.distance) >= LEAST_DISTANCE
        matters = weight.share < 1 and abs(weight.unexplained) >= _LEAST_EFFECT
        is_unlikely = burst.chance * erfc(weight.scatters / sqrt(2)) < chance
        if is_off and matters and is_unlikely and weight.agreeing >= AGREEING:
            yield burst._replace(deals=deals), weight


def warnings_of(tape: Tape, scales: Scales, pushes: Iterable[Push]) -> Iterator[Finding]:
    """A deal is in one push at most: the first that names it. Buyer and seller often find the same deals."""
    taken: set[int] = set()
    for push in pushes:
        if taken.isdisjoint(deals := push.deals.tolist()):
            taken.update(deals)
            message = _told(tape, scales, push)
            reports = [report for line in scales.lines(push.deals) for report in line.lot.reports]
            for report in reports:
                others = (other for other in reports if other is not report)
                yield against(report, scales.market, push.code, message, others)


def _told(tape: Tape, scales: Scales, push: Push) -> str:
    lines, weight = scales.lines(push.deals), push.weight
    deals = labels([line.lot.reports[0] for line in lines])
    if push.firm:
        name = tape.evidence.companies.name(firm_name(lines, scales.columns.firms[push.firm]))
        deals = tr("{deals}, with {company}", deals=deals, company=name)
    told = [
        tr(
            "{how} ({deals}): {volume:.0f} m³ at {distance:+.2f} against the expected price",
            how=push.how,
            deals=deals,
            volume=weight.volume,
            distance=float(weight.distance),
        )
    ]
    if shifts := scales.shifts(push.deals):
        vdip, low, high = (round(shift, 2) + 0.0 for shift in shifts)
        told.append(
            tr(
                "That moves vDIP by {vdip:+.2f}, the low by {low:+.2f} and the high by {high:+.2f}",
                vdip=vdip,
                low=low,
                high=high,
            )
        )
    return ". ".join([*told, tr("This is a reason to ask, not proof")])
