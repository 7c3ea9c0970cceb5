"""The names of files that may hold a table. What one does hold is told by its bytes."""

WORKBOOK_ENDINGS = ("xlsx", "xlsm", "xlsb", "xls", "ods")
ENDINGS = ("csv", "tsv", "txt", *WORKBOOK_ENDINGS, "htm", "html", "mht", "mhtml", "xml", "eml", "msg", "zip")
