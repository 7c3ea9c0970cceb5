"""What stands between a day and its signature."""

from omr_desk.desk import corrections, signing
from omr_desk.desk.day import NO_FIGURE, Day
from omr_desk.desk.session import Desk
from omr_desk.market.clock import missed
from omr_desk.market.edition import CAUSE_NAMES
from omr_desk.publish import figure_label
from omr_desk.store import events as e
from omr_desk.ui.widgets import Reader


def write_checklist(reader: Reader, desk: Desk, day: Day) -> None:
    if day.is_frozen:
        _signatures(reader, day)
    else:
        _blockers(reader, desk, day)
    reader.present()


def _signatures(reader: Reader, day: Day) -> None:
    if day.record.loaded:
        reader.line("This day's prices were loaded from a file. It has no deals and no signature.", "quiet")
    for entry, event, _ in reversed(day.record.signatures):
        cause = f" ({CAUSE_NAMES[event.notice.cause].lower()})" if event.notice else ""
        reader.line(
            f"✓ Version {event.version}{cause}: submitted by {event.submitter}, "
            f"signed by {entry.account} on {entry.moment:%d %b %Y at %H:%M}",
            "good",
        )
        reader.line(entry.hash, "quiet")


def _blockers(reader: Reader, desk: Desk, day: Day) -> None:
    procedure, items = signing.procedure_blockers(desk, day), day.open_items
    reader.line(
        *((f"✖ {procedure[0]}", "bad") if procedure else (f"✓ Submitted by {day.record.submitter}", "good"))
    )
    step = day.record.last_step
    if step and isinstance(step[0], e.DaySentBack | e.DayReturned):
        reader.line(f"Back to draft by {step[1]}", "warn")
    counts = {
        "Deals to settle": len({item.report_id for item in items if item.report_id}),
        "Proposals and market warnings to accept": sum(
            not i.report_id and i.code != NO_FIGURE for i in items
        ),
        "Markets with no figure": sum(item.code == NO_FIGURE for item in items),
    }
    for name, count in counts.items():
        reader.line(f"{'✖' if count else '✓'} {name}: {count or 'none'}", "bad" if count else "good")
    deadline = day.rulebook.reported_deadline(day.date)
    if not missed(desk.ledger.now(), day.date, deadline):
        reader.line(f"○ Reports can still come in until {deadline:%H:%M}", "quiet")
    if gaps := {(gap.series, gap.key) for gap in day.assessment.gaps}:
        reader.line(f"○ Market inputs missing: {len(gaps)}. The report will name them", "quiet")


def write_correction(reader: Reader, day: Day) -> None:
    correction = day.record.correction
    assert correction is not None
    reader.head(f"Correction: {CAUSE_NAMES[correction.opened.cause].lower()}")
    reader.line(f"Opened by {correction.mark}", "quiet")
    verdict = corrections.verdict(day)
    advice = {
        "correction": "It calls for a correction: submit and sign it.",
        "record": "It calls for no correction: an editor records it (Day menu).",
        "decision": "Sign it with a reason, or record it without a correction (Day menu).",
    }
    reader.line(f"{verdict.why} {advice[verdict.calls_for]}", "accent")
    if changes := corrections.changes(day):
        rows = [
            (figure_label(day.rulebook, c.key), *("none" if v is None else str(v) for v in (c.old, c.new)))
            for c in changes
        ]
        reader.grid(["Figure", "Signed", "Now"], rows)
    reader.present()
