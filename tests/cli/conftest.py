import shlex

import pytest
from click.testing import CliRunner

from omr_desk.cli.commands import omr_desk

HEADER = "traded_at,source,product,location,price,volume\n"


@pytest.fixture
def run(tmp_path, monkeypatch):
    """Runs a command line in a folder of its own, and expects an exit code."""
    monkeypatch.chdir(tmp_path)
    environment = {
        "OMR_DESK_STORE": "desk.sqlite",
        "OMR_DESK_PASSWORD": "long enough",
        "OMR_DESK_NEW_PASSWORD": "long enough",
    }

    def command(line, code=0, typed=None, **changed):
        result = CliRunner().invoke(
            omr_desk, shlex.split(line), typed, environment | changed, catch_exceptions=False
        )
        assert result.exit_code == code, result.output
        return result

    return command


@pytest.fixture
def deals(tmp_path):
    """Writes diesel deals of 100 m³ in Hamburg, each given as `source price`."""

    def write(name, *told, day="2026-03-02"):
        rows = (
            f"{day} 10:00,{source},diesel,Hamburg,{price},100\n" for source, price in map(str.split, told)
        )
        (tmp_path / name).write_text(HEADER + "".join(rows), "utf-8")

    return write


@pytest.fixture
def desk(run, deals):
    run("--user admin init")
    run("--user admin user add rep --role reporter")
    run("--user admin user add ed --role editor")
    deals("deals.csv", "Alder 135.00", "Birke 135.10", "Cedar 135.50")
    return run


@pytest.fixture
def signed(desk):
    desk("--user rep import deals.csv")
    desk("--user rep submit --date 2026-03-02")
    desk("--user ed sign-off --date 2026-03-02 --accept-all Quiet")
    return desk
