"""Rows of one file that take back or replace another of its rows."""

from collections import defaultdict
from collections.abc import Hashable, Iterator, Mapping

from msgspec.structs import replace

from omr_desk.intake.deals.table import DealTable
from omr_desk.intake.loaded import Reading
from omr_desk.intake.questions import key_of
from omr_desk.intake.tables.table import Row, Table
from omr_desk.market.companies import name_key
from omr_desk.market.language import tr
from omr_desk.market.report import Report

_MOST_NAMED = 10


class Reversals:
    def __init__(self, reading: Reading[Report]) -> None:
        self._reading, self._reports = reading, reading.rows
        written = [(table, row) for table in reading.tables for row in table.rows]
        self._rows: list[tuple[Table, Row]] = [written[number - 1] for number in reading.numbers]
        self._alike: dict[Hashable, list[int]] = defaultdict(list)
        self._paired: set[int] = set()

    def settle(self) -> None:
        reports = self._reports
        if not any(
            report.reference or "standing" in row.cells
            for report, (_, row) in zip(reports, self._rows, strict=True)
        ):
            return
        for index, report in enumerate(reports):
            for key in _keys(report):
                self._alike[key].append(index)
        gone = [index for index, report in enumerate(reports) if report.cancelled]
        for index in sorted(gone, key=lambda index: not _is_reversal(reports[index])):
            if index not in self._paired:
                self._take_back(index)
        for index, report in enumerate(reports):
            if not report.cancelled:
                self._replace(index)
        if numbers := [str(report.number) for report in reports if report.cancelled]:
            named = ", ".join(numbers[:_MOST_NAMED]) + "…" * (len(numbers) > _MOST_NAMED)
            self._reading.notes.append(
                tr("cancelled rows, which are kept and do not count: {rows}", rows=named)
            )

    def _others(self, index: int) -> list[int]:
        found = {other for key in _keys(self._reports[index]) for other in self._alike[key]}
        return sorted(found - self._paired - {index})

    def _take_back(self, index: int) -> None:
        row, reports = self._reports[index], self._reports
        is_reversal = _is_reversal(row)
        others = [n for n in self._others(index) if _may_take_back(row, reports[n], n < index)]
        if not is_reversal:
            others = [n for n in others if not reports[n].cancelled]
        if not others:
            return

        def rank(n: int) -> tuple[object, ...]:
            deal = reports[n]
            is_like = _amounts(deal) == _amounts(row), _is_same(row, deal), _moment(deal) == _moment(row)
            return *is_like, deal.cancelled, n < index, -abs(index - n)

        other = max(others, key=rank)
        deal = reports[other]
        is_first = other < index or self._rows[other][0] is not self._rows[index][0]
        is_certain = _amounts(deal) == _amounts(row) and (
            deal.cancelled or (is_first and (_is_same(row, deal) or _moment(deal) == _moment(row)))
        )
        answer = "cancels" if is_reversal and is_certain else self._ask_cancels(index, other)
        if answer == "cancels":
            reports[other] = replace(deal, cancelled=True)
        elif answer == "reduces" and deal.volume and row.volume:
            reports[other] = replace(deal, volume=deal.volume - row.volume)
        if answer in ("cancels", "reduces"):
            self._paired |= {index, other} if answer == "cancels" else {index}
            # Its deal is found, so none is looked for in earlier files.
            reports[index] = replace(row, flags=tuple(f for f in row.flags if f.code != "reversal"))

    def _ask_cancels(self, index: int, other: int) -> str:
        row, deal = self._reports[index], self._reports[other]
        answers = {"cancels": tr("Yes: neither counts"), "stands": tr("No: that deal stands")}
        if row.volume and deal.volume and row.volume < deal.volume:
            answers["reduces"] = tr("In part: take its volume off that deal")
        text = tr("does this row take back the deal in row {number}?", number=deal.number)
        table, written = self._rows[index]
        key = key_of("takes-back", table.sheet.name if table.has_siblings else "", str(written.line))
        return table.ask(key, text, answers, written.line, lasting=False)

    def _replace(self, index: int) -> None:
        """A list that is only ever added to has a corrected deal twice."""
        row, (table, written) = self._reports[index], self._rows[index]
        is_marked = written.cells.get("standing") == "corrected"
        if not is_marked and (not row.reference or (isinstance(table, DealTable) and table.has_positions)):
            return
        for other in reversed(self._others(index)):
            deal = self._reports[other]
            if deal.cancelled or (deal.kind, deal.product, deal.trade_date) != (
                row.kind,
                row.product,
                row.trade_date,
            ):
                continue
            is_unmarked = self._rows[other][1].cells.get("standing") != "corrected"
            is_slot = _moment(deal) == _moment(row) and not (deal.reference and row.reference)
            if is_marked and (other < index or is_unmarked) and (_is_same(row, deal) or is_slot):
                key = "corrected-rows"
            elif other < index and _is_same(row, deal) and _amounts(deal) != _amounts(row) and is_unmarked:
                key = "same-reference"
            else:
                continue
            text = tr("this seems to be the deal of row {number} again, changed", number=deal.number)
            answers: Mapping[str, str] = {
                "replaces": tr("Such a row replaces the other"),
                "further": tr("Such a row is a further deal"),
            }
            if table.ask(key, text, answers, written.line) == "replaces":
                self._reports[other] = replace(deal, cancelled=True)
            return


def _keys(report: Report) -> Iterator[Hashable]:
    """What a row shares with one that it takes back: its reference, its amounts, or its moment."""
    source = name_key(report.source)
    if report.reference:
        yield source, name_key(report.reference)
    market = source, report.kind, report.product, report.place
    yield market, report.price, report.differential, report.volume
    if report.trade_time:
        yield market, _moment(report)


def _may_take_back(row: Report, deal: Report, is_above: bool) -> bool:
    if _is_reversal(deal) or deal.trade_date > row.trade_date or deal.product != row.product:
        return False
    parties = [(name_key(a), name_key(b)) for a, b in ((row.buyer, deal.buyer), (row.seller, deal.seller))]
    is_swapped = parties[0][0] == parties[1][1] and parties[1][0] == parties[0][1]
    if not (_is_same(row, deal) or is_swapped or all(a == b or not (a and b) for a, b in parties)):
        return False
    is_whole = _amounts(row) == _amounts(deal)
    if _is_reversal(row):
        return is_whole or (is_above and not deal.cancelled)  # what follows it is the new booking
    # A deal that is marked as cancelled may also stand above or on another sheet, as it was booked.
    is_slot = _moment(row) == _moment(deal) and not (row.reference and deal.reference)
    return (is_whole or is_above) and (_is_same(row, deal) or (is_slot and is_whole))


def _is_reversal(report: Report) -> bool:
    return any(flag.code == "reversal" for flag in report.flags)


def _is_same(one: Report, other: Report) -> bool:
    return bool(one.reference) and name_key(one.reference) == name_key(other.reference)


def _amounts(report: Report) -> Hashable:
    return report.place, report.price, report.differential, report.volume


def _moment(report: Report) -> Hashable:
    return report.trade_date, report.trade_time
