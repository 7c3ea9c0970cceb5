"""Rulebooks: the shape of their files, loading them, and what makes one unusable."""

from omr_desk.market.rulebook.loading import (
    DEFAULT_RULEBOOK,
    is_shipped,
    parse_rulebook,
    read_rulebook,
    released_rulebook,
    revision_of,
    shipped_by_desk,
    shipped_rulebook,
    shipped_rulebook_ids,
)
from omr_desk.market.rulebook.rulebook import Rulebook

__all__ = [
    "DEFAULT_RULEBOOK",
    "Rulebook",
    "is_shipped",
    "parse_rulebook",
    "read_rulebook",
    "released_rulebook",
    "revision_of",
    "shipped_by_desk",
    "shipped_rulebook",
    "shipped_rulebook_ids",
]
