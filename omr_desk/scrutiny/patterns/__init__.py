"""Patterns over weeks: a source, or a pair of firms, that keeps to one side of the market."""

from collections.abc import Mapping
from datetime import date
from typing import TYPE_CHECKING

from omr_desk.market.companies import Companies
from omr_desk.market.language import tr
from omr_desk.market.past.traces import Traces
from omr_desk.market.rulebook.sensitivity import WARNING_NAMES, Sensitivity
from omr_desk.scrutiny.counting.tape import Tape
from omr_desk.scrutiny.finder import tests_in
from omr_desk.scrutiny.finding import Finding
from omr_desk.scrutiny.patterns.pattern import Pattern, Point

if TYPE_CHECKING:
    from omr_desk.scrutiny.patterns.weeks import Weeks

__all__ = ["Pattern", "Point", "Screening", "firms_of", "pattern_behind", "patterns_before"]

_MOST_PATTERNS = 20


class Screening:
    """Of some days' traces."""

    def __init__(self, days: Mapping[date, Traces], companies: Companies, limits: Sensitivity) -> None:
        self.days = sorted(day for day, its in days.items() if any(deals.distance for deals in its.deals))
        self.patterns: list[Pattern] = []
        self._companies, self._fewest_days = companies, limits.pattern_min_days
        self._weeks: Weeks | None = None
        if self.days:
            from omr_desk.scrutiny.patterns import weeks  # numpy is slow to import

            self._weeks = weeks.read_weeks({day: days[day] for day in self.days}, companies)
            if len(self.days) >= limits.pattern_min_days:
                self.patterns = _strongest_first(self._weeks, limits)

    @property
    def extent(self) -> str:
        if len(self.days) < max(self._fewest_days, 1):
            return tr(
                "Days with deals that have an expected price: {days}. A pattern needs {fewest}.",
                days=len(self.days),
                fewest=self._fewest_days,
            )
        return tr(
            "Screened {days} days, from {first:%d %b} to {last:%d %b %Y}.",
            days=len(self.days),
            first=self.days[0],
            last=self.days[-1],
        )

    def told(self, company: str) -> list[str]:
        found = [f"{WARNING_NAMES[its.code]}: {its.message}" for its in self.of(company)]
        return found or [" ".join([tr("No pattern found."), self.extent])]

    def of(self, company: str) -> list[Pattern]:
        key = self._companies.key
        return [its for its in self.patterns if key(company) in map(key, (its.company, its.other))]

    def course(self, company: str) -> tuple[Point, ...]:
        """The deals of its pattern against the market, day by day, or else all that it reported."""
        if patterns := self.of(company):
            return patterns[0].course
        if self._weeks is None:
            return ()
        from omr_desk.scrutiny.patterns.distances import course_of_source

        return course_of_source(self._weeks, self._companies.key(company))


def _strongest_first(weeks: "Weeks", limits: Sensitivity) -> list[Pattern]:
    """One firm's habit makes its partners look odd, so its deals leave before the next is looked for."""
    found: dict[tuple[str, str], Pattern] = {}
    for _ in range(_MOST_PATTERNS):
        habits = [habit for test in tests_in("habits") for habit in test(weeks, limits)]
        if not habits:
            break
        strongest = max(habits, key=lambda habit: habit.strength)
        # A source whose odd prices are mostly with one partner is half of a pair.
        pairs = (its for its in habits if its.pattern.other and weeks.explains(its.deals, strongest.deals))
        strongest = max(pairs, key=lambda habit: habit.strength, default=strongest)
        found.setdefault((strongest.pattern.company, strongest.pattern.other), strongest.pattern)
        weeks = weeks.without(strongest.deals)
    return list(found.values())


def patterns_before(tape: Tape) -> list[Pattern]:
    """In the days of history. The day itself is left out, so no entry makes one come or go."""
    evidence = tape.evidence

    def screened() -> list[Pattern]:
        days = {day: past.summary.traces for day, past in evidence.history.days.items()}
        return Screening(days, evidence.companies, evidence.rulebook.settings.sensitivity).patterns

    return tape.memo.recall("patterns", (), screened)


def firms_of(tape: Tape, company: str, other: str) -> str:
    """What tells one pattern from another, whichever test names it."""
    return "|".join(sorted(map(tape.evidence.companies.key, (company, other))))


def pattern_behind(tape: Tape, finding: Finding) -> Pattern | None:
    alike = (its for its in patterns_before(tape) if its.code == finding.code)
    return next((its for its in alike if firms_of(tape, its.company, its.other) == finding.facts), None)
