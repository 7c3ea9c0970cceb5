"""Tests on what two firms reported between them: `check(tape, pair)`."""
