from datetime import date

from omr_desk.demo.build import LOGINS, build, demo_store
from omr_desk.desk.access import accounts
from omr_desk.desk.actions.receiving.inbox_looks import look_at
from omr_desk.desk.actions.sending.publishing import publish
from omr_desk.desk.state.inbox import waiting_items
from omr_desk.desk.state.ledger import Ledger
from omr_desk.desk.upkeep.courier import send_due
from omr_desk.desk.upkeep.verify import verify
from omr_desk.desk.views.review import queue
from omr_desk.desk.views.screening import recent_screening
from omr_desk.store.events import DayCountersigned

FRIDAY = date(2026, 7, 31)


def test_the_demo_is_a_signed_history_and_an_open_day_with_anomalies(tmp_path):
    build(path := tmp_path / "demo.sqlite", FRIDAY, signed_days=4)
    verified = verify(path)
    assert verified[1:4:2] == (9, [])  # four days, a correction, and two days at each upstream desk
    assert not verified.warnings
    with Ledger(path) as ledger:
        editor = accounts.log_in(ledger, "editor", LOGINS["editor"])
        day = editor.day(FRIDAY)
        assert day.state == "draft"
        assert ledger.register.controls.strict and ledger.journal.of_action(DayCountersigned)
        for desk in map(ledger.at, ledger.register.desks):
            content = desk.record(FRIDAY).content
            assert content.reports and not content.back_entered and not content.ahead
        asked = [look_at(editor, item).asks for item in waiting_items(ledger)]
        assert asked == ["", "", "It does not say who its source is."]
        publish(editor, date(2026, 7, 30), "report")
        assert [result.cause for result in send_due(editor)] == ["", ""]
        assert (tmp_path / "demo-subscribers" / "Musterhandel" / "latest.xlsx").exists()
        assert {item.code for item in day.open_items} >= {
            *("price-outlier", "outside-range", "large-volume", "duplicate", "counterparty-mismatch"),
            *("linked-leg", "related-parties", "challenged", "wash-trade", "escalated"),
        }
        assert {key.table for key in day.figures} >= {
            *(
                "daily",
                "differential",
                "prisma-1",
                "prisma-2",
                "intraday",
                "futures",
                "per-tonne",
                "average-month",
            ),
            *("freight-adjustment", "rhine-freight", "import", "ghg-quota", "cif-hamburg", "changes", "lng"),
        }


def test_a_fresh_demo_clears_old_ones_but_not_one_being_built(tmp_path, monkeypatch):
    monkeypatch.setattr("omr_desk.demo.build.build", lambda path, day: path.write_bytes(b"demo"))
    path = demo_store(tmp_path)
    (building := path.with_suffix(".1.partial")).touch()
    (tmp_path / "demo-2020-01-02-0.1.0.7.partial").touch()
    (tmp_path / f"{path.name}.backups" / "signed").mkdir(parents=True)
    assert demo_store(tmp_path, fresh=True) == path
    assert set(tmp_path.iterdir()) == {path, building}


def test_the_demos_day_is_at_most_fifteen_cases_and_its_weeks_show_a_pattern(tmp_path):
    build(path := tmp_path / "demo.sqlite", FRIDAY)
    with Ledger(path) as ledger:
        editor = accounts.log_in(ledger, "editor", LOGINS["editor"])
        codes = [case.code for case in queue(editor.day(FRIDAY))]
        assert len(codes) <= 15 and {"split-deal", "wash-trade", "routine"} <= set(codes)
        [pattern] = recent_screening(editor, FRIDAY).patterns
        assert (pattern.code, pattern.company) == ("shading", "Alder Mineralöl")
