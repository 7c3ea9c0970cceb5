"""A source sends its list again, with a corrected price."""

from pathlib import Path

import pytest

FIRST = """Datum;Uhrzeit;Melder;Käufer;Produkt;Ladeort;Preis;Menge
02.03.2026;10:15;Kranich;Reiher;Diesel;Hamburg;135,20;60
02.03.2026;11:20;Kranich;Dohle;Diesel;Hamburg;135,60;90
"""
CORRECTED = ("north,vdip,135.62,", "north,volume,150,")  # (60 * 135.20 + 90 * 135.90) / 150


@pytest.fixture(autouse=True)
def lists(run):
    Path("first.csv").write_text(FIRST, "utf-8")
    Path("again.csv").write_text(FIRST.replace("135,60", "135,90"), "utf-8")


def test_calc_takes_the_later_version_and_says_so_unless_it_is_a_further_deal(run):
    result = run("calc first.csv again.csv")
    assert all(figure in result.stdout for figure in CORRECTED)
    assert "price 135.60 → 135.90. The later version is taken." in result.stderr
    assert "north,volume,240," in run("calc first.csv again.csv --answer resent=further").stdout
    assert "KEY=CHOICE" in run("calc first.csv --answer further", 2).stderr


def test_import_names_the_change_and_what_takes_it(desk):
    desk("--user rep import first.csv")
    refusal = desk("--user rep import again.csv", 1).stderr
    assert "changes #2 of 2026-03-02: price 135.60 → 135.90" in refusal and "--amend" in refusal
    assert "Changed: 1." in desk("--user rep import again.csv --amend").stdout
    figures = desk("--user rep tables --date 2026-03-02").stdout
    assert all(figure in figures for figure in CORRECTED)


def test_for_a_signed_day_the_refusal_gives_the_command_that_opens_the_correction(desk):
    desk("--user rep import first.csv")
    desk("--user rep submit --date 2026-03-02")
    desk("--user ed sign-off --date 2026-03-02 --accept-all Quiet")
    refusal = desk("--user rep import again.csv --amend", 1).stderr
    (command,) = [line for line in refusal.splitlines() if "omr-desk correct" in line]
    desk(command.replace("omr-desk", "--user rep"))
    assert "Changed: 1." in desk("--user rep import again.csv --amend").stdout
