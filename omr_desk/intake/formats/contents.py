"""What a file holds, told by its bytes and never by its name."""

import io
import re
from functools import partial

from omr_desk.intake import limits
from omr_desk.intake.formats.cells import Sheet
from omr_desk.intake.formats.decoding import COMPOUND_FILE, ZIP, decode, decode_declared, opening
from omr_desk.intake.formats.delimited import (
    Contents,
    HeaderScore,
    find_delimiter,
    read_delimited,
    split_column,
)
from omr_desk.market import lazy_re
from omr_desk.market.errors import BadInputError
from omr_desk.market.language import tr

_MAIL_FIELDS = lazy_re.compile(r"(?:From .*\n)?(?:[!-9;-~]+:.*\n(?:[ \t].*\n)*)+")
_MAIL_FIELD = lazy_re.compile(
    r"^(?:mime-version|content-type|received|return-path|message-id):|^from:.*@", re.I | re.M
)
_WEB_PAGE = lazy_re.compile(
    r"<(?:\w+:)?(?:!doctype html|html|head|body|meta|style|table|div|p|h[1-6])[\s>]", re.I
)
_TITLED_TABLE = lazy_re.compile(r"(?:[^<;,|\t]*+[;,]?){2}(?:<[^<>]*>[^<]*+){0,9}?<table[^<>]*>\s*<t", re.I)
_CHARSET = lazy_re.compile(r"""(?:charset|encoding) *= *["']?([-\w]+)""", re.IGNORECASE)
_OUTLOOK_PROPERTIES = "__properties_version1.0".encode("utf-16-le")


def unpack(data: bytes, charset: str | None = None, depth: int = 0) -> Contents:
    """Readers are imported here, so that reading a CSV file loads no zip, XML or mail code."""
    if depth > limits.NESTING:
        raise BadInputError(tr("files are nested more than {limit} deep", limit=limits.NESTING))
    start = opening(data)
    if _is_web_archive(start):
        from omr_desk.intake.formats.web.archive import read_web_archive

        return partial(_laid_out, _some(read_web_archive(data)), [])
    if is_mail(data):
        from omr_desk.intake.formats.mail import read_mail
        from omr_desk.intake.formats.mail.tables import MailTables

        return MailTables(read_mail(data), partial(unpack, depth=depth + 1)).sheets
    if data.startswith(ZIP) and (only := _only_file(data)) is not None:
        return unpack(only, None, depth + 1)
    if data.startswith((ZIP, COMPOUND_FILE)):
        from omr_desk.intake.formats.workbook import read_workbook

        return partial(_laid_out, read_workbook(data), [])
    notes: list[str] = []
    if start[:11].upper() == "BEGIN:VCARD":  # not translated: the format
        from omr_desk.intake.formats.vcard import read_vcards

        return partial(_laid_out, [read_vcards(decode(data, notes))], notes)
    if _is_markup(start):
        declared = _CHARSET.search(start)
        text = decode_declared(data, charset or (declared[1] if declared else None), notes)
        return partial(_laid_out, _read_markup(text), notes)
    return _Text(decode_declared(data, charset, notes) if charset else decode(data, notes), notes).sheets


def is_mail(data: bytes) -> bool:
    if data.startswith(COMPOUND_FILE) and _OUTLOOK_PROPERTIES in data:
        from omr_desk.intake.formats.mail.outlook import is_outlook_message

        return is_outlook_message(data)
    start = opening(data)
    return _MAIL_FIELD.search(_fields(start)) is not None and not _is_web_archive(start)


def _is_markup(start: str) -> bool:
    if start.startswith("<"):
        return start.startswith("<?xml") or "xmlns" in start or _WEB_PAGE.search(start) is not None
    return _TITLED_TABLE.match(start) is not None


def _fields(start: str) -> str:
    fields = _MAIL_FIELDS.match(start)
    return fields[0] if fields else ""


def _is_web_archive(start: str) -> bool:
    """Unlike a mail with pictures, it is from no one."""
    fields = _fields(start).lower()
    has_sender = re.search(r"^(received:|to:|from:.*@)", fields, re.MULTILINE)
    is_whole = start[len(fields) :].startswith(("\r", "\n"))
    return is_whole and "multipart/related" in fields and not has_sender


def _some(tables: list[Sheet]) -> list[Sheet]:
    if not tables:
        raise BadInputError(tr("this web page holds no table; save the workbook as xlsx"))
    return tables


class _Text:
    def __init__(self, text: str, notes: list[str]) -> None:
        self._text, self._notes = text, notes
        self._split: dict[str, Sheet] = {}

    def sheets(self, score: HeaderScore, notes: list[str]) -> list[Sheet]:
        delimiter = find_delimiter(self._text, score)
        if delimiter not in self._split:
            self._split[delimiter] = read_delimited(self._text, delimiter)
        return _laid_out([self._split[delimiter]], self._notes, score, notes)


def _laid_out(sheets: list[Sheet], said: list[str], score: HeaderScore, notes: list[str]) -> list[Sheet]:
    notes += said
    return [split_column(sheet, score) for sheet in sheets]


def _only_file(data: bytes) -> bytes | None:
    """The ECB, for one, zips its CSV file."""
    import zipfile
    import zlib

    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            files = [
                file for file in archive.infolist() if not file.is_dir() and "__MACOSX" not in file.filename
            ]
            is_alone = len(files) == 1 and files[0].filename != "content.xml"
            return archive.read(files[0]) if is_alone and files[0].file_size <= limits.FILE_BYTES else None
    except (zipfile.BadZipFile, zlib.error, RuntimeError, EOFError, ValueError, OSError):
        return None  # reading it as a workbook says that it is damaged


def _read_markup(text: str) -> list[Sheet]:
    from xml.etree import ElementTree

    from omr_desk.intake.formats.rate_xml import read_rate_xml
    from omr_desk.intake.formats.web.page import read_web_page
    from omr_desk.intake.formats.workbook.spreadsheet_ml import read_spreadsheet_ml

    first_tag = re.search(r"<[A-Za-z][^>]*>", text)
    is_xml = text.lstrip().startswith("<?xml") or (first_tag and "xmlns" in first_tag[0])
    if not is_xml or (first_tag and _WEB_PAGE.match(first_tag[0])):
        return _some(read_web_page(text).sheets())
    try:
        root = ElementTree.fromstring(text.lstrip())
        is_workbook = root.tag.rpartition("}")[2] == "Workbook"  # not translated: XML
        sheets = read_spreadsheet_ml(root) if is_workbook else read_rate_xml(root)
    except (ElementTree.ParseError, ValueError, RecursionError) as error:
        raise BadInputError(tr("the XML is damaged or cut off: {reason}", reason=error)) from None
    if not sheets:
        raise BadInputError(tr("this XML is neither a workbook nor the ECB's rates; save it as xlsx"))
    return sheets
