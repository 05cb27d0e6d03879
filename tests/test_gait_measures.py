"""Steady walking, the heel's sensor and the clinical measures, on simulated walks."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

from teashi.core import Recording, Stream, formats, gait
from teashi.core.gait import GaitSettings
from teashi.core.gait.cycles import cycle_times_s
from teashi.core.gait.steady import steady_strides
from teashi.core.simulate import Walker, walk
from teashi.core.study import analyse_folder, analyse_gait, export

WALK = walk(Walker(weak_side="right", circumduction_m=0.06), heel_sensors=True)
(FEET,) = WALK.recording.streams
HEEL = ["min_heel_clearance [m]", "max_heel_height [m]"]


def sensor_file(sensor, name, later_s=0.0):
    columns = [index for index, channel in enumerate(FEET.channels) if channel.sensor == sensor]
    channels = tuple(
        replace(FEET.channels[index], name=FEET.channels[index].name.partition(".")[2]) for index in columns
    )
    return Recording((Stream("imu", FEET.time + later_s, FEET.values[:, columns], channels),), name=name)


def means(result, key):
    return [foot["measures"][key]["mean"] for foot in result.summary()["feet"].values()]


def test_a_heel_and_a_toe_sensor_make_one_foot_with_both_clearances():
    result = gait.analyse(WALK.recording)
    assert (list(result.feet), result.warnings) == (["left", "right"], [])
    columns = ["min_toe_clearance [m]", *HEEL]
    np.testing.assert_allclose(result.strides[columns], WALK.truth[columns], atol=0.005)


@pytest.mark.parametrize(
    "names", [("left_toe.csv", "left_heel.csv"), ("LTOE.csv", "LHEEL.csv"), ("左つま先.csv", "左踵.csv")]
)
def test_a_heel_file_with_its_own_clock_is_aligned_by_the_motion(names):
    result = gait.analyse([sensor_file("left_heel", names[1], later_s=3.7), sensor_file("left", names[0])])
    np.testing.assert_allclose(result.strides[HEEL], WALK.truth.query("foot == 'left'")[HEEL], atol=0.005)
    assert any("aligned" in note for note in result.notes)


def test_a_heel_sensor_of_the_other_foot_is_named_and_left_out():
    swapped = {"left_heel": "right_heel", "right_heel": "left_heel"}
    channels = tuple(
        replace(
            channel, name=channel.name.replace(channel.sensor, swapped.get(channel.sensor, channel.sensor))
        )
        for channel in FEET.channels
    )
    result = gait.analyse(Recording((replace(FEET, channels=channels),)))
    assert result.strides[HEEL].isna().all(axis=None)
    assert result.warnings[0].startswith("left_heel: It does not step with the toe sensor")


def test_heel_files_stay_heels_in_a_study_its_export_and_a_batch(study, visit, tmp_path):
    names = {"left": "left_toe", "left_heel": "left_heel", "right": "right_toe", "right_heel": "right_heel"}
    files = [sensor_file(sensor, f"Aiko_{name}.csv") for sensor, name in names.items()]
    result = analyse_gait(study, study.add_recording(visit, files))
    np.testing.assert_allclose(result.strides[HEEL], WALK.truth[HEEL], atol=0.005)
    exported = gait.analyse(formats.read_by_device(export(study, tmp_path / "tables").tables))
    np.testing.assert_allclose(exported.strides[HEEL], WALK.truth[HEEL], atol=0.005)
    (tmp_path / "files").mkdir()
    for file in files:
        formats.write(file, tmp_path / "files" / file.name)
    analyse_folder(tmp_path / "files", tmp_path / "results")
    (strides,) = (tmp_path / "results").glob("*/strides.csv")
    np.testing.assert_allclose(pd.read_csv(strides)[HEEL], WALK.truth[HEEL], atol=0.005)


def test_a_dead_heel_sensor_costs_only_the_heel():
    values = FEET.values.copy()
    values[:, 12:18] = 0
    result = gait.analyse(Recording((replace(FEET, values=values),)))
    assert result.warnings[0].startswith("left_heel: The heel's heights are left out: left_heel.acc_x")
    assert means(result, "max_heel_height_m") == [None, pytest.approx(0.18, abs=0.01)]
    assert not result.summary()["feet"]["left"]["doubtful"]


@pytest.mark.parametrize(
    ("order", "words"), [([1, 0, 3, 2], "left and right may be"), ([2, 3, 0, 1], "the two may be exchanged")]
)
def test_exchanged_sensors_are_noticed(order, words):
    (stream,) = walk(Walker(circumduction_m=0.03), heel_sensors=True).recording.streams
    assert gait.analyse(Recording((stream,))).warnings == []
    values = stream.values.reshape(-1, 4, 6)[:, order].reshape(-1, 24)
    assert any(words in text for text in gait.analyse(Recording((replace(stream, values=values),))).warnings)


def test_circumduction_and_single_support():
    result = gait.analyse(WALK.recording)
    assert means(result, "circumduction_m") == pytest.approx([0, 0.06], abs=0.003)
    # One foot stands alone while the other swings, and the weak one swings for a tenth longer.
    assert means(result, "single_support_percent") == pytest.approx([39.6, 36], abs=2)
    parts = result.strides[["single_support [%]", "double_support [%]"]].sum(axis=1, skipna=False).dropna()
    np.testing.assert_allclose(parts, result.strides["stance [%]"][parts.index])


def test_the_cycle_runs_from_one_contact_to_the_next():
    left = gait.analyse(WALK.recording).strides_of("left")
    times_s = cycle_times_s(left, left.index[2:5])
    np.testing.assert_allclose(times_s[:, 0], WALK.truth["swing_end [s]"][1:4], atol=0.02)
    np.testing.assert_allclose(times_s[:, -1], WALK.truth["swing_end [s]"][2:5], atol=0.02)


def steady_of(speeds, pause_after=()):
    table = pd.DataFrame(
        {"speed [m/s]": speeds, "kind": "straight", "left_out": False, "pause_after [s]": np.nan}
    )
    table.loc[list(pause_after), ["kind", "pause_after [s]"]] = "last", 5.0
    return np.flatnonzero(~steady_strides(table)).tolist()


def test_speeding_up_and_slowing_down_are_not_steady_but_a_stumble_counts():
    assert steady_of([0.3, 0.5, 0.7, *[1.0, 1.02] * 5, 0.6, *[0.98, 1.0] * 5, 0.7]) == [0, 1, 2, 24]


def test_each_bout_has_a_pace_of_its_own():
    assert steady_of([*[0.8] * 8, *[1.4] * 14], pause_after=[7]) == [7]


def test_the_means_are_of_the_steady_strides():
    result = gait.analyse(WALK.recording).leaving_out([("left", 3)])
    steady = result.strides_of("left").query("steady")
    assert steady["stride"].tolist() == [2, 4, 5, 6, 7, 8]
    assert means(result, "length_m")[0] == pytest.approx(steady["length [m]"].mean())


def test_trimming_gives_what_the_settings_give_and_can_be_undone():
    whole = gait.analyse(WALK.recording)
    trimmed = whole.trimmed(4.0, 9.0)
    assert trimmed.summary() == gait.analyse(WALK.recording, GaitSettings(start_s=4.0, end_s=9.0)).summary()
    assert f"chosen times, not counted: {len(whole.strides) - len(trimmed.strides)}." in " ".join(
        trimmed.notes
    )
    assert trimmed.trimmed(None, None).summary() == whole.summary()


@pytest.mark.parametrize("one_clock", [True, False])
def test_a_drifting_heading_does_not_part_the_feet(one_clock):
    simulated = walk(strides=60, rate_hz=100, stand_s=0.4)
    (stream,) = simulated.recording.streams
    values = stream.values.copy()
    values[:, 3:6] += 0.01 * values[0, :3] / 9.81  # about the vertical, where no rest can show it
    feet = [
        Recording((Stream(side, stream.time, values[:, columns], stream.channels[columns]),), name=side)
        for side, columns in (("left", slice(0, 6)), ("right", slice(6, 12)))
    ]
    alone = [next(iter(gait.analyse(foot).feet.values())).path.position_m[-1] for foot in feet]
    result = gait.analyse(feet, GaitSettings(clock_offset_s=0.0 if one_clock else None))
    left, right = (foot.path.position_m[-1] for foot in result.feet.values())
    assert np.linalg.norm(alone[0] - alone[1]) > 10
    assert np.linalg.norm(left - right) < 1
    np.testing.assert_allclose(result.strides["length [m]"], simulated.truth["length [m]"], atol=0.03)
