"""Places where an SQLite store is not safe: network shares, synced folders, and other users' reach."""

import os
import re
import stat
import sys
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path, PurePath, PurePosixPath

from omr_desk.market.language import tr
from omr_desk.store.address import Store

_NETWORK_SYSTEMS = re.compile(
    r"nfs4?|cifs|smb3|smbfs|afpfs|afs|ncpfs|9p|ceph|glusterfs|lustre|webdav|davfs2?|vboxsf|vmhgfs(-fuse)?"
    r"|sshfs|rclone|s3fs|gcsfuse|curlftpfs|gvfsd-fuse|kio-fuse|macfuse|osxfuse"
)
# As the clients name their folders: “OneDrive - Firm”, “Dropbox (Firm)”, “GoogleDrive-account”.
# not translated: products' names
_SYNCED_FOLDERS = {
    "Dropbox": r"(.+ )?dropbox( \(.+\)|-personal)?",
    "OneDrive": r"onedrive( - .+|-.+)?",
    "iCloud": r"icloud ?drive|mobile documents",
    "Google Drive": r"google ?drive(-.+)?|my drive|meine ablage|shared drives|geteilte ablagen",
    "Nextcloud": r"nextcloud(\d+|-.+)?",
    "ownCloud": r"owncloud(\d+|-.+)?",
}
# What a client leaves at the top of a folder, whatever that is called.
# not translated: products' names
_SYNC_MARKERS = {".dropbox.cache": "Dropbox", ".nextcloudsync.log": "Nextcloud", ".stfolder": "Syncthing"}
_DRIVE_REMOTE = 4


def warning(store: Store) -> str:
    """Empty where nothing is known against the place. The store need not exist yet."""
    if not isinstance(store, Path):
        return ""
    path = Path(os.path.realpath(store))
    if is_unc(path) or _is_mapped(path) or is_network_mount(path, _mounts()):
        return tr(
            "The store {path} is on a network share, where file locks are unreliable: it can be damaged, and "
            "deals lost. Keep it on a local disk. To work from several computers, use the shared store "
            "(PostgreSQL).",
            path=store,
        )
    if service := sync_service(path) or _marked_service(path):
        return tr(
            "The store {path} is in a folder that {service} syncs, which copies it in mid-write: it can be "
            "damaged, deals lost, and sources' names uploaded. Keep it outside that folder. To work from "
            "several computers, use the shared store (PostgreSQL).",
            path=store,
            service=service,
        )
    if _is_open_to_all(path):
        return tr(
            "Every user of this computer can read the store {path}, with its sources' names. "
            "Make it private with “chmod 600”.",
            path=store,
        )
    return ""


def is_unc(path: PurePath) -> bool:
    return path.drive.startswith("\\\\") and not path.drive.endswith(":")  # \\?\C: is a local disk


def is_network_mount(path: PurePath, mounts: Iterable[tuple[str, str]]) -> bool:
    """`mounts` are (folder, file system). The deepest one around the path counts, and of equals the last."""
    around = {
        len(PurePosixPath(folder).parts): system for folder, system in mounts if path.is_relative_to(folder)
    }
    return bool(around and _NETWORK_SYSTEMS.fullmatch(around[max(around)].removeprefix("fuse.")))


def sync_service(path: PurePath) -> str:
    for service, pattern in _SYNCED_FOLDERS.items():
        if any(re.fullmatch(pattern, part, re.IGNORECASE) for part in path.parent.parts):
            return service
    return ""


def linux_mounts(table: str) -> list[tuple[str, str]]:
    """From /proc/self/mounts, which writes a space in octal."""
    rows = (line.split(" ") for line in table.split("\n") if line)
    return [(re.sub(r"\\([0-7]{3})", lambda code: chr(int(code[1], 8)), row[1]), row[2]) for row in rows]


def bsd_mounts(table: str) -> list[tuple[str, str]]:
    """From the mount command of macOS and the BSDs."""
    return re.findall(r" on (/.*) \((\w+)[^()]*\)$", table, re.MULTILINE)


def _mounts() -> list[tuple[str, str]]:
    with suppress(OSError):
        if sys.platform == "linux":
            return linux_mounts(os.fsdecode(Path("/proc/self/mounts").read_bytes()))
        if os.name == "posix":
            import subprocess

            return bsd_mounts(os.fsdecode(subprocess.run(["/sbin/mount"], capture_output=True).stdout))
    return []


def _is_mapped(path: Path) -> bool:
    if sys.platform == "win32":
        import ctypes

        return bool(ctypes.windll.kernel32.GetDriveTypeW(path.anchor) == _DRIVE_REMOTE)
    return False


def _marked_service(path: Path) -> str:
    for variable in ("OneDrive", "OneDriveCommercial", "OneDriveConsumer"):
        if (root := os.environ.get(variable)) and path.is_relative_to(os.path.realpath(root)):
            return "OneDrive"
    for folder in path.parents:
        for marker, service in _SYNC_MARKERS.items():
            with suppress(OSError):
                if (folder / marker).exists():
                    return service
    return ""


def _is_open_to_all(path: Path) -> bool:
    with suppress(OSError):
        return (
            os.name == "posix"
            and bool(path.stat().st_mode & stat.S_IROTH)
            and all(folder.stat().st_mode & stat.S_IXOTH for folder in path.parents)
        )
    return False
