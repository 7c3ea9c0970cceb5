import pytest

from tests.intake.deals.three_deals import HEADER, A, B, asked, lines


def test_what_is_known_but_not_assessed_stops_nothing(read):
    rows = (A.replace("Diesel", "HVO 100"), A.replace("Hamburg", "Muenchen"), B)
    reports = read(lines(HEADER, *rows)).whole().rows
    assert [(r.product, r.location) for r in reports[:2]] == [("hvo100", "Hamburg"), ("diesel", "München")]


def test_it_is_left_out_with_a_note_if_it_has_no_volume_in_cubic_metres(read):
    reading = read(lines(f"{HEADER};ME", f"{A.replace('Diesel', 'AdBlue')};kg", f"{B};m3")).whole()
    assert [row.volume for row in reading.rows] == [90]
    assert reading.notes[0].startswith("row 1 was left out: it is not assessed, and the unit “kg”")


@pytest.mark.parametrize(
    "answers", [["unknown-words=keep"], ["product.motoroel=keep", "location.zwickau=keep"]]
)
def test_an_unknown_word_can_be_kept(read, answers):
    text = lines(HEADER, A.replace("Diesel", "Motoröl"), B.replace("Hamburg", "Zwickau"))
    assert asked(read(text)) == ["product.motoroel", "location.zwickau"]
    assert [(row.product, row.location, row.note) for row in read(text, *answers).whole().rows] == [
        ("other", "Hamburg", "Motoröl"),
        ("diesel", "Elsewhere", "Zwickau"),
    ]


@pytest.mark.parametrize(
    ("old", "new", "meant"),
    [
        ("Hamburg", "Hambrug", "Hamburg"),
        ("Hamburg", "TL Hamburg-Harburg", "Hamburg"),
        ("Hamburg", "Karlsr.", "Karlsruhe"),
        ("Diesel", "Winterdiesel", "diesel"),
        ("Diesel", "Disel", "diesel"),
        ("Diesel", "HEL lose", "heating-oil"),
    ],
)
def test_a_likely_misspelling_is_never_passed_over(read, old, new, meant):
    text = lines(HEADER, A.replace(old, new))
    (question,) = read(text, "unknown-words=keep").open_questions
    assert next(iter(question.choices)) == meant
    (report,) = read(text, f"{question.key}={meant}").whole().rows
    assert meant in (report.product, report.location)


@pytest.mark.parametrize("place", ["Tanklager Hamburg", "TL Hamburg", "ab Lager Hamburg", "FCA Hamburg"])
def test_a_depot_is_known_by_its_town(read, place):
    (report,) = read(lines(HEADER, A.replace("Hamburg", place))).whole().rows
    assert report.location == "Hamburg"
