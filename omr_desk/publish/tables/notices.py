"""What subscribers are told besides prices: corrections, notes, and inputs missing or not used."""

from collections import defaultdict
from datetime import date

from omr_desk.market.figure import FigureKey, is_price
from omr_desk.market.language import tr
from omr_desk.market.published.edition import NOTICE_CAUSE_NAMES, Edition, Notice
from omr_desk.market.published.notes import WHY_UNUSED, Note, worded
from omr_desk.publish.labels import figure_label, input_label, key_label, long_date, region_label, table_title
from omr_desk.publish.table import Cell, Column, Table, cell_text


def corrections(edition: Edition) -> Table:
    rows: list[list[Cell]] = []
    for notice in edition.notices:
        lead: list[Cell] = [_heading(notice), NOTICE_CAUSE_NAMES[notice.cause]]
        for effect, changes in ((tr("Corrected"), notice.changes), (tr("Average restated"), notice.restated)):
            for day, key, *values in changes:
                old, new = (tr("no figure") if value is None else value for value in values)
                rows.append([*lead, effect, day, _label(edition, notice, day, key), old, new])
        for day, key in notice.built_on:
            rows.append(
                [*lead, tr("Built on it, stands"), day, figure_label(edition.rulebook, key), None, None]
            )
        if not (notice.changes or notice.restated or notice.built_on):
            rows.append([*lead, tr("No figure changed"), notice.day, None, None, None])
    columns = [
        Column(h)
        for h in (
            tr("Notice"),
            tr("Cause"),
            tr("Effect"),
            tr("Published for"),
            tr("Figure"),
            tr("Old"),
            tr("New"),
        )
    ]
    notes = [tr("Values are in the unit of the figure's own table.")]
    if any(notice.built_on for notice in edition.notices):
        notes.append(
            tr("Built on it, stands: a later figure that used an old value and remains as published.")
        )
    return Table(tr("Corrections"), tr("Correction notices"), columns, rows, notes)


def in_brief(edition: Edition, notice: Notice) -> str:
    if notice.cause == "signed-late":
        text, changes = (
            tr("{day} was signed late and restates averages", day=long_date(notice.day)),
            notice.restated,
        )
    else:
        cause, changes = NOTICE_CAUSE_NAMES[notice.cause], notice.changes
        text = tr("Correction to {notice}. {cause}", notice=_heading(notice), cause=cause)
    if not changes:
        return f"{text}. " + tr("No figure changed") + "."
    lead = min(
        changes,
        key=lambda c: (
            c.key.field != edition.rulebook.headline,
            not is_price(c.key),
            c.key.table == "average-mtd" and not edition.first_layout,
        ),
    )
    old, new = (cell_text(value) or tr("no figure") for value in (lead.old, lead.new))
    change = tr(
        "{figure} from {old} to {new}", figure=_label(edition, notice, lead.day, lead.key), old=old, new=new
    )
    if (more := len(notice.changes) + len(notice.restated) - 1) > 1:
        change = tr("{change}, and {count} more figures", change=change, count=more)
    elif more:
        change = tr("{change}, and 1 more figure", change=change)
    return f"{text}: {change}."


def _label(edition: Edition, notice: Notice, day: date, key: FigureKey) -> str:
    label = figure_label(edition.rulebook, key)
    return (
        tr("{figure}, calculated", figure=label) if day == notice.day and key in notice.calculated else label
    )


def _heading(notice: Notice) -> str:
    return tr("{what}, version {version}", what=long_date(notice.day), version=notice.version)


def missing_from(edition: Edition, table: str) -> str:
    """Each series once, with its keys: "Energy tax (Diesel, E5); Dollars per euro"."""
    keys: dict[str, list[str]] = defaultdict(list)
    for gap in dict.fromkeys(gap for gap in edition.gaps if gap.table == table):
        keys[gap.series] += [key_label(edition.rulebook, gap.series, gap.key)] if gap.key else []
    return "; ".join(
        input_label(edition.rulebook, series) + (f" ({', '.join(its)})" if its else "")
        for series, its in keys.items()
    )


def missing_inputs(edition: Edition) -> Table:
    tables = dict.fromkeys(gap.table for gap in edition.gaps)
    rows = [[table_title(table), missing_from(edition, table)] for table in tables]
    notes = [
        tr("The figures that need these inputs are left empty. A table with no figure at all is left out.")
    ]
    return Table(
        tr("Missing inputs"),
        tr("Missing inputs"),
        [Column(tr("Table")), Column(tr("Not available"))],
        rows,
        notes,
    )


def unused_inputs(edition: Edition) -> Table:
    rows: list[list[Cell]] = [
        [input_label(edition.rulebook, its.series, its.key), its.day, its.count, WHY_UNUSED[its.why]]
        for its in edition.unused
    ]
    columns = [
        Column(heading) for heading in (tr("Input"), tr("Given for"), tr("Values"), tr("Why it is not used"))
    ]
    return Table(tr("Inputs not used"), tr("Inputs not used"), columns, rows)


def note_text(edition: Edition, note: Note) -> str:
    places = ", ".join(region_label(edition.rulebook, market.region) for market in note.markets)
    text = worded(note, edition.rulebook)
    return f"{places}: {text}" if places else text
