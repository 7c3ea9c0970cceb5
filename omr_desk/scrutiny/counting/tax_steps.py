"""Steps in energy tax and CO2 cost between the trade day and another day."""

from datetime import date

from omr_desk.market.evidence import Evidence
from omr_desk.market.language import Names, phrase
from omr_desk.market.report import Report

LEVY_NAMES = Names({"energy-tax": phrase("energy tax"), "co2-cost": phrase("CO2 cost")})


class Steps:
    def __init__(self, evidence: Evidence) -> None:
        self._evidence = evidence
        self._known: dict[tuple[str, date | None], dict[str, float]] = {}

    def until(self, product: str, day: date | None) -> dict[str, float]:
        """Each levy that differs on `day`, and by how much in €/100l: 0 where a rate is unknown."""
        if (product, day) not in self._known:
            self._known[product, day] = self._look_up(product, day) if day else {}
        return self._known[product, day]

    def size(self, product: str, day: date | None) -> float:
        return sum(self.until(product, day).values())

    def crossed(self, report: Report) -> dict[str, float]:
        """The steps that the report's loading dates reach beyond."""
        first, last = (
            self.until(report.product, report.loading_from),
            self.until(report.product, report.loading_to),
        )
        return first | last if first else last

    def _look_up(self, product: str, day: date) -> dict[str, float]:
        rates, steps = self._evidence.rates, {}
        for series in LEVY_NAMES:
            then, today = (rates.value(series, product, when) for when in (day, self._evidence.day))
            if then != today:
                steps[series] = 0.0 if then is None or today is None else float(then - today)
        return steps
