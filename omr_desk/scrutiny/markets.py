"""Warnings on a whole market, for the editor."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from decimal import Decimal

from omr_desk.market.exact import plain
from omr_desk.market.language import tr
from omr_desk.market.report import Report
from omr_desk.market.vocabulary import Market
from omr_desk.scrutiny.finding import Finding, labels
from omr_desk.scrutiny.steps import LEVY_NAMES, Steps
from omr_desk.scrutiny.tape import Tape


def _listing(code: str, market: Market, message: str, reports: list[Report], facts: str = "") -> Finding:
    ids = tuple(report.id for report in reports)
    return Finding("market", code, market, message, others=ids, facts=facts or " ".join(sorted(ids)))


def single_source(tape: Tape) -> Iterator[Finding]:
    companies = tape.evidence.companies
    limit = tape.evidence.rulebook.settings.warnings.single_source_percent
    for market, book in tape.books.items():
        told: dict[str, list[Report]] = defaultdict(list)
        for lot in book.deals:
            for report in lot.reports:
                told[companies.key(report.source)].append(report)
        whole = book.volume
        volumes = {source: sum(r.volume or Decimal(0) for r in its) for source, its in told.items()}
        if large := sorted(source for source, volume in volumes.items() if volume * 100 > whole * limit):
            shares = tr(" and ").join(
                tr(
                    "{source} {share:.0f}%",
                    source=companies.name(told[source][0].source),
                    share=volumes[source] * 100 / whole,
                )
                for source in large
            )
            reports = [report for source in large for report in told[source]]
            message = tr(
                "Over {limit}% of the {volume} {unit} came from one source: {shares}",
                limit=limit,
                volume=plain(whole),
                unit=reports[0].volume_unit,
                shares=shares,
            )
            yield _listing("single-source", market, message, reports, "|".join(large))


def missing_adjustment(tape: Tape) -> Iterator[Finding]:
    evidence = tape.evidence
    missing = {place for place in evidence.rulebook.adjusted_as if evidence.adjustment(place) is None}
    found = [r for r in tape.counted if r.location in missing and r.price is not None]
    for market, reports in _by_market(tape, found).items():
        places = ", ".join(sorted({evidence.rulebook.adjusted_as[r.location] for r in reports}))
        message = tr(
            "No freight adjustment was ever given for {places}, so 0 is used for {reports}",
            places=places,
            reports=labels(reports),
        )
        yield _listing("missing-input", market, message, reports, places)


def tax_step(tape: Tape) -> Iterator[Finding]:
    crossed = Steps(tape.evidence).crossed
    found = [r for r in tape.counted if r.kind == "deal" and crossed(r)]
    for market, reports in _by_market(tape, found).items():
        levies = sorted({levy for report in reports for levy in crossed(report)})
        message = tr(
            "Loading falls on the other side of a step in {levies}: {reports}",
            levies=tr(" and ").join(LEVY_NAMES[levy] for levy in levies),
            reports=labels(reports, len(reports)),
        )
        yield _listing("tax-step", market, message, reports)


def back_entered(tape: Tape) -> Iterator[Finding]:
    found = [report for report in tape.counted if report.id in tape.evidence.back_entered]
    for market, reports in _by_market(tape, found).items():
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


def _by_market(tape: Tape, reports: list[Report]) -> dict[Market, list[Report]]:
    markets: dict[Market, list[Report]] = defaultdict(list)
    for report in reports:
        markets[tape.market_of(report)].append(report)
    return markets
