"""A file or a pasted table, unpacked once however often it is read."""

from functools import cached_property
from pathlib import Path

from omr_desk.intake import limits
from omr_desk.intake.formats.cells import Sheet
from omr_desk.intake.formats.decoding import decode
from omr_desk.intake.formats.delimited import HeaderScore, find_delimiter, read_delimited
from omr_desk.intake.formats.workbook import is_workbook, read_workbook
from omr_desk.market.errors import BadInputError
from omr_desk.market.language import tr


class Document:
    def __init__(self, origin: Path | str) -> None:
        """From a file's path, or from the clipboard's text."""
        self.path = origin if isinstance(origin, Path) else None
        self.name = (origin.name or str(origin)) if isinstance(origin, Path) else tr("the clipboard")
        self.notes: list[str] = []
        self._origin = origin
        self._split: dict[str, Sheet] = {}

    @cached_property
    def data(self) -> bytes:
        origin = self._origin
        data = _bytes_of(origin) if isinstance(origin, Path) else f"{origin}\n".encode(errors="replace")
        if len(data) > limits.FILE_BYTES:
            raise BadInputError(
                tr("the file is larger than {limit} MB; split it", limit=limits.FILE_BYTES // 10**6)
            )
        return data

    def sheets(self, score: HeaderScore) -> list[Sheet]:
        if is_workbook(self.data):
            return self._workbook
        delimiter = find_delimiter(self._text, score)
        if delimiter not in self._split:
            self._split[delimiter] = read_delimited(self._text, delimiter)
        return [self._split[delimiter]]

    @cached_property
    def _workbook(self) -> list[Sheet]:
        return read_workbook(self.data)

    @cached_property
    def _text(self) -> str:
        return decode(self.data, self.notes)


def _bytes_of(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            return file.read(limits.FILE_BYTES + 1)
    except FileNotFoundError:
        raise BadInputError(tr("there is no such file in {folder}", folder=path.absolute().parent)) from None
    except (OSError, ValueError) as error:
        reason = tr("it is a folder") if path.is_dir() else getattr(error, "strerror", None) or error
        raise BadInputError(tr("the file cannot be read: {reason}", reason=reason)) from None
