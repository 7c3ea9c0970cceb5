"""Hands a link or a file to the program that the system has for it."""

from pathlib import Path

from PySide6.QtCore import QUrl
from PySide6.QtGui import QDesktopServices

from omr_desk.market.errors import RefusedError


def open_outside(target: str | Path, refusal: str) -> None:
    """A link is already percent-encoded."""
    url = QUrl.fromLocalFile(target) if isinstance(target, Path) else QUrl.fromEncoded(target.encode())
    if not QDesktopServices.openUrl(url):
        raise RefusedError(refusal)
