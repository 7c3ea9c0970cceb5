import os
import tempfile
from pathlib import Path, PurePosixPath, PureWindowsPath

import pytest

from omr_desk.store.sqlite import location

LINUX = r"""/dev/sda1 / ext4 rw 0 0
systemd-1 /mnt/news autofs rw 0 0
files:/news /mnt/news nfs4 rw,vers=4.2 0 0
/dev/sdb1 /mnt/news/local ext4 rw 0 0
//files/desk /mnt/price\040desk cifs rw 0 0
me@files: /home/me/far fuse.sshfs rw 0 0
/dev/sdc1 /media/stick fuseblk rw 0 0
"""
MAC = """/dev/disk3s1s1 on / (apfs, sealed, local, read-only, journaled)
//me@files/desk on /Volumes/Price desk (old) (smbfs, nodev, nosuid, mounted by me)
"""


@pytest.mark.parametrize(
    ("folder", "remote"),
    [
        ("/mnt/news/desk", True),
        ("/mnt/news/local", False),
        ("/mnt/newsroom", False),
        ("/mnt/price desk", True),
        ("/home/me/far", True),
        ("/media/stick", False),
        ("/Volumes/Price desk (old)", True),
        ("/Users/me", False),
    ],
)
def test_network_mounts(folder, remote):
    mounts = location.linux_mounts(LINUX) + location.bsd_mounts(MAC)
    assert location.is_network_mount(PurePosixPath(folder, "desk.sqlite"), mounts) == remote


def test_unc_paths():
    paths = (r"\\files\desk\d", r"\\?\UNC\files\desk\d", "//files/desk/d", r"C:\d", r"\\?\C:\d")
    assert [location.is_unc(PureWindowsPath(path)) for path in paths] == [True, True, True, False, False]


@pytest.mark.parametrize(
    ("folder", "service"),
    [
        ("Dropbox (Newsroom)/prices", "Dropbox"),
        ("Newsroom Dropbox", "Dropbox"),
        ("OneDrive - Newsroom", "OneDrive"),
        ("Library/CloudStorage/OneDrive-Personal", "OneDrive"),
        ("Library/Mobile Documents/com~apple~CloudDocs", "iCloud"),
        ("iCloudDrive", "iCloud"),
        ("Meine Ablage", "Google Drive"),
        ("Nextcloud2", "Nextcloud"),
        ("dropboxes/drive", ""),
    ],
)
def test_synced_folders(tmp_path, folder, service):
    told = location.warning(tmp_path / folder / "desk.sqlite")
    assert (
        (f"{service} syncs" in told and "damaged" in told and "shared store" in told) if service else not told
    )


def test_a_synced_folder_is_found_under_any_name(tmp_path, monkeypatch):
    (tmp_path / "work" / ".dropbox.cache").mkdir(parents=True)
    assert "Dropbox" in location.warning(tmp_path / "work" / "prices" / "desk.sqlite")
    monkeypatch.setenv("OneDriveCommercial", str(tmp_path / "firm"))
    assert "OneDrive" in location.warning(tmp_path / "firm" / "desk.sqlite")


@pytest.mark.skipif(os.name != "posix", reason="Mounts and links are POSIX's")
def test_a_share_is_found_through_a_link(tmp_path, monkeypatch):
    monkeypatch.setattr(
        location, "_mounts", lambda: [("/", "ext4"), (str(tmp_path.resolve() / "far"), "nfs")]
    )
    (tmp_path / "near").symlink_to(tmp_path / "far")
    told = location.warning(tmp_path / "near" / "desk.sqlite")
    assert "network share" in told and "damaged" in told and "shared store" in told


@pytest.mark.skipif(os.name != "posix", reason="Modes are POSIX's")
def test_a_store_that_everyone_can_read():
    with tempfile.TemporaryDirectory(dir="/tmp") as folder:
        store = Path(folder, "desk.sqlite")
        store.touch()
        for folder_mode, mode, warned in ((0o755, 0o644, True), (0o755, 0o600, False), (0o700, 0o644, False)):
            store.parent.chmod(folder_mode)
            store.chmod(mode)
            assert ("Every user" in location.warning(store)) == warned
