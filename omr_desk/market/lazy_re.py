"""Patterns that are compiled when they are first used. Intake has many, and one file needs few."""

import re
from typing import Any, AnyStr, cast


class _Pattern:
    def __init__(self, source: str | bytes, flags: int) -> None:
        self._source, self._flags = source, flags

    def __getattr__(self, name: str) -> Any:
        """Asked once for each method, which is then as quick as on any pattern."""
        found = getattr(re.compile(self._source, self._flags), name)
        setattr(self, name, found)
        return found


def compile(source: AnyStr, flags: int = 0) -> re.Pattern[AnyStr]:
    """Call its methods. The functions of `re` do not take it, and it is not its matches' `re`."""
    return cast(re.Pattern[AnyStr], _Pattern(source, flags))
