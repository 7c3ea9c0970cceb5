"""The journal in words, and the audit workbook."""
