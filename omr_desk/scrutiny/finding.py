"""A warning: what a test saw. It never removes a deal."""

from collections.abc import Iterable, Sequence
from typing import Literal, NamedTuple

from omr_desk.market.language import tr
from omr_desk.market.report import Report
from omr_desk.market.vocabulary import Market

Level = Literal["not-counted", "primary", "secondary", "market"]


class Reason(NamedTuple):
    """Why a report does not count."""

    code: str
    message: str


class Finding(NamedTuple):
    level: Level
    code: str
    market: Market
    message: str  # starts with the desk's own words, so that no spreadsheet takes it for a formula
    report_id: str = ""  # empty for a market warning
    others: tuple[str, ...] = ()  # ids of the other reports involved
    # For a market warning: what it rests on. An editor's acceptance lapses when these change.
    # They are stored, so they never follow the language.
    facts: str = ""

    @property
    def gist(self) -> "Finding":
        """All but its words: the same in every language."""
        return self._replace(message="")


def against(
    report: Report, market: Market, code: str, message: str, others: Iterable[Report] = ()
) -> Finding:
    return Finding("primary", code, market, message, report.id, tuple([other.id for other in others]))


def labels(reports: Sequence[Report], most: int = 8) -> str:
    return listed(reports[:most], len(reports) - most)


def listed(reports: Sequence[Report], more: int) -> str:
    named = ", ".join(report.label for report in reports)
    return tr("{reports} and {count} more", reports=named, count=more) if more > 0 else named
