"""Cases and mends, by the keyboard."""

from datetime import date

import pytest

from omr_desk.desk.actions import signing, sources
from omr_desk.market.companies import Company

PARTIES = {"buyer": "Uhu", "seller": "Tanne"}


def titles(me):
    return [line[0] for line in me.table(me.page.queue)]


@pytest.fixture
def traded(room):
    room.market("92.30", "92.35", "92.40", product="heating-oil")
    return room


def test_one_key_mends_a_typo_and_the_two_sides_become_one_deal(traded, sit):
    room = traded
    for source, price in (("Uhu", "29.35"), ("Tanne", "92.35")):
        room.deal(source, price, product="heating-oil", **PARTIES)
    signing.submit(room.reporter, room.day)
    me = sit("editor")
    me.press("Ctrl+2")
    assert len(titles(me)) == 2 and "Probably 92.35" in me.page.case.summary.toPlainText()
    me.press("M")
    assert titles(me) == ["Routine"] and me.state == "▶ Submitted"
    room.ledger.catch_up()
    assert [str(report.price) for report in room.view().evidence.reports[3:]] == ["92.35", "92.35"]


def test_the_editor_can_rule_on_one_report_of_a_case(room, sit):
    room.market("135.00", "135.05", "135.10")
    legs = [room.deal(a, "135.05", seller=a, buyer=b) for a, b in (("Uhu", "Tanne"), ("Tanne", "Uhu"))]
    me = sit("editor")
    me.press("Ctrl+2", "Tab", "Down", "X")
    me.type("2\n")
    room.ledger.catch_up()
    assert room.view().evidence.excluded == {legs[1].id: "Not at arm's length"}


def test_confirming_the_routine_leaves_a_price_that_is_off_and_only_that_has_a_sign(room, sit):
    places = ("Karlsruhe", "Leuna", "Köln")
    for place in ("Hamburg", *places):
        room.market("135.00", "135.05", "134.95", location=place)
    room.sign()
    room.set_clock(date(2026, 3, 3))
    for place in places:
        room.market("135.50", "135.55", "135.45", location=place)
    room.deal(price="141.30")
    me = sit("editor")
    me.press("Ctrl+3")
    assert [line[0] for line in me.table(me.page.board) if "⚠" in "".join(line)] == ["North"]
    me.press("Ctrl+2", "End", "A")
    me.type("1\n")
    assert len(titles(me)) == 1 and "Diesel North" in me.table(me.page.queue)[0][2]


@pytest.mark.parametrize(
    ("keys", "price"), [(["F12"], "92.35"), (["Return"], "29.35"), (["Return", "F12"], "92.35")]
)
def test_the_entry_line_says_what_was_probably_meant(traded, sit, keys, price):
    sources.set_company(traded.reporter, Company("Uhu"))
    me = sit("reporter")
    me.press("F3")
    me.type("uhu: hel hh 90cbm 29,35")
    assert "Probably 92.35: two digits swapped" in me.view.deals.line.preview.text()
    me.press(*keys)
    traded.ledger.catch_up()
    last = traded.view().evidence.reports[-1]
    assert str(last.price) == price and "29.35" in traded.ledger.journal.about(last.id)[0].body
    assert any("F12" in line for line in me.grid.rows.status(last.id).lines) == (price == "29.35")


def test_the_entry_line_adds_what_a_mend_would_leave(traded, sit):
    sources.set_company(traded.reporter, Company("Uhu"))
    me = sit("reporter")
    me.press("F3")
    me.type("uhu: hel hh 900cbm 29,35")
    preview = me.view.deals.line.preview
    me.qtbot.waitUntil(lambda: "Large volume" in preview.text())
    assert "Probably 92.35" in preview.text() and "Price outlier" not in preview.text()
    me.press("F12")
    assert me.message.startswith("⚠ Mended") and "It has a warning" in me.message


@pytest.mark.parametrize("words", ["frei Haus", "term", "+40"])
def test_a_price_that_would_not_count_is_not_mended(traded, sit, words):
    sources.set_company(traded.reporter, Company("Uhu"))
    me = sit("reporter")
    me.press("F3")
    me.type(f"uhu: hel hh 90cbm 102,35 {words}")
    preview = me.view.deals.line.preview
    me.qtbot.waitUntil(lambda: "Does not count" in preview.text())
    assert "Probably" not in preview.text()
    me.press("Return", "F12")
    assert "no mend to offer" in me.message
