"""The items that wait and the open day's others, the selected one beside them, and the places below."""

from collections.abc import Sequence

from omr_desk.desk.access.session import EDITOR
from omr_desk.desk.actions import reports
from omr_desk.desk.actions.receiving import inbox
from omr_desk.desk.state.inbox import Item, settled_items, waiting_items
from omr_desk.market.calendar import DAY
from omr_desk.market.errors import DeskError, RefusedError
from omr_desk.market.language import display, tr
from omr_desk.market.reasons import TO_SET_ASIDE
from omr_desk.ui.pages.inbox.glance import Glance, glance_at, state_word, tell_item
from omr_desk.ui.pages.inbox.originals import open_original
from omr_desk.ui.pages.inbox.places import Places
from omr_desk.ui.theme import Tone
from omr_desk.ui.widgets import STRETCH, Reader, column, heading, row, split
from omr_desk.ui.widgets.form import reason_field
from omr_desk.ui.widgets.rows import Row, Rows, group_row
from omr_desk.ui.workspace import Page, Workspace

_AT_ONCE = 20  # items read in one job, so that the first are soon shown and a key does not wait long


class InboxPage(Page):
    def __init__(self, space: Workspace) -> None:
        super().__init__(space)
        self.items: Rows[Item] = Rows(tr("Mails and files"), tr("Nothing is waiting."), many=True)
        self.items.widest = 32  # so that the state stays in view
        self.about, self.places = Reader(tr("About the selected row")), Places(space)
        self._glances: dict[Item, tuple[int, Glance]] = {}  # each with the journal's length at the time
        self.items.picked.connect(self._show_item)
        take = self.act(
            tr("Take"), "Return|Enter", self._take, tr("What asks something opens in the preview")
        )
        self.items.doubleClicked.connect(take.trigger)
        tools = row(
            take,
            self.act(tr("Take all that are ready"), "A", self._take_all),
            self.act(tr("Preview"), "V", lambda: self._take(at_once=False)),
            self.act(tr("Set aside"), "X", self._set_aside),
            self.act(tr("Put back"), "B", lambda: inbox.put_back(space.desk, self._item().id)),
            self.act(tr("Open the original"), "O", lambda: open_original(space, self._item())),
            STRETCH,
        )
        self.act(tr("Undo"), "Ctrl+Z", self._undo)
        below = row(
            heading(tr("Watched places")),
            self.act(tr("Fetch now"), "F", self.places.fetch),
            self.act(tr("Password"), "W", self.places.ask_password),
            self.act(tr("New place"), "N", self.places.ask_new, needs=EDITOR),
            self.act(tr("Stop watching"), "S", self.places.ask_removal, needs=EDITOR),
            STRETCH,
        )
        body = split((column(self.items), 70), (column(self.about), 30), key="inbox")
        self.setLayout(column(tools, body, below, self.places, grow=body))
        self.setFocusProxy(self.items)

    def refresh(self) -> None:
        ledger, day = self.space.ledger, self.space.date
        waiting = waiting_items(ledger)
        # What came over a weekend is listed with its Friday.
        settled = settled_items(ledger, day, ledger.register.calendar.following(day) - DAY)[::-1]
        headings = [tr("Arrived"), tr("Sender"), tr("Subject or file"), tr("State")]
        rows = list(map(self._row, waiting))
        if settled:
            rows += [group_row(tr("Dealt with"), len(headings)), *map(self._row, settled)]
        self.items.fill(headings, rows)
        self.places.refresh()
        self._show_item()
        self._read([*waiting, *settled])

    def _row(self, item: Item) -> Row[Item]:
        glance = self._glance(item)
        cells = [display(item.arrived, "%d %b %H:%M"), str(glance.sender), item.title]
        if item.state != "waiting":  # another key, so that the selection goes on to the next that waits
            return Row((item.id, item.state), item, [*cells, f"{state_word(item)}: {item.mark}"], "quiet")
        state = f"⚠ {glance.asks}" if glance.asks else f"✓ {glance.says}" if glance.says else tr("Reading…")
        tones: list[Tone] = ["text", "warn" if glance.sender.is_doubtful else "text", "text"]
        return Row(item.id, item, [*cells, state], [*tones, "warn" if glance.asks else "text"])

    def _glance(self, item: Item) -> Glance:
        return self._glances.get(item, (0, Glance()))[1]

    def _read(self, listed: Sequence[Item]) -> None:
        """Any entry may change what a waiting item would add. The end of a job refreshes the page."""
        space, seen = self.space, self.space.ledger.seen
        self._glances = known = {item: self._glances[item] for item in listed if item in self._glances}
        due = [item for item in listed if item not in known]
        due += [item for item, (then, _) in known.items() if item.state == "waiting" and then != seen]
        if not due or space.jobs or not (self.isVisible() and space.link.is_up):
            return

        def work() -> list[Glance]:
            try:
                with space.desk.elsewhere() as desk:
                    return [glance_at(desk, item) for item in due[:_AT_ONCE]]
            except DeskError as error:
                return [Glance(asks=str(error))] * len(due)

        def done(glances: list[Glance]) -> None:
            self._glances |= {item: (seen, glance) for item, glance in zip(due, glances, strict=False)}

        # Noted beforehand, so that an item whose reading breaks is not read again and again.
        known |= {item: (seen, self._glance(item)) for item in due[:_AT_ONCE]}
        space.in_background("", work, done)

    def _show_item(self) -> None:
        if item := self.items.current():
            tell_item(self.about, item, self._glance(item))
        self.about.present()

    def _item(self) -> Item:
        if (item := self.items.current()) is None:
            raise RefusedError(tr("Nothing is selected."))
        return item

    def _waiting(self) -> list[Item]:
        if not (chosen := [item for item in self.items.chosen() if item.state == "waiting"]):
            raise RefusedError(tr("Select an item that is waiting."))
        return chosen

    def _take(self, at_once: bool = True) -> None:
        from omr_desk.ui.pages.inbox import taking  # not needed to start the window

        first, *others = self._waiting()
        if others and at_once:
            taking.take_ready(self.space, [first, *others])
        else:
            taking.take_one(self.space, first, at_once, self.items.hasFocus)

    def _take_all(self) -> None:
        from omr_desk.ui.pages.inbox import taking

        if not (waiting := waiting_items(self.space.ledger)):
            raise RefusedError(tr("Nothing is waiting."))
        taking.take_ready(self.space, waiting)

    def _set_aside(self) -> None:
        space, chosen = self.space, self._waiting()
        which = (
            tr("“{title}”", title=chosen[0].title)
            if len(chosen) == 1
            else tr("{count} items", count=len(chosen))
        )
        space.ask(
            tr("Set {which} aside", which=which),
            [reason_field(TO_SET_ASIDE)],
            tr("Set aside"),
            lambda a: inbox.set_aside(space.desk, [item.id for item in chosen], a["reason"]),
            tr("It stays on record, and nothing in it counts."),
        )

    def _undo(self) -> None:
        """Deals that were keyed since are not taken back from a page that does not show them."""
        steps = self.space.desk.undo_steps
        if not (steps and steps[-1][0].item):
            raise RefusedError(tr("Your last step took no deal from the inbox. Undo it on the Deals page."))
        reports.undo(self.space.desk)
        self.space.tell(tr("Undone. The item waits again."), "good")
