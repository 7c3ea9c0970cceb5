"""Two people have edited one report. The second sees both versions, and chooses field by field."""

from collections.abc import Callable

from msgspec.structs import asdict

from omr_desk.desk.actions import reports
from omr_desk.market.errors import BadInputError, RefusedError
from omr_desk.market.language import tr
from omr_desk.ui.pages.deals.columns import Column, Values
from omr_desk.ui.pages.deals.model import DealsModel
from omr_desk.ui.widgets.form import Answers, Field
from omr_desk.ui.workspace import Workspace


class Conflict:
    def __init__(self, space: Workspace, rows: DealsModel, key: str) -> None:
        self._space, self._rows, self._key = space, rows, key
        self._held, self._draft = rows.day.held(key), rows.drafts[key]
        assert self._draft.base is not None
        self._was, self._theirs = asdict(self._draft.base), asdict(self._held.report)
        self._mine = self._draft.values
        self._change = reports.last_change(space.desk, key)
        self._differing = [c for c in rows.columns if c.advice and self._differ(c, self._theirs, self._mine)]

    @staticmethod
    def exists(rows: DealsModel, key: str) -> bool:
        held, draft = rows.held(key), rows.drafts.get(key)
        if held is None or draft is None or rows.day.is_frozen:
            return False
        return bool(held.voided) or held.report != draft.base

    def __str__(self) -> str:
        label, who, when = self._held.report.label, self._change.account, self._change.at
        if self._held.voided:
            return tr(
                "{who} voided {label} at {when:%H:%M}, while you typed.", who=who, label=label, when=when
            )
        return tr("{who} changed {label} at {when:%H:%M}, while you typed.", who=who, label=label, when=when)

    def ask(self, save: Callable[[], object]) -> None:
        """What only one of the two changed is proposed. What both changed must be chosen."""

        def settle(answers: Answers) -> None:
            if self._rows.drafts.get(self._key) is not self._draft:
                raise RefusedError(tr("Your typing in that row has been dropped or saved since."))
            if undecided := [c.heading for c in self._differing if not answers[c.field]]:
                raise BadInputError(tr("Choose a version for: {fields}", fields=", ".join(undecided)))
            if self._held.voided:
                reports.restore(self._space.desk, [self._held.report])
            merged = self._rows.drafts[self._key] = self._rows.new_draft(self._held.report)
            for column in self._differing:
                if answers[column.field] == "mine":
                    merged.values |= {n: self._mine[n] for n in self._rows.columns.stored(column.field)}
            save()

        verb = tr("Restore and save") if self._held.voided else tr("Save")
        detail = [*map(self._line, self._differing), tr("↑ and ↓ choose. Esc goes back to your typing.")]
        self._space.ask(str(self), list(map(self._field, self._differing)), verb, settle, "\n".join(detail))

    def _differ(self, column: Column, one: Values, other: Values) -> bool:
        return any(one[name] != other[name] for name in self._rows.columns.stored(column.field))

    def _text(self, column: Column, values: Values) -> str:
        return self._rows.columns.show(column.field, values, self._draft.day, self._draft.vocabulary) or "–"

    def _line(self, column: Column) -> str:
        was, theirs, mine = (self._text(column, values) for values in (self._was, self._theirs, self._mine))
        return tr(
            "{heading}: was {was}, now {theirs}, yours {mine}",
            heading=column.heading,
            was=was,
            theirs=theirs,
            mine=mine,
        )

    def _field(self, column: Column) -> Field:
        by_them, by_me = (self._differ(column, self._was, each) for each in (self._theirs, self._mine))
        choices = {
            "theirs": tr("Theirs: {value}", value=self._text(column, self._theirs)[:30]),
            "mine": tr("Mine: {value}", value=self._text(column, self._mine)[:30]),
        }
        if by_them and by_me:
            return Field(column.field, column.heading, "", {"": tr("Choose…")} | choices)
        return Field(column.field, column.heading, "mine" if by_me else "theirs", choices)
