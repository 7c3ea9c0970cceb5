"""A mail's own words and tables, apart from its signature and the mails that it quotes."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from omr_desk.intake.formats.cells import Sheet
from omr_desk.intake.formats.delimited import HeaderScore, find_delimiter, read_delimited
from omr_desk.intake.formats.mail.message import Mail
from omr_desk.intake.formats.web.page import Block, WebPage, read_web_page

# not translated: spellings that are read
_EARLIER_MAIL = re.compile(
    r"-{2,} *(original.?(message|nachricht)|urspr.ngliche nachricht|forwarded message"
    r"|weitergeleitete nachricht).*"
    r"|(begin forwarded message|anfang der weitergeleiteten nachricht):"
    r"|(am|on) .*[0-9].* (schrieb|wrote)\b.*|.*@.* (schrieb|wrote)( am .*)?:",
    re.IGNORECASE,
)
_FROM = re.compile(r"\*?(von|from):", re.IGNORECASE)
_FIELD = re.compile(r"\*?(gesendet|sent|datum|date|an|to|cc|betreff|subject):", re.IGNORECASE)
_SIGN_OFF = re.compile(
    r"--|((mit )?(freundliche|beste|viele|herzliche|schöne|liebe)[nm]?r? )?gr(ü|u|ue)(ß|ss)(en?)?\b.{0,30}"
    r"|mfg|[vl]g|((best|kind|warm) )?regards,?|(yours )?sincerely,?",
    re.IGNORECASE,
)
_POSTSCRIPT = re.compile(r"(p\.? ?s|n\.?b|nachtrag|achtung|korrektur)\b", re.IGNORECASE)
_DATED = re.compile(r"\W*[0-9]{1,4}[-./][0-9]{1,2}[-./][0-9]")


class Letter(NamedTuple):
    """What one person wrote."""

    tables: list[Sheet]
    words: list[str]


def text_blocks(text: str) -> list[Block]:
    lines = text.splitlines()
    return [Block(re.sub(r"^(> ?)+", "", line), None, line.startswith(">")) for line in lines]


def body_text(mail: Mail) -> str:
    """All of it, quotations too. A table's cells are set apart by tabs."""
    if mail.text.strip():
        return mail.text
    lines = []
    for block in read_web_page(mail.html).blocks:
        rows = block.table.rows.values() if block.table else [[block.text]]
        mark = "> " if block.is_quoted else ""
        lines += [mark + "\t".join(map(str, row)).rstrip() for row in rows]
    return "\n".join(lines)


def letters(blocks: Sequence[Block], score: HeaderScore) -> list[Letter]:
    """The sender's own comes first, and then each earlier one."""
    parts: list[list[Block]] = [[]]
    current, has_quotes = parts[0], any(block.is_quoted for block in blocks)
    for index, block in enumerate(blocks):
        text = block.text.strip()
        following = [other.text.strip() for other in blocks[index + 1 : index + 5]]
        is_start = _EARLIER_MAIL.fullmatch(text[:300]) or (
            _FROM.match(text) and any(map(_FIELD.match, following))
        )
        was_quoted = index > 0 and blocks[index - 1].is_quoted
        if is_start or (block.is_quoted and current is parts[0]):
            parts.append(current := [])
        elif has_quotes and was_quoted and not block.is_quoted and parts[-1] is current and _is_reply(parts):
            current = parts[0]  # an answer below the quotation
        if not is_start and not (
            current is not parts[0] and _FIELD.match(text) and "betreff" not in text.lower()
        ):
            current.append(block)
    return [_letter(part, score) for part in parts]


def _is_reply(parts: Sequence[Sequence[Block]]) -> bool:
    """Whether all that is not the sender's own is marked as quoted."""
    return all(block.is_quoted or not block.text.strip() for part in parts[1:] for block in part)


def is_table(sheet: Sheet, score: HeaderScore) -> bool:
    """A signature is often laid out as a table, but has neither titles nor dated rows."""
    rows = [row for row in sheet.rows[:200] if len(row) - row.count("") > 1]
    has_titles = any(score(row) > 1 for row in rows[:-1])
    return has_titles or any(len(row) > 3 and any(_DATED.match(str(cell)) for cell in row) for row in rows)


def _letter(blocks: Sequence[Block], score: HeaderScore) -> Letter:
    tables = [sheet for sheet in WebPage(blocks).sheets() if is_table(sheet, score)]
    lines = [block.text for block in blocks if not block.table]
    typed, span = _typed_table(lines, score)
    words, is_signature = [], False
    for index, line in enumerate(line.strip() for line in lines):
        is_signature = (is_signature or _SIGN_OFF.fullmatch(line) is not None) and not _POSTSCRIPT.match(line)
        if line and index not in span and not is_signature:
            words.append(line)
    return Letter([*tables, *typed], words)


def _typed_table(lines: list[str], score: HeaderScore) -> tuple[list[Sheet], range]:
    """A table in plain text, and its lines. What stands between two of its rows is left for the reader."""
    best, header, delimiter = 1, -1, ""
    for index, line in enumerate(lines[:200]):
        for candidate in (line, _tabbed(line)):
            mark = find_delimiter(candidate, score)
            found = score([cell.strip(' "') for cell in candidate.split(mark)])
            if found > best and 2 * found >= candidate.strip(mark).count(mark) / 2:
                best, header, delimiter = found, index, mark if candidate is line else "  "
    if header < 0:
        dated = [
            n for n, line in enumerate(lines) if _DATED.match(line) and re.search(r"([;\t|].*){3}", line)
        ]
        if not dated:
            return [], range(0)
        header, delimiter = max(dated[0] - 1, 0), find_delimiter(lines[dated[0]], score)
    if delimiter == "  ":
        lines, delimiter = [_tabbed(line) for line in lines], "\t"
    width = lines[header].count(delimiter)

    def is_row(line: str) -> bool:
        is_full = line.count(delimiter) >= max(width - 1, 2) and re.search("[0-9]", line) is not None
        return is_full or (delimiter in line and _DATED.match(line) is not None)

    rows = [index for index, line in enumerate(lines) if is_row(line)]
    if not rows:
        return [], range(0)
    first, last = min(header, rows[0]), max(header, rows[-1])
    # A row that is short, or was broken by a mail program, must be refused and not lost.
    while last + 1 < len(lines) and delimiter in lines[last + 1] and re.search("[0-9]", lines[last + 1]):
        last += 1
    text = "\n".join([*[""] * first, *lines[first : last + 1], ""])
    return [read_delimited(text, delimiter)], range(first, last + 1)


def _tabbed(line: str) -> str:
    """Columns that are lined up with spaces."""
    return re.sub(r" {2,}", "\t", line.strip())
