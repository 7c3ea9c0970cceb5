"""For the help sheet: the Deals page's keys that are no command, and the words of its entry line."""

from omr_desk.market.language import tr
from omr_desk.ui.widgets import key_names

# not translated: what is typed
EXAMPLE = "alder: hel hh 90 98,40 alder>birke +14"


def grid_keys(with_line: bool) -> list[tuple[str, str]]:
    # not translated: the names of keys, which key_names words
    keys = (
        [
            ("Return", tr("Save the row or the line")),
            ("Tab|Shift+Tab", tr("Take the completion and move on; on the entry line, pick an answer")),
            ("Esc", tr("Cancel the cell; again, the row or the line; again, what was kept from the call")),
        ]
        if with_line
        else [
            ("Return", tr("Save the row")),
            ("Tab|Shift+Tab", tr("Take the completion and move on")),
            ("Esc", tr("Cancel the cell; again, the row; again, what the blank row kept")),
        ]
    )
    # not translated: the same
    keys += [
        ("F2", tr("Edit the cell")),
        ("Home", tr("Go to the row's first cell")),
        ("Shift+Space", tr("Select the row")),
    ]
    if with_line:
        keys.append(("Shift+Return", tr("Begin a further line in the entry line")))
    return [(key_names(each), meaning) for each, meaning in keys]


def entry_words() -> list[tuple[str, str]]:
    # not translated: the examples, which are typed
    return [
        (EXAMPLE, tr("A whole deal, in any order")),
        ("60 98,50", tr("A further deal from the same call")),
        ("alder:", tr("The source, or a contact there")),
        ("alder>birke   alder>   >birke", tr("Seller and buyer")),
        ('"Neu GmbH"', tr("A company that the desk has not seen")),
        ("98€   90cbm   32000l", tr("A price or a volume, beyond doubt")),
        ("e10 +6,70 mix   sp98", tr("A differential, in a retail mix; 98 Ron")),
        ("+14   +1-14   17.9.-20.9.", tr("The end of loading, or its start and end")),
        ("KW 52   nächste Woche   prompt", tr("Loading in that week, or by the next weekday")),
        ("2 tkw", tr("Trucks, once the Sources page has the source's size")),
        ("10:15   erhalten 1030", tr("When it traded, and when it was received")),
        ("bid   offer   Gebot   Angebot", tr("Not a deal")),
        ("delivered   frei Haus   term", tr("Terms and contract")),
        ("# …", tr("A note, to the end of the line")),
    ]
