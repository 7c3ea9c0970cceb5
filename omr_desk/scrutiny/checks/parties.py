"""The primary tests on who is dealing, and the doubts that a reporter records."""

from collections.abc import Hashable, Iterator

from omr_desk.market.language import Names, phrase, tr
from omr_desk.market.report import NON_MARKET_FLAGS, Report
from omr_desk.scrutiny.counting.matching import Pair, Row
from omr_desk.scrutiny.counting.tape import Tape
from omr_desk.scrutiny.finding import Finding, against

_FACTORS = Names(
    {
        "distressed": phrase("distressed delivery"),
        "credit": phrase("credit"),
        "scheduling": phrase("scheduling"),
        "demurrage": phrase("demurrage"),
        "containment": phrase("containment"),
    }
)


def related_parties(tape: Tape, pair: Pair) -> Iterator[Finding]:
    """Such a deal does not count, yet a person looks at it: the register may be wrong."""
    for row in pair.rows:
        for reason in row.reasons:
            if reason.code == "related-parties" and row.report.id not in tape.evidence.after_sign_off:
                yield against(row.report, row.market, reason.code, reason.message)


def flagged(tape: Tape, pair: Pair) -> Iterator[Finding]:
    for report in (row.report for row in pair.counted if row.report.flags):
        for flag in report.flags:
            code, who = flag.code, tr("Flagged by the reporter")
            if code == "challenged":
                who = tr("Challenged by {name}", name=flag.by)
            elif code in NON_MARKET_FLAGS:
                code, who = "unusual", tr("Flagged by the reporter ({factor})", factor=_FACTORS[code])
            yield against(report, tape.market_of(report), code, f"{who}: {flag.note}" if flag.note else who)


def unusual(tape: Tape, pair: Pair) -> Iterator[Finding]:
    history, key = tape.evidence.history, tape.evidence.companies.key
    seasoned = history.days_of_deals >= tape.evidence.rulebook.settings.warnings.history_days
    seen = tape.memo.recall(
        "seen", (), lambda: {(key(company), place) for company, place in history.sightings}
    )
    for row in pair.counted:
        r, odd = row.report, []
        if (start := r.loading_from or r.loading_to) and start < r.trade_date:
            odd.append(tr("Loading on {day:%d %b %Y} is before the trade date", day=start))
        if seasoned:
            names = {row.source: r.source, row.buyer: r.buyer, row.seller: r.seller}
            if new := ", ".join(
                [name for company, name in names.items() if name and (company, "") not in seen]
            ):
                odd.append(
                    tr("Not seen in {days} days of history: {names}", days=history.days_of_deals, names=new)
                )
            if (row.source, r.location) not in seen and (row.source, "") in seen:
                odd.append(
                    tr("First report from {source} at {location}", source=r.source, location=r.location)
                )
        for message in odd:
            yield against(r, row.market, "unusual", message)


def sightings(tape: Tape) -> set[tuple[str, str]]:
    """What `unusual` will take as known on later days."""
    rows = tape.rows.values()
    parties = {(company, "") for row in rows for company in (row.source, row.buyer, row.seller) if company}
    return parties | {(row.source, row.report.location) for row in rows}


def excluded_again(tape: Tape, pair: Pair) -> Iterator[Finding]:
    """An excluded deal must not come back unseen, sent again or told by its other side."""
    excluded = tape.evidence.excluded
    if not any(row.report.id in excluded for row in pair.rows if row.reasons):
        return

    def terms(row: Row) -> Hashable:
        return row.report.kind, "" if row.can_match else row.source, row.terms

    first: dict[Hashable, Report] = {}
    for row in sorted(pair.rows, key=lambda row: row.report.number):
        if row.report.id in excluded or not row.reasons:
            first.setdefault(terms(row), row.report)
    # Where the first still counts, what was excluded was only a second telling of it.
    for row in pair.counted:
        if (original := first[terms(row)]).id in excluded:
            message = tr(
                "Same terms as {report}, which an editor excluded: {reason}",
                report=original.label,
                reason=excluded[original.id],
            )
            yield Finding("secondary", "excluded-again", row.market, message, row.report.id, (original.id,))
