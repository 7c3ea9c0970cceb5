"""Where each market's price stands against the expected one, and the two warnings that follow from that."""

from collections.abc import Iterable, Iterator
from functools import partial
from statistics import median
from typing import NamedTuple

from omr_desk.assess.judged_values import LEAST_TOLERANCE, doubted_values
from omr_desk.assess.kinds import Prices
from omr_desk.market.figure import find_price, main_price
from omr_desk.market.language import display, tr
from omr_desk.market.vocabulary import NATIONAL, Market
from omr_desk.scrutiny.counting.tape import Tape
from omr_desk.scrutiny.expected import Expectation, expect_market, outlook_of, party_moves
from omr_desk.scrutiny.finding import Finding

OFF_EXPECTED, ONE_PARTY = "off-expected", "one-party"
_FEW_REPORTS = 8  # up to this many are listed with a market that is off

# For the upstream desks
_LEAST_SHARE = 0.025
_SCATTERS = 6  # times the median distance from the middle move


class Standing(NamedTuple):
    market: Market
    price: float | None = None
    expected: Expectation | None = None
    is_differential: bool = False

    @property
    def strain(self) -> float:
        """How much of its tolerance the price has used."""
        if self.price is None or self.expected is None:
            return 0.0
        return abs(self.price - self.expected.price) / self.expected.tolerance

    def shown(self, price: float) -> str:
        return display(price, "+.2f" if self.is_differential else ".2f")


def inland_standing(tape: Tape, prices: Prices, market: Market) -> Standing:
    """E10 and 98 Ron stand by their differential, since their outright price only follows E5's."""
    rule = tape.evidence.rulebook.settings.products.get(market.product)
    if rule is None or rule.method == "surcharge":
        return Standing(market, _value(prices, market))
    is_differential = rule.method != "outright"
    if is_differential:
        found = (find_price(prices, market, name) for name in ("consensus", "differential", "low", "high"))
        values = [float(figure.value) for figure in found if figure]
        price = median(values) if values else None
    else:
        price = _value(prices, market)
    work = partial(expect_market, tape, market, is_differential)
    expected = tape.memo.recall(("expected", market), outlook_of(tape, market.product), work)
    return Standing(market, price, expected, is_differential)


def upstream_standing(tape: Tape, prices: Prices, market: Market) -> Standing:
    """The previous price, moved as the desk's other prices moved."""
    evidence, price = tape.evidence, _value(prices, market)
    if not (before := evidence.previous_price(market)):
        return Standing(market, price)
    moves = [
        float(figure.value / previous) - 1
        for other in tape.books
        if other != market
        and (figure := main_price(prices, other))
        and (previous := evidence.previous_price(other))
    ]
    move = median(moves) if moves else 0.0
    share = _SCATTERS * median(abs(each - move) for each in moves) if len(moves) > 2 else 3 * _LEAST_SHARE
    least = LEAST_TOLERANCE.get(evidence.rulebook.unit_of(market.product), 0.0)
    told = tr(
        "The previous price was {price}, and the desk's other prices moved by {move:+.1f}%",
        price=before,
        move=move * 100,
    )
    tolerance = max(abs(float(before)) * max(share, _LEAST_SHARE), least)
    return Standing(market, price, Expectation(float(before) * (1 + move), tolerance, told))


def _value(prices: Prices, market: Market) -> float | None:
    figure = main_price(prices, market)
    return float(figure.value) if figure else None


def priced_markets(tape: Tape, proposals: Iterable[Finding]) -> list[Market]:
    """Those whose price comes from their own reports, or is proposed. The others only follow."""
    methods = {product: rule.method for product, rule in tape.evidence.rulebook.settings.products.items()}
    national = [Market(m.product, NATIONAL) for m in tape.books if methods.get(m.product) == "consensus"]
    return sorted({*tape.books, *national, *(finding.market for finding in proposals)})


def price_doubts(tape: Tape, standings: Iterable[Standing]) -> Iterator[Finding]:
    for standing in standings:
        market = standing.market
        yield from _off_expected(tape, standing)
        if len(tape.book(market).deals) > 1 and not standing.is_differential and standing.price is not None:
            work = partial(_one_party, tape, market)
            yield from tape.memo.recall((ONE_PARTY, market), outlook_of(tape, market.product), work)


def _off_expected(tape: Tape, standing: Standing) -> Iterator[Finding]:
    market, price, expected, _ = standing
    doubts = [(str(value), told) for value, told in doubted_values(tape.evidence, market, price)]
    if price is not None and expected is not None and not expected.holds(price):
        told = tr(
            "The price of {price} is {distance:+.2f} from the expected {expected}, "
            "where {tolerance:.2f} is usual at most. {explanation}",
            price=standing.shown(price),
            distance=price - expected.price,
            expected=standing.shown(expected.price),
            tolerance=expected.tolerance,
            explanation=expected.explanation,
        )
        doubts.append((f"{price:.3f}", told))
    if not doubts:
        return
    book, (facts, messages) = tape.book(market), zip(*doubts, strict=True)
    ids = tuple(report.id for lot in book.deals or book.lots for report in lot.reports)
    few = ids if len(ids) <= _FEW_REPORTS else ()
    yield Finding("market", OFF_EXPECTED, market, ". ".join(messages), others=few, facts=" ".join(facts))


def _one_party(tape: Tape, market: Market) -> list[Finding]:
    """It stands beside the warnings on the party's deals, because a reporter can clear those."""
    move = next((move for move in party_moves(tape, market) if move.is_beyond), None)
    if move is None or move.shifts is None:
        return []
    message = tr(
        "The deals with {company} ({volume:.0f} m³) move the price by {shift:+.2f}, "
        "where {tolerance:.2f} is usual at most. This is a reason to ask, not proof",
        company=move.company,
        volume=move.volume,
        shift=move.shifts.vdip,
        tolerance=move.tolerance,
    )
    facts = " ".join(sorted(move.report_ids))
    return [Finding("market", ONE_PARTY, market, message, others=move.report_ids, facts=facts)]
