"""Light and dark colours. Colour never stands alone: every state also has a sign or a word."""

from functools import cache
from typing import Literal

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QGuiApplication, QPalette
from PySide6.QtWidgets import QApplication

from omr_desk.market.language import Names, phrase
from omr_desk.ui.preferences import recall, remember

Tone = Literal["text", "quiet", "accent", "good", "warn", "bad"]
Shade = Literal["window", "base", "stripe", "line", "selected", "warn-row", "draft-row"]

# (light, dark)
_COLOURS: dict[Tone | Shade, tuple[str, str]] = {
    "text": ("#1b2430", "#e3e8ef"),
    "quiet": ("#626d7a", "#98a3b1"),
    "accent": ("#1c5fa8", "#79b4f5"),
    "good": ("#1b7042", "#6ccf97"),
    "warn": ("#8f5200", "#f2bb5c"),
    "bad": ("#b3261e", "#ff9088"),
    "window": ("#eff2f5", "#1a1f27"),
    "base": ("#ffffff", "#12161c"),
    "stripe": ("#f7f9fb", "#171c23"),
    "line": ("#d8dee5", "#303945"),
    "selected": ("#d2e4fa", "#26476e"),
    "warn-row": ("#fff5df", "#2f2715"),
    "draft-row": ("#edf5ff", "#16263a"),
}
ROW_HEIGHT_EXTRA = 5
THEMES = Names({"system": phrase("As the system"), "light": phrase("Light"), "dark": phrase("Dark")})


@cache  # asked for several times in each cell that is painted
def colour(name: Tone | Shade) -> QColor:
    return QColor(_COLOURS[name][is_dark()])


def is_dark() -> bool:
    return QGuiApplication.palette().color(QPalette.ColorRole.Window).lightness() < 128


def chosen_theme() -> str:
    return chosen if (chosen := recall("theme", "")) in THEMES else "system"


def choose_theme(chosen: str) -> None:
    remember("theme", chosen)
    apply_theme()


def apply_theme() -> None:
    by_system = QGuiApplication.styleHints().colorScheme() == Qt.ColorScheme.Dark
    dark = {"light": False, "dark": True}.get(chosen_theme(), by_system)
    c = {name: pair[dark] for name, pair in _COLOURS.items()}
    role, palette = QPalette.ColorRole, QPalette(QColor(c["window"]), QColor(c["window"]))
    for roles, name in (
        ((role.WindowText, role.Text, role.ButtonText, role.HighlightedText, role.ToolTipText), c["text"]),
        ((role.Base, role.ToolTipBase), c["base"]),
        ((role.AlternateBase,), c["stripe"]),
        ((role.Highlight,), c["selected"]),
        ((role.PlaceholderText,), c["quiet"]),
        ((role.Link, role.Accent), c["accent"]),
    ):
        for each in roles:
            palette.setColor(each, QColor(name))
    for each in (role.WindowText, role.Text, role.ButtonText):
        palette.setColor(QPalette.ColorGroup.Disabled, each, QColor("#6b7582" if dark else "#9aa3ad"))
    application = QApplication.instance()
    assert isinstance(application, QApplication)
    application.setStyle("Fusion")  # not translated: Qt's name for it
    application.setPalette(palette)
    colour.cache_clear()
    tones = "".join(
        f'QLabel[tone="{t}"] {{ color: {c[t]}; }}' for t in ("quiet", "accent", "good", "warn", "bad")
    )
    application.setStyleSheet(
        f"""{tones}
        QTableView, QTextBrowser, QListWidget {{ border: 1px solid {c["line"]}; }}
        QTableView:focus, QListWidget:focus {{ border-color: {c["accent"]}; }}
        QHeaderView::section {{ background: {c["window"]}; color: {c["quiet"]}; padding: 3px 4px; border: 0;
            border-right: 1px solid {c["line"]}; border-bottom: 1px solid {c["line"]}; }}
        QTabBar::tab {{ padding: 6px 8px; border: 0; border-bottom: 2px solid transparent;
            color: {c["quiet"]}; }}
        QTabBar::tab:selected {{ color: {c["text"]}; border-bottom-color: {c["accent"]}; }}
        QTabBar::tab:disabled {{ color: {c["line"]}; }}
        QTabWidget::pane {{ border: 0; border-top: 1px solid {c["line"]}; }}
        QProgressBar {{ border: 1px solid {c["line"]}; background: {c["base"]}; text-align: center; }}
        QProgressBar::chunk {{ background: {c["selected"]}; }}
        QCheckBox::indicator:unchecked {{ width: 12px; height: 12px; border: 1px solid {c["quiet"]}; }}
        #prompt {{ background: {c["draft-row"]}; border-top: 2px solid {c["accent"]}; }}
        #card {{ background: {c["base"]}; border: 1px solid {c["line"]}; border-radius: 6px; }}
        """
    )
