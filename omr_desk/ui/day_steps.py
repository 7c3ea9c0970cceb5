"""The steps that move a day on: submit, send back, sign, and correct."""

from collections.abc import Callable
from datetime import date

from omr_desk.desk import corrections, signing
from omr_desk.desk.session import EDITOR, Desk
from omr_desk.intake import parse_moment
from omr_desk.market.edition import CAUSE_NAMES
from omr_desk.market.errors import RefusedError
from omr_desk.ui.form import REASON, Answers, Field
from omr_desk.ui.workspace import Workspace


def submit(space: Workspace) -> None:
    signing.submit(space.desk, space.date)
    waiting = len({item.report_id for item in space.day.open_items if item.report_id})
    space.tell(
        "Submitted. An editor signs it next." + f" Deals with open warnings: {waiting}." * bool(waiting),
        "good",
    )


def _with_reason(
    space: Workspace, title: str, verb: str, act: Callable[[Desk, date, str], None], detail: str = ""
) -> None:
    space.ask(title, [REASON], verb, lambda a: act(space.desk, space.date, a["reason"]), detail)


def send_back(space: Workspace) -> None:
    _with_reason(space, f"Send the day back to {space.day.record.submitter}", "Send back", signing.send_back)


def take_over(space: Workspace) -> None:
    title = f"Take over the submission of {space.day.record.submitter}"
    _with_reason(
        space,
        title,
        "Take over",
        signing.take_over,
        "You can then sign it. The record shows that you did both.",
    )


def sign(space: Workspace, show_page: Callable[[str], None]) -> None:
    """The figures are put in view, and the signature is for those and no others."""
    desk, day = space.desk, space.desk.unsigned(space.date)
    desk.require(EDITOR, "sign a day off")
    if signing.procedure_blockers(desk, day) or day.open_items:
        show_page("Review")
        raise RefusedError("The day cannot be signed yet. The checklist shows what blocks it.")
    fields, detail = (
        [Field("password", f"Password of {desk.user}", secret=True)],
        "Signing freezes these figures.",
    )
    if day.record.correction:
        verdict = corrections.verdict(day)
        detail = (
            f"{verdict.why} Figures that change: {len(corrections.changes(day))}. The Review page lists them."
        )
        fields += [REASON] * (verdict.calls_for == "decision")
    show_page("Prices")
    shown = day.fingerprint

    def sign_off(answers: Answers) -> None:
        try:
            signing.sign_off(desk, day.date, answers["password"], shown, answers.get("reason", ""))
        except signing.MovedError as error:
            space.tell(str(error), "bad")  # the form closes: it was for figures that are gone
        else:
            space.tell(f"{day.date:%d %B %Y} is signed. Ctrl+E exports the report.", "good")

    what = "the correction of " * bool(day.record.correction)
    space.ask(f"Sign off {what}{day.date:%A %d %B %Y}", fields, "Sign", sign_off, detail)


def correct(space: Workspace) -> None:
    day = space.day
    names = sorted(
        {day.evidence.companies.name(report.source) for report in day.evidence.reports}, key=str.casefold
    )

    def reopen(a: Answers) -> None:
        spoke_at = parse_moment(a["spoke"], space.ledger.today()) if a["spoke"] else None
        corrections.open_correction(space.desk, day.date, a["cause"], a["what"], a["source"], spoke_at)
        space.tell(
            "Make the change on the Deals page. Review shows its effect, and what it calls for.", "good"
        )

    fields = [
        Field("cause", "Cause", choices={str(cause): words for cause, words in CAUSE_NAMES.items()}),
        Field("what", "What was wrong"),
        Field(
            "source", "The source, if it corrects itself", choices={"": ""} | {name: name for name in names}
        ),
        Field("spoke", "When, if not now", short=True),
    ]
    detail = "New information is no cause. The signed figures stand until a new version is signed."
    space.ask(f"Correct {day.date:%d %B %Y}", fields, "Open", reopen, detail)


def record_only(space: Workspace) -> None:
    why = corrections.verdict(space.day).why
    _with_reason(space, "Record the change without a correction", "Record", corrections.record_only, why)


def drop_correction(space: Workspace) -> None:
    _with_reason(
        space,
        "Drop the correction",
        "Drop",
        corrections.drop_correction,
        "The day goes back to how it was signed.",
    )
