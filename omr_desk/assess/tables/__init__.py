"""The report's further tables."""
