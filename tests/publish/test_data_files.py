import json
import subprocess
import sys
from dataclasses import replace
from decimal import Decimal as D

import pytest
from msgspec import structs

from omr_desk.market.errors import BadInputError
from omr_desk.publish import Column, Table, figures_csv
from omr_desk.publish.export import write_indication, write_report, write_tables

HEADER = "date,table,product,region,field,value,basis"


def test_a_signed_csv_is_the_figures_format(small, tmp_path):
    write_report(small, path := tmp_path / "DAY.CSV")
    assert path.read_bytes().decode() == figures_csv(small.figures)
    assert (
        path.read_bytes()
        .decode()
        .startswith(f"{HEADER}\n2026-07-31,daily,diesel,rhine-main,vdip,98.40,deals\n")
    )
    assert "2026-07-31,daily,diesel,rhine-main,change,-0.35,deals\n" in path.read_text()


def test_a_value_never_has_an_exponent(small):
    assert figures_csv([structs.replace(small.figures[5], value=D("3E+2"))]).endswith(",volume,300,deals\n")


def test_a_draft_csv_is_marked_in_every_row(draft, tmp_path):
    write_report(draft, path := tmp_path / "day.csv")
    header, *rows = path.read_text().splitlines()
    assert header == f"{HEADER},status"
    assert len(rows) == len(draft.figures) and all(row.endswith(",draft") for row in rows)


def test_json(small, notice, deals, tmp_path):
    write_report(replace(small, notices=(notice,), deals=deals), path := tmp_path / "day.json")
    day = json.loads(path.read_text(), parse_float=pytest.fail)
    assert (day["day"], day["status"], day["rulebook"]["id"]) == ("2026-07-31", "signed", "omr-fuels-2021")
    assert day["signature"]["at"] == "2026-07-31T18:20:00+02:00"
    assert list(day["figures"][0].values()) == ["daily", "diesel", "rhine-main", "vdip", "98.40", "deals"]
    assert day["disclosures"][0]["used"] == {"deals": 7, "bids": 0, "offers": 1}
    assert [(c["old"], c["new"]) for c in day["notices"][0]["changes"]] == [
        (None, "98.00"),
        ("89.40", "98.40"),
    ]
    assert list(day["deals"][0].values()) == ["2026-07-31", "diesel", "rhine-main", "98.00", None, "120"]


def test_a_draft_json_has_no_signature_and_no_deals_unasked(draft, tmp_path):
    write_report(draft, path := tmp_path / "day.json")
    day = json.loads(path.read_text())
    assert (day["status"], day["signature"], "deals" in day) == ("draft", None, False)


def test_a_corrected_prisma_as_data(small, tmp_path):
    for name in ("p.csv", "p.json"):
        write_indication(replace(small, prisma_versions={"prisma-1": 2}), "prisma-1", tmp_path / name)
    assert (tmp_path / "p.csv").read_text().splitlines() == [
        f"{HEADER},status,version",
        "2026-07-31,prisma-1,diesel,rhine-main,low,98.05,deals,corrected indication,2",
        "2026-07-31,prisma-1,diesel,rhine-main,high,98.60,deals,corrected indication,2",
    ]
    prisma = json.loads((tmp_path / "p.json").read_text())
    assert (prisma["status"], prisma["version"], len(prisma["figures"])) == ("corrected indication", 2, 2)


def test_a_table_as_csv_cannot_run_a_formula(tmp_path):
    columns = [Column("@who"), Column("Change", "Diesel", signed=True, unit="€/100l")]
    table = Table("T", "T", columns, [["=1+1", D("-0.50")], ["\t-2", D("0.50")], ["Müller, A", None]])
    write_tables("T", [table], path := tmp_path / "t.csv", confidential=True)
    assert path.read_text(encoding="utf-8-sig").splitlines() == [
        "'@who,Diesel Change €/100l,status",
        "'=1+1,-0.50,confidential",
        "' -2,0.50,confidential",
        '"Müller, A",,confidential',
    ]


@pytest.mark.parametrize(
    ("count", "name", "why"),
    [(2, "t.csv", "one table"), (0, "t.xlsx", "nothing"), (1, "t.pdf", "must end in")],
)
def test_tables_that_do_not_suit_the_file(tmp_path, count, name, why):
    with pytest.raises(BadInputError, match=why):
        write_tables("T", [Table("T", "T", [Column("A")], [])] * count, tmp_path / name)


def test_importing_loads_no_heavy_library(pytestconfig):
    code = "import sys, omr_desk.publish; print({'openpyxl', 'reportlab', 'PySide6'} & set(sys.modules))"
    assert (
        subprocess.check_output([sys.executable, "-c", code], cwd=pytestconfig.rootpath).strip() == b"set()"
    )
