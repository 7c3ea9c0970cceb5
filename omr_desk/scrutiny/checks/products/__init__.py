"""Tests that hold a report against all its product's regions: `check(tape, product)`."""
