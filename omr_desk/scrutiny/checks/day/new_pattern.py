"""A pattern over weeks that no day of history has put before an editor."""

from functools import partial

from omr_desk.market.vocabulary import Market
from omr_desk.scrutiny.counting.tape import Tape
from omr_desk.scrutiny.finding import Finding
from omr_desk.scrutiny.patterns import patterns_before


def check(tape: Tape, _: None) -> list[Finding]:
    return tape.memo.recall("new-patterns", (), partial(_new, tape))


def _new(tape: Tape) -> list[Finding]:
    key, days = tape.evidence.companies.key, tape.evidence.history.days.values()
    known = {frozenset(map(key, firms)) for past in days for firms in past.summary.traces.patterns}
    return [
        Finding("market", its.code, Market("", ""), its.message, facts="|".join(sorted(firms)))
        for its in patterns_before(tape)
        if (firms := frozenset((key(its.company), key(its.other)))) not in known
    ]
