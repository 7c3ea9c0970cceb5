"""How much is read. Each limit is far beyond a real desk's files, and keeps a wrong file from stalling it."""

FILE_BYTES = 50_000_000
UNPACKED_BYTES = 300_000_000
ROWS = 500_000
COLUMNS = 1_000
SHEET_CELLS = 20_000_000  # the rectangle from A1 to a sheet's last value
CELL_LENGTH = 10_000
DIGITS = 30
HEADER_SEARCH_ROWS = 100
PROBLEMS = 1_000
FIRST_YEAR = 1990
LAST_YEAR = 2100
