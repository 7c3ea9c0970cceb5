"""The tables that a mail means: in its body, in its attachments, or in the mail that it forwards."""

import re
from collections import Counter
from collections.abc import Callable, Iterator
from decimal import Decimal

from omr_desk.intake.formats.cells import Cell, Sheet, quoted
from omr_desk.intake.formats.decoding import COMPOUND_FILE
from omr_desk.intake.formats.delimited import Contents, HeaderScore, NoTableError
from omr_desk.intake.formats.endings import ENDINGS
from omr_desk.intake.formats.mail.body import is_table, letters, text_blocks
from omr_desk.intake.formats.mail.message import Attachment, Mail
from omr_desk.intake.formats.web.page import read_web_page
from omr_desk.market.errors import BadInputError
from omr_desk.market.language import tr

# not translated: spellings that are read
_FORWARD = re.compile(r"(\[.*?\] *)?(fwd?|wg|wtr|tr) *:", re.IGNORECASE)
_FORWARDED = re.compile(r"forwarded message|weitergeleiteten? nachricht", re.IGNORECASE)
_DECORATION = re.compile(r"\.(png|jpe?g|gif|bmp|svg|emz|wmz|vcf|p7s|asc|css|thmx|mso)$", re.I)
_NUMBER = re.compile(r"[0-9]+([.,][0-9]+)?")


class MailTables:
    def __init__(self, mail: Mail, unpack: Callable[[bytes, str | None], Contents]) -> None:
        self._mail, self._unpack = mail, unpack
        self._bodies = [read_web_page(mail.html).blocks, text_blocks(mail.text)]
        self._enclosed = [MailTables(inner, unpack) for inner in mail.enclosed]
        self._unpacked: dict[int, Contents] = {}
        self._words: list[str] = []

    def sheets(self, score: HeaderScore, notes: list[str]) -> list[Sheet]:
        if sheets := self._tables(score, notes):
            return sheets
        raise NoTableError("; ".join([tr("no table was found in the e-mail or its attachments"), *notes]))

    def outline(self, score: HeaderScore) -> tuple[bool, list[str]]:
        """Whether it has tables, readable or not, and its lines outside them."""
        try:
            return bool(self._tables(score, [])), self._words
        except BadInputError:
            return True, self._words

    def _tables(self, score: HeaderScore, notes: list[str]) -> list[Sheet]:
        mail = self._mail
        parts = list(self._attached(score, notes))
        for inner in self._enclosed:
            parts.append(_within(inner._mail.subject or tr("attached e-mail"), inner._tables(score, notes)))
        # The two bodies say the same, but only HTML shows strike-through.
        versions = [letters(blocks, score) for blocks in self._bodies if blocks] or [letters([], score)]
        own, *earlier = next((v for v in versions if any(letter.tables for letter in v)), versions[0])
        words, tables = own.words, own.tables
        quoted_tables = [letter for letter in earlier if letter.tables]
        is_forward = _FORWARD.match(mail.subject) or _FORWARDED.search(mail.text or mail.html)
        if is_forward and earlier and not tables:
            forwarded = quoted_tables.pop(0) if quoted_tables and not any(parts) else None
            tables = forwarded.tables if forwarded else []
            words = words + (forwarded or next((e for e in earlier if e.words), earlier[0])).words
        if quoted_tables:
            notes.append(tr("the table in a quoted earlier e-mail was not read"))
        if tables and (any(parts) or len(tables) > 1):
            tables = _within(tr("text of the e-mail"), tables)
        self._words = words + [line for inner in self._enclosed for line in inner._words]
        around = [line for line in (mail.subject, *words) if line]
        # What the body says of its own tables is in `words`.
        parts.append([sheet._replace(around=()) for sheet in tables])
        return [
            sheet._replace(around=[*around, *sheet.around], sender=sheet.sender or mail.sender)
            for sheet in _named_apart(_each_once(parts, notes))
        ]

    def _attached(self, score: HeaderScore, notes: list[str]) -> Iterator[list[Sheet]]:
        for index, attachment in enumerate(self._mail.attachments):
            if attachment.media_type.startswith("image/") or _DECORATION.search(attachment.name):
                continue
            name, sheets = attachment.name or str(index + 1), []
            if _may_be_table(attachment):
                try:
                    if index not in self._unpacked:
                        self._unpacked[index] = self._unpack(attachment.data, attachment.charset)
                    sheets = self._unpacked[index](score, notes)
                except BadInputError as error:
                    if _must_be_table(attachment):
                        raise BadInputError(
                            tr("attachment {name}: {message}", name=quoted(name), message=error)
                        ) from None
            if sheets and (_must_be_table(attachment) or any(is_table(sheet, score) for sheet in sheets)):
                yield _within(name, sheets)
            else:
                notes.append(tr("attachment {name} was not read", name=quoted(name)))


def _ending(attachment: Attachment) -> str:
    return attachment.name.rpartition(".")[2].lower() if "." in attachment.name else ""


def _may_be_table(attachment: Attachment) -> bool:
    return _ending(attachment) in ("", "dat", *ENDINGS)


def _must_be_table(attachment: Attachment) -> bool:
    """Mail programs attach parts of a body as text or HTML."""
    ending = _ending(attachment)
    is_workbook = not ending and attachment.data.startswith(COMPOUND_FILE)
    return is_workbook or (ending in ENDINGS and ending not in ("txt", "htm", "html", "xml", "eml", "msg"))


def _within(name: str, sheets: list[Sheet]) -> list[Sheet]:
    return [sheet._replace(name=f"{name}: {sheet.name}" if sheet.name else name) for sheet in sheets]


def _named_apart(sheets: list[Sheet]) -> list[Sheet]:
    """A mended cell is found by its sheet's name."""
    counts = Counter(sheet.name for sheet in sheets)
    return [s._replace(name=f"{s.name} ({n})") if counts[s.name] > 1 else s for n, s in enumerate(sheets, 1)]


def _each_once(parts: list[list[Sheet]], notes: list[str]) -> list[Sheet]:
    """Senders often give one list twice: attached and in the text, or as CSV and as xlsx."""
    parts = [part for part in parts if part]
    if len(parts) < 2:
        return parts[0] if parts else []
    kept: list[tuple[list[Sheet], Counter[tuple[str, ...]]]] = []
    for part in parts:
        rows = Counter(key for sheet in part for key in _row_keys(sheet))
        same = {key[1:] for key in rows}
        twin = next(((p, other) for p, other in kept if same & {key[1:] for key in other}), None)
        if twin is None:
            kept.append((part, rows))
            continue
        one, other = quoted(part[0].name), quoted(twin[0][0].name)
        if rows != twin[1]:
            raise BadInputError(
                tr(
                    "{one} and {other} share some rows but not all; save the right one as a file",
                    one=one,
                    other=other,
                )
            )
        notes.append(tr("{one} repeats {other} and was skipped", one=one, other=other))
    return [sheet for part, _ in kept for sheet in part]


def _row_keys(sheet: Sheet) -> Iterator[tuple[str, ...]]:
    """For each row of figures: whether it is marked, and its words and numbers however they are written."""
    looks = sheet.looks
    marked = {row for row, _ in looks.struck | looks.partly_struck} | looks.hidden_rows
    for index, row in enumerate(sheet.rows):
        tokens = sorted(token for cell in row for token in _tokens(cell))
        if len(row) - row.count("") > 1 and sum(token[0].isdigit() for token in tokens) > 1:
            yield (str(index in marked), *tokens)


def _tokens(cell: Cell) -> list[str]:
    text = str(cell).lower()
    if _NUMBER.fullmatch(text):
        return [format(Decimal(text.replace(",", ".")).normalize(), "f")]
    return [token for part in re.findall(r"[0-9]+|[^\W\d]+", text) if (token := part.lstrip("0"))]
