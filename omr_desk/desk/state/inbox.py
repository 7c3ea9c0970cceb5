"""The inbox's items, as the journal has them."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import date, datetime
from typing import Literal, NamedTuple

from omr_desk.desk.state.ledger import Ledger
from omr_desk.desk.state.register import Mark
from omr_desk.market.clock import german, missed
from omr_desk.market.errors import RefusedError
from omr_desk.market.language import tr
from omr_desk.store import events as e
from omr_desk.store.entry import Entry

State = Literal["waiting", "taken", "set-aside"]
_STATES: dict[str, State] = {e.ItemTaken.action(): "taken", e.ItemSetAside.action(): "set-aside"}


class Item(NamedTuple):
    id: str
    number: int  # what people call it: the entry that recorded its arrival
    arrived: datetime
    title: str
    original: str
    place: str
    state: State
    mark: Mark  # of the last step

    @classmethod
    def of(cls, entries: Sequence[Entry]) -> "Item":
        came, last = entries[0].event(), entries[-1]
        assert isinstance(came, e.ItemArrived)
        facts = german(came.arrived), came.title, came.original, came.place
        return cls(came.item, entries[0].seq, *facts, _STATES.get(last.action, "waiting"), Mark.of(last))

    @property
    def day(self) -> date:
        return self.arrived.date()


@dataclass
class Collected:
    """What one look into a place brought."""

    at: datetime
    new: int = 0
    repeated: int = 0  # copies of what the inbox already has
    unfinished: list[str] = field(default_factory=list)
    faults: list[str] = field(default_factory=list)
    is_locked_out: bool = False


def item_of(ledger: Ledger, item_id: str) -> Item:
    if not (entries := ledger.journal.about(item_id)):
        raise RefusedError(tr("The inbox has no such item."))
    return Item.of(entries)


def numbered_item(ledger: Ledger, number: int) -> Item:
    entry = next(ledger.journal.after(number - 1), None) if 0 < number <= ledger.seen else None
    if entry is None or entry.action != e.ItemArrived.action():
        raise RefusedError(tr("The inbox has no such item."))
    return item_of(ledger, entry.subject)


def items_behind(ledger: Ledger, report_id: str) -> list[Item]:
    """Those that brought a report, or a change to it."""
    named = (getattr(entry.event(), "item", "") for entry in ledger.journal.about(report_id))
    return [item_of(ledger, each) for each in dict.fromkeys(named) if each]


def waiting_items(ledger: Ledger) -> list[Item]:
    """In the order of their arrival."""

    def find() -> list[Item]:
        last = ledger.journal.last_words([e.ItemArrived, e.ItemPutBack])
        steps = (
            [each] if each.action == e.ItemArrived.action() else ledger.journal.about(each.subject)
            for each in last
        )
        return _in_order(list(map(Item.of, steps)))

    return ledger.cached("inbox", find, shared=True)


def settled_items(ledger: Ledger, first: date, last: date) -> list[Item]:
    """Those that arrived in these days."""

    def find() -> list[Item]:
        steps: dict[str, list[Entry]] = {}
        kinds = (e.ItemArrived, e.ItemTaken, e.ItemSetAside, e.ItemPutBack)
        for entry in sorted(each for kind in kinds for each in ledger.journal.of_action(kind, first, last)):
            steps.setdefault(entry.subject, []).append(entry)
        return _in_order([item for item in map(Item.of, steps.values()) if item.state != "waiting"])

    return ledger.cached(("inbox", first, last), find, shared=True)


def blocking_items(ledger: Ledger, day: date) -> list[Item]:
    """Those that came in time for the day, and still wait."""
    rulebook = ledger.register.rulebook(day)
    deadline = rulebook.reported_deadline(day)
    return [item for item in waiting_items(ledger) if not missed(item.arrived, day, deadline, rulebook.zone)]


def inbox_blockers(ledger: Ledger, day: date) -> list[str]:
    if not (items := blocking_items(ledger, day)):
        return []
    titles = ", ".join(f"“{item.title[:40]}”" for item in items[:3]) + (" …" if len(items) > 3 else "")
    return [
        tr(
            "Inbox items that came in time, to take or set aside: {count} ({titles})",
            count=len(items),
            titles=titles,
        )
    ]


def _in_order(items: list[Item]) -> list[Item]:
    return sorted(items, key=lambda item: (item.arrived.timestamp(), item.number))
