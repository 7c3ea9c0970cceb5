"""Works a day with an installed `omr-desk`, far from the checkout: python packaging/installed_day.py COMMAND

It runs in an empty home folder whose default encoding is ASCII, so that nothing can lean on UTF-8.
"""

import os
import socket
import subprocess
import sys
import tempfile
import time
import zipfile
from pathlib import Path

DEALS = """Datum;Uhrzeit;Melder;Produkt;Ladeort;Preis;Menge
02.03.2026;10:00;Lärche;Heizöl;Köln;98,40;100
02.03.2026;10:30;Birke;Heizöl;Köln;98,50;100
02.03.2026;11:00;Eibe;Heizöl;Köln;98,90;100
"""
VDIP = "daily,heating-oil,cologne,vdip,98.60,deals"  # 295.80 ÷ 3
CARD = "BEGIN:VCARD\nVERSION:3.0\nFN:Dispo\nORG:Birke\nEMAIL:dispo@birke.example\nEND:VCARD\n"
DAY = "--date 2026-03-02"
RULEBOOKS = ("omr-fuels-2021", "omr-2019", "handel-2017", "european-products-2012", "forward-curves-2021")


class Installed:
    def __init__(self, command: Path, home: Path) -> None:
        self.command, self.home = command, home
        own = ("PYTHON", "OMR_DESK_", "XDG_")
        self.environment = {name: value for name, value in os.environ.items() if not name.startswith(own)}
        self.environment |= {
            "HOME": str(home),
            "WIN_PD_OVERRIDE_LOCAL_APPDATA": str(home),
            "LC_ALL": "C",
            "PYTHONUTF8": "0",
            "QT_QPA_PLATFORM": "offscreen",
            "OMR_DESK_STORE": str(home / "desk.sqlite"),
            "OMR_DESK_LANGUAGE": "de",
            "OMR_DESK_PASSWORD": "long enough",
            "OMR_DESK_NEW_PASSWORD": "long enough",
        }

    def run(self, line: str, wanted: str = "", refusal: str = "") -> str:
        done = subprocess.run(
            [self.command, *line.split()], cwd=self.home, env=self.environment, capture_output=True
        )
        said = wanted in done.stdout.decode() and refusal in done.stderr.decode(errors="replace")
        if done.returncode != bool(refusal) or not said:
            sys.exit(
                f"omr-desk {line} failed:\n{(done.stdout[:2000] + done.stderr).decode(errors='replace')}"
            )
        return done.stdout.decode()

    def use_both_ends(self) -> None:
        """Their libraries load only now. The servers' port is one that is held here, and refuses."""
        (self.home / "card.vcf").write_text(CARD, "utf-8")
        self.run("--user rep contact import card.vcf", "changed: 1")
        (self.home / "signers").write_text(self.run("--user ed seal create"), "utf-8")
        self.run("--user ed subscriber add Uhu --to out --format xlsx")
        self.environment |= {"OMR_DESK_IMAP_PASSWORD": "none", "SSH_AUTH_SOCK": ""}
        self.environment["PYTHON_KEYRING_BACKEND"] = "keyring.backends.null.Keyring"  # not the builder's own
        with socket.socket() as held:
            held.bind(("127.0.0.1", 0))
            server = f"desk@127.0.0.1:{held.getsockname()[1]}"
            self.run(f"--user ed inbox add imaps://{server}")
            self.run("--user rep inbox fetch", refusal="refuses the connection")
            self.run(f"--user ed subscriber add Star --to sftp://{server}/in --format csv")
            self.run(f"--user rep publish {DAY}", "Sent to Uhu", refusal="refuses the connection")
        self.run("seal check out/latest.xlsx --signers signers", "unchanged")

    def open_demo(self) -> None:
        """Behind its login card, the window loads the grid's code and calculates the open day."""
        with subprocess.Popen(
            [self.command, "demo"], cwd=self.home, env=self.environment, stderr=subprocess.PIPE
        ) as window:
            assert window.stderr is not None
            said = b""
            while b"Logins" not in said and (line := window.stderr.readline()):
                said += line
            time.sleep(6)
            has_ended = window.poll() is not None
            window.kill()
            said += window.stderr.read()
        logs = [log.read_bytes() for log in self.home.rglob("errors.log")]
        if has_ended or logs:
            sys.exit(f"omr-desk demo failed:\n{b''.join([said, *logs]).decode(errors='replace')}")


def work_a_day(command: Path) -> None:
    with tempfile.TemporaryDirectory() as folder:
        desk = Installed(command, home := Path(folder))
        (home / "deals.csv").write_text(DEALS, "cp1252")
        desk.run("calc deals.csv", VDIP)
        for rulebook in RULEBOOKS:
            desk.run(f"series --rulebook {rulebook}", "code,name,unit,method")
        desk.run("--user rep init --role reporter")
        desk.run("--user rep user add ed --role editor")
        desk.run("--user rep import deals.csv")
        desk.run(f"--user rep submit {DAY}")
        desk.run(f"--user ed sign-off {DAY} --accept-all Quiet")
        desk.run(f"tables {DAY}", VDIP)
        for name in ("day.xlsx", "day.pdf"):
            desk.run(f"export {DAY} -o {name} --language de")
        with zipfile.ZipFile(home / "day.xlsx") as book:
            if not any(b"Handelstag" in book.read(part) for part in book.namelist()):
                sys.exit("The workbook is not in German, so the translations are missing.")
        desk.run("verify --report day.xlsx --report day.pdf", "Verified")
        desk.use_both_ends()
        desk.open_demo()


if __name__ == "__main__":
    work_a_day(Path(sys.argv[1]).resolve())
