"""One trade day as it stands: its figures, its warnings, and what still blocks its signature."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from datetime import date
from functools import cached_property, wraps
from typing import NamedTuple, TypeVar

from omr_desk.assess.assessment import NO_FIGURE, Assessment
from omr_desk.assess.cases import DOUBTED_PRICE_CODES, INPUT_SLIP, Case, cases_of
from omr_desk.assess.standings import OFF_EXPECTED, ONE_PARTY
from omr_desk.desk.state.day_warnings import AHEAD_OF_CLOCK, ahead_of_clock, day_warnings, slipped_inputs
from omr_desk.desk.state.evidence import corrected_upstream
from omr_desk.desk.state.ledger import Ledger
from omr_desk.desk.state.record import Held, acceptance_key
from omr_desk.desk.state.register import Mark
from omr_desk.desk.state.snapshot import Snapshot, snapshot_of
from omr_desk.market.errors import RefusedError
from omr_desk.market.figure import BASIS_NAMES, PRICE_TABLES, Figure, FigureKey, find_price
from omr_desk.market.inputs import MarketInput
from omr_desk.market.language import Language, Names, language, phrase, speaking, tr
from omr_desk.market.vocabulary import Market
from omr_desk.scrutiny.checks import WARNING_NAMES
from omr_desk.scrutiny.finding import Finding
from omr_desk.store.entry import sha256

T = TypeVar("T")

CODE_NAMES = Names(
    {
        **WARNING_NAMES.phrases,
        **BASIS_NAMES.phrases,
        NO_FIGURE: phrase("No figure"),
        OFF_EXPECTED: phrase("Off the expected price"),
        ONE_PARTY: phrase("One party moves the price"),
        INPUT_SLIP: phrase("Doubtful market input"),
        AHEAD_OF_CLOCK: phrase("Ahead of the clock"),
        "escalated": phrase("Escalated"),
        "late": phrase("Late"),
        "cancelled": phrase("Cancelled"),
        "outside-hours": phrase("Outside the hours"),
        "outside-size": phrase("Outside the size"),
        "loading-window": phrase("Outside the window"),
    }
)


class Warned(NamedTuple):
    finding: Finding
    settled: Mark | None  # cleared, ruled on or accepted


def open_day(ledger: Ledger, day: date) -> "Day":
    to_come = ledger.register.rulebook(day).stamps_to_come(day, ledger.now())
    return ledger.cached(
        ("day", day, language(), to_come), lambda: Day(ledger, snapshot_of(ledger, day), language())
    )


def _worded(make: Callable[["Day"], T]) -> "cached_property[T]":
    """Made once, and in the day's own language whoever asks first."""

    @wraps(make)
    def made(day: "Day") -> T:
        with speaking(day.language):
            return make(day)

    return cached_property(made)


class Day:
    """As it stood at one journal entry. Ask `open_day` again for the present."""

    def __init__(self, ledger: Ledger, snapshot: Snapshot, spoken: Language) -> None:
        self.date = snapshot.record.day
        self.language = spoken
        self.record = snapshot.record
        self.state = snapshot.state
        self.content = snapshot.content
        self.evidence = snapshot.evidence
        self.rulebook = snapshot.evidence.rulebook
        self.signature = snapshot.signature
        self.editorial = snapshot.editorial
        self._ledger, self._snapshot = ledger, snapshot

    @_worded
    def assessment(self) -> Assessment:
        """Most entries, such as a cleared warning, leave the evidence as it was."""
        made = self.record.assessments
        last = made.get(self.language) or next(iter(made.values()), None)
        if last is None or last.language != self.language or last.evidence != self.evidence:
            made[self.language] = last = Assessment(self.evidence, last)
        return last

    @property
    def is_tested(self) -> bool:
        """Whether its warnings have been found before, so that finding them again is quick."""
        last = self.record.assessments.get(self.language)
        return self.is_frozen or (last is not None and last.is_tested)

    @property
    def english(self) -> "Day":
        """The same day with English texts, which are those that are stored."""
        return self if self.language == "en" else self._english

    def in_english(self, finding: Finding) -> Finding:
        """One of this day's warnings or open items."""
        return finding if self.language == "en" else self.english._by_gist[finding.gist]

    @property
    def is_frozen(self) -> bool:
        return self.state in ("signed", "loaded")

    def held(self, report_id: str) -> Held:
        if report_id not in self.content.held:
            raise RefusedError(tr("That report is not among those of {day}.", day=self.date))
        return self.content.held[report_id]

    def numbered(self, number: int) -> Held:
        for held in self.content.held.values():
            if held.report.number == number:
                return held
        raise RefusedError(tr("{day} has no report #{number}.", day=self.date, number=number))

    @_worded
    def figures(self) -> dict[FigureKey, Figure]:
        """For a signed day the stored ones. The calculation then only lends them its explanations."""
        if self.record.loaded:
            return {
                f.key: f.on(self.date, tr("Loaded from earlier published prices."))
                for f in self.record.loaded.figures
            }
        live = self.assessment.figures
        if self.signature is None:
            return live
        stored = (
            f.on(self.date, tr("As signed. The evidence does not give it: run verify."))
            for f in self.signature.event.figures
        )
        return {f.key: live[f.key] if live.get(f.key) == f else f for f in stored}

    @cached_property
    def prices(self) -> dict[FigureKey, Figure]:
        """The daily and differential tables, without waiting for the others."""
        if not self.is_frozen:
            return self.assessment.prices
        return {key: figure for key, figure in self.figures.items() if key.table in PRICE_TABLES}

    @cached_property
    def corrected_upstream(self) -> dict[MarketInput, MarketInput | None]:
        return corrected_upstream(self._ledger, self.evidence) if self.record.signatures else {}

    def price(self, market: Market, field: str) -> Figure | None:
        return find_price(self.prices, market, field)

    @cached_property
    def fingerprint(self) -> str:
        """Of every figure. A signature is given for one fingerprint, and refused for any other."""
        return sha256("\n".join(f"{','.join(f.key)},{f.text},{f.basis}" for f in self.figures.values()))[:16]

    @_worded
    def warnings(self) -> list[Warned]:
        if self.state == "loaded":
            return []
        findings = self._as_signed(self.signature.event.warnings) if self.signature else self._findings
        return [Warned(finding, self._settled(finding)) for finding in findings]

    def warnings_on(self, report_id: str) -> list[Warned]:
        if self.is_frozen:
            return self._by_report.get(report_id, [])
        found = self.assessment.tested_on(report_id) + self._ahead_by_report.get(report_id, [])
        return [Warned(finding, self._settled(finding)) for finding in found]

    @_worded
    def open_items(self) -> list[Finding]:
        """Everything that a person must settle before the day can be signed."""
        if self.is_frozen:
            return []
        items = [warned.finding for warned in self.warnings if not warned.settled]
        for key in sorted(self.content.escalated, key=lambda key: self.held(key).report.number):
            mark, market = self.content.escalated[key], self.rulebook.market_of(self.held(key).report)
            message = tr("Escalated by {mark}", mark=mark)
            items.append(Finding("secondary", "escalated", market, message, key))
        return items + self.assessment.without_figure

    @_worded
    def cases(self) -> list[Case]:
        """The open items by their cause."""
        return cases_of(self.assessment, self.open_items) if self.open_items else []

    @cached_property
    def doubted_markets(self) -> set[Market]:
        """Those whose price wants a look of its own."""
        return {item.market for item in self.open_items if item.code in DOUBTED_PRICE_CODES}

    def describe(self, finding: Finding) -> str:
        place = self.rulebook.market_name(finding.market) or tr("Whole day")
        if finding.report_id:
            place = f"{self.held(finding.report_id).report.label} {place}"
        return f"{place} [{finding.code}]: {finding.message}"

    @cached_property
    def _english(self) -> "Day":
        return Day(self._ledger, self._snapshot, "en")

    @_worded
    def _findings(self) -> list[Finding]:
        return [
            *self.assessment.findings,
            *self._ahead,
            *day_warnings(self._ledger, self.evidence, self.corrected_upstream),
            *slipped_inputs(self._ledger, self.evidence),
        ]

    def _as_signed(self, stored: Sequence[Finding]) -> Sequence[Finding]:
        """They are stored in English. Those that the calculation still gives can be shown translated."""
        if self.language == "en":
            return stored
        english, own = set(self.english._findings), {finding.gist: finding for finding in self._findings}
        return [own.get(finding.gist, finding) if finding in english else finding for finding in stored]

    @cached_property
    def _by_gist(self) -> dict[Finding, Finding]:
        return {f.gist: f for f in (*(warned.finding for warned in self.warnings), *self.open_items)}

    @cached_property
    def _by_report(self) -> dict[str, list[Warned]]:
        found: dict[str, list[Warned]] = defaultdict(list)
        for warned in self.warnings:
            found[warned.finding.report_id].append(warned)
        return found

    @cached_property
    def _ahead_by_report(self) -> dict[str, list[Finding]]:
        return {finding.report_id: [finding] for finding in self._ahead}

    @_worded
    def _ahead(self) -> list[Finding]:
        return list(ahead_of_clock(self.assessment.tape, self.content.ahead, self._snapshot.strict))

    def steps_behind(self, finding: Finding) -> list[date]:
        """The steps in tax, CO2 cost or quota that a warning is about."""
        if finding.code not in ("across-step", "tax-step"):
            return []
        reports = (self.held(key).report for key in finding.others or [finding.report_id])
        reached = self.assessment.tape.matcher.steps.reached
        return sorted({step.day for report in reports for step in reached(report)})

    def _settled(self, finding: Finding) -> Mark | None:
        decided = self._snapshot.steps
        if (steps := self.steps_behind(finding)) and all(step in decided for step in steps):
            return decided[steps[-1]].mark
        if not finding.report_id:
            key = acceptance_key(finding.market, finding.code, finding.facts)
            facts, mark = self.content.accepted.get(key, ("", None))
            return mark if facts == finding.facts else None
        held = self.content.held[finding.report_id]
        if held.ruling and (held.is_excluded or finding.code in held.ruling.codes):
            return held.ruled
        return held.cleared.get(finding.code)
