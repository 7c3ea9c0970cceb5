"""The steps that move a day on: submit, send back, sign, and correct."""

from collections.abc import Callable
from datetime import date
from functools import partial

from omr_desk.desk.access.session import EDITOR, Desk
from omr_desk.desk.actions import corrections, downstream, outbox, signing
from omr_desk.desk.views.published.restatements import restated_in_brief, restated_today
from omr_desk.intake import parse_moment
from omr_desk.market.errors import RefusedError
from omr_desk.market.language import phrase, tr
from omr_desk.market.published.edition import CAUSE_NAMES
from omr_desk.ui.shell import controls
from omr_desk.ui.widgets.form import Answers, Field, reason_field
from omr_desk.ui.workspace import Workspace


def submit(space: Workspace) -> None:
    signing.submit(space.desk, space.date)
    waiting = len({item.report_id for item in space.day.open_items if item.report_id})
    still = " " + tr("Deals with open warnings: {count}.", count=waiting) if waiting else ""
    space.tell(tr("Submitted. An editor signs it next.") + still, "good")


def _with_reason(
    space: Workspace, title: str, verb: str, act: Callable[[Desk, date, str], None], detail: str = ""
) -> None:
    space.ask(title, [reason_field()], verb, lambda a: act(space.desk, space.date, a["reason"]), detail)


def send_back(space: Workspace) -> None:
    _with_reason(
        space,
        tr("Send the day back to {name}", name=space.day.record.submitter),
        tr("Send back"),
        signing.send_back,
    )


def take_over(space: Workspace) -> None:
    title = tr("Take over the submission of {name}", name=space.day.record.submitter)
    detail = tr("You can then sign it. The record shows that you did both.")
    if space.ledger.register.controls.strict:
        detail += " " + tr("Your own changes need a countersignature first.")
    _with_reason(space, title, tr("Take over"), signing.take_over, detail)


def sign(space: Workspace, show_page: Callable[[str], None]) -> None:
    """The figures are put in view, and the signature is for those and no others."""
    desk, day = space.desk, space.desk.unsigned(space.date)
    desk.require(EDITOR, phrase("sign a day off"))
    if not space.link.is_up:
        raise RefusedError(tr("Sign-off waits for the connection to the shared store."))
    outbox.require_sent(space.ledger, space.date)
    if not day.open_items and any(entry.account == desk.user for entry in controls.awaited(desk, day)):
        controls.countersign(space, show_page, partial(sign, space, show_page))
        return
    if signing.procedure_blockers(desk, day) or day.open_items:
        show_page("review")
        raise RefusedError(tr("The day cannot be signed yet. The checklist shows what blocks it."))
    fields, detail = (
        [Field("password", tr("Password of {name}", name=desk.user), secret=True)],
        tr("Signing freezes these figures."),
    )
    if day.record.correction:
        verdict = corrections.verdict(day)
        detail = (
            verdict.why
            + " "
            + tr(
                "Figures that change: {count}. The Review page lists them.",
                count=len(corrections.changes(day)),
            )
        )
        if verdict.calls_for == "decision":
            fields.append(reason_field())
    if day.editorial.comment or day.editorial.announcements:
        detail += " " + tr("The report's text is signed with them.")
    if restated := restated_in_brief(restated_today(space.ledger, day)):
        detail += " " + restated
    if fed := downstream.fed_desks(desk, day.date):
        detail += " " + tr("Prices are handed on to: {desks}.", desks=", ".join(fed))
    show_page("prices")
    shown = day.fingerprint

    def sign_off(answers: Answers) -> None:
        try:
            signing.sign_off(desk, day.date, answers["password"], shown, answers.get("reason", ""))
        except signing.MovedError as error:
            space.tell(str(error), "bad")  # the form closes: it was for figures that are gone
        else:
            done = tr("{day:%d %B %Y} is signed. Ctrl+E exports the report.", day=day.date)
            if space.ledger.register.outlets.subscribers:
                done = tr("{day:%d %B %Y} is signed. Ctrl+P publishes it.", day=day.date)
            stale = downstream.signed_on_old_prices(desk, day.date)
            space.tell(f"{done} {stale}".rstrip(), "warn" if stale else "good")
            _back_up(space)

    if day.record.correction:
        title = tr("Sign off the correction of {day:%A %d %B %Y}", day=day.date)
    else:
        title = tr("Sign off {day:%A %d %B %Y}", day=day.date)
    space.ask(title, fields, tr("Sign"), sign_off, detail)


def _back_up(space: Workspace) -> None:
    from omr_desk.desk.upkeep import backups  # not needed to start the window

    back_up = partial(backups.back_up_signed, space.ledger.database.path, space.ledger.now())
    space.alongside(back_up, lambda warning: space.tell(warning, "warn") if warning else None)


def correct(space: Workspace) -> None:
    day = space.day
    names = sorted(
        {day.evidence.companies.name(report.source) for report in day.evidence.reports}, key=str.casefold
    )

    def reopen(a: Answers) -> None:
        spoke_at = parse_moment(a["spoke"], space.ledger.today()) if a["spoke"] else None
        corrections.open_correction(space.desk, day.date, a["cause"], a["what"], a["source"], spoke_at)
        space.tell(
            tr("Make the change on the Deals page. Review shows its effect, and what it calls for."), "good"
        )

    fields = [
        Field("cause", tr("Cause"), choices={str(cause): words for cause, words in CAUSE_NAMES.items()}),
        Field("what", tr("What was wrong")),
        Field(
            "source",
            tr("The source, if it corrects itself"),
            choices={"": ""} | {name: name for name in names},
        ),
        Field("spoke", tr("When, if not now"), short=True),
    ]
    detail = tr("New information is no cause. The signed figures stand until a new version is signed.")
    space.ask(tr("Correct {day:%d %B %Y}", day=day.date), fields, tr("Open", "verb"), reopen, detail)


def record_only(space: Workspace) -> None:
    why = corrections.verdict(space.day).why
    _with_reason(
        space,
        tr("Record the change without a correction"),
        tr("Record", "verb"),
        corrections.record_only,
        why,
    )


def drop_correction(space: Workspace) -> None:
    _with_reason(
        space,
        tr("Drop the correction"),
        tr("Drop"),
        corrections.drop_correction,
        tr("The day goes back to how it was signed."),
    )
