"""Tests on the whole day, which warn of markets and never of a report: `check(tape, None)`."""
