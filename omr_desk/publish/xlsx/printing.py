"""Page set-up: A4, fitted to the width, with the banner and the signature on every page."""

from math import ceil

from openpyxl.worksheet.page import PageMargins
from openpyxl.worksheet.properties import PageSetupProperties

from omr_desk.market.language import tr
from omr_desk.publish.table import printable
from omr_desk.publish.xlsx.cells import FONT
from omr_desk.publish.xlsx.sheet import Sheet

# In digits. Beyond these, the type would shrink too far to read.
_PORTRAIT_WIDTH = 120
_LANDSCAPE_WIDTH = 260
# Excel refuses a file whose header exceeds 255 characters, and escaping can double a title.
_TITLE_LENGTH = 60
_REGULAR, _BOLD = f"{FONT},Regular", f"{FONT},Bold"  # not translated: Excel's names


def set_up_page(sheet: Sheet, one_page: bool, portrait: bool = False) -> None:
    worksheet, document, width = sheet.worksheet, sheet.document, sum(sheet.widths)
    worksheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
    setup = worksheet.page_setup
    setup.paperSize = int(worksheet.PAPERSIZE_A4)
    setup.orientation = "portrait" if portrait or width <= _PORTRAIT_WIDTH else "landscape"
    setup.fitToWidth, setup.fitToHeight = ceil(width / _LANDSCAPE_WIDTH), int(one_page)
    worksheet.page_margins = PageMargins(0.5, 0.5, 0.75, 0.7, 0.35, 0.35)
    header, footer = worksheet.oddHeader, worksheet.oddFooter
    assert header is not None and footer is not None
    texts = [
        (header.left, _literal(document.title[:_TITLE_LENGTH])),
        (footer.left, _literal(document.footer)),
        (footer.right, tr("Page {number} of {count}", number="&P", count="&N")),
    ]
    for part, text in texts:
        part.text, part.font, part.size = text or None, _REGULAR, 8
    if banner := document.banner:
        right = header.right
        right.text, right.font, right.size, right.color = banner.text, _BOLD, 9, banner.colour


def _literal(text: str) -> str:
    """In a header, & starts a code. openpyxl also takes &[ for one, even where the & is doubled."""
    return " ".join(printable(text).split()).replace("&[", "& [").replace("&", "&&")
