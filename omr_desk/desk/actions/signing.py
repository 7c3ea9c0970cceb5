"""Draft, submitted, signed."""

from datetime import date

from omr_desk.assess.unused_inputs import unused_inputs
from omr_desk.desk.access import login_throttle
from omr_desk.desk.access.accounts import confirm_password
from omr_desk.desk.access.session import EDITOR, NEWSROOM, Desk, action, required
from omr_desk.desk.actions import corrections, outbox
from omr_desk.desk.actions.downstream import hand_on
from omr_desk.desk.actions.inputs import write_input
from omr_desk.desk.actions.markets import accept_all
from omr_desk.desk.actions.setting_up.controls import strict_blockers
from omr_desk.desk.state.day import Day
from omr_desk.desk.state.evidence import freeze
from omr_desk.desk.state.inbox import inbox_blockers
from omr_desk.desk.views.published.comment import editorial_blockers
from omr_desk.desk.views.published.disclosure import disclosures, source_days
from omr_desk.desk.views.published.restatements import late_notice
from omr_desk.market.errors import RefusedError
from omr_desk.market.language import phrase, tr
from omr_desk.market.published.edition import Notice
from omr_desk.scrutiny.checks.familiar import sightings
from omr_desk.store import events as e
from omr_desk.store.entry import Entry
from omr_desk.store.signature import StoredFigure
from omr_desk.store.tables import plain_rows

_LISTED = 30
_CORRECTED = phrase("Corrected with version {version}")


class MovedError(RefusedError):
    """The figures are no longer those that the editor was shown."""


@action(NEWSROOM, phrase("submit a day"))
def submit(desk: Desk, day: date) -> None:
    today = desk.unsigned(day)
    if today.state == "submitted":
        raise RefusedError(tr("{day} is already submitted, by {name}.", day=day, name=today.record.submitter))
    if not today.evidence.calendar.is_open(day):
        raise RefusedError(
            tr("{day} is not a publication day. An editor can open it in the calendar.", day=day)
        )
    if day > desk.ledger.today() and not today.evidence.reports:
        raise RefusedError(tr("{day} has not begun, and has no reports.", day=day))
    desk.write(e.DaySubmitted(), day)


def can_take_over(desk: Desk, today: Day) -> bool:
    return today.state == "draft" and today.record.submitter not in ("", desk.user)


@action(EDITOR, phrase("take a submission over"))
def take_over(desk: Desk, day: date, reason: str) -> None:
    """Submits again a day that a change returned to draft, without waiting for its submitter."""
    today = desk.unsigned(day)
    if not can_take_over(desk, today):
        raise RefusedError(
            tr("Only someone else's submission, which a change returned to draft, can be taken over.")
        )
    desk.write(e.DaySubmitted(today.record.submitter), day, required(reason, phrase("a reason")))


@action(EDITOR, phrase("send a day back"))
def send_back(desk: Desk, day: date, note: str) -> None:
    if desk.unsigned(day).state != "submitted":
        raise RefusedError(tr("{day} is not submitted.", day=day))
    desk.write(e.DaySentBack(), day, required(note, phrase("a note for the reporter")))


def procedure_blockers(desk: Desk, today: Day) -> list[str]:
    """What blocks this person's signature, apart from the day's open items."""
    if not today.evidence.calendar.is_open(today.date):
        return [tr("This is not a publication day")]
    if today.state != "submitted":
        return [tr("The day is a draft: it has not been submitted")]
    if today.record.submitter == desk.user:
        return [tr("{name} submitted the day, so another editor must sign it", name=desk.user)]
    return (
        strict_blockers(desk, today)
        + inbox_blockers(desk.ledger, today.date)
        + editorial_blockers(desk.ledger, today)
    )


@login_throttle.counted
@action(EDITOR, phrase("sign a day off"))
def sign_off(
    desk: Desk, day: date, password: str, shown: str, reason: str = "", accepting_all: str | None = None
) -> Entry:
    """`shown` is the fingerprint of the figures that the editor looked at."""
    outbox.require_sent(desk.ledger, day)
    today = desk.unsigned(day)
    confirm_password(desk, password)
    if shown != today.fingerprint:
        raise MovedError(tr("The figures have moved since they were shown. Look at them again, then sign."))
    if accepting_all is not None:
        accept_all(desk, day, accepting_all)
        today = desk.day(day)
    if blockers := procedure_blockers(desk, today) + [today.describe(item) for item in today.open_items]:
        more = [tr("and {count} more", count=len(blockers) - _LISTED)] if len(blockers) > _LISTED else []
        raise RefusedError(
            "\n  ".join([tr("{day} cannot be signed yet:", day=day), *blockers[:_LISTED], *more])
        )
    event = _signature(desk, today, reason)
    before = today.record.signatures[-1].content.corrected_inputs if today.record.signatures else {}
    entry = desk.write(event, day, reason)
    desk.ledger.tables.write(plain_rows(entry, event, today.evidence.reports))
    with desk.changing():
        for slot, corrected in today.content.corrected_inputs.items():
            if corrected != before.get(slot):
                write_input(
                    desk, corrected.input, _CORRECTED.format(version=event.version), corrected.withdrawn
                )
    hand_on(desk, day)
    return entry


def _signature(desk: Desk, today: Day, reason: str) -> e.DaySigned:
    assessment, record = today.assessment, today.record
    notice: Notice | None
    if record.correction:
        notice = corrections.notice_for_signature(desk.ledger, today, reason)
    else:
        notice = late_notice(desk.ledger, today)
    if record.next_version > record.version + 1:
        notice = corrections.after_restore(today, notice)
    if record.signatures:
        carries = record.signatures[-1].event.carries
    else:
        carries = tuple(desk.ledger.tables.corrections(today.date))
    return e.DaySigned(
        version=record.next_version,
        rulebook_id=today.rulebook.id,
        submitter=record.submitter,
        figures=tuple(StoredFigure.of(figure) for figure in today.figures.values()),
        frozen=freeze(today.evidence),
        warnings=tuple(warned.finding for warned in today.english.warnings),
        not_counted={key: tuple(why.code for why in its) for key, its in assessment.tape.reasons.items()},
        disclosures=disclosures(today),
        gaps=tuple(assessment.gaps),
        summary=assessment.summary,
        sightings=tuple(sorted(sightings(assessment.tape) - today.evidence.history.sightings)),
        sources=source_days(today),
        carries=carries,
        notice=notice,
        notes=assessment.notes,
        unused=unused_inputs(today.evidence),
        editorial=today.editorial,
        taken_over_by=record.custody.taken_over_by,
        controls_off=desk.ledger.register.controls.were_off_since(desk.ledger.tables.last_signature()),
    )
