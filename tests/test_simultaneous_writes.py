"""Two writers of one name. The second starts from the first one's progress callback."""

import os

import pytest

from teashi.core import TeashiError
from teashi.core.files import replacing
from teashi.core.study import Study, back_up, restore_backup, verify_backup
from tests.test_safekeeping import GRIP


@pytest.fixture
def other(study, visit, tmp_path):
    study.add_recording(visit, GRIP)
    with Study(tmp_path / "other", create=True) as opened:
        opened.add_recording(opened.add_visit(opened.add_participant("X")), GRIP)
        yield opened


def once(action):
    waiting = [action]
    return lambda _: waiting and waiting.pop()()


def codes_in(folder):
    with Study(folder) as study:
        return [participant.code for participant in study.participants()]


def no_links(*_):
    raise PermissionError


@pytest.mark.parametrize("link", [os.link, no_links], ids=["with hard links", "as on a memory stick"])
def test_of_two_backups_to_one_name_the_later_is_refused(study, other, tmp_path, monkeypatch, link):
    monkeypatch.setattr(os, "link", link)
    file = tmp_path / "backups" / "b.zip"
    with pytest.raises(TeashiError, match="never replaces a file"):
        back_up(study, file, progress=once(lambda: back_up(other, file)))
    assert (verify_backup(file).problems, list(file.parent.iterdir())) == ((), [file])
    restore_backup(file, tmp_path / "again")
    assert codes_in(tmp_path / "again") == ["X"]


def test_of_two_restores_to_one_folder_the_later_is_refused(study, other, tmp_path):
    back_up(study, tmp_path / "a.zip")
    back_up(other, tmp_path / "b.zip")
    folder = tmp_path / "restored" / "study"
    with pytest.raises(TeashiError, match="not empty"):
        restore_backup(
            tmp_path / "a.zip", folder, progress=once(lambda: restore_backup(tmp_path / "b.zip", folder))
        )
    assert (codes_in(folder), list(folder.parent.iterdir())) == (["X"], [folder])


def test_a_file_with_two_writers_is_whole(tmp_path):
    path = tmp_path / ("long" * 62 + ".csv")
    with replacing(path) as first:
        first.write(b"first")
        with replacing(path) as second:
            second.write(b"the second")
        assert path.read_bytes() == b"the second"
    assert (path.read_bytes(), list(tmp_path.iterdir())) == (b"first", [path])


def test_a_backup_clears_away_what_a_killed_one_left(study, other, tmp_path):
    abandoned, running = (tmp_path / f".{name}.zip.0123abcd.part" for name in "ab")
    abandoned.touch()
    running.touch()
    os.utime(abandoned, (0, 0))
    back_up(study, tmp_path / "c.zip")
    assert list(tmp_path.glob("*.part")) == [running]
