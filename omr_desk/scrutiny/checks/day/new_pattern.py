"""A pattern over weeks that no day of history has put before an editor."""

from functools import partial

from omr_desk.market.vocabulary import Market
from omr_desk.scrutiny.counting.tape import Tape
from omr_desk.scrutiny.finding import Finding
from omr_desk.scrutiny.patterns import firms_of, patterns_before


def check(tape: Tape, _: None) -> list[Finding]:
    return tape.memo.recall("new-patterns", (), partial(_new, tape))


def _new(tape: Tape) -> list[Finding]:
    days = tape.evidence.history.days.values()
    known = {firms_of(tape, *firms) for past in days for firms in past.summary.traces.patterns}
    return [
        Finding("market", its.code, Market("", ""), its.message, facts=firms)
        for its in patterns_before(tape)
        if (firms := firms_of(tape, its.company, its.other)) not in known
    ]
