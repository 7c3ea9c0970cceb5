"""Figures become one table model, and that becomes xlsx and pdf. CSV and JSON carry the figures as such."""

from omr_desk.publish.csv_file import figures_csv
from omr_desk.publish.export import speaking_for, write_indication, write_report, write_tables
from omr_desk.publish.labels import (
    desk_name,
    figure_label,
    input_label,
    product_label,
    region_label,
    table_title,
)
from omr_desk.publish.stamp import Stamp, read_stamp
from omr_desk.publish.table import Cell, Column, Table
from omr_desk.publish.tables import report_tables

__all__ = [
    "Cell",
    "Column",
    "Stamp",
    "Table",
    "desk_name",
    "figure_label",
    "figures_csv",
    "input_label",
    "product_label",
    "read_stamp",
    "region_label",
    "report_tables",
    "speaking_for",
    "table_title",
    "write_indication",
    "write_report",
    "write_tables",
]
