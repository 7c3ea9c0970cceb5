"""Charts. Floats are only drawn, never published."""
