"""The vocabulary of the market: reports, figures, rulebooks, calendars and units."""
