"""Walks the gate, and every page, menu and form of a filled store."""

import re
from datetime import date, time
from itertools import combinations
from string import ascii_letters

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QKeySequence, QTextDocumentFragment
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QAbstractSpinBox,
    QApplication,
    QCalendarWidget,
    QComboBox,
    QFileDialog,
    QLabel,
    QLineEdit,
    QProgressBar,
    QTabBar,
    QTableView,
    QTextEdit,
    QWidget,
)

from omr_desk.demo.build import LOGINS
from omr_desk.desk.access import accounts
from omr_desk.desk.actions import corrections, signing, sources
from omr_desk.desk.files.opened import mail_in
from omr_desk.desk.state.inbox import settled_items, waiting_items
from omr_desk.desk.state.ledger import Ledger
from omr_desk.market.clock import at
from omr_desk.market.vocabulary import shipped_vocabulary
from omr_desk.store.deliveries import destinations
from omr_desk.store.side_tables import details, original
from omr_desk.ui.kinds import MANNERS
from omr_desk.ui.theme import apply_theme
from omr_desk.ui.widgets import key_name

FRIDAY, THURSDAY = date(2026, 7, 31), date(2026, 7, 30)
CONTROLS = (
    QAbstractButton,
    QAbstractItemView,
    QAbstractSpinBox,
    QComboBox,
    QLineEdit,
    QProgressBar,
    QTextEdit,
)
HEADER = ("Datum", "Quelle", "Produkt", "Ladeort", "Preis", "Menge")
WIDE = {ord(letter): ord(letter) + 0xFEE0 for letter in ascii_letters}
# What German writes as it is: units, names of days, months and keys, and proper names.
NEUTRAL = re.compile(
    r"\b(OMR Desk|English|Deutsch|CHF|CO2e?|min|bbl|[0-9a-f]{64}|Mo|Di|Mi|Do|Fr|Donnerstag|Freitag|"
    r"Jun|Juli?|Aug|Strg|Umschalt|Alt|Links|Rechts|Entf|Esc|Ende|Pos1|Eingabe|Enter|Tab|Leertaste"
    r"|Excel|PDF|CSV|JSON|ct|hl|MWh|kg|km|Prisma|postgresql://\S+)\b"
)


class Marking:
    """A catalogue that has every text, in full-width letters. Its fields stay as they are."""

    def get(self, key, default):
        return "".join(p if p.startswith("{") else p.translate(WIDE) for p in re.split(r"(\{.*?\})", key[0]))


def parts_of(widget):
    """Itself and what is in view inside it, but for the inner parts of Qt's own controls."""
    yield widget
    if not isinstance(widget, (*CONTROLS, QTabBar, QCalendarWidget)):
        for child in widget.children():
            if isinstance(child, QWidget) and child.isVisible():
                yield from parts_of(child)


def texts_of(widget):
    yield from (widget.accessibleName(), QTextDocumentFragment.fromHtml(widget.toolTip()).toPlainText())
    yield from (text for action in widget.actions() for text in (action.text(), action.toolTip()))
    if isinstance(widget, QLabel | QAbstractButton):
        yield widget.text()
    elif isinstance(widget, QLineEdit):
        yield widget.placeholderText()
    elif isinstance(widget, QTextEdit):
        yield from widget.toPlainText().splitlines()
    elif isinstance(widget, QComboBox):
        yield from map(widget.itemText, range(widget.count()))
    elif isinstance(widget, QTabBar):
        yield from map(widget.tabText, range(widget.count()))
    elif isinstance(widget, QAbstractItemView):
        model = widget.model()
        columns = range(model.columnCount() if isinstance(widget, QTableView) else 1)
        rows = range(0, model.rowCount(), model.rowCount() // 60 + 1)
        yield getattr(widget, "empty", "")
        yield from (str(model.headerData(n, Qt.Orientation.Horizontal) or "") for n in columns)
        yield from (str(model.index(row, n).data() or "") for row in rows for n in columns)


class Walk:
    def __init__(self):
        self.texts, self.nameless, self.forms = set(), set(), 0

    def look(self, top):
        for widget in parts_of(top):
            self.texts.update(texts_of(widget))
            name = widget.accessibleName() or (isinstance(widget, QAbstractButton) and widget.text())
            if isinstance(widget, CONTROLS) and not any(map(str.isalpha, name or "")):
                self.nameless.add(f"{type(widget).__name__} in {type(widget.parent()).__name__}")

    def try_each(self, me, actions):
        for action in actions:
            action.trigger()
            self.look(me.view.foot)
            if form := me.view.form:
                self.forms += 1
                self.look(form)
                form.finished.emit()

    def page(self, me, key):
        QApplication.processEvents()  # a call started on the page before turns to the deals
        me.view.show_page(key)
        me.wait_for_work()
        page = me.page
        self.look(me.view)
        for box in page.findChildren(QComboBox):
            for index in reversed(range(box.count())):
                box.setCurrentIndex(index)
                box.activated.emit(index)
                self.look(page)
        for action in page.actions():
            me.view.show_page(key)
            self.try_each(me, [action])


def open_preview(me):
    me.wait_for_work()
    QApplication.clipboard().setText("\t".join(HEADER) + "\n2.3.2026\tX\tE5\tKöln\t?\t30\n")
    me.press("Ctrl+Shift+V")
    me.wait_for_work()
    assert me.view.is_covered


def typed_by_people(ledger):
    typed = {*LOGINS, *HEADER, *shipped_vocabulary().locations, str(ledger.database.path)}
    own = ("name", "source", "buyer", "seller", "contact", "note", "by", "group", "aliases", "company")
    said = ("question", "answer", "complainant", "text", "evidence", "investigator")
    mailed = ("title", "place")
    for item in (*waiting_items(ledger), *settled_items(ledger, FRIDAY, FRIDAY)):
        mail = mail_in(original(ledger.database, item.original))
        files = [text for each in mail.attachments for text in (each.name, each.data.decode())]
        typed.update([item.id[:8], mail.sender, *re.split(r"[;\r\n]", "\n".join([mail.text, *files]))])
    typed.update(each.value for each in details(ledger.database))
    typed.update(each.target for each in destinations(ledger.database).values())

    def gather(value, keep=False):
        if isinstance(value, str):
            typed.update([value] * keep)
        elif hasattr(value, "__struct_fields__"):
            for name in value.__struct_fields__:
                gather(getattr(value, name), name in (*own, *said, *mailed))
        elif isinstance(value, tuple | list):
            for each in value:
                gather(each, keep)

    for entry in ledger.journal.newest_first():
        typed.add(entry.reason)
        gather(entry.event())
    return re.compile(
        "|".join(rf"(?<!\w){re.escape(t)}(?!\w)" for t in sorted(filter(None, typed), key=len)[::-1])
    )


def test_every_text_is_translated_and_every_control_has_a_name(open_window, demo, tmp_path, monkeypatch):
    with Ledger(demo, now=lambda: at(FRIDAY, time(16))) as ledger:
        admin = accounts.log_in(ledger, "admin", LOGINS["admin"])
        accounts.change_account(admin, "admin", ["admin", "editor"])
        corrections.open_correction(admin, THURSDAY, "clerical", "Zahlendreher")
        sources.note_influence(admin, admin.day(FRIDAY).evidence.reports[0].source, "Freikarten")
        typed = typed_by_people(ledger)
    monkeypatch.setattr("omr_desk.market.language.catalogue", lambda _: Marking())
    monkeypatch.setattr("omr_desk.ui.pages.rules.holiday_name", lambda *_: "")  # German, from a library
    monkeypatch.setenv("OMR_DESK_LANGUAGE", "de")
    monkeypatch.setattr(QFileDialog, "getOpenFileNames", lambda *_: ([], ""))
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: ("", ""))
    walk = Walk()

    me = open_window(tmp_path / "new.sqlite", lambda: at(FRIDAY, time(16)))
    for keys in ("editor\tlong enough\tlong enuff\n", "long enough\n"):
        me.type(keys)
        walk.look(me.window)
    me = open_window(demo, lambda: at(FRIDAY, time(16)))
    me.window.gate.shared.click()
    walk.look(me.window)
    me.press("Escape")
    walk.look(me.window)
    me.log_in("admin", LOGINS["admin"])
    me.press("Up")
    me.press("Ctrl+M")
    for _ in ("a list", "a line"):
        for key in ("V", "Escape", "Down"):
            me.wait_for_work()
            walk.look(me.view)
            me.press(key)
    for key in me.view.pages:
        walk.page(me, key)
    menus = me.view.menus
    walk.texts.update(a.text() for a in menus.findChildren(QAction))
    file_menu = menus.actions()[0].menu().actions()
    QApplication.clipboard().clear()
    walk.try_each(me, file_menu[: file_menu.index(menus.switch)])
    open_preview(me)
    walk.look(me.view)
    me.press("Escape")
    for _ in ("a correction", "a signed day"):
        menus.earlier.trigger()
        for key in ("deals", "review", "prices"):
            me.view.show_page(key)
            walk.look(me.view)
        walk.try_each(me, me.view.steps.values())
    me.press("F1")
    walk.look(me.view.help)
    examples = (example for manner in MANNERS.values() for example, _ in manner.line_words())
    walk.texts -= {" ".join(example.split()) for example in examples}  # as they are typed

    def english(text):
        return re.findall(
            "[A-Za-z]{2,}", NEUTRAL.sub("", typed.sub("", text.replace(str(tmp_path / "new.sqlite"), "")))
        )

    assert english("Ｓａｖｅ the row") == ["the", "row"] and walk.forms > 30
    left = {" ".join(words): text for text in sorted(walk.texts) if (words := english(text))}
    assert not left, "\n".join(left.values())
    assert walk.nameless == set()


@pytest.fixture(params=["en", "de"])
def everyone(request, room, sit, monkeypatch):
    """Someone with every role, in each language."""
    monkeypatch.setenv("OMR_DESK_LANGUAGE", request.param)
    accounts.change_account(room.admin, "admin", ["admin", "editor"])
    me = sit("admin")
    list(me.view.pages.values())
    return me


def bindings(view):
    """Each key, with the widget inside which it works."""
    found = [(keys, a.parent(), a) for a in view.findChildren(QAction) for keys in a.shortcuts()]
    return found + [(QKeySequence.mnemonic(a.text()), view, a) for a in view.menus.actions()]


def test_no_two_shortcuts_collide_and_all_are_on_a_german_keyboard(everyone):
    view = everyone.view
    # Most punctuation and shifted digits move with the layout, and Ctrl+Alt is AltGr, which types € and |.
    anywhere = (
        r"(Ctrl\+|Alt\+)?((Shift\+)?([A-Z]|F\d+|Left|Right|Up|Down|Home|End|Del|Esc|Return|Enter)|[\d-])"
    )
    for step in (lambda: None, lambda: everyone.press("Ctrl+G"), lambda: open_preview(everyone)):
        step()
        assert [k.toString() for k, *_ in bindings(view) if not re.fullmatch(anywhere, k.toString())] == []
        live = [b for b in bindings(view) if b[2].isEnabled() or b[2] in view.steps.values()]
        assert [
            (keys.toString(), one.text(), other.text())
            for (keys, here, one), (same, there, other) in combinations(live, 2)
            if keys == same and (here.isAncestorOf(there) or there.isAncestorOf(here))
        ] == []


def test_the_help_sheet_lists_every_shortcut(everyone):
    everyone.press("F1")
    sheet = everyone.view.help
    text = "\n".join(reader.toPlainText() for reader in sheet.findChildren(QTextEdit))
    for action in set(everyone.view.findChildren(QAction)) - set(sheet.actions()):
        if action.shortcuts():
            assert f"{key_name(action.shortcuts()[-1])}\n{action.text()}" in text
    assert "F2\n" in sheet.here.toPlainText()  # the grid's own, which is no action


def test_the_header_leaves_room_for_its_note_in_every_state(room, everyone):
    view = everyone.view
    room.deal()
    for step in (
        lambda: signing.submit(room.reporter, room.day),
        room.sign,
        lambda: corrections.open_correction(room.reporter, room.day, "clerical", "Mistyped"),
        lambda: signing.submit(room.reporter, room.day),
    ):
        step()
        view.link_bar.poll()
        QApplication.processEvents()
        assert everyone.window.width() == 1366 and view.header.note.width() > 150


def test_every_page_and_form_fits_a_small_screen(everyone, monkeypatch, request, qapp):
    apply_theme()  # which sets the paddings
    request.addfinalizer(lambda: qapp.setStyleSheet(""))
    monkeypatch.setattr(QFileDialog, "getOpenFileNames", lambda *_: ([], ""))
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: ("", ""))
    view = everyone.view
    for key in ("inbox", "review"):
        view.pages.show_count(key, 12)
    assert view.pages.tabs.tabBar().sizeHint().width() + view.pages.tabs.cornerWidget().width() <= 1366
    for key, page in view.pages.items():
        view.show_page(key)
        for action in (*page.actions(), view.steps["submit"]):
            action.trigger()
            needed = view.minimumSizeHint()
            assert needed.width() <= 1366 and needed.height() <= 700, (key, action.text())
