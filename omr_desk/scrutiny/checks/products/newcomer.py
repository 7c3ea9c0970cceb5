"""A party, or a source at a depot, that the desk has not seen before, at an odd price."""

from collections.abc import Iterator

import numpy as np

from omr_desk.market.language import tr
from omr_desk.market.vocabulary import Market
from omr_desk.scrutiny.checks.familiar import what_is_new
from omr_desk.scrutiny.counting.tape import Tape
from omr_desk.scrutiny.expected import outlook_of
from omr_desk.scrutiny.finding import Finding, against


def check(tape: Tape, market: Market) -> Iterator[Finding]:
    if (outlook := outlook_of(tape, market.product)) is None:
        return
    limit = float(outlook.rulebook.settings.sensitivity.newcomer_scatters) * outlook.error
    for n in outlook.lots.among(market, np.abs(outlook.distance) > limit):
        for row in outlook.lots.line(n).rows:
            if new := what_is_new(tape, row):
                message = tr(
                    "{new}, at {distance:+.2f} against the expected price",
                    new=new,
                    distance=float(outlook.distance[n]),
                )
                yield against(row.report, row.market, "unusual", message)
