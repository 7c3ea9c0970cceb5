"""The working sheet that each method writes its figures on, and later methods read from."""

from collections.abc import Callable, Mapping
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from msgspec.structs import replace

from omr_desk.market.evidence import Judgement
from omr_desk.market.exact import Exact, rounded
from omr_desk.market.figure import Explanation, Figure, FigureKey
from omr_desk.market.language import Names, display, phrase, tr
from omr_desk.market.published.edition import Gap
from omr_desk.market.vocabulary import Market
from omr_desk.scrutiny.counting.tape import Tape
from omr_desk.scrutiny.finding import Finding

# As they read inside a sentence.
_FIELDS = Names(
    {
        "vdip": phrase("vDIP"),
        "vwa": phrase("VWA"),
        "low": phrase("low"),
        "high": phrase("high"),
        "mid": phrase("mid"),
        "price": phrase("price"),
        "consensus": phrase("consensus"),
        "differential": phrase("differential"),
        "adjustment": phrase("adjustment"),
        "premium": phrase("premium"),
        "premium-low": phrase("low premium"),
        "premium-high": phrase("high premium"),
    }
)


class Value(NamedTuple):
    """A published number before it has its place in a table."""

    value: Decimal
    explanation: Explanation


def published(value: Exact, explanation: Explanation | str) -> Value:
    return Value(rounded(value), Explanation(explanation) if isinstance(explanation, str) else explanation)


class Sheet:
    def __init__(self, tape: Tape, only: str | None = None) -> None:
        """`only` is the one region whose prices are wanted."""
        self.tape = tape
        self.only = only
        self.evidence = tape.evidence
        self.rulebook = tape.evidence.rulebook
        self.settings = self.rulebook.settings
        self.day = tape.evidence.day
        self.previous_day = tape.evidence.previous_day
        self.figures: dict[FigureKey, Figure] = {}
        self.proposals: list[Finding] = []
        self.unpriced: dict[Market, str] = {}  # markets that need a person, and why
        self.gaps: dict[Gap, None] = {}
        self.differentials: list[tuple[Market, Decimal, Decimal]] = []  # kept for later days' look-back

    def markets(self, product: str) -> list[Market]:
        return [Market(product, region) for region in self.rulebook.regions_of(product)]

    def wanted(self, product: str) -> list[Market]:
        return [market for market in self.markets(product) if self.only in (None, market.region)]

    def put(self, table: str, market: Market, field: str, value: Value, basis: str = "") -> None:
        key = FigureKey(table, *market, field)
        self.figures[key] = Figure(self.day, *key, value.value, basis, value.explanation)

    def get(self, table: str, market: Market, field: str) -> Figure | None:
        return self.figures.get(FigureKey(table, *market, field))

    def base_price(self, market: Market) -> Figure | None:
        """The day's published E5 price in the region of an E10 or 98 Ron market."""
        base = self.rulebook.base_of(market.product)
        return self.get("daily", Market(base, market.region), self.rulebook.headline) if base else None

    def previous_price(self, market: Market) -> Decimal | None:
        """Like with like: on the day after a change of rulebook, a mid follows the mid and not the vDIP."""
        key = FigureKey("daily", *market, self.rulebook.headline)
        alike = self.evidence.history.value(self.previous_day, key)
        return self.evidence.previous_price(market) if alike is None else alike

    def earlier(self, key: FigureKey) -> dict[date, Decimal]:
        """What the days before this one published under the key, oldest first."""
        history = self.evidence.history
        days = sorted(day for day in history.days if day < self.day)
        return {day: value for day in days if (value := history.value(day, key)) is not None}

    def keep_released(self, name: str, belongs: Callable[[FigureKey], bool]) -> None:
        """What went out stands. The live figure serves only for its explanation, while they agree."""
        if name not in self.evidence.released:
            return
        live = {key: self.figures.pop(key) for key in list(self.figures) if belongs(key)}
        told = Explanation(tr("As released: what comes later never changes it."))
        for figure in self.evidence.released[name]:
            agrees = live.get(figure.key) == figure
            self.figures[figure.key] = live[figure.key] if agrees else replace(figure, explanation=told)

    def propose(self, market: Market, basis: str, why: str, fields: Mapping[str, Value]) -> None:
        message = tr("{why}. Proposed: {figures}", why=why, figures=_told(fields))
        self.proposals.append(Finding("market", basis, market, message, facts=_facts(fields)))

    def judgement(self, market: Market, has_figure: bool) -> Judgement | None:
        found = self.evidence.judgements.get(market)
        return None if found and found.lapses and has_figure else found

    def judge(self, market: Market, judgement: Judgement, instead: Mapping[str, Value]) -> dict[str, Value]:
        """A judgement's values. What the rules give is among its facts, so new deals bring it up again."""
        text = tr(
            "Set by judgement: {reason}. Evidence: {evidence}.",
            reason=judgement.reason,
            evidence=judgement.evidence,
        )
        fields = {name: published(value, text) for name, value in judgement.values.items()}
        what = (
            tr("Set by judgement to {figures}", figures=_told(fields))
            if fields
            else tr("Marked not assessed")
        )
        message = tr(
            "{what}: {reason}. The rules alone give {figures}",
            what=what,
            reason=judgement.reason,
            figures=_told(instead) or tr("no figure"),
        )
        facts = f"{_facts(fields)} / {_facts(instead)}"
        self.proposals.append(Finding("market", "judgement", market, message, facts=facts))
        return fields

    def need(self, table: str, series: str, key: str = "") -> Decimal | None:
        """The day's own input, named as a gap if it is missing."""
        return self._noting(self.evidence.inputs.on(series, key, self.day), Gap(table, series, key))

    def need_rate(self, table: str, series: str, key: str = "") -> Decimal | None:
        return self._noting(self.evidence.rates.value(series, key, self.day), Gap(table, series, key))

    def miss(self, table: str, series: str, key: str = "") -> None:
        self.gaps[Gap(table, series, key)] = None

    def _noting(self, value: Decimal | None, gap: Gap) -> Decimal | None:
        if value is None:
            self.miss(*gap)
        return value


def _told(fields: Mapping[str, Value]) -> str:
    return ", ".join(f"{_FIELDS.get(name, name)} {display(field.value)}" for name, field in fields.items())


def _facts(fields: Mapping[str, Value]) -> str:
    return " ".join(str(field.value) for field in fields.values())
