"""Whether the journal keeps the rules on who may do what. A chain that was made anew need not."""

from collections.abc import Iterator
from datetime import date
from typing import NamedTuple

from omr_desk.desk.access.session import ADMIN, EDITOR, NEWSROOM, ROLE_NAMES, Roles
from omr_desk.desk.state.controls import Controls
from omr_desk.market.companies import name_key
from omr_desk.market.language import tr
from omr_desk.store import events as e
from omr_desk.store.entry import Entry

_BY_ROLE: dict[Roles, tuple[type[e.Event], ...]] = {
    ADMIN: (e.AccountSet,),
    (*EDITOR, *ADMIN): (e.RulebookAdopted, e.ControlsSet, e.PublisherSet, e.MailServerSet),
    EDITOR: (
        *(e.DaySigned, e.DaySentBack, e.PricesLoaded, e.CorrectionRecorded, e.MarketAccepted),
        *(e.ReportRuled, e.ReportAdmitted, e.FindingRecorded, e.StepDecided),
        *(e.CalendarSet, e.RateConfirmed, e.InfluenceRetracted, e.ComplaintAssigned, e.ComplaintClosed),
        *(e.CommentSet, e.AnnouncementMade, e.AnnouncementWithdrawn),
        *(e.SealCreated, e.SubscriberSet, e.InboxPlaceSet),
    ),
    # These need no login, or no role.
    (): (e.LoginFailed, e.LoginRecovered, e.StoreRestored, e.SignatureDropped, e.PasswordSet, e.DayReturned),
}
_NEEDS = dict.fromkeys(e.EVENTS, NEWSROOM) | {
    kind.action(): roles for roles, kinds in _BY_ROLE.items() for kind in kinds
}
_READ = frozenset(
    kind.action()
    for kind in (
        *(e.AccountSet, e.PasswordSet, e.ControlsSet, e.StoreRestored, e.CompanySet, e.PricesLoaded),
        *(e.DaySubmitted, e.DaySentBack, e.DayReturned, e.DayCountersigned, e.DaySigned),
        *(e.CorrectionOpened, e.CorrectionRecorded, e.CorrectionDropped),
    )
)
_ENDS_SUBMISSION = (e.DaySigned, e.DaySentBack, e.CorrectionOpened, e.CorrectionRecorded, e.CorrectionDropped)
_CLOCK_SLIP = 60  # seconds; time servers correct a clock by less
_LISTED = 10


class Published(NamedTuple):
    desk: str
    day: date
    version: int
    is_signed: bool  # not loaded


class Conduct:
    """Is shown every entry, in order. It shares no fold with the desk, whose slips it should find."""

    def __init__(self) -> None:
        self.published: list[Published] = []
        self._faults: list[str] = []
        self._steps_back: list[str] = []
        self._roles: dict[str, Roles] = {}  # by name_key; none for a closed account
        self._controls = Controls()
        self._submitters: dict[tuple[str, str], str] = {}  # by desk and day
        self._submitted: set[tuple[str, str]] = set()
        self._first_signed: dict[str, str] = {}
        self._allowed: set[tuple[str, str]] = set()  # account and action, while the roles stay as they are
        self._last: Entry | None = None

    @property
    def faults(self) -> list[str]:
        return _at_most(self._faults)

    @property
    def steps_back(self) -> list[str]:
        """No fault: a clock that was put right does the same, and its store must still restore."""
        return _at_most(self._steps_back)

    def see(self, entry: Entry) -> None:
        last, self._last = self._last, entry
        if last and entry.at < last.at and last.moment.timestamp() - entry.moment.timestamp() > _CLOCK_SLIP:
            self._steps_back.append(
                tr(
                    "Warning: the journal's time runs backwards at entry {number}, from {before} to {after}. "
                    "A clock was wrong, or was put back.",
                    number=entry.seq,
                    before=last.moment,
                    after=entry.moment,
                )
            )
        if (entry.account, entry.action) not in self._allowed:
            needs = _NEEDS.get(entry.action, ())
            if not (lacks := list(self._lacks(entry, needs))):
                self._allowed.add((entry.account, entry.action))
            elif not (isinstance(event := entry.event(), e.ReportEntered) and event.delayed):
                self._note(entry, lacks)  # a row that waited is sent whatever became of its account
        if entry.action in _READ:
            self._note(entry, list(self._follow(entry, entry.event())))

    def _note(self, entry: Entry, breaches: list[str]) -> None:
        place = {"number": entry.seq, "action": " ".join(filter(None, (entry.action, entry.day)))}
        self._faults += [tr("Journal entry {number} ({action}): {what}", what=it, **place) for it in breaches]

    def _lacks(self, entry: Entry, needs: Roles) -> Iterator[str]:
        """The first account makes itself."""
        if needs and self._roles and set(needs).isdisjoint(self._roles.get(name_key(entry.account), ())):
            roles = " / ".join(ROLE_NAMES[role] for role in needs)
            yield tr("{name} did not have the role for it: {roles}.", name=entry.account, roles=roles)

    def _follow(self, entry: Entry, event: e.Event) -> Iterator[str]:
        day, who = (entry.desk, entry.day), name_key(entry.account)
        match event:
            case e.AccountSet():
                self._roles[name_key(event.name)] = event.roles if event.active else ()
                self._allowed.clear()
            case e.PasswordSet() if name_key(event.name) != who:
                yield from self._lacks(entry, ADMIN)
            case e.ControlsSet(strict=False) if self._controls.strict:
                yield from self._lacks(entry, ADMIN)
            case e.CompanySet() if event.absorbs:
                yield from self._lacks(entry, EDITOR)
            case e.PricesLoaded() if self._controls.strict:
                if entry.day > self._first_signed.get(entry.desk, entry.day):
                    yield tr("under strict controls, prices were loaded after the first signed day.")
            case e.DaySubmitted():
                if event.taken_over_from:
                    yield from self._lacks(entry, EDITOR)
                    if name_key(event.taken_over_from) != self._submitters.get(day):
                        yield tr("{name} had not submitted the day.", name=event.taken_over_from)
                self._submitters[day] = name_key(event.taken_over_from) or who
                self._submitted.add(day)
            case e.DayCountersigned() if who in map(name_key, event.editors):
                yield tr("{name} countersigned their own changes.", name=entry.account)
            case e.DayReturned():
                self._submitted.discard(day)
            case e.DaySigned():
                yield from self._on_signature(entry, event)
        if isinstance(event, e.DaySigned | e.PricesLoaded):
            is_signed = isinstance(event, e.DaySigned)
            self.published.append(
                Published(entry.desk, date.fromisoformat(entry.day), event.version, is_signed)
            )
        if isinstance(event, _ENDS_SUBMISSION):
            self._submitted.discard(day)
            self._submitters.pop(day, None)
        self._controls.apply(entry, event)

    def _on_signature(self, entry: Entry, event: e.DaySigned) -> Iterator[str]:
        day = entry.desk, entry.day
        if day not in self._submitted:
            yield tr("the day was signed without being submitted.")
        elif self._submitters[day] == name_key(entry.account):
            yield tr("{name} both submitted and signed the day.", name=entry.account)
        elif self._submitters[day] != name_key(event.submitter):
            yield tr("{name} had not submitted the day.", name=event.submitter)
        self._first_signed[entry.desk] = min(entry.day, self._first_signed.get(entry.desk, entry.day))
        if self._controls.strict:
            if date.fromisoformat(entry.day) > entry.moment.date():
                yield tr("under strict controls, the day was signed before it began.")
            if self._controls.owes_password(entry.account):
                yield tr("{name} signed with a password that an administrator had set.", name=entry.account)


def _at_most(lines: list[str]) -> list[str]:
    more = len(lines) - _LISTED
    return [*lines[:_LISTED], tr("and {count} more", count=more)] if more > 0 else lines
