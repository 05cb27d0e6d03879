"""Gait from imperfect sensors, on simulated walks: the right number, or a message that names the cause."""

import json
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from benchmarks.gait_faults import clipped, frozen, late_gyroscope, spoilt, tipped
from teashi.app.cli import main
from teashi.core import Channel, Recording, Stream, formats, gait
from teashi.core.gait import GaitSettings
from teashi.core.simulate import Walker, walk
from teashi.core.study.reports import history

WALK = walk(Walker(toe_clearance_m=0.01), strides=14)
(FEET,) = WALK.recording.streams


def worst(result, column):
    assert len(result.strides) == len(WALK.truth)
    return (result.strides[column] - WALK.truth[column]).abs().max()


def clearance_m(result):
    return result.summary()["feet"]["left"]["measures"]["min_toe_clearance_m"]["mean"]


def lost_around(times_s, seconds):
    return (np.abs(FEET.time[:, None] - np.array(times_s)) < seconds / 2).any(axis=1)


@pytest.mark.parametrize("late_s", [0.02, -0.02, 0.05])
def test_a_delay_between_the_sensors_is_removed_and_noted(late_s):
    result = gait.analyse(spoilt(WALK.recording, late_gyroscope(late_s)))
    assert clearance_m(result) == pytest.approx(0.01, abs=0.003)
    assert worst(result, "length [m]") < 0.01
    assert result.warnings == []
    late = "gyroscope" if late_s > 0 else "accelerometer"
    assert sum(f"The {late} ran" in note for note in result.notes) == 2


@pytest.mark.parametrize("axis", ["x", "y"])
def test_a_sensor_that_tips_is_still_on_a_foot(axis):
    result = gait.analyse(spoilt(WALK.recording, tipped(15, axis)))
    assert len(result.warnings) == 2
    assert all("tipped by 1" in warning for warning in result.warnings)
    assert clearance_m(result) == pytest.approx(0.01, abs=0.003)
    assert (result.strides["length [m]"] - WALK.truth["length [m]"]).abs().median() < 0.005


def test_a_ramp_is_no_tipped_sensor():
    assert gait.analyse(walk(Walker(rise_m=0.15, stride_length_m=1.2)).recording).warnings == []


def test_a_lost_push_off_is_filled_from_other_strides():
    lost = lost_around(WALK.truth["swing_start [s]"][[3, 6, 7, 20]], 0.2)
    result = gait.analyse(spoilt(WALK.recording, frozen(lost)))
    assert worst(result, "length [m]") < 0.05
    assert worst(result, "rise [m]") < 0.01
    assert result.strides["lost_samples"][[3, 6, 7, 20]].min() >= 38


@pytest.mark.parametrize(
    ("columns", "value", "subject"),
    [
        (slice(0, 3), 0, "left.acc"),
        (slice(0, 3), None, "left.acc"),
        (slice(3, 6), 0, "left.gyr"),
        (slice(0, 6), -1, "left"),
    ],
    ids=["no acceleration", "frozen acceleration", "no rate", "a filler"],
)
def test_half_a_sensor_that_drops_out_is_lost_too(columns, value, subject):
    values = FEET.values.copy()
    for start in FEET.time.searchsorted(WALK.truth["swing_start [s]"][[2, 5, 9]] + [-0.05, 0.1, 0.2]):
        values[start : start + 24, columns] = values[start - 1, columns] if value is None else value
    result = gait.analyse(Recording((replace(FEET, values=values),), name="walk"))
    assert worst(result, "length [m]") < 0.04
    (warning,) = result.warnings
    assert warning.startswith(f"walk: {subject}: ")
    assert " 72 rows" in warning


def test_a_test_is_scored_by_the_foot_that_has_the_whole_walk():
    values, timed = FEET.values.copy(), GaitSettings(test="timed", test_duration_s=12)
    values[FEET.time > 8, :6] = np.nan
    result, whole = (
        gait.analyse(Recording((replace(FEET, values=rows),)), timed) for rows in (values, FEET.values)
    )
    assert result.summary()["test"]["distance_m"] == pytest.approx(
        whole.summary()["test"]["distance_m"], rel=0.03
    )
    assert result.summary()["distance_m"] == pytest.approx(whole.summary()["distance_m"], rel=0.01)
    assert "left: The sensor's cells are empty" in result.warnings[0]
    assert not [warning for warning in result.warnings if "clocks disagree" in warning]
    assert not [
        text
        for text in gait.analyse(Recording((replace(FEET, values=values),)), foot="right").warnings
        if "left" in text
    ]


def test_a_probably_wrong_foot_is_doubtful_in_a_visits_values(study, visit):
    values = FEET.values.copy()
    values[:, 5] = 0
    study.add_recording(visit, Recording((replace(FEET, values=values),)))
    (finding,) = history(study, study.participant("P01")).findings
    places = [("speed", ""), ("stride_length", "left"), ("stride_length", "right")]
    assert [finding.value(*place).doubtful for place in places] == [True, True, False]


def test_a_stride_with_a_long_loss_keeps_the_path_but_is_in_no_mean():
    lost = lost_around([WALK.truth["swing_end [s]"][5]], 0.45)
    result = gait.analyse(spoilt(WALK.recording, frozen(lost)))
    stride = result.strides.loc[5]
    assert (stride["kind"], stride["steady"]) == ("partial", False)
    assert np.isnan(stride["stride_time [s]"])
    assert result.summary()["distance_m"] == pytest.approx(WALK.truth["length [m]"].sum() / 2, rel=0.01)
    assert "frozen" in result.warnings[0]


@settings(max_examples=15)
@given(st.lists(st.tuples(st.floats(0, 20), st.floats(0.005, 1.5)), max_size=8))
def test_no_pattern_of_losses_makes_stairs_or_breaks_the_path(losses):
    lost = np.zeros(len(FEET.time), dtype=bool)
    for time_s, seconds in losses:
        lost |= lost_around([time_s], seconds)
    result = gait.analyse(Recording((replace(FEET, time=FEET.time[~lost], values=FEET.values[~lost]),)))
    assert "stairs" not in set(result.strides["kind"])
    assert np.abs(np.diff(result.feet["left"].path.position_m, axis=0)).max() < 0.05
    np.testing.assert_allclose(result.strides.query("steady")["length [m]"], 1.3, atol=0.15)


def test_a_clipped_gyroscope_keeps_the_lengths_but_not_the_heights():
    result = gait.analyse(spoilt(WALK.recording, clipped(gyr_deg_s=250)))
    assert worst(result, "length [m]") < 0.06
    assert clearance_m(result) is None
    assert "left.gyr_y: 250 deg/s" in result.warnings[0]


def test_withheld_lengths_reach_no_file_and_no_test(tmp_path, capsys):
    formats.write(spoilt(WALK.recording, clipped(acc_g=2)), tmp_path / "walk.csv")
    assert main(["gait", str(tmp_path / "walk.csv"), "--test=10m", f"--out={tmp_path}"]) == 0
    summary = json.loads((tmp_path / "summary.json").read_text())
    assert (summary["distance_m"], summary["test"]["speed_m_per_s"]) == (None, None)
    assert summary["feet"]["left"]["measures"]["stride_time_s"]["mean"] == pytest.approx(1.1, abs=0.02)
    assert pd.read_csv(tmp_path / "strides.csv").query("steady")["length [m]"].isna().all()
    assert "2 g" in capsys.readouterr().err.splitlines()[0]


def test_a_clearance_below_the_floor_is_a_warning():
    result = gait.analyse(WALK.recording, GaitSettings(left_toe_offset_m=(0.2, 0, -0.05)))
    assert clearance_m(result) < -0.005
    (warning,) = result.warnings
    assert warning.startswith("left: The mean clearance is")
    assert "entered toe offset" in warning


@pytest.mark.parametrize("stride_s", [1.1, 2.0])
def test_a_shin_is_not_a_foot_at_any_pace(stride_s):
    """The shin as a pendulum that stands on its ankle for 60 % of the cycle, and then swings forward."""
    time = np.arange(0, 12 * stride_s, 0.005)
    cycles, phase = np.divmod(time / stride_s, 1)
    swing = np.clip((phase - 0.6) / 0.4, 0, 1)
    lean = -0.3 + 1.1 * (phase + 0.05 * np.sin(2 * np.pi * phase / 0.6) ** 3 * (phase < 0.6))
    lean -= 1.1 * (swing - np.sin(2 * np.pi * swing) / (2 * np.pi))
    ahead = cycles + swing - np.sin(2 * np.pi * swing) / (2 * np.pi)
    place = np.array([ahead + 0.15 * np.sin(lean), 0.06 * np.sin(np.pi * swing) ** 4 + 0.15 * np.cos(lean)])
    forward, up = np.gradient(np.gradient(place, time, axis=1), time, axis=1) + np.array([[0], [9.81]])
    acc_x, acc_z = forward * np.cos(lean) - up * np.sin(lean), forward * np.sin(lean) + up * np.cos(lean)
    values = np.column_stack([acc_x, 0 * time, acc_z, 0 * time, np.gradient(lean, time), 0 * time])
    values += np.random.default_rng(0).normal(scale=0.003, size=values.shape)
    channels = tuple(Channel(channel.name, channel.unit) for channel in FEET.channels[:6])
    result = gait.analyse(Recording((Stream("shin", time, values, channels),)))
    assert "not on a foot" in result.warnings[0]
