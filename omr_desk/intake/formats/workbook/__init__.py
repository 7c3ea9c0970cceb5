"""Workbooks. Calamine reads the values; a survey of each format finds what it would report as empty."""

from omr_desk.intake.formats.workbook.values import is_workbook, read_workbook

__all__ = ["is_workbook", "read_workbook"]
