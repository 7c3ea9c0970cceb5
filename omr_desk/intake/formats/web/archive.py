"""MHTML: a web page in one file, laid out as a mail. Excel saves each sheet as a page of it."""

import re
from html import unescape

from omr_desk.intake.formats.cells import Sheet
from omr_desk.intake.formats.mail.reading import text_parts
from omr_desk.intake.formats.web.page import read_web_page

_SHEET = re.compile(r"""<x:Name>([^<]*)</x:Name>\s*<x:WorksheetSource\s+HRef=["']?([^"'>]+)""", re.I)
_HIDDEN = re.compile(r"<x:Visible>\s*Sheet(Very)?Hidden", re.IGNORECASE)


def read_web_archive(data: bytes) -> list[Sheet]:
    parts = text_parts(data)
    style_sheet = "\n".join(part.text for part in parts if part.kind == "text/css")
    pages = [part for part in parts if part.kind == "text/html"]
    names = {_file(href): unescape(name) for page in pages for name, href in _SHEET.findall(page.text)}
    sheets = []
    for number, part in enumerate(pages, 1):
        file, page = _file(part.location), read_web_page(part.text, style_sheet)
        if names and file not in names:  # the frame round the sheets, and their tabs
            continue
        page = page._replace(name=names.get(file) or page.name or (str(number) if len(pages) > 1 else ""))
        is_hidden = _HIDDEN.search(part.text) is not None
        sheets += [sheet._replace(hidden=sheet.hidden or is_hidden) for sheet in page.sheets()]
    return sheets


def _file(location: str) -> str:
    return location.rstrip("/").replace("\\", "/").rpartition("/")[2].lower()
