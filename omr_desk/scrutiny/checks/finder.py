"""Finds the tests. Each is the function `check` in a module of its own, whose folder says what it sees."""

from collections.abc import Callable, Iterable
from functools import cache
from importlib import import_module
from pkgutil import iter_modules
from typing import Any

from omr_desk.scrutiny.counting.tape import Tape


@cache
def tests_in(folder: str) -> list[Callable[[Tape, Any], Iterable[Any]]]:
    """Imported at first use, because some load numpy, which a calculation of prices does not need."""
    package = import_module(f"{__package__}.{folder}")
    names = sorted(module.name for module in iter_modules(package.__path__))
    return [import_module(f"{package.__name__}.{name}").check for name in names]
