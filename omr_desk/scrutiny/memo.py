"""Results that one calculation hands on to the next, each with what it was worked out from."""

from collections.abc import Callable, Hashable, Iterable
from typing import Any, TypeVar

T = TypeVar("T")
Part = TypeVar("Part", bound=Hashable)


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

    def recall_each(self, key: Hashable, parts: Iterable[Part], work: Callable[[Part], T]) -> Iterable[T]:
        """The same for many parts, each of which is all that `work` reads."""
        _, known = self._kept.get(key, (None, {}))
        results: dict[Part, T] = {part: known[part] if part in known else work(part) for part in parts}
        self._kept[key] = None, results
        return results.values()
