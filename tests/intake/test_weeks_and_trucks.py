from datetime import date
from decimal import Decimal

import pytest

from omr_desk.intake.one_line import Context, Lexicon, read_line
from omr_desk.market.companies import Companies, Company
from omr_desk.market.vocabulary import shipped_vocabulary

LEXICON = Lexicon(shipped_vocabulary(), Companies([Company("Alder", truck=Decimal(32)), Company("Birke")]))


def read(text, day=16):
    """Wednesday 16 December 2026 is in week 51 of 53."""
    call = {"source": "Alder", "product": "diesel", "location": "Hamburg"}
    return read_line(text, Context(date(2026, 12, day), LEXICON, call))


@pytest.mark.parametrize(
    ("words", "day", "first", "last"),
    [
        ("KW 52", 16, "2026-12-21", "2026-12-27"),
        ("in kw53", 16, "2026-12-28", "2027-01-03"),
        ("Ladung KW 1", 16, "2027-01-04", "2027-01-10"),
        ("KW 51", 16, "2026-12-16", "2026-12-20"),
        ("bis KW 52", 16, None, "2026-12-27"),
        ("nächste Woche", 16, "2026-12-21", "2026-12-27"),
        ("next week", 18, "2026-12-21", "2026-12-27"),
        ("diese Woche", 16, "2026-12-16", "2026-12-20"),
        ("prompt", 16, "2026-12-16", "2026-12-17"),
        ("Prompt", 18, "2026-12-18", "2026-12-21"),
    ],
)
def test_loading_in_words(words, day, first, last):
    report = read(f"90 {words} 135,10", day).report
    assert (report.loading_from and str(report.loading_from), str(report.loading_to)) == (first, last)
    assert (report.volume, report.price) == (90, Decimal("135.10"))


@pytest.mark.parametrize("words", ["KW 50", "KW 54"])
def test_a_week_that_has_passed_or_does_not_exist_is_asked_about(words):
    assert "no week of the next half year" in read(f"90 135,10 {words}").question.text


def test_trucks_are_those_of_the_source():
    assert read("2 tkw 135,10").report.volume == 64
    assert "truck size" in read("birke: dk hh 2 tkw 135,10").question.text
    assert read("2 tkw 60cbm 135,10").question.text == "Only one of these can hold. Which?"
