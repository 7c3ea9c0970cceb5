"""What stands between a day and its signature."""

from collections.abc import Mapping
from itertools import groupby
from operator import attrgetter

from omr_desk.desk.access.session import Desk
from omr_desk.desk.actions import corrections, signing
from omr_desk.desk.actions.setting_up.controls import unconfirmed
from omr_desk.desk.state.day import Day
from omr_desk.desk.state.inbox import Collected, inbox_blockers
from omr_desk.desk.views.journal.journal_text import Narrator, submitted_by
from omr_desk.market.clock import missed
from omr_desk.market.language import display, tr
from omr_desk.market.published.edition import CAUSE_NAMES, NOTICE_CAUSE_NAMES
from omr_desk.publish import figure_label
from omr_desk.store import events as e
from omr_desk.ui.widgets import Reader

_by = attrgetter("account")


def write_checklist(reader: Reader, desk: Desk, day: Day, collected: Mapping[str, Collected]) -> None:
    if day.is_frozen:
        _signatures(reader, day)
        if moved := desk.ledger.tables.restated(day.date, day.date, desk.ledger.seen):
            told = tr(
                "○ Averages restated since: {count}. The Prices page shows them as signed", count=len(moved)
            )
            reader.line(told, "warn")
    else:
        _blockers(reader, desk, day, collected)
        _to_countersign(reader, desk, day)
    for lost in (its for version, its in day.record.dropped.items() if version > day.record.version):
        told = tr(
            "○ A restore dropped version {version}, which may have gone out. The next is a correction of it",
            version=lost.version,
        )
        reader.line(told, "warn")
    reader.present()


def _to_countersign(reader: Reader, desk: Desk, day: Day) -> None:
    if desk.ledger.register.controls.strict and day.state == "submitted":
        for name, changes in groupby(sorted(unconfirmed(desk.ledger, day), key=_by), _by):
            reader.head(tr("To countersign before {name} signs", name=name))
            for line in map(Narrator(desk).line, changes):
                reader.line(line.in_brief)


def _signatures(reader: Reader, day: Day) -> None:
    if day.record.loaded:
        reader.line(
            tr("This day's prices were loaded from a file. It has no deals and no signature."), "quiet"
        )
    for entry, event, _ in reversed(day.record.signatures):
        notice = event.notice
        version = f"{event.version} ({NOTICE_CAUSE_NAMES[notice.cause]})" if notice else event.version
        reader.line(
            tr(
                "✓ Version {version}: submitted by {submitter}, "
                "signed by {editor} on {moment:%d %b %Y} at {moment:%H:%M}",
                version=version,
                submitter=submitted_by(event.submitter, event.taken_over_by),
                editor=entry.account,
                moment=entry.moment,
            ),
            "good",
        )
        reader.line(entry.hash, "quiet")


def _blockers(reader: Reader, desk: Desk, day: Day, collected: Mapping[str, Collected]) -> None:
    procedure = signing.procedure_blockers(desk, day)
    for blocker in procedure:
        reader.line(f"✖ {blocker}", "bad")
    if not procedure:
        name = submitted_by(day.record.submitter, day.record.custody.taken_over_by)
        reader.line(tr("✓ Submitted by {name}", name=name), "good")
    for blocker in inbox_blockers(desk.ledger, day.date):
        if blocker not in procedure:  # which names only the first thing in the way
            reader.line(f"✖ {blocker}", "bad")
    for place in desk.ledger.register.inbox_places:
        if place in collected and collected[place].faults:
            reader.line(
                tr("○ The inbox may lack something: {fault}", fault=collected[place].faults[0]), "warn"
            )
    step = day.record.last_step
    if step and isinstance(step[0], e.DaySentBack | e.DayReturned):
        reader.line(tr("Back to draft by {mark}", mark=step[1]), "warn")
    counts = {
        tr("Cases to decide"): sum(case.subject != "routine" for case in day.cases),
        tr("Routine markets to confirm"): sum(len(c.markets) for c in day.cases if c.subject == "routine"),
    }
    for name, count in counts.items():
        reader.line(
            f"✖ {name}: {count}" if count else tr("✓ {what}: none", what=name), "bad" if count else "good"
        )
    deadline = day.rulebook.reported_deadline(day.date)
    if not missed(desk.ledger.now(), day.date, deadline, day.rulebook.zone):
        reader.line(tr("○ Reports can still come in until {deadline:%H:%M}", deadline=deadline), "quiet")
    if gaps := {(gap.series, gap.key) for gap in day.assessment.gaps}:
        reader.line(
            tr("○ Market inputs missing: {count}. The report will name them", count=len(gaps)), "quiet"
        )


def write_correction(reader: Reader, day: Day) -> None:
    correction = day.record.correction
    assert correction is not None
    reader.head(tr("Correction: {cause}", cause=CAUSE_NAMES[correction.opened.cause]))
    reader.line(tr("Opened by {mark}", mark=correction.mark), "quiet")
    verdict = corrections.verdict(day)
    advice = {
        "correction": tr("It calls for a correction: submit and sign it."),
        "record": tr("It calls for no correction: an editor records it (Day menu)."),
        "decision": tr("Sign it with a reason, or record it without a correction (Day menu)."),
    }
    reader.line(f"{verdict.why} {advice[verdict.calls_for]}", "accent")
    if changes := corrections.changes(day):
        rows = [
            (
                figure_label(day.rulebook, c.key),
                *(tr("none") if v is None else display(v) for v in (c.old, c.new)),
            )
            for c in changes
        ]
        reader.grid([tr("Figure"), tr("Signed"), tr("Now")], rows)
    reader.present()
