"""Exported files against the store. Three deals give a vDIP of 135.10."""

import io
import json
import re
import shutil
import sqlite3
from contextlib import closing
from datetime import date, time
from decimal import Decimal
from pathlib import Path
from zipfile import ZipFile

import openpyxl
import pytest
from openpyxl.comments import Comment
from PIL import Image
from pypdf import PdfWriter
from pypdf.annotations import FreeText
from pypdf.generic import DecodedStreamObject

from omr_desk.desk.actions import corrections, inputs, reports
from omr_desk.desk.actions.sending import editorial, releases
from omr_desk.desk.upkeep.verify import verify
from omr_desk.desk.views.published.editions import edition, indication_edition
from omr_desk.desk.views.published.feed import feed
from omr_desk.market.errors import BadInputError
from omr_desk.market.inputs import MarketInput
from omr_desk.publish.export import write_indication, write_report
from omr_desk.publish.feed_file import write_feed

FORMATS = Path(__file__).parents[2] / "store" / "formats"
MONDAY, TUESDAY = date(2026, 3, 2), date(2026, 3, 3)
PRICE = re.compile(r"\d{3}[.,]\d\d")


@pytest.fixture
def signed(room):
    room.deals = room.market("135.00", "135.10", "135.20")
    editorial.set_comment(room.editor, MONDAY, "A quiet day.")
    room.sign()
    return room


def export(room, name, spoken="en", **options):
    write_report(edition(room.ledger, MONDAY, room.editor, **options), path := room.folder / name, spoken)
    return path


def twin(path, name="changed"):
    return Path(shutil.copy(path, path.with_stem(f"{name}-{path.stem}")))


def in_workbook(path, change):
    book = openpyxl.load_workbook(path)
    change(book)
    book.save(path)
    return path


def a_price(sheet):
    first, *_ = (c for row in sheet.iter_rows() for c in row if c.data_type == "n" and (c.value or 0) > 100)
    return first


def in_pdf(path, change, page=0):
    writer = PdfWriter(clone_from=path)
    stream = DecodedStreamObject()
    stream.set_data(change(writer.pages[page].get_contents().get_data().decode("latin-1")).encode("latin-1"))
    writer.pages[page].replace_contents(stream)
    writer.write(path)
    return path


def in_text(path, change):
    path.write_text(change(path.read_text("utf-8")), "utf-8")
    return path


def with_another_price(path):
    path = twin(path)
    if path.suffix == ".xlsx":
        return in_workbook(path, lambda book: setattr(a_price(book.worksheets[0]), "value", 999.99))
    if path.suffix == ".pdf":
        return in_pdf(path, lambda text: re.sub(rf"\({PRICE.pattern}\) Tj", "(999.99) Tj", text, count=1))
    return in_text(path, lambda text: PRICE.sub("999.99", text, count=1))


def only_the_changed_fail(store, files):
    result = verify(store, [*files, *map(with_another_price, files)])
    assert [note.split(":")[0] for note in result.notes] == [file.name for file in files], result.faults
    assert [fault.split(":")[0] for fault in result.faults] == [f"changed-{file.name}" for file in files]
    assert all("999.99" in fault for fault in result.faults)
    return result


@pytest.mark.both_stores
def test_a_changed_price_fails_in_every_format(signed):
    spoken = "de" if signed.ledger.is_shared else "en"
    files = [export(signed, f"day.{suffix}", spoken) for suffix in ("xlsx", "pdf", "json", "csv")]
    write_feed(feed(signed.ledger, MONDAY), fed := signed.folder / "feed.csv")
    workbook, pdf, *_ = only_the_changed_fail(signed.path, [*files, fed]).faults
    assert re.search(r"![A-Z]\d+: “999.99” in place of “135.1”", workbook)
    assert re.search(r"page 1: “999.99” ", pdf)


@pytest.mark.parametrize(
    "names",
    [
        ["2-reports/prices.csv", "2-reports/prices.json", "2-reports/prices.xlsx", "2-reports/prices.pdf"],
        ["2-more-reports/german.pdf", "2-more-reports/prisma.pdf"],
        ["2-more-reports/products.xlsx", "2-more-reports/curves.pdf"],
    ],
)
def test_the_first_releases_files_pass_unless_they_are_changed(tmp_path, names):
    """If this fails after a change of wording or layout, keep the old one under `first_layout`."""
    with closing(sqlite3.connect(store := tmp_path / "old.sqlite")) as db:
        db.executescript((FORMATS / "2.sql").read_text("utf-8"))
    only_the_changed_fail(store, [Path(shutil.copy(FORMATS / name, tmp_path)) for name in names])


@pytest.mark.both_stores
def test_every_member_of_a_json_report_counts_but_not_its_spacing(signed):
    corrections.open_correction(signed.reporter, MONDAY, "clerical", "Misheard")
    first = export(signed, "first.json")
    reports.edit(signed.reporter, signed.deals[0], price=Decimal("134.70"))
    editorial.set_comment(signed.editor, MONDAY, "A quiet day.")
    signed.sign()
    report = export(signed, "second.json")
    changes = {
        "basis": lambda text: text.replace('"basis": "deals"', '"basis": "judgement"', 1),
        "signer": lambda text: text.replace('"editor": "editor"', '"editor": "deputy"'),
        "notice": lambda text: text.replace('"cause": "clerical"', '"cause": "source"'),
        "no-notice": lambda text: json.dumps(json.loads(text) | {"notices": []}),
        "comment": lambda text: text.replace("A quiet day", "A wild day"),
        "added": lambda text: json.dumps(json.loads(text) | {"note": "Pay more"}),
        "twice": lambda text: text.replace('"value": "135.00"', '"value": "140.00", "value": "135.00"', 1),
        "version": lambda text: text.replace('"version": 2', '"version": 1', 1),
    }
    changed = [in_text(twin(report, name), change) for name, change in changes.items()]
    in_text(report, lambda text: json.dumps(json.loads(text), sort_keys=True))
    result = verify(signed.path, [first, report, *changed])
    assert [fault.split(":")[0] for fault in result.faults] == [file.name for file in changed]
    assert '/signature/editor: “"deputy"” in place of “"editor"”' in result.faults[1]
    assert ["Version 2 has replaced it" in note for note in result.notes] == [True, False]


def test_a_csv_may_be_sorted_and_saved_again_but_not_changed(signed):
    report = export(signed, "day.csv")
    header, *rows = report.read_text("utf-8").splitlines()
    changes = {
        "basis": [row.replace("135.10,deals", "135.10,judgement") for row in rows],
        "short": rows[1:],
        "twice": [*rows, rows[0]],
    }
    changed = [
        in_text(twin(report, n), lambda _, its=its: "\n".join([header, *its])) for n, its in changes.items()
    ]
    report.write_text(
        "\n".join([header, *sorted(rows)]).replace("135.10", "135.1"), "utf-8-sig", newline="\r\n"
    )
    result = verify(signed.path, [report, *changed])
    assert (len(result.notes), len(result.faults)) == (1, 3)
    assert "something is missing" in result.faults[1]


@pytest.fixture
def morning(room):
    """With Prisma 1 and the stamp of 09:00 released on an open day."""
    room.market("130", "130", "130")
    tick = {"series": "ice-gasoil-tick", "key": "2026-03"}
    rate = MarketInput(day=MONDAY, series="eurusd", key="", value=Decimal("0.845"))
    inputs.set_inputs(room.reporter, [rate, MarketInput(day=MONDAY, at=time(11), value=Decimal(700), **tick)])
    room.sign()
    room.set_clock(TUESDAY, 10)
    inputs.set_inputs(room.reporter, [MarketInput(day=TUESDAY, at=time(8, 30), value=Decimal(710), **tick)])
    room.deals = room.market("131.00", "131.10", "131.20")
    room.set_clock(TUESDAY, 14)
    releases.release_stamp(room.reporter, TUESDAY, time(9))
    releases.release_prisma(room.reporter, TUESDAY, "prisma-1")
    return room


def indication(room, table, name, spoken="en"):
    found = indication_edition(room.ledger, TUESDAY, room.editor, table)
    write_indication(found, table, path := room.folder / name, spoken)
    return path


def test_prismas_and_stamps_are_checked_against_what_was_released(morning):
    files = [indication(morning, "prisma-1", f"prisma.{suffix}", "de") for suffix in ("pdf", "csv", "json")]
    Image.new("RGB", (60, 20), "navy").save(logo := io.BytesIO(), "PNG")
    editorial.set_publisher(morning.editor, "Musterpreise", logo.getvalue())
    files += [indication(morning, "intraday-09:00", f"stamp.{suffix}") for suffix in ("xlsx", "pdf", "json")]
    editorial.set_publisher(morning.editor, "Beispielpreise")
    reports.edit(morning.reporter, morning.deals[0], price=Decimal("130.90"))
    releases.release_prisma(morning.editor, TUESDAY, "prisma-1", "Misheard")
    notes = only_the_changed_fail(morning.path, files).notes
    assert ["Version 2 has replaced it" in note for note in notes] == [True] * 3 + [False] * 3
    morning.sign()
    with_the_day = indication(morning, "prisma-2", "later.json")
    assert verify(morning.path, [files[1], with_the_day]).faults == []


def test_an_indication_that_was_never_released_fails(morning):
    path = in_text(indication(morning, "prisma-1", "p.json"), lambda text: text.replace("03-03", "03-04"))
    assert "no indication that was released for 2026-03-04" in verify(morning.path, [path]).faults[0]


def test_a_workbook_may_be_saved_again_but_must_show_the_same(morning):
    def put(name, value):
        return lambda book: setattr(a_price(book.active), name, value)

    changes = {
        "format": put("number_format", '"140.00"'),
        "formula": put("value", "=131+0"),
        "comment": put("comment", Comment("Read 140.00", "")),
        "hidden": lambda book: setattr(book.active.row_dimensions[a_price(book.active).row], "hidden", True),
        "footer": lambda book: setattr(book.active.oddFooter.left, "text", "Signed"),
        "sheet": lambda book: book.create_sheet("Corrections"),
        "cell": lambda book: book.active.cell(900, 90, "Add 2.00"),
    }
    genuine = in_workbook(indication(morning, "prisma-1", "prisma.xlsx"), lambda book: None)
    changed = [in_workbook(twin(genuine, name), change) for name, change in changes.items()]
    faults = verify(morning.path, [genuine, *changed]).faults
    assert [fault.split(":")[0] for fault in faults] == [file.name for file in changed], faults[0]


def test_a_pdf_may_be_packed_again_but_must_show_the_same(morning):
    genuine = in_pdf(indication(morning, "prisma-1", "prisma.pdf"), str)
    covered = in_pdf(twin(genuine, "covered"), lambda text: text + " 1 1 1 rg 100 300 200 50 re f")
    moved = in_pdf(
        twin(genuine, "moved"), lambda text: re.sub(r"[\d.]+ Tm( [^(]*\(131)", r"99 Tm\1", text, count=1)
    )
    writer = PdfWriter(clone_from=genuine)
    writer.add_annotation(0, FreeText(text="140.00", rect=(100, 300, 200, 320)))
    writer.write(noted := twin(genuine, "noted"))
    faults = verify(morning.path, [genuine, covered, moved, noted]).faults
    assert [fault.split(":")[0] for fault in faults] == [covered.name, moved.name, noted.name]


def test_a_deal_list_is_checked_without_being_given_away(signed):
    report = export(signed, "deals.json", with_deals=True)
    changed = in_text(twin(report), lambda text: text.replace('"price": "135.20"', '"price": "140.00"'))
    (fault,) = verify(signed.path, [report, changed]).faults
    assert "/deals/2/price" in fault and "135.2" not in fault


def test_a_workbook_that_is_damaged_beyond_its_front_page_is_no_report(signed):
    report = export(signed, "day.xlsx")
    with ZipFile(io.BytesIO(report.read_bytes())) as whole, ZipFile(report, "w") as damaged:
        for name in whole.namelist():
            content = whole.read(name)
            damaged.writestr(name, content[:-200] if name.endswith("sheet2.xml") else content)
    with pytest.raises(BadInputError, match="not a report"):
        verify(signed.path, [report])
