"""Builds the wheel or the bundle into dist/, and works a day with it. `start.py wheel|bundle` runs this."""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

from installed_day import work_a_day

ROOT = Path(__file__).resolve().parent.parent
DIST = ROOT / "dist"


def python(*arguments: str | Path) -> None:
    subprocess.run([sys.executable, "-m", *arguments], check=True, cwd=ROOT)


def wheel() -> None:
    """Into an environment of its own, which shows a dependency or a resource that the wheel lacks."""
    for old in DIST.glob("omr_desk-*.whl"):
        old.unlink()
    quiet = "--quiet", "--disable-pip-version-check"
    python("pip", "wheel", *quiet, "--no-deps", "--wheel-dir", DIST, ROOT)
    [built] = DIST.glob("omr_desk-*.whl")
    with tempfile.TemporaryDirectory() as folder:
        python("venv", "--without-pip", folder)
        pins = "--constraint", ROOT / "packaging" / "constraints.txt"
        python("pip", "--python", folder, "install", *quiet, "--no-compile", *pins, built)
        work_a_day(Path(folder, "Scripts" if os.name == "nt" else "bin", "omr-desk"))
    print(f"{built.relative_to(ROOT)} works.")


def bundle() -> None:
    python("PyInstaller", "--noconfirm", "--log-level", "WARN", ROOT / "packaging" / "omr-desk.spec")
    work_a_day(DIST / "omr-desk" / "omr-desk")
    print(f"{(DIST / 'omr-desk').relative_to(ROOT)} works.")


if __name__ == "__main__":
    try:
        {"wheel": wheel, "bundle": bundle}[sys.argv[1]]()
    except subprocess.CalledProcessError:
        sys.exit("It could not be built or installed. The reason is above.")
