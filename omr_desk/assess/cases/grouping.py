"""Sorts a day's open items into cases: by report, by tax step, by market, and the routine."""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import replace

from omr_desk.assess.assessment import NO_FIGURE, Assessment
from omr_desk.assess.cases.case import Case
from omr_desk.assess.cases.reports import PRICE_CODES, in_order, report_cases
from omr_desk.assess.standings import OFF_EXPECTED, ONE_PARTY, price_doubts
from omr_desk.market.figure import BASIS_NAMES, main_price
from omr_desk.market.vocabulary import Market
from omr_desk.scrutiny.counting.tape import Tape
from omr_desk.scrutiny.expected import expect_report
from omr_desk.scrutiny.finding import Finding

INPUT_SLIP = "input-slip"
STEP_CODES = ("across-step", "tax-step")
# A market with one of these is no routine.
DOUBTED_PRICE_CODES = (ONE_PARTY, OFF_EXPECTED, "crossed", "inconsistent", "narrowed")
_ROUTINE_CODES = (*BASIS_NAMES, "single-source", NO_FIGURE)


def cases_of(assessment: Assessment, items: Sequence[Finding]) -> list[Case]:
    """Each item is in exactly one. `by_effect` weighs and orders them."""
    tape = assessment.tape
    steps = [f for f in items if f.code in STEP_CODES]
    across = {f.report_id for f in steps if f.report_id}
    steps += [f for f in items if f.report_id in across and f.code in PRICE_CODES]
    taken = set(steps)
    rest = [f for f in items if f not in taken]
    cases = report_cases(tape, [f for f in rest if f.report_id])
    if steps:
        named = (key for f in steps if f.code in STEP_CODES for key in f.others or [f.report_id])
        cases.append(Case("step", tuple(steps), in_order(tape, named), in_order(tape, across)))

    doubted: dict[Market, list[Finding]] = {f.market: [] for f in rest if f.code in DOUBTED_PRICE_CODES}
    routine: list[Finding] = []
    by_cause: dict[Hashable, list[Finding]] = defaultdict(list)
    for finding in (f for f in rest if not f.report_id):
        if finding.code in DOUBTED_PRICE_CODES or (
            finding.code in _ROUTINE_CODES and finding.market in doubted
        ):
            doubted[finding.market].append(finding)
        elif finding.code in _ROUTINE_CODES:
            routine.append(finding)
        elif finding.code == INPUT_SLIP:
            by_cause[INPUT_SLIP].append(finding)
        else:
            # Warnings on no market, such as a company's pattern, each have a cause of their own.
            by_cause[finding.code, "" if finding.market.product else finding.facts].append(finding)
    causes = dict(_causes(assessment, cases, doubted))
    for market, findings in doubted.items():
        findings.sort(key=lambda f: (*DOUBTED_PRICE_CODES, *_ROUTINE_CODES).index(f.code))
        if (n := causes.get(market)) is not None:
            cases[n] = cases[n]._replace(findings=(*cases[n].findings, *findings))
        else:
            # A product's calculated prices all follow one move.
            main = main_price(assessment.prices, market)
            follows = main and main.basis == "calculated" and findings[0].code == OFF_EXPECTED
            by_cause[market.product if follows else market] += findings
    cases += [_market_case(assessment, findings) for findings in by_cause.values()]
    return [*cases, Case("routine", tuple(routine))] if routine else cases


def _market_case(assessment: Assessment, findings: list[Finding]) -> Case:
    tape, first = assessment.tape, findings[0]
    reports = in_order(tape, (key for f in findings if f.code == first.code for key in f.others))
    return Case("markets", tuple(findings), reports, reports if first.code == ONE_PARTY else ())


def _causes(
    assessment: Assessment, cases: Sequence[Case], doubted: dict[Market, list[Finding]]
) -> Iterator[tuple[Market, int]]:
    """The markets that would be in no doubt without the doubted reports, each with the case behind it."""
    if not doubted or not (suspects := [report for case in cases for report in case.suspects]):
        return
    evidence, tape = assessment.evidence, assessment.tape
    lots = filter(None, map(tape.lot_of, suspects))
    excluded = {**evidence.excluded, **{side.id: "" for lot in lots for side in lot.reports}}
    trial = Assessment(replace(evidence, excluded=excluded), assessment)
    doubts = (*price_doubts(trial.tape, map(trial.standing, doubted)), *trial.proposals)
    still = {finding.market for finding in doubts if finding.code in DOUBTED_PRICE_CODES}
    for market, findings in doubted.items():
        party = {key for f in findings if f.code == ONE_PARTY for key in f.others}
        nearness = [_nearness(assessment, case, market, party) for case in cases]
        # Where a party's deals are a case already, the editor has that party in view.
        if max(nearness) > (0 if market not in still else 3):
            nearest = [n for n, its in enumerate(nearness) if its == max(nearness)]
            yield market, max(nearest, key=lambda n: _pull(tape, cases[n])) if nearest[1:] else nearest[0]


def _pull(tape: Tape, case: Case) -> tuple[bool, float]:
    """Among cases that are equally near, the one whose prices are furthest off is the cause."""
    pull = 0.0
    for report in case.suspects:
        if expected := expect_report(tape, report):
            pull += abs(float(report.price or report.differential or 0) - expected.price) * float(
                report.volume or 1
            )
    return any(finding.code in PRICE_CODES for finding in case.findings), pull


def _nearness(assessment: Assessment, case: Case, market: Market, party: Iterable[str]) -> int:
    tape = assessment.tape
    markets = {tape.market_of(report) for report in case.suspects if report.id not in tape.reasons}
    products = {its.product for its in markets}
    if party and {report.id for report in case.suspects}.issuperset(party):
        return 4
    if market in markets:
        return 3
    if market.product in products:
        return 2
    return 1 if assessment.evidence.rulebook.base_of(market.product) in products else 0
