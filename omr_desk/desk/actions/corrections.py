"""Changing a signed day: for allowed causes only, as a new version beside the old."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import date, datetime
from fractions import Fraction
from typing import Literal, NamedTuple

from omr_desk.assess.assessment import Assessment
from omr_desk.desk.access.session import EDITOR, NEWSROOM, Desk, action, required
from omr_desk.desk.state.day import Day
from omr_desk.desk.state.evidence import signed_evidence
from omr_desk.desk.state.ledger import Ledger
from omr_desk.desk.state.record import Signature
from omr_desk.desk.views.published.restatements import restated_today
from omr_desk.market.calendar import DAY
from omr_desk.market.clock import german
from omr_desk.market.errors import BadInputError, RefusedError
from omr_desk.market.figure import PRICE_TABLES, FigureKey, is_price
from omr_desk.market.language import phrase, tr
from omr_desk.market.past.history import PastDay
from omr_desk.market.published.edition import CAUSE_NAMES, Change, Notice, differences
from omr_desk.market.report import Report
from omr_desk.market.vocabulary import Market
from omr_desk.publish.labels import field_label
from omr_desk.store import events as e


class Verdict(NamedTuple):
    calls_for: Literal["correction", "record", "decision"]
    why: str


@action(NEWSROOM, phrase("open a correction"))
def open_correction(
    desk: Desk, day: date, cause: str, what: str, source: str = "", spoke_at: datetime | None = None
) -> None:
    """Reopens a signed day as a draft. Its signed figures stand until the new version is signed."""
    today = desk.day(day)
    if today.record.correction:
        raise RefusedError(tr("A correction of {day} is already open.", day=day))
    if today.state != "signed":
        raise RefusedError(tr("{day} was not signed at this desk, so there is nothing to correct.", day=day))
    if (allowed := next((each for each in CAUSE_NAMES if each == cause), None)) is None:
        raise RefusedError(
            tr(
                "New information never changes a signed day. The causes are {causes}.",
                causes=", ".join(CAUSE_NAMES),
            )
        )
    if cause == "source":
        key = desk.ledger.register.companies.key
        if all(key(report.source) != key(source) for report in today.evidence.reports):
            raise BadInputError(tr("Name a source that reported on {day}.", day=day))
        spoke_at = spoke_at or desk.ledger.now()
        if spoke_at > desk.ledger.now() or german(spoke_at).date() < day:
            raise BadInputError(tr("The source must have spoken between its report and now."))
    else:
        source, spoke_at = "", None
    desk.write(e.CorrectionOpened(allowed, source, spoke_at), day, required(what, phrase("what was wrong")))
    for old, new in today.corrected_upstream.items() if cause == "calculation" else ():
        desk.write(e.InputCorrected(new or old, new is None), day, phrase("Signed upstream"))


@action(EDITOR, phrase("record a change without a correction"))
def record_only(desk: Desk, day: date, reason: str) -> None:
    today = under_correction(desk, day)
    found = verdict(today)
    if found.calls_for == "correction":
        raise RefusedError(tr("{why} It must be signed as a correction.", why=found.why))
    if doubts := [today.describe(item) for item in today.open_items if item.report_id]:
        raise RefusedError("\n  ".join([tr("Its effect is not known until these are settled:"), *doubts]))
    desk.write(
        e.CorrectionRecorded(set_aside=bool(changes(today))), day, required(reason, phrase("a reason"))
    )


@action(NEWSROOM, phrase("drop a correction"))
def drop_correction(desk: Desk, day: date, reason: str) -> None:
    correction = under_correction(desk, day).record.correction
    if correction and correction.mark.account != desk.user:
        desk.require(EDITOR, phrase("drop someone else's correction"))
    desk.write(e.CorrectionDropped(), day, required(reason, phrase("a reason")))


def changes(today: Day) -> list[Change]:
    """How the figures under correction differ from those last signed."""
    old = today.record.signatures[-1].event.values
    return differences(today.date, old, {key: figure.value for key, figure in today.figures.items()})


def verdict(today: Day) -> Verdict:
    correction = today.record.correction
    assert correction is not None
    rules, found = today.rulebook.settings.corrections, changes(today)
    listed = bool(found)
    if correction.opened.cause != "calculation":
        # Averages may differ only because an earlier day was corrected, whose own notice restated them.
        found = [change for change in found if not change.key.table.startswith("average-")]
    if not found:
        restated = tr("Only averages differ, which an earlier correction restated.")
        return Verdict("record", restated if listed else tr("No figure changes."))
    if correction.opened.spoke_at is None:
        return Verdict("correction", tr("The desk's own mistake changes published figures."))
    material = next((why for change in found if (why := _material(today, change))), "")
    why = material or tr(
        "No low or high changes, and no vDIP by {percent}% or more.", percent=rules.material_percent
    )
    received = min(
        (german(r.received_at).date() for r in _amended(today) if r.received_at), default=today.date
    )
    for _ in range(rules.prompt_business_days):
        received = today.evidence.calendar.following(received)
    # A source that rings on the weekend is heard on the next business day, but has not waited for it.
    if today.evidence.calendar.latest(german(correction.opened.spoke_at).date()) > received:
        return Verdict(
            "decision",
            tr("{why} The source spoke after {day}, so the editor decides.", why=why, day=received),
        )
    return Verdict("correction" if material else "record", why)


def notice_for_signature(ledger: Ledger, today: Day, reason: str) -> Notice:
    found = verdict(today)
    if found.calls_for == "record":
        raise RefusedError(tr("{why} Record it without a correction, or drop it.", why=found.why))
    if found.calls_for == "decision":
        required(reason, phrase("your reason for correcting so late"))
    return draft_notice(ledger, today)


def draft_notice(ledger: Ledger, today: Day) -> Notice:
    assert today.record.correction is not None
    found = changes(today)
    built_on: list[tuple[date, FigureKey]] = []
    # Days as they would have been, so that a price calculated from a calculated price is found too.
    would_be = {today.date: today.assessment.as_past()}
    for day in ledger.tables.versions(today.date + DAY):
        signatures = ledger.record(day).signatures
        if not signatures:
            continue
        if signatures[-1].event.frozen.calendar_from > max(would_be):
            break
        built_on += [(day, key) for key in _built_on(ledger, signatures[-1], would_be)]
    version, cause = today.record.next_version, today.record.correction.opened.cause
    restated = restated_today(ledger, today)
    return Notice(
        today.date, version, cause, tuple(found), restated, tuple(built_on), _calculated(today, found)
    )


def after_restore(today: Day, notice: Notice | None) -> Notice:
    """Subscribers hold the version that the restore dropped, so the old values are those."""
    version = today.record.next_version
    old = {figure.key: figure.value for figure in today.record.dropped[version - 1].figures}
    found = differences(today.date, old, {key: figure.value for key, figure in today.figures.items()})
    cause = today.record.correction.opened.cause if today.record.correction else "restored"
    restated, built_on = (notice.restated, notice.built_on) if notice else ((), ())
    return Notice(today.date, version, cause, tuple(found), restated, built_on, _calculated(today, found))


def _calculated(today: Day, found: list[Change]) -> tuple[FigureKey, ...]:
    return tuple(c.key for c in found if c.new is not None and today.figures[c.key].basis == "calculated")


def under_correction(desk: Desk, day: date) -> Day:
    today = desk.day(day)
    if today.record.correction is None:
        raise RefusedError(tr("No correction of {day} is open.", day=day))
    return today


def _amended(today: Day) -> Iterator[Report]:
    """The reports that this correction touches, as they were before it."""
    assert today.record.correction is not None
    for key, before in today.record.correction.before.held.items():
        now = today.content.held[key]
        if (before.report, bool(before.voided)) != (now.report, bool(now.voided)):
            yield before.report


def _material(today: Day, change: Change) -> str:
    key, old, new = change.key, change.old, change.new
    if key.table not in PRICE_TABLES or key.field not in ("low", "high", "vdip", "vwa", "price"):
        return ""
    market = today.rulebook.market_name(Market(key.product, key.region))
    told = {"market": market, "field": field_label(key.field), "old": old, "new": new}
    if old is None:
        return tr("{market}: the {field} appears.", **told)
    if new is None:
        return tr("{market}: the {field} falls away.", **told)
    if key.field in ("low", "high"):
        return tr("{market}: the {field} changes from {old} to {new}.", **told)
    percent = today.rulebook.settings.corrections.material_percent
    if abs(Fraction(new) - Fraction(old)) * 100 >= Fraction(old) * Fraction(percent):
        return tr(
            "{market}: the {field} changes from {old} to {new}, by {percent}% or more.",
            percent=percent,
            **told,
        )
    return ""


def _built_on(ledger: Ledger, signature: Signature, would_be: dict[date, PastDay]) -> list[FigureKey]:
    """The figures of a later day that would have been different. They stand, and the notice names them."""
    evidence = signed_evidence(ledger, signature, signature.content)
    days = {day: would_be.get(day, past) for day, past in evidence.history.days.items()}
    again = Assessment(replace(evidence, history=replace(evidence.history, days=days)))
    signed = signature.event.values
    found = differences(evidence.day, signed, {key: figure.value for key, figure in again.figures.items()})
    keys = [change.key for change in found if not change.key.table.startswith("average-")]
    if any(is_price(key) or key.field == "consensus" for key in keys):
        would_be[evidence.day] = again.as_past()
    return keys
