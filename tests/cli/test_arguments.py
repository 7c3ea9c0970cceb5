"""What the program itself makes of its arguments, and of running out of memory."""

import os
import sys
from types import SimpleNamespace

import click.core
import pytest

from omr_desk import cli
from omr_desk.cli import context, files
from omr_desk.intake.formats import document


@pytest.fixture
def on_windows(tmp_path, monkeypatch, capsys):
    """Runs the program as it starts there."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(click.core, "os", SimpleNamespace(**vars(os) | {"name": "nt"}))
    monkeypatch.setattr(context, "sys", SimpleNamespace(**vars(sys) | {"platform": "win32"}))
    monkeypatch.setattr(cli, "gc", SimpleNamespace(set_threshold=lambda *_: None, freeze=lambda: None))
    for name in ("HOME", "USERPROFILE"):
        monkeypatch.setenv(name, str(tmp_path))

    def command(*arguments):
        monkeypatch.setattr(sys, "argv", ["omr-desk", *arguments])
        with pytest.raises(SystemExit):
            cli.main()
        return "".join(capsys.readouterr())

    return command


@pytest.mark.parametrize(
    ("name", "vdip"),
    [
        ("deals[1].csv", "135.00"),
        ("~/deals[1].csv", "135.00"),
        ("deals[1]*", "135.00"),
        ("deals*.csv", "135.50"),
        ("deals?.csv", "136.00"),
    ],
)
def test_only_wildcards_and_the_home_folder_are_expanded(on_windows, deals, name, vdip):
    deals("deals[1].csv", "Alder 135.00")
    deals("deals1.csv", "Birke 136.00")
    assert f"daily,diesel,north,vdip,{vdip}" in on_windows("calc", name)


def test_a_pattern_that_matches_nothing_is_named(on_windows):
    assert on_windows("calc", "deals*.csv") == "Error: deals*.csv: no file has such a name.\n"


@pytest.mark.parametrize("text", ["~", "~/2", "$HOME", "deals*"])
def test_text_stays_as_typed(on_windows, deals, text):
    deals("deals.csv", "Alder 135.00")
    assert f"“{text}”" in on_windows("calc", "deals.csv", "--rulebook", text)


@pytest.mark.parametrize(("module", "step"), [(document, "unpack"), (files, "assess_files")])
def test_running_out_of_memory_is_told_in_one_line(run, deals, monkeypatch, module, step):
    def exhaust(*_, **__):
        raise MemoryError

    deals("deals.csv", "Alder 135.00")
    monkeypatch.setattr(module, step, exhaust)
    [line] = run("calc deals.csv", 1).output.splitlines()
    assert "not enough memory" in line
