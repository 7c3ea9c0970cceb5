"""The complaints log: each is tied to a day and market, and looked into by someone with no part in it."""

from datetime import date

from omr_desk.desk.access.session import EDITOR, NEWSROOM, Desk, action, required
from omr_desk.desk.state.register import Complaint
from omr_desk.market.companies import name_key
from omr_desk.market.errors import RefusedError
from omr_desk.market.language import phrase, tr
from omr_desk.market.vocabulary import Market
from omr_desk.store import events as e


@action(NEWSROOM, phrase("log complaints"))
def log_complaint(desk: Desk, day: date, market: Market, complainant: str, text: str) -> int:
    event = e.ComplaintLogged(
        day, market, required(complainant, phrase("who complained")), required(text, phrase("the complaint"))
    )
    return desk.write(event).seq


@action(EDITOR, phrase("assign complaints"))
def assign_complaint(desk: Desk, number: int, investigator: str) -> None:
    """The investigator need not have an account: a small desk may have to ask someone outside."""
    day = _open(desk, number).logged.day
    investigator = required(investigator, phrase("the investigator"))
    if name_key(investigator) in map(name_key, desk.ledger.record(day).hands):
        raise RefusedError(
            tr(
                "{name} had a part in the prices of {day}. Choose someone who had none.",
                name=investigator,
                day=day,
            )
        )
    desk.write(e.ComplaintAssigned(number, investigator))


@action(EDITOR, phrase("record the outcome of complaints"))
def close_complaint(desk: Desk, number: int, outcome: str) -> None:
    if not _open(desk, number).investigator:
        raise RefusedError(tr("Name an investigator first."))
    desk.write(e.ComplaintClosed(number, required(outcome, phrase("the investigator's written outcome"))))


def _open(desk: Desk, number: int) -> Complaint:
    complaint = desk.ledger.register.complaints.get(number)
    if complaint is None or complaint.outcome:
        raise RefusedError(tr("That complaint is not open."))
    return complaint
