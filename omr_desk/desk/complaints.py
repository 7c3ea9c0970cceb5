"""The complaints log: each is tied to a day and market, and looked into by someone with no part in it."""

from datetime import date

from omr_desk.desk.register import Complaint
from omr_desk.desk.session import EDITOR, NEWSROOM, Desk, action, required
from omr_desk.market.companies import name_key
from omr_desk.market.errors import RefusedError
from omr_desk.market.vocabulary import Market
from omr_desk.store import events as e


@action(NEWSROOM, "log complaints")
def log_complaint(desk: Desk, day: date, market: Market, complainant: str, text: str) -> int:
    event = e.ComplaintLogged(
        day, market, required(complainant, "who complained"), required(text, "the complaint")
    )
    return desk.write(event).seq


@action(EDITOR, "assign complaints")
def assign_complaint(desk: Desk, number: int, investigator: str) -> None:
    """The investigator need not have an account: a small desk may have to ask someone outside."""
    day = _open(desk, number).logged.day
    investigator = required(investigator, "the investigator")
    if name_key(investigator) in map(name_key, desk.ledger.record(day).hands):
        raise RefusedError(f"{investigator} had a part in the prices of {day}. Choose someone who had none.")
    desk.write(e.ComplaintAssigned(number, investigator))


@action(EDITOR, "record the outcome of complaints")
def close_complaint(desk: Desk, number: int, outcome: str) -> None:
    if not _open(desk, number).investigator:
        raise RefusedError("Name an investigator first.")
    desk.write(e.ComplaintClosed(number, required(outcome, "the investigator's written outcome")))


def _open(desk: Desk, number: int) -> Complaint:
    complaint = desk.ledger.register.complaints.get(number)
    if complaint is None or complaint.outcome:
        raise RefusedError("That complaint is not open.")
    return complaint
