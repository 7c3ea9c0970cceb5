import importlib.util
import re
import tomllib
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]


@pytest.fixture
def start():
    spec = importlib.util.spec_from_file_location("start", ROOT / "packaging" / "start.py")
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


@pytest.mark.parametrize(
    ("line", "opens"),
    [
        ("", True),
        ("demo --fresh", True),
        ("--store calc --user ed", True),
        ("--store=desk.sqlite", True),
        ("--user demo verify", False),
        ("calc demo", False),
        ("--help", False),
    ],
)
def test_only_the_window_needs_qts_libraries(start, line, opens):
    assert start.opens_window(line.split()) is opens


def test_without_the_right_to_install_it_prints_the_command(start, monkeypatch):
    monkeypatch.setattr(start.os, "geteuid", lambda: 1000, raising=False)
    monkeypatch.setattr(start.shutil, "which", lambda name: name == "apt-get")
    with pytest.raises(SystemExit, match="sudo apt-get install -y --no-install-recommends libegl1\n"):
        start.install_packages(["libegl1"])


def test_a_library_that_does_not_load_names_its_package(start):
    assert "no-such-package" in start.missing_packages({"libno-such.so.1": "no-such-package"})


def test_every_dependency_is_pinned():
    def name(requirement):
        return re.match(r"[\w-]+", requirement)[0].lower().replace("_", "-")

    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    needed = [
        *project["dependencies"],
        *(r for extra in project["optional-dependencies"].values() for r in extra),
    ]
    pins = (ROOT / "packaging" / "constraints.txt").read_text("utf-8").splitlines()
    assert {name(r) for r in needed} <= {name(pin) for pin in pins if "==" in pin}
