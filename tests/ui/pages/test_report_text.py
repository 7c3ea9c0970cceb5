"""The publisher, the comment, announcements and the feed, from the keyboard."""

import re
from datetime import date
from decimal import Decimal

from PIL import Image
from PySide6.QtWidgets import QLabel

from omr_desk.desk.actions import markets, signing
from omr_desk.desk.state.day import open_day
from omr_desk.desk.state.ledger import Ledger
from omr_desk.desk.views.published.comment import drafted_comment
from omr_desk.desk.views.published.editions import edition
from omr_desk.desk.views.published.feed import feed
from omr_desk.ui.widgets import Reader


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
    assert any("goes into the next report" in (row[-1] or "") for row in me.table(me.page.lines))
    tuesday = room.view(room.day.replace(day=3)).figures.values()
    assert [figure.value for figure in tuesday if figure.table == "lng"] == [Decimal("41.50")]


def test_the_editor_is_told_of_a_restatement_before_and_after(room, sit):
    monday, tuesday = room.day, room.day.replace(day=3)
    room.market("135.00", "135.00", "135.00")
    room.set_clock(tuesday)
    room.market("136.00", "136.00", "136.00")
    room.sign()
    signing.submit(room.reporter, monday)
    markets.accept_all(room.editor, monday, "Quiet")
    me = sit("editor")
    me.press("Alt+Left", "Ctrl+Shift+S")
    said = " ".join(label.text() for label in me.view.form.findChildren(QLabel))
    assert "This restates averages published on 2026-03-03." in said
    me.type("long enough\n")
    me.wait_for_work()
    me.press("Alt+Right")
    me.view.show_page("review")
    assert "Averages restated since" in " ".join(r.toPlainText() for r in me.page.findChildren(Reader))


def test_every_desk_of_the_demo_has_a_feed_and_a_draft(demo):
    day = date(2026, 7, 30)
    with Ledger(demo) as whole:
        whole.catch_up()
        for ledger in map(whole.at, whole.register.desks):
            signed, rows = edition(ledger, day, None), [r for r in feed(ledger, day) if r.date == day]
            assert len({row[:4] for row in rows}) == len(signed.figures) > 0
            assert all(row.unit for row in rows)
            assert signed.editorial.publisher == "Musterpreis Verlag"
            assert re.search(r"\d\.\d\d [€$]/", drafted_comment(open_day(ledger, day)))
