"""Runs the tests in `pushes` on each of a product's markets."""

from collections.abc import Iterator

from omr_desk.market.rulebook.sensitivity import WARNING_NAMES
from omr_desk.scrutiny.checks.push import warnings_of
from omr_desk.scrutiny.counting.tape import Tape
from omr_desk.scrutiny.expected import outlook_of
from omr_desk.scrutiny.expected.weighing import Scales
from omr_desk.scrutiny.finder import tests_in
from omr_desk.scrutiny.finding import Finding

_CODES = list(WARNING_NAMES)


def check(tape: Tape, product: str) -> Iterator[Finding]:
    outlook = outlook_of(tape, product)
    if outlook is None or outlook.rulebook.settings.products[product].method != "outright":
        return  # it has no vDIP, low or high of its own
    for region, columns in enumerate(outlook.lots.columns):
        if columns.deals > 1:
            scales = Scales(outlook, region)
            pushes = [push for test in tests_in("pushes") for push in test(tape, scales)]
            yield from warnings_of(tape, scales, sorted(pushes, key=lambda push: _CODES.index(push.code)))
