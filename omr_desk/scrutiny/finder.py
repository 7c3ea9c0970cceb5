"""Finds the tests. Each is the `check` of a module under `checks`, whose folder says what it sees."""

from collections.abc import Callable, Iterable
from functools import cache
from importlib import import_module
from pkgutil import iter_modules
from typing import Any


@cache
def tests_in(folder: str) -> list[Callable[[Any, Any], Iterable[Any]]]:
    """Imported at first use, because some load numpy, which a calculation of prices does not need."""
    package = import_module(f"{__package__}.checks.{folder}")
    names = sorted(module.name for module in iter_modules(package.__path__))
    return [import_module(f"{package.__name__}.{name}").check for name in names]
