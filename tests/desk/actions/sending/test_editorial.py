"""The publisher, the market comment and announcements."""

import io
import json
from datetime import date
from decimal import Decimal

import pytest
from PIL import Image, PngImagePlugin

from omr_desk.desk.actions import corrections, reports, sources
from omr_desk.desk.actions.sending import editorial
from omr_desk.desk.upkeep.verify import verify
from omr_desk.desk.views.published.comment import drafted_comment
from omr_desk.desk.views.published.editions import edition
from omr_desk.desk.views.published.named_parties import Parties
from omr_desk.market.companies import Company
from omr_desk.market.errors import BadInputError, RefusedError
from omr_desk.market.published.editorial import Announcement, Editorial
from omr_desk.publish.export import write_report

MONDAY, TUESDAY, WEDNESDAY = (date(2026, 3, n) for n in (2, 3, 4))
HOLIDAY = Announcement("schedule", MONDAY, TUESDAY, "No report on Good Friday.")


def picture(size=(1200, 300)):
    content, about = io.BytesIO(), PngImagePlugin.PngInfo()
    about.add_text("Author", "Whoever drew it")
    Image.new("RGB", size, "navy").save(content, "PNG", pnginfo=about)
    return content.getvalue()


@pytest.mark.both_stores
def test_the_words_are_signed_with_the_day_and_outlast_later_changes(room):
    room.market("135.00", "135.00", "135.00")
    editorial.set_publisher(room.admin, "Preisdienst Nord", picture())
    editorial.set_comment(room.editor, MONDAY, "A quiet\n day.")
    number = editorial.announce(room.editor, HOLIDAY)
    room.sign()
    editorial.set_publisher(room.editor, "Another name", b"")
    editorial.withdraw_announcement(room.editor, number, "Too early")

    monday = edition(room.ledger, MONDAY, None)
    assert Image.open(io.BytesIO(monday.logo)).size == (600, 150)
    assert b"Whoever" not in monday.logo
    write_report(monday, path := room.folder / "day.json")
    written = json.loads(path.read_text("utf-8"))
    assert (written["publisher"]["name"], written["comment"]) == ("Preisdienst Nord", "A quiet day.")
    assert [made["text"] for made in written["announcements"]] == [HOLIDAY.text]
    assert room.view(TUESDAY).editorial == Editorial("Another name")
    assert verify(room.path, [path]).faults == []


def test_an_announcement_runs_for_its_days(room):
    editorial.announce(room.editor, HOLIDAY)
    days = (date(2026, 2, 27), MONDAY, TUESDAY, WEDNESDAY)
    assert [len(room.view(day).editorial.announcements) for day in days] == [0, 1, 1, 0]
    with pytest.raises(BadInputError, match="none would print it"):
        editorial.announce(room.editor, Announcement("decision", date(2026, 3, 7), date(2026, 3, 8), "Soon"))


def test_the_draft_says_what_the_figures_show(room):
    for day, north, south in ((MONDAY, "135.00", "137.00"), (TUESDAY, "134.50", "136.00")):
        room.set_clock(day)
        room.deal(price=north)
        room.deal(price=south, location="Ingolstadt")
        draft = drafted_comment(room.view())
        editorial.set_comment(room.editor, day, draft)
        room.sign()
    assert "Diesel ranged from 134.50 €/100l in North to 136.00 in South." in draft
    assert "traded prices fell by 0.75." in draft  # 0.50 and 1.00
    assert "Heating oil: no region's price rests on deals." in draft


def test_a_name_is_refused_when_written_and_again_at_sign_off(room):
    room.market("135.00", "135.00", "135.00")
    with pytest.raises(RefusedError, match="“Birke”, which names Birke"):
        editorial.set_comment(room.editor, MONDAY, "Birke sold little.")
    editorial.set_comment(room.editor, MONDAY, "Kranich sold little.")
    editorial.announce(room.editor, Announcement("consultation", MONDAY, MONDAY, "Write to Frau Lindqvist."))
    sources.set_company(room.reporter, Company("Kranich Energie GmbH"))
    sources.set_contact(room.reporter, "Kranich Energie GmbH", "Maja Lindqvist", "trader", True)
    with pytest.raises(RefusedError, match=r"(?s)comment has “Kranich”.*announcement.*names Maja Lindqvist"):
        room.sign()


def test_a_contact_may_be_called_after_a_weekday(room):
    sources.set_contact(room.reporter, "Alder", "Jens Freitag", "trader", True)
    editorial.set_comment(room.editor, MONDAY, "Am Freitag war es ruhig.")
    with pytest.raises(RefusedError, match="names Jens Freitag"):
        editorial.set_comment(room.editor, MONDAY, "Laut Herrn Freitag war es ruhig.")


def test_a_comment_is_read_again_once_its_prices_have_moved(room):
    deal, *_ = room.market("135.00", "135.00", "135.00")
    editorial.set_comment(room.editor, MONDAY, "Diesel stood at 135.00.")
    room.sign()
    corrections.open_correction(room.reporter, MONDAY, "clerical", "A slip")
    reports.edit(room.reporter, deal, price=Decimal("135.30"))
    with pytest.raises(RefusedError, match="Prices have moved since the market comment"):
        room.sign()
    editorial.set_comment(room.editor, MONDAY, "Diesel stood at 135.10.")
    room.sign()
    comments = [edition(room.ledger, MONDAY, None, version=n).editorial.comment for n in (1, 2)]
    assert comments == ["Diesel stood at 135.00.", "Diesel stood at 135.10."]


@pytest.mark.parametrize(
    ("text", "named"),
    [
        ("MOEWE MINERALOEL bought.", "Möwe Mineralöl GmbH & Co. KG"),
        ("Möwe's depot was shut.", "Möwe Mineralöl GmbH & Co. KG"),
        ("Möwes Lager war leer.", "Möwe Mineralöl GmbH & Co. KG"),
        ("Mö\u200bwe bought.", "Möwe Mineralöl GmbH & Co. KG"),
        ("see möwe-mineralöl.example", "Möwe Mineralöl GmbH & Co. KG"),
        ("as möwe minerlaöl said", "Möwe Mineralöl GmbH & Co. KG"),
        ("Hamburg Energie sold.", "Hamburg Energie"),
        ("Herr Wrobel called.", "Łukasz Wróbel"),
        ("Mineralöl was dear in Hamburg, and Energie too.", None),
        ("The back office was shut.", None),
        ("Möwenpick", None),
    ],
)
def test_names_are_found_however_they_are_spelled(text, named):
    parties = Parties(
        ["Möwe Mineralöl GmbH & Co. KG", "Hamburg Energie"], ["Łukasz Wróbel", "Back office"], "Hamburg"
    )
    found = parties.named_in(text)
    assert (found and found.name) == named


def test_bad_input_is_refused(room):
    for logo in (b"GIF89a", picture()[:200]):
        with pytest.raises(BadInputError, match="PNG or JPEG"):
            editorial.set_publisher(room.editor, logo=logo)
    with pytest.raises(BadInputError, match="1201 characters, and there is room for 1200"):
        editorial.set_comment(room.editor, MONDAY, "x" * 1201)
