"""Cells to numbers, dates, units and words."""
