"""The report's words, the feed and restatements, from the command line."""

import json


def test_the_words_reach_the_report(desk, tmp_path):
    desk("--user rep import deals.csv")
    assert desk("--user ed publisher 'Preisdienst Nord'").stdout == "Preisdienst Nord, without a logo.\n"
    assert "Diesel stood at 135.20" in desk("--user ed comment --date 2026-03-02 --take-draft").stdout
    assert "names Cedar" in desk("--user ed comment --date 2026-03-02 'Cedar paid most.'", 1).stderr
    for text in ("=1+1", "Kept"):
        desk(f"--user ed announcement add decision {text} --date 2026-03-02")
    number, *listed = desk("--user ed announcement list").stdout.splitlines()[1].split(",")
    assert listed == ["decision", "2026-03-02", "2026-03-08", "'=1+1"]
    desk(f"--user ed announcement withdraw {number} --reason Slip")
    desk("--user rep submit --date 2026-03-02")
    desk("--user ed sign-off --date 2026-03-02 --accept-all Quiet")
    desk("export --date 2026-03-02 -o day.json")
    report = json.loads((tmp_path / "day.json").read_text("utf-8"))
    assert "135.20" in report["comment"]
    assert [made["text"] for made in report["announcements"]] == ["Kept"]


def test_a_subscriber_who_takes_csv_learns_of_a_restatement(desk, deals, tmp_path):
    deals("tuesday.csv", "Alder 136.00", "Birke 136.00", "Cedar 136.00", day="2026-03-03")
    desk("--user rep import deals.csv tuesday.csv")
    assert "is not signed" in desk("--user ed export --feed --date 2026-03-02 -o feed.csv", 1).stderr

    def sign(day):
        desk(f"--user rep submit --date {day}")
        return desk(f"--user ed sign-off --date {day} --accept-all Quiet")

    sign("2026-03-03")
    before = desk("tables --date 2026-03-03").stdout
    assert "restates averages published on" in sign("2026-03-02").stderr
    after = desk("tables --date 2026-03-03")
    assert (after.stdout, "restated" in after.stderr) == (before, True)

    header, *rows = desk("restatements --from 2026-03-03").stdout.splitlines()
    assert header == "date,table,product,region,field,old,new,by_date,by_version,cause"
    # (135.20 + 136.00) ÷ 2
    assert "2026-03-03,average-mtd,diesel,north,vdip,136.00,135.60,2026-03-02,1,signed-late" in rows
    desk("export --feed --date 2026-03-02 -o feed.csv")
    header, *rows = (tmp_path / "feed.csv").read_text("utf-8").splitlines()
    assert header == "series,field,period,date,value,unit,basis,version,status"
    assert "daily.diesel.north.vdip,vdip,,2026-03-02,135.20,€/100l,deals,1,new" in rows
    assert "average-mtd.diesel.north.vdip,vdip,,2026-03-03,135.60,€/100l,,2,corrected" in rows
    assert {row.split(",")[0] for row in rows} <= {
        row.split(",")[0] for row in desk("series").stdout.split("\n")
    }


def test_calc_names_an_input_that_it_does_not_use(run, deals, tmp_path):
    deals("deals.csv", "Alder 135.00")
    rows = "date,series,key,value\n2026-03-01,barge,diesel,700\n2026-03-02,eurchf,,0.93\n"
    (tmp_path / "inputs.csv").write_text(rows, "utf-8")
    said = run("calc deals.csv --inputs inputs.csv --rulebook handel-2017").stderr
    assert "Not used: barge diesel of 2026-03-01. Dated on a day without a report." in said
    assert "Not used: eurchf of 2026-03-02. No table of this rulebook takes it." in said


def test_loading_a_day_names_the_averages_that_went_out_without_it(desk, deals, tmp_path):
    deals("tuesday.csv", "Alder 136.00", day="2026-03-03")
    for step in ("rep import tuesday.csv", "rep submit --date 2026-03-03"):
        desk(f"--user {step}")
    desk("--user ed sign-off --date 2026-03-03 --accept-all Quiet")
    for day, is_held in (("2026-02-27", False), ("2026-03-02", True)):
        rows = f"date,table,product,region,field,value\n{day},daily,diesel,north,vdip,135.00\n"
        (tmp_path / "old.csv").write_text(rows, "utf-8")
        assert ("Averages signed on 2026-03-03" in desk("--user ed load-prices old.csv").stderr) == is_held
