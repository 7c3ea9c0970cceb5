"""Finds and reads the data files that ship with the desk."""

from pathlib import Path
from typing import TypeVar

from omr_desk.market.errors import BadInputError

T = TypeVar("T")

_PACKAGE = Path(__file__).resolve().parent.parent
# A wheel holds the folder inside the package; a checkout has it next door.
RESOURCES = _PACKAGE / "resources" if (_PACKAGE / "resources").is_dir() else _PACKAGE.parent / "resources"


def parse_toml(text: str, shape: type[T], name: str) -> T:
    # The login card needs this module, and none of these.
    import tomllib
    from decimal import Decimal

    import msgspec

    try:
        return msgspec.convert(tomllib.loads(text, parse_float=Decimal), shape, str_keys=True)
    except (tomllib.TOMLDecodeError, msgspec.ValidationError) as error:
        raise BadInputError(f"{name}: {str(error).replace('`$.', '`')}") from None


def shipped_text(*parts: str) -> str:
    return RESOURCES.joinpath(*parts).read_text(encoding="utf-8")
