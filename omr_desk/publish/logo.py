"""The publisher's logo: a small PNG, whatever picture it was given as."""

import io
import warnings
from pathlib import Path

from omr_desk.market.errors import BadInputError
from omr_desk.market.language import tr

_PIXELS = (600, 160)  # sharp in print at the size that it is drawn
_LARGEST_FILE = 20_000_000
_BOX = (150, 36)  # points


def read_picture(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            content = file.read(_LARGEST_FILE + 1)
    except OSError as error:
        raise BadInputError(
            tr("Cannot read {path}: {why}.", path=path, why=error.strerror or error)
        ) from None
    if not 0 < len(content) <= _LARGEST_FILE:
        raise BadInputError(tr("{file} is empty, or too large for a logo.", file=path.name))
    return content


def as_logo(picture: bytes) -> bytes:
    """Only the pixels are kept: a picture's other data can name whoever made it."""
    from PIL import Image, ImageOps  # slow to import

    try:
        with warnings.catch_warnings(action="error", category=Image.DecompressionBombWarning):
            upright = ImageOps.exif_transpose(Image.open(io.BytesIO(picture), formats=("PNG", "JPEG")))
            image = upright.convert("RGBA")
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError, Image.DecompressionBombWarning):
        raise BadInputError(
            tr("The logo must be a PNG or JPEG picture, whole and of an ordinary size.")
        ) from None
    image.thumbnail(_PIXELS)
    image.info.clear()
    content = io.BytesIO()
    image.save(content, "PNG", optimize=True)
    return content.getvalue()


def drawn_size(logo: bytes) -> tuple[float, float]:
    """In points."""
    from PIL import Image

    width, height = Image.open(io.BytesIO(logo)).size
    scale = min(_BOX[0] / width, _BOX[1] / height)
    return width * scale, height * scale
