"""Gathers the warnings on reports: those that name each other, or have one cause, make one case."""

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Iterator, Sequence
from functools import partial
from itertools import pairwise

from omr_desk.assess import what_if
from omr_desk.assess.cases.case import Case
from omr_desk.market.report import Report
from omr_desk.scrutiny.counting.tape import Tape
from omr_desk.scrutiny.expected import outlook_of
from omr_desk.scrutiny.finding import Finding
from omr_desk.scrutiny.mends import Mend, likely_mend

# The other reports that these name are only what the report was compared with.
PRICE_CODES = ("price-outlier", "outside-range")
_BY_ITSELF = (*PRICE_CODES, "large-volume", "unusual")
_MISMATCH = "counterparty-mismatch"
_AGREEING = 0.01  # odd prices within this share of each other tell of one move
_HABIT = 3  # the same slip in so many of a source's reports is one fault


def mend_of(tape: Tape, report: Report) -> Mend | None:
    """Of a report on the tape."""
    given = outlook_of(tape, report.product), tape.pairs[tape.rows[report.id].firms]
    return tape.memo.recall(("mend", report.id), given, partial(likely_mend, tape, report))


def report_cases(tape: Tape, findings: Sequence[Finding]) -> list[Case]:
    by_report: dict[str, list[Finding]] = defaultdict(list)
    for finding in findings:
        by_report[finding.report_id].append(finding)
    reports = {key: tape.rows[key].report for key in by_report}
    mends = {key: mend for key, report in reports.items() if (mend := mend_of(tape, report))}
    groups = {key: [key] for key in reports}
    for one, other in _links(tape, by_report, mends):
        if other in groups and groups[one] is not groups[other]:
            joined = groups[one] + groups[other]
            groups.update(dict.fromkeys(joined, joined))
    distinct = {id(group): group for group in groups.values()}.values()
    return [
        _case(
            tape, [f for key in group for f in by_report[key]], [mends[key] for key in group if key in mends]
        )
        for group in distinct
    ]


def _links(
    tape: Tape, by_report: dict[str, list[Finding]], mends: dict[str, Mend]
) -> Iterator[tuple[str, str]]:
    alike: dict[Hashable, list[str]] = defaultdict(list)
    odd_prices: dict[Hashable, list[Report]] = defaultdict(list)
    for key, findings in by_report.items():
        row = tape.rows[key]
        yield from ((key, other) for other in _named(tape, findings))
        if key in mends:
            alike["slip", row.source, mends[key].slip].append(key)
        elif row.report.price and any(f.code in PRICE_CODES for f in findings):
            odd_prices[row.market].append(row.report)
        for finding in findings:
            if finding.code == "unusual" and not row.report.flags:
                alike["unusual", finding.message].append(key)
    for keys in alike.values():
        if keys[0] not in mends or len(keys) >= _HABIT:
            yield from pairwise(keys)
    for its in odd_prices.values():
        for (low, one), (high, other) in pairwise(sorted((float(r.price or 0), r.id) for r in its)):
            if high - low <= _AGREEING * high:
                yield one, other


def _named(tape: Tape, findings: Iterable[Finding]) -> Iterator[str]:
    """The reports that have a part in these warnings. One of an earlier day is not on the tape."""
    for finding in findings:
        yield from (side.id for side in what_if.sides(tape, tape.rows[finding.report_id].report))
        if finding.code not in _BY_ITSELF:
            yield from (key for key in finding.others if key in tape.rows)


def _case(tape: Tape, findings: list[Finding], mends: list[Mend]) -> Case:
    # The side that only disagrees with a doubted report is not itself doubted.
    doubted = {f.report_id for f in findings if f.code != _MISMATCH} | {mend.report.id for mend in mends}
    doubted = doubted or {f.report_id for f in findings}
    counts = Counter(f.code for f in findings)
    findings = sorted(
        findings,
        key=lambda f: (
            f.level != "secondary",
            f.report_id not in doubted,
            f.code in _BY_ITSELF,
            -counts[f.code],
        ),
    )
    reports = in_order(tape, _named(tape, findings))
    return Case("reports", tuple(findings), reports, in_order(tape, doubted), tuple(mends))


def in_order(tape: Tape, report_ids: Iterable[str]) -> tuple[Report, ...]:
    found = (tape.rows[key].report for key in dict.fromkeys(report_ids) if key in tape.rows)
    return tuple(sorted(found, key=lambda report: (report.number, report.id)))
