"""A row that is being typed, and is not on disk yet. No Qt here."""

from datetime import date

from msgspec.structs import asdict, replace

from omr_desk.market.language import translated
from omr_desk.market.report import FieldError, Report
from omr_desk.market.vocabulary import Vocabulary
from omr_desk.ui.pages.deals.columns import ColumnSet, Values

_State = tuple[Values, dict[str, tuple[str, str]]]


class Draft:
    def __init__(
        self,
        columns: ColumnSet,
        day: date,
        vocabulary: Vocabulary,
        base: Report | None = None,
        start: Values | None = None,
    ) -> None:
        self.columns = columns
        self.day = day
        self.vocabulary = vocabulary
        self.base = base  # the stored report, as it was when the edit began
        self._start: Values = asdict(base) if base else start or {}
        self.values = dict(self._start)
        self.unread: dict[str, tuple[str, str]] = {}  # field: (as typed, why it cannot be read)
        self.problem = ""  # why the last attempt to save it failed
        self.asked_receipt = False
        self.offered_late = False
        self.earlier: list[_State] = []  # for undo, cell by cell
        self.later: list[_State] = []

    @property
    def is_dirty(self) -> bool:
        if self.values == self._start:
            return bool(self.unread)
        filled = [
            {name: v for name, v in each.items() if v not in (None, "")}
            for each in (self.values, self._start)
        ]
        return bool(self.unread) or filled[0] != filled[1]

    def text(self, field: str) -> str:
        return (
            self.unread[field][0]
            if field in self.unread
            else self.columns.show(field, self.values, self.day, self.vocabulary)
        )

    def problem_with(self, field: str, text: str) -> str:
        try:
            self.columns.read(field, text, self.day, self.vocabulary)
        except FieldError as error:
            return str(error)
        return ""

    def type(self, field: str, text: str) -> None:
        """Text that cannot be read is kept too."""
        if field not in self.unread and text == self.text(field):
            return  # a time shows no seconds, and must not lose them by being looked at
        self.problem, self.later = "", []
        self.earlier.append((dict(self.values), dict(self.unread)))
        try:
            values = self.columns.read(field, text, self.day, self.vocabulary)
        except FieldError as error:
            self.unread[field] = text, str(error)
            return
        self.unread.pop(field, None)
        if field == "source" and self.base is None and values["source"] != self.values.get("source"):
            for name in ("contact", "channel"):  # kept from the last call, which was with someone else
                if name in self._start and self.values.get(name) == self._start[name]:
                    del self.values[name]
        self.values |= values

    def reword(self) -> None:
        """After a change of language."""
        self.problem = ""
        self.unread = {
            field: (text, self.problem_with(field, text)) for field, (text, _) in self.unread.items()
        }

    def step(self, back: bool) -> bool:
        """Undoes or redoes one cell, if there is one."""
        taken, kept = (self.earlier, self.later) if back else (self.later, self.earlier)
        if not taken:
            return False
        kept.append((self.values, self.unread))
        (self.values, self.unread), self.problem = taken.pop(), ""
        return True

    def report(self) -> Report:
        """Raises FieldError for the first cell that needs attention."""
        for column in self.columns:
            if column.field in self.unread:
                raise FieldError(column.field, self.unread[column.field][1])
            if column.missing and not self.values.get(column.field):
                raise FieldError(column.field, translated(column.missing))
        base = self.base or Report(trade_date=self.day, source="", product="", location="")
        report = replace(
            base, **{name: self.values[name] for name in self.columns.typed if name in self.values}
        )
        self.columns.check(report, self.vocabulary)
        return report

    def twin(self) -> "Draft":
        """A new row with the same terms. Its times are its own."""
        twin = Draft(self.columns, self.day, self.vocabulary)
        twin.values = {
            n: v
            for n, v in self.values.items()
            if n in self.columns.typed and n not in ("trade_time", "reported_at")
        }
        return twin

    def blanked(self) -> "Draft":
        """Undo brings dropped typing back."""
        blank = Draft(
            self.columns, self.day, self.vocabulary, self.base, self._start if self.is_dirty else None
        )
        blank.earlier = [(self.values, self.unread)] if self.is_dirty else []
        return blank
