"""A refusal names the option that settles it."""

from pathlib import Path

import pytest

HEADER = "Datum;Melder;Produkt;Ladeort;Preis;Menge\n"


@pytest.mark.parametrize(
    ("text", "named", "options"),
    [
        ("Datum;Produkt;Ladeort;Preis;Menge\n2.3.26;DK;HH;98;1250", "--source", "--source Alder"),
        ("Datum;Melder;Ladeort;Preis;Menge\n2.3.26;Alder;HH;98;1250", "--product", "--product diesel"),
        (HEADER + "2.3.26;Alder;DK;;98;1250", "--location", "--location Hamburg"),
        (
            HEADER.replace("Datum", "Zeit") + "10:00;Alder;DK;HH;98;1250",
            "--trade-date",
            "--trade-date 2026-03-02",
        ),
        (HEADER + "03/02/2026;Alder;DK;HH;98;1250", "--date-order", "--date-order month-first"),
        (HEADER + "2.3.26;Alder;DK;HH;98;1.250", "--decimal-mark", "--decimal-mark comma"),
        (
            HEADER.replace("Preis", "Erlös") + "2.3.26;Alder;DK;HH;0,98;1.250.000",
            "--column TITLE=price",
            "--column erloes=price --price-unit eur/l --volume-unit l",
        ),
    ],
)
def test_what_a_file_leaves_open(run, text, named, options):
    Path("deals.csv").write_text(text, "utf-8")
    assert named in run("check deals.csv", 1).stderr
    figures = run(f"calc deals.csv {options}").stdout
    assert "2026-03-02,daily,diesel,north,volume,1250," in figures
    assert "2026-03-02,daily,diesel,north,vdip,98.00," in figures


def test_options_that_are_wrong(run, deals):
    deals("deals.csv", "Alder 135.00")
    assert "did you mean Hamburg?" in run("calc deals.csv --location Hamburgg", 1).stderr
    assert "No file has a column “Vertrg”" in run("calc deals.csv --column Vertrg=contract", 1).stderr
    assert "is not a field" in run("calc deals.csv --column price=cost", 2).stderr


def test_an_import_remembers_a_sources_columns_but_assumes_no_product(desk):
    Path("uhu.csv").write_text("Datum;Ladeort;Erlös;Menge\n2.3.26;HH;98;30", "utf-8")
    assert (
        "reports: 1"
        in desk("--user rep import uhu.csv --source Uhu --product DK --column Erlös=price").stdout
    )
    assert "--product" in desk("--user rep import uhu.csv --source Uhu", 1).stderr
    again = desk("--user rep import uhu.csv --source Uhu --product DK")
    assert "Already stored: 1" in again.stdout and "like the last such file from Uhu" in again.stderr


def test_a_plain_history(desk):
    Path("old.csv").write_text('Date,Price\n02/27/2026,"134.80"\n02/26/2026,134.1\n', "utf-8")
    assert "--series" in desk("--user ed load-prices old.csv", 1).stderr
    assert "--series" in desk("calc deals.csv --inputs old.csv", 1).stderr
    assert "market inputs: 2" in desk("--user rep load-prices old.csv --series 'barge diesel'").stdout
    assert "Already stored: 2" in desk("--user rep import --inputs old.csv --series barge:diesel").stdout
    assert (
        "Only an editor" in desk("--user rep load-prices old.csv --series daily.diesel.north.vdip", 1).stderr
    )
    assert "Days loaded: 2" in desk("--user ed load-prices old.csv --series daily.diesel.north.vdip").stdout
    desk("--user rep import deals.csv")
    assert (
        "daily,diesel,north,change,0.40" in desk("--user rep tables --date 2026-03-02").stdout
    )  # from 135.20


@pytest.mark.parametrize("price", ["135.2", '"135,20"', "€135.20", "135.20 €"])
def test_a_file_with_no_header_and_no_date_keeps_its_first_deal(run, tmp_path, price):
    (tmp_path / "bare.csv").write_text(
        f"Alder,{price},100 m3\nBirke,135.4 €,100 m3\nCedar,135.9 €,100 m3\n", "utf-8"
    )
    columns = "--column A=source --column B=price --column C=volume"
    given = "--product diesel --location Hamburg --trade-date 2026-03-02"
    assert "north,vdip,135.50,deals" in run(f"calc bare.csv {columns} {given}").stdout


def test_a_line_of_words_taken_as_the_header_is_named(run, tmp_path):
    (tmp_path / "deal.csv").write_text(
        "traded_at,source,product,location,price,volume\n2026-03-02 10:00,Alder,diesel,Hamburg,135,100\n",
        "utf-8",
    )
    for first, is_doubtful in (("Alder,Gruppe X", True), ("name,group", False)):
        (tmp_path / "firms.csv").write_text(f"{first}\nBirke,Gruppe X\n", "utf-8")
        said = run("calc deal.csv --companies firms.csv --column A=name --column B=group").stderr
        assert ("firms.csv: line 1 was taken as the header" in said) == is_doubtful
