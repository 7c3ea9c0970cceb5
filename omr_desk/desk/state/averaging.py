"""What only the store knows of the days in an average: how each was published, and under which rulebook."""

from collections.abc import Iterable
from dataclasses import replace
from datetime import date
from functools import cache
from typing import get_args

from omr_desk.assess.tables.averages import averaged_days, other_rules
from omr_desk.desk.state.ledger import Ledger
from omr_desk.desk.state.register import Register
from omr_desk.market.calendar import Period
from omr_desk.market.evidence import Evidence
from omr_desk.market.past.history import Averaging
from omr_desk.market.rulebook import Rulebook
from omr_desk.store import events as e
from omr_desk.store.tables import Publication


def with_averaging(ledger: Ledger, evidence: Evidence) -> Evidence:
    """For a day that is still to be signed, or is under correction."""
    day, periods = evidence.day, evidence.rulebook.settings.averages.periods
    if not periods:
        return replace(evidence, history=replace(evidence.history, averaging=Averaging()))
    around = ledger.tables.publications(*reach(day), ledger.seen)
    own = periods_of(ledger, around[day]) if day in around else ()
    last = max((averaged_days(period, day)[1] for period in own), default=day)
    held = [each for each in around.values() if each.day <= last and each.day != day]
    gone_out = {
        period
        for earlier in ended_early(ledger, day, around.values())
        for period in periods_of(ledger, earlier)
        if averaged_days(period, earlier.day)[1] >= day
    }
    averaging = averaging_of(
        evidence.rulebook, held, rulebooks_of(ledger, held, ledger.seen), own, tuple(sorted(gone_out))
    )
    later = {each.day: ledger.past_day(each.day, each.version) for each in held if each.day > day}
    history = replace(evidence.history, averaging=averaging, restated={**evidence.history.restated, **later})
    return replace(evidence, history=history)


def averaging_of(
    rulebook: Rulebook,
    held: Iterable[Publication],
    rulebooks: dict[date, Rulebook],
    own: tuple[Period, ...] = (),
    gone_out: tuple[Period, ...] = (),
) -> Averaging:
    loaded = tuple(each.day for each in held if each.is_loaded)
    return Averaging(loaded, other_rules(rulebook, rulebooks), own, gone_out)


def reach(day: date) -> tuple[date, date]:
    """The first and last day that share a period with `day`."""
    firsts, lasts = zip(*(averaged_days(period, day) for period in get_args(Period)), strict=True)
    return min(firsts), max(lasts)


def ended_early(ledger: Ledger, day: date, around: Iterable[Publication]) -> list[Publication]:
    """The earlier days that may have ended a period of `day`: those signed before it was last opened."""
    changes = ((entry.seq, entry.event()) for entry in ledger.journal.undated_of(e.CalendarSet))
    opened = max((seq for seq, event in changes if event == e.CalendarSet(day, True)), default=0)
    return [each for each in around if each.day < day and not each.is_loaded and each.first_seq < opened]


def rulebooks_of(ledger: Ledger, days: Iterable[Publication], upto: int) -> dict[date, Rulebook]:
    """A signed day keeps the rulebook of its first signature. A loaded day has that adopted for its date."""
    adoptions = ledger.journal.undated_of(e.RulebookAdopted)

    @cache
    def after(count: int) -> Register:
        register = Register(ledger.desk_id)
        for entry in adoptions[:count]:
            register.apply(entry, entry.event())
        return register

    def rulebook(published: Publication) -> Rulebook:
        seq = upto if published.is_loaded else published.first_seq
        return after(sum(entry.seq <= seq for entry in adoptions)).rulebook(published.day)

    return {each.day: rulebook(each) for each in days}


def periods_of(ledger: Ledger, signed: Publication) -> tuple[Period, ...]:
    tables = ledger.tables.table_ids(signed.day, signed.version)
    return tuple(period for period in get_args(Period) if f"average-{period}" in tables)
