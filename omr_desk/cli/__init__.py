"""The command line. Results go to standard output, notes to standard error."""

import gc
import io
import sys


def main() -> None:
    # A busy day is some 400,000 objects without cycles. The default thresholds walk them again and again.
    gc.set_threshold(20_000, 4, 50)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # The CSV is the same on every system, whatever its code page and line ends.
            stream.reconfigure(encoding="utf-8", errors="backslashreplace", newline="\n")
    from omr_desk.cli.commands import omr_desk

    try:
        # On Windows click would take every argument for a file pattern, a reason too.
        omr_desk(prog_name="omr-desk", windows_expand_args=False)
    finally:
        gc.freeze()  # or Python would walk them all once more as it ends
