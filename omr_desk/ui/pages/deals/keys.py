"""For the help sheet: the grid's keys that are no command."""

from omr_desk.market.language import tr
from omr_desk.ui.widgets import key_names


def grid_keys() -> list[tuple[str, str]]:
    # not translated: the names of keys, which key_names words
    keys = [
        ("Return", tr("Save the row or the line")),
        ("Tab|Shift+Tab", tr("Take the completion and move on; on the entry line, pick an answer")),
        ("Esc", tr("Cancel the cell; again, the row or the line; again, what was kept from the call")),
        ("F2", tr("Edit the cell")),
        ("Home", tr("Go to the row's first cell")),
        ("Shift+Space", tr("Select the row")),
        ("Shift+Return", tr("Begin a further line in the entry line")),
    ]
    return [(key_names(each), meaning) for each, meaning in keys]
