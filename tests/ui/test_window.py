"""The frame around the pages: language, preferences, slow work, start-up and unexpected errors."""

import json
import os
import subprocess
import sys
import threading
from datetime import date
from decimal import Decimal
from pathlib import Path

import pytest
from PySide6.QtCore import QLocale, QTimer, Signal
from PySide6.QtWidgets import QApplication, QFileDialog, QLineEdit, QSplitter

from omr_desk.intake import parse_input, parse_number
from omr_desk.market.errors import RefusedError
from omr_desk.market.language import speaking
from omr_desk.market.vocabulary import shipped_vocabulary
from omr_desk.ui import locale, preferences, theme
from omr_desk.ui.shell.errors import ErrorReporter
from omr_desk.ui.shell.window import Window
from omr_desk.ui.widgets import choose_files, choose_target
from omr_desk.ui.widgets.form import prefilled


@pytest.mark.parametrize(
    ("variable", "remembered", "system", "spoken"),
    [
        ("de", "en", "en_US", "de"),
        ("", "de", "en_US", "de"),
        ("", "en", "de_DE", "en"),
        ("", "system", "de_CH", "de"),
        ("klingon", "", "de_AT", "de"),
        ("", "", "fr_FR", "en"),
    ],
)
def test_the_language_at_start(monkeypatch, variable, remembered, system, spoken):
    monkeypatch.setenv("OMR_DESK_LANGUAGE", variable)
    monkeypatch.setattr(QLocale, "system", lambda: QLocale(system))
    preferences.remember("language", remembered)
    assert locale.language_of(locale.choice_at_start()) == spoken


def test_a_change_of_language_keeps_day_page_and_typing(room, sit):
    room.market("135.00", "135.10", "135.20", "135.30", "135.10", "153.00")
    room.set_clock(date(2026, 3, 3))
    me = sit("reporter")
    me.press("Alt+Left", "Ctrl+2")
    english = me.page.case.evidence.toPlainText().splitlines()[0]
    me.press("Ctrl+1")
    me.type("Uhu\tdk\thh\t134.5")
    me.press("Ctrl+2")
    me.choose_language("Deutsch")
    assert (me.view.pages.key, me.view.header.day_box.text()) == ("review", "Mo. 02.03.2026")
    assert (
        english not in me.page.case.evidence.toPlainText() and "153,00" in me.page.case.summary.toPlainText()
    )
    assert me.view.menus.switch.iconText().endswith("Strg+L")
    me.press("Ctrl+1")
    assert me.cells(-1, "source", "price") == ["Uhu", "134,50"] and not room.ledger.catch_up()
    assert preferences.recall("language", "") == "de"


def test_an_open_form_outlasts_a_change_of_language(sit):
    me = sit("reporter")
    me.press("Ctrl+G")
    me.type("27.2.")
    me.choose_language("Deutsch")
    me.type("2026\n")
    QApplication.processEvents()
    assert (me.view.spoken, me.view.space.date) == ("de", date(2026, 2, 27))


def test_the_login_card_changes_its_language_and_keeps_what_is_typed(room, open_window):
    me = open_window(room.path, lambda: room.now)
    me.type("editor\tlong ")
    me.window.gate.language.setFocus()
    me.press("End")
    me.type("enough\n")
    assert (me.view.space.desk.user, me.view.spoken) == ("editor", "de")


@pytest.mark.parametrize("spoken", ["en", "de"])
@pytest.mark.parametrize("value", ["98.40", "1.250", "-6.135", "0.125", "1250", "1182.25", "1.0939"])
def test_a_prefilled_value_reads_back(spoken, value):
    with speaking(spoken):
        cells = {"date": prefilled(date(2026, 3, 4)), "value": prefilled(Decimal(value))}
        given = parse_input({**cells, "series": "freight-adjustment", "key": "Hanau"}, shipped_vocabulary())
        assert parse_number(cells["value"]) == given.value == Decimal(value) and given.day == date(2026, 3, 4)


@pytest.mark.parametrize(
    "damage",
    [
        b"\x00\xff[\n=\n",
        b'[General]\nuser=7\ngeometry="\\"abcd\\""\ntheme=a,b\nlanguage=@Variant(\\0)\n',
        None,
    ],
)
def test_damaged_or_unwritable_preferences_never_stop_the_start(preferences_file, sit, damage):
    preferences_file.write_bytes(damage) if damage else preferences_file.mkdir()
    me = sit("reporter")
    assert me.grid.hasFocus() and theme.chosen_theme() == "system"


def test_user_size_and_splitters_are_remembered(room, sit, qtbot):
    me = sit("editor")
    me.press("Ctrl+4")
    me.page.findChild(QSplitter).moveSplitter(400, 1)
    me.window.close()
    preferences._opened.cache_clear()
    me = sit("editor")
    me.press("Ctrl+4")
    assert me.page.findChild(QSplitter).sizes()[0] == 400

    qtbot.addWidget(first := Window(room.path))
    first.setGeometry(9000, 4000, 620, 500)  # on a screen that has gone
    first.close()
    qtbot.addWidget(second := Window(room.path))
    assert second.gate.form.editors["name"].text() == "editor"
    assert second.size().toTuple() == (620, 500) and second.screen().geometry().contains(second.geometry())


def test_the_last_folder_is_offered_again(choose, monkeypatch, tmp_path):
    choose(tmp_path / "prices.pdf")
    choose_target(None, "Export", "prices.pdf"), choose_files(None, "Import")
    offered = []
    for dialog in ("getSaveFileName", "getOpenFileNames"):
        monkeypatch.setattr(QFileDialog, dialog, lambda *given: offered.append(Path(given[2])) or ("", ""))
    choose_target(None, "Export", "next.pdf"), choose_files(None, "Import")
    assert offered == [tmp_path / "next.pdf", tmp_path]


def test_the_theme_reaches_written_text_and_is_remembered(room, sit, qapp):
    me, palette = sit("editor"), qapp.palette()
    me.press("Ctrl+2")
    try:
        me.click("Dark")
        me.qtbot.waitUntil(lambda: "#ff9088" in me.page.checklist.toHtml())
        assert theme.is_dark() and theme.chosen_theme() == "dark"
    finally:
        qapp.setStyleSheet("")
        qapp.setPalette(palette)
        theme.colour.cache_clear()


def test_a_cover_holds_the_day_and_the_page_until_it_has_finished(sit):
    class Preview(QLineEdit):
        finished = Signal()

    me, preview = sit("reporter"), Preview()
    me.view.space.cover(preview)
    me.press("Alt+Left", "Ctrl+3", "Ctrl+U")
    assert preview.hasFocus() and not me.grid.isVisible()
    preview.finished.emit()
    assert me.grid.hasFocus() and (me.view.space.date, me.state) == (date(2026, 3, 2), "✎ Draft")
    assert me.view.steps["submit"].isEnabled()


def test_slow_work_shows_its_progress_and_can_be_cancelled(sit):
    me, go_on, ends = sit("reporter"), threading.Event(), []

    def work(progress):
        progress(1, 4)
        go_on.wait(30)
        progress(2, 4)

    me.view.space.with_progress(
        "Counting…", work, lambda _: ends.append("done"), lambda: ends.append("stopped")
    )
    foot = me.view.foot
    me.qtbot.waitUntil(lambda: foot.bar.text() == "25%")
    assert not me.window.close() and "still under way" in me.message
    foot.cancel_button.click()
    go_on.set()
    me.wait_for("Cancelled")
    assert ends == ["stopped"] and not foot.bar.isVisible() and not foot.cancel_button.isVisible()


@pytest.fixture
def error_log(monkeypatch, tmp_path):
    monkeypatch.setattr("omr_desk.ui.shell.errors.user_log_path", lambda *_, **__: tmp_path / "log")
    for module, hook in ((sys, "excepthook"), (sys, "unraisablehook"), (threading, "excepthook")):
        monkeypatch.setattr(module, hook, getattr(module, hook))
    return tmp_path / "log" / "errors.log"


@pytest.mark.qt_no_exception_capture
@pytest.mark.parametrize("where", ["window", "worker", "thread"])
def test_an_unexpected_error_is_shown_and_logged_without_its_message(room, sit, error_log, where):
    me, url = sit("reporter"), "postgresql://desk:hunter2@server/prices"
    ErrorReporter(me.window).happened.connect(me.window.show_error)

    def faulty():
        try:
            int(url)
        except ValueError as error:
            raise KeyError(url) from error

    {
        "window": lambda: QTimer.singleShot(0, faulty),
        "worker": lambda: me.view.space.in_background("Working…", faulty, print),
        "thread": threading.Thread(target=faulty).start,
    }[where]()
    me.wait_for("Something went wrong in the program (KeyError)")
    logged = error_log.read_text("utf-8")
    assert "in faulty" in logged and "ValueError" in logged and "hunter2" not in logged + me.message
    me.type("Alder\tdk\thh\t135\t100\n")
    assert room.ledger.catch_up() and not me.view.foot.bar.isVisible()


@pytest.mark.qt_no_exception_capture
def test_an_error_at_the_gate_is_shown_there_even_with_no_log_to_write(room, open_window, error_log):
    error_log.mkdir(parents=True)
    window = open_window(room.path, lambda: room.now).window
    ErrorReporter(window).happened.connect(window.show_error)
    sys.excepthook(KeyError, KeyError("x"), None)
    assert window.gate.trouble.text().endswith("(KeyError). Saved rows are safe.")
    sys.excepthook(RefusedError, RefusedError("Not now."), None)
    assert window.gate.trouble.text() == "✖ Not now."
    sys.excepthook(MemoryError, MemoryError(), None)
    assert window.gate.trouble.text() == "✖ There is not enough memory for this. Saved rows are safe."


def test_a_file_that_is_no_store_is_named_and_can_be_tried_again(room, open_window, tmp_path):
    (store := tmp_path / "letter.sqlite").write_text("Dear Sir " * 100)
    me = open_window(store, lambda: room.now)
    me.qtbot.waitUntil(lambda: me.window.gate.form.title.text() == "The store cannot be opened")
    store.unlink()
    room.ledger.database.back_up(store)
    me.press("Return")
    me.log_in("editor")


def test_the_warning_about_a_synced_folder_is_on_the_gate_and_then_the_message_line(
    room, open_window, tmp_path
):
    (tmp_path / "Dropbox").mkdir()
    room.ledger.database.back_up(store := tmp_path / "Dropbox" / "desk.sqlite")
    me = open_window(store, lambda: room.now)
    me.qtbot.waitUntil(lambda: "that Dropbox syncs" in me.window.gate.warning.text())
    me.log_in("editor")
    assert "that Dropbox syncs" in me.message


def test_the_message_line_grows_for_a_long_message_and_shrinks_again(sit):
    me, heights = sit("editor"), []
    for words in (1, 150, 1):
        me.view.space.tell("word " * words)
        me.qtbot.wait(20)
        heights.append(me.view.message.visibleRegion().boundingRect().height())
    assert heights[0] == heights[2] and heights[1] >= 3 * heights[0] > 0


def test_the_review_tab_counts_what_is_waiting(room, sit):
    room.market("135.00", "135.10", "135.20")
    me = sit("editor")
    me.press("Ctrl+2")
    bar = me.view.pages.tabs.tabBar()
    me.qtbot.waitUntil(lambda: bar.tabButton(bar.currentIndex(), bar.ButtonPosition.RightSide) is not None)
    assert (
        bar.tabButton(bar.currentIndex(), bar.ButtonPosition.RightSide).text()
        == f"({len(me.page.queue.items())})"
    )
    me.press("A")
    me.type("Quiet\n")
    me.qtbot.waitUntil(lambda: bar.tabButton(bar.currentIndex(), bar.ButtonPosition.RightSide).text() == "")


def test_a_page_is_built_when_it_is_first_shown(sit):
    me = sit("editor")
    me.press("Ctrl+3")
    assert list(me.view.pages.built) == ["deals", "prices"] and me.page.board.hasFocus()


def test_the_login_card_is_painted_before_the_desk_is_imported(room, tmp_path):
    script = """
import json, os, sys
from omr_desk.cli import main
from omr_desk.ui import preferences
from omr_desk.ui.shell import errors, login
preferences.user_config_path = errors.user_log_path = lambda *_, **__: login.Path(sys.argv[2]).parent
login.Gate.paintEvent = lambda *_: (print(json.dumps(list(sys.modules)), flush=True), os._exit(0))
main()
"""
    command = [sys.executable, "-c", script, "--store", str(room.path)]
    here = os.environ | {"PYTHONPATH": str(Path(__file__).parents[2])}
    loaded = json.loads(subprocess.run(command, env=here, capture_output=True, check=True, timeout=60).stdout)
    late = ("desk", "assess", "scrutiny", "intake", "publish", "ui.pages", "cli.files")
    late = (*(f"omr_desk.{name}" for name in late), "holidays", "argon2", "pandas", "sqlite3")
    assert "omr_desk.ui.widgets.form" in loaded and [name for name in loaded if name.startswith(late)] == []
