"""Every anomaly test, listed in one place.

A test sees one pair of firms, one market or one product, and runs again only when that has changed.
"""

from collections.abc import Iterable
from functools import partial
from itertools import chain
from operator import itemgetter

from omr_desk.market.language import Names, phrase
from omr_desk.market.vocabulary import Market
from omr_desk.scrutiny.checks import markets, pairs, parties, prices, volumes, wash
from omr_desk.scrutiny.counting.matching import Pair
from omr_desk.scrutiny.counting.tape import Tape
from omr_desk.scrutiny.finding import Finding
from omr_desk.scrutiny.yardsticks.inland import Scale, Survey, survey_prices
from omr_desk.scrutiny.yardsticks.upstream import read_upstream_prices

# In the order in which warnings are listed.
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
        "across-step": phrase("Across a tax step"),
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
_PLACES = {code: n for n, code in enumerate(WARNING_NAMES)}
_Placed = tuple[tuple[int, int, int, str], Finding]

PAIR_TESTS = (
    parties.related_parties,
    pairs.linked_leg,
    pairs.counterparty_mismatch,
    parties.unusual,
    pairs.duplicate,
    parties.flagged,
    parties.excluded_again,
)
MARKET_TESTS = (
    markets.single_source,
    markets.missing_adjustment,
    markets.across_step,
    markets.tax_step,
    markets.back_entered,
)


def scrutinise(tape: Tape) -> list[Finding]:
    """At most one warning for each report and test, or market and test."""
    memo = tape.memo
    placed = list(
        chain.from_iterable(memo.recall_each("pairs", tape.pairs.values(), partial(_on_pair, tape)))
    )
    for product in dict.fromkeys(market.product for market in tape.books):
        survey = _survey(tape, product)
        placed += memo.recall(("product", product), survey, partial(_on_product, tape, product, survey))
    for market, book in tape.books.items():
        given = book, (tape.with_across or tape).book(market), market in tape.evidence.with_offers
        placed += memo.recall(("market", market), given, partial(_on_market, tape, market))
    return [finding for _, finding in sorted(placed, key=itemgetter(0))]


def _placed(tape: Tape, findings: Iterable[Finding]) -> list[_Placed]:
    """Those on reports by test and number, and then those on markets by test."""
    return [
        (
            (0, _PLACES[f.code], tape.rows[f.report_id].report.number, f.report_id)
            if f.report_id
            else (1, _PLACES[f.code], 0, ""),
            f,
        )
        for f in findings
    ]


def _on_pair(tape: Tape, pair: Pair) -> list[_Placed]:
    merged: dict[tuple[str, str], Finding] = {}
    for finding in (finding for test in PAIR_TESTS for finding in test(tape, pair)):
        if first := merged.get(key := (finding.report_id, finding.code)):
            others = tuple(dict.fromkeys(first.others + finding.others))
            finding = first._replace(message=f"{first.message}. {finding.message}", others=others)
        merged[key] = finding
    return _placed(tape, merged.values())


def _on_market(tape: Tape, market: Market) -> list[_Placed]:
    return _placed(tape, (finding for test in MARKET_TESTS for finding in test(tape, market)))


def _on_product(tape: Tape, product: str, survey: Survey) -> list[_Placed]:
    found = [
        *prices.price_outlier(survey.outliers),
        *prices.outside_range(tape, survey.edges),
        *volumes.large_volume(tape, product),
        *markets.single_source_consensus(tape, product),
    ]
    for market, scale in survey.scales.items():
        found += wash.wash_trade(tape, market, scale)
    return _placed(tape, found)


def _survey(tape: Tape, product: str) -> Survey:
    rulebook = tape.evidence.rulebook
    if rulebook.is_upstream:
        every = tape.memo.recall("upstream", (), partial(read_upstream_prices, tape))
        readings = {market: every[market] for market in tape.books_of(product)}
        return Survey(readings, readings, {market: Scale(its[0].price) for market, its in readings.items()})
    base_product = rulebook.base_of(product)
    base = (
        _survey(tape, base_product) if base_product and base_product in rulebook.settings.products else None
    )
    given = tape.books_of(product), base
    return tape.memo.recall(("survey", product), given, partial(survey_prices, tape, product, base))
