"""Tests that warn of one market, and never of a report: `check(tape, market)`."""
