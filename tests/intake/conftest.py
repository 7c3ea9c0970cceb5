from collections.abc import Callable
from pathlib import Path

import openpyxl
import pytest

from omr_desk.market.errors import BadInputError
from omr_desk.market.vocabulary import Vocabulary, shipped_vocabulary


@pytest.fixture
def vocabulary() -> Vocabulary:
    return shipped_vocabulary()


@pytest.fixture
def write(tmp_path: Path) -> Callable[..., Path]:
    def write(content: str | bytes, name: str = "deals.csv") -> Path:
        path = tmp_path / name
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    return write


@pytest.fixture
def workbook(tmp_path: Path) -> Callable[..., Path]:
    """Takes each sheet's rows by its name, and a last change to make before saving."""

    def workbook(change: Callable[[openpyxl.Workbook], object] = id, **sheets: list[list[object]]) -> Path:
        book = openpyxl.Workbook()
        book.remove(book.worksheets[0])
        for name, rows in sheets.items():
            sheet = book.create_sheet(name)
            for row in rows:
                sheet.append(row)
        change(book)
        book.save(tmp_path / "deals.xlsx")
        return tmp_path / "deals.xlsx"

    return workbook


@pytest.fixture
def refusal() -> Callable[..., str]:
    def refusal(read: Callable[..., object], *arguments: object) -> str:
        with pytest.raises(BadInputError) as caught:
            read(*arguments)
        return str(caught.value)

    return refusal
