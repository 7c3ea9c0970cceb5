from decimal import Decimal

import pytest

from omr_desk.desk.access import accounts
from omr_desk.desk.actions import markets, reports, signing
from omr_desk.desk.actions.setting_up import controls


@pytest.fixture
def changed(room):
    """Submitted under strict controls, with a price that the editor changed."""
    controls.set_controls(room.editor, True, "Audit")
    deals = room.market("135.00", "135.10", "135.20")
    reports.edit(room.editor, deals[2], price=Decimal("135.50"))
    signing.submit(room.reporter, room.day)
    markets.accept_all(room.editor, room.day, "Quiet")
    return room


def test_a_colleague_countersigns_at_the_editors_window_on_the_way_to_the_signature(changed, sit):
    me = sit("editor")
    me.press("Ctrl+Shift+S")
    assert me.view.form.title.text() == "Countersign the changes by editor"
    me.type("a guess\n")
    assert "Wrong name or password" in me.view.form.error.text()
    me.type("long enough\n")
    assert me.view.form.title.text().startswith("Sign off")
    me.type("long enough\n")
    assert me.state == "✓ Signed" and me.view.space.desk.user == "editor"
    me.wait_for_work()


def test_a_reporter_countersigns_with_two_keys(changed, sit):
    me = sit("reporter")
    me.press("Ctrl+Shift+U")
    assert "135.50" in me.page.checklist.toPlainText()
    me.press("Return")
    assert me.message == "✓ Countersigned by reporter."
    assert not me.view.steps["countersign"].isEnabled()


def test_an_existing_desk_is_offered_strict_controls_until_it_decides(room, sit):
    me = sit("admin")
    assert "File ▸ Controls…" in me.message
    me.click("Controls…")
    me.type("\tThe auditor asked\n")
    assert me.message == "✓ Strict controls are on."
    me.log_in("editor")
    assert me.message == ""


def test_a_password_that_was_reset_is_changed_at_the_gate(room, open_window):
    controls.set_controls(room.editor, True, "Audit")
    accounts.reset_password(room.admin, "reporter", "known to the admin")
    me = open_window(room.path, lambda: room.now)
    me.type("reporter\tknown to the admin\n")
    me.press("Esc")
    assert me.view is None
    me.type("known to the admin\n")
    me.type("known to nobody\tknown to nobody\n")
    assert me.view.space.desk.user == "reporter" and not me.view.space.desk.owes_password


def test_the_window_makes_a_store_with_strict_controls(tmp_path, room, open_window):
    me = open_window(tmp_path / "new.sqlite", lambda: room.now)
    me.window.gate.form.focus()
    me.type("Anke\tlong enough\tlong enough\n")
    assert me.window.gate.ledger.register.controls.strict
