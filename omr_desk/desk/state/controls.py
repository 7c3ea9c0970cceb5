"""Whether the store is under strict controls, and whose password someone else has chosen."""

from omr_desk.market.companies import name_key
from omr_desk.store import events as e
from omr_desk.store.entry import Entry


class Controls:
    def __init__(self) -> None:
        self.strict = False
        self.switched: Entry | None = None  # the last switch, either way
        self._switches: list[tuple[int, bool]] = []
        self._off = 0  # the entry that last switched them off
        self._used_off = 0  # the entry that last switched them on again, after any work without them
        self._resets: dict[str, bool] = {}  # by name_key, of every account that has a password

    def apply(self, entry: Entry, event: e.Event) -> None:
        match event:
            case e.ControlsSet():
                self._switch(entry, event.strict)
            case e.StoreRestored(was_strict=True) if not self.strict:
                self._switch(entry, True)  # or anyone could switch them off, with no login
            case e.PasswordSet():
                key = name_key(event.name)
                self._resets[key] = key in self._resets and name_key(entry.account) != key

    def owes_password(self, name: str) -> bool:
        """A new account's first password is no reset."""
        return self.strict and self._resets.get(name_key(name), False)

    def were_strict_at(self, seq: int) -> bool:
        return next((strict for switched, strict in reversed(self._switches) if switched < seq), False)

    def were_off_since(self, seq: int) -> bool:
        """Switching on again just before signing must not hide what was done meanwhile."""
        return self.are_switched_off or self._used_off > seq

    @property
    def are_switched_off(self) -> bool:
        """A store that never had them has not switched them off."""
        return bool(self._off) and not self.strict

    def _switch(self, entry: Entry, strict: bool) -> None:
        if self.strict and not strict:
            self._off = entry.seq
        elif strict and not self.strict and self._off and entry.seq > self._off + 1:
            self._used_off = entry.seq
        self.strict, self.switched = strict, entry
        self._switches.append((entry.seq, strict))
