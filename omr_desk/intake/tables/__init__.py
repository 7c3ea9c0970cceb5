"""Cells to rows: the header, the columns, and which lines are data."""
