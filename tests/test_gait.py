"""Gait on simulated walks, whose truth is known."""

import json
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.spatial.transform import Rotation

from teashi.core import Recording, Stream, TeashiError, gait
from teashi.core.gait import GaitSettings
from teashi.core.gait.patent import swing_margins_s
from teashi.core.simulate import Walker, walk
from teashi.core.simulate.walking import SENSOR_TO_TOE_M

WALK = walk()
FEET = WALK.recording.streams[0]


def edited(values=None, time=None, rows=slice(None)):
    values, time = FEET.values if values is None else values, FEET.time if time is None else time
    return Recording((Stream("feet", time[rows], values[rows], FEET.channels),), name="walk.csv")


def one_foot(side, name, later_s=0.0, values=FEET.values):
    columns = slice(0, 6) if side == "left" else slice(6, 12)
    channels = tuple(replace(c, name=c.name.partition(".")[2]) for c in FEET.channels[columns])
    return Recording((Stream("imu", FEET.time + later_s, values[:, columns], channels),), name=name)


def worst(result, column, truth=WALK.truth):
    assert len(result.strides) == len(truth)
    return (result.strides[column] - truth[column]).abs().max()


def warns(result, words):
    return any(words in warning for warning in result.warnings)


@pytest.mark.parametrize(
    ("walker", "rate_hz"),
    [
        (Walker(), 100),
        (Walker(), 1000),
        (Walker(stride_length_m=0.5, stride_time_s=2.6, roll=0.4), 200),
        (Walker(stride_length_m=0.2, stride_time_s=1.0, roll=0.05, toe_clearance_m=0.003), 200),
        (Walker(weak_side="right"), 200),
    ],
    ids=["100 Hz", "1000 Hz", "slow", "shuffle", "weak side"],
)
def test_every_stride_is_found_and_measured(walker, rate_hz):
    simulated = walk(walker, rate_hz=rate_hz)
    result = gait.analyse(simulated.recording)
    assert worst(result, "length [m]", simulated.truth) < 0.01
    assert worst(result, "swing_start [s]", simulated.truth) < 0.025
    assert worst(result, "swing_end [s]", simulated.truth) < 0.025
    assert worst(result, "min_toe_clearance [m]", simulated.truth) < 0.004


def test_a_clean_walk_has_no_warning_and_the_toe_is_found():
    result = gait.analyse(WALK.recording)
    assert result.warnings == []
    assert result.feet["left"].toe_offset_m == pytest.approx(SENSOR_TO_TOE_M, abs=0.005)
    assert "estimated" in result.notes[0]


@settings(max_examples=10)
@given(st.tuples(*[st.floats(-3, 3)] * 3))
def test_the_mounting_does_not_matter(rotation):
    turned = Rotation.from_rotvec(rotation).apply(FEET.values.reshape(-1, 3)).reshape(-1, 12)
    result, expected = gait.analyse(edited(turned)), gait.analyse(WALK.recording)
    pd.testing.assert_frame_equal(result.strides, expected.strides, atol=0.2)  # degrees and percent
    assert worst(result, "length [m]", expected.strides) < 0.001
    np.testing.assert_allclose(
        result.feet["left"].path.position_m, expected.feet["left"].path.position_m, atol=0.01
    )


@pytest.mark.parametrize("method", ["patent", "patent-height"])
def test_the_patent_method(method):
    assert worst(gait.analyse(WALK.recording, GaitSettings(method=method)), "length [m]") < 0.03


def test_the_patent_fit_gives_its_printed_example():
    assert swing_margins_s("patent", 1, 1) == pytest.approx((0.22, 0.62), abs=0.005)


def test_turns_and_pauses_are_told_from_straight_walking():
    left = gait.analyse(walk(strides=[4, 4]).recording).strides_of("left")
    assert " ".join(left["kind"]) == (
        "first straight straight straight last turn turn first straight straight straight last"
    )
    assert left["turn [deg]"].sum() == pytest.approx(180, abs=2)
    assert left["pause_after [s]"].notna().tolist() == [number == 5 for number in left["stride"]]


@pytest.mark.parametrize(
    ("rise_m", "length_m", "kind"), [(0.34, 0.6, "stairs"), (-0.34, 0.6, "stairs"), (0.15, 1.2, "straight")]
)
def test_stairs_and_ramps_keep_their_rise(rise_m, length_m, kind):
    result = gait.analyse(walk(Walker(rise_m=rise_m, stride_length_m=length_m, roll=0.6)).recording)
    assert result.strides["kind"].mode()[0] == kind
    assert result.feet["right"].path.position_m[-1, 2] == pytest.approx(8 * rise_m, abs=0.03)


@pytest.mark.parametrize("tremor_rad_s", [0, 0.3])
def test_standing_has_no_strides(tremor_rad_s):
    (stream,) = walk(strides=0, stand_s=15).recording.streams
    stream.values[:, 4] += tremor_rad_s * np.sin(2 * np.pi * 5 * stream.time)
    result = gait.analyse(Recording((stream,)))
    assert result.strides.empty
    assert warns(result, "No strides")
    assert result.summary()["distance_m"] == 0


def test_a_recording_may_start_and_end_in_mid_stride():
    truth = WALK.truth[WALK.truth["foot"] == "left"]
    start, end = truth["swing_start [s]"].iloc[[1, 6]] + 0.15
    left = gait.analyse(edited(rows=(FEET.time > start) & (FEET.time < end))).strides_of("left")
    assert left["kind"].tolist() == ["partial", *["straight"] * 4, "partial"]
    np.testing.assert_allclose(left["length [m]"][1:5], truth["length [m]"][2:6], atol=0.02)


def test_lost_and_resent_rows_hardly_matter():
    random = np.random.default_rng(0)
    rows = np.repeat(np.arange(len(FEET.time)), random.choice(3, len(FEET.time), p=[0.02, 0.96, 0.02]))
    result = gait.analyse(edited(rows=rows))
    assert worst(result, "length [m]") < 0.04
    assert result.strides["lost_samples"].sum() > 0


def test_stamps_that_come_in_bursts_do_not_matter():
    assert worst(gait.analyse(edited(time=np.floor(FEET.time / 0.03) * 0.03)), "length [m]") < 0.015


def test_a_gap_is_reported_and_the_path_stays_continuous():
    result = gait.analyse(edited(rows=(FEET.time < 5.2) | (FEET.time > 7)))
    assert warns(result, "Gaps")
    assert np.abs(np.diff(result.feet["left"].path.position_m, axis=0)).max() < 0.04
    assert result.strides["stride_time [s]"].max() < 1.3


def test_a_long_walk_is_seamless():
    simulated = walk(strides=200, rate_hz=100)
    assert worst(gait.analyse(simulated.recording), "length [m]", simulated.truth) < 0.015


def test_an_uncalibrated_gyroscope_is_tolerated():
    assert (
        worst(gait.analyse(edited(FEET.values + np.tile([0, 0, 0, 0.1, -0.15, 0.08], 2))), "length [m]")
        < 0.01
    )


@pytest.mark.parametrize(("columns", "limit"), [([3, 4, 5], np.radians(280)), ([0, 1, 2], 4 * 9.81)])
def test_saturation_is_reported(columns, limit):
    values = FEET.values.copy()
    values[:, columns] = values[:, columns].clip(-limit, limit)
    result = gait.analyse(edited(values))
    assert warns(result, "left: The sensor saturated")
    assert not warns(result, "right:")


@pytest.mark.parametrize(
    ("acc", "gyr", "time", "remedy"),
    [
        (1 / 9.81, 1, 1, "--units acc=g"),
        (9.81, 1, 1, "--units acc=m/s"),
        (1, 57.3, 1, "gyr=deg/s"),
        (1, 1 / 57.3, 1, "gyr=rad/s"),
        (1, 1, 1000, "time=ms"),
    ],
)
def test_wrong_units_are_refused(acc, gyr, time, remedy):
    with pytest.raises(TeashiError, match=f"walk.csv.*{remedy}"):
        gait.analyse(edited(FEET.values * np.tile(np.repeat([acc, gyr], 3), 2), FEET.time * time))


@pytest.mark.parametrize(
    ("signs", "pace"),
    [([1, 1, 1, -1, -1, -1], 1), ([1, 1, 1, 1, 0, 1], 1), ([1] * 6, 0.5), ([1] * 6, 2)],
    ids=["mirrored gyroscope", "dead axis", "rate doubled", "rate halved"],
)
def test_a_wrong_rate_or_wrong_axes_are_reported(signs, pace):
    result = gait.analyse(edited(FEET.values * np.tile(signs, 2), FEET.time * pace))
    assert warns(result, "Check the sampling rate" if pace != 1 else "left.gyr_y")


@pytest.mark.parametrize(
    ("name", "foot"),
    [
        ("p1_lf.txt", "left"),
        ("RightFoot.csv", "right"),
        ("左足.csv", "left"),
        ("bright leftovers.csv", "unknown"),
    ],
)
def test_the_foot_comes_from_the_name(name, foot):
    result = gait.analyse(one_foot("left", name))
    assert list(result.feet) == [foot]
    assert warns(result, "Nothing names the foot") == (foot == "unknown")


def test_two_walks_are_not_merged():
    with pytest.raises(TeashiError, match="one walk at a time"):
        gait.analyse([WALK.recording, edited()])


def test_naming_a_foot_picks_it_from_a_file_with_both():
    assert list(gait.analyse(WALK.recording, foot="right").feet) == ["right"]


def double_support(result):
    return result.summary()["feet"]["left"]["measures"]["double_support_percent"]["mean"]


def test_double_support_needs_one_clock():
    true_share = 100 * (1 - 2 * Walker().swing_share)
    apart = [one_foot("left", "left"), one_foot("right", "right", later_s=7.3)]
    assert double_support(gait.analyse(WALK.recording)) == pytest.approx(true_share, abs=3)
    assert double_support(gait.analyse(apart)) is None
    assert double_support(gait.analyse(apart, GaitSettings(clock_offset_s=-7.3))) == pytest.approx(
        true_share, abs=3
    )
    assert warns(gait.analyse(apart, GaitSettings(clock_offset_s=-7.75)), "clocks disagree")


def test_a_tap_aligns_the_feet():
    tapped = FEET.values.copy()
    tapped[200:202, [1, 7]] += [[20], [-20]]
    apart = [one_foot("left", "left", values=tapped), one_foot("right", "right", 7.3, tapped)]
    assert gait.analyse(apart, GaitSettings(align_by_tap=True)).clock_offset_s == pytest.approx(
        -7.3, abs=0.006
    )
    with pytest.raises(TeashiError, match="no tap"):
        gait.analyse(WALK.recording, GaitSettings(align_by_tap=True))


def test_variability_and_asymmetry():
    simulated = walk(Walker(weak_side="left", variation=0.04), strides=30)
    summary = gait.analyse(simulated.recording).summary()
    lengths = simulated.truth.query("foot == 'right'")["length [m]"][1:-1]
    found = summary["feet"]["right"]["measures"]["length_m"]["cv_percent"]
    assert found == pytest.approx(100 * lengths.std() / lengths.mean(), rel=0.05)
    assert summary["asymmetry_percent"]["swing_time_s"] == pytest.approx(9.5, abs=2.5)


def test_a_stride_left_out_leaves_the_means():
    result = gait.analyse(WALK.recording)
    kept = result.strides_of("left").query("kind == 'straight' and stride != 3")["length [m]"]
    fewer = result.leaving_out([("left", 3)]).summary()
    assert fewer["feet"]["left"]["measures"]["length_m"]["mean"] == pytest.approx(kept.mean())
    assert fewer["left_out"][0]["stride"] == 3
    with pytest.raises(TeashiError, match="no stride 99"):
        result.leaving_out([("left", 99)])


def test_the_walk_tests():
    ten = gait.analyse(WALK.recording, GaitSettings(test="10m")).summary()["test"]
    assert ten["speed_m_per_s"] == pytest.approx(1.3 / 1.1, rel=0.03)
    timed = gait.analyse(walk(strides=30).recording, GaitSettings(test="timed", test_duration_s=20))
    assert timed.summary()["test"]["distance_m"] == pytest.approx(20 * 1.3 / 1.1, rel=0.03)
    short = gait.analyse(walk(strides=4).recording, GaitSettings(test="10m"))
    assert short.summary()["test"]["speed_m_per_s"] is None
    assert warns(short, "too soon")


def test_the_files_hold_the_result(tmp_path):
    result = gait.analyse(WALK.recording)
    result.write(tmp_path)
    strides, path = pd.read_csv(tmp_path / "strides.csv"), pd.read_csv(tmp_path / "path.csv")
    pd.testing.assert_frame_equal(strides, result.strides, atol=1e-6, check_dtype=False)
    assert path.groupby("foot").size().to_dict() == {"left": len(FEET.time), "right": len(FEET.time)}
    assert path["x [m]"].iloc[-1] == pytest.approx(WALK.truth["length [m]"].sum() / 2, abs=0.03)
    assert json.loads((tmp_path / "summary.json").read_text())["simulated"] is True
