"""A file or a pasted table, unpacked once however often it is read."""

from functools import cached_property
from pathlib import Path

from omr_desk.intake import limits
from omr_desk.intake.formats.cells import Sheet
from omr_desk.intake.formats.contents import unpack
from omr_desk.intake.formats.delimited import Contents, HeaderScore
from omr_desk.market.errors import BadInputError
from omr_desk.market.language import phrase, tr, translated

OUT_OF_MEMORY = phrase("there is not enough memory for this; close other programs, or split the file")


class Document:
    def __init__(self, origin: Path | str | bytes, name: str = "") -> None:
        """From a file's path, from the clipboard's text, or from bytes that were kept under a `name`."""
        self.is_pasted = isinstance(origin, str)
        self.name = (origin.name or str(origin)) if isinstance(origin, Path) else name or tr("the clipboard")
        self.notes: list[str] = []
        self._origin = origin

    @cached_property
    def data(self) -> bytes:
        origin = self._origin
        if isinstance(origin, str):
            origin = f"{origin}\n".encode(errors="replace")
        data = _bytes_of(origin) if isinstance(origin, Path) else origin
        if len(data) > limits.FILE_BYTES:
            raise BadInputError(
                tr("the file is larger than {limit} MB; split it", limit=limits.FILE_BYTES // 10**6)
            )
        return data

    def sheets(self, score: HeaderScore) -> list[Sheet]:
        """`score` tells how many titles a row has, by which separators and tables are found."""
        notes: list[str] = []
        try:
            sheets = self._contents(score, notes)
        except MemoryError:
            sheets = None  # the message is made once the traceback has let go of what was read
        if sheets is None:
            raise BadInputError(translated(OUT_OF_MEMORY))
        self.notes = list(dict.fromkeys(notes))
        return sheets

    @cached_property
    def _contents(self) -> Contents:
        return unpack(self.data)


def _bytes_of(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            return file.read(limits.FILE_BYTES + 1)
    except FileNotFoundError:
        raise BadInputError(tr("there is no such file in {folder}", folder=path.absolute().parent)) from None
    except (OSError, ValueError) as error:
        reason = tr("it is a folder") if path.is_dir() else getattr(error, "strerror", None) or error
        raise BadInputError(tr("the file cannot be read: {reason}", reason=reason)) from None
