"""Deals off the market just before the deadline, when nobody can answer them."""

from collections.abc import Iterator

from omr_desk.market.language import tr
from omr_desk.scrutiny.checks.push import Push, unlikely
from omr_desk.scrutiny.counting.tape import Tape
from omr_desk.scrutiny.expected.bursts import ANYONE, Activity, Burst
from omr_desk.scrutiny.expected.design import CLOSES
from omr_desk.scrutiny.expected.weighing import Scales

_CHANCE = 4e-4
_LONE_SCATTERS = 3  # for a single deal, since some deal is always the last
_FEWEST_OF_ANYONE = 3


def check(tape: Tape, scales: Scales) -> Iterator[Push]:
    closing = tape.memo.recall(("closing", scales.market), scales.columns, lambda: _closing(tape, scales))
    closing = [burst for burst in closing if burst.firm != ANYONE or len(burst.deals) >= _FEWEST_OF_ANYONE]
    for burst, weight in unlikely(scales, closing, _CHANCE):
        if len(burst.deals) > 1 or (
            weight.scatters >= _LONE_SCATTERS and weight.volume >= scales.level_volume
        ):
            yield Push("last-minute", burst.firm, burst.deals, weight, tr("Traded just before the deadline"))


def _closing(tape: Tape, scales: Scales) -> list[Burst]:
    rulebook = tape.evidence.rulebook
    deadline = rulebook.settings.deadlines.traded or rulebook.reported_deadline(tape.evidence.day)
    closes = min(deadline.hour * 60 + deadline.minute, CLOSES)
    return Activity(scales.columns).closing(closes - rulebook.settings.sensitivity.closing_minutes, closes)
