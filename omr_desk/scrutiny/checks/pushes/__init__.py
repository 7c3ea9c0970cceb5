"""Tests that weigh a party's deals in one market together: `check(tape, scales)`, which yields `Push`es."""
