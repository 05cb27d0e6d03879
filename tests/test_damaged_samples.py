"""Samples that have changed on the disk give a message, and never a number."""

import csv
import json
import os
import shutil
from pathlib import Path

import numpy as np
import pytest

from teashi.app.cli import main
from teashi.core import TeashiError, simulate
from teashi.core.formats import checksums, journal
from teashi.core.study import Study, analyse_gait, analyse_study, damage, export, save_gait, verify
from teashi.core.study.gait_results import earlier_gait
from teashi.core.study.reports import history
from teashi.core.study.reports.pages import build_report
from teashi.core.study.ring_cards import cards_in
from tests.test_safekeeping import GRIP


def cut_in_half(folder):
    os.truncate(folder / "0.samples", (folder / "0.samples").stat().st_size // 2)


def add_noise(folder):
    with (folder / "0.samples").open("r+b") as file:
        file.seek(4000)
        file.write(np.random.default_rng(0).bytes(2000))


def remove_samples(folder):
    (folder / "0.samples").unlink()


HARMS = [
    (cut_in_half, "cut short, to (49|50) %"),
    (add_noise, "has changed"),
    (remove_samples, "is missing"),
    (shutil.rmtree, "is missing"),
]


def folder_of(study, entry):
    return study.folder / "recordings" / entry.id


@pytest.fixture(scope="module")
def walk():
    return simulate.walk().recording


@pytest.fixture
def entry(study, visit, walk):
    return study.add_recording(visit, walk)


def as_if_killed(study, entry):
    """With no checksums, and a torn last row."""
    folder = folder_of(study, entry)
    (folder / "checksums.json").unlink()
    description = journal.read_description(folder) | {"finished": False}
    (folder / "recording.json").write_text(json.dumps(checksums.sealed(description)))
    with (folder / "0.samples").open("ab") as file:
        file.write(bytes(range(13)))
    study._settle(entry.id)


@pytest.mark.parametrize("killed", [False, True])
@pytest.mark.parametrize(("harm", "cause"), HARMS)
def test_a_damaged_recording_is_not_analysed(study, visit, entry, harm, cause, killed):
    if killed:
        as_if_killed(study, entry)
    harm(folder_of(study, entry))
    for use in (analyse_gait, Study.load, cards_in):
        with pytest.raises(TeashiError, match=f"^Recording {entry.id}.*{cause}.*from a backup"):
            use(study, entry)
    past = history(study, study.participant("P01"))
    assert (past.findings, [problem.message.count(entry.id) for problem in past.problems]) == ([], [1])
    assert verify(study).damaged == verify(study).damaged == (entry.id,)


def test_a_sound_interrupted_recording_opens_and_is_watched_from_then_on(study, entry, walk):
    as_if_killed(study, entry)
    (recording,) = study.load(entry)
    np.testing.assert_array_equal(recording.streams[0].values, walk.streams[0].values)
    assert "interrupted" in recording.warnings[0]
    with (folder_of(study, entry) / "0.samples").open("r+b") as file:
        file.seek(4008)
        file.write(np.float64(1.5).tobytes())
    with pytest.raises(TeashiError, match="has changed"):
        study.load(entry)


@pytest.mark.parametrize("harm", [harm for harm, _ in HARMS])
def test_a_saved_result_of_a_damaged_recording_is_flagged(study, entry, harm, tmp_path, capsys):
    save_gait(study, entry, analyse_gait(study, entry))
    assert analyse_study(study, workers=1).having("analysed")
    harm(folder_of(study, entry))
    assert main(["table", "--study", str(study.folder), "--long", "--out", str(tmp_path / "t.csv")]) == 0
    with (tmp_path / "t.csv").open(encoding="utf-8-sig") as file:
        assert {row["doubtful"] for row in csv.DictReader(file)} == {"1"}
    (line,) = capsys.readouterr().err.splitlines()
    assert all(words in line for words in ("P01", entry.id, "from a backup", "cannot be checked"))
    (page,) = build_report(study, study.participant("P01")).pages
    assert [entry.id in warning for warning in page.warnings[:2]].count(True) == 1
    assert "cannot be checked" in page.warnings[0]
    assert analyse_study(study, workers=1).having("failed")


def test_a_walk_is_not_compared_with_a_damaged_one(study, entry, walk):
    save_gait(study, entry, analyse_gait(study, entry))
    later = study.add_recording(study.add_visit(study.participant("P01"), "2026-04-01"), walk)
    assert earlier_gait(study, later, None)[0].date == "2026-03-01"
    cut_in_half(folder_of(study, entry))
    assert earlier_gait(study, later, None) is None


@pytest.mark.parametrize("format", ["csv", "xlsx", "sto", "bids"])
def test_what_is_left_can_still_be_exported(study, visit, format, tmp_path):
    entry = study.add_recording(visit, GRIP)
    add_noise(folder_of(study, entry))
    done = export(study, tmp_path / "out", format=format)
    assert (len(done.tables), "has changed" in done.warnings[0]) == (1, True)


def test_unchanged_files_are_read_once(study, entry, monkeypatch):
    folder, hashed, usual = folder_of(study, entry), [], checksums.checksum_of_file
    monkeypatch.setattr(
        checksums, "checksum_of_file", lambda *given: hashed.append(given[0]) or usual(*given)
    )
    monkeypatch.setattr(damage, "_STAMP_RESOLUTION_S", 0)
    os.utime(folder / "0.samples", (0, 0))
    for _ in range(3):
        study.load(entry)
    assert hashed == [folder / "0.samples"]
    add_noise(folder)
    with pytest.raises(TeashiError, match="has changed"):
        study.load(entry)


def maps_under(folder):
    if not (maps := Path("/proc/self/maps")).exists():
        pytest.skip("needs a system that lists its memory maps")
    return [line for line in maps.read_text().splitlines() if str(folder) in line]


@pytest.fixture
def as_on_windows(monkeypatch):
    """A folder with a mapped file in it cannot be deleted."""
    usual = shutil.rmtree

    def rmtree(folder, **options):
        if maps_under(folder):
            raise PermissionError
        usual(folder, **options)

    monkeypatch.setattr(shutil, "rmtree", rmtree)


def test_a_recording_that_is_still_in_use_can_be_erased(study, entry, walk, as_on_windows):
    (kept,) = study.load(entry)
    study.erase(study.participant("P01"))
    assert not folder_of(study, entry).exists()
    np.testing.assert_array_equal(kept.streams[0].values, walk.streams[0].values)


def test_a_long_recordings_map_is_released_or_the_erasure_finished_later(
    study, visit, entry, as_on_windows, monkeypatch
):
    monkeypatch.setattr(journal, "MOST_BYTES_IN_MEMORY", 0)
    other = study.add_recording(visit, GRIP)
    held = [study.load(entry)]
    with pytest.raises(TeashiError, match="finished when the study is next opened"):
        study.erase(study.participant("P01"))
    assert not folder_of(study, other).exists()
    study.close()
    with Study(study.folder) as again:
        assert (again.participants(), "next opened" in again.warnings[0]) == ([], True)
    held.append(held)  # now only a cycle of references holds it
    del held
    with Study(study.folder) as again:
        assert (again.warnings, again.binned(), folder_of(study, entry).exists()) == ([], [], False)


def test_a_report_names_the_damaged_visit_that_it_cannot_compare_with(study, entry, walk):
    participant = study.participant("P01")
    study.add_recording(study.add_visit(participant, "2026-04-01"), walk)
    cut_in_half(folder_of(study, entry))
    (warning,) = build_report(study, participant).warnings
    assert "2026-03-01" in warning
    assert "cut short" in warning
