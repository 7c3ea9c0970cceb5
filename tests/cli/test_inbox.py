import csv

from omr_desk.transport.watched_folder import STILL
from tests.mails import LIST, OWN_LIST, drop, mail, monday


def test_from_a_watched_folder_to_a_signed_day(desk, tmp_path, monkeypatch):
    monkeypatch.setitem(STILL, "whole", 0)
    assert "There is no folder" in desk("--user ed inbox add in", 1).stderr
    assert "hunter2" not in desk("--user ed inbox add imaps://a:hunter2@127.0.0.1", 1).output
    drop(tmp_path / "in" / "a.eml", mail(LIST, received=[monday(17, 55)]))
    drop(tmp_path / "in" / "b.eml", unnamed := mail(OWN_LIST, "a@b.example", "=Liste", [monday(16)]))
    assert "Only an editor" in desk("--user rep inbox add in", 1).stderr
    desk("--user ed inbox add in")
    assert desk("--user rep inbox fetch").stdout == "New: 2. Waiting: 2.\n"
    asking, ready = csv.DictReader(desk("--user rep inbox list").stdout.splitlines())
    assert (asking["title"], asking["standing"], asking["state"]) == ("'=Liste", "unknown", "asks")
    assert (ready["arrived"], ready["message"]) == ("2026-03-02 17:55:00+01:00", "New reports: 2.")

    assert desk("--user rep inbox accept --all").stdout.endswith("Taken: 1. Waiting: 1.\n")
    assert "who its source is" in desk(f"--user rep inbox accept {asking['item']}", 1).stderr
    desk("--user rep submit --date 2026-03-02")
    sign = "--user ed sign-off --date 2026-03-02 --accept-all Quiet"
    assert "“=Liste”" in desk(sign, 1).stderr
    desk(f"--user rep inbox set-aside {asking['item']} --reason Unknown")
    desk(sign)
    assert "2026-03-02,daily,diesel,north,vdip,135.44," in desk("tables --date 2026-03-02").stdout
    assert desk("--user rep inbox fetch").stdout == "New: 0. Waiting: 0.\n"
    desk(f"--user rep inbox original {asking['item']} -o kept.eml")
    assert (tmp_path / "kept.eml").read_bytes() == unnamed
    desk("verify")


def test_contacts_are_imported_and_erased(desk, tmp_path):
    drop(tmp_path / "people.csv", "name,email\nDispo,dispo@moewe.example\n")
    assert "“company”" in desk("--user rep contact import people.csv", 1).stderr
    assert "changed: 1" in desk("--user rep contact import people.csv --company Möwe").stdout
    desk("--user rep contact erase möwe dispo")
    assert "No number or address" in desk("--user rep contact erase möwe dispo", 1).stderr
