"""The window. Only this package imports Qt, and it decides nothing: `desk` does."""

import builtins

import PySide6.QtCore  # noqa: F401

# PySide would read the source of each module that is imported from now on, for a feature that we do not use.
builtins.__import__ = getattr(builtins, "__orig_import__", builtins.__import__)
