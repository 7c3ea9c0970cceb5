"""Figures become one table model, and that becomes xlsx and pdf. CSV and JSON carry the figures as such.

The writers are in `export`. They are not named here, so that `calc` and the grid do not wait for them.
"""

from omr_desk.publish.csv_file import figures_csv
from omr_desk.publish.labels import (
    desk_name,
    figure_label,
    input_label,
    product_label,
    region_label,
    table_title,
)
from omr_desk.publish.table import Cell, Column, Table

__all__ = [
    "Cell",
    "Column",
    "Table",
    "desk_name",
    "figure_label",
    "figures_csv",
    "input_label",
    "product_label",
    "region_label",
    "table_title",
]
