"""One source tells of a deal again. A reorder, of another volume and much later, is a deal of its own."""

from collections import defaultdict
from collections.abc import Hashable, Iterator

from omr_desk.market.language import tr
from omr_desk.market.report import Report
from omr_desk.scrutiny.checks.comparing import minutes_apart
from omr_desk.scrutiny.counting.matching import Pair
from omr_desk.scrutiny.counting.tape import Tape
from omr_desk.scrutiny.finding import Finding, against

_BUSY = 6  # reports between two firms, among which a price comes again by chance
_BUSY_REORDERS = 2  # times `reorder_minutes`, within which their deal of the same volume is still doubted


def check(tape: Tape, pair: Pair) -> Iterator[Finding]:
    if len(pair.counted) < 2:
        return
    minutes = tape.evidence.rulebook.settings.sensitivity.reorder_minutes
    is_busy = len(pair.counted) >= _BUSY
    first: dict[Hashable, Report] = {}
    alike: dict[Hashable, list[Report]] = defaultdict(list)
    deals = (row for row in pair.counted if row.report.kind == "deal")
    for row in sorted(deals, key=lambda row: row.report.number):
        r = row.report
        # With no parties named, the same price in another market is chance.
        parties = row.source, row.buyer, row.seller, None if row.can_match else row.market
        terms = (
            parties,
            r.location if is_busy else "",
            r.product,
            r.period,
            r.versus_period,
            r.price,
            r.differential,
            r.loading_from,
            r.loading_to,
        )
        earlier: Report | None = first.setdefault((terms, r.volume), r)
        if is_busy and earlier and minutes_apart(r, earlier) > _BUSY_REORDERS * minutes:
            earlier = first[terms, r.volume] = r
        if earlier is r:
            earlier = next((its for its in alike[terms] if minutes_apart(r, its) <= minutes), None)
            alike[terms].append(r)
        if earlier:
            message = tr(
                "Same source, parties, product, price ({quote}) and loading dates "
                "as {report} ({size}, {place})",
                quote=r.quote,
                report=earlier.label,
                size=earlier.size,
                place=earlier.place,
            )
            yield against(r, row.market, "duplicate", message, [earlier])
