from datetime import date
from decimal import Decimal

import pytest

from omr_desk.intake.one_line import Context, Lexicon, read_line
from omr_desk.intake.values.dates import DateFormat
from omr_desk.intake.values.spans import read_span
from omr_desk.market.companies import Companies, Company
from omr_desk.market.errors import BadInputError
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
        ("KW 52/53", 16, "2026-12-21", "2027-01-03"),
        ("kw 53-1", 16, "2026-12-28", "2027-01-10"),
        ("KW 1 bis KW 3", 16, "2027-01-04", "2027-01-24"),
        ("KW 1/27", 16, "2027-01-04", "2027-01-10"),
        ("KW 53/2026", 16, "2026-12-28", "2027-01-03"),
        ("53. KW", 16, "2026-12-28", "2027-01-03"),
        ("1./2. Woche", 16, "2027-01-04", "2027-01-17"),
        ("nächste Woche", 16, "2026-12-21", "2026-12-27"),
        ("next week", 18, "2026-12-21", "2026-12-27"),
        ("diese Woche", 16, "2026-12-16", "2026-12-20"),
        ("prompt", 16, "2026-12-16", "2026-12-17"),
        ("Prompt", 18, "2026-12-18", "2026-12-21"),
        ("sofort", 24, "2026-12-24", "2026-12-28"),
        ("prompt", 31, "2026-12-31", "2027-01-04"),
    ],
)
def test_loading_in_words(words, day, first, last):
    report = read(f"90 {words} 135,10", day).report
    assert (report.loading_from and str(report.loading_from), str(report.loading_to)) == (first, last)
    assert (report.volume, report.price) == (90, Decimal("135.10"))


@pytest.mark.parametrize("words", ["KW 50", "KW 54"])
def test_a_week_that_has_passed_or_does_not_exist_is_asked_about(words):
    assert "no week of the next half year" in read(f"90 135,10 {words}").question.text


@pytest.mark.parametrize("words", ["KW 52/53", "KW 1/2", "KW 52 - 53", "KW 52+53", "53. KW", "Woche 52"])
def test_no_part_of_a_week_is_taken_for_the_volume(words):
    assert read(f"135,10 {words}").question.text == "a deal needs a volume"


@pytest.mark.parametrize("words", ["KW 52/90", "KW 1/26", "KW 1-27", "KW 52/53/1", "KW 53/52"])
def test_a_second_number_that_is_no_later_week_and_not_its_year_is_asked_about(words):
    assert f"“{words}” is not clear" in read(f"90 135,10 {words}").question.text


def test_a_number_that_is_both_a_later_week_and_the_year_is_asked_about():
    context = Context(date(2027, 6, 21), LEXICON)
    assert "is not clear" in read_line("alder: dk hh 90 135,10 KW 26/27", context).question.text
    assert read_line("alder: dk hh 90 135,10 KW 26-27", context).report.loading_to == date(2027, 7, 11)


def test_a_price_after_a_week_stays_the_price():
    assert read("90 KW 52/135,10").report.price == Decimal("135.10")
    assert read("e10 90 KW 52 -5,10").report.differential == Decimal("-5.10")


def test_trucks_are_those_of_the_source():
    assert read("2 tkw 135,10").report.volume == 64
    assert (read("ein Tkw 135,10").report.volume, read("135,10 three trucks").report.volume) == (32, 96)
    assert "truck size" in read("birke: dk hh 2 tkw 135,10").question.text
    assert read("2 tkw 60cbm 135,10").question.text == "Only one of these can hold. Which?"


@pytest.mark.parametrize(
    ("cell", "first", "last"),
    [
        ("KW 11", "2026-03-09", "2026-03-15"),
        ("KW 10/11", "2026-03-02", "2026-03-15"),
        ("KW 10-12", "2026-03-02", "2026-03-22"),
        ("KW 11/26", "2026-03-09", "2026-03-15"),
        ("KW 11/2027", "2027-03-15", "2027-03-21"),
        ("Q2", "2026-04-01", "2026-06-30"),
    ],
)
def test_weeks_in_a_file(cell, first, last):
    assert tuple(map(str, read_span(cell, DateFormat(), date(2026, 3, 2)))) == (first, last)


def test_a_file_must_say_whether_a_number_is_a_week_or_the_year():
    with pytest.raises(BadInputError, match="is not clear"):
        read_span("KW 25/26", DateFormat(), date(2026, 6, 15))
    assert read_span("KW 25-26", DateFormat(), date(2026, 6, 15)) == (date(2026, 6, 15), date(2026, 6, 28))
