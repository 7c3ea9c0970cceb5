"""Warnings on a whole market, for the editor."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal

from omr_desk.market.exact import plain
from omr_desk.market.language import tr
from omr_desk.market.report import Report
from omr_desk.market.vocabulary import Market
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
    companies, book = tape.evidence.companies, tape.book(market)
    limit = tape.evidence.rulebook.settings.warnings.single_source_percent
    deals, whole = book.lines[: len(book.deals)], book.volume
    volumes: dict[str, Decimal] = defaultdict(Decimal)
    for line in deals:
        for source in line.sources:
            volumes[source] += line.lot.volume
    if large := sorted(source for source, volume in volumes.items() if volume * 100 > whole * limit):
        told = {
            key: [row.report for line in deals for row in line.rows if row.source == key] for key in large
        }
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
