"""Takes drafts to the desk. When it refuses, the typing stays in the grid with the reason."""

from collections.abc import Sequence
from datetime import time, timedelta

from msgspec.structs import asdict, replace

from omr_desk.desk.actions import reports
from omr_desk.desk.views.review import told
from omr_desk.market.clock import at
from omr_desk.market.errors import DeskError
from omr_desk.market.language import tr
from omr_desk.market.report import FieldError, Report
from omr_desk.store.entry import OutOfReachError
from omr_desk.ui.pages.deals.columns import Values
from omr_desk.ui.pages.deals.conflict import Conflict
from omr_desk.ui.pages.deals.draft import Draft
from omr_desk.ui.pages.deals.model import BLANK, DealsModel
from omr_desk.ui.workspace import Workspace

Place = tuple[str, str | None]  # the row and the field that need attention
_CALL_LASTS = timedelta(minutes=10)  # after its last report


class PartlyKeptError(DeskError):
    """The new rows wait on this computer, and must not be typed again. The edits are not saved."""


class Saver:
    def __init__(self, space: Workspace, rows: DealsModel) -> None:
        self._space, self._rows = space, rows
        self.kept_at = space.ledger.now()
        self._was_submitted = False  # before the last `store`

    @property
    def is_calling(self) -> bool:
        return self._space.ledger.now() - self.kept_at < _CALL_LASTS

    def keep(self, values: Values) -> None:
        self._rows.keep(values)
        self.kept_at = self._space.ledger.now()

    def save(self, keys: Sequence[str], compare: bool = False) -> Place | None:
        """The rows are on disk when this returns None. `compare` may open both versions of a raced edit."""
        rows = self._rows
        made: dict[str, Report] = {}
        for key in keys:
            try:
                made[key] = rows.drafts[key].report()
            except FieldError as error:
                column = rows.columns.at_fault(error)
                return self._refuse([key], f"{column.heading}: {error}", column.field)
        if BLANK in made and self._asks_receipt(rows.drafts[BLANK]):
            return BLANK, "reported_at"
        edits = [(base, made[key]) for key in keys if (base := rows.drafts[key].base)]
        try:
            stored = self.store([made[BLANK]] if BLANK in made else [], edits)
        except DeskError as error:
            if isinstance(error, PartlyKeptError):
                rows.drafts[BLANK] = rows.new_draft(start=rows.kept)
                keys = [key for key in keys if key != BLANK]
            self._space.changed.emit()
            if BLANK in keys and rows.day.is_frozen:
                return self._keep_late(made[BLANK])
            if raced := next((key for key in keys if Conflict.exists(rows, key)), None):
                return self._raced(raced, compare)
            return self._refuse(keys, str(error), None)
        for key in keys:
            if key == BLANK:
                rows.drafts[BLANK] = rows.new_draft(start=rows.kept)
            else:
                del rows.drafts[key]
        self._space.changed.emit()
        self.confirm([*(report for _, report in edits), *stored])
        return None

    def store(
        self, new: Sequence[Report], edits: Sequence[tuple[Report, Report]] = (), late: bool = False
    ) -> list[Report]:
        """One undo step, from the grid or the entry line. `late` is for a day that has been signed."""
        new, stored = [self.timed(report) for report in new], []
        self._was_submitted = self._rows.day.state == "submitted"
        try:
            if late:
                reports.keep_late(self._space.desk, *new)
            else:
                stored = reports.save(self._space.desk, new, edits)
        except OutOfReachError as failure:
            if not new:
                raise
            stored = self._space.link.keep(self._space.desk, new, failure)
            if edits:
                self.keep(asdict(new[-1]))
                why = tr("The new rows are kept on this computer, but not the edits: {why}", why=failure)
                raise PartlyKeptError(why) from None
        if new:
            self.keep(asdict(new[-1]))
        return stored

    def confirm(self, saved: Sequence[Report]) -> None:
        """`saved` is what `store` returned, which leaves out reports kept as late."""
        if not saved:
            self._space.tell(tr("Kept on record as late. It changes no figure."), "good")
        elif not saved[-1].number:
            self._space.tell(
                tr("Kept on this computer. It is sent as soon as the shared store can take it."), "warn"
            )
        elif len(saved) > 1:
            statuses = [self._rows.status(report.id) for report in saved]
            done = tr("Saved {count} rows.", count=len(saved))
            if doubted := sum(status.is_open or not status.counts for status in statuses):
                done += " " + tr("With a warning, or not counted: {count}.", count=doubted)
            self._tell_saved(done, bool(doubted))
        else:
            status, doubt = self._rows.status(saved[0].id), ""
            if self._rows.day.held(saved[0].id).escalated:
                doubt = tr("It goes back to the editor. Ctrl+Z undoes the change.")
            elif status.mend:
                doubt = status.mend
            elif status.is_open:
                doubt = tr("It has a warning: F5 clears it, F6 escalates.")
            elif not status.counts:
                doubt = tr("It does not count.")
            done = tr("Saved {report}.", report=told(self._rows.day, saved[0]))
            self._tell_saved(f"{done} {doubt}".rstrip(), bool(doubt))
            self._space.announced.emit(" ".join(status.lines))

    def _tell_saved(self, done: str, is_doubted: bool) -> None:
        if is_returned := self._was_submitted and self._rows.day.state == "draft":
            done += " " + tr("The day is back in draft, and must be submitted again.")
        self._space.tell(done, "warn" if is_doubted or is_returned else "good")

    def timed(self, report: Report) -> Report:
        """A deal that is keyed on its day with no time was done just now."""
        now = self._space.ledger.now().astimezone(self._rows.day.rulebook.zone)
        if report.trade_time is None and report.reported_at is None and now.date() == report.trade_date:
            return replace(report, trade_time=time(now.hour, now.minute))
        return report

    def _raced(self, key: str, compare: bool) -> Place:
        conflict = Conflict(self._space, self._rows, key)
        self._refuse([key], f"{conflict} " + tr("Enter shows both versions."), None)
        if compare:
            conflict.ask(lambda: self.save([key]))
        return key, None

    def _keep_late(self, report: Report) -> Place | None:
        draft = self._rows.drafts[BLANK]
        if not draft.offered_late:
            draft.offered_late = True
            why = tr("The day was signed meanwhile. Enter keeps this report on record as late")
            return self._refuse([BLANK], why, None)
        try:
            stored = self.store([report], late=True)
        except DeskError as error:
            return self._refuse([BLANK], str(error), None)
        self._rows.drafts[BLANK] = self._rows.new_draft(start=self._rows.kept)
        self._space.changed.emit()
        self.confirm(stored)
        return None

    def _asks_receipt(self, draft: Draft) -> bool:
        """On another day than the trade day, the clock cannot say when the report came in."""
        if draft.asked_receipt or draft.values.get("reported_at") or draft.day == self._space.ledger.today():
            return False
        draft.asked_receipt = True
        accept = tr("Enter leaves it unknown.")
        if traded := draft.values.get("trade_time"):
            draft.values["reported_at"] = at(draft.day, traded, self._rows.day.rulebook.zone)
            accept = tr("Enter takes the time of the trade.")
        self._rows.touch(BLANK)
        question = tr("Not saved yet. This day is not today: when was the report received?")
        self._space.tell(f"{question} {accept}", "warn")
        return True

    def _refuse(self, keys: Sequence[str], why: str, field: str | None) -> Place:
        for key in keys:
            if key in self._rows.drafts:
                self._rows.drafts[key].problem = tr("{why} (Esc drops the typing)", why=why)
                self._rows.touch(key)
        self._space.tell(why, "bad")
        return keys[0], field
