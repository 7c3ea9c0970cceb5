"""An editor's one decision on a step in tax, CO2 cost or quota."""

from datetime import date

from omr_desk.desk.access.session import EDITOR, Desk, action, required
from omr_desk.desk.state.day import Day
from omr_desk.desk.state.evidence import surroundings_of
from omr_desk.market.calendar import DAY
from omr_desk.market.errors import RefusedError
from omr_desk.market.language import phrase, tr
from omr_desk.scrutiny.counting.tax_steps import Step, Steps
from omr_desk.store import events as e


def steps_ahead(day: Day) -> dict[date, dict[str, Step]]:
    """By their date, and then by product."""
    found: dict[date, dict[str, Step]] = {}
    for product in day.rulebook.products():
        for step in day.assessment.tape.matcher.steps.ahead(product):
            found.setdefault(step.day, {})[product] = step
    return dict(sorted(found.items()))


@action(EDITOR, phrase("decide on a tax step"))
def decide_step(desk: Desk, step: date, exclude: bool, reason: str) -> None:
    """For every unsigned day before it. Like any ruling of an editor's, it keeps a day submitted."""
    reason, eve = required(reason, phrase("a reason")), step - DAY
    evidence = surroundings_of(desk.ledger, eve)
    if not any(s.day == step for p in evidence.rulebook.products() for s in Steps(evidence).ahead(p)):
        raise RefusedError(tr("No tax, CO2 cost or quota changes on {day}.", day=step))
    if not exclude and evidence.rulebook.settings.loading_across_steps == "exclude":
        raise RefusedError(tr("The rulebook excludes what loads across a step. Admit deals one by one."))
    desk.write(e.StepDecided(step, exclude), reason=reason)
