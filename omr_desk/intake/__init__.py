"""Files and typed text become reports, inputs, companies and prices, or problems with row and column."""

from omr_desk.intake.formats.delimited import split_clipboard
from omr_desk.intake.loaded import Loaded, Problem, Reading
from omr_desk.intake.readers.companies import read_companies
from omr_desk.intake.readers.inputs import read_inputs
from omr_desk.intake.readers.prices import read_prices
from omr_desk.intake.readers.reports import preview_reports, read_reports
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
    "Loaded",
    "Problem",
    "Reading",
    "completions",
    "parse_cell",
    "parse_day",
    "parse_fields",
    "parse_input",
    "parse_moment",
    "parse_number",
    "preview_reports",
    "read_companies",
    "read_inputs",
    "read_prices",
    "read_reports",
    "split_clipboard",
]
