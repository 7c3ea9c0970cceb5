DAY = "--date 2026-03-02"


def test_a_day_under_strict_controls(run, deals):
    run("--user admin init --controls strict")
    run("--user admin user add rep --role reporter")
    run("--user admin user add ed --role editor")
    assert run("controls").stdout == "strict\n"
    deals("deals.csv", "Alder 135.00", "Birke 135.10", "Cedar 135.50")
    run("--user ed import deals.csv")
    run(f"--user rep submit {DAY}")
    assert "must countersign" in run(f"--user ed sign-off {DAY} --accept-all Quiet", 1).stderr
    run(f"--user ed countersign {DAY}", 1)
    listed = run(f"--user rep countersign {DAY} --list").stdout
    assert listed.count("ed: Report entered") == 3 and "135.50" in listed
    assert run(f"--user rep countersign {DAY}").stdout == listed
    run(f"--user ed sign-off {DAY} --accept-all Quiet")
    run("--user admin user password rep")
    assert "Choose your own first" in run("--user rep submit --date 2026-03-03", 1).stderr
    run("--user rep user password", OMR_DESK_NEW_PASSWORD="only mine now")
    run("--user rep submit --date 2026-03-03", OMR_DESK_PASSWORD="only mine now")


def test_controls_are_basic_unless_asked_for_and_change_with_a_reason(desk):
    assert desk("controls").stdout == "basic\n"
    desk("--user ed controls strict", 2)
    desk("--user rep controls strict --reason Audit", 1)
    assert desk("--user ed controls strict --reason Audit").stdout == "strict\n"
    assert "switched off" in desk("--user admin controls basic --reason Hurry").stderr


def test_restore_names_what_it_drops(desk):
    desk("--user rep import deals.csv")
    desk(f"--user rep submit {DAY}")
    desk("backup -o noon.sqlite")
    desk(f"--user ed sign-off {DAY} --accept-all Quiet")
    desk("--user admin user set rep --role reporter --closed")
    desk("restore noon.sqlite --replaces mistyped.sqlite", 1)
    told = desk("restore noon.sqlite").stdout
    assert "Dropped: 2026-03-02, version 1, signed by ed." in told and "“rep: reporter, closed”" in told
    assert "version 2" in desk(f"--user ed sign-off {DAY} --accept-all Quiet").stdout


def test_verify_tells_its_progress_apart_from_its_result(signed):
    result = signed("verify --from 2026-03-03")
    assert result.stderr.endswith("Verifying: 100%\n") and "%" not in result.stdout
    assert "Signatures before 2026-03-03, not recalculated: 1." in result.stdout
