"""One volume cut into several deals within minutes, all off the market."""

from collections.abc import Iterator

from omr_desk.market.language import tr
from omr_desk.scrutiny.checks.push import Push, unlikely
from omr_desk.scrutiny.counting.tape import Tape
from omr_desk.scrutiny.expected.bursts import ANYONE, Activity
from omr_desk.scrutiny.expected.weighing import Scales

_CHANCE = 4e-4
_FEWEST_OF_ANYONE = 5  # deals that have no firm in common


def check(tape: Tape, scales: Scales) -> Iterator[Push]:
    within = tape.evidence.rulebook.settings.sensitivity.burst_minutes
    bursts = tape.memo.recall(
        ("bursts", scales.market), scales.columns, lambda: Activity(scales.columns).bursts(within)
    )
    bursts = [burst for burst in bursts if burst.firm != ANYONE or len(burst.deals) >= _FEWEST_OF_ANYONE]
    for burst, weight in unlikely(scales, bursts, _CHANCE):
        minutes = scales.columns.terms.minute[burst.deals]
        how = tr(
            "{count} deals within {minutes} min",
            count=len(minutes),
            minutes=int(minutes[-1] - minutes[0]) + 1,
        )
        yield Push("split-deal", burst.firm, burst.deals, weight, how)
