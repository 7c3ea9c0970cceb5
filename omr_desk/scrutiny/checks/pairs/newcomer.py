"""A newcomer with a large deal. One with an odd price is found among its product's prices."""

from collections.abc import Iterator

from omr_desk.scrutiny.checks.familiar import what_is_new
from omr_desk.scrutiny.counting.matching import Pair
from omr_desk.scrutiny.counting.tape import Tape
from omr_desk.scrutiny.finding import Finding, against


def check(tape: Tape, pair: Pair) -> Iterator[Finding]:
    rules = tape.evidence.rulebook.settings
    for row in pair.counted:
        is_truck_fuel = row.market.product in rules.products  # a barge or a cargo is always large
        is_large = not is_truck_fuel or (row.report.volume or 0) >= rules.sensitivity.newcomer_volume
        if is_large and (new := what_is_new(tape, row)):
            yield against(row.report, row.market, "unusual", new)
