"""What a workbook and a PDF must both say."""

from dataclasses import replace

import pytest

from omr_desk.market.errors import BadInputError
from omr_desk.market.published.edition import Edition
from omr_desk.market.rulebook import parse_rulebook, shipped_rulebook, shipped_rulebook_ids
from omr_desk.publish.export import write_indication, write_report
from omr_desk.publish.stamp import read_stamp


@pytest.fixture(params=["xlsx", "pdf"])
def path(request, tmp_path):
    return tmp_path / f"out.{request.param}"


def test_the_front_page_has_the_signature(small, path, pages_of):
    write_report(replace(small, signed=small.signed._replace(version=2)), path)
    pages = pages_of(path)
    for text in ("31 July 2026", "2021 rules", "Signed, corrected", "Erika Müller", "0123456789abcdef" * 4):
        assert text in pages[0]
    assert "DRAFT" not in " ".join(pages)


def test_a_draft_is_marked_throughout(draft, path, pages_of):
    write_report(draft, path)
    pages = pages_of(path)
    assert len(pages) > 2 and all("DRAFT" in page for page in pages)


@pytest.mark.parametrize("rulebook", shipped_rulebook_ids())
def test_a_full_day_prints_every_sign_and_names_no_publisher(assessed, rulebook, path, pages_of):
    write_report(assessed(rulebook), path)
    text = " ".join(pages_of(path))
    assert all(sign in text for sign in "€³÷×")
    assert not any(word in text for word in ("?", "O.M.R.", "Argus", "Source 1", "heating-oil", "rhine-main"))


def test_a_day_with_no_figure_at_all(small, path, pages_of):
    write_report(Edition(small.day, small.rulebook, ()), path)
    assert pages_of(path)[1].count("Not assessed") == 33


def test_names_stay_text(small, path, pages_of):
    rulebook = parse_rulebook(small.rulebook.text.replace("German inland fuel prices", "=SUM(A1) <b>R&D</b>"))
    signed = small.signed._replace(editor="=Łukasz\x00<i>&amp;")
    write_report(replace(small, rulebook=rulebook, signed=signed), path)
    front = pages_of(path)[0]
    assert "=SUM(A1) <b>R&D</b>, 2021 rules" in front and "=Łukasz <i>&amp;" in front
    assert read_stamp(path).hash == signed.hash


@pytest.mark.parametrize(
    ("versions", "banner"),
    [({}, "DRAFT"), ({"prisma-1": 1}, "INDICATION"), ({"prisma-1": 2}, "CORRECTED INDICATION")],
)
def test_a_prisma_goes_out_alone(small, path, pages_of, versions, banner):
    write_indication(replace(small, prisma_versions=versions), "prisma-1", path)
    (page,) = pages_of(path)
    assert page.startswith(banner) and "11:15" in page and "98.05" in page
    assert "98.43" not in page and small.signed.hash[:16] not in page


def test_a_prisma_that_the_rulebook_lacks(small, path):
    with pytest.raises(BadInputError, match="has no Prisma 1"):
        write_indication(replace(small, rulebook=shipped_rulebook("handel-2017")), "prisma-1", path)


def test_a_long_pdf_table_repeats_its_headings_and_loses_no_row(small, deals, tmp_path, pages_of):
    write_report(replace(small, deals=deals * 40), path := tmp_path / "out.pdf")
    pages = pages_of(path)
    listing = [page for page in pages if "Deal list" in page]
    assert len(listing) > 2 and all("Differential" in page for page in listing)
    assert sum(page.count("−1.50") for page in listing) == 40
    assert f"Page {len(pages)} of {len(pages)}" in pages[-1]
