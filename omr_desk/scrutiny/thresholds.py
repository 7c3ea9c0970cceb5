"""Which fixed thresholds a rulebook chose for itself. They take the place of the day's own scatter."""

import tomllib
from functools import lru_cache

from omr_desk.market.rulebook import Rulebook


@lru_cache(maxsize=16)
def chosen_thresholds(rulebook: Rulebook) -> frozenset[str]:
    """From the text, because the settings cannot tell a default from the same value written out."""
    return frozenset(tomllib.loads(rulebook.text).get("warnings", ()))
