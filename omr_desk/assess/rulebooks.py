"""The way in for a rulebook that a person names. Only here is it known which tables there are."""

from pathlib import Path

from omr_desk.assess.tables import tables_of
from omr_desk.market.rulebook import Rulebook, read_rulebook


def find_rulebook(id_or_path: str) -> Rulebook:
    """A shipped rulebook by its id, or a desk's own file."""
    rulebook = read_rulebook(id_or_path)
    tables_of(rulebook, Path(id_or_path).name)
    return rulebook
