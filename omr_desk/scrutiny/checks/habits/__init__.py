"""Tests on weeks of deals: `check(weeks, limits)`, which yields `Habit`s."""
