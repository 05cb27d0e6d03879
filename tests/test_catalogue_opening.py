"""A catalogue that cannot be opened is not thereby damaged."""

import sqlite3
from contextlib import closing
from functools import partial
from pathlib import Path, PurePosixPath, PureWindowsPath

import pytest

from teashi.core import TeashiError
from teashi.core.study import Study, catalogue
from tests.test_safekeeping import GRIP


@pytest.fixture
def closed(study, visit):
    study.add_recording(visit, GRIP)
    study.close()
    return study.folder


def catalogue_files(folder):
    return {path.name: path.read_bytes() for path in folder.glob("*catalogue*")}


@pytest.mark.parametrize(
    ("path", "uri"),
    [
        (
            PureWindowsPath(r"\\server\share\歩 #1\c.sqlite"),
            "file:////server/share/%E6%AD%A9%20%231/c.sqlite",
        ),
        (PureWindowsPath(r"Z:\50%\c.sqlite"), "file:///Z:/50%25/c.sqlite"),
        (PurePosixPath("/data/why?/c.sqlite"), "file:///data/why%3F/c.sqlite"),
    ],
)
def test_the_uri_names_no_host(path, uri):
    assert catalogue.sqlite_uri(path) == uri


def test_sqlite_opens_a_path_that_starts_with_two_slashes(closed):
    if not closed.as_posix().startswith("/"):
        pytest.skip("needs a system on which a local path may start so")
    uri = catalogue.sqlite_uri(PureWindowsPath(f"/{closed}/catalogue.sqlite"))
    with closing(sqlite3.connect(f"{uri}?mode=ro", uri=True)) as connection:
        assert connection.execute("SELECT code FROM participants").fetchall() == [("P01",)]


@pytest.mark.parametrize("read_only", [False, True])
@pytest.mark.parametrize("uri", ["file://server/share/c.sqlite", "file:c?vfs=none", "file:/no/such/folder/c"])
def test_a_catalogue_that_sqlite_refuses_is_left_alone(closed, monkeypatch, uri, read_only):
    before, connect = catalogue_files(closed), sqlite3.connect
    monkeypatch.setattr(
        sqlite3, "connect", lambda given, **options: connect(given if "memory" in given else uri, **options)
    )
    with pytest.raises(TeashiError, match="Check that the disk is connected"):
        Study(closed, read_only=read_only)
    assert catalogue_files(closed) == before


def test_a_locked_catalogue_is_left_alone(closed, monkeypatch):
    before = catalogue_files(closed)
    with closing(sqlite3.connect(closed / "catalogue.sqlite")) as other:
        other.execute("BEGIN EXCLUSIVE")
        monkeypatch.setattr(sqlite3, "connect", partial(sqlite3.connect, timeout=0))
        with pytest.raises(TeashiError, match="open in another program"):
            Study(closed)
    assert catalogue_files(closed) == before


def test_a_statement_that_this_sqlite_does_not_know_is_no_damage(closed, monkeypatch):
    before = catalogue_files(closed)
    monkeypatch.setattr(catalogue.Catalogue, "check", lambda self: self.run("SELECT from_the_future()"))
    with pytest.raises(TeashiError, match="no such function"):
        Study(closed)
    assert catalogue_files(closed) == before


def test_nothing_is_rebuilt_without_a_spare_copy_that_is_only_out_of_reach(closed, monkeypatch):
    (closed / "catalogue.sqlite").write_bytes(b"damaged" * 1000)
    before, opened = catalogue_files(closed), Path.open

    def deny_the_spare(path, *arguments, **options):
        if path.suffix == ".spare":
            raise PermissionError
        return opened(path, *arguments, **options)

    with monkeypatch.context() as patch, pytest.raises(TeashiError, match="access is denied"):
        patch.setattr(Path, "open", deny_the_spare)
        Study(closed)
    assert catalogue_files(closed) == before


def test_each_wreck_is_kept(closed):
    for wreck in (b"first" * 1000, b"second" * 1000):
        (closed / "catalogue.sqlite").write_bytes(wreck)
        Study(closed).close()
    assert {path.read_bytes()[:5] for path in closed.glob("catalogue.damaged-*")} == {b"first", b"secon"}
