import csv
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]


def test_calc_prints_figures_and_uses_earlier_days_as_history(run, deals):
    deals("monday.csv", "Alder 135.00", "Birke 135.01")
    deals("tuesday.csv", "Alder 136.00", day="2026-03-03")
    lines = run("calc tuesday.csv monday.csv").stdout.splitlines()
    assert lines[0] == "date,table,product,region,field,value,basis"
    assert "2026-03-02,daily,diesel,north,vdip,135.01,thin" in lines
    only = run("calc tuesday.csv monday.csv --date 2026-03-03").stdout.splitlines()[1:]
    assert "2026-03-03,daily,diesel,north,change,0.99,thin" in only
    assert only == [line for line in lines if line.startswith("2026-03-03")]


def test_calc_takes_a_repeated_file_once_and_twins_in_one_file_twice(run, deals):
    deals("morning.csv", "Alder 135.00", "Alder 135.00")
    deals("afternoon.csv", "Alder 135.00", "Alder 135.00", "Birke 135.00")
    assert "daily,diesel,north,deals,3," in run("calc morning.csv afternoon.csv").stdout


def test_check_names_rows_levels_and_codes(run, tmp_path):
    (tmp_path / "companies.csv").write_text("name,group,aliases\nAlder,Wald,AM\nBirke,Wald,\n")
    (tmp_path / "deals.csv").write_text(
        "traded_at,source,buyer,seller,product,location,price,volume\n"
        "2026-03-02 10:00,Cedar,,,diesel,Hanau,135,30\n"
        "2026-03-02 17:01,Dohle,,,diesel,Hanau,135,30\n"
        "2026-03-02 10:00,Alder,am,Birke,e5,Leuna,140,30\n"
    )
    rows = list(csv.reader(run("check deals.csv --companies companies.csv").stdout.splitlines()))
    assert [",".join(row[:6]) for row in rows] == [
        "date,row,product,region,level,code",
        "2026-03-02,2,diesel,rhine-main,not-counted,late",
        "2026-03-02,3,e5,southeast,not-counted,related-parties",
        "2026-03-02,3,e5,southeast,primary,related-parties",
        "2026-03-02,,diesel,rhine-main,market,single-source",
        "2026-03-02,,diesel,rhine-main,market,missing-input",
        "2026-03-02,,diesel,rhine-main,market,thin",
    ]


@pytest.mark.parametrize(
    ("line", "code", "words"),
    [
        ("calc bad.csv", 1, "row 2"),
        ("check missing.csv", 1, "missing.csv"),
        ("calc bad.csv --rulebook omr-1999", 1, "omr-fuels-2021"),
        ("calc", 2, "FILES"),
        ("calc bad.csv --date soon", 2, "soon"),
        ("verify", 1, "no store"),
        ("--store postgresql:/desk:secret@ verify", 1, "address cannot be read"),
    ],
)
def test_a_refusal_is_one_message_and_no_result(run, deals, line, code, words):
    deals("bad.csv", "Alder 135.00", "Birke abc")
    result = run(line, code)
    assert words in result.stderr and "secret" not in result.stderr
    assert result.stdout == ""


def test_series_lists_stable_codes(run):
    lines = run("series --rulebook handel-2017").stdout.splitlines()
    assert lines[0] == "code,name,unit,method"
    assert any(line.startswith("daily.diesel.north.vdip,") for line in lines)
    assert not any(".mid," in line for line in lines)


def test_a_desks_own_rulebook_file_drives_calc(run, deals, tmp_path):
    deals("deals.csv", "Alder 135.00")
    text = (
        run("rulebook show omr-fuels-2021")
        .stdout.replace("min_sources = 3", "min_sources = 1")
        .replace("min_volume = 300", "min_volume = 100")
    )
    (tmp_path / "own.toml").write_text(text, "utf-8")
    assert "id of its own" in run("calc deals.csv --rulebook own.toml", 1).stderr
    (tmp_path / "own.toml").write_text(text.replace("omr-fuels-2021", "own"), "utf-8")
    assert "vdip,135.00,deals" in run("calc deals.csv --rulebook own.toml").stdout


def test_the_command_line_loads_neither_qt_nor_pandas(deals, tmp_path):
    deals("deals.csv", "Alder 135.00")
    command = [sys.executable, "-X", "importtime", "-m", "omr_desk", "calc", str(tmp_path / "deals.csv")]
    result = subprocess.run(command, cwd=ROOT, capture_output=True, check=True, encoding="utf-8")
    assert "vdip,135.00" in result.stdout and "omr_desk.cli" in result.stderr
    assert "PySide6" not in result.stderr and "pandas" not in result.stderr


def test_calc_on_one_plain_file_loads_neither_the_store_nor_numpy(tmp_path, pytestconfig):
    file = tmp_path / "deals.csv"
    file.write_text(
        "traded_at,source,product,location,price,volume\n2026-03-02 10:15,Alder,diesel,Hamburg,135,100\n"
    )
    command = sys.executable, "-X", "importtime", "-m", "omr_desk", "calc", file
    done = subprocess.run(command, cwd=pytestconfig.rootpath, capture_output=True, text=True, check=True)
    loaded = {line.rpartition("|")[2].strip() for line in done.stderr.splitlines()}
    assert "2026-03-02,daily,diesel,north,vdip,135.00,thin" in done.stdout
    assert "omr_desk.assess.assessment" in loaded
    assert loaded.isdisjoint(
        {"numpy", "omr_desk.store", "omr_desk.assess.upstream", "omr_desk.intake.readers.kinds"}
    )
