"""One trade day as it stands: its figures, its warnings, and what still blocks its signature."""

from collections import defaultdict
from datetime import date
from functools import cached_property
from typing import NamedTuple

from omr_desk.assess.assessment import Assessment
from omr_desk.desk.gather import current_evidence, shown_content
from omr_desk.desk.ledger import Ledger
from omr_desk.desk.record import Held
from omr_desk.desk.register import Mark
from omr_desk.market.calendar import DAY, days_between, period_around
from omr_desk.market.errors import RefusedError
from omr_desk.market.figure import BASIS_NAMES, PRICE_TABLES, Figure, FigureKey, find_price
from omr_desk.market.vocabulary import Market
from omr_desk.publish import input_label
from omr_desk.scrutiny.battery import WARNING_NAMES
from omr_desk.scrutiny.finding import Finding
from omr_desk.store import events as e
from omr_desk.store.entry import sha256

NO_FIGURE = "no-figure"
WHOLE_DAY = Market("", "")
CODE_NAMES = (
    WARNING_NAMES
    | dict(BASIS_NAMES)
    | {
        NO_FIGURE: "No figure",
        "escalated": "Escalated",
        "late": "Late",
        "outside-hours": "Outside the hours",
        "outside-size": "Outside the size",
        "loading-window": "Outside the window",
    }
)


class Warned(NamedTuple):
    finding: Finding
    settled: Mark | None  # cleared, ruled on or accepted


def open_day(ledger: Ledger, day: date) -> "Day":
    return ledger.cached(("day", day), lambda: Day(ledger, day))


class Day:
    """Valid until the next journal entry: ask `open_day` again rather than keeping one."""

    def __init__(self, ledger: Ledger, day: date) -> None:
        self.date = day
        self.record = ledger.record(day)
        self.state = self.record.state
        self.content = shown_content(self.record)
        self.evidence = current_evidence(ledger, self.record, self.content)
        self.rulebook = self.evidence.rulebook
        self.signature = self.record.signatures[-1] if self.state == "signed" else None
        self._ledger = ledger

    @cached_property
    def assessment(self) -> Assessment:
        """Most entries, such as a cleared warning, leave the evidence as it was."""
        last = self.record.assessment
        if last is None or last.evidence != self.evidence:
            self.record.assessment = last = Assessment(self.evidence)
        return last

    @property
    def is_frozen(self) -> bool:
        return self.state in ("signed", "loaded")

    def held(self, report_id: str) -> Held:
        if report_id not in self.content.held:
            raise RefusedError(f"That report is not among those of {self.date}.")
        return self.content.held[report_id]

    def numbered(self, number: int) -> Held:
        for held in self.content.held.values():
            if held.report.number == number:
                return held
        raise RefusedError(f"{self.date} has no report #{number}.")

    @cached_property
    def figures(self) -> dict[FigureKey, Figure]:
        """For a signed day the stored ones. The calculation then only lends them its explanations."""
        if self.record.loaded:
            return {
                f.key: f.on(self.date, "Loaded from earlier published prices.")
                for f in self.record.loaded.figures
            }
        live = self.assessment.figures
        if self.signature is None:
            return live
        stored = (
            f.on(self.date, "As signed. The evidence does not give it: run verify.")
            for f in self.signature.event.figures
        )
        return {f.key: live[f.key] if live.get(f.key) == f else f for f in stored}

    @cached_property
    def prices(self) -> dict[FigureKey, Figure]:
        """The daily and differential tables, without waiting for the others."""
        if not self.is_frozen:
            return self.assessment.prices
        return {key: figure for key, figure in self.figures.items() if key.table in PRICE_TABLES}

    def price(self, market: Market, field: str) -> Figure | None:
        return find_price(self.prices, market, field)

    @cached_property
    def fingerprint(self) -> str:
        """Of every figure. A signature is given for one fingerprint, and refused for any other."""
        return sha256("\n".join(f"{','.join(f.key)},{f.text},{f.basis}" for f in self.figures.values()))[:16]

    @cached_property
    def warnings(self) -> list[Warned]:
        if self.state == "loaded":
            return []
        findings = (
            self.signature.event.warnings
            if self.signature
            else self.assessment.findings + self._day_warnings()
        )
        return [Warned(finding, self._settled(finding)) for finding in findings]

    def warnings_on(self, report_id: str) -> list[Warned]:
        return self._by_report.get(report_id, [])

    @cached_property
    def open_items(self) -> list[Finding]:
        """Everything that a person must settle before the day can be signed."""
        if self.is_frozen:
            return []
        items = [warned.finding for warned in self.warnings if not warned.settled]
        for key, held in self.content.held.items():
            if held.escalated and not held.voided:
                market = self.assessment.tape.market_of(held.report)
                items.append(Finding("secondary", "escalated", market, f"Escalated by {held.escalated}", key))
        return items + [Finding("market", NO_FIGURE, m, why) for m, why in self.assessment.unpriced.items()]

    def describe(self, finding: Finding) -> str:
        place = self.rulebook.market_name(finding.market) or "Whole day"
        if finding.report_id:
            place = f"{self.held(finding.report_id).report.label} {place}"
        return f"{place} [{finding.code}]: {finding.message}"

    @cached_property
    def _by_report(self) -> dict[str, list[Warned]]:
        found: dict[str, list[Warned]] = defaultdict(list)
        for warned in self.warnings:
            if warned.finding.report_id:
                found[warned.finding.report_id].append(warned)
        return found

    def _settled(self, finding: Finding) -> Mark | None:
        if not finding.report_id:
            facts, mark = self.content.accepted.get((finding.market, finding.code), ("", None))
            return mark if facts == finding.facts else None
        held = self.content.held[finding.report_id]
        if held.ruling and (held.is_excluded or finding.code in held.ruling.codes):
            return held.ruled
        return held.cleared.get(finding.code)

    def _day_warnings(self) -> list[Finding]:
        """What only the store can know. A calculation from files has no such doubts."""
        evidence, ledger = self.evidence, self._ledger
        doubts = [f"{self.date} has not begun"] if self.date > ledger.today() else []
        first = min(evidence.previous_day, *(period_around(p, self.date)[0] for p in ("week", "month")))
        known = {**evidence.history.days, **evidence.history.restated}
        earlier = (day for day in days_between(first, self.date - DAY) if evidence.calendar.is_open(day))
        if unsigned := [str(d) for d in earlier if d not in known and ledger.journal.has(e.ReportEntered, d)]:
            doubts.append(
                f"Not signed, so missing from changes, fallbacks and averages: {', '.join(unsigned)}"
            )
        for row in sorted(self._ledger.register.unconfirmed_inputs, key=lambda row: (row.series, row.key)):
            if row == evidence.inputs.latest(row.series, row.key, self.date):
                name = input_label(self.rulebook, row.series, row.key)
                doubts.append(
                    f"{name}: {row.value} came in a reporter's file, and no editor has confirmed it"
                )
        if not doubts or not evidence.calendar.is_open(self.date):
            return []
        message = ". ".join(doubts)
        return [Finding("market", "missing-input", WHOLE_DAY, message, facts=sha256(message)[:16])]
