"""Who has had a day in hand, and which of their changes no second person has confirmed."""

from omr_desk.market.language import phrase
from omr_desk.store import events as e
from omr_desk.store.entry import Entry

Change = tuple[Entry, e.Event]


def is_keyed(entry: Entry, event: e.Event) -> bool:
    """Whether a person put it into the day's evidence. Rulings only choose among what others reported."""
    match event:
        case e.ReportEntered():
            return not event.after_sign_off
        case e.MarketJudged(judgement=judgement):
            return not (judgement and judgement.lapses)  # which only notes that the rules give no figure
        case e.InputSet(input=row):
            handed_on = row.origin and entry.reason == phrase("Signed upstream")
            return not handed_on and row.series != "products-published"
    return isinstance(
        event, e.ReportEdited | e.ReportVoided | e.ReportRestored | e.OffersLetIn | e.TradingNarrowed
    )


class Custody:
    def __init__(self) -> None:
        self.taken_over_by = ""
        self.countersigned: set[int] = set()
        self._keyed: list[Change] = []  # since the last signature
        self._before_correction: list[Change] = []

    def apply(self, entry: Entry, event: e.Event) -> None:
        """Not for what is noted on a day while it stands signed, which changes nothing."""
        if is_keyed(entry, event):
            self._keyed.append((entry, event))
            return
        match event:
            case e.DaySubmitted():
                self.taken_over_by = entry.account if event.taken_over_from else ""
            case e.DayCountersigned():
                self.countersigned.update(event.entries)
                self._keyed = [change for change in self._keyed if change[0].account not in event.editors]
            case e.DaySigned():
                self._keyed, self._before_correction = [], []
            case e.CorrectionRecorded(set_aside=False):
                self._before_correction = list(self._keyed)  # the next version starts from these changes
            case e.CorrectionRecorded() | e.CorrectionDropped():
                self._keyed = list(self._before_correction)

    def unconfirmed(self, account: str) -> list[Entry]:
        """Without accepted mends, and without steps that the person took back."""
        steps: dict[str, list[Change]] = {}
        for entry, event in self._keyed:
            if entry.account == account:
                its = steps.setdefault(entry.subject, [])
                if its and _takes_back(event, its[-1][1]):
                    its.pop()
                else:
                    its.append((entry, event))
        return sorted(
            entry
            for its in steps.values()
            for entry, event in its
            if not (isinstance(event, e.ReportEdited) and event.mend)
        )


def _takes_back(event: e.Event, last: e.Event) -> bool:
    match event:
        case e.ReportEdited():
            return event.undo and isinstance(last, e.ReportEdited) and not last.undo
        case e.ReportVoided():
            return isinstance(last, e.ReportEntered | e.ReportRestored)
        case e.ReportRestored():
            return isinstance(last, e.ReportVoided)
    return False
