"""The Rules page, and what it brings about: a product of the desk's own, a step, a revision."""

import re
from datetime import date
from pathlib import Path

from openpyxl import load_workbook

from omr_desk.desk.actions import sources
from omr_desk.desk.actions.setting_up import rulebooks
from omr_desk.desk.upkeep.verify import verify
from omr_desk.desk.views.published.editions import edition
from omr_desk.market.companies import Company
from omr_desk.market.rulebook import released_rulebook, shipped_rulebook
from omr_desk.publish.export import write_report

MANUAL = Path(__file__).parents[3] / "docs" / "rulebooks.md"


def show_rules(me):
    me.click("Rules")
    return me.page


def test_the_manuals_own_product_from_the_entry_line_to_the_workbook(room, sit, choose):
    example = re.search(r"\[products.hvo100].*?(?=```)", MANUAL.read_text("utf-8"), re.DOTALL)[0]
    ours = choose(room.folder / "ours.toml")
    ours.write_text(shipped_rulebook().text.replace("omr-fuels-2021", "ours") + example, "utf-8")
    for name in ("Alder", "Birke", "Cedar"):
        sources.set_company(room.reporter, Company(name))
    me = sit("editor")
    show_rules(me)
    me.click("Load a rulebook file")
    me.click("Adopt")
    me.type("\t02.03.2026\tAgreed in consultation\n")
    me.click("Deals")
    me.press("F3")
    me.type("alder: hvo hh 100 150,00\nbirke: paraffin hh 100 151,00\ncedar: hvo100 hh 100 152,60\n")
    me.type("alder: hvo essen 30 149,00\nalder: hvo köln 30 149,50\n")
    room.ledger.catch_up()
    reasons = room.view().assessment.tape.reasons.values()
    assert [reason.message for (reason,) in reasons] == ["This rulebook does not assess HVO100 Cologne"]
    room.sign()
    target = choose(room.folder / "prices.xlsx")
    me.press("Ctrl+E", "Return")
    me.wait_for("prices.xlsx")
    me.wait_for_work()
    book = load_workbook(target)
    daily, per_tonne = (
        [[cell for cell in row if cell is not None] for row in book[name].values]
        for name in ("Daily prices", "Prices per tonne")
    )
    assert [row[1:] for row in daily if row[:1] == ["HVO100"]] == [
        ["North", 151.2, 150, 152.6, 151.3, 300, 3, 3, "Deals"],
        ["West", 149, 149, 149, 149, 30, 1, 1, "Thin trading"],
        ["Southwest", "Not assessed"],
    ]
    assert ["North", 1331.82] in [row[:2] for row in per_tonne]  # (151.20 − 47.04) × 10 ÷ 0.780 − 3.56
    assert verify(room.path, [target]).faults == []


def test_a_step_is_decided_once_and_the_report_says_so(room, sit, choose):
    room.set_clock(date(2026, 12, 21))
    room.market("170", "170", "170")
    room.deal("Dohle", "184.04", loading_from=date(2027, 1, 4))
    me = sit("editor")
    page = show_rules(me)
    assert "01.01.2027: not decided" in page.steps.text()
    assert "98 Ron: energy tax +14.04, CO2 cost by an unknown amount" in page.steps.text()
    me.press("T")
    me.type("\t\tAs announced\n")
    assert "01.01.2027: deals across it are excluded (editor)" in page.steps.text()
    room.ledger.catch_up()
    assert room.price() == "170.00"
    room.sign()
    write_report(edition(room.ledger, room.day, None), path := room.folder / "prices.xlsx")
    notes = [row[0] for row in load_workbook(path)["Daily prices"].values]
    assert any("excluded deals that load across" in note and "01 Jan 2027" in note for note in notes if note)


def test_a_revision_is_offered_replayed_and_adopted(room, sit):
    rulebooks.adopt_rulebook(room.editor, released_rulebook("omr-fuels-2021"), room.day, "As it was")
    room.deal("Alder", "170", "60")
    for source in ("Birke", "Cedar", "Dohle"):
        room.deal(source, "171", "30")
    room.sign()
    me = sit("editor")
    assert "omr-fuels-2021 has been revised" in me.message
    page = show_rules(me)
    assert "daily.last_level" in page.offer.text()
    me.press("R", "Return")
    me.wait_for("The replay is done")
    # (170 × 60 + 171 × 90) ÷ 150, and (170 × 60 + 171 × 30) ÷ 90
    assert ["170.60", "170.33", "-0.27"] in [row[2:5] for row in me.table(page.moves)]
    me.click("Adopt")
    me.type("\t\tAnnounced last week\n")
    assert not page.offer.isVisible()
