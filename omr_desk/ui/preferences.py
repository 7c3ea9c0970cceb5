"""What the window remembers for this user of the machine. None of it is needed, so no fault here is fatal."""

import json
from functools import cache
from pathlib import Path
from typing import TypeVar

from platformdirs import user_config_path
from PySide6.QtCore import QByteArray, QSettings

T = TypeVar("T")


def recall(key: str, default: T) -> T:
    """`default`, unless a value of its type is kept. The caller checks what a list or dict holds."""
    try:
        value = json.loads(str(_settings().value(key, "")))
    except (ValueError, RecursionError):
        return default
    return value if type(value) is type(default) else default


def remember(key: str, value: object) -> None:
    """Takes what JSON can hold."""
    _settings().setValue(key, json.dumps(value))


def recall_state(key: str) -> QByteArray:
    """For Qt's `restoreState` and `restoreGeometry`, which ignore an empty or damaged one."""
    return QByteArray.fromBase64(recall(key, "").encode("ascii", "ignore"))


def remember_state(key: str, state: QByteArray) -> None:
    remember(key, bytes(state.toBase64().data()).decode("ascii"))


def flush() -> None:
    """Qt also writes the file by itself, soon after each change."""
    _settings().sync()


def _settings() -> QSettings:
    return _opened(user_config_path("omr-desk", appauthor=False) / "window.ini")


@cache
def _opened(path: Path) -> QSettings:
    return QSettings(str(path), QSettings.Format.IniFormat)
