"""The command line. Results go to standard output, notes to standard error."""

import gc
import io
import os
import sys
from pathlib import Path


def main() -> None:
    # A busy day is some 400,000 objects without cycles. The default thresholds walk them again and again.
    gc.set_threshold(500_000)
    # The fits are small. A pool of threads would only spin, and make each several times slower.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # The CSV is the same on every system, whatever its code page and line ends.
            stream.reconfigure(encoding="utf-8", errors="backslashreplace", newline="\n")
    try:
        if sys.stderr is None or Path(sys.executable).stem == "OMR Desk":
            from omr_desk.cli.windowed import without_console

            without_console(lambda: _run(standalone=False))
        else:
            _run(standalone=True)
    finally:
        gc.freeze()  # or Python would walk them all once more as it ends


def _run(standalone: bool) -> object:
    from omr_desk.cli.commands import omr_desk

    # On Windows click would take every argument for a file pattern, a reason too.
    return omr_desk(prog_name="omr-desk", windows_expand_args=False, standalone_mode=standalone)
