"""Keeps a window's ledger up with the other desks, and sends what had to wait. No Qt here."""

from collections.abc import Callable, Sequence
from contextlib import closing
from datetime import date

from omr_desk.desk.access.session import Desk
from omr_desk.desk.actions import outbox
from omr_desk.desk.state.ledger import Ledger
from omr_desk.market.errors import DeskError
from omr_desk.market.language import tr
from omr_desk.market.report import Report
from omr_desk.store.address import Address
from omr_desk.store.entry import NoStoreError, OutOfReachError
from omr_desk.store.opening import open_shared


def probe(address: Address) -> str:
    """What is at the address, in words. Raises if a desk could not work there."""
    try:
        with closing(open_shared(address)) as store:
            entries, is_encrypted = store.head()[0], store.is_encrypted
    except NoStoreError:
        return tr("The server answers. The database is empty, so its owner can set a desk up in it.")
    if is_encrypted:
        return tr("The store answers, over an encrypted connection. Journal entries: {count}.", count=entries)
    return tr(
        "The store answers, but the connection is not encrypted. Journal entries: {count}.", count=entries
    )


class Link:
    def __init__(self, ledger: Ledger, wake: Callable[[], object]) -> None:
        """A shared store calls `wake` from another thread, when `poll` has something to do."""
        self._ledger = ledger
        self._watch = ledger.database.watch(wake)
        self._unsent: list[outbox.Unsent] = []
        self._hitch = ""  # what keeps rows from being sent, other than the connection
        self._refusal = ""
        self.is_up = True
        self.sent = outbox.Sent(0, 0)  # by the last poll

    def close(self) -> None:
        if self._watch:
            self._watch.stop()

    def unsent(self, desk_id: str, day: date) -> list[Report]:
        """Each has its id, and no number yet. Left out is one whose commit did arrive."""
        reports = [r.report for r in self._unsent if (r.desk_id, r.report.trade_date) == (desk_id, day)]
        return [r for r in reports if r.id not in self._ledger.at(desk_id).record(day).content.held]

    def keep(self, desk: Desk, new: Sequence[Report], failure: OutOfReachError) -> list[Report]:
        """For new reports whose saving has just failed so. They are on this computer's disk afterwards."""
        kept = outbox.keep(desk, new, failure)
        # Not read back: a failure now would have the rows typed again, and so sent twice.
        self._unsent += [outbox.Unsent(report, desk.user, desk.ledger.desk_id, None) for report in kept]
        return kept

    @property
    def notice(self) -> str:
        """What the window must keep in view. Empty while all is well."""
        lost = tr(
            "No connection to the shared store. You see the day as it last was. "
            "New rows are kept on this computer, and sent when it is back."
        )
        if self._refusal:
            advice = tr("New rows are kept here until you start the desk again, with the new password.")
            lost = f"{self._refusal} {advice}"
        unsent = tr("Rows not sent yet: {count}.", count=len(self._unsent))
        told = ["" if self.is_up else lost, unsent if self._unsent else "", self._hitch]
        return " ".join(filter(None, told))

    def poll(self) -> bool:
        """Says whether there is anything new to show. It leaves a server alone that has no news."""
        self.sent = outbox.Sent(0, 0)
        if (watch := self._watch) is None:
            return self._ledger.catch_up()
        before, news = self.notice, False
        self._refusal = watch.refusal
        try:
            if not watch.is_lost and (watch.news.is_set() or not self.is_up):
                watch.news.clear()
                news = self._ledger.catch_up()
            self.is_up = not watch.is_lost
        except OutOfReachError:
            self.is_up = False
        try:
            self._hitch, self._unsent = "", outbox.waiting(self._ledger)  # another window may have left some
            if self.is_up and self._unsent and watch.is_free:
                news = True
                self.sent, self._unsent = outbox.send(self._ledger), []
        except OutOfReachError:
            watch.is_free = False  # until its next beat says otherwise
        except DeskError as error:
            self._hitch = str(error)
        return news or before != self.notice
