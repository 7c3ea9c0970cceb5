"""Files and typed text become reports, inputs, companies and prices, or problems with row and column.

Only what reads typed text is named here, so that the grid does not wait for the `readers` of files.
"""

from omr_desk.intake.formats.delimited import split_clipboard
from omr_desk.intake.typed import (
    completions,
    parse_cell,
    parse_day,
    parse_fields,
    parse_input,
    parse_moment,
    parse_number,
)

__all__ = [
    "completions",
    "parse_cell",
    "parse_day",
    "parse_fields",
    "parse_input",
    "parse_moment",
    "parse_number",
    "split_clipboard",
]
