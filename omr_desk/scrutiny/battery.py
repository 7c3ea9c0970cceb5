"""Every anomaly test, listed in one place."""

from itertools import chain

from omr_desk.market.language import Names, phrase
from omr_desk.scrutiny import markets, pairs, parties, prices, wash
from omr_desk.scrutiny.finding import Finding
from omr_desk.scrutiny.tape import Tape
from omr_desk.scrutiny.upstream_prices import read_upstream_prices
from omr_desk.scrutiny.yardsticks import read_prices

WARNING_NAMES = Names(
    {
        "related-parties": phrase("Related parties"),
        "price-outlier": phrase("Price outlier"),
        "outside-range": phrase("Outside the range"),
        "linked-leg": phrase("Linked leg"),
        "large-volume": phrase("Large volume"),
        "challenged": phrase("Challenged"),
        "counterparty-mismatch": phrase("Sides disagree"),
        "unusual": phrase("Unusual"),
        "duplicate": phrase("Duplicate"),
        "wash-trade": phrase("Wash trade"),
        "excluded-again": phrase("Like an excluded deal"),
        "single-source": phrase("Single source"),
        "missing-input": phrase("Missing input"),
        "tax-step": phrase("Tax step"),
        "back-entered": phrase("Back-entered"),
        "crossed": phrase("Crossed market"),
        "inconsistent": phrase("Inconsistent quotes"),
        "narrowed": phrase("Late trading only"),
    }
)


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
