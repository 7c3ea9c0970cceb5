"""Results that one calculation hands on to the next, each with what it was worked out from."""

from collections.abc import Callable, Hashable
from typing import Any, TypeVar

T = TypeVar("T")


class Memo:
    """A result is never changed once it is here, and holds no tape, so that old tapes can be freed."""

    def __init__(self, earlier: "Memo | None" = None) -> None:
        self._kept: dict[Hashable, tuple[object, Any]] = dict(earlier._kept) if earlier else {}

    def recall(self, key: Hashable, given: object, work: Callable[[], T]) -> T:
        """`given` is all that `work` reads, apart from the tape's setting and language."""
        kept = self._kept.get(key)
        if kept is None or kept[0] != given:
            kept = self._kept[key] = given, work()
        result: T = kept[1]
        return result

    def last(self, key: Hashable) -> Any:
        """The result that was kept, whatever it was worked out from, for `work` to borrow its parts."""
        return self._kept.get(key, (None, None))[1]
