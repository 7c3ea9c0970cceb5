"""Which tables a day's report has, and in what order."""

from omr_desk.market.published.edition import Edition
from omr_desk.publish.table import Table
from omr_desk.publish.tables import disclosure, notices
from omr_desk.publish.tables.grid import Day
from omr_desk.publish.tables.kinds import STYLES


def report_tables(edition: Edition) -> list[Table]:
    """The sheets that follow the front page. A table without a figure is left out, but for the daily one."""
    tables = STYLES[edition.rulebook.kind].tables(Day(edition))
    if edition.gaps:
        tables.append(notices.missing_inputs(edition))
    if edition.unused:
        tables.append(notices.unused_inputs(edition))
    if edition.disclosures:
        tables.append(disclosure.disclosure(edition))
    if edition.notices:
        tables.append(notices.corrections(edition))
    if edition.deals is not None:
        tables.append(disclosure.deal_list(edition))
    return tables
