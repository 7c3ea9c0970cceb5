"""The window. Only this package imports Qt, and it decides nothing: `desk` does."""
