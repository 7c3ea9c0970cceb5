"""The upstream desks in the window."""

from datetime import date, time
from decimal import Decimal

import pytest

from omr_desk.desk.actions import inputs, reports, signing
from omr_desk.desk.actions.setting_up import controls
from omr_desk.desk.actions.setting_up.desks import add_desk, turn_to
from omr_desk.market.inputs import MarketInput
from omr_desk.market.rulebook import shipped_rulebook


def give(desk, day, *rows):
    cells = (row.split(",") for row in rows)
    inputs.set_inputs(desk, [MarketInput(day=day, series=s, key=k, value=Decimal(v)) for s, k, v in cells])


def press_and_wait(person, keys):
    person.press(keys)
    person.qtbot.wait(1)  # a view is replaced once the key has returned


def row_of(person, rows, first):
    return next(row for row in person.table(rows) if row[0] == first)


@pytest.fixture
def desks(room):
    for name in ("european-products-2012", "forward-curves-2021"):
        add_desk(room.admin, shipped_rulebook(name))
    return [turn_to(room.reporter, name) for name in ("european-products", "forward-curves")]


def test_the_other_desks_are_out_of_sight_until_one_is_added(sit):
    me = sit("editor")
    assert not me.view.header.desks.isVisible()
    me.click("Add a desk…")
    press_and_wait(me, "Return")
    choice = me.view.header.desks
    assert choice.isVisible()
    assert [choice.itemText(n) for n in range(choice.count())][1:] == ["European products"]
    assert choice.currentText() == "European products"


@pytest.mark.both_stores
def test_a_barge_deal_becomes_a_german_import_price(room, desks, sit):
    give(desks[0], room.day, "ice-gasoil-settle,2026-03,680")
    give(room.reporter, room.day, "eurusd,,1.25", "rhine-gasoil,cologne,15")
    me = sit("reporter")
    press_and_wait(me, "Alt+2")
    me.type("Alder\tger die ba\t+20\t2 kt\n")
    assert me.cells(0, "product", "price", "volume", "trade_time") == [
        "German diesel 10ppm barge",
        "+20.00",
        "2000",
        "11:00",  # London
    ]
    me.press("Up")
    assert me.page.market.price.text() == "700.00"
    me.press("Ctrl+U")

    me.log_in("editor")
    me.press("Ctrl+2", "A")
    me.type("Quiet day\n")
    me.press("Ctrl+Shift+S")
    me.type("long enough\n")
    assert me.state == "✓ Signed"
    assert row_of(me, me.page.board, "German diesel 10ppm barge")[1] == "700.00"

    press_and_wait(me, "Alt+1")
    assert me.state == "✎ Draft"
    me.page.which.setCurrentIndex(me.page.which.findData("import"))
    me.page.refresh()
    # (700 ÷ 1.25 + 15 + 3.56) €/t × 0.0845 + 47.04 = 95.928
    assert any("95.93" in row for row in me.table(me.page.detail))
    me.press("Ctrl+4")
    origin = "Signed at the European products desk: German diesel 10ppm barge"
    assert [row[2] for row in me.table(me.page.lines) if row[-1] == origin] == ["700.00"]


def test_quotes_and_a_time_spread_make_a_curve_beside_the_last(room, desks, sit):
    gasoil = room.report(product="gasoil-futures", location="", period="2026-04", price="650")
    reports.enter(desks[1], gasoil)
    signing.submit(desks[1], room.day)
    editor = turn_to(room.editor, "forward-curves")
    signing.sign_off(editor, room.day, room.PASSWORD, editor.day(room.day).fingerprint, "", "Quiet day")
    room.set_clock(date(2026, 3, 3))

    me = sit("reporter")
    press_and_wait(me, "Alt+3")
    me.type("Alder\tgasoil\tApr26\t659.5\tb\n660.5\to\n")
    me.press("Left")
    me.type("Apr26/May26\t+5\tb\n+7\to\n")
    assert me.cells(3, "period", "price", "kind") == ["Apr26/May26", "+7.00", "offer"]
    me.press("Ctrl+3")
    assert row_of(me, me.page.periods, "Apr26")[1:3] == ["660.00", "+10.00"]
    assert row_of(me, me.page.periods, "Q2 26")[1] == "656.00"  # (660 + 654 + 654) ÷ 3
    lines = {curve.name: curve.values[:2] for curve in me.page.chart.curves}
    assert lines == {"Tue 03 Mar": [660, 654], "Mon 02 Mar": [650, 650]}


def test_a_day_is_narrowed_from_the_board(room, desks, sit):
    me = sit("reporter")
    press_and_wait(me, "Alt+2")
    me.type("Alder\tmtbe\t790\t1000\t\t\t\t\t0930\n800\t1000\n")
    me.press("Ctrl+3")
    me.page.board.select([("barge-mtbe", "")])
    assert "#1 Alder 790.00" in " ".join(me.page.account.toPlainText().split())
    me.press("L")
    me.type("1030\tCrude jumped\n")
    assert row_of(me, me.page.board, "MTBE barge")[3:5] == ["800.00", "800.00"]
    assert "Not traded from 10:30 on" in me.page.account.toPlainText()


def test_a_judged_premium_is_answered_with_the_price_that_results(room, desks, sit):
    give(desks[0], room.day, "ice-gasoil-settle,2026-03,680")
    me = sit("editor")
    press_and_wait(me, "Alt+2")
    me.press("Ctrl+3")
    me.page.board.select([("barge-german-diesel", "")])
    me.press("J")
    me.type("700\t702\tNo trade\tTwo brokers\n")  # outright prices, by mistake
    assert "German diesel 10ppm barge is now 1381.00." in me.message


def test_typing_is_saved_at_its_own_desk_before_turning_to_another(room, desks, sit):
    me = sit("reporter")
    me.type("Alder\tdk\thh\t135\t30")
    press_and_wait(me, "Alt+2")
    room.ledger.catch_up()
    assert [len(desk.day(room.day).content.held) for desk in (room.reporter, desks[0])] == [1, 0]
    assert me.view.header.desks.currentText() == "European products"


def test_history_finds_one_period_among_all_the_curves(desks, sit):
    me = sit("reporter")
    press_and_wait(me, "Alt+3")
    me.press("Ctrl+5", "Ctrl+F")
    me.type("nwe jet cal27")
    items = map(me.page.markets.item, range(me.page.markets.count()))
    assert [item.text() for item in items if not item.isHidden()] == ["NWE jet fuel swap", "   Cal27"]


@pytest.mark.parametrize(
    ("desk", "terms", "effect"),
    [
        ("Alt+2", {"product": "barge-mtbe"}, ["High", "870.00", "702.00"]),
        ("Alt+3", {"product": "gasoil-futures", "period": "2026-04"}, ["Price", "870.00", "702.00"]),
    ],
)
def test_review_shows_a_figure_without_the_doubted_deal(room, desks, sit, desk, terms, effect):
    room.set_clock(room.day, 15)
    for hour, (source, price) in enumerate(
        {"Alder": "700", "Birke": "701", "Cedar": "702", "Dohle": "870"}.items(), 9
    ):
        report = room.report(source, price, "1000", location="", trade_time=time(hour), **terms)
        reports.enter(desks[desk == "Alt+3"], report)
    me = sit("editor")
    press_and_wait(me, desk)
    me.press("Ctrl+2")
    me.wait_for_work()
    assert " ".join(effect) in " ".join(me.page.case.summary.toPlainText().split())
    assert "€" not in me.page.case.summary.toPlainText() and "m³" not in me.page.case.summary.toPlainText()


@pytest.mark.both_stores
def test_a_call_of_quotes_goes_through_the_entry_line(room, desks, sit):
    me = sit("reporter")
    press_and_wait(me, "Alt+3")
    me.press("F3")
    me.type('"Alder": jet apr26 719 bid 10:30')
    assert (
        "Alder · bid · NWE jet fuel swap · Apr26 · Price 719.00 · London 10:30" in me.page.line.preview.text()
    )
    me.type("\n721 offer\n")
    assert me.cells(1, "source", "product", "period", "price", "kind") == [
        "Alder",
        "NWE jet fuel swap",
        "Apr26",
        "721.00",
        "offer",
    ]
    me.press("F3")
    me.press("Up")
    assert me.page.market.price.text() == "720.00"


def test_the_entry_line_doubts_a_price_before_it_is_saved(room, desks, sit):
    me = sit("reporter")
    press_and_wait(me, "Alt+3")
    me.press("F3")
    me.type('"Alder": jet apr26 719 bid 10:30\n821 offer')
    me.qtbot.waitUntil(lambda: "Price 821.00 is 102.00 above 719.00" in me.page.line.preview.text())


def test_a_time_that_has_not_come_is_told_in_londons_time(room, desks, sit):
    controls.set_controls(room.editor, True, "Audit")
    me = sit("reporter")
    press_and_wait(me, "Alt+3")
    me.press("F3")
    me.type('"Alder": jet apr26 719 bid 11:45')
    me.qtbot.waitUntil(lambda: "Timed 11:45, but it is only 11:00" in me.page.line.preview.text())
    me.type("\n")
    (line,) = me.grid.rows.status(me.grid.rows.ids[0]).lines
    assert line.endswith("Timed 02 Mar 11:45, but already stored at 02 Mar 11:00")
