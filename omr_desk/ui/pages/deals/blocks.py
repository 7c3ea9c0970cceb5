"""Work on a block of cells, as in a spreadsheet: copy, paste, clear, fill down and duplicate."""

import csv
import io
from collections.abc import Iterable
from itertools import islice

from PySide6.QtGui import QGuiApplication

from omr_desk.intake import split_clipboard
from omr_desk.market.errors import BadInputError, RefusedError
from omr_desk.market.language import tr
from omr_desk.market.report import FieldError, Report
from omr_desk.ui.pages.deals.columns import Column
from omr_desk.ui.pages.deals.draft import Draft
from omr_desk.ui.pages.deals.grid import Grid
from omr_desk.ui.pages.deals.model import BLANK
from omr_desk.ui.widgets.rows import selected_span


def selected_block(grid: Grid) -> tuple[list[str], list[str]]:
    """Row ids and fields, in the order shown."""
    rows, columns = selected_span(grid)
    return [grid.rows.ids[n] for n in rows], [
        c.field for c in grid.arrangement.shown() if grid.columns.place[c.field] in columns
    ]


def selected_reports(grid: Grid) -> list[Report]:
    """On the blank row that is the last one keyed, which is the one that the call is about."""
    keys = [key for key in selected_block(grid)[0] if key != BLANK]
    if not keys and grid.key == BLANK:
        if grid.rows.unsent:
            return list(grid.rows.unsent.values())[-1:]
        newest_first = reversed(grid.rows.day.content.held.values())
        mine = (held.report for held in newest_first if held.entered.account == grid.space.desk.user)
        return list(islice(mine, 1))
    return [grid.rows.report(key) for key in keys]


def copy(grid: Grid) -> None:
    keys, fields = selected_block(grid)
    text = io.StringIO()
    cells = ([_defused(grid.rows.text(key, field), grid.columns[field]) for field in fields] for key in keys)
    csv.writer(text, "excel-tab").writerows(cells)
    QGuiApplication.clipboard().setText(text.getvalue())


def _defused(text: str, column: Column) -> str:
    """A leading space keeps a spreadsheet from running a note as a formula. Pasting here drops it."""
    return f" {text}" if text.startswith(("=", "+", "-", "@")) and not column.numeric else text


def paste(grid: Grid) -> None:
    """One row pasted on the blank row waits for Enter. More is saved at once, whole or not at all."""
    block = split_clipboard(QGuiApplication.clipboard().text())
    keys, fields = selected_block(grid)
    if not (block and keys and fields):
        return
    rows = grid.rows
    if len(block) == len(block[0]) == 1:
        _change(grid, {key: dict.fromkeys(fields, block[0][0]) for key in keys})
        return
    shown = [column.field for column in grid.arrangement.shown()]
    fields = shown[shown.index(fields[0]) :]
    if max(map(len, block)) > len(fields):
        raise BadInputError(tr("The pasted block runs past the last column. Nothing was pasted."))
    lines = [dict(zip(fields, line, strict=False)) for line in block]
    targets = rows.ids[rows.row_of[keys[0]] :][: len(lines)]
    if len(lines) == 1 or BLANK not in targets:
        _change(grid, dict(zip(targets, lines, strict=False)))
        return
    _require_editable(grid, targets)
    edits, new = [], []
    for number, cells in enumerate(lines, 1):
        key = targets[min(number, len(targets)) - 1]
        if key == BLANK and not any(text.strip() for text in cells.values()):
            continue
        if key == BLANK:
            draft = rows.new_draft(start=grid.columns.kept(rows.drafts[BLANK].values))
        else:
            draft = rows.new_draft(rows.report(key))
        _type(draft, cells)
        try:
            report = draft.report()
        except FieldError as error:
            raise BadInputError(
                tr(
                    "Pasted row {number}, {heading}: {error}. Nothing was pasted.",
                    number=number,
                    heading=grid.columns.at_fault(error).heading,
                    error=error,
                )
            ) from None
        if draft.base:
            edits.append((draft.base, report))
        else:
            new.append(report)
    stored = grid.saver.store(new, edits)
    for each in rows.drafts.values():
        each.earlier.clear()  # the paste is now the last step
    if stored and not stored[-1].number:
        grid.saver.confirm(stored)
        return
    grid.space.tell(
        tr("Pasted and saved {count} rows. Ctrl+Z takes them back.", count=len(new) + len(edits)), "good"
    )


def clear(grid: Grid) -> None:
    keys, fields = selected_block(grid)
    _change(grid, {key: dict.fromkeys(fields, "") for key in keys})


def fill_down(grid: Grid) -> None:
    """From the top row of the selection or, with one row selected, from the row above."""
    keys, fields = selected_block(grid)
    if len(keys) == 1 and (place := grid.rows.row_of[keys[0]]):
        keys.insert(0, grid.rows.ids[place - 1])
    if len(keys) > 1:
        _change(grid, {key: {field: grid.rows.text(keys[0], field) for field in fields} for key in keys[1:]})


def duplicate(grid: Grid) -> None:
    """Into the blank row, unsaved: it is rarely the very same deal."""
    rows = grid.rows
    if not (chosen := selected_reports(grid)) or BLANK not in rows.row_of:
        raise RefusedError(tr("There is no row to duplicate here."))
    if rows.drafts[BLANK].is_dirty:
        raise RefusedError(tr("The new row is in use. Save it with Enter, or drop it with Esc."))
    rows.drafts[BLANK] = rows.draft(chosen[0].id).twin()
    grid.go_to_blank()
    grid.space.tell(
        tr("A copy of {label} is waiting. Change what differs, then press Enter.", label=chosen[0].label)
    )


def _type(draft: Draft, cells: dict[str, str]) -> None:
    for field, text in cells.items():
        if draft.columns[field].advice:
            draft.type(field, text)


def _require_editable(grid: Grid, keys: Iterable[str]) -> None:
    for key in keys:
        if key in grid.rows.unsent:
            raise RefusedError(tr("A row cannot be changed until it is sent."))
        if not grid.rows.is_editable(key):
            raise RefusedError(
                tr("{label} cannot be changed. Nothing was.", label=grid.rows.report(key).label)
            )


def _change(grid: Grid, cells: dict[str, dict[str, str]]) -> None:
    rows = grid.rows
    _require_editable(grid, cells)
    for key, its in cells.items():
        _type(rows.draft(key), its)
    stored = [key for key in rows.dirty() if key != BLANK and key in cells]
    if stored and grid.saver.save(stored) and len(stored) > 1:
        for key in stored:  # the message says why; a whole block of unsaved rows would only be in the way
            del rows.drafts[key]
