"""Gathers what a day leaves for the tests of later days."""

from omr_desk.market.traces import Traces
from omr_desk.scrutiny.checks.familiar import parcels
from omr_desk.scrutiny.counting.tape import Tape
from omr_desk.scrutiny.expected import footings


def traces_of(tape: Tape) -> Traces:
    return Traces(footings(tape), parcels(tape))
