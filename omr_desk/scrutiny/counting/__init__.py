"""Which reports count, and how they are matched into transactions."""
