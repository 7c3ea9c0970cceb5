"""Every anomaly test, listed in one place."""

from itertools import chain

from omr_desk.scrutiny import markets, pairs, parties, prices, wash
from omr_desk.scrutiny.finding import Finding
from omr_desk.scrutiny.tape import Tape
from omr_desk.scrutiny.upstream_prices import read_upstream_prices
from omr_desk.scrutiny.yardsticks import read_prices

WARNING_NAMES = {
    "related-parties": "Related parties",
    "price-outlier": "Price outlier",
    "outside-range": "Outside the range",
    "linked-leg": "Linked leg",
    "large-volume": "Large volume",
    "challenged": "Challenged",
    "counterparty-mismatch": "Sides disagree",
    "unusual": "Unusual",
    "duplicate": "Duplicate",
    "wash-trade": "Wash trade",
    "excluded-again": "Like an excluded deal",
    "single-source": "Single source",
    "missing-input": "Missing input",
    "tax-step": "Tax step",
    "back-entered": "Back-entered",
    "crossed": "Crossed market",
    "inconsistent": "Inconsistent quotes",
    "narrowed": "Late trading only",
}


def scrutinise(tape: Tape) -> list[Finding]:
    """At most one warning for each report and test, or market and test."""
    readings = read_upstream_prices(tape) if tape.evidence.rulebook.is_upstream else read_prices(tape)
    merged: dict[tuple[object, str], Finding] = {}
    for finding in chain(
        parties.related_parties(tape),
        prices.price_outlier(readings),
        prices.outside_range(tape, readings),
        pairs.linked_leg(tape),
        prices.large_volume(tape),
        pairs.counterparty_mismatch(tape),
        parties.unusual(tape),
        pairs.duplicate(tape),
        parties.flagged(tape),
        parties.excluded_again(tape),
        wash.wash_trade(tape, readings),
        markets.single_source(tape),
        markets.missing_adjustment(tape),
        markets.tax_step(tape),
        markets.back_entered(tape),
    ):
        key = finding.report_id or finding.market, finding.code
        if first := merged.get(key):
            others = tuple(dict.fromkeys(first.others + finding.others))
            finding = first._replace(message=f"{first.message}. {finding.message}", others=others)
        merged[key] = finding
    return list(merged.values())
