"""Gait on patients' walks, held to the product's targets."""

import numpy as np
import pytest

from benchmarks import gait_data as data
from benchmarks import gait_patients as patients
from benchmarks.gait_faults import clipped, frozen, late_gyroscope, radio_losses, spoilt
from teashi.core import formats, gait

pytestmark = pytest.mark.usefixtures("shared")


def mean_of(result, foot, key):
    return result.summary()["feet"][foot]["measures"][key]["mean"]


def test_marked_steps_are_found_and_no_floor_becomes_stairs():
    groups = patients.marked_walks(data.patient_codes())
    assert groups["walks"].to_dict() == {"Healthy": 29, "Neurological": 65, "Orthopedic": 29}
    assert (groups["found %"] >= 99).all()
    assert (groups["extra %"] <= 1).all()
    assert (groups["false stairs %"] <= 2).all()
    assert (groups["feet differ %"] <= 6).all()


def test_walks_on_a_belt_have_its_speed_and_stay_together():
    walks = patients.belt_walks()
    assert walks["false stairs"].sum() == 0
    assert walks["speed error m/s"].abs().mean() <= 0.007
    assert walks["strides apart"].max() <= 1
    assert walks["feet apart m"].max() < 4


def test_a_slow_swing_is_whole_and_ends_at_the_landing_shock():
    left, _ = data.belt_walk("pp01", "2FB")
    strides, (stream,) = gait.analyse(left).strides, left.streams
    jolts = np.linalg.norm(np.diff(stream.columns("acc_x", "acc_y", "acc_z"), axis=0), axis=1)
    ends = stream.time.searchsorted(strides["swing_end [s]"])
    shocks = [end - 15 + np.argmax(jolts[end - 15 : end + 40]) for end in ends[:-1]]
    assert len(strides) == 87
    assert abs(np.median(stream.time[shocks] - strides["swing_end [s]"][:-1])) < 0.03


def test_the_patents_method_keeps_a_slow_swing_whole_too():
    result = gait.analyse(data.belt_walk("pp01", "2FB"), gait.GaitSettings(method="patent"))
    assert result.strides.groupby("foot").size().max() <= 88
    assert not [warning for warning in result.warnings if "disagree" in warning]


def test_a_foot_that_pivots_before_each_swing_has_straight_strides():
    walks = patients.corridor_walks()
    assert walks.loc["average", "strides"].tolist() == [40, 40]
    assert walks.loc["average", "straight"].min() >= 32
    assert walks["stairs"].sum() == 0
    np.testing.assert_allclose(walks["span m"], 14, atol=0.6)
    np.testing.assert_allclose(walks.loc["average", "speed m/s"], 0.21, atol=0.01)


def test_the_belts_start_is_not_in_the_means_and_the_feet_keep_one_course():
    result = gait.analyse([data.stroke("left"), data.stroke("right")], foot=["left", "right"])
    for shown in (result, result.trimmed(30, None)):
        for foot in shown.summary()["feet"].values():
            assert foot["measures"]["stride_time_s"]["cv_percent"] == pytest.approx(2.1, abs=0.3)
    assert patients.farthest_apart_m(result) < 2
    assert result.warnings == []


def test_a_radios_losses_hardly_change_a_walk():
    walk = data.patient_walk("111-1")
    sound, lossy = gait.analyse(walk), gait.analyse(spoilt(walk, frozen(radio_losses("125-4"))))
    assert "frozen" in lossy.warnings[0]
    assert "stairs" not in set(lossy.strides["kind"])
    for side in patients.SIDES:
        assert mean_of(lossy, side, "length_m") == pytest.approx(mean_of(sound, side, "length_m"), rel=0.03)


def test_a_real_gyroscope_that_is_late_is_put_right():
    walk = data.patient_walk("111-1")
    sound, late = gait.analyse(walk), gait.analyse(spoilt(walk, late_gyroscope(0.02)))
    assert not [note for note in sound.notes if "behind" in note]
    for side in patients.SIDES:
        key = "min_toe_clearance_m"
        assert mean_of(late, side, key) == pytest.approx(mean_of(sound, side, key), abs=0.003)


def test_a_fast_walk_clipped_at_2_g_gives_times_but_no_lengths():
    walk = data.multiple_sclerosis("left")
    sound, cut = gait.analyse(walk), gait.analyse(spoilt(walk, clipped(acc_g=2)))
    assert all(words in cut.warnings[0] for words in ("saturated", "acc_x", "2 g", "withheld"))
    assert (mean_of(cut, "left", "length_m"), cut.summary()["distance_m"]) == (None, None)
    assert mean_of(cut, "left", "stride_time_s") == pytest.approx(
        mean_of(sound, "left", "stride_time_s"), rel=0.01
    )


def test_a_sensor_on_the_shin_is_not_taken_for_a_foot(shared):
    result = gait.analyse(formats.read(shared / "cases/walk_on_shin.csv"), foot="left")
    assert "not on a foot" in result.warnings[0]


def test_rows_of_zeros_leave_the_walk_level(shared):
    result = gait.analyse(formats.read(shared / "cases/walk_zeros.csv"), foot="left")
    assert (len(result.strides), result.summary()["distance_m"]) == (5, pytest.approx(5.24, abs=0.05))
    assert result.strides["rise [m]"].abs().max() < 0.01
    assert "zeros" in result.warnings[0]


def test_no_stride_time_spans_frozen_rows(shared):
    result = gait.analyse(formats.read(shared / "cases/walk_frozen.csv"), foot="left")
    assert result.strides["stride_time [s]"].max() < 1.2
    assert "frozen" in result.warnings[0]
