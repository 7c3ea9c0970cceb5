from datetime import date, time
from decimal import Decimal

import pytest
from openpyxl import load_workbook
from PySide6.QtCore import Qt

from omr_desk.demo.build import LOGINS
from omr_desk.desk.access import accounts
from omr_desk.desk.actions import inputs, reports, rulings, signing
from omr_desk.desk.actions.setting_up import rulebooks
from omr_desk.market.clock import at
from omr_desk.market.inputs import MarketInput
from omr_desk.market.report import FieldError
from omr_desk.market.rulebook import shipped_rulebook
from omr_desk.ui.charts.plotting import Chart
from omr_desk.ui.widgets.rows import Rows

FRIDAY = date(2026, 7, 31)


@pytest.mark.parametrize("rulebook", ["omr-fuels-2021", "omr-2019", "handel-2017"])
def test_every_page_and_table_shows_the_demo(open_window, demo, qtmodeltester, rulebook):
    me = open_window(demo, lambda: at(FRIDAY, time(16)))
    me.log_in("editor", LOGINS["editor"])
    rulebooks.adopt_rulebook(me.view.space.desk, shipped_rulebook(rulebook), FRIDAY, "A trial")
    for keys in ((), ("Alt+Left",)):
        me.press(*keys)
        for key in me.view.pages:
            me.view.show_page(key)
            for chart in me.page.findChildren(Chart):
                list(chart._make_picture())
            assert not me.window.grab().isNull()
        me.view.show_page("prices")
        for index in range(me.page.which.count()):
            me.page.which.setCurrentIndex(index)
            me.page.which.activated.emit(index)
            assert me.table(me.page.detail), me.page.which.currentText()
    for rows in me.view.pages["sources"].findChildren(Rows):
        qtmodeltester.check(rows.model())


def test_judgement_offers_and_prisma_from_the_board(room, sit):
    room.deal(product="heating-oil", price="98.00", reported_at=room.now.replace(hour=10))
    room.deal("Birke", "98.60", None, product="heating-oil", kind="offer")
    me = sit("reporter")
    me.press("Ctrl+3", "O")
    assert me.table(me.page.detail)[0][:5] == ["Heating oil North", "98.00", "98.00", "98.60", "98.30"]
    me.press("P", "Return")
    assert "version 1 released" in me.page.caption.text()
    me.press("Down", "J")
    me.type("97,50\t97\t98\tNo deals\tHamburg less freight\n")
    assert me.table(me.page.board)[1][:4] == ["Emsland", "97.50", "", "j"]
    me.press("W")
    me.type("Too bold\n")
    me.press("N")
    me.type("Depot shut\n")
    assert me.table(me.page.board)[1][1] == "n/a"


def test_the_editor_admits_includes_sends_back_and_takes_over(room, sit):
    room.deal("Alder", "135.00", trade_time=time(17, 5))
    doubted = room.deal("Birke", "135.40")
    rulings.escalate(room.reporter, room.day, [doubted.id], "Unsure")
    signing.submit(room.reporter, room.day)
    me = sit("editor")
    me.press("Ctrl+2", "I")
    me.type("Confirmed\n")
    me.press("End", "L")
    me.type("Their clock is fast\n")
    me.press("Ctrl+B")
    me.type("Ring Cedar\n")
    room.ledger.catch_up()
    assert room.price() == "135.20" and "Ring Cedar" in me.view.header.note.text()
    signing.submit(room.reporter, room.day)
    room.deal("Cedar", "135.20")
    me.qtbot.waitUntil(me.view.steps["take-over"].isEnabled)
    me.click("Take over")
    me.type("The reporter has left\n")
    assert me.state == "▶ Submitted"


def test_a_signature_is_refused_when_the_figures_moved_behind_the_form(room, sit):
    first, *_ = room.market("135.00", "135.10", "135.20", "135.30")
    signing.submit(room.reporter, room.day)
    me = sit("editor")
    me.press("Ctrl+2", "A")
    me.type("Quiet\n")
    me.press("Ctrl+Shift+S")
    rulings.rule(room.deputy, room.day, [first.id], "exclude", "Not credible")
    me.type("long enough\n")
    assert "have moved" in me.message and me.state == "▶ Submitted"


def test_an_immaterial_source_correction_is_recorded(room, sit):
    room.market("135.00", "135.50", "136.00")
    room.sign()
    me = sit("editor")
    me.press("Ctrl+R", "End")
    me.type("\tBirke rang\tB\n")
    me.press("Up", "Right", "Right", "Right")
    me.type("135,80\n")
    me.press("Ctrl+2")
    assert "calls for no correction" in me.page.correction.toPlainText()
    me.click("Record without a correction")
    me.type("Under 1%\n")
    assert (me.state, me.cells(1, "price")) == ("✓ Signed", ["135.50"])


def test_market_inputs_and_rates(room, sit):
    me = sit("editor")
    me.press("Ctrl+4")
    missing = int(me.page.summary.text().split()[-1])
    me.page.lines.select([("eurusd", "")])
    me.press("Return")
    me.type("1,0939\n")
    assert me.page.summary.text() == f"Still missing: {missing - 1}"
    me.press("N", "Home", "R", "Down", "Down")
    me.type("\tKöln\t17,5\t1230\t1500\t+3\n")
    assert ["   Rhine gasoil fixture, Cologne", "", "17.50", "€/t", "12:30"] in [
        line[:5] for line in me.table(me.page.lines)
    ]
    me.press("C")
    me.type("The auction result\n")
    assert "Unconfirmed" not in me.table(me.page.rates)[0][4]
    me.press("R")
    me.type("60\t\tThe next auction\n")
    assert me.table(me.page.rates)[0][:2] == ["CO2 certificate price", "60.00"]


def test_a_doubted_input_stays_selected_with_its_note(room, sit):
    inputs.set_inputs(
        room.reporter, [MarketInput(day=date(2026, 2, 27), series="eurusd", key="", value=Decimal("1.09"))]
    )
    me = sit("reporter")
    me.press("Ctrl+4")
    me.page.lines.select([("eurusd", "")])
    me.press("Return")
    me.type("4,7\n")
    assert me.message == "⚠ Saved, but 4.70 is far from the last value, 1.09."
    assert me.page.note.text() == "Dollars per euro: ⚠ 4.70 is far from the last value, 1.09."


def test_a_slip_in_a_rate_or_a_judgement_is_told_at_once(room, sit):
    room.market("98.00", "98.10", "98.20", product="heating-oil")
    me = sit("editor")
    me.press("Ctrl+4", "R")
    me.type("650\t\tThe auction\n")
    assert me.message == "⚠ Saved, but 650.00 is far from the last value, 65.00."
    assert me.table(me.page.rates)[0][4].startswith("⚠ 650.00 is far")
    me.press("Ctrl+3", "J")
    me.type("\t9,80\t\tA call\tBids\n")
    assert me.message.startswith("⚠ Heating oil North is now 98.10.") and "Low 9.80 is far" in me.message


def test_files_come_in_by_the_menu(room, sit, choose, tmp_path):
    room.deal()
    room.sign()
    me = sit("editor")
    choose(tmp_path / "deals.csv").write_text(
        "traded_at,source,product,location,price,volume\n2026-03-02 10:00,Uhu,DK,HH,120,30\n"
    )
    me.press("Ctrl+I")
    me.wait_for_work()
    me.press("Ctrl+Return", "Space", "Ctrl+Return")  # the day is signed, so the row is kept as late
    me.wait_for("Added")
    assert me.cells(1, "source", "status") == ["Uhu", "⊘ Left out"]
    choose(tmp_path / "old.csv").write_text("date,product,region,vdip\n2026-02-27,heating-oil,north,97.10\n")
    me.press("Ctrl+5")
    me.click("Load earlier prices")
    me.wait_for_work()
    me.press("Ctrl+Return")
    me.wait_for("Days loaded: 1")
    me.qtbot.waitUntil(lambda: me.table(me.page.table) == [["Fri 27.02.2026", "97.10", "Loaded"]])
    path = choose(tmp_path / "history.xlsx")
    me.press("E")
    me.wait_for("Wrote")
    assert any(97.1 in row for row in load_workbook(path).active.iter_rows(values_only=True))


def test_sources_are_grouped_merged_and_noted(room, sit):
    room.deal("Müller GmbH")
    room.deal("Mueller", "135.10")
    me = sit("editor")
    me.press("Ctrl+6")
    assert me.table(me.page.companies)[0][-1] == "⚠ Same as Müller GmbH?"
    me.press("F5")
    me.type("\tOne firm\n")
    me.press("F2")
    me.type("Wald\n")
    me.press("F6")
    me.type("Night desk\tB\t \n")
    me.press("F9")
    me.type("Offered tickets\n")
    assert [line[:2] for line in me.table(me.page.companies)] == [["Müller GmbH", "Wald"]]
    assert me.table(me.page.contacts) == [["Night desk", "Back office", "✖ Not authorised", "", ""]]
    assert "Offered tickets" in me.page.about.toPlainText()
    me.click("Retract note")
    me.type("Another firm\n")
    assert "Offered tickets" not in me.page.about.toPlainText()


def test_the_journal_complaints_and_verify(room, sit, choose, tmp_path):
    room.market("135.00", "135.10")
    me = sit("editor")
    me.press("Ctrl+7")
    me.type("birke\n")
    me.qtbot.waitUntil(lambda: me.page.count.text() == "Entries: 1")
    assert me.table(me.page.journal)[0][4:] == [
        "Report entered",
        "#2 deal from Birke: Diesel Hamburg, 100 m³ at 135.10",
    ]
    for command, text in (
        ("Log", "\t\tUhu\tToo high\n"),
        ("Name investigator", "deputy\n"),
        ("Record outcome", "Unfounded\n"),
    ):
        me.click(command)
        me.type(text)
    assert me.table(me.page.complaints)[0][1:] == [
        "02.03.2026",
        "Heating oil North",
        "Uhu",
        "Too high",
        "deputy",
        "Unfounded",
    ]
    path = choose(tmp_path / "audit.xlsx")
    me.click("Confidential audit workbook")
    me.wait_for("Wrote")
    assert "Complaints" in load_workbook(path).sheetnames
    me.click("Verify the store")
    me.wait_for("Verified")


def test_calendar_replay_and_adoption(room, sit, choose, tmp_path):
    room.market("135.00", "135.50", "136.00")
    room.sign()
    me = sit("editor")
    me.press("Ctrl+8", "C")
    me.type("3.3.2026\tC\tCarnival\n")
    me.press("Alt+Right")
    assert me.view.space.date == date(2026, 3, 4)
    text = (
        shipped_rulebook()
        .text.replace("omr-fuels-2021", "wider")
        .replace("level_volume = 90", "level_volume = 200")
    )
    choose(tmp_path / "wider.toml").write_text(text, "utf-8")
    me.click("Load a rulebook file")
    me.press("R", "Return")
    me.wait_for("replay is done")
    assert me.table(me.page.moves)[0][1:5] == ["Diesel North low", "135.00", "135.25", "0.25"]
    me.click("Adopt")
    me.type("\t\tConsulted\n")
    assert me.page.in_force.text().splitlines()[1].startswith("From 05.03.2026")


def test_an_administrator_manages_accounts_and_sees_no_deals(room, sit):
    me = sit("admin")
    assert list(me.view.pages) == ["history", "accounts"]
    me.press("Ctrl+2", "N")
    me.type("new\tlong enough\tlong enuff\n")
    assert "differ" in me.view.form.error.text()
    me.type("long enough\n")
    me.press("End", "P")
    me.type("another one\tanother one\n")
    assert accounts.log_in(room.ledger, "new", "another one").user == "new"
    me.press("Home", "E")
    me.type(" \n")  # also a reporter
    me.qtbot.waitUntil(lambda: "deals" in me.view.pages)


def test_switching_user_can_be_cancelled_and_a_wrong_password_changes_nothing(room, sit):
    me = sit("reporter")
    me.press("Ctrl+L")
    me.type("editor\ta guess\n")
    assert "Wrong name or password" in me.window.gate.form.error.text()
    me.press("Escape")
    assert me.view.space.desk.user == "reporter" and me.grid.hasFocus()


def test_a_ruling_is_refused_when_the_deal_changed_behind_the_form(room, sit):
    report = room.deal()
    rulings.escalate(room.reporter, room.day, [report.id], "Unsure")
    me = sit("editor")
    me.press("Ctrl+2", "I")
    reports.edit(room.reporter, report, price=Decimal("235.00"))
    me.type("Confirmed\n")
    assert "now reads 100 m³ at 235.00" in me.view.form.error.text()


def test_typing_meant_for_a_form_runs_no_command_and_escape_closes_it(room, sit):
    room.deal(product="heating-oil")
    me = sit("editor")
    me.press("Ctrl+3", "J")
    me.page.board.setFocus()
    me.type("o")
    me.press("Escape")
    assert me.view.form is None and not room.ledger.catch_up()


def test_the_explanation_follows_the_table_that_has_the_focus(room, sit):
    room.deal(product="heating-oil")
    room.deal(product="heating-oil", location="Leuna")
    me = sit("editor")
    me.press("Ctrl+3")
    me.page.detail.setFocus()
    me.press("Down")
    assert me.page.account.toPlainText().startswith("Heating oil Southeast")
    me.page.board.setFocus()
    assert me.page.account.toPlainText().startswith("Heating oil North")


def test_the_day_keys_follow_the_calendar_after_a_refused_action(room, sit):
    me = sit("editor")
    desk = me.view.space.desk
    with pytest.raises(FieldError):  # rolled back after its first entry, so the journal is folded afresh
        reports.save(desk, [room.report(), room.report(volume=None)])
    inputs.set_publication_day(desk, date(2026, 3, 3), False, "Carnival")
    me.press("Alt+Right")
    assert me.view.space.date == date(2026, 3, 4)


def test_enter_in_the_filter_of_history_shows_the_match(sit):
    me = sit("editor")
    me.view.show_page("history")
    me.press("Ctrl+F")
    me.type("diesel cologne\n")
    [chosen] = me.page.markets.selectedItems()
    assert chosen.data(Qt.ItemDataRole.AccessibleTextRole) == "Diesel Cologne"
