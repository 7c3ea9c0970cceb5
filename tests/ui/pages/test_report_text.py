"""The publisher, the comment, announcements and the feed, from the keyboard."""

from decimal import Decimal

from PIL import Image

from omr_desk.desk.views.editions import edition


def test_an_editor_words_the_report(room, sit, choose):
    room.market("135.00", "135.10", "135.50")
    Image.new("RGB", (80, 20)).save(choose(room.folder / "logo.jpg"))
    me = sit("editor")
    me.click("Report text")
    me.press("P")
    me.type("Preisdienst Nord\n")
    me.press("L", "N")
    me.type("\tNo report on Friday.\n")
    me.press("C")
    me.type("Cedar paid most. \n")
    assert "names Cedar" in me.view.form.error.text()
    me.press("Ctrl+Home", *["Del"] * len("Cedar"))
    me.type("The north\n")
    assert me.view.form is None

    room.sign()
    signed = edition(room.ledger, room.day, None)
    words = signed.editorial
    assert words.comment.startswith("The north paid most. Heating oil")
    assert "Diesel stood at 135.20 €/100l in North." in words.comment
    assert (words.publisher, signed.logo[1:4]) == ("Preisdienst Nord", b"PNG")
    assert [(made.topic, made.text) for made in words.announcements] == [
        ("consultation", "No report on Friday.")
    ]


def test_a_signed_day_gives_its_feed_and_takes_a_late_lng_price(room, sit, choose):
    room.market("135.00", "135.10", "135.50")
    room.sign()
    path = choose(room.folder / "feed.csv")
    me = sit("reporter")
    me.press("Ctrl+E", "Tab", "End", "Return")
    me.wait_for_work()
    assert "daily.diesel.north.vdip,vdip,,2026-03-02,135.20," in path.read_text("utf-8")

    me.click("Market inputs")
    me.press("N")
    me.type("\t")
    me.press("Ctrl+A", "Backspace")
    me.type("\t41.5\n")
    assert "goes into the next report" in me.table(me.page.lines)[0][-1]
    tuesday = room.view(room.day.replace(day=3)).figures.values()
    assert [figure.value for figure in tuesday if figure.table == "lng"] == [Decimal("41.50")]
