"""Tests that hold one market's reports against all their product's regions: `check(tape, market)`."""
