"""The steps in tax, CO2 cost and quota that deals can load across, and the editor's decision on each."""

from datetime import date

from omr_desk.desk.access.session import EDITOR
from omr_desk.desk.actions.tax_steps import decide_step, steps_ahead
from omr_desk.market.errors import RefusedError
from omr_desk.market.language import display, phrase, tr
from omr_desk.publish import product_label
from omr_desk.scrutiny.counting.tax_steps import Step
from omr_desk.ui.widgets.form import Answers, Field, reason_field
from omr_desk.ui.workspace import Workspace


def steps_told(space: Workspace) -> str:
    """Each step ahead of the open day: what happens to deals across it, and what changes."""
    lines = []
    for day, steps in steps_ahead(space.day).items():
        lines.append(f"{display(day, '%d.%m.%Y')}: {_decision(space, day)}")
        lines += [f"    {line}" for line in _changes(space, steps)]
    return "\n".join(lines)


def ask_about_step(space: Workspace, step: date | None = None) -> None:
    space.desk.require(EDITOR, phrase("decide on a tax step"))
    if not (ahead := steps_ahead(space.day)):
        raise RefusedError(tr("No deal of this day can load across a step in tax, CO2 cost or quota."))

    def decide(answers: Answers) -> None:
        day = date.fromisoformat(answers["step"])
        decide_step(space.desk, day, answers["choice"] == "exclude", answers["reason"])
        space.tell(f"{display(day, '%d.%m.%Y')}: {_decision(space, day)}", "good")

    fields = [
        Field("choice", tr("Deals across it"), choices={"exclude": tr("Exclude"), "count": tr("Count them")}),
        Field("step", tr("Step"), str(step or min(ahead)), {str(d): display(d, "%d.%m.%Y") for d in ahead}),
        reason_field(),
    ]
    note = tr("This holds for every unsigned day before the step.")
    space.ask(tr("Decide on a step"), fields, tr("Save"), decide, note)


def _decision(space: Workspace, day: date) -> str:
    if decided := space.ledger.register.steps_decided().get(day):
        mark = decided.mark
        if decided.excludes:
            return tr("deals across it are excluded ({editor})", editor=mark.account)
        if space.day.rulebook.settings.loading_across_steps == "warn":
            return tr("deals across it count ({editor})", editor=mark.account)
    if space.day.rulebook.settings.loading_across_steps == "exclude":
        return tr("the rulebook excludes deals across it")
    return tr("not decided, so deals across it count, with a warning")


def _changes(space: Workspace, steps: dict[str, Step]) -> list[str]:
    alike: dict[str, list[str]] = {}
    for product, step in steps.items():
        alike.setdefault(step.changes, []).append(product_label(space.day.rulebook, product))
    return [f"{', '.join(products)}: {changes}" for changes, products in alike.items()]
