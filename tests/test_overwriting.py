"""No command replaces a file that it reads, and convert asks about any other."""

import os
import shutil
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest

from teashi.app import cli
from teashi.core import formats, simulate
from teashi.core.files import write_json
from tests.test_safekeeping import GRIP


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    (tmp_path / "work").mkdir()
    monkeypatch.chdir(tmp_path / "work")
    formats.write(GRIP, "a.csv")


def contents():
    return {path: path.read_bytes() for path in Path().rglob("*") if path.is_file()}


@pytest.fixture
def refused(capsys):
    def refused(command, words="would overwrite one of the inputs"):
        before = contents()
        status = cli.main(command.split())
        said = capsys.readouterr()
        assert (status, said.out, said.err.count("\n")) == (2, "", 1), said.err
        assert words in said.err
        assert contents() == before
        return said.err

    return refused


@pytest.mark.parametrize(
    "command",
    [
        "convert a.csv x x",
        "convert x x --force",
        "hand calibrate x --out x",
        "hand calibrate a.csv --layout x --out x",
        "hand calibrate a.csv --tip index=x --out x",
        "hand calibrate a.csv --sensors x --out x",
        "hand remount a.csv --model x --out x",
        "emg train x --out x",
        "emg train a.csv --start-from x --out x",
        "emg decode a.csv --model x --out x",
        "emg drive --device simulated:emg --model x --log x",
        "emg drive --device replay:x --model a.csv --log x",
        "ring calibrate --straight a.csv --bent x --out x",
        "ring calibrate --straight a.csv --bent a.csv --pose 45=x --out x",
        "mounting fit a.csv x --out x",
        "mounting correct a.csv --model x --out x",
        "sensors apply x a.csv x",
    ],
)
def test_an_output_that_is_an_input_is_refused_before_any_work(command, refused):
    shutil.copy("a.csv", "x")
    assert refused(command).startswith("teashi: error: x: ")


@pytest.mark.parametrize("link", [os.link, os.symlink])
def test_links_and_other_spellings_are_seen_through(link, refused):
    link("a.csv", "b.csv")
    for pair in ("a.csv b.csv", "b.csv a.csv", "./a.csv ../work/a.csv", f"a.csv {Path.cwd()}/a.csv"):
        refused(f"convert {pair}")


def test_the_files_that_a_manifest_names_are_inputs_even_if_not_read(refused):
    shutil.copy("a.csv", "b.csv")
    Path("list.csv").write_text("file,posture,participant\na.csv,rest,P1\nb.csv,rest,P2\n")
    refused("emg train list.csv --out a.csv")
    refused("emg train list.csv --participant P1 --out b.csv")


def test_a_folder_of_results_gets_all_of_them_or_none(refused):
    formats.write(simulate.walk().recording, "path.csv")
    Path("strides.csv").write_text("from an earlier run")
    assert "path.csv" in refused("gait path.csv --out .")
    Path("path.csv").rename("walk.csv")
    Path("results").mkdir()
    os.link("walk.csv", "results/summary.json")
    refused("gait walk.csv --out results")
    assert cli.main(["gait", "walk.csv", "--out", "."]) == 0
    assert Path("strides.csv").read_text().startswith("foot,")
    assert {path.name for path in Path().glob("*.*")} == {
        "a.csv",
        "walk.csv",
        "path.csv",
        "strides.csv",
        "summary.json",
    }


def test_a_batch_spares_a_recording_and_a_model_that_lie_among_its_results(refused):
    Path("raw").mkdir()
    Path("out/walk").mkdir(parents=True)
    shutil.copy("a.csv", "out/walk/path.csv")
    Path("raw/walk.csv").symlink_to(Path("out/walk/path.csv").resolve())
    refused("batch raw --out out --workers 1")
    Path("out/walk/path.csv").rename("raw/walk.csv")
    Path("out/walk/summary.json").write_text("{}")
    refused("batch raw --out out --model out/walk/summary.json")


def test_a_studys_own_files_are_no_place_for_output(study, visit, refused):
    entry = study.add_recording(visit, GRIP)
    Path("table.csv").symlink_to(study.folder / "recordings" / entry.id / "0.samples")
    refused(f"table --study {study.folder} --out table.csv", "belongs to a study")
    drive = f"emg drive --device simulated:emg --model a.csv --participant P01 --study {study.folder}"
    refused(f"{drive} --log {study.folder}/catalogue.sqlite", "belongs to a study")


def test_a_new_command_is_protected_without_a_line_of_its_own(monkeypatch, refused):
    def run(options):
        formats.read(options.name + ".csv")
        write_json(options.out / "first.json", {})
        formats.write(GRIP, options.out / "a.csv")

    def add_commands(commands):
        parser = commands.add_parser("future")
        parser.add_argument("name")
        parser.add_argument("--out", type=Path)
        parser.set_defaults(run=run)

    monkeypatch.setattr(cli, "prepare", SimpleNamespace(add_commands=add_commands))
    refused("future a --out .")


@pytest.mark.parametrize(
    ("typed", "flags", "asked", "status"),
    [("y\n", [], True, 0), ("\n", [], True, 2), ("", ["--force"], False, 0)],
)
def test_on_a_terminal_convert_asks_before_replacing(typed, flags, asked, status):
    pty = pytest.importorskip("pty", reason="needs pseudo-terminals")
    Path("b.csv").write_text("another recording")
    keyboard, terminal = pty.openpty()
    os.write(keyboard, typed.encode())
    command = [sys.executable, "-m", "teashi.app", "convert", "a.csv", "b.csv", *flags]
    done = subprocess.run(command, stdin=terminal, stdout=terminal, stderr=terminal, timeout=120)
    os.write(terminal, b"end")
    screen = b""
    while not screen.endswith(b"end"):
        screen += os.read(keyboard, 4096)
    os.close(keyboard)
    os.close(terminal)
    assert (done.returncode, b"b.csv exists. Replace it? [y/N]" in screen) == (status, asked)
    assert (Path("b.csv").read_text() == "another recording") == bool(status)


def test_a_script_is_not_asked(capsys):
    Path("b.csv").write_text("an earlier conversion")
    assert cli.main(["convert", "a.csv", "b.csv"]) == 0
    assert (formats.read("b.csv").streams[0].values[-1], capsys.readouterr().err) == (499, "")
