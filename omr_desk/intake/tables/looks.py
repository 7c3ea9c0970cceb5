"""What hidden rows, strike-through, merged cells and number formats mean for a table's rows."""

from decimal import Decimal

from omr_desk.intake.formats.cells import quoted
from omr_desk.intake.questions import key_of
from omr_desk.intake.tables.draft import Draft, Row
from omr_desk.intake.values.stated_units import format_scale, format_unit
from omr_desk.intake.values.units import is_money, unit_key
from omr_desk.market.language import tr

_AMOUNTS = ("volume", "tonnes")  # which add up, unlike a price


def read_hidden_rows(table: Draft) -> None:
    hidden = [row for row in table.live_rows() if row.sheet_row in table.sheet.looks.hidden_rows]
    # A long history is folded away for the eye only.
    if not hidden or table.layout.in_order or not table.layout.dates:
        return
    text = tr("hidden or filtered rows: {count}. Did the sender mean them?", count=len(hidden))
    key = key_of("hidden-rows", table.sheet.name if table.has_siblings else "")
    table.settle(hidden, table.ask(key, text, table.fates(), hidden[0].line, lasting=False))


def read_struck_rows(table: Draft) -> None:
    looks = table.sheet.looks
    marked = looks.struck | looks.partly_struck | looks.maybe_struck
    indexes = {index for index, _ in marked}
    deciding = {name: c.position for name, c in table.columns.items() if name not in ("note", "contact")}
    for row in [row for row in table.live_rows() if row.sheet_row in indexes]:
        filled = [p for name, p in deciding.items() if name in row.cells and not table.is_mended(row, p)]
        struck = [position for position in filled if (row.sheet_row, position) in marked]
        surely = sum((row.sheet_row, position) in looks.struck for position in struck)
        if table.layout.holds_deals and 2 * surely > len(filled):
            table.settle([row], "cancelled")
        elif struck:
            text = tr("{cell} is struck through", cell=quoted(row.at(struck[0])))
            key = key_of("struck", table.sheet.name, str(row.line))
            table.settle([row], table.ask(key, text, table.fates(), row.line, struck[0], lasting=False))


def read_merged_numbers(table: Draft) -> None:
    """A price that is merged over several rows is that of each. A volume may be their sum."""
    numbers = {c.position: name for name, c in table.columns.items() if name in table.layout.numbers}
    merged = [(first, last) for first, last in table.sheet.looks.merged if first[1] in numbers]
    by_index = {row.sheet_row: row for row in table.live_rows()} if merged else {}
    for (top, position), (bottom, _) in merged:
        name, first = numbers[position], by_index.get(top)
        below = [by_index[index] for index in range(top + 1, bottom + 1) if index in by_index]
        below = [row for row in below if not table.is_mended(row, position)]
        if first is None or name not in first.cells or not below:
            continue
        answer = _ask_merged(table, first, position, len(below) + 1) if name in _AMOUNTS else "each"
        if answer == "first":
            table.settle(below, "leave-out")
        for row in below if answer == "each" else ():
            row.cells[name] = first.cells[name]
        for row in below if not answer else ():
            row.cells.pop(name, None)


def _ask_merged(table: Draft, first: Row, position: int, count: int) -> str:
    text = tr(
        "{cell} is merged over {count} rows; if it is their sum, give each row its own",
        cell=quoted(first.at(position)),
        count=count,
    )
    choices = {"each": tr("Each row has this much"), "first": tr("Read only the first row")}
    key = key_of("merged", table.sheet.name, str(first.line))
    return table.ask(key, text, choices, first.line, position, lasting=False)


def show_formatted_units(table: Draft) -> None:
    """A number that its format shows as 50.7 t is read as that text would be."""
    formats = table.sheet.looks.formats
    if not any(map(format_unit, set(formats.values()))):
        return
    origins = {
        (index, position): (top, position)
        for (top, position), (bottom, _) in table.sheet.looks.merged
        for index in range(top + 1, min(bottom + 1, len(table.sheet.rows)))
    }
    for name in table.layout.numbers.keys() & table.columns.keys():
        position = table.columns[name].position
        for row in table.rows:
            value, place = row.cells.get(name), (row.sheet_row, position)
            code = formats.get(origins.get(place, place), "")
            unit = format_unit(code)
            # A currency on a volume is a format that was dragged too far.
            if not unit or not isinstance(value, Decimal) or (name in _AMOUNTS and is_money(unit)):
                continue
            if unit_key(unit) == "€" and table.layout.numbers[name]:
                continue
            digits = format(value.scaleb(-format_scale(code)), "f")
            # Three decimals alone could be read as thousands.
            row.cells[name] = f"{digits}0 {unit}" if digits[-4:-3] == "." else f"{digits} {unit}"
