"""`screen`, and the case that a pattern becomes. Six sellers deal daily at 119.90 to 120.10 in Hamburg."""

import csv
import io
from datetime import date

import pytest

from omr_desk.market.calendar import Calendar

DAYS = Calendar().earlier(date(2026, 3, 24), 14)[::-1]  # 4 to 23 March
SELLERS = ("Ahorn", "Birke", "Ceder", "Douglasie", "Erle", "Fichte")


@pytest.fixture
def weeks(tmp_path):
    def write(habit=""):
        rows = ["traded_at,source,seller,buyer,product,location,price,volume"]
        for d, day in enumerate(DAYS):
            for n in range(24):
                seller, buyer, off = SELLERS[n % 6], f"Buyer {n}", (0, 0.1, -0.1, 0.05, -0.05)[(n + d) % 5]
                sources = [seller, buyer] if n >= 12 else [seller]
                if seller == "Ceder" and (habit == "selective-reporting" or (habit == "shading" and n < 12)):
                    off += 0.3
                if n == 8 and habit == "edge-pair":
                    off += 0.8
                when = f"{day} {8 + n // 3:02}:{n % 3 * 20:02}"
                rows += (f"{when},{s},{seller},{buyer},diesel,Hamburg,{120 + off:.2f},32" for s in sources)
        (tmp_path / "weeks.csv").write_text("\n".join(rows), "utf-8")

    return write


def read(result):
    return list(csv.DictReader(io.StringIO(result.stdout)))


def test_honest_weeks_show_nothing(run, weeks):
    weeks()
    result = run("screen weeks.csv")
    assert result.stdout == "company,other,code,days,size,message\n"
    assert "Screened 14 days, from 04 Mar to 23 Mar 2026" in result.stderr


@pytest.mark.parametrize(
    ("habit", "firms", "size"),
    [
        ("shading", {"Ceder", ""}, 0.3),
        ("selective-reporting", {"Ceder", ""}, 0.3),
        ("edge-pair", {"Ceder", "Buyer 8"}, 0.8),
    ],
)
def test_a_habit_is_named_and_nobody_else(run, weeks, habit, firms, size):
    weeks(habit)
    [found] = read(run("screen weeks.csv"))
    assert (found["code"], {found["company"], found["other"]}) == (habit, firms)
    assert float(found["size"]) == pytest.approx(size, abs=0.07) and int(found["days"]) >= 12
    assert found["message"].endswith("This is a reason to ask, not proof")


def test_a_few_days_show_no_pattern_and_say_so(run, weeks):
    weeks("shading")
    result = run("screen weeks.csv --from 2026-03-09 --to 2026-03-13")
    assert read(result) == [] and "expected price: 5. A pattern needs 8" in result.stderr


def test_a_pattern_is_one_case_on_one_day_and_marks_no_deal(run, weeks):
    weeks("shading")
    [case] = [case for case in read(run("check weeks.csv --cases")) if case["code"] != "routine"]
    assert (case["code"], case["rows"]) == ("shading", "") and case["date"] < str(DAYS[-1])


def test_the_store_shows_what_the_files_do_signed_or_not(desk, weeks):
    weeks("shading")
    desk("--user rep import weeks.csv")
    desk(f"--user rep submit --date {DAYS[0]}")
    desk(f"--user ed sign-off --date {DAYS[0]} --accept-all Quiet")
    [found] = read(desk("--user ed screen"))
    assert [found] == read(desk("screen weeks.csv"))


def test_wrong_calls(desk):
    assert "is after" in desk("screen deals.csv --from 2026-03-09 --to 2026-03-02", code=2).stderr
    assert "--inputs goes with FILES" in desk("--user ed screen --inputs deals.csv", code=2).stderr
    assert "--user" in desk("screen", code=1).stderr  # it names sources
    assert "needs 8" in desk("--user ed screen").stderr
