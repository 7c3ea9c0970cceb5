"""Surveys an Excel 97-2003 file, which is a stream of records inside a small file system."""

from collections.abc import Iterator, Sequence
from struct import unpack_from

from omr_desk.intake.formats.workbook.survey import Survey, error_value
from omr_desk.market.errors import BadInputError
from omr_desk.market.language import phrase, translated

_LAST_SECTOR = 0xFFFFFFFA
_SMALL_SECTOR = 64
_SMALL_STREAM = 4096
_BOF, _EOF, _SHEET, _FORMULA, _BOOL_OR_ERROR, _PASSWORD = 0x809, 0x0A, 0x85, 0x06, 0x205, 0x2F
_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A"}
_PROTECTED = phrase("the workbook is protected by a password; save a copy without it")


def survey_xls(data: bytes) -> list[Survey]:
    """One survey a sheet, in the workbook's order."""
    stream = _workbook_stream(data)
    starts = []
    for kind, body in _records(stream, 0):
        if kind == _PASSWORD:
            raise BadInputError(translated(_PROTECTED))
        if kind == _SHEET:
            starts.append(unpack_from("<I", body)[0])
    return [_survey_sheet(stream, start) for start in starts]


def _survey_sheet(stream: bytes, start: int) -> Survey:
    survey = Survey()
    for kind, body in _records(stream, start):
        if kind == _BOOL_OR_ERROR and body[7]:
            code = body[6]
        elif kind == _FORMULA and body[6] == 2 and body[12:14] == b"\xff\xff":
            code = body[8]
        else:
            continue
        row, column = unpack_from("<HH", body)
        survey.unreadable[row, column] = error_value(_ERRORS.get(code, ""))
    return survey


def _records(stream: bytes, position: int) -> Iterator[tuple[int, bytes]]:
    depth = 0  # a chart within a sheet has its own start and end
    while position + 4 <= len(stream):
        kind, size = unpack_from("<HH", stream, position)
        depth += (kind == _BOF) - (kind == _EOF)
        if depth <= 0:
            return
        if depth == 1:
            yield kind, stream[position + 4 : position + 4 + size]
        position += 4 + size


def _workbook_stream(data: bytes) -> bytes:
    size = 1 << min(unpack_from("<H", data, 30)[0], 12)
    sectors = _cut(data[size:], size)
    table_sectors = list(_numbers(data[76:512]))
    more = unpack_from("<I", data, 68)[0]
    for _ in range(min(unpack_from("<I", data, 72)[0], len(sectors))):
        *listed, more = _numbers(sectors[more])
        table_sectors += listed
    table = _numbers(b"".join(sectors[n] for n in table_sectors[: len(sectors)] if n < _LAST_SECTOR))
    entries = _cut(_follow(sectors, table, unpack_from("<I", data, 48)[0]), 128)
    for entry in entries:
        name = entry[:64].decode("utf-16-le", "replace").partition("\x00")[0].lower()
        if name == "encryptedpackage":
            raise BadInputError(translated(_PROTECTED))
        if name in ("workbook", "book"):
            start, length = unpack_from("<II", entry, 116)
            if length < _SMALL_STREAM:
                small = _follow(sectors, table, unpack_from("<I", entries[0], 116)[0])
                table = _numbers(_follow(sectors, table, unpack_from("<I", data, 60)[0]))
                sectors = _cut(small, _SMALL_SECTOR)
            return _follow(sectors, table, start)[:length]
    raise ValueError("no workbook inside")


def _cut(data: bytes, size: int) -> list[bytes]:
    return [data[start : start + size] for start in range(0, len(data), size)]


def _numbers(data: bytes) -> Sequence[int]:
    return unpack_from(f"<{len(data) // 4}I", data)


def _follow(sectors: Sequence[bytes], table: Sequence[int], number: int) -> bytes:
    chain: list[bytes] = []
    while number < _LAST_SECTOR:
        if len(chain) > len(sectors):
            raise ValueError("the sectors form a loop")
        chain.append(sectors[number])
        number = table[number]
    return b"".join(chain)
