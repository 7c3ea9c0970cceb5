"""What looking into a folder or a mailbox brings."""

from datetime import datetime
from typing import NamedTuple


class Arrival(NamedTuple):
    mark: str  # tells it from everything else in its place, without fetching it
    name: str
    data: bytes
    moment: datetime  # by the server's clock, or the file's time


class Left(NamedTuple):
    """A file or mail that stays where it is for now."""

    why: str
    is_fault: bool  # otherwise it only takes time
