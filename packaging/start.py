"""Sets OMR Desk up in a virtual environment of its own, and runs it.

    python3 packaging/start.py [ARGUMENTS]   the desk; arguments go to omr-desk
    python3 packaging/start.py test [...]    the tests; further arguments go to pytest
    python3 packaging/start.py lint          ruff, mypy and import-linter
    python3 packaging/start.py wheel         builds the wheel, installs it elsewhere, and works a day with it
    python3 packaging/start.py bundle        builds dist/omr-desk, which needs no Python, and does the same

It uses the standard library alone, and only syntax that lets an old Python say that it is too old.
"""

from __future__ import annotations

import hashlib
import os
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
ENVIRONMENT = ROOT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
CONSTRAINTS = ROOT / "packaging" / "constraints.txt"
OLDEST_PYTHON = (3, 11)

# What Qt's wheel expects the system to have: shared library, and its Debian package.
QT_LIBRARIES = {
    "libEGL.so.1": "libegl1",
    "libGL.so.1": "libgl1",
    "libdbus-1.so.3": "libdbus-1-3",
    "libfontconfig.so.1": "libfontconfig1",
    "libglib-2.0.so.0": "libglib2.0-0",
    "libxkbcommon.so.0": "libxkbcommon0",
}
X11_LIBRARIES = {
    "libX11-xcb.so.1": "libx11-xcb1",
    "libxcb-cursor.so.0": "libxcb-cursor0",
    "libxcb-icccm.so.4": "libxcb-icccm4",
    "libxcb-image.so.0": "libxcb-image0",
    "libxcb-keysyms.so.1": "libxcb-keysyms1",
    "libxcb-randr.so.0": "libxcb-randr0",
    "libxcb-render-util.so.0": "libxcb-render-util0",
    "libxcb-shape.so.0": "libxcb-shape0",
    "libxcb-shm.so.0": "libxcb-shm0",
    "libxcb-sync.so.1": "libxcb-sync1",
    "libxcb-xfixes.so.0": "libxcb-xfixes0",
    "libxcb-xkb.so.1": "libxcb-xkb1",
    "libxkbcommon-x11.so.0": "libxkbcommon-x11-0",
}
# What --require-servers needs: program, and its Debian package.
SERVERS = {"dovecot": "dovecot-imapd", "sshd": "openssh-server", "ssh-keygen": "openssh-client"}
EXTRAS = {"test": "test", "lint": "lint", "wheel": "", "bundle": "bundle"}  # that each job installs
LINTERS = (
    ("ruff", "check", "."),
    ("ruff", "format", "--check", "."),
    ("mypy",),
    ("lint-imports",),
)


def say(text: str) -> None:
    print(text, file=sys.stderr, flush=True)


def succeeds(*command: str | Path) -> bool:
    """Set-up talks on standard error, so that a command's result can be piped from the first run on."""
    return subprocess.call(command, cwd=ROOT, stdout=sys.stderr) == 0


def opens_window(arguments: list[str]) -> bool:
    options = ("--store", "--user", "--desk")
    words = [word for n, word in enumerate(arguments) if n == 0 or arguments[n - 1] not in options]
    if {"-h", "--help", "--version"} & set(words):
        return False
    return [word for word in words if not word.startswith("-")][:1] in ([], ["demo"])


def missing_packages(libraries: dict[str, str]) -> list[str]:
    import ctypes

    missing = []
    for library, package in libraries.items():
        try:
            ctypes.CDLL(library)
        except OSError:
            missing.append(package)
    has_fonts = any(Path("/usr/share/fonts").rglob("*.[ot]t[fc]"))
    return missing if has_fonts else [*missing, "fonts-dejavu-core"]


def has_postgres() -> bool:
    return bool(shutil.which("initdb")) or any(Path("/usr/lib/postgresql").glob("*/bin/initdb"))


def system_packages(job: str, arguments: list[str]) -> list[str]:
    """Those that the job needs and this Linux lacks."""
    if job == "lint" or not (job or opens_window(arguments)):
        return []
    # A bundle takes its X11 libraries from the computer that builds it.
    missing = missing_packages(
        QT_LIBRARIES if job in ("test", "wheel") else {**QT_LIBRARIES, **X11_LIBRARIES}
    )
    if job == "test" and "--require-postgres" in arguments and not has_postgres():
        missing.append("postgresql")
    if job == "test" and "--require-servers" in arguments:
        path = os.pathsep.join([os.environ.get("PATH", ""), "/usr/sbin"])
        missing += [package for name, package in SERVERS.items() if not shutil.which(name, path=path)]
        if not any(Path("/usr").glob("lib*/*/libnss_wrapper.so")):  # gives the test's sshd its own account
            missing.append("libnss-wrapper")
    if job == "bundle" and not shutil.which("objdump"):
        missing.append("binutils")
    return missing


def install_packages(packages: list[str]) -> None:
    """As root, or where sudo needs no password. Otherwise says exactly what to run."""
    if not shutil.which("apt-get"):
        sys.exit(f"Install your system's counterparts of these Debian packages: {' '.join(packages)}")
    steps = [["apt-get", "update"], ["apt-get", "install", "-y", "--no-install-recommends", *packages]]
    is_root = sys.platform != "win32" and os.geteuid() == 0
    prefix = [*([] if is_root else ["sudo", "-n"]), "env", "DEBIAN_FRONTEND=noninteractive"]
    if shutil.which(prefix[0]):
        say(f"Installing system packages: {' '.join(packages)}")
        succeeds(*prefix, *steps[0])  # one unreachable source need not stop the install
        if succeeds(*prefix, *steps[1]):
            return
    command = " && ".join(f"sudo {shlex.join(step)}" for step in steps)
    sys.exit(f"System packages are missing. Run this, then start again:\n\n    {command}\n")


def make_environment() -> None:
    say(f"Making a virtual environment in {ENVIRONMENT}")
    command = (sys.executable, "-m", "venv", "--clear", ENVIRONMENT)
    if not succeeds(*command):
        if sys.platform == "linux":  # Debian ships venv's pip apart from Python
            install_packages([f"python{sys.version_info[0]}.{sys.version_info[1]}-venv"])
        if not succeeds(*command):
            sys.exit("The virtual environment could not be made. The reason is above.")


def install(extra: str) -> None:
    """Does nothing while the pins, the project's place and the Python stay the same."""
    wanted = hashlib.sha256(CONSTRAINTS.read_bytes() + (ROOT / "pyproject.toml").read_bytes()).hexdigest()
    made_by, installed = ENVIRONMENT / "made-by", ENVIRONMENT / f"installed-{extra or 'desk'}"
    maker = f"{ROOT} {sys.version}".encode()
    if not (PYTHON.exists() and made_by.exists() and made_by.read_bytes() == maker):
        make_environment()
        made_by.write_bytes(maker)
    if installed.exists() and installed.read_bytes() == wanted.encode():
        return
    say("Installing the pinned packages. This takes a minute or two, once.")
    pip = (PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check")
    if not succeeds(
        *pip, "--constraint", CONSTRAINTS, "--editable", f".[postgres,{extra}]" if extra else ".[postgres]"
    ):
        sys.exit(
            "The packages could not be installed. The reason is above; check the network, then start again."
        )
    # pip compiles nothing of an editable install, and Python may have been told to keep no bytecode.
    succeeds(PYTHON, "-m", "compileall", "-q", ROOT / "omr_desk")
    installed.write_bytes(wanted.encode())


def main(arguments: list[str]) -> int:
    if sys.version_info[:2] < OLDEST_PYTHON:
        sys.exit(f"OMR Desk needs Python 3.11 or newer. This is {sys.version.split()[0]}.")
    job = arguments[0] if arguments and arguments[0] in EXTRAS else ""
    missing = system_packages(job, arguments) if sys.platform == "linux" else []
    if missing:
        install_packages(missing)
    install(EXTRAS.get(job, ""))
    if job in ("wheel", "bundle"):
        return subprocess.call([PYTHON, ROOT / "packaging" / "release.py", job], cwd=ROOT)
    if job == "lint":
        return max(subprocess.call([PYTHON.parent / tool, *words], cwd=ROOT) for tool, *words in LINTERS)
    if job == "test":
        workers = str(min(os.cpu_count() or 1, 4))  # each starts a PostgreSQL server of its own
        return subprocess.call([PYTHON, "-m", "pytest", "-n", workers, *arguments[1:]], cwd=ROOT)
    return subprocess.call([PYTHON, "-m", "omr_desk", *arguments])


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
