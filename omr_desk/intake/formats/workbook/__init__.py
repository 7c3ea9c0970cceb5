"""Workbooks. Each format's reader puts its cells, with their looks, on a `Grid`."""

from omr_desk.intake.formats.workbook.opening import read_workbook

__all__ = ["read_workbook"]
