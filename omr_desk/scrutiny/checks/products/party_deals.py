"""Runs the tests in `pushes` on a market."""

from collections.abc import Iterator

import numpy as np

from omr_desk.market.rulebook.sensitivity import WARNING_NAMES
from omr_desk.market.vocabulary import Market
from omr_desk.scrutiny.checks.push import Push, warnings_of
from omr_desk.scrutiny.counting.tape import Tape
from omr_desk.scrutiny.expected import outlook_of
from omr_desk.scrutiny.expected.weighing import Scales
from omr_desk.scrutiny.finder import tests_in
from omr_desk.scrutiny.finding import Finding

_CODES = list(WARNING_NAMES)
_FEWEST_OTHERS = 3
_PLAIN_ALONE, _PLAIN_TOGETHER = 1.0, 0.4  # €/100l


def check(tape: Tape, market: Market) -> Iterator[Finding]:
    outlook = outlook_of(tape, market.product)
    if outlook is None or outlook.rulebook.settings.products[market.product].method != "outright":
        return  # it has no vDIP, low or high of its own
    if len(tape.book(market).deals) > 1:
        scales = Scales(outlook, outlook.lots.markets.index(market))
        pushes = [push for test in tests_in("pushes") for push in test(tape, scales)]
        if not outlook.limits.knows_scatter:
            pushes = [push for push in pushes if _is_plain(scales, push)]
        yield from warnings_of(tape, scales, sorted(pushes, key=lambda push: _CODES.index(push.code)))


def _is_plain(scales: Scales, push: Push) -> bool:
    """Where nothing shows the usual scatter, a push must stand well clear of deals that agree."""
    others = scales.levels[np.setdiff1d(scales.ranked, push.deals)]
    least = _PLAIN_TOGETHER if len(push.deals) > 1 else _PLAIN_ALONE
    return len(others) >= _FEWEST_OTHERS and abs(push.weight.distance) >= max(
        least, 2 * float(np.ptp(others))
    )
