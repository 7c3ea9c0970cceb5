"""Each part of the benchmark, as rows of measure, result and target."""

import json
import os
import shutil
import subprocess
import sys
import time
from collections import defaultdict
from datetime import time as time_of_day
from math import ceil
from pathlib import Path
from statistics import median
from typing import NamedTuple

import files
import stores
from stores import TODAY, Newsroom

from omr_desk.desk.upkeep.backups import back_up_signed
from omr_desk.market.calendar import Calendar
from omr_desk.market.clock import at
from omr_desk.market.rulebook import shipped_rulebook
from tests.benchmarks import shared_store

HERE = Path(__file__).resolve().parent


class Row(NamedTuple):
    measure: str
    result: str
    target: str = ""
    met: bool | None = None


def ms(seconds):
    return f"{seconds * 1000:,.0f} ms"


def within(measure, seconds, limit):
    return Row(measure, ms(seconds), ms(limit), seconds <= limit)


def against(measure, seconds, base, limit):
    result = f"{seconds / base:.2f}× ({ms(seconds)} against {ms(base)})"
    return Row(measure, result, f"{limit}×", seconds <= base * limit)


def p95(times):
    return sorted(times)[ceil(len(times) * 0.95) - 1]


class Bench:
    def __init__(self, options, scratch):
        self.options, self.scratch, self.busy, self.notes = options, scratch, options.reports, set()
        own = {f"XDG_{kind}_HOME": str(scratch / kind) for kind in ("DATA", "CONFIG", "STATE")}
        self.environment = os.environ | own | {"PYTHONPATH": str(HERE.parents[2]), "OMR_DESK_LANGUAGE": "en"}
        self.environment.pop("PYTHONDONTWRITEBYTECODE", None)  # an installed desk is compiled
        if sys.platform == "linux" and not any(map(os.environ.get, ("DISPLAY", "WAYLAND_DISPLAY"))):
            self.environment.setdefault("QT_QPA_PLATFORM", "offscreen")

    def store(self, today=0, years=False):
        """A working copy, with so many reports today. It replaces the last one of its kind."""
        options, folder = self.options, self.scratch / ("years" if years else "month")
        days = options.days if years else options.month
        original = stores.history(options.cache or self.scratch, self.busy, options.month, days)
        shutil.rmtree(folder, ignore_errors=True)
        folder.mkdir()
        path = Path(shutil.copy(original, folder / "desk.sqlite"))
        with path.open("rb+") as file:
            os.fsync(file.fileno())  # or the first commit would wait for the whole copy
        if today:
            with Newsroom(path, today) as newsroom:
                newsroom.work(TODAY)
        return path

    def typed(self, count):
        deals = [deal for deal in files.deals(count * 2 + 20) if not deal.retail_mix][:count]
        return [f"{d.source}\t{d.product}\t{d.location}\t{d.price}\t{d.volume}" for d in deals]

    def run(self, *command):
        done = subprocess.run(command, env=self.environment, capture_output=True, cwd=self.scratch)
        if done.returncode:
            sys.exit(f"A measurement failed:\n{done.stderr.decode(errors='replace')}")
        return done.stdout

    def window(self, scene, store=None, rows=0, user="reporter", day=TODAY, **order):
        order |= {
            "scene": scene,
            "store": str(store),
            "rows": rows,
            "user": user,
            "password": stores.PASSWORD,
        }
        order |= {"now": at(day, time_of_day(16, 55)).isoformat(), "folder": str(store and store.parent)}
        order["started"] = time.time()
        results = json.loads(self.run(sys.executable, HERE / "launch.py", json.dumps(order)))
        self.notes.add(f"Qt platform: {results['platform']}.")
        return results

    def medians(self, *measures):
        """In turns, so that a slow minute hits all alike, and after one turn to warm the caches."""
        turns = [[measure() for measure in measures] for _ in range(self.options.runs + 1)]
        return [median(times) for times in zip(*turns[1:], strict=True)]

    def timed(self, *command):
        start = time.perf_counter()
        output = self.run(*command)
        return time.perf_counter() - start, output

    def calculation(self, count, shape="spread"):
        path = files.write_csv(self.scratch / f"{count} {shape}.csv", files.deals(count, shape))

        def measure():
            (one, figures), (other, _) = (
                self.timed(sys.executable, "-m", "omr_desk", verb, path) for verb in ("calc", "check")
            )
            assert b",vdip," in figures
            return one + other

        return measure


def enter(bench, factor=1, limit=0.016):
    count, entries = bench.busy * factor, bench.options.entries
    found = bench.window("enter", bench.store(count), count, typed=bench.typed(entries))
    floor = p95(
        bench.window("floor", bench.scratch / f"floor-{count}.sqlite", count, entries=entries)["times"]
    )
    ours = p95(found["painted"])
    yield within(f"Enter at {count:,} reports: on disk, tested and repainted, p95", ours, limit)
    yield Row("… against the floor, p95", f"{ours / floor:.1f}× ({floor * 1000:.1f} ms)")
    yield Row("… until other rows, chart and count of cases have followed, p95", ms(p95(found["settled"])))
    yield Row("… the longest that they keep the window waiting, p95", ms(p95(found["freeze"])))
    yield Row("… the slowest other key of a row, p95", ms(p95(found["key"])))


def start(bench):
    store, turns = bench.store(bench.busy), []
    for _ in range(bench.options.runs + 1):
        ours = bench.window("start", store, bench.busy)
        turns.append(
            (bench.window("empty")["window"], *map(ours.get, ("window", "grid", "warned", "waiting")))
        )
    empty, window, grid, warned, waiting = map(median, zip(*turns[1:], strict=True))
    yield Row("start to first window, against an empty one", f"{window / empty:.2f}× ({ms(window)})")
    yield against("start to today's grid, against an empty window", grid, empty, 4)
    yield Row(
        "… until its warnings and the count of cases have followed",
        f"{ms(warned)}, in turns of at most {ms(waiting)}",
    )


def calc(bench):
    measure, ours = f"`calc` plus `check` on {bench.busy:,} deals", bench.calculation(bench.busy)
    if not (office := shutil.which("soffice")):
        yield Row(measure, f"{ms(*bench.medians(ours))}; LibreOffice is not installed", "4× faster")
        return
    book = bench.scratch / "book.xlsx"
    expected = files.write_workbook(book, files.deals(bench.busy), shipped_rulebook().region_of)
    office = office, f"-env:UserInstallation={(bench.scratch / 'office').as_uri()}", "--headless"
    bench.notes.add(" ".join(bench.run(*office, "--version").decode().split()[:2]) + ".")

    def theirs():
        seconds, _ = bench.timed(*office, "--convert-to", "csv", book)
        files.check_results(book.with_suffix(".csv"), expected)
        return seconds

    def libraries():
        imports = "import click, holidays, msgspec; holidays.country_holidays('DE', years=2026)"
        with_numpy = f"import os; os.environ['OPENBLAS_NUM_THREADS'] = '1'; import numpy; {imports}"
        return sum(bench.timed(sys.executable, "-c", code)[0] for code in (imports, with_numpy))

    desk, calc, floor = bench.medians(ours, theirs, libraries)
    result = f"{calc / desk:.2f}× faster ({ms(desk)} against {ms(calc)})"
    yield Row(f"{measure}, against LibreOffice", result, "4× faster", calc >= desk * 4)
    yield Row(
        "… the floor: two processes that only load the libraries", f"{calc / floor:.1f}× faster ({ms(floor)})"
    )


def scale(bench):
    shapes, count = ("spread", "one market", "one pair of firms"), bench.busy * 10
    base, *times = bench.medians(
        bench.calculation(bench.busy), *(bench.calculation(count, s) for s in shapes)
    )
    for shape, seconds in zip(shapes, times, strict=True):
        yield against(f"`calc` plus `check` on {count:,}, {shape}, against {bench.busy:,}", seconds, base, 10)


def years(bench):
    runs, day = bench.options.runs, TODAY
    typed = bench.typed(ceil(bench.options.entries / runs))
    times = {bench.store(): defaultdict(list), bench.store(years=True): defaultdict(list)}
    for run in range(1, runs + 1):
        for store, its in times.items():
            with Newsroom(store, bench.busy) as newsroom:
                newsroom.work(day)
            found = bench.window("open_and_enter", store, bench.busy, day=day, typed=typed)
            with Newsroom(store, bench.busy) as newsroom:
                newsroom.make_ready(day)
            found |= bench.window("sign", store, bench.busy, "editor", day, wait=run == runs)
            shutil.rmtree(f"{store}.backups", ignore_errors=True)
            its["start to today's grid"].append(found["grid"])
            its["open a day"].append(found["open"])
            its["enter a deal"] += found["painted"]
            its["sign off"].append(found["sign"])
        day = Calendar().following(day)
    month, five = times.values()
    for name in month:
        yield against(f"{name}, five years against one month", median(five[name]), median(month[name]), 1.2)
    yield _freeze("the backup after sign-off, five years", found["backup"])


def backups(bench):
    """Eight sign-offs, so that the oldest backup has been dropped. Only the first copies the whole store."""
    days = [TODAY]
    while len(days) < 8:
        days.append(Calendar().following(days[-1]))
    times = []
    for store in (bench.store(), bench.store(years=True)):
        seconds = []
        with Newsroom(store, bench.busy) as newsroom:
            for day in days:
                newsroom.sign([day])
                start = time.perf_counter()
                assert not back_up_signed(store, newsroom.now)
                seconds.append(time.perf_counter() - start)
        times.append(median(seconds[1:]))
    used, size = sum(file.stat().st_size for file in Path(f"{store}.backups").iterdir()), store.stat().st_size
    yield Row(
        "disk for backups, five years",
        f"{used / size:.2f}× a store of {size / 1e9:.1f} GB",
        "2×",
        used < 2 * size,
    )
    yield Row("a sign-off's backup, five years and one month", f"{ms(times[1])}; {ms(times[0])}")


def chart(bench):
    store, days = bench.store(bench.busy, years=True), bench.options.days
    first = str(Calendar().earlier(TODAY, days)[-1])
    found = [
        bench.window("chart", store, bench.busy, first=first, days=days) for _ in range(bench.options.runs)
    ]
    yield within("five-year history chart", median(each["chart"] for each in found), 0.5)
    yield Row("… the first visit to its page, before that", ms(median(each["page"] for each in found)))


def memory(bench):
    peak = bench.window("memory", bench.store(bench.busy), bench.busy, "editor", typed=bench.typed(20))[
        "bytes"
    ]
    result = f"{peak / 1e6:.0f} MB" if peak else "not measured on this system"
    yield Row("peak memory, busy day", result, "300 MB", peak and peak <= 300e6)


def freeze(bench, factor=1):
    count = bench.busy * factor
    file = files.write_csv(bench.scratch / "import.csv", files.deals(count))
    found = bench.window("freezes", bench.store(), user="editor", file=str(file), imported=count)
    for job in ("import, reading", "import, storing", "export", "verify", "backup"):
        yield _freeze(f"{job}, {count:,} reports", found[job])


def verify(bench):
    command = sys.executable, "-m", "omr_desk", "--store", bench.store(), "verify"
    whole, chain = bench.medians(
        lambda: bench.timed(*command)[0], lambda: bench.timed(*command, "--from", str(TODAY))[0]
    )
    yield Row(f"`verify` of {bench.options.month} days of {bench.busy:,} reports", ms(whole))
    yield Row("the same with `--from` today", ms(chain))


def shared(bench):
    for measure, result in shared_store.measure(reports=bench.busy * 10):
        yield Row(measure, result)


def _freeze(job, timing):
    _, lasted, longest, progress, _ = timing
    result = f"{ms(longest)} in {lasted:.1f} s, {'with' if progress else 'no'} progress"
    return Row(f"longest freeze in {job}", result, "100 ms, with progress", longest <= 0.1 and progress)


PARTS = {
    "enter": enter,
    "enter-10x": lambda bench: enter(bench, 10, 0.033),
    "start": start,
    "calc": calc,
    "calc-10x": scale,
    "years": years,
    "backups": backups,
    "chart": chart,
    "memory": memory,
    "freeze": freeze,
    "freeze-10x": lambda bench: freeze(bench, 10),
    "verify": verify,
    "shared": shared,
}
