from pathlib import Path

from omr_desk.transport.passwords import find_secret
from omr_desk.transport.server import Server
from tests.servers.smtp import attachments

PUBLISH = "--user rep publish --date 2026-03-02"


def test_subscribers_are_added_changed_listed_and_removed(desk, tmp_path):
    desk("--user rep subscriber add Uhu --to out --format csv", 1)
    desk("--user ed subscriber add Uhu --to out --format doc", 2)
    desk("--user ed subscriber add Uhu --to out --format pdf csv --format xlsx --release report")
    desk("--user ed subscriber add Star --to mailto:in@stär.example --format json")
    desk("--user ed subscriber change uhu --language de")
    assert desk("--user rep subscriber list").stdout.splitlines()[1:] == [
        "Star,mailto:in@xn--str-rla.example,json,report prisma intraday,inland,en,",
        f"Uhu,{tmp_path / 'out'},xlsx pdf csv,report,inland,de,",
    ]
    desk("--user ed subscriber remove Star")
    assert "no subscriber named Star" in desk("--user ed subscriber remove Star", 1).stderr
    assert "is not signed" in desk(PUBLISH, 1).stderr


def test_publishing_again_sends_only_what_is_missing(signed, smtp):
    assert "no subscriber takes it" in signed(PUBLISH).stderr
    signed(f"--user ed mail-server {smtp.url} --from desk@omr.example")
    for name, language in (("uhu", "en"), ("star", "de")):
        signed(f"--user ed subscriber add {name} --to {name}@firm.example --format csv --language {language}")
    smtp.unknown.add("star@firm.example")
    first = signed(PUBLISH, 1)
    assert first.stdout == "Sent to uhu: Daily report, 2026-03-02\n" and "550" in first.stderr
    smtp.unknown.clear()
    assert signed("--user rep deliveries --retry").stdout == "Sent to star: Daily report, 2026-03-02\n"
    assert "every subscriber has it" in signed(PUBLISH).stderr
    [english], [german] = (smtp.mails_to(f"{name}@firm.example") for name in ("uhu", "star"))
    assert "star" not in str(english.items()) and "uhu" not in str(german.items())
    assert english["Subject"] == "Daily report, 02 March 2026" and "02. März 2026" in german["Subject"]
    assert b"vdip,135.20," in attachments(german)["prices-2026-03-02.csv"]
    log = signed("--user rep deliveries --date 2026-03-02").stdout.splitlines()[1:]
    assert sorted(line.split(",")[6] for line in log) == ["failed", "sent", "sent"]
    signed(f"{PUBLISH} --again uhu")
    assert len({mail["Message-ID"] for mail in smtp.mails_to("uhu@firm.example")}) == 2
    assert not any(smtp.password.encode() in p.read_bytes() for p in Path().rglob("*") if p.is_file())


def test_a_password_goes_into_the_keyring(run):
    run("password smtp://desk@localhost", OMR_DESK_NEW_PASSWORD="kept")
    assert find_secret(Server("smtps", "desk", "localhost", 465)) == "kept"
