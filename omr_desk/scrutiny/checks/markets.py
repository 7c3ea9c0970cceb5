"""Warnings on a whole market, for the editor."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from decimal import Decimal

from omr_desk.market.exact import ZERO, plain, total
from omr_desk.market.language import tr
from omr_desk.market.report import Report
from omr_desk.market.vocabulary import NATIONAL, Market
from omr_desk.scrutiny.counting.matching import Line, trade_order
from omr_desk.scrutiny.counting.tape import Tape
from omr_desk.scrutiny.counting.tax_steps import LEVY_NAMES
from omr_desk.scrutiny.finding import Finding, labels


def _listing(code: str, market: Market, message: str, reports: list[Report], facts: str = "") -> Finding:
    ids = tuple(report.id for report in reports)
    return Finding("market", code, market, message, others=ids, facts=facts or " ".join(sorted(ids)))


def _reports(lines: Iterable[Line]) -> list[Report]:
    return sorted((report for line in lines for report in line.lot.reports), key=trade_order)


def single_source(tape: Tape, market: Market) -> Iterator[Finding]:
    """By volume where a price is weighted, and by number where reports are counted."""
    settings, book = tape.evidence.rulebook.settings, tape.book(market)
    rule = settings.products.get(market.product)
    deals = list(book.lines[: len(book.deals)])
    offers = [line for line in book.lines if line.lot.kind == "offer"]
    if rule and rule.method == "consensus":
        return _by_number(tape, market, deals + offers)
    if rule and rule.method == "outright":
        if offers and not deals and "bids-offers" in settings.daily.fallbacks:
            return _by_number(tape, market, list(book.lines))
        if book.takes_offers(settings.daily, market in tape.evidence.with_offers):
            deals += offers
    unstated = (rule and rule.level_volume) or ZERO
    weights = [line.lot.volume or unstated for line in deals]

    def told(shares: str) -> str:
        return tr(
            "Over {limit}% of the {volume} {unit} came from one source: {shares}",
            limit=settings.warnings.single_source_percent,
            volume=plain(total(weights)),
            unit=deals[0].lot.reports[0].volume_unit,
            shares=shares,
        )

    return _dominant(tape, market, deals, weights, told)


def single_source_consensus(tape: Tape, product: str) -> Iterator[Finding]:
    rule = tape.evidence.rulebook.settings.products.get(product)
    if rule and rule.method == "consensus":
        books = tape.books_of(product).values()
        lines = [line for book in books for line in book.lines if line.lot.kind != "bid"]
        yield from _by_number(tape, Market(product, NATIONAL), lines)


def _by_number(tape: Tape, market: Market, lines: list[Line]) -> Iterator[Finding]:
    def told(shares: str) -> str:
        return tr(
            "Over {limit}% of the deals, bids and offers behind it ({count}) came from one source: {shares}",
            limit=tape.evidence.rulebook.settings.warnings.single_source_percent,
            count=len(lines),
            shares=shares,
        )

    return _dominant(tape, market, lines, [Decimal(1)] * len(lines), told)


def _dominant(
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
        yield _listing("single-source", market, told(shares), reports, "|".join(large))


def missing_adjustment(tape: Tape, market: Market) -> Iterator[Finding]:
    evidence, rulebook = tape.evidence, tape.evidence.rulebook
    adjusted = (place for place in rulebook.adjusted_as if rulebook.region_of[place] == market.region)
    if not (missing := {place for place in adjusted if evidence.adjustment(place) is None}):
        return
    lines = (line for line in tape.book(market).lines if line.lot.reports[0].location in missing)
    if reports := [report for report in _reports(lines) if report.price is not None]:
        places = ", ".join(sorted({rulebook.adjusted_as[r.location] for r in reports}))
        message = tr(
            "No freight adjustment was ever given for {places}, so 0 is used for {reports}",
            places=places,
            reports=labels(reports),
        )
        yield _listing("missing-input", market, message, reports, places)


def tax_step(tape: Tape, market: Market) -> Iterator[Finding]:
    if lines := [line for line in tape.book(market).lines if line.steps and line.lot.kind == "deal"]:
        levies, reports = sorted({levy for line in lines for levy in line.steps}), _reports(lines)
        message = tr(
            "Loading falls on the other side of a step in {levies}: {reports}",
            levies=tr(" and ").join(LEVY_NAMES[levy] for levy in levies),
            reports=labels(reports, len(reports)),
        )
        yield _listing("tax-step", market, message, reports)


def across_step(tape: Tape, market: Market) -> Iterator[Finding]:
    first = {
        report.id: found for found in reversed(tape.across_steps(market)) for report in found.line.lot.reports
    }
    for key, found in first.items():
        if key not in tape.reasons and key not in tape.evidence.admitted:
            yield Finding("primary", "across-step", market, found.message, key)


def back_entered(tape: Tape, market: Market) -> Iterator[Finding]:
    claimed = tape.evidence.back_entered
    if claimed and (reports := [r for r in _reports(tape.book(market).lines) if r.id in claimed]):
        yield _listing("back-entered", market, claimed_receipts(reports), reports)


def claimed_receipts(stored_later: Sequence[Report], delayed: Sequence[Report] = ()) -> str:
    told = []
    if stored_later:
        told.append(
            tr(
                "Stored after the trade day, so the time of receipt is only claimed: {reports}",
                reports=labels(stored_later),
            )
        )
    if delayed:
        told.append(
            tr(
                "Keyed while the shared store was out of reach and sent afterwards, "
                "so the time of receipt is only claimed: {reports}",
                reports=labels(delayed),
            )
        )
    return ". ".join(told)
