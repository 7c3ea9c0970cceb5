"""A day at one journal entry, in no language. Its record moves on with the journal, and this does not."""

from datetime import date
from typing import NamedTuple

from omr_desk.desk.state.editorial import editorial_of
from omr_desk.desk.state.evidence import current_evidence, shown_content
from omr_desk.desk.state.ledger import Ledger
from omr_desk.desk.state.record import Content, Record, Signature, State
from omr_desk.desk.state.register import StepDecision
from omr_desk.market.evidence import Evidence
from omr_desk.market.published.editorial import Editorial


class Snapshot(NamedTuple):
    record: Record
    state: State
    content: Content
    evidence: Evidence
    signature: Signature | None
    editorial: Editorial
    steps: dict[date, StepDecision]
    strict: bool


def snapshot_of(ledger: Ledger, day: date) -> Snapshot:
    record, register = ledger.record(day), ledger.register
    content = shown_content(record)
    return Snapshot(
        record,
        record.state,
        content,
        current_evidence(ledger, record, content),
        record.signatures[-1] if record.state == "signed" else None,
        editorial_of(register, record),
        # Corrections too keep the decisions that the day was first signed under.
        register.steps_decided(record.signatures[0].entry.seq if record.signatures else None),
        register.controls.strict,
    )
