"""Finds rulebooks, shipped or a desk's own, and checks them before use."""

from functools import lru_cache
from pathlib import Path

from omr_desk.market.errors import BadInputError
from omr_desk.market.language import tr
from omr_desk.market.past.released import released_text
from omr_desk.market.resources import RESOURCES, parse_toml
from omr_desk.market.rulebook.faults import faults
from omr_desk.market.rulebook.kinds import InlandRulebook, UpstreamRulebook
from omr_desk.market.rulebook.rulebook import Rulebook
from omr_desk.market.rulebook.schema import Settings
from omr_desk.market.rulebook.vocabulary import Densities

DEFAULT_RULEBOOK = "omr-fuels-2021"


@lru_cache(maxsize=16)
def parse_rulebook(text: str, name: str = "rulebook.toml", densities: Densities = ()) -> Rulebook:
    settings = parse_toml(text, Settings, name)
    kind = UpstreamRulebook if settings.series or settings.curves else InlandRulebook
    rulebook = kind(text, settings, densities)
    if fault := next(faults(rulebook), None):
        raise BadInputError(f"{name}: {fault}")
    return rulebook


def shipped_rulebook_ids(upstream: bool = False) -> list[str]:
    """The German desk's, or those of the upstream desks."""
    return sorted(path.stem for path in _folder(upstream).glob("*.toml"))


def _folder(upstream: bool) -> Path:
    return RESOURCES / "rulebooks" / "upstream" if upstream else RESOURCES / "rulebooks"


def _all_ids() -> list[str]:
    return shipped_rulebook_ids() + shipped_rulebook_ids(upstream=True)


@lru_cache
def shipped_rulebook(rulebook_id: str = DEFAULT_RULEBOOK) -> Rulebook:
    if rulebook_id not in _all_ids():
        raise BadInputError(
            tr(
                "There is no rulebook “{name}”. Choose {others}.",
                name=rulebook_id,
                others=", ".join(_all_ids()),
            )
        )
    folder = _folder(rulebook_id not in shipped_rulebook_ids())
    return parse_rulebook((folder / f"{rulebook_id}.toml").read_text(encoding="utf-8"))


def shipped_by_desk() -> dict[str, list[Rulebook]]:
    found: dict[str, list[Rulebook]] = {}
    for rulebook in map(shipped_rulebook, _all_ids()):
        found.setdefault(rulebook.settings.desk, []).append(rulebook)
    return found


def released_rulebook(rulebook_id: str) -> Rulebook:
    return parse_rulebook(released_text(rulebook_id))


def is_shipped(rulebook: Rulebook) -> bool:
    """In this revision or an earlier one: no other rulebook may have its id."""
    return rulebook.id in _all_ids()


def revision_of(rulebook: Rulebook) -> Rulebook | None:
    """The shipped rulebook, where this is an earlier text of it."""
    if is_shipped(rulebook) and (newest := shipped_rulebook(rulebook.id)).settings != rulebook.settings:
        return newest
    return None


def read_rulebook(id_or_path: str) -> Rulebook:
    """A shipped rulebook by its id, or a desk's own file."""
    path = Path(id_or_path)
    if id_or_path in _all_ids() or not (path.suffix or path.is_file()):
        return shipped_rulebook(id_or_path)
    try:
        rulebook = parse_rulebook(path.read_text(encoding="utf-8-sig"), path.name)
    except OSError as error:
        raise BadInputError(tr("{path} cannot be read: {cause}.", path=path, cause=error.strerror)) from None
    except UnicodeDecodeError:
        raise BadInputError(tr("{file} is not UTF-8 text. Save it as UTF-8.", file=path.name)) from None
    if revision_of(rulebook) and rulebook.settings != released_rulebook(rulebook.id).settings:
        raise BadInputError(
            tr(
                "{file}: “{name}” is a shipped rulebook. Give yours an id of its own.",
                file=path.name,
                name=rulebook.id,
            )
        )
    return rulebook
