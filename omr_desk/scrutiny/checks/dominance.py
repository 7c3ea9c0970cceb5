"""How much of the data behind a price came from one source."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from decimal import Decimal

from omr_desk.market.exact import total
from omr_desk.market.language import tr
from omr_desk.market.vocabulary import Market
from omr_desk.scrutiny.checks.listing import listing
from omr_desk.scrutiny.counting.matching import Line
from omr_desk.scrutiny.counting.tape import Tape
from omr_desk.scrutiny.finding import Finding


def by_number(tape: Tape, market: Market, lines: list[Line]) -> Iterator[Finding]:
    def told(shares: str) -> str:
        return tr(
            "Over {limit}% of the deals, bids and offers behind it ({count}) came from one source: {shares}",
            limit=tape.evidence.rulebook.settings.warnings.single_source_percent,
            count=len(lines),
            shares=shares,
        )

    return dominant(tape, market, lines, [Decimal(1)] * len(lines), told)


def dominant(
    tape: Tape, market: Market, lines: list[Line], weights: list[Decimal], told: Callable[[str], str]
) -> Iterator[Finding]:
    limit, whole = tape.evidence.rulebook.settings.warnings.single_source_percent, total(weights)
    given: dict[str, Decimal] = defaultdict(Decimal)
    for line, weight in zip(lines, weights, strict=True):
        for source in line.sources:
            given[source] += weight
    if large := sorted(source for source, weight in given.items() if weight * 100 > whole * limit):
        its = {key: [row.report for line in lines for row in line.rows if row.source == key] for key in large}
        shares = tr(" and ").join(
            tr(
                "{source} {share:.0f}%",
                source=tape.evidence.companies.name(its[source][0].source),
                share=given[source] * 100 / whole,
            )
            for source in large
        )
        reports = [report for source in large for report in its[source]]
        yield listing("single-source", market, told(shares), reports, "|".join(large))
