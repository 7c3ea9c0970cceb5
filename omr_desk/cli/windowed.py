"""A program with no console has to say in a box why it cannot start."""

import sys
from collections.abc import Callable

import click


def without_console(run: Callable[[], object]) -> None:
    try:
        code = run()
    except click.ClickException as error:
        _tell(error)
        code = error.exit_code
    except Exception as error:
        _tell(error)
        code = 1
    sys.exit(code if isinstance(code, int) else 0)


def _tell(error: Exception) -> None:
    message = error.format_message() if isinstance(error, click.ClickException) else ""
    try:
        from omr_desk.ui.shell.errors import show_failed_start
    except ImportError as missing:
        if sys.platform == "win32":  # Qt itself is what fails
            import ctypes

            ctypes.windll.user32.MessageBoxW(None, message or str(missing), "OMR Desk", 0x10)
    else:
        show_failed_start(message or error)
