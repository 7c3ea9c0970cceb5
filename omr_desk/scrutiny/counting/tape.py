"""The day's tape: reports screened, matched into transactions and put in their markets' books.

A tape is read as a change to the one before, and the first as a change to an empty one.
"""

from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from itertools import compress, count
from operator import is_not

from omr_desk.market.evidence import Evidence
from omr_desk.market.figure import Lot
from omr_desk.market.inputs import Inputs
from omr_desk.market.language import Language, language
from omr_desk.market.rates import RATE_SERIES
from omr_desk.market.report import Report
from omr_desk.market.vocabulary import INLAND, Market
from omr_desk.scrutiny.counting.across_steps import Across, across_steps
from omr_desk.scrutiny.counting.book import Book, is_differential
from omr_desk.scrutiny.counting.matching import Firms, Line, Matcher, Pair, Row, in_order, screen, trade_order
from omr_desk.scrutiny.finding import Reason
from omr_desk.scrutiny.memo import Memo

__all__ = ["Book", "Tape", "is_differential", "read_tape", "trade_order"]

_NO_BOOK = Book()
_NO_INPUTS = Inputs()


@dataclass(frozen=True, eq=False)
class Tape:
    evidence: Evidence
    setting: object  # see `_setting`
    language: Language
    matcher: Matcher
    rows: dict[str, Row] = field(default_factory=dict)  # by report id
    reasons: dict[str, tuple[Reason, ...]] = field(default_factory=dict)  # of those that do not count
    pairs: dict[Firms, Pair] = field(default_factory=dict)
    books: dict[Market, Book] = field(default_factory=dict)
    memo: Memo = field(default_factory=Memo)
    curves: Memo = field(default_factory=Memo)  # all that an upstream tape hands on
    across: dict[str, Reason] = field(default_factory=dict)  # the reports that an excluded step takes out
    with_across: "Tape | None" = None  # the tape in which those still count

    @cached_property
    def counted(self) -> list[Report]:
        """In order of trade."""
        return [row.report for row in sorted(self.rows.values(), key=in_order) if not row.reasons]

    def book(self, market: Market) -> Book:
        return self.books.get(market, _NO_BOOK)

    def books_of(self, product: str) -> dict[Market, Book]:
        return {market: book for market, book in self.books.items() if market.product == product}

    def across_steps(self, market: Market) -> list[Across]:
        whole = self.with_across or self
        work = partial(across_steps, book := whole.book(market), market.product, self.matcher.steps)
        return whole.memo.recall(("across", market), book, work)

    def market_of(self, report: Report) -> Market:
        return self.evidence.rulebook.market_of(report)

    def lot_of(self, report: Report) -> Lot | None:
        row = self.rows.get(report.id)
        return self.pairs[row.firms].lots.get(report.id) if row else None


def read_tape(evidence: Evidence, before: Tape | None = None) -> Tape:
    """`before` may be any tape. It saves work where it fits, and never changes the result."""
    excludes_all = evidence.rulebook.settings.loading_across_steps == "exclude"
    if not (excludes_all or evidence.excluded_steps):
        return _read(evidence, before, {})
    # Whether a price has a step in it is judged against its market, which must therefore be read first.
    whole = _read(evidence, before and (before.with_across or before), {})
    across = {
        report.id: Reason("across-step", found.message)
        for market in whole.books
        for found in whole.across_steps(market)
        if excludes_all or found.step.day in evidence.excluded_steps
        for report in found.line.lot.reports
        if report.id not in evidence.admitted
    }
    return replace(_read(evidence, before, across), with_across=whole) if across else whole


def _read(evidence: Evidence, before: Tape | None, across: dict[str, Reason]) -> Tape:
    setting = _setting(evidence)
    fits = before is not None and before.setting == setting
    curves = Memo(before.curves if before and fits and before.language == language() else None)
    # The upstream desks' days are small, and their rules reach across markets.
    if before is None or not fits or evidence.rulebook.kind != INLAND:
        before = Tape(replace(evidence, reports=()), setting, language(), Matcher(evidence))
    gone, reports = _changes(before, evidence, across)
    come = [screen(report, evidence, across.get(report.id)) for report in reports]
    rows = before.rows.copy()
    for key in gone:
        del rows[key]
    rows.update({row.report.id: row for row in come})
    reasons = before.reasons
    if any(row.reasons for row in (*gone.values(), *come)):
        left_out = [rows[key] for key in reasons if key not in gone] + [row for row in come if row.reasons]
        reasons = {row.report.id: row.reasons for row in sorted(left_out, key=lambda row: row.order[1:])}
    pairs, books = _rematched(before, gone, come)
    memo = Memo(before.memo if before.language == language() else None)
    return Tape(
        evidence, setting, language(), before.matcher, rows, reasons, pairs, books, memo, curves, across
    )


def _setting(evidence: Evidence) -> object:
    """What every step may read unannounced. When any of it changes, the day is calculated whole."""
    inputs = evidence.inputs
    standing = {"freight-adjustment", *RATE_SERIES, *(series for series, _ in evidence.rulebook.rates_used())}
    # As text, because 0.5 equals 0.50 and is shown differently.
    rates = repr([inputs.rows(series, key) for series in sorted(standing) for key in inputs.keys(series)])
    rest = replace(
        evidence,
        # Followed report by report in `_changes`
        reports=(),
        excluded={},
        admitted=frozenset(),
        after_sign_off=frozenset(),
        # Named by the steps that read them, or read only by tables that are always made anew
        back_entered={},
        with_offers=frozenset(),
        judgements={},
        released={},
        stamps_to_come=(),
        inputs=_NO_INPUTS,
    )
    return rest, rates


def _changes(before: Tape, now: Evidence, across: dict[str, Reason]) -> tuple[dict[str, Row], list[Report]]:
    """The rows that no longer stand, and the reports that have to be screened."""
    then = before.evidence
    shorter = min(len(then.reports), len(now.reports))
    same = next(compress(count(), map(is_not, then.reports, now.reports)), shorter)
    old, new = (
        dict(zip(map(id, its[same:]), its[same:], strict=True)) for its in (then.reports, now.reports)
    )
    gone = {old[key].id: before.rows[old[key].id] for key in old.keys() - new.keys()}
    come = [report for key, report in new.items() if key not in old]
    decided = {key for key, _ in then.excluded.items() ^ now.excluded.items()}.union(
        (key for key, _ in before.across.items() ^ across.items()),
        then.admitted ^ now.admitted,
        then.after_sign_off ^ now.after_sign_off,
    )
    if before.language != language():
        decided.update(before.reasons)  # a tape's only texts
    again = {key: before.rows[key] for key in decided if key in before.rows and key not in gone}
    return gone | again, come + [row.report for row in again.values()]


def _rematched(
    before: Tape, gone: dict[str, Row], come: list[Row]
) -> tuple[dict[Firms, Pair], dict[Market, Book]]:
    """Reports match only within one pair of firms and one market, so all other lines stay."""
    arrived: dict[Firms, list[Row]] = {row.firms: [] for row in gone.values()}
    for row in come:
        arrived.setdefault(row.firms, []).append(row)
    pairs, dropped = before.pairs.copy(), set[Line]()
    made: dict[Market, list[Line]] = {row.market: [] for row in (*gone.values(), *come)}
    for firms, rows in arrived.items():
        kept: list[Line] = []
        if old := before.pairs.get(firms):
            rows += [row for row in old.rows if row.report.id not in gone]
            kept = [line for line in old.lines if line.rows[0].market not in made]
            dropped |= set(old.lines).difference(kept)
        rows.sort(key=in_order)
        new = before.matcher.lines([row for row in rows if row.market in made] if old else rows)
        for line in new:
            made[line.rows[0].market].append(line)
        if rows:
            pairs[firms] = Pair(rows, sorted(kept + new, key=in_order) if kept else new)
        else:
            del pairs[firms]
    key = before.evidence.companies.key
    books = before.books | {m: before.book(m).changed(dropped, new, key) for m, new in made.items()}
    return pairs, {market: books[market] for market in sorted(books) if books[market].lines}
