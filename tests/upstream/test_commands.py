"""The upstream desks from files and on the command line."""

import re
import shlex
from datetime import date, time
from decimal import Decimal

import pytest
from click.testing import CliRunner

from omr_desk.cli.commands import omr_desk
from omr_desk.intake.typed import completions, parse_cell
from omr_desk.market.report import FieldError
from omr_desk.market.rulebook import shipped_rulebook

BARGES = """Datum;Uhrzeit;Melder;Serie;Preis;Tonnen
02.03.2026;17:30;Alder;German diesel 10ppm barge;+20,50;1.000
02.03.2026;18:30 CET;Birke;barge-german-diesel;671,50;2 kt
02.03.2026;17:31;Cedar;Diesel barge;-3;1.000
"""
QUOTES = """kind,traded_at,source,curve,period,price,spread,versus
bid,2026-03-02 16:00,Alder,Gasoil,Apr26,659.5,,
offer,2026-03-02 16:00,Alder,Gasoil,Apr26,660.5,,
bid,2026-03-02 16:00,Birke,Gasoil,Apr26/May26,,5,
offer,2026-03-02 16:00,Birke,Gasoil,Apr26/May26,,7,
bid,2026-03-02 16:00,Birke,Jet,Q2 26,,39,Gasoil
offer,2026-03-02 16:00,Birke,Jet,Q2 26,,41,Gasoil
"""
DAY = "--date 2026-03-02"


@pytest.fixture
def run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "barges.csv").write_text(BARGES, "cp1252")
    (tmp_path / "quotes.csv").write_text(QUOTES, "utf-8")
    (tmp_path / "ice.csv").write_text(
        "date,series,key,value\n2026-03-02,ice-gasoil-settle,2026-03,650\n", "utf-8"
    )
    secrets = dict.fromkeys(("OMR_DESK_PASSWORD", "OMR_DESK_NEW_PASSWORD"), "long enough")

    def command(line, code=0):
        result = CliRunner().invoke(
            omr_desk, shlex.split(f"--store s {line}"), env=secrets, catch_exceptions=False
        )
        assert result.exit_code == code, result.output
        return result.stdout if code == 0 else result.output

    return command


def test_calc_and_check_read_dollars_tonnes_and_london_time(run):
    options = "barges.csv --inputs ice.csv --rulebook european-products-2012"
    figures = run(f"calc {options}")
    for row in ("daily,barge-german-diesel,,low,670.50", "daily,barge-german-diesel,,volume,3000"):
        assert f"2026-03-02,{row},deals\n" in figures
    assert "differential,barge-german-diesel,ice-gasoil,high,21.50,deals" in figures
    assert "2026-03-02,3,barge-german-diesel,,not-counted,outside-hours" in run(f"check {options}")


def test_calc_gives_curves(run):
    figures = run("calc quotes.csv --rulebook forward-curves-2021")
    # The second quarter is (660 + 654 + 654) / 3.
    for row in ("gasoil-futures,2026-05,price,654.00,spread", "nwe-jet,2026-q2,price,696.00,spread"):
        assert f"2026-03-02,daily,{row}\n" in figures


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("671,50", "671,50 $/bbl", "row 2.*Preis.*does not fit"),
        ("2 kt", "2000 m³", "row 2.*Tonnen.*does not fit"),
        ("barge-german-diesel", "Jet swap", "row 2.*needs a period"),
        ("German diesel 10ppm barge", "MTBE", "row 1.*what the premium of MTBE barge is over"),
    ],
)
def test_a_bad_row_is_named(run, tmp_path, old, new, message):
    (tmp_path / "barges.csv").write_text(BARGES.replace(old, new), "utf-8")
    assert re.search(message, run("calc barges.csv --rulebook european-products-2012", 1))


def test_a_stored_day_at_a_desk_that_was_added(run, tmp_path):
    run("--user rep init --role reporter")
    run("--user rep user add ed --role editor")
    assert "no desk" in run(f"--desk european-products tables {DAY}", 1)
    run("--user ed desk add european-products-2012")
    assert run("desk list").split() == [
        "desk,rulebook",
        "inland,omr-fuels-2021",
        "european-products,european-products-2012",
    ]
    at = "--desk european-products"
    assert "reports: 3" in run(f"{at} --user rep import barges.csv --inputs ice.csv")
    run(f"{at} --user rep submit {DAY}")
    run(f"{at} --user ed sign-off {DAY} --accept-all Quiet")
    calculated = run("calc barges.csv --inputs ice.csv --rulebook european-products-2012")
    assert run(f"{at} tables {DAY}") == calculated
    run(f"{at} export {DAY} -o day.csv")
    assert "figures of 2026-03-02" in run("verify --report day.csv")
    assert "changes,diesel,ara,price,671.00" in run(f"--user rep tables {DAY}")


def test_a_store_made_for_an_upstream_desk_needs_no_option(run):
    run("--user rep init --role reporter --rulebook forward-curves-2021")
    run("--user rep import quotes.csv")
    assert run(f"--user rep tables {DAY}") == run("calc quotes.csv --rulebook forward-curves-2021")


@pytest.mark.parametrize("rulebook", ["european-products-2012", "forward-curves-2021"])
def test_every_spelling_means_its_own_series(rulebook):
    vocabulary = shipped_rulebook(rulebook).vocabulary
    for key, product in vocabulary.products.items():
        for text in (key, product.name, *product.spellings):
            assert parse_cell("product", text, date(2026, 3, 2), vocabulary) == key


def test_typed_cells():
    vocabulary, day = shipped_rulebook("european-products-2012").vocabulary, date(2026, 3, 2)
    assert completions("product", "ger die ba", vocabulary) == ["German diesel 10ppm barge"]
    assert parse_cell("volume", "2,000", day, vocabulary) == Decimal(2000)
    assert parse_cell("trade_time", "10:15Z", day, vocabulary) == time(10, 15)
    with pytest.raises(FieldError, match="could be"):
        parse_cell("product", "jet fob", day, vocabulary)


def test_the_desk_chooses_the_usual_rulebook(run):
    assert "nwe-jet,2026-q2,price,696.00" in run("--desk forward-curves calc quotes.csv")
    assert "no desk “curves”" in run("--desk curves series", 1)


@pytest.mark.parametrize(
    ("desk", "files"),
    [("european-products", "barges.csv --inputs ice.csv"), ("forward-curves", "quotes.csv")],
)
def test_a_desk_loads_the_figures_that_it_prints(run, tmp_path, desk, files):
    (tmp_path / "earlier.csv").write_text(printed := run(f"--desk {desk} calc {files}"), "utf-8")
    run(f"--desk {desk} --user ed init --role editor")
    run("--user ed load-prices earlier.csv")
    rows = ([row.rsplit(",", 1)[0] for row in text.splitlines()] for text in (printed, run(f"tables {DAY}")))
    assert next(rows) == next(rows)


def test_a_plain_history_gives_a_series_its_change(run, tmp_path):
    (tmp_path / "old.csv").write_text("Date,Price\n02/27/2026,668.5\n", "utf-8")
    run("--desk european-products --user ed init --role editor")
    run("--user ed load-prices old.csv --series barge-german-diesel")
    run("--user ed import barges.csv --inputs ice.csv")
    assert "daily,barge-german-diesel,,change,2.50" in run(f"--user ed tables {DAY}")  # 671.00 − 668.50
    (tmp_path / "bad.csv").write_text("date,series,field,value\n2026-02-26,Jet swap,low,700\n", "utf-8")
    assert "needs a period" in run("--user ed load-prices bad.csv", 1)
