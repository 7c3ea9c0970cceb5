"""Which row is the header, and which column holds what."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from decimal import Decimal
from itertools import zip_longest
from typing import NamedTuple

from omr_desk.intake import limits
from omr_desk.intake.formats.cells import Cell, Sheet, column_letters, quoted
from omr_desk.intake.instructions import Instructions, OpenQuestion
from omr_desk.intake.tables.headers import Column, Layout
from omr_desk.intake.values.dates import looks_like_date
from omr_desk.intake.values.spelling import fold
from omr_desk.intake.values.units import is_unit
from omr_desk.market import lazy_re
from omr_desk.market.errors import BadInputError
from omr_desk.market.language import tr

NO_HEADER = -1
# Generous: a header that is taken for data is refused, but data that is taken for a header would be lost.
_NUMBER = lazy_re.compile(r"(?:eur|usd)?\W*\d", re.IGNORECASE)
# not translated: spellings that are read
_OTHER_DATES = lazy_re.compile(
    r"liefer|lad|verlad|abhol|deliver|load|lift|rechnung|invoice|zahl|pay|storn|cancel", re.I
)


class Header(NamedTuple):
    layout: Layout
    row: int
    titles: Sequence[Cell]
    found: set[str]
    missing: list[str]  # required fields that are neither found nor given
    height: int = 1  # in rows, of which `row` is the last

    @property
    def rank(self) -> tuple[bool, int]:
        return not self.missing, len(self.found)


def find_header(sheet: Sheet, layouts: Sequence[Layout], told: Instructions) -> Header:
    """The row that names the most columns, even if it lacks some. The first layout that fits wins."""
    best = [_header_for(sheet, layout, told) for layout in layouts]
    return next((header for header in best if not header.missing), max(best, key=lambda h: h.rank))


def _header_for(sheet: Sheet, layout: Layout, told: Instructions) -> Header:
    rows, given = sheet.rows[: limits.HEADER_SEARCH_ROWS] or [[]], told.given.keys() & layout.givable
    named = [layout.found_in(row, told.columns) for row in rows]
    index = max(range(len(rows)), key=lambda i: (not layout.missing(named[i] | given), len(named[i])))
    # A plain list's "Date" marks its header, whatever the price beside it is called.
    is_marked = bool(layout.in_order) and layout.in_order[0] in named[index] and _are_titles(rows[index])
    if len(named[index]) < 2 and layout.missing(named[index]) and not is_marked:
        index = _likely_header(rows)
    titles = [""] * max(map(len, rows)) if index == NO_HEADER else rows[index]
    found = set(_claims(layout, titles[: limits.COLUMNS], told.columns))
    header = Header(layout, index, titles, found, layout.missing(found | given))
    for top in (index - 1, index) if index != NO_HEADER and not layout.in_order else ():
        if 0 <= top < len(rows) - 1 and _are_titles(rows[top]) and _are_titles(rows[top + 1]):
            titles = _joined(layout, sheet, top)
            claims = _claims(layout, titles, told.columns)
            # The lower row alone may have a title twice: the trade's "Datum", and the delivery's.
            is_clearer = top < index and _twins(titles) < _twins(header.titles)
            if len(claims) > len(header.found) or (is_clearer and set(claims) >= header.found):
                header = Header(
                    layout, top + 1, titles, set(claims), layout.missing(claims.keys() | given), 2
                )
    return header


def _are_titles(row: Sequence[Cell]) -> bool:
    filled = [cell for cell in row if cell != ""]
    return len(filled) > 1 and all(
        isinstance(cell, str) and (is_unit(cell) or not _NUMBER.match(cell)) for cell in filled
    )


def _twins(titles: Sequence[Cell]) -> int:
    filled = [title for title in titles if title != ""]
    return len(filled) - len(set(filled))


def _joined(layout: Layout, sheet: Sheet, top: int) -> list[Cell]:
    """One title from two rows. An upper title stands over the columns to its right that have none."""
    titles: list[Cell] = []
    group = ""
    pairs = zip_longest(
        sheet.rows[top][: limits.COLUMNS], sheet.rows[top + 1][: limits.COLUMNS], fillvalue=""
    )
    for upper, lower in ((str(one), str(other)) for one, other in pairs):
        group = (upper or group) if lower and lower != upper else ""
        both = f"{group} {lower}".strip()
        if not group or layout.recognise(both):
            titles.append(both or upper)
        elif is_unit(group):
            titles.append(f"{lower} ({group})" if upper else lower)
        elif (own := layout.recognise(lower)) and not (own[0] in layout.dates and _OTHER_DATES.match(group)):
            titles.append(lower)
        else:
            is_number = (found := layout.recognise(group)) and found[0] in layout.numbers
            titles.append(f"{group} ({lower})" if is_number and (upper or is_unit(lower)) else both)
    return titles


def _likely_header(rows: Sequence[Sequence[Cell]]) -> int:
    """Where no title is known: the first row that is mostly filled, unless it is already data."""
    filled = [sum(cell != "" for cell in row) for row in rows]
    index = next((i for i, count in enumerate(filled) if 2 * count > max(filled)), 0)
    is_data = any(
        isinstance(cell, Decimal) or looks_like_date(cell) or _NUMBER.match(str(cell)) for cell in rows[index]
    )
    return NO_HEADER if is_data else index


def column_keys(titles: Sequence[Cell]) -> tuple[str, ...]:
    """What each column is called in `Instructions`: its title, or its letter if that is not its own."""
    counts = Counter(fold(title) for title in titles if isinstance(title, str))
    return tuple(
        title if isinstance(title, str) and title and counts[fold(title)] == 1 else column_letters(position)
        for position, title in enumerate(titles)
    )


def chosen_positions(titles: Sequence[Cell], chosen: Mapping[str, str]) -> dict[int, str]:
    by_name = {fold(column_letters(position)): position for position in range(len(titles))}
    by_name |= {fold(key): position for position, key in enumerate(column_keys(titles))}
    return {by_name[fold(key)]: name for key, name in chosen.items() if fold(key) in by_name}


def _claims(layout: Layout, titles: Sequence[Cell], chosen: Mapping[str, str]) -> dict[str, list[Column]]:
    by_hand = chosen_positions(titles, chosen)
    claims: dict[str, list[Column]] = {}
    for position, title in enumerate(titles):
        text = title if isinstance(title, str) else ""
        if by_hand.get(position) in layout.titles:
            name = by_hand[position]
            claims.setdefault(name, []).append(Column(position, text, layout.remark_in(text, name)))
        elif (
            position not in by_hand
            and (found := layout.recognise(title))
            and found[0] not in by_hand.values()
        ):
            claims.setdefault(found[0], []).append(Column(position, text, found[1]))
    if lacking := layout.spare_titles.keys() - claims.keys():
        for position, title in enumerate(titles):
            if position not in by_hand and (found := layout.spare.recognise(title)) and found[0] in lacking:
                claims.setdefault(found[0], []).append(Column(position, str(title), found[1]))
    # With no header at all, a second column of five could be anything.
    width = max((n for n, title in enumerate(titles, 1) if title != ""), default=len(titles))
    if width == len(layout.in_order):
        taken = by_hand.keys() | {column.position for columns in claims.values() for column in columns}
        for position, name in enumerate(layout.in_order):
            text = str(titles[position])
            if position not in taken and name not in claims and not layout.passes_over(text):
                claims[name] = [Column(position, text, layout.remark_in(text, name))]
    return claims


def assign_columns(header: Header, chosen: Mapping[str, str]) -> tuple[dict[str, Column], list[OpenQuestion]]:
    """The column of each field, and what a person has to decide before they can be trusted."""
    layout, titles = header.layout, header.titles
    if any(title != "" for title in titles[limits.COLUMNS :]):
        raise BadInputError(tr("the header has more than {limit:,} columns", limit=limits.COLUMNS))
    claims, by_hand = _claims(layout, titles, chosen), chosen_positions(titles, chosen)
    taken = by_hand.keys() | {column.position for columns in claims.values() for column in columns}
    doubts = []
    # Ignoring a misspelled "contract" would let term deals count as spot.
    for position, title in enumerate(titles if layout.notes_other_columns else ()):
        if position not in taken and isinstance(title, str) and title:
            meant = layout.fields.nearest(title, 0.88)
            if meant and meant not in claims and meant not in layout.inferred and not layout.judges(title):
                doubt = tr(
                    "column {title} is not known; did you mean “{meant}”?", title=quoted(title), meant=meant
                )
                doubts.append(OpenQuestion("column", doubt, meant, position))
    return {name: _choose(layout, name, columns, doubts) for name, columns in claims.items()}, doubts


def _choose(layout: Layout, name: str, columns: list[Column], doubts: list[OpenQuestion]) -> Column:
    understood = [column for column in columns if layout.understands(name, column.remark)] or columns
    # Beside "product", a column "Artikel" is someone's own.
    standard = [column for column in understood if fold(column.title) == fold(name)]
    first, *others = standard if standard and name not in layout.numbers else understood
    if others and name not in layout.inferred:
        one, other = (f"{quoted(c.title)} ({column_letters(c.position)})" for c in (first, others[0]))
        doubt = tr("columns {one} and {other} both give the {name}", one=one, other=other, name=name)
        doubts.append(OpenQuestion("column", doubt, name, others[0].position))
    if name in layout.dates and not layout.understands(name, first.remark):
        doubt = tr(
            "column {title}: {remark} is not UTC or German time",
            title=quoted(first.title),
            remark=quoted(first.remark),
        )
        doubts.append(OpenQuestion("column", doubt, name, first.position))
    return first
