"""Reports in German. The stamp's words are spelt out here, because files already sent out depend on them."""

from dataclasses import replace
from datetime import datetime
from decimal import Decimal

import openpyxl
import pytest

from omr_desk.market.errors import BadInputError
from omr_desk.market.language import speaking, tr
from omr_desk.publish import Column, Table
from omr_desk.publish.export import speaking_for, write_indication, write_report, write_tables
from omr_desk.publish.stamp import read_stamp
from omr_desk.publish.tables import report_tables


def test_a_workbook_has_german_words_and_real_numbers(small, tmp_path):
    write_report(small, path := tmp_path / "out.xlsx", "de")
    book = openpyxl.load_workbook(path)
    facts = {row[0].value: row[1] for row in book["Titelseite"].iter_rows()}
    assert facts["Handelstag"].value == datetime.fromisoformat("2026-07-31")
    assert facts["Handelstag"].number_format == r"dd\.mm\.yyyy"
    assert [facts[label].value for label in ("Status", "Version", "Signatur")] == [
        "Freigegeben",
        1,
        small.signed.hash,
    ]
    row = ("Diesel", "Rhein-Main", 98.4, 98.1, 98.75, 98.43, -0.35, 420.5, 7, 4, "Abschlüsse")
    assert row in list(book["Tagesnotierungen"].values)


def test_a_pdf_has_decimal_commas_and_german_dates(small, notice, tmp_path, pages_of):
    write_report(replace(small, notices=(notice,)), path := tmp_path / "out.pdf", "de")
    front = pages_of(path)[0]
    for text in ("31. Juli 2026", "31.07.2026 18:20", "−0,35", "Rhein-Main vDIP von 89,40 auf 98,40"):
        assert text in front
    assert "98.40" not in " ".join(pages_of(path))


def test_a_full_day_loses_no_letter_and_no_sheet_name(assessed, tmp_path, pages_of):
    write_report(edition := assessed("omr-fuels-2021"), path := tmp_path / "out.pdf", "de")
    assert "?" not in " ".join(pages_of(path))
    with speaking("de"):
        assert max(len(table.name) for table in report_tables(edition)) <= 31


@pytest.mark.parametrize("suffix", ["csv", "json"])
def test_data_files_never_follow_the_language(small, notice, suffix, tmp_path):
    edition, english, german = (
        replace(small, notices=(notice,)),
        tmp_path / f"en.{suffix}",
        tmp_path / f"de.{suffix}",
    )
    write_report(edition, english)
    with speaking("de"):
        write_report(edition, german)
    assert german.read_bytes() == english.read_bytes()


def test_a_table_for_csv_is_made_in_english(small, tmp_path):
    path = tmp_path / "out.CSV"
    with speaking("de"):
        with speaking_for(path):
            table = Table("", "", [Column(tr("Day")), Column(tr("Price"))], [[small.day, Decimal("98.40")]])
        write_tables("", [table], path)
    assert path.read_text("utf-8-sig") == "Day,Price\n2026-07-31,98.40\n"


@pytest.mark.parametrize("suffix", ["xlsx", "pdf"])
@pytest.mark.parametrize(("written", "read"), [("de", "en"), ("en", "de")])
def test_the_stamp_is_read_in_either_language(small, suffix, written, read, tmp_path):
    write_report(
        replace(small, signed=small.signed._replace(version=2)), path := tmp_path / f"out.{suffix}", written
    )
    with speaking(read):
        stamp = read_stamp(path)
    assert (stamp.day, stamp.version, stamp.hash) == (small.day, 2, small.signed.hash)


def test_a_german_draft_or_prisma_carries_no_signature(draft, tmp_path, pages_of):
    write_report(draft, path := tmp_path / "out.xlsx", "de")
    assert all("ENTWURF" in page for page in pages_of(path))
    with pytest.raises(BadInputError, match="is a draft"):
        read_stamp(path)
    write_indication(replace(draft, prisma_versions={"prisma-1": 2}), "prisma-1", path, "de")
    assert (read_stamp(path).kind, read_stamp(path).hash) == ("indication", "")
