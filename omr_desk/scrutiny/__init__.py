"""Pure: which reports count, and which deserve a second look."""
