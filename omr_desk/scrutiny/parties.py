"""The primary tests on who is dealing, and the doubts that a reporter records."""

from collections.abc import Hashable, Iterator

from omr_desk.market.language import Names, phrase, tr
from omr_desk.market.report import NON_MARKET_FLAGS, Report
from omr_desk.scrutiny.finding import Finding, against
from omr_desk.scrutiny.tape import Tape, matching_terms

_FACTORS = Names(
    {
        "distressed": phrase("distressed delivery"),
        "credit": phrase("credit"),
        "scheduling": phrase("scheduling"),
        "demurrage": phrase("demurrage"),
        "containment": phrase("containment"),
    }
)


def related_parties(tape: Tape) -> Iterator[Finding]:
    """Such a deal does not count, yet a person looks at it: the register may be wrong."""
    for report in tape.evidence.reports:
        for reason in tape.reasons.get(report.id, ()):
            if reason.code == "related-parties" and report.id not in tape.evidence.after_sign_off:
                yield against(report, tape.market_of(report), reason.code, reason.message)


def flagged(tape: Tape) -> Iterator[Finding]:
    for report in tape.counted:
        for flag in report.flags:
            code, who = flag.code, tr("Flagged by the reporter")
            if code == "challenged":
                who = tr("Challenged by {name}", name=flag.by)
            elif code in NON_MARKET_FLAGS:
                code, who = "unusual", tr("Flagged by the reporter ({factor})", factor=_FACTORS[code])
            yield against(report, tape.market_of(report), code, f"{who}: {flag.note}" if flag.note else who)


def unusual(tape: Tape) -> Iterator[Finding]:
    history, key = tape.evidence.history, tape.evidence.companies.key
    seasoned = history.days_of_deals >= tape.evidence.rulebook.settings.warnings.history_days
    seen = {(key(company), location) for company, location in history.sightings}
    for r in tape.counted:
        odd = []
        if (start := r.loading_from or r.loading_to) and start < r.trade_date:
            odd.append(tr("Loading on {day:%d %b %Y} is before the trade date", day=start))
        if seasoned:
            names = {key(name): name for name in (r.source, r.buyer, r.seller) if name}
            new = [name for company, name in names.items() if (company, "") not in seen]
            if new:
                odd.append(
                    tr(
                        "Not seen in {days} days of history: {names}",
                        days=history.days_of_deals,
                        names=", ".join(new),
                    )
                )
            if (key(r.source), "") in seen and (key(r.source), r.location) not in seen:
                odd.append(
                    tr("First report from {source} at {location}", source=r.source, location=r.location)
                )
        yield from (against(r, tape.market_of(r), "unusual", message) for message in odd)


def sightings(tape: Tape) -> set[tuple[str, str]]:
    """What `unusual` will take as known on later days."""
    key = tape.evidence.companies.key
    reports = tape.evidence.reports
    parties = {(key(name), "") for r in reports for name in (r.source, r.buyer, r.seller) if name}
    return parties | {(key(r.source), r.location) for r in reports}


def excluded_again(tape: Tape) -> Iterator[Finding]:
    """An excluded deal must not come back unseen, sent again or told by its other side."""
    evidence = tape.evidence
    if not evidence.excluded:
        return

    def terms(r: Report) -> Hashable:
        whose = "" if r.kind == "deal" and r.buyer and r.seller else evidence.companies.key(r.source)
        return r.kind, whose, matching_terms(r, evidence.companies)

    first: dict[Hashable, Report] = {}
    for report in sorted(evidence.reports, key=lambda r: r.number):
        if report.id in evidence.excluded or report.id not in tape.reasons:
            first.setdefault(terms(report), report)
    # Where the first still counts, what was excluded was only a second telling of it.
    for report in tape.counted:
        if (original := first[terms(report)]).id in evidence.excluded:
            message = tr(
                "Same terms as {report}, which an editor excluded: {reason}",
                report=original.label,
                reason=evidence.excluded[original.id],
            )
            yield Finding(
                "secondary", "excluded-again", tape.market_of(report), message, report.id, (original.id,)
            )
