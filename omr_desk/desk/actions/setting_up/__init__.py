"""Actions on how the store works: its desks, rulebooks and controls."""
