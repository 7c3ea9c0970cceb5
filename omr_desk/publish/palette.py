"""The colours that workbooks and PDFs share, as RRGGBB."""

INK = "1F2933"
MUTED = "5F6B7A"
RULE = "C5CDD6"
BAND = "F3F6F9"
WHITE = "FFFFFF"
NAVY = "1F3A5F"  # whatever goes to subscribers
AMBER = "9A5B00"  # drafts, corrections and basis marks
RED = "A31621"  # confidential, and nothing else
LINES = (NAVY, "2A9D8F", "D08C1D")
