"""Changing the rules: trying a rulebook on stored days, and adopting it from a date."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from datetime import date

from msgspec import Struct
from msgspec.structs import asdict

from omr_desk.assess.assessment import Assessment
from omr_desk.assess.run import with_history
from omr_desk.desk.access.accounts import adoption
from omr_desk.desk.access.session import EDITOR, Desk, action, required
from omr_desk.desk.state.evidence import current_history, signed_evidence
from omr_desk.desk.state.ledger import Ledger
from omr_desk.market.errors import RefusedError
from omr_desk.market.evidence import fitting
from omr_desk.market.exact import mean, rounded
from omr_desk.market.figure import is_price
from omr_desk.market.language import phrase, tr
from omr_desk.market.past.history import PastDay
from omr_desk.market.published.edition import Change, differences
from omr_desk.market.rulebook import Rulebook, revision_of


@action(EDITOR, phrase("adopt a rulebook"))
def adopt_rulebook(desk: Desk, rulebook: Rulebook, start: date, reason: str) -> None:
    """Signed days keep the rulebook that they were signed with, whatever the date."""
    _check_desk(desk, rulebook)
    with desk.changing():
        desk.write(adoption(rulebook, start), reason=required(reason, phrase("a reason")))


def revision_on_offer(ledger: Ledger) -> Rulebook | None:
    """A shipped rulebook that has been revised since this desk adopted it."""
    return revision_of(ledger.register.latest_rulebook())


def revision_notice(ledger: Ledger) -> str:
    if (revised := revision_on_offer(ledger)) is None:
        return ""
    return tr(
        "{rulebook} has been revised. This desk keeps its text until an editor adopts the revision.",
        rulebook=revised.id,
    )


def revised_settings(old: Rulebook, new: Rulebook) -> list[str]:
    """By the names that the manual explains. A section of many rows is named as a whole."""
    before, after = asdict(old.settings), asdict(new.settings)
    names = []
    for name in (name for name in after if before[name] != after[name]):
        if isinstance(before[name], Struct) and isinstance(after[name], Struct):
            was = asdict(before[name])
            names += [f"{name}.{key}" for key, value in asdict(after[name]).items() if value != was[key]]
        else:
            names.append(name)
    return names


def _check_desk(desk: Desk, rulebook: Rulebook) -> None:
    if rulebook.settings.desk != desk.ledger.desk_id:
        raise RefusedError(
            tr(
                "{rulebook} is for the desk “{desk}”, not this one.",
                rulebook=rulebook.id,
                desk=rulebook.settings.desk,
            )
        )


def replay(desk: Desk, rulebook: Rulebook, first: date, last: date) -> Iterator[tuple[date, list[Change]]]:
    """For each signed day, the prices that would have moved. Replayed days become the later ones' history."""
    desk.require(EDITOR, phrase("replay a rulebook"))
    _check_desk(desk, rulebook)
    replayed: dict[date, PastDay] = {}
    for day in desk.ledger.tables.versions(first, last):
        signatures = desk.ledger.record(day).signatures
        if not signatures:
            continue
        evidence = signed_evidence(desk.ledger, signatures[-1], signatures[-1].content)
        history = current_history(desk.ledger, day, rulebook, evidence.calendar)
        evidence = replace(
            evidence, rulebook=rulebook, released={}, judgements=fitting(evidence.judgements, rulebook)
        )
        again = Assessment(with_history(evidence, replace(history, days={**history.days, **replayed})))
        replayed[day] = again.as_past()
        moved = differences(day, signatures[-1].event.values, {k: f.value for k, f in again.figures.items()})
        # Another rulebook has other tables, but a revision may move any figure.
        is_revision = rulebook.id == signatures[-1].event.rulebook_id
        yield day, [c for c in moved if is_revision or is_price(c.key) or c.key.table == "differential"]


def replay_summary(days: Mapping[date, list[Change]]) -> str:
    changes = [change for its in days.values() for change in its]
    moves = [abs(change.difference) for change in changes if change.difference is not None]
    moved = str(len(moves))
    if moves:
        moved = tr(
            "{count}, by {mean} on average and {most} at most",
            count=len(moves),
            mean=rounded(mean(moves)),
            most=max(moves),
        )
    return tr(
        "Signed days replayed: {days}. Prices that move: {moved}. New: {new}. No longer published: {gone}.",
        days=len(days),
        moved=moved,
        new=sum(c.old is None for c in changes),
        gone=sum(c.new is None for c in changes),
    )
