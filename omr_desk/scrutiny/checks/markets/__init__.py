"""Tests on one market: `check(tape, market)`."""
