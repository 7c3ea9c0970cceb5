"""One line on what an import would do, or on what stands in its way."""

from collections import Counter

from omr_desk.intake import limits
from omr_desk.intake.instructions import OpenQuestion
from omr_desk.intake.labels import field_label
from omr_desk.market.language import tr
from omr_desk.market.report import Report
from omr_desk.ui.pages.importing.work import Examined
from omr_desk.ui.theme import Tone


def summary(examined: Examined) -> tuple[str, Tone]:
    reading, outlook = examined.read.reading, examined.outlook
    lacking = {name: None for table in reading.tables for name in table.missing}
    if (
        isinstance(reading.fault, OpenQuestion)
        and reading.fault.about not in examined.read.told.given
        and lacking
    ):
        names = ", ".join(map(field_label, lacking))
        return "⚠ " + tr(
            "Still needed: {names}. Assign a column, or give it for all rows.", names=names
        ), "warn"
    if reading.fault:
        return "✖ " + tr("Not ready: {cause}", cause=str(reading.fault)), "bad"
    questions = {problem.question for problem in reading.problems}
    if "date-order" in questions:
        return "⚠ " + tr("The dates can be read two ways. Choose their order under Formats."), "warn"
    if "decimal-mark" in questions:
        return "⚠ " + tr(
            "Some numbers can be read two ways. Choose their decimal mark or unit under Formats."
        ), "warn"
    if asked := reading.open_questions:
        return "⚠ " + tr("Questions to answer, above the table: {count}.", count=len(asked)), "warn"
    if (count := len(reading.problems)) >= limits.PROBLEMS:
        return "✖ " + tr("Reading stopped after {count} problems. Check the columns.", count=count), "bad"
    if count:
        return "✖ " + tr("Problems: {count}. Mend the cells, or leave their rows out.", count=count), "bad"
    states = Counter(fate.state for fate in outlook.fates)
    new = len(reading.rows) - len(outlook.known) - states["changed"] - states["cancelled"]
    said = [tr("Ready to import: {count}.", count=new)] if new else []
    if idle := sum(
        fate.state == "new" and row.cancelled for fate, row in zip(outlook.fates, reading.rows, strict=False)
    ):
        said.append(tr("Of these, cancelled and not counted: {count}.", count=idle))
    if states["changed"]:
        said.append(tr("Stored deals to change: {count}.", count=states["changed"]))
    if states["cancelled"]:
        said.append(tr("Stored deals to void: {count}.", count=states["cancelled"]))
    said = said or [tr("There is nothing new to import.")]
    if outlook.known:
        said.append(tr("Already stored: {count}.", count=len(outlook.known)))
    if outlook.late:
        said.append(tr("For signed days: {count}.", count=len(outlook.late)))
    if new and not isinstance(reading.rows[0], Report):
        said.append(tr("Ctrl+Z takes back only deals, bids and offers."))
    said += [
        tr("{day} is signed, so this opens a correction by {source}.", day=day, source=source)
        for day, source in outlook.reopenings
    ]
    if outlook.late or outlook.reopenings or outlook.notes:
        return "⚠ " + " ".join(said), "warn"
    return "✓ " + " ".join(said), "good"
