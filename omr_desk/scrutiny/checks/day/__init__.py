"""Tests on the whole day: `check(tape, None)`. They run after every entry, so each must be cheap."""
