"""`check --cases`. Each day starts with four honest diesel deals of 100 m³ near 120.00 in Hamburg."""

import csv
import io

import pytest

HONEST = """
09:00,Ahorn,Amsel,Ahorn,diesel,Hamburg,120.00,100
10:00,Birke,Bussard,Birke,diesel,Hamburg,120.10,100
11:00,Ceder,Dohle,Ceder,diesel,Hamburg,119.90,100
12:00,Douglasie,Drossel,Douglasie,diesel,Hamburg,120.00,100
"""
HEATING_OIL = HONEST.replace("diesel", "heating-oil").replace(",120.", ",92.").replace(",119.", ",91.")


@pytest.fixture
def day(tmp_path):
    def write(lines, on="2026-03-02", name="day.csv", more=""):
        rows = "".join(f"{on} {line}\n" for line in (HONEST + lines).split())
        header = f"traded_at,source,buyer,seller,product,location,price,volume{more}\n"
        (tmp_path / name).write_text(header + rows, "utf-8")

    return write


@pytest.fixture
def cases(run, day):
    def check(lines, **options):
        day(lines, **options)
        return list(csv.DictReader(io.StringIO(run("check day.csv --cases").stdout)))

    return check


def test_a_quiet_day_is_one_routine(cases):
    [routine] = cases("13:00,Erle,Elster,Erle,diesel,Karlsruhe,121.00,30")
    assert list(routine) == ["date", "case", "code", "rows", "markets", "effect", "suggestion", "message"]
    assert (routine["case"], routine["code"], routine["rows"]) == ("1", "routine", "")
    assert "diesel/southwest" in routine["markets"].split() and "diesel/north" not in routine["markets"]
    assert "Thin trading (1)" in routine["message"] and "Single source (1)" in routine["message"]


def test_a_typo_is_one_case_with_the_other_side_and_all_that_it_causes(cases):
    typo, routine = cases("""
        13:00,Erle,Elster,Erle,diesel,Hamburg,102.05,100
        13:02,Elster,Elster,Erle,diesel,Hamburg,120.05,100
        13:30,Fichte,Fink,Fichte,diesel,Karlsruhe,120.50,100""")
    assert (typo["rows"], typo["suggestion"], routine["code"]) == ("5 6", "price=120.05", "routine")
    assert typo["effect"] == "17.85"  # the low: 102.05 with it, and 119.90 without


@pytest.mark.parametrize(
    ("told", "meant"),
    [
        ("diesel,Hamburg,12.005,30", "price=120.05"),
        ("diesel,Hamburg,1200.50,30", "price=120.05"),
        ("diesel,Hamburg,210.05,30", "price=120.05"),
        ("diesel,Hamburg,130.05,30", "price=120.05"),
        ("diesel,Hamburg,110.05,30", "price=120.05"),
        ("diesel,Hamburg,142.86,30", "price=120.05"),  # 120.05 × 1.19 = 142.8595
        ("diesel,Hamburg,92.05,30", "product=heating-oil"),
        ("diesel,Hamburg,120.05,32000", "volume=32"),
        ("diesel,Hamburg,126.40,30", ""),  # wrong, but by no slip
    ],
)
def test_what_was_probably_meant(cases, told, meant):
    case, _ = cases(f"13:00,Erle,Elster,Erle,{told}" + HEATING_OIL)
    assert (case["rows"], case["suggestion"]) == ("5", meant)


def test_two_sides_that_differ_a_little_are_one_case_and_the_desk_takes_no_side(cases):
    case, _ = cases("""
        13:00,Erle,Elster,Erle,diesel,Hamburg,120.10,30
        13:02,Elster,Elster,Erle,diesel,Hamburg,120.05,30""")
    assert (case["code"], case["rows"], case["suggestion"]) == ("counterparty-mismatch", "5 6", "")


def test_two_typos_in_one_market_are_two_cases(cases):
    found = cases("""
        13:00,Erle,Elster,Erle,diesel,Hamburg,130.05,30
        14:00,Fichte,Fink,Fichte,diesel,Hamburg,12.01,30""")
    assert {case["rows"]: case["suggestion"] for case in found[:-1]} == {
        "5": "price=120.05",
        "6": "price=120.10",
    }


def test_a_ring_is_one_case_with_all_its_legs(cases):
    ring, _ = cases("""
        13:00,Erle,Fichte,Erle,diesel,Hamburg,120.05,60
        13:40,Fichte,Ginkgo,Fichte,diesel,Hamburg,120.05,60
        14:20,Ginkgo,Erle,Ginkgo,diesel,Hamburg,120.05,60""")
    assert (ring["code"], ring["rows"]) == ("wash-trade", "5 6 7")


def test_a_tax_step_is_one_case_for_all_markets(cases):
    january = "2027-01-04,2027-01-06"
    step, _ = cases(
        f"""
        13:00,Erle,Elster,Erle,diesel,Hamburg,134.05,100,{january}
        14:00,Fichte,Fink,Fichte,diesel,Karlsruhe,134.50,100,{january}
        15:00,Ginkgo,Gans,Ginkgo,diesel,Karlsruhe,120.40,100,,""",
        on="2026-12-14",
        more=",loading_from,loading_to",
    )
    assert (step["code"], step["rows"], step["markets"]) == (
        "across-step",
        "5 6",
        "diesel/north diesel/southwest",
    )


def test_a_stored_day_gives_the_same_cases_and_a_mend_settles_one(desk, day):
    day("13:00,Erle,Elster,Erle,diesel,Hamburg,210.05,100")
    desk("--user rep import day.csv")
    listed = "--user ed warnings --date 2026-03-02 --cases"
    assert desk(listed).stdout.splitlines()[1] == desk("check day.csv --cases").stdout.splitlines()[1]
    assert "no mend" in desk("--user ed settle mend 1 --date 2026-03-02 --reason Rang", code=1).stderr
    desk("--user ed settle mend 5 --date 2026-03-02 --reason Rang")
    assert "price=" not in desk(listed).stdout
    assert "diesel,north,vdip,120.01" in desk("--user ed tables --date 2026-03-02").stdout  # 600.05 ÷ 5


def test_a_party_that_moves_a_price_is_not_laid_at_the_door_of_a_deal_that_does_not_count(cases):
    found = cases("""
        12:30,Ginkgo,Ginkgo,Ginkgo,diesel,Hamburg,120.00,100
        13:00,Erle,Elster,Erle,diesel,Hamburg,123.00,200""")
    assert {case["rows"]: "One party" in case["message"] for case in found[:-1]} == {"5": False, "6": True}


@pytest.mark.parametrize(
    ("back", "code"),
    [
        ("2026-03-03 08:00,Elster,Erle,Elster,diesel,Hamburg,120.05,90", "wash-trade"),
        ("2026-03-06 08:00,Elster,Erle,Elster,diesel,Hamburg,120.15,100", "wash-trade"),
        ("2026-03-09 08:00,Elster,Erle,Elster,diesel,Hamburg,120.05,90", "routine"),  # the fifth day after
        ("2026-03-03 08:00,Elster,Erle,Elster,diesel,Hamburg,120.45,90", "routine"),
        ("2026-03-03 08:00,Erle,Elster,Erle,diesel,Hamburg,120.05,90", "routine"),  # a reorder
    ],
)
def test_a_round_trip_over_days_is_a_case_on_the_day_that_closes_it(run, day, tmp_path, back, code):
    day("13:00,Erle,Elster,Erle,diesel,Hamburg,120.05,90")
    with (tmp_path / "day.csv").open("a") as file:
        file.write(back)
    first, second, *_ = csv.DictReader(io.StringIO(run("check day.csv --cases").stdout))
    assert (first["code"], second["date"], second["code"]) == ("routine", back[:10], code)
    assert code == "routine" or "comes back in #5 of 02 Mar" in second["message"]
