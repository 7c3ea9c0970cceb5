"""Gathers a day's evidence from the store, freezes it for a signature, and thaws it again."""

from collections.abc import Hashable, Iterable, Mapping
from dataclasses import replace
from datetime import date
from functools import lru_cache

from omr_desk.assess.assessment import history_start
from omr_desk.desk.state.averaging import with_averaging
from omr_desk.desk.state.late_inputs import with_late_inputs
from omr_desk.desk.state.ledger import Ledger
from omr_desk.desk.state.record import Content, Record, Signature
from omr_desk.desk.state.register import apply_input
from omr_desk.market.calendar import DAY, Calendar, days_between, period_around
from omr_desk.market.companies import Companies
from omr_desk.market.evidence import Evidence, fitting
from omr_desk.market.inputs import Inputs, MarketInput
from omr_desk.market.past.history import History
from omr_desk.market.past.released import released_values
from omr_desk.market.published.edition import Cause
from omr_desk.market.rulebook import Rulebook, parse_rulebook
from omr_desk.market.upstream.periods import first_day
from omr_desk.market.vocabulary import shipped_vocabulary
from omr_desk.store import events as e
from omr_desk.store.entry import Entry
from omr_desk.store.signature import Frozen

# Series whose last value before the day is used, however old: for a change, or as the rate last known.
_LOOKED_BACK_ON = ("eurusd", "barge", "ara-barge", "hvo", "lng-freight")


def current_evidence(ledger: Ledger, record: Record, content: Content) -> Evidence:
    if not record.signatures:
        surroundings = ledger.cached(
            ("around", record.day), lambda: surroundings_of(ledger, record.day), shared=True
        )
        to_come = surroundings.rulebook.stamps_to_come(record.day, ledger.now())
        return _with_content(replace(surroundings, stamps_to_come=to_come), content)
    # A correction too keeps what the day was signed on, so that only its own change moves a price.
    evidence = signed_evidence(ledger, record.signatures[-1], content)
    if record.correction is None:
        return evidence
    return with_averaging(ledger, _for_correction(ledger, evidence, record.correction.opened.cause))


def _for_correction(ledger: Ledger, evidence: Evidence, cause: Cause) -> Evidence:
    day, then = evidence.day, evidence.history
    if cause == "calculation":
        # The one cause that calculates again on earlier days and the calendar as they stand now.
        calendar = ledger.register.calendar
        now = current_history(ledger, day, evidence.rulebook, calendar)
        return replace(evidence, calendar=calendar, history=replace(now, late_inputs=then.late_inputs))
    now = current_history(ledger, day, evidence.rulebook, evidence.calendar)
    restated = {each: past for each, past in now.days.items() if past != then.days.get(each)}
    return replace(evidence, history=replace(then, restated=restated))


def shown_content(record: Record) -> Content:
    """A signed day shows what was signed, not a source's later word that called for no correction."""
    if record.state == "signed":
        return record.signatures[-1].content.copy(late_from=record.content)
    return record.content.copy()


def signed_evidence(ledger: Ledger, signature: Signature, content: Content) -> Evidence:
    frozen, day = signature.event.frozen, date.fromisoformat(signature.entry.day)
    inputs = {row.slot: row for row in frozen.inputs}
    for corrected in content.corrected_inputs.values():
        apply_input(inputs, corrected)
    calendar = Calendar(
        {frozen.calendar_from + DAY * n: mark == "1" for n, mark in enumerate(frozen.calendar)}
    )
    evidence = Evidence(
        day,
        signed_rulebook(frozen),
        inputs=Inputs(inputs.values()),
        companies=Companies(frozen.companies),
        calendar=calendar,
        rate_table=frozen.rates,
        london=_london(frozen.london_closed),
        stamps_to_come=frozen.stamps_to_come,
        excluded_steps=frozenset(frozen.excluded_steps),
        history=replace(
            _history(ledger, day, dict(frozen.history)),
            restated={each: ledger.past_day(each, version) for each, version in frozen.restated},
            averaging=frozen.averaging,
            late_inputs=frozen.late_inputs,
        ),
    )
    return _with_content(evidence, content)


def signed_rulebook(frozen: Frozen) -> Rulebook:
    released = tuple(released_values().densities.items())
    return parse_rulebook(frozen.rulebook, densities=frozen.densities or released)


@lru_cache(maxsize=8)
def _london(closed: tuple[date, ...] | None) -> Calendar:
    return Calendar(
        dict.fromkeys(released_values().london_closed if closed is None else closed, False), "none"
    )


def freeze(evidence: Evidence) -> Frozen:
    first = history_start(evidence.day, evidence.rulebook, evidence.calendar)
    settings, products = evidence.rulebook.settings, evidence.rulebook.vocabulary.products
    # A curve's swap values count the business days of every month on it.
    furthest = first_day(settings.forward.horizon(evidence.day)[-1]) if settings.curves else evidence.day
    last = evidence.calendar.following(furthest + DAY * 31)
    weekdays = (day for day in days_between(first - DAY * 31, last + DAY * 31) if day.weekday() < 5)
    return Frozen(
        rulebook=evidence.rulebook.text,
        inputs=tuple(evidence.inputs),
        companies=tuple(company for company in evidence.companies if company.group or company.aliases),
        rates=evidence.rate_table,
        calendar_from=first,
        calendar="".join(str(int(evidence.calendar.is_open(day))) for day in days_between(first, last)),
        history=tuple((day, past.version) for day, past in sorted(evidence.history.days.items())),
        restated=tuple((day, past.version) for day, past in sorted(evidence.history.restated.items())),
        densities=tuple((key, its.density) for key, its in products.items() if its.density),
        london_closed=tuple(day for day in weekdays if not evidence.london.is_open(day)),
        stamps_to_come=evidence.stamps_to_come,
        excluded_steps=tuple(sorted(evidence.excluded_steps)),
        averaging=evidence.history.averaging,
        late_inputs=evidence.history.late_inputs,
    )


def current_history(ledger: Ledger, day: date, rulebook: Rulebook, calendar: Calendar) -> History:
    """Only what was published is history."""
    return _history(ledger, day, ledger.tables.versions(history_start(day, rulebook, calendar), day - DAY))


def day_inputs(entries: Iterable[Entry]) -> dict[Hashable, MarketInput]:
    inputs: dict[Hashable, MarketInput] = {}
    for entry in sorted(entries):
        if type(event := entry.event()) is e.InputSet:
            apply_input(inputs, event)
    return inputs


def given_on(ledger: Ledger, day: date) -> Mapping[Hashable, MarketInput]:
    """The day's own inputs as they stand now, whatever it was signed with."""
    return ledger.cached(
        ("given", day), lambda: day_inputs(ledger.journal.of_action(e.InputSet, day, day)), shared=True
    )


def corrected_upstream(ledger: Ledger, evidence: Evidence) -> dict[MarketInput, MarketInput | None]:
    """The handed-on prices that a day was signed with, where their desk has changed or withdrawn them."""
    taken = [row for row in evidence.inputs if row.origin and row.day == evidence.day]
    now = given_on(ledger, evidence.day) if taken else {}
    return {row: now.get(row.slot) for row in taken if now.get(row.slot) != row}


def _history(ledger: Ledger, day: date, versions: Mapping[date, int]) -> History:
    days = {each: ledger.past_day(each, version) for each, version in versions.items()}
    return History(days, *ledger.tables.sightings_before(day))


def surroundings_of(ledger: Ledger, day: date) -> Evidence:
    """All but the day's own entries, as it stands now."""
    register = ledger.register
    rulebook, calendar = register.rulebook(day), register.calendar
    evidence = Evidence(
        day,
        rulebook,
        inputs=_inputs(ledger, day),
        companies=register.companies,
        calendar=calendar,
        rate_table=register.rate_table,
        excluded_steps=frozenset(
            step for step, its in register.steps_decided().items() if its.excludes and step > day
        ),
        history=current_history(ledger, day, rulebook, calendar),
    )
    return with_late_inputs(ledger, with_averaging(ledger, evidence))


def _inputs(ledger: Ledger, day: date) -> Inputs:
    """Only those that can bear on the day, since a signature keeps them all."""
    previous = ledger.register.calendar.previous(day)
    first = min(previous, period_around("week", day)[0])
    entries = ledger.journal.of_action(e.InputSet, first, day)
    for series in _LOOKED_BACK_ON:
        for key in shipped_vocabulary().series[series].keys or ("",):
            entries += ledger.journal.last_days_about(e.input_subject(series, key), first, 2)
    daily = [row for row in day_inputs(entries).values() if row.holds != "moment" or row.day >= previous]
    standing = ledger.register.standing_inputs.values()
    last_days: dict[tuple[str, str], date] = {}
    for row in standing:
        if last_days.get((row.series, row.key), date.min) <= row.day <= previous:
            last_days[row.series, row.key] = row.day
    recent = Inputs(row for row in standing if row.day >= last_days.get((row.series, row.key), date.min))
    in_force = [
        row for row in recent if row.day >= previous or row is recent.latest(row.series, row.key, previous)
    ]
    # Of later changes only taxes matter, to deals that load after them.
    return Inputs(daily + [row for row in in_force if row.day <= day or row.series != "freight-adjustment"])


def _with_content(evidence: Evidence, content: Content) -> Evidence:
    day = evidence.day
    return replace(
        evidence,
        reports=content.reports,
        excluded=dict(content.excluded),
        admitted=frozenset(content.admitted),
        back_entered=dict(content.back_entered),
        after_sign_off=frozenset(content.after_sign_off),
        with_offers=frozenset(content.with_offers),
        narrowed=dict(content.narrowed),
        judgements=fitting({market: j for market, (j, _) in content.judgements.items()}, evidence.rulebook),
        released={
            table: tuple(f.on(day, "") for f in r.figures) for table, (r, _) in content.released.items()
        },
    )
