"""The figures of docs/performance.md, which also gives the method.

python tests/benchmarks/speed --cache FOLDER                  everything, at full size
python tests/benchmarks/speed enter calc --month 2 --runs 1   two parts, quickly
"""

import argparse
import os
import platform
import re
import sqlite3
import sys
import tempfile
from contextlib import suppress
from importlib.metadata import version
from pathlib import Path

sys.path.insert(1, str(Path(__file__).resolve().parents[3]))  # this checkout, not an installed copy

from parts import PARTS, Bench


def hardware():
    processor, memory = platform.processor() or platform.machine(), ""
    with suppress(OSError, TypeError):
        processor = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text("utf-8"))[1]
    with suppress(AttributeError, ValueError):
        memory = f", {os.sysconf('SC_PHYS_PAGES') * os.sysconf('SC_PAGE_SIZE') / 2**30:.0f} GB"
    return (
        f"{processor}, {os.cpu_count()} cores{memory}; {platform.system()} {platform.release()}; "
        f"Python {platform.python_version()}, PySide6 {version('PySide6-Essentials')}, "
        f"SQLite {sqlite3.sqlite_version}"
    )


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"any of: {' '.join(PARTS)}")
    parser.add_argument("--cache", type=Path, help="keep the stores here for later runs")
    for name, default, meaning in (
        ("reports", 2000, "on a busy day"),
        ("month", 21, "days that are signed through the desk"),
        ("days", 1260, "in the five-year store"),
        ("entries", 100, "deals that are typed"),
        ("runs", 5, "of which the median is taken"),
    ):
        parser.add_argument(f"--{name}", type=int, default=default, help=f"{meaning} (default: {default})")
    options = parser.parse_args()
    if unknown := set(options.parts) - PARTS.keys():
        parser.error(f"there is no part {min(unknown)}; choose from {', '.join(PARTS)}")
    if not 0 < options.month < options.days or min(options.reports, options.entries, options.runs) < 1:
        parser.error("sizes must be above zero, and --days above --month")
    if options.cache:
        options.cache.mkdir(parents=True, exist_ok=True)
    # Beside the cache, because the system's temporary folder may be in memory, where fsync is free.
    with tempfile.TemporaryDirectory(prefix="run-", dir=options.cache) as scratch:
        bench = Bench(options, Path(scratch).resolve())
        print("| measure | result | target | |\n| --- | --- | --- | --- |")
        for name in options.parts or PARTS:
            for row in PARTS[name](bench):
                verdict = {True: "met", False: "MISSED", None: ""}[row.met]
                print(f"| {row.measure} | {row.result} | {row.target} | {verdict} |", flush=True)
    print(f"\n{hardware()}.", *sorted(bench.notes))
    sizes = ("reports", "month", "days", "entries", "runs")
    print("Sizes:", *(f"--{name} {getattr(options, name)}" for name in sizes))


main()
