"""A document as a PDF: A4 landscape, the front page and then the tables one after another."""

from collections.abc import Sequence
from contextlib import nullcontext
from math import ceil

from omr_desk.market.language import tr
from omr_desk.publish import palette
from omr_desk.publish.document import Document, Front
from omr_desk.publish.logo import drawn_size
from omr_desk.publish.pdf.charts import draw_charts
from omr_desk.publish.pdf.grid import Grid
from omr_desk.publish.pdf.pages import BOTTOM, HEADING, LEFT, NOTE, TOP, WIDTH, Pages
from omr_desk.publish.pdf.type import Type, first_release_font
from omr_desk.publish.table import Cell, Table, cell_text

_GAP = 9.0
_FACTS_ON_THE_LEFT = 4
_CONTENTS_COLUMNS = 5
_CHART_HEIGHTS = (80.0, 150.0)  # least and most


def render(document: Document, keywords: str) -> bytes:
    with first_release_font() if document.first_layout else nullcontext():
        return _render(document, keywords)


def _render(document: Document, keywords: str) -> bytes:
    pages = Pages(document, keywords)
    if document.front:
        _draw_front(pages, document.front)
        if document.tables and (pages.canvas.getPageNumber() == 1 or document.first_layout):
            pages.turn()
        elif document.tables:  # a long comment has pushed the contents over
            pages.y += 2 * _GAP
    for number, table in enumerate(document.tables):
        grids = [Grid(part) for part in (table, *table.annexes)]
        height = sum(grid.height + _GAP for grid in grids)
        # What fits on one page is kept on one. A longer table starts wherever there is fair room.
        pages.make_room(height if height <= BOTTOM - TOP else (BOTTOM - TOP) / 2)
        pages.mark(_anchor(number), table.name)
        for grid in grids:
            grid.draw(pages)
            pages.y += _GAP
        pages.y += _GAP
    return pages.finish()


def _anchor(number: int) -> str:
    return f"table{number}"


def _draw_front(pages: Pages, front: Front) -> None:
    document = pages.document
    width, height = drawn_size(front.logo) if front.logo else (0, 0)
    if front.logo:
        pages.picture(LEFT + WIDTH - width, pages.y, width, height, front.logo)
    below_logo, room = pages.y + height, WIDTH - width - _GAP
    if document.publisher:
        pages.paragraph(document.publisher, HEADING, room)
    pages.paragraph(f"{document.title}, {document.dateline}", Type(17, True, document.colour), room)
    pages.y = max(pages.y, below_logo) + 5
    top = pages.y
    pages.y = max(
        _draw_facts(pages, front.facts[:_FACTS_ON_THE_LEFT], LEFT, top, WIDTH * 0.49),
        _draw_facts(pages, front.facts[_FACTS_ON_THE_LEFT:], LEFT + WIDTH * 0.5, top, WIDTH * 0.5),
    )
    pages.y += 4 if front.alerts else 0
    for alert in front.alerts:
        pages.paragraph(alert, Type(7.5, True, palette.AMBER))
    for title, text in front.passages:
        pages.y += 4
        pages.paragraph(title, Type(7.5, True, document.colour))
        pages.paragraph(text, Type(7.5))
    pages.y += _GAP
    Grid(front.board, full_width=True).draw(pages)
    contents_height = _GAP + 15 + ceil(len(document.tables) / _CONTENTS_COLUMNS) * NOTE.leading
    if front.charts:
        least, most = _CHART_HEIGHTS
        pages.y += _GAP
        pages.make_room(least + 25)
        pages.text(LEFT, pages.y, front.charts_title, HEADING)
        pages.text(LEFT + WIDTH, pages.y + 3, front.charts_note, NOTE, "right")
        pages.y += 17
        draw_charts(pages, front.charts, min(most, max(least, BOTTOM - pages.y - contents_height - 1)))
    if document.tables:
        pages.make_room(contents_height)
        _draw_contents(pages, document.tables)


def _draw_facts(pages: Pages, facts: Sequence[tuple[str, Cell]], x: float, y: float, width: float) -> float:
    """Returns where they end."""
    type = Type(7.5)
    indent = max((type.width(label) for label, _ in facts), default=0) + 8
    for label, value in facts:
        pages.text(x, y, label, type._replace(colour=palette.MUTED))
        for line in type.lines(cell_text(value), width - indent):
            pages.text(x + indent, y, line, type)
            y += type.leading
    return y


def _draw_contents(pages: Pages, tables: Sequence[Table]) -> None:
    pages.text(LEFT, pages.y + _GAP, tr("Contents"), HEADING)
    rows, width = ceil(len(tables) / _CONTENTS_COLUMNS), WIDTH / _CONTENTS_COLUMNS
    for number, table in enumerate(tables):
        column, row = divmod(number, rows)
        x, y = LEFT + column * width, pages.y + _GAP + 15 + row * NOTE.leading
        pages.page_number(x, y, _anchor(number))
        pages.text(x + 15, y, table.name, NOTE._replace(colour=palette.INK))
        pages.link(x, y, width, NOTE.leading, _anchor(number))
    pages.y += _GAP + 15 + rows * NOTE.leading
