"""Takes drafts to the desk. When it refuses, the typing stays in the grid with the reason."""

from collections.abc import Sequence
from datetime import time

from msgspec.structs import replace

from omr_desk.desk import reports
from omr_desk.desk.review import told
from omr_desk.market.clock import at, german
from omr_desk.market.errors import DeskError
from omr_desk.market.report import FieldError, Report
from omr_desk.ui.deals.columns import COLUMNS, PLACE
from omr_desk.ui.deals.draft import Draft
from omr_desk.ui.deals.model import BLANK, DealsModel
from omr_desk.ui.workspace import Workspace

Place = tuple[str, str | None]  # the row and the field that need attention


def cell_of(error: FieldError) -> str:
    return error.field if error.field in PLACE else "price"


def heading_of(error: FieldError) -> str:
    return COLUMNS[PLACE[cell_of(error)]].heading


class Saver:
    def __init__(self, space: Workspace, rows: DealsModel) -> None:
        self._space, self._rows = space, rows

    def save(self, keys: Sequence[str]) -> Place | None:
        """The rows are on disk when this returns None."""
        drafts = self._rows.drafts
        made: dict[str, Report] = {}
        for key in keys:
            try:
                made[key] = drafts[key].report()
            except FieldError as error:
                return self._refuse([key], f"{heading_of(error)}: {error}", cell_of(error))
        if BLANK in made and self._asks_receipt(drafts[BLANK]):
            return BLANK, "reported_at"
        new = [self.timed(made[BLANK])] if BLANK in made else []
        edits = [(base, made[key]) for key in keys if (base := drafts[key].base)]
        try:
            stored = reports.save(self._space.desk, new, edits)
        except DeskError as error:
            self._space.changed.emit()
            if BLANK in made and self._rows.day.is_frozen:
                return self._keep_late(made[BLANK])
            return self._refuse(keys, str(error), None)
        for key in keys:
            drafts[key] = (
                drafts[key].next()
                if key == BLANK
                else Draft(made[key].trade_date, drafts[key].vocabulary, made[key])
            )
        self._space.changed.emit()
        self._confirm([*(report for _, report in edits), *stored])
        return None

    def timed(self, report: Report) -> Report:
        """A deal that is keyed on its day with no time was done just now."""
        now = german(self._space.ledger.now())
        if report.trade_time is None and report.reported_at is None and now.date() == report.trade_date:
            return replace(report, trade_time=time(now.hour, now.minute))
        return report

    def _keep_late(self, report: Report) -> Place | None:
        draft = self._rows.drafts[BLANK]
        if not draft.offered_late:
            draft.offered_late = True
            return self._refuse(
                [BLANK], "The day was signed meanwhile. Enter keeps this report on record as late", None
            )
        try:
            reports.keep_late(self._space.desk, self.timed(report))
        except DeskError as error:
            return self._refuse([BLANK], str(error), None)
        self._rows.drafts[BLANK] = draft.next()
        self._space.changed.emit()
        self._space.tell("Kept on record as late. It changes no figure.", "good")
        return None

    def _asks_receipt(self, draft: Draft) -> bool:
        """On another day than the trade day, the clock cannot say when the report came in."""
        if draft.asked_receipt or draft.values.get("reported_at") or draft.day == self._space.ledger.today():
            return False
        draft.asked_receipt = True
        if traded := draft.values.get("trade_time"):
            draft.values["reported_at"] = at(draft.day, traded)
        self._rows.touch()
        accept = "takes the time of the trade" if traded else "leaves it unknown"
        self._space.tell(
            f"Not saved yet. This day is not today: when was the report received? Enter {accept}.", "warn"
        )
        return True

    def _refuse(self, keys: Sequence[str], why: str, field: str | None) -> Place:
        for key in keys:
            if key in self._rows.drafts:
                self._rows.drafts[key].problem = f"{why} (Esc drops the typing)"
        self._rows.touch()
        self._space.tell(why, "bad")
        return keys[0], field

    def _confirm(self, saved: list[Report]) -> None:
        if len(saved) > 1:
            self._space.tell(f"Saved {len(saved)} rows.", "good")
        elif saved:
            status = self._rows.status(saved[0].id)
            doubt = " It does not count." * (not status.counts)
            if self._rows.day.held(saved[0].id).escalated:
                doubt = " It goes back to the editor. Ctrl+Z undoes the change."
            elif status.is_open:
                doubt = " It has a warning: F5 clears it, F6 escalates."
            self._space.tell(f"Saved {told(self._rows.day, saved[0])}.{doubt}", "warn" if doubt else "good")
