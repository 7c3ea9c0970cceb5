"""Rows to reports, inputs, companies and prices."""
