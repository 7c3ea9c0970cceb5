"""What a reporter does to stored reports from the grid: clear, escalate, flag, void and undo."""

from omr_desk.desk.actions import cases, reports, rulings
from omr_desk.desk.state.day import CODE_NAMES
from omr_desk.desk.views.review import told
from omr_desk.market.errors import RefusedError
from omr_desk.market.language import phrase, tr, translated
from omr_desk.market.reasons import TO_CLEAR
from omr_desk.market.report import FILE_FLAGS, FLAG_NAMES, Flag, Report
from omr_desk.scrutiny.finding import labels
from omr_desk.ui.pages.deals.grid import Grid
from omr_desk.ui.pages.deals.model import BLANK
from omr_desk.ui.pages.deals.names import KnownNames
from omr_desk.ui.pages.deals.status import status_of
from omr_desk.ui.widgets.form import Answers, Field

_IN_ERROR = phrase("Keyed in error")


class Acts:
    def __init__(self, grid: Grid, names: KnownNames) -> None:
        self.grid, self.space, self.names = grid, grid.space, names

    def step_stored(self, back: bool) -> None:
        step = (reports.undo if back else reports.redo)(self.space.desk)
        first, report = step[0], step[0].after or step[0].before
        which = tr("{count} rows", count=len(step)) if len(step) > 1 or report is None else report.label
        if first.day != self.space.date:
            which = tr("{which} on {day}", which=which, day=first.day)
        if first.entered:
            what = tr("the entry of {which}", which=which)
        elif first.before and first.after:
            what = tr("the edit of {which}", which=which)
        elif first.before:
            what = tr("the void of {which}", which=which)
        else:
            what = tr("the restore of {which}", which=which)
        self.space.tell(
            tr("Undone: {what}.", what=what) if back else tr("Redone: {what}.", what=what), "good"
        )

    def _naming(self, chosen: list[Report]) -> str:
        day = self.space.desk.unsigned(self.space.date)
        return told(day, chosen[0]) if len(chosen) == 1 else tr("{count} rows", count=len(chosen))

    def clear(self, chosen: list[Report]) -> None:
        space, day = self.space, self.grid.rows.day
        if not (warned := [report for report in chosen if self.grid.rows.status(report.id).is_open]):
            raise RefusedError(tr("There is no open warning on that row. F4 goes to the next one."))
        found = [finding for report in warned for finding in rulings.clearable(day, report.id)]
        space.ask(
            tr("Clear the warnings on {which}", which=self._naming(warned)),
            [Field("note", tr("What did you check?"), usual=TO_CLEAR)],
            tr("Clear", "a warning"),
            lambda a: rulings.clear(space.desk, day.date, [report.id for report in warned], a["note"], day),
            ", ".join(dict.fromkeys(CODE_NAMES[finding.code] for finding in found)),
        )

    def mend(self, chosen: list[Report]) -> None:
        tape, mends = self.space.day.assessment.tape, cases.mends_for(self.space.day, chosen)
        cases.apply_mends(self.space.desk, mends)
        which = labels([mend.report for mend in mends])
        done = tr("Mended {reports}. {mend}.", reports=which, mend=mends[0].told(tape))
        day = self.space.day
        if any(status_of(day, day.held(mend.report.id)).is_open for mend in mends):
            self.space.tell(f"{done} " + tr("It has a warning: F5 clears it, F6 escalates."), "warn")
        else:
            self.space.tell(done, "good")

    def escalate(self, chosen: list[Report]) -> None:
        space = self.space
        space.ask(
            tr("Escalate {which}", which=self._naming(chosen)),
            [Field("note", tr("Note for the editor"))],
            tr("Escalate"),
            lambda a: rulings.escalate(space.desk, space.date, [report.id for report in chosen], a["note"]),
        )

    def flag(self, chosen: list[Report]) -> None:
        space = self.space

        def flag(answers: Answers) -> None:
            new = Flag(answers["code"], answers["note"], answers["by"]) if answers["code"] else None
            reports.flag(space.desk, chosen, new)

        offered = {code: name for code, name in FLAG_NAMES.items() if code not in FILE_FLAGS}
        fields = [
            Field("code", tr("Flag"), "unusual", {**offered, "": tr("Remove all flags")}),
            Field("note", tr("Why")),
            Field("by", tr("Challenged by (for a challenge)"), suggestions=self.names.on(space.day)),
        ]
        space.ask(tr("Flag {which}", which=self._naming(chosen)), fields, tr("Flag"), flag)

    def void(self, chosen: list[Report]) -> None:
        space = self.space
        if live := [report for report in chosen if not space.day.held(report.id).voided]:
            fields = [Field("reason", tr("Reason"), usual := translated(_IN_ERROR))]
            space.ask(
                tr("Void {which}", which=self._naming(live)),
                fields,
                tr("Void"),
                lambda a: reports.void(space.desk, live, _IN_ERROR if a["reason"] == usual else a["reason"]),
            )
        elif self.grid.key == BLANK:
            raise RefusedError(
                tr("{label} is already void. To restore it, press F8 on its own row.", label=chosen[0].label)
            )
        else:
            reports.restore(space.desk, chosen)
            space.tell(tr("Restored {labels}.", labels=labels(chosen)), "good")
