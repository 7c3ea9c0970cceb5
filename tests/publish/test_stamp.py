from dataclasses import replace
from datetime import date

import openpyxl
import pytest

from omr_desk.market.errors import BadInputError
from omr_desk.publish import Column, Table
from omr_desk.publish.export import write_indication, write_report, write_tables
from omr_desk.publish.stamp import read_stamp


@pytest.fixture(params=["xlsx", "pdf", "csv", "json"])
def path(request, tmp_path):
    return tmp_path / f"day.{request.param}"


def refused(path, why):
    with pytest.raises(BadInputError, match=why):
        read_stamp(path)


def test_a_signed_report_reads_back(small, path):
    digits = "1" * 64  # a hash that a spreadsheet could take for a number
    write_report(replace(small, signed=small.signed._replace(version=3, hash=digits)), path)
    stamp = read_stamp(path)
    assert stamp.day == date(2026, 7, 31)
    assert (stamp.version, stamp.hash) == ((None, "") if path.suffix == ".csv" else (3, digits))


def test_a_draft_has_no_stamp(draft, path):
    write_report(draft, path)
    refused(path, "is a draft")


@pytest.mark.parametrize("spoken", ["en", "de"])
def test_a_prisma_tells_its_day(small, path, spoken):
    write_indication(replace(small, prisma_versions={"prisma-1": 1}), "prisma-1", path, spoken)
    assert (read_stamp(path).day, read_stamp(path).kind) == (date(2026, 7, 31), "indication")


@pytest.mark.parametrize("content", [b"", b"\xff\xfe\x00junk", b"[1, 2]", b"PK\x03\x04", b"%PDF-1.4\n"])
def test_other_files(path, content):
    path.write_bytes(content)
    refused(path, "not a report")


def test_a_missing_file(path):
    refused(path, "Cannot read")


def test_a_plain_workbook_is_no_report(tmp_path):
    write_tables("Audit", [Table("T", "T", [Column("A")], [["a"]])], path := tmp_path / "audit.xlsx")
    refused(path, "not a report")


def test_a_workbook_that_was_saved_again(small, tmp_path):
    write_report(small, path := tmp_path / "day.xlsx")
    before = read_stamp(path)
    openpyxl.load_workbook(path).save(path)
    assert read_stamp(path) == before


@pytest.mark.parametrize(
    "row",
    [
        "2026-07-30,daily,diesel,north,vdip,98.40,deals",  # another day
        "2026-07-31,daily,diesel",
    ],
)
def test_a_csv_with_a_row_that_no_export_has(small, tmp_path, row):
    write_report(small, path := tmp_path / "day.csv")
    path.write_text(f"{path.read_text()}{row}\n")
    refused(path, "not a report")
