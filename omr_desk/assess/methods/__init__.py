"""The methods that make the day's own prices."""
