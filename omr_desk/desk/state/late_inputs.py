"""LNG prices that came on a closed day or after sign-off, and wait for the next report."""

from dataclasses import replace
from datetime import date

from omr_desk.assess.tables.lng import LONGEST_WAIT, TABLE, lng_prices, takes_late_prices
from omr_desk.desk.state.ledger import Ledger
from omr_desk.market.calendar import DAY
from omr_desk.market.evidence import Evidence
from omr_desk.market.inputs import MarketInput
from omr_desk.market.vocabulary import shipped_vocabulary
from omr_desk.store import events as e


def with_late_inputs(ledger: Ledger, evidence: Evidence) -> Evidence:
    """For a day that has never been signed."""
    day = evidence.day
    late = waiting(ledger, day - LONGEST_WAIT, day - DAY) if takes_late_prices(evidence.rulebook) else []
    return replace(evidence, history=replace(evidence.history, late_inputs=tuple(late)))


def is_for_next_report(ledger: Ledger, series: str, day: date) -> bool:
    """Whether a price may be given although its day is signed."""
    if series not in TABLE.inputs:
        return False
    return takes_late_prices(ledger.register.rulebook(ledger.register.calendar.following(day)))


def waiting(ledger: Ledger, first: date, last: date) -> list[MarketInput]:
    """Of those dated so, the ones that no report has had, and that no later price has overtaken."""
    subjects = [e.input_subject(keyed.series, keyed.key) for keyed in lng_prices(shipped_vocabulary())]
    entries = ledger.journal.about_any(subjects, first)
    if not entries:
        return []
    published = ledger.tables.publications(first, date.max, ledger.seen)
    standing: dict[object, tuple[MarketInput, int]] = {}
    signed_with: dict[object, MarketInput | None] = {}
    corrected = set()
    for entry in entries:
        event = entry.event()
        assert isinstance(event, e.InputSet)
        row, own = event.input, published.get(event.input.day)
        if isinstance(event, e.InputCorrected):
            corrected.add(row)
            continue
        if event.withdrawn:
            standing.pop(row.slot, None)
        elif standing.get(row.slot, (None,))[0] != row:
            standing[row.slot] = row, entry.seq
        # A signed correction writes its inputs straight after its signature.
        if own and (entry.seq < own.first_seq or (row in corrected and own.version > 1)):
            signed_with[row.slot] = None if event.withdrawn else row
    # A later price overtakes one only once it is due: by the day after `last`, or in a published report.
    due = (pair for pair in standing.values() if pair[0].day <= last + DAY or pair[0].day in published)
    in_order = sorted(due, key=lambda pair: (pair[0].day, pair[0].at is None, pair[0].at, pair[1]))
    newest = {(row.series, row.key): (row, seq) for row, seq in in_order}

    def waits(row: MarketInput, seq: int) -> bool:
        if own := published.get(row.day):
            is_late = not own.is_loaded and signed_with.get(row.slot) != row
        else:
            is_late = not ledger.register.calendar.is_open(row.day)
        later = (each for each in published.values() if each.day > row.day)
        return is_late and not any(each.is_loaded or each.first_seq > seq for each in later)

    return [row for row, seq in newest.values() if row.day <= last and waits(row, seq)]
