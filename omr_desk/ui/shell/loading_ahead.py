"""Loads what the first import, export or sign-off needs, once the grid is there, to spare them a freeze."""

from importlib import import_module
from threading import Thread

# None of these has a widget, so another thread may load them.
_MODULES = (
    "intake.readers.kinds",
    "desk.actions.receiving.inbox_looks",
    "desk.upkeep.backups",
    "desk.actions.sending.sealing",
)


def load_ahead() -> None:
    def load() -> None:
        for name in _MODULES:
            import_module(f"omr_desk.{name}")

    Thread(target=load).start()
