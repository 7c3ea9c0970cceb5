import errno
import os
from pathlib import Path

import pytest

from omr_desk.market.errors import BadInputError
from omr_desk.publish.export import write_report


@pytest.fixture
def old(tmp_path):
    path = tmp_path / "day.csv"
    path.write_text("old")
    return path


def refused(edition, path, why):
    with pytest.raises(BadInputError, match=why):
        write_report(edition, path)


def test_a_file_is_replaced_and_keeps_its_mode(small, old):
    old.chmod(0o600)
    mode = old.stat().st_mode
    write_report(small, old)
    assert old.read_text().startswith("date,") and old.stat().st_mode == mode
    assert list(old.parent.iterdir()) == [old]


def test_a_read_only_file_stays(small, old):
    old.chmod(0o444)
    refused(small, old, "read-only")
    assert old.read_text() == "old"


@pytest.mark.parametrize(
    ("owner", "step", "error", "why"),
    [
        (Path, "replace", PermissionError(), "open in another program"),
        (os, "fsync", OSError(errno.ENOSPC, "No space left on device"), "No space left"),
    ],
)
def test_a_failed_write_leaves_the_old_file_and_nothing_else(
    small, old, monkeypatch, owner, step, error, why
):
    def fail(*_):
        raise error

    monkeypatch.setattr(owner, step, fail)
    refused(small, old, why)
    assert old.read_text() == "old" and list(old.parent.iterdir()) == [old]


def test_places_that_cannot_take_a_report(small, tmp_path):
    (tmp_path / "folder.csv").mkdir()
    refused(small, tmp_path / "folder.csv", "it is a folder")
    refused(small, tmp_path / "nowhere" / "day.csv", "no folder")
    refused(small, tmp_path / "day.docx", r"must end in \.xlsx, \.pdf, \.csv or \.json")
