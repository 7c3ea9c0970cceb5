from datetime import time
from decimal import Decimal

import pytest

from omr_desk.desk.actions import reports
from omr_desk.desk.views import review
from omr_desk.market.calendar import Calendar

SELLERS = ("Alder", "Birke", "Cedar", "Dohle", "Eibe", "Fichte")


def trade(room, d):
    """Cedar is 0.40 above the others."""
    deals = []
    for n in range(18):
        source = SELLERS[n % 6]
        price = Decimal(135) + Decimal((n + d) % 5 - 2) / 20 + (Decimal("0.40") if source == "Cedar" else 0)
        deals.append(room.report(source, price, "25", trade_time=time(8 + n // 6, n % 6 * 10), buyer=f"B{n}"))
    return reports.save(room.reporter, deals)


def test_a_pattern_is_one_case_and_stays_on_the_sources_page_and_in_the_track_record(room, sit):
    raised = []
    for d in range(11):
        trade(room, d)
        raised += [case.code for case in review.queue(room.view()) if case.subject != "routine"]
        room.sign()
        room.set_clock(Calendar().following(room.day))
    assert raised == ["shading"]

    deal = room.deal("Cedar")
    told = review.evidence_for(room.editor, room.view(), deal)["track-record"]
    assert any("only Cedar reports lie +0.4" in line for line in told)

    me = sit("editor")
    me.view.show_page("sources")
    assert {row[0]: row[-1] for row in me.table(me.page.companies) if row[-1]} == {"Cedar": "⚠ Shading"}
    assert "No pattern found" in me.page.about.toPlainText()
    me.type("Cedar")
    assert "a reason to ask, not proof" in me.page.about.toPlainText()
    assert me.page.chart.isVisible() and len(course := me.page.chart.course) == 11
    assert [point.distance for point in course[1:]] == pytest.approx([0.4] * 10, abs=0.15)
