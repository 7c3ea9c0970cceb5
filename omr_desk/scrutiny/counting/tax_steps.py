"""Steps in energy tax, CO2 cost and quota between the trade day and another day."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from functools import cache
from typing import NamedTuple

from omr_desk.market.calendar import DAY
from omr_desk.market.evidence import Evidence
from omr_desk.market.exact import minus, rounded, total
from omr_desk.market.language import Names, phrase, tr
from omr_desk.market.report import Report

LEVY_NAMES = Names(
    {"energy-tax": phrase("energy tax"), "co2-cost": phrase("CO2 cost"), "ghg-quota": phrase("quota")}
)
Levies = dict[str, Decimal | None]  # by how much each changes, in €/100l; None where that is not known


class Step(NamedTuple):
    """All that changes in one product's levies on one day."""

    day: date
    levies: Levies

    @property
    def size(self) -> Decimal:
        """Of the levies whose change is known."""
        return total(filter(None, self.levies.values()))

    @property
    def changes(self) -> str:
        parts = [
            tr("{levy} by an unknown amount", levy=LEVY_NAMES[levy])
            if size is None
            else tr("{levy} {size:+}", levy=LEVY_NAMES[levy], size=rounded(size))
            for levy, size in self.levies.items()
        ]
        return ", ".join(parts)

    def __str__(self) -> str:
        return tr("the step of {day:%d %b %Y} ({levies})", day=self.day, levies=self.changes)


class Steps:
    def __init__(self, evidence: Evidence) -> None:
        self._evidence = evidence
        self.until = cache(self._until)
        self._rate = cache(evidence.rates.value)
        self._last = evidence.day + DAY * evidence.rulebook.settings.loading_days
        self._ahead: dict[str, list[Step]] = {}

    def between(self, product: str, first: date, last: date) -> Levies:
        rates, levies = self._evidence.rates, Levies()
        if product not in self._evidence.rulebook.settings.products:
            return levies
        for series in ("energy-tax", "co2-cost"):
            before, after = (self._rate(series, product, day) for day in (first, last))
            if before is not None and after is not None:
                if before != after:
                    levies[series] = minus(after, before)
            elif before != after:
                levies[series] = None
        if first.year != last.year:
            # With no fixed certificate price, each year has one of its own.
            if rates.value("co2-cost", product, last) is None:
                levies["co2-cost"] = None
            if rates.is_under_quota(product):
                levies["ghg-quota"] = None
        return levies

    def ahead(self, product: str) -> list[Step]:
        """Those that a deal of the day can load across and still count."""
        if product not in self._ahead:
            steps = (Step(day, self.between(product, day - DAY, day)) for day in sorted(set(self._starts())))
            self._ahead[product] = [step for step in steps if step.levies]
        return self._ahead[product]

    def reached(self, report: Report) -> list[Step]:
        end = report.loading_to or report.loading_from
        return [step for step in self.ahead(report.product) if step.day <= end] if end else []

    def _until(self, product: str, day: date | None) -> dict[str, float]:
        """Each levy that differs on `day`, and by how much in €/100l: 0 where that is not known."""
        today = self._evidence.day
        if day is None or (today <= day <= self._last and not self.ahead(product)):
            return {}
        return {levy: float(size or 0) for levy, size in self.between(product, today, day).items()}

    def size(self, product: str, day: date | None) -> float:
        return sum(self.until(product, day).values())

    def crossed(self, report: Report) -> dict[str, float]:
        """The steps that the report's loading dates reach beyond."""
        first, last = (
            self.until(report.product, report.loading_from),
            self.until(report.product, report.loading_to),
        )
        return first | last if first else last

    def _starts(self) -> Iterator[date]:
        evidence, inputs = self._evidence, self._evidence.inputs
        starts = [rate.start for rate in evidence.rate_table.rates] + [date(evidence.day.year + 1, 1, 1)]
        for series in ("energy-tax", "co2-cost", "co2-price"):
            starts += [row.day for key in inputs.keys(series) for row in inputs.rows(series, key)]
        return (start for start in starts if evidence.day < start <= self._last)
