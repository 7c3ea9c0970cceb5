"""Columns of units, dates and numbers that bear on a deal's price, volume or loading."""

import re
from contextlib import suppress
from datetime import date, timedelta
from decimal import Decimal

from omr_desk.intake.deals.column import DealColumn
from omr_desk.intake.deals.senses import GONE
from omr_desk.intake.formats.cells import Cell, as_text, quoted
from omr_desk.intake.tables.table import Row
from omr_desk.intake.values.dates import ORDERS, DateFormat, looks_like_date
from omr_desk.intake.values.numbers import scan
from omr_desk.intake.values.spans import UnclearWeeksError, read_span
from omr_desk.intake.values.stated_units import units_in
from omr_desk.intake.values.units import is_money, is_unit, unit_key
from omr_desk.market.errors import BadInputError
from omr_desk.market.language import tr

_PROMPT = timedelta(days=7)  # within every rulebook's window, so such a date decides nothing
_OWN_UNITS = frozenset({"€", "m³", "€100l", "ctl", "%"})


def number_in(cell: Cell) -> Decimal | None:
    """Good for its sign only."""
    with suppress(BadInputError):
        return scan(cell).value
    return None


def read_units(column: DealColumn) -> bool:
    """Says whether it is a column of units."""
    table, role = column.table, column.role
    units = [value for value in column.rows if isinstance(value, str) and unit_key(value) and is_unit(value)]
    if role == "price_per" and column.rows:
        column.fill("price_per")
        return True
    is_titled = role in ("unit", "price_unit")
    if role in ("plain", "clerical") or not column.rows or not (is_titled or len(units) == len(column.rows)):
        return False
    left = next((name for name, c in table.columns.items() if c.position == column.position - 1), "")
    is_price = role == "price_unit" or left == "price_per" or (bool(units) and all(map(is_money, units)))
    if not is_price and not left and _follows_weight(column):
        return True
    field = "volume_unit"
    if is_price or left in ("price", "differential", "currency"):
        field = (
            "currency"
            if all(unit_key(unit).strip("€$£") in ("", "chf") for unit in units) and units
            else "price_unit"
        )
    elif is_titled and any(map(is_money, units)):
        field = "unit"
    if field in table.columns or not (is_titled or (left in table.layout.numbers and not column.title)):
        # A second such column is some other number's, unless it says the same.
        odd = [v for v in units if unit_key(v) not in _OWN_UNITS and not _is_said(column, v, field)]
        if not odd or (field in table.columns and not left):
            return bool(units)
        answers = {
            "volume": tr("The unit of the volume"),
            "price": tr("The unit of the price"),
            "ignore": tr("Ignore the column"),
        }
        text = tr("{cell} looks like a unit. What is it of?", cell=quoted(odd[0]))
        answer = column.ask(column.key(), text, answers, column.rows[odd[0]][0])
        if answer in ("", "ignore"):
            return True
        field = f"{answer}_unit"
        for value, rows in column.rows.items():
            for row in rows:
                row.cells[field] = value
    column.fill(field)
    return True


def _is_said(column: DealColumn, unit: str, field: str) -> bool:
    return all(unit_key(str(row.cells.get(field, ""))) == unit_key(unit) for row in column.rows[unit])


def _follows_weight(column: DealColumn) -> bool:
    before = (
        column.table.titles[column.position - 1] if 0 < column.position <= len(column.table.titles) else ""
    )
    return re.search("gewicht|weight|masse|dichte|density", str(before), re.IGNORECASE) is not None


def read_dates(column: DealColumn) -> bool:
    """Says whether it is a column of dates. One that may be the loading date is read, or asked."""
    table, role = column.table, column.role
    if "loading" not in table.layout.titles or role in ("clerical", "plain") or not column.rows:
        return False
    if role.startswith("loading") and re.search(r"woche|week|\bkw\b", column.title, re.IGNORECASE):
        _name_weeks(column)
    sample = list(column.rows)[:200]
    dated = [value for value in sample if _first_day(value, column.rows[value][0]) or looks_like_date(value)]
    is_titled = role.startswith("loading")
    if not dated or (2 * len(dated) < len(sample) and not is_titled):
        return False
    field = role if is_titled else "loading"
    has_end = not {"loading", "loading_to"}.isdisjoint(table.columns)
    if is_titled and field not in table.columns and not (has_end and field == "loading"):
        column.fill(field)
        return True
    late = [
        row
        for value, rows in column.rows.items()
        for row in rows
        if not (row.cells.keys() & {"loading", "loading_to"}) and _is_far(value, row)
    ]
    if late:
        first = min(late, key=lambda row: row.line)
        text = tr(
            "{cell} is long after the trade. Is it the loading date?", cell=quoted(first.at(column.position))
        )
        answers = {"loading": tr("The loading date"), "ignore": tr("Ignore the column")}
        if column.ask(column.key(), text, answers, first) == "loading":
            column.claim("loading")
            for value, rows in column.rows.items():
                for row in (row for row in rows if "loading_to" not in row.cells):
                    row.cells.setdefault("loading", value)
    return True


def _name_weeks(column: DealColumn) -> None:
    """Under "Lieferwoche", 25 is week 25."""
    for value in [
        value for value in column.rows if re.fullmatch(r"\d\d?([./]20\d\d|[-/]\d\d?)?", str(value))
    ]:
        column.rows[f"KW {value}"] += column.rows.pop(value)


def _trade_day(row: Row, dates: DateFormat) -> date | None:
    with suppress(BadInputError):
        return dates.day(row.cells.get("trade_date") or row.cells.get("traded_at", ""))
    return None


def _first_day(cell: Cell, row: Row, dates: DateFormat | None = None) -> date | None:
    dates = dates or DateFormat(frozenset(ORDERS[:1]))
    if isinstance(cell, Decimal) or (isinstance(cell, str) and re.fullmatch(r"\d+[.,]\d+", cell)):
        return None
    try:
        span = read_span(cell, dates, _trade_day(row, dates))
        return (span[0] or span[1]) if span else dates.day(cell)
    except UnclearWeeksError as error:
        return error.monday
    except BadInputError:
        return None


def _is_far(cell: Cell, row: Row) -> bool:
    """In either order of day and month."""
    formats = [DateFormat(frozenset({order})) for order in ORDERS]
    pairs = [(_trade_day(row, dates), _first_day(cell, row, dates)) for dates in formats]
    known = [day - traded > _PROMPT for traded, day in pairs if traded and day]
    return any(known) if known else any(day for _, day in pairs)


def read_numbers(column: DealColumn) -> None:
    """A freight, a rebate, a corrected price, or an amount whose sign shows a reversal."""
    role = column.role
    numbers = {value: number for value in column.rows if (number := number_in(value))}
    if role == "amount":
        below = [value for value, number in numbers.items() if number < 0]
        below = [v for v in below if any(_seems_to_stand(row) for row in column.rows[v])]
        column.ask_rows(
            below, tr("the amount is negative. What holds for such rows?"), ("reversal", "read", "leave-out")
        )
    elif role == "freight":
        charged = [v for v in numbers if any("terms" not in row.cells for row in column.rows[v])]
        text = tr("a freight is given. Does the price include it?")
        column.ask_rows(charged, text, ("delivered", "fca", "leave-out"))
    elif role == "surcharge":
        text = tr("a rebate or surcharge is given. Is the price the one agreed, as written?")
        column.ask_rows(list(numbers), text, ("read", "leave-out"))
    elif numbers:
        _read_rival(column, role.removeprefix("rival_"))


def _seems_to_stand(row: Row) -> bool:
    return row.cells.get("standing") not in GONE and (number_in(row.cells.get("volume", "")) or 0) >= 0


def _read_rival(column: DealColumn, field: str) -> None:
    differing = [v for v, rows in column.rows.items() if any(row.cells.get(field) != v for row in rows)]
    if not differing:
        return
    first = column.rows[differing[0]][0]
    text = tr("{cell} seems to correct this row. Does it?", cell=quoted(differing[0]))
    answers = {"take": tr("Take it where it is filled in"), "ignore": tr("Ignore the column")}
    if column.ask(column.key(), text, answers, first) == "take":
        column.claim("")
        unit = next(iter(units_in(column.title)), "")
        for value in (value for value in differing if number_in(value) != 0):
            for row in column.rows[value]:
                row.cells[field] = f"{as_text(value)} {unit}" if unit and number_in(value) else value


def read_agreements(column: DealColumn) -> None:
    """A contract's number on some rows, or the same on several, may mean that they are call-offs."""
    called = [v for v, rows in column.rows.items() if any("contract" not in row.cells for row in rows)]
    text = tr("{cell} names a contract. What are such deals?", cell=quoted(next(iter(called), "")))
    if "contract" in column.table.layout.titles:
        column.ask_rows(called, text, ("term", "spot", "formula"))
