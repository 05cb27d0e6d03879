"""A kept sensor calibration reaches gait by every way, and only for the sensors that it belongs to."""

import json
from dataclasses import replace

import numpy as np
import pytest

from teashi.app.cli import main
from teashi.core import calibration, formats, gait
from teashi.core.calibration import Calibration, Correction
from teashi.core.simulate import walk
from teashi.core.study import analyse_folder, analyse_gait, analyse_study, save_gait
from teashi.core.study.sensor_calibration import calibration_file

SOUND = replace(walk(rate_hz=100).recording, simulated=False)
GAIN = np.array([[1.07, 0.01, 0], [0.01, 1.07, 0.01], [0, 0.01, 1.07]])
LEFT = Calibration(
    {"left": {"acc": Correction(np.zeros(3), GAIN, "m/s^2"), "gyr": Correction(np.zeros(3), GAIN, "rad/s")}}
)


def as_read(dead_column=None):
    """The walk as the left sensor, with its errors, gives it."""
    values = SOUND.streams[0].values.copy()
    values[:, :3], values[:, 3:6] = values[:, :3] @ GAIN, values[:, 3:6] @ GAIN
    if dead_column is not None:
        values[:, dead_column] = 0
    return replace(SOUND, streams=(replace(SOUND.streams[0], values=values),))


def distance_m(summary):
    return summary["feet"]["left"]["distance_m"]


@pytest.fixture(scope="module")
def true_m():
    return distance_m(gait.analyse(SOUND).summary())


def test_a_study_applies_it_and_its_result_keeps_it(study, visit, true_m):
    entry = study.add_recording(visit, as_read())
    assert analyse_study(study, workers=1).outcomes[0].status == "analysed"
    assert abs(distance_m(study.result(entry, "gait").content) / true_m - 1) > 0.02
    calibration.save(LEFT, calibration_file())
    assert analyse_study(study, workers=1).outcomes[0].status == "analysed"
    assert analyse_study(study, workers=1).outcomes[0].status == "up to date"
    summary = study.result(entry, "gait").content
    assert distance_m(summary) == pytest.approx(true_m, abs=1e-4)
    assert any("was applied to left" in note for note in summary["notes"])
    assert any("not applied to right" in note for note in summary["notes"])
    assert not any("calibrat" in warning for warning in summary["warnings"])
    calibration_file().unlink()
    assert distance_m(analyse_gait(study, entry).summary()) == distance_m(summary)
    save_gait(study, entry, analyse_gait(study, entry, sensors=Calibration({})))
    assert study.result(entry, "gait").content["sensor_calibration"] is None


def test_the_command_and_a_folders_batch_apply_it(tmp_path, monkeypatch, true_m):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "walks").mkdir()
    formats.write(as_read(), "walks/walk.csv")

    def command(*options):
        assert main(["gait", "walks/walk.csv", "--out", "out", *options]) == 0
        return distance_m(json.loads((tmp_path / "out/summary.json").read_text()))

    calibration.save(LEFT, "given.json")
    assert command("--sensors", "given.json") == pytest.approx(true_m, abs=1e-3)
    calibration.save(LEFT, calibration_file())
    assert command() == pytest.approx(true_m, abs=1e-3)
    assert abs(command("--no-calibration") / true_m - 1) > 0.02
    analyse_folder("walks", "batch", workers=1)
    assert distance_m(json.loads((tmp_path / "batch/walk/summary.json").read_text())) == command()


def test_another_sensor_of_the_same_name_is_left_alone(study, visit, true_m):
    result = analyse_gait(study, study.add_recording(visit, SOUND), sensors=LEFT)
    assert distance_m(result.summary()) == pytest.approx(true_m)
    assert any("seems to be another sensor's" in warning for warning in result.warnings)
    assert result.sensor_calibration is None


def test_it_does_not_hide_a_dead_channel(study, visit):
    result = analyse_gait(study, study.add_recording(visit, as_read(dead_column=5)), sensors=LEFT)
    assert "left.gyr_z: stuck" in result.warnings[0]
