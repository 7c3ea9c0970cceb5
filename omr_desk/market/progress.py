"""How long work tells whoever waits for it."""

from collections.abc import Callable

Progress = Callable[[int, int], object]  # how much is done, and of how much; of 0 if that is not known


def unwatched(done: int, total: int) -> None:
    """The progress of work that nobody watches."""
