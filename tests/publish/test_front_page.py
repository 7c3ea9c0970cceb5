"""The publisher, the editor's words and the signature, in a workbook and a PDF."""

import io
from dataclasses import replace
from datetime import date
from decimal import Decimal
from xml.etree import ElementTree
from zipfile import ZipFile

import openpyxl
import pypdf
import pytest
from PIL import Image

from omr_desk.market.published.editorial import Announcement, Editorial
from omr_desk.market.vocabulary import Market
from omr_desk.publish.document import report_document
from omr_desk.publish.export import write_report
from omr_desk.publish.pdf.type import Type
from omr_desk.publish.stamp import read_stamp

PUBLISHER = "=Łódź & Ελληνικά Ґрунт"


@pytest.fixture
def worded(small):
    logo = io.BytesIO()
    Image.new("RGB", (60, 20)).save(logo, "PNG")
    made = Announcement("decision", date(2026, 7, 30), small.day, "<b>Țară</b> Őrség")
    return replace(small, editorial=Editorial(PUBLISHER, "", "=1+1 Ђорђе", (made,)), logo=logo.getvalue())


@pytest.mark.parametrize("ending", ["xlsx", "pdf"])
def test_the_words_are_printed_as_they_were_written(worded, tmp_path, pages_of, ending):
    write_report(worded, path := tmp_path / f"out.{ending}")
    front = pages_of(path)[0]
    for text in (PUBLISHER, "Market comment =1+1 Ђорђе", "Decision, 30 July 2026 <b>Țară</b> Őrség"):
        assert text in front
    assert read_stamp(path).hash == worded.signed.hash


def test_a_workbook_has_the_logo_at_its_top_and_the_hash_at_its_foot(worded, tmp_path):
    write_report(worded, path := tmp_path / "out.xlsx")
    sheet = openpyxl.load_workbook(path).worksheets[0]
    cells = [cell for row in sheet for cell in row]
    assert [cell.row for cell in cells if cell.value == worded.signed.hash] == [sheet.max_row]
    assert not any(cell.data_type == "f" for cell in cells)
    assert "xl/media/image1.png" in ZipFile(path).namelist()


def test_a_pdf_has_the_logo_and_the_hash_at_its_foot(worded, tmp_path):
    write_report(worded, path := tmp_path / "out.pdf")
    page, heights = pypdf.PdfReader(path).pages[0], []
    page.extract_text(
        visitor_text=lambda text, _, at, *__: worded.signed.hash in text and heights.append(at[5])
    )
    assert (len(page.images), len(heights)) == (1, 1)
    assert heights[0] < 30  # points from the lower edge


def test_the_first_layout_can_still_be_made(small):
    front = report_document(replace(small, first_layout=True)).front
    assert (front.facts[-1], front.signature) == (("Signature", small.signed.hash), "")


@pytest.mark.parametrize("bold", [False, True])
def test_the_pdf_has_every_european_letter(bold):
    blocks = [(0xC0, 0x17F), (0x218, 0x21B), (0x388, 0x38A), (0x38E, 0x3A1), (0x3A3, 0x3CE), (0x400, 0x45F)]
    letters = "ΆΌҐґƏəẞǤǥǦǧǨǩƷʒẀẁẂẃỲỳ" + "".join(chr(n) for a, b in blocks for n in range(a, b + 1))
    assert Type(bold=bold).drawable(letters + "北") == letters + "?"


def test_a_chart_holds_its_own_values(small, tmp_path):
    market = Market("diesel", "rhine-main")
    month = {date(2026, 7, 30): {market: Decimal("98.75")}, small.day: {market: Decimal("98.40")}}
    write_report(replace(small, month=month), path := tmp_path / "out.xlsx")
    chart = ElementTree.fromstring(ZipFile(path).read("xl/charts/chart1.xml"))
    held = [
        [float(v.text) for v in chart.iterfind(f".//{{*}}{axis}//{{*}}numCache//{{*}}v")]
        for axis in ("cat", "val")
    ]
    # 1 January 2026 is day 46023, and 30 July is 210 days later.
    assert held == [[46233, 46234], [98.75, 98.40]]
