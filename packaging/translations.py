"""Brings the German catalogue up to date with the source: python packaging/translations.py

New texts are added as unfinished, for Qt Linguist or any editor. Texts that are gone are dropped.
"""

import shutil
import subprocess
import sys
import sysconfig
import tempfile
import tomllib
from collections.abc import Iterator
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parent.parent
CATALOGUE = ROOT / "resources" / "translations" / "omr_desk_de.ts"

# What people see of the shipped TOML files: the values of these keys, and every value in these tables.
_SHOWN_KEYS = ("name", "short", "unit", "basis", "origin")
_SHOWN_TABLES = ("barges", "destinations", "groups", "qualities", "routes")


def shipped_names() -> list[str]:
    files = (tomllib.loads(path.read_text("utf-8")) for path in (ROOT / "resources").rglob("*.toml"))
    return sorted({name for content in files for name in _names(content)})


def _names(node: Any) -> Iterator[str]:
    if isinstance(node, list):
        for item in node:
            yield from _names(item)
    elif isinstance(node, dict):
        for key, value in node.items():
            if key in _SHOWN_KEYS and isinstance(value, str):
                yield value
            elif key in _SHOWN_TABLES and isinstance(value, dict):
                # Of several spellings, the first is shown.
                yield from (its if isinstance(its, str) else its[0] for its in value.values())
            else:
                yield from _names(value)


def qt_tool(name: str, *arguments: str | Path) -> str:
    """Runs one of the tools that come with PySide6, and returns what it said."""
    tool = shutil.which(f"pyside6-{name}", path=sysconfig.get_path("scripts")) or f"pyside6-{name}"
    done = subprocess.run([tool, *arguments], capture_output=True, text=True, errors="replace")
    if done.returncode:
        sys.exit(done.stdout + done.stderr)
    return done.stdout + done.stderr


def update(catalogue: Path) -> None:
    with tempfile.TemporaryDirectory() as folder:
        # lupdate reads no TOML.
        names = Path(folder, "names.py")
        names.write_text("".join(f"phrase({name!r})\n" for name in shipped_names()), "utf-8")
        qt_tool(
            "lupdate",
            *("-tr-function-alias", "QT_TR_NOOP+=phrase", "-locations", "none"),
            *("-no-obsolete", "-sort-messages", "-extensions", "py"),
            *("-disable-heuristic", "sametext", "-disable-heuristic", "similartext"),
            *(ROOT / "omr_desk", names, "-ts", catalogue),
        )


def translations(catalogue: Path) -> dict[tuple[str, str], str]:
    """By text and sense. An unfinished one is empty."""
    return {
        (message.findtext("source", ""), message.findtext("comment", "")): (
            message.findtext("translation", "") if message.find("translation[@type]") is None else ""
        )
        for message in ElementTree.parse(catalogue).iter("message")
    }


if __name__ == "__main__":
    update(CATALOGUE)
    german = list(translations(CATALOGUE).values())
    print(f"{CATALOGUE.relative_to(ROOT)}: {len(german)} texts, of which {german.count('')} are unfinished.")
