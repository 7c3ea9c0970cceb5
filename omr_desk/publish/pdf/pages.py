"""Pages that fill from the top down. Text is drawn as it is, so nothing in it can be taken for markup."""

import io
from collections.abc import Sequence
from typing import Any

from reportlab.lib.pagesizes import A4
from reportlab.lib.utils import ImageReader
from reportlab.pdfgen.canvas import Canvas

from omr_desk.market.language import language, tr
from omr_desk.publish import palette
from omr_desk.publish.document import SHORT_HASH, Document
from omr_desk.publish.pdf.type import Type

PAGE_HEIGHT, PAGE_WIDTH = A4  # landscape
LEFT, TOP, BOTTOM = 36.0, 44.0, PAGE_HEIGHT - 38
WIDTH = PAGE_WIDTH - 2 * LEFT

HEADING = Type(10, True, palette.NAVY)
NOTE = Type(7, colour=palette.MUTED)

Point = tuple[float, float]


class Pages:
    """Positions are in points from the top left corner."""

    def __init__(self, document: Document, keywords: str) -> None:
        self.document = document
        self._content = io.BytesIO()
        font: Any = NOTE.font.fontName  # the stubs take the name for a number
        self.canvas = canvas = Canvas(
            self._content, (PAGE_WIDTH, PAGE_HEIGHT), pageCompression=1, initialFontName=font, lang=language()
        )
        canvas.setTitle(f"{document.title}, {document.dateline}")
        canvas.setAuthor(document.publisher)
        canvas.setCreator("")
        canvas.setSubject("")
        canvas.setKeywords(keywords)
        self._numbers: dict[str, int] = {}
        self._begin()

    def text(self, x: float, y: float, text: str, type: Type, align: str = "left") -> None:
        """One line, with its top at `y`."""
        if align != "left":
            x -= type.width(text) / (2 if align == "center" else 1)
        self.canvas.setFont(type.font.fontName, type.size)
        self.canvas.setFillColor(f"#{type.colour}")
        self.canvas.drawString(x, PAGE_HEIGHT - y - type.size, type.drawable(text))

    def paragraph(self, text: str, type: Type, width: float = WIDTH) -> None:
        for line in type.lines(text, width):
            self.make_room(type.leading)
            self.text(LEFT, self.y, line, type)
            self.y += type.leading

    def box(self, x: float, y: float, width: float, height: float, colour: str) -> None:
        self.canvas.setFillColor(f"#{colour}")
        self.canvas.rect(x, PAGE_HEIGHT - y - height, width, height, stroke=0, fill=1)

    def picture(self, x: float, y: float, width: float, height: float, png: bytes) -> None:
        image = ImageReader(io.BytesIO(png))
        self.canvas.drawImage(image, x, PAGE_HEIGHT - y - height, width, height, mask="auto")

    def line(self, points: Sequence[Point], colour: str = palette.RULE, weight: float = 0.4) -> None:
        self.canvas.setStrokeColor(f"#{colour}")
        self.canvas.setLineWidth(weight)
        self.canvas.setLineCap(1)
        (x1, y1), (x2, y2) = points
        self.canvas.line(x1, PAGE_HEIGHT - y1, x2, PAGE_HEIGHT - y2)

    def make_room(self, height: float) -> bool:
        """Turns the page if that much does not fit, and says whether it did."""
        if turn := self.y + height > BOTTOM and self.y > TOP:
            self.turn()
        return turn

    def turn(self) -> None:
        self.canvas.showPage()
        self._begin()

    def mark(self, anchor: str, title: str) -> None:
        self._numbers[anchor] = self.canvas.getPageNumber()
        self.canvas.bookmarkHorizontalAbsolute(anchor, PAGE_HEIGHT - self.y + 10)
        self.canvas.addOutlineEntry(title, anchor)

    def page_number(self, x: float, y: float, anchor: str) -> None:
        """Of a page that is still to come: a form stands in for it, which `finish` fills."""
        self.canvas.saveState()
        self.canvas.translate(x, -y)
        self.canvas.doForm(anchor)
        self.canvas.restoreState()

    def link(self, x: float, y: float, width: float, height: float, anchor: str) -> None:
        area = (x, PAGE_HEIGHT - y - height, x + width, PAGE_HEIGHT - y)
        self.canvas.linkAbsolute("", anchor, area, thickness=0)

    def finish(self) -> bytes:
        self._numbers["last"] = self.canvas.getPageNumber()
        self.canvas.showPage()
        for anchor, number in self._numbers.items():
            self.canvas.beginForm(anchor)
            self.text(0, 0, str(number), NOTE)
            self.canvas.endForm()
        self.canvas.save()
        return self._content.getvalue()

    def _begin(self) -> None:
        document, right, foot = self.document, LEFT + WIDTH, BOTTOM + 10
        if banner := document.banner:
            self.box(LEFT, 19, WIDTH, 17, banner.colour)
            self.text(LEFT + 6, 22, banner.text, Type(9, True, palette.WHITE))
            self.text(right - 6, 23, document.title, Type(colour=palette.WHITE), "right")
        elif self.canvas.getPageNumber() > 1:
            self.text(LEFT, 22, " · ".join(filter(None, (document.publisher, document.title))), NOTE)
            self.text(right, 22, document.dateline, NOTE, "right")
            self.line([(LEFT, 34), (right, 34)])
        self.line([(LEFT, foot - 3), (right, foot - 3)])
        footer, front = document.footer, document.front
        if front and front.signature and self.canvas.getPageNumber() == 1:
            footer = footer.replace(front.signature[:SHORT_HASH], front.signature)
        self.text(LEFT, foot, footer, NOTE)
        self.text(right - 14, foot, tr("Page {number} of", number=self.canvas.getPageNumber()), NOTE, "right")
        self.page_number(right - 11.5, foot, "last")
        self.y = TOP
