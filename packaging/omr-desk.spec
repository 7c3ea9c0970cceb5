# The PyInstaller bundle: python3 packaging/start.py bundle. It builds for the system that it runs on.
import os
import shutil
import sys
from pathlib import Path

from PyInstaller.utils.hooks import collect_data_files, collect_submodules, copy_metadata
from PySide6.QtGui import QGuiApplication, QIcon

from omr_desk import __version__

HERE = Path(SPECPATH)
ROOT = HERE.parent


def icon():
    """PyInstaller turns a PNG into .ico or .icns."""
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    application = QGuiApplication([])  # noqa: F841 (a pixmap needs one)
    path = Path(workpath, "omr-desk.png")
    path.parent.mkdir(parents=True, exist_ok=True)
    if not QIcon(str(ROOT / "resources" / "icon.svg")).pixmap(512).save(str(path)):
        sys.exit("The icon could not be drawn.")
    return str(path)


def windows_version():
    from PyInstaller.utils.win32 import versioninfo as v

    numbers = (*map(int, __version__.split(".")[:3]), 0)
    texts = dict.fromkeys(("ProductName", "FileDescription"), "OMR Desk")
    texts |= dict.fromkeys(("ProductVersion", "FileVersion"), __version__)
    strings = v.StringTable("040904B0", [v.StringStruct(*pair) for pair in texts.items()])
    language = v.VarFileInfo([v.VarStruct("Translation", [0x0409, 1200])])
    return v.VSVersionInfo(v.FixedFileInfo(numbers, numbers), [v.StringFileInfo([strings]), language])


picture = icon()
found = Analysis(
    [str(ROOT / "omr_desk" / "__main__.py")],
    pathex=[str(ROOT)],
    # The desk imports its commands by name, as holidays does its countries and keyring its backends.
    hiddenimports=[
        *collect_submodules("omr_desk"),
        *collect_submodules("holidays"),
        *collect_submodules("keyring.backends"),
        "psycopg_binary",
    ],
    datas=[
        (str(ROOT / "resources"), "omr_desk/resources"),
        *collect_data_files("holidays", includes=["locale/de/**", "locale/en_US/**", "locale/en_GB/**"]),
        *collect_data_files("confusable_homoglyphs"),
        *collect_data_files("tzdata"),
        *copy_metadata("holidays"),
        *copy_metadata("keyring"),
        *copy_metadata("paramiko"),  # it reads its version there
    ],
    excludes=["tkinter", "pytest", "hypothesis", "mypy", "rich", "pygments", "setuptools"],
)
code = PYZ(found.pure)
look = {"icon": picture} if sys.platform in ("win32", "darwin") else {}
if sys.platform == "win32":
    look["version"] = windows_version()
programs = [EXE(code, found.scripts, exclude_binaries=True, name="omr-desk", **look)]
if sys.platform in ("win32", "darwin"):  # there a program has a console, or has none
    programs.insert(0, EXE(code, found.scripts, exclude_binaries=True, name="OMR Desk", console=False, **look))
folder = COLLECT(*programs, found.binaries, found.datas, name="omr-desk")

if sys.platform == "darwin":
    BUNDLE(
        folder,
        name="OMR Desk.app",
        icon=picture,
        version=__version__,
        bundle_identifier="desk.omr.app",
        info_plist={
            "CFBundleExecutable": "OMR Desk",
            "CFBundleLocalizations": ["en", "de"],
            "LSBackgroundOnly": False,
            "NSHighResolutionCapable": True,
        },
    )
elif sys.platform == "linux":
    for extra in (picture, HERE / "omr-desk.desktop", HERE / "add-to-menu.sh"):
        shutil.copy(extra, Path(DISTPATH, "omr-desk"))
