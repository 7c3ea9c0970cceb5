"""Loading that starts before the trade date."""

from collections.abc import Iterator

from omr_desk.market.language import tr
from omr_desk.scrutiny.counting.matching import Pair
from omr_desk.scrutiny.counting.tape import Tape
from omr_desk.scrutiny.finding import Finding, against


def check(_: Tape, pair: Pair) -> Iterator[Finding]:
    for row in pair.counted:
        r = row.report
        if (start := r.loading_from or r.loading_to) and start < r.trade_date:
            message = tr("Loading on {day:%d %b %Y} is before the trade date", day=start)
            yield against(r, row.market, "unusual", message)
