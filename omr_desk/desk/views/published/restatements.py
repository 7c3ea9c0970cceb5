"""Averages that went out, and that a correction or a day signed late has moved since."""

import datetime
from collections.abc import Collection, Iterable, Iterator, Mapping
from datetime import date
from decimal import Decimal
from typing import NamedTuple, get_args

from omr_desk.assess.tables.averages import averaged_days, averages
from omr_desk.desk.state.averaging import averaging_of, ended_early, periods_of, reach, rulebooks_of
from omr_desk.desk.state.day import Day
from omr_desk.desk.state.evidence import signed_rulebook
from omr_desk.desk.state.ledger import Ledger
from omr_desk.market.calendar import Period
from omr_desk.market.figure import Figure, FigureKey
from omr_desk.market.language import display, tr
from omr_desk.market.published.edition import Change, Notice, differences
from omr_desk.market.rulebook import Rulebook
from omr_desk.store import events as e


class Restatement(NamedTuple):
    """A published figure, and the signature that moved it."""

    date: datetime.date
    table: str
    product: str
    region: str
    field: str
    old: Decimal | None
    new: Decimal | None
    by_date: datetime.date
    by_version: int
    cause: str


def restated_by(
    ledger: Ledger, day: date, rulebook: Rulebook, values: Mapping[FigureKey, Decimal], upto: int
) -> tuple[Change, ...]:
    """What signing `day` with these values does to other days' averages, as they stood at entry `upto`."""
    around = ledger.tables.publications(*reach(day), upto)
    later = [each for each in around.values() if each.day > day and not each.is_loaded]
    changes: list[Change] = []
    for other in (*ended_early(ledger, day, around.values()), *later):
        if not periods_of(ledger, other):
            continue
        signed = _signature(ledger, other.day, other.seq)
        rules, stood = signed_rulebook(signed.frozen), signed.values
        since = ledger.tables.restated(other.day, other.day, upto)
        for period in get_args(Period):
            table, (first, last) = f"average-{period}", averaged_days(period, other.day)
            if not (first <= day <= last and any(key.table == table for key in stood)):
                continue
            held = [p for p in ledger.tables.publications(first, last, upto).values() if p.day != day]
            days = {p.day: ledger.past_day(p.day, p.version).values for p in held} | {day: values}
            averaging = averaging_of(rules, held, rulebooks_of(ledger, held, upto) | {day: rulebook})
            old = {**stood, **{key: value for (_, key), value in since.items()}}
            changes += differences(
                other.day,
                {key: value for key, value in old.items() if key.table == table and value is not None},
                {f.key: f.value for f in averages(rules, period, other.day, days, averaging)},
            )
    return tuple(changes)


def restated_today(ledger: Ledger, today: Day) -> tuple[Change, ...]:
    return restated_by(ledger, today.date, today.rulebook, today.assessment.as_past().values, ledger.seen)


def late_notice(ledger: Ledger, today: Day) -> Notice | None:
    """For a day's first signature."""
    restated = restated_today(ledger, today)
    return Notice(today.date, 1, "signed-late", (), restated) if restated else None


def restated_in_brief(changes: Iterable[Change]) -> str:
    """What the editor who signs must be told, if anything."""
    if days := sorted({change.day for change in changes}):
        return tr("This restates averages published on {days}.", days=", ".join(map(display, days)))
    return ""


def standing_averages(ledger: Ledger, loaded: Collection[date]) -> list[str]:
    """Loading has no signature to carry a notice, so the editor is told of averages that went out before."""
    days = [
        display(signed.day)
        for signed in ledger.tables.publications(min(loaded), reach(max(loaded))[1], ledger.seen).values()
        if not signed.is_loaded
        and any(
            averaged_days(period, signed.day)[0] <= day < signed.day
            for period in periods_of(ledger, signed)
            for day in loaded
        )
    ]
    if not days:
        return []
    return [
        tr(
            "Averages signed on {days} do not take these prices in, and stand as they are.",
            days=", ".join(days),
        )
    ]


def as_restated(
    ledger: Ledger, figures: Iterable[Figure], first: date, last: date, ids: Iterable[str | None] = ()
) -> list[Figure]:
    """The figures of those days, with each average as it stands. `ids` are those that they were chosen by."""
    found = {(figure.day, figure.key): figure for figure in figures}
    wanted = list(ids)
    for (day, key), value in ledger.tables.restated(first, last, ledger.seen).items():
        if value is None:
            found.pop((day, key), None)
        elif all(one in (None, part) for one, part in zip(wanted, key, strict=False)):
            found[day, key] = Figure(day, *key, value, "restated")
    return [found[place] for place in sorted(found)]


def restatements_of(ledger: Ledger, first: date, last: date) -> Iterator[Restatement]:
    """Of the figures that were published for those days, oldest notice first."""
    for _, signed in signatures_about(ledger, first, last):
        if notice := signed.notice:
            by = notice.day, notice.version, notice.cause
            for change in (*notice.changes, *notice.restated):
                if first <= change.day <= last:
                    yield Restatement(change.day, *change.key, change.old, change.new, *by)


def signatures_about(ledger: Ledger, first: date, last: date) -> list[tuple[int, e.DaySigned]]:
    """Those that corrected or restated a figure of these days, each with its entry's number."""
    return [(seq, _signature(ledger, day, seq)) for day, seq in ledger.tables.notices(first, last)]


def _signature(ledger: Ledger, day: date, seq: int) -> e.DaySigned:
    event = next(
        entry for entry in ledger.journal.of_action(e.DaySigned, day, day) if entry.seq == seq
    ).event()
    assert isinstance(event, e.DaySigned)
    return event
