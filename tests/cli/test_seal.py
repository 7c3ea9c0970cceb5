"""OpenSSH's own ssh-keygen is the judge of the format."""

import os
import shutil
import subprocess
from datetime import UTC, datetime
from pathlib import Path

import pytest

from omr_desk.market.errors import RefusedError
from omr_desk.publish.seal import sealed_by
from omr_desk.publish.signers import check_seal
from tests.servers import needed

DAY = "--date 2026-03-02"
KEY = Path("keys/seal")


@pytest.fixture
def keygen(request):
    program = needed(request, "ssh-keygen", "openssh-client")
    return lambda line, given=b"": subprocess.run([program, *line.split()], input=given, capture_output=True)


@pytest.fixture
def accepts(keygen):
    line = "-Y verify -f signers -I omr-desk -n omr-desk -s {}.sig"
    return lambda name: keygen(line.format(name), Path(name).read_bytes()).returncode == 0


@pytest.fixture
def sealed(signed):
    signed("--user ed seal create")
    Path("signers").write_text(signed("seal show").stdout)
    signed(f"export {DAY} -o day.csv --seal")
    return signed


def test_both_accept_a_sealed_file_and_reject_a_changed_one(sealed, accepts, keygen):
    key = keygen(f"-l -f {KEY}").stdout.split()[1].decode()
    for name in ("day.xlsx", "day.pdf", "day.json", "feed.csv --feed"):
        sealed(f"export {DAY} --seal -o {name}")
        file = Path(name.split()[0])
        check = f"--store nowhere seal check {file} --signers signers"
        assert accepts(file) and key in sealed(check).stdout
        file.write_bytes(file.read_bytes() + b" ")
        assert not accepts(file) and "was changed after it was sealed" in sealed(check, 1).stderr


def test_a_seal_is_what_ssh_keygen_writes_and_no_byte_of_it_can_change(sealed, keygen):
    content, seal = Path("day.csv").read_bytes(), Path("day.csv.sig").read_bytes()
    assert keygen(f"-Y sign -f {KEY} -n omr-desk", content).stdout == seal  # Ed25519 has no random part
    other_hash = keygen(f"-Y sign -f {KEY} -n omr-desk -O hashalg=sha256", content).stdout
    assert sealed_by(content, other_hash) in Path("signers").read_text()
    changed = (seal[:n] + bytes([seal[n] ^ 1]) + seal[n + 1 :] for n in range(len(seal)))
    for bad in (*changed, b"", seal[:100], keygen(f"-Y sign -f {KEY} -n git", content).stdout):
        with pytest.raises(RefusedError):
            sealed_by(content, bad)


def test_the_signers_file_is_read_as_openssh_reads_it(sealed, accepts):
    key = " ".join(Path("signers").read_text().split()[2:])
    allowing = ["omr-desk", "# ours\n\nuhu,omr-*", '* valid-after="20200101",namespaces="git,omr-desk"']
    refusing = ["#omr-desk", "uhu", "*,!omr-desk", 'omr-desk namespaces="git"', "omr-desk cert-authority"]
    refusing += ['omr-desk valid-before="202001010000Z"', 'omr-desk valid-after="soon"']
    for opening in (*allowing, *refusing):
        Path("signers").write_text(f"{opening} {key} a comment\n")
        try:
            ours = bool(check_seal(Path("day.csv"), Path("signers"), datetime.now(UTC)))
        except RefusedError:
            ours = False
        assert ours == accepts("day.csv") == (opening in allowing), opening


def test_only_what_is_signed_or_released_is_sealed(desk):
    desk("--user rep import deals.csv")
    assert "has no publishing key" in desk(f"--user ed export {DAY} -o a.csv --seal", 1).stderr
    desk("--user rep seal create", 1)
    assert not KEY.exists()
    desk("--user ed seal create")
    for more in ("", "--draft", "--prisma 1", "--prisma 1 --draft"):
        assert "never sealed" in desk(f"--user ed export {DAY} -o a.csv --seal {more}", 1).stderr
    assert not list(Path().glob("a.*"))
    desk(f"--user rep prisma 1 {DAY}")
    desk(f"--user rep export {DAY} -o a.csv --seal --prisma 1")
    assert ",indication,1" in Path("a.csv").read_text() and Path("a.csv.sig").exists()


def test_the_key_is_private_and_in_no_store_or_backup(sealed):
    sealed("--user ed backup -o copy.sqlite")
    secret = KEY.read_bytes().splitlines()[4]
    assert os.name == "nt" or KEY.stat().st_mode & 0o077 == 0  # there it takes its folder's rights
    assert [p for p in Path().rglob("*") if p.is_file() and secret in p.read_bytes()] == [KEY]


def test_a_key_is_replaced_only_on_purpose_and_the_old_one_seals_no_more(sealed):
    shutil.copy(KEY, "old")
    assert "already a key" in sealed("--user ed seal create", 1).stderr
    assert KEY.read_bytes() == Path("old").read_bytes()
    assert "It replaces SHA256:" in sealed("--user ed seal create --replace Stolen").stderr
    export = f"export {DAY} -o new.csv --seal"
    assert "not the desk's publishing key" in sealed(export, 1, OMR_DESK_SEAL_KEY="old").stderr
    assert "no Ed25519 key" in sealed(export, 1, OMR_DESK_SEAL_KEY="signers").stderr
    sealed(export)
    assert "does not allow" in sealed("seal check new.csv --signers signers", 1).stderr
    KEY.unlink()
    assert "not on this computer" in sealed(export, 1).stderr
    sealed("--user ed seal create")
    Path("signers").write_text(sealed("seal show --all").stdout)
    for name in ("day.csv", "new.csv"):
        sealed(f"seal check {name} --signers signers")
