"""One thing that a file shows."""

from typing import NamedTuple


class Item(NamedTuple):
    place: str  # as a person would find it: a cell, a page, a row or a member
    text: str  # empty for what has no words, such as a line or a picture
    how: object = None  # whatever else decides what is seen: a position, a colour, a number's format
