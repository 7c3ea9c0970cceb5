import openpyxl


def test_only_the_file_follows_the_language(run, room, tmp_path):
    room.market("135.00", "135.10", "135.20")
    export = "--user editor export --date 2026-03-02 -o out.xlsx"
    assert "2026-03-02 is not signed." in run(f"{export} --language de", 1).stderr
    room.sign()
    for option, front in (("", "Front page"), ("--language de", "Titelseite")):
        assert "Wrote" in run(f"{export} {option}").stderr
        assert openpyxl.load_workbook(tmp_path / "out.xlsx").sheetnames[0] == front
        assert "carries the signature of 2026-03-02" in run("verify --report out.xlsx").output
    run("--user editor audit --date 2026-03-02 -o audit.xlsx --language de")
    assert openpyxl.load_workbook(tmp_path / "audit.xlsx").sheetnames[0] == "Signaturen"
