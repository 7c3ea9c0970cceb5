"""Which language the window speaks, and Qt with it."""

import os
from functools import cache

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

from omr_desk.market.language import LANGUAGES, Language, choose_language, tr
from omr_desk.ui.preferences import recall

SYSTEM = "system"
_LOCALES = {"en": "en_GB", "de": "de_DE"}
_choice = SYSTEM


def choices() -> dict[str, str]:
    """Each language by its own name, so that someone who is lost in another finds it."""
    return {SYSTEM: tr("System language"), **{str(code): name for code, name in LANGUAGES.items()}}


def chosen() -> str:
    return _choice


def choice_at_start() -> str:
    """A language, or SYSTEM."""
    given = (os.environ.get("OMR_DESK_LANGUAGE", "").strip().lower(), recall("language", ""))
    return next((each for each in given if each in (*LANGUAGES, SYSTEM)), SYSTEM)


def language_of(choice: str) -> Language:
    wanted = QLocale.system().uiLanguages() if choice == SYSTEM else [choice]
    return next((code for tag in wanted for code in LANGUAGES if tag.split("-")[0] == code), "en")


def speak(choice: str) -> None:
    """Qt's own catalogue names the keys, and words its dialogs and context menus."""
    global _choice
    _choice, spoken = choice, language_of(choice)
    choose_language(spoken)
    QLocale.setDefault(QLocale(_LOCALES[spoken]))
    translator = _translator()
    QCoreApplication.removeTranslator(translator)
    folder = QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
    if spoken != "en" and translator.load(f"qtbase_{spoken}", folder):
        QCoreApplication.installTranslator(translator)


@cache
def _translator() -> QTranslator:
    return QTranslator()
