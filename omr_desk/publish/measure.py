"""How wide a table's columns need to be, in whatever unit the format measures text."""

from collections.abc import Callable

from omr_desk.publish.table import Table, cell_text


def column_widths(table: Table, width_of: Callable[[str], float], padding: float) -> list[float]:
    """Cells are measured whole. A heading may break between words, a group heading not."""
    widths = []
    for index, column in enumerate(table.columns):
        texts = {cell_text(row[index], column.signed) for row in table.rows}
        lines = [line for text in texts for line in text.split("\n")]
        widths.append(max(map(width_of, [*lines, *column.heading.split(), column.unit])) + padding)
    for group, first, last in table.spans():
        lack = width_of(group) + padding - sum(widths[first : last + 1])
        for index in range(first, last + 1) if lack > 0 else ():
            widths[index] += lack / (last - first + 1)
    return widths


def wrapped(text: str, width_of: Callable[[str], float], width: float) -> list[str]:
    """The text's lines. A word that is wider than a line is broken."""
    lines = []
    for paragraph in text.split("\n"):
        line = ""
        for word in paragraph.split():
            if line and width_of(f"{line} {word}") > width:
                lines.append(line)
                line = ""
            line = f"{line} {word}".lstrip()
            while len(line) > 1 and width_of(line) > width:
                cut = next((n for n in range(1, len(line)) if width_of(line[: n + 1]) > width), 1)
                lines.append(line[:cut])
                line = line[cut:]
        lines.append(line)
    return lines
