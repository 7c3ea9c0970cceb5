"""How much is read. Each limit is far beyond a real desk's files, and keeps a wrong file from stalling it."""

FILE_BYTES = 50_000_000
UNPACKED_BYTES = 300_000_000
ROWS = 500_000
COLUMNS = 1_000
SHEET_CELLS = 20_000_000  # in each row, from column A to its last value
GAPS = 4_000_000  # empty cells left of a value, unless a hundredth as many hold something
SMALL_RECTANGLE = 500_000  # cells that may be filled in, however few hold something
EMPTY_ROWS = 100  # a longer gap is kept as one row
NESTING = 10  # of mails within mails
CELL_LENGTH = 10_000
DIGITS = 30
HEADER_SEARCH_ROWS = 100
PROBLEMS = 1_000
FIRST_YEAR = 1990
LAST_YEAR = 2100
