"""Fixed copies of what early stores relied on without keeping it themselves."""

from datetime import date
from decimal import Decimal
from functools import cache

from msgspec import Struct

from omr_desk.market.resources import parse_toml, shipped_text


class Released(Struct, frozen=True):
    london_closed: tuple[date, ...]
    densities: dict[str, Decimal]


@cache
def released_values() -> Released:
    return parse_toml(shipped_text("released.toml"), Released, "released.toml")


@cache
def released_text(rulebook_id: str) -> str:
    """A shipped rulebook as it stood while stores adopted it by its id alone."""
    return shipped_text("rulebooks", "released", f"{rulebook_id}.toml")
