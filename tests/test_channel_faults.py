"""Dead, reversed and clipped channels: found, named, and used by the methods."""

from dataclasses import replace

import numpy as np
import pytest

from benchmarks import channel_faults as bench
from benchmarks import gait_data
from teashi.app.cli import main
from teashi.core import Channel, Recording, Stream, TeashiError, calibration, emg, formats, gait, quality
from teashi.core.devices.health import ReversalWatch
from teashi.core.messages import Alarm
from teashi.core.quality.channels import channel_faults
from teashi.core.quality.faults import fault_warnings
from teashi.core.simulate import walk
from teashi.core.units import GRAVITY

WALK = walk(rate_hz=100).recording
FEET = WALK.streams[0]
NOISE = np.random.default_rng(0).normal(size=(20_000, 3))


def spoiled(recording, name, spoil):
    """``spoil`` gets each channel whose name holds ``name``, and the time."""
    stream = recording.streams[0]
    values = stream.values.copy()
    for index, channel in enumerate(stream.channels):
        if name in channel.name:
            values[:, index] = spoil(values[:, index], stream.time)
    return replace(recording, streams=(replace(stream, values=values),))


def faults_in(recording):
    return [(fault.kind, fault.channel) for fault in channel_faults(recording.streams[0])]


def signals(rate_hz, **columns):
    values = np.column_stack(list(columns.values()))
    channels = tuple(Channel(name, {"acc": "m/s^2", "gyr": "rad/s"}.get(name[:3], "")) for name in columns)
    return Recording((Stream("signals", np.arange(len(values)) / rate_hz, values, channels),))


@pytest.mark.parametrize(
    ("spoil", "words", "span_s"),
    [
        (lambda values, _: 0 * values, "stuck at 0 deg/s throughout", FEET.time[[0, -1]]),
        (
            lambda values, time: np.where(time < 5, values, 0.5),
            "stuck at 28.65 deg/s from 5.0 s",
            (5, FEET.time[-1]),
        ),
        (
            lambda values, time: np.where((time < 3) | (time > 9), values, np.nan),
            "no values from 3.0 s",
            (3, 9),
        ),
        (lambda values, _: 0.004 * NOISE[: len(values), 0], "only noise", FEET.time[[0, -1]]),
    ],
    ids=["zero", "stuck later", "empty for a while", "noise"],
)
def test_a_dead_channel_is_named_with_its_span(spoil, words, span_s):
    (fault,) = channel_faults(spoiled(WALK, "left.gyr_z", spoil).streams[0])
    assert (fault.kind, fault.channel) == ("dead", "left.gyr_z")
    assert fault.message.startswith(f"left.gyr_z: {words}")
    np.testing.assert_allclose(fault.spans_s, [span_s], atol=0.011)


@pytest.mark.parametrize("axis", bench.AXES)
def test_each_reversed_axis_of_a_real_walk_is_gaits_first_warning(shared, axis):
    recording = spoiled(gait_data.ipol(1, "left")[0], axis, lambda values, _: -values)
    first = gait.analyse(recording, foot="left").warnings[0]
    assert isinstance(first, Alarm)
    assert first.startswith(f"left: {axis}: reversed")


def test_a_mirrored_gyroscope_and_swapped_axes_are_told_apart_from_one_reversed_axis():
    (mirrored,) = channel_faults(spoiled(WALK, "right.gyr", lambda values, _: -values).streams[0])
    assert "right.gyr_x, right.gyr_y, right.gyr_z all turn the wrong way" in mirrored.message
    order = [0, 1, 2, 4, 3, 5, *range(6, 12)]
    (swapped,) = channel_faults(replace(FEET, values=FEET.values[:, order]))
    assert swapped.message.startswith("left.gyr_x, left.gyr_y are not in the order")


@pytest.mark.parametrize("pace", [0.5, 0.77, 1.3, 2])
def test_a_wrong_rate_is_no_reversal(shared, pace):
    stream = gait_data.ipol(2, "right")[0].streams[0]
    assert channel_faults(replace(stream, time=stream.time * pace)) == []


@pytest.mark.parametrize("name", ["139-8", "29-2", "125-1", "123-1"])
def test_lossy_sensors_with_a_late_gyroscope_are_neither_dead_nor_reversed(shared, name):
    recording = formats.read(shared / f"people/ipol_patients/{name}.csv.gz")
    for late in (recording, spoiled(recording, "gyr", lambda values, _: np.roll(values, 4))):
        assert {kind for kind, _ in faults_in(late)} <= {"clipped"}


def test_a_still_sensor_with_a_dead_band_is_sound():
    acc = np.round(0.02 * NOISE + [0, 0, GRAVITY], 2)
    columns = dict(zip(bench.AXES, [*acc.T, *np.zeros((3, len(acc)))], strict=True))
    assert faults_in(signals(100, **columns)) == []


def test_gait_blames_a_dead_channel_and_not_the_unit():
    with pytest.raises(TeashiError, match=r"left\.acc_z: stuck at 0"):
        gait.analyse(spoiled(WALK, "left.acc_z", lambda values, _: 0 * values))


def test_clipping_is_found_to_the_sample_and_named_with_its_range():
    limit = np.radians(250)
    recording = spoiled(WALK, "gyr", lambda values, _: values.clip(-limit, limit))
    faults = channel_faults(recording.streams[0])
    for fault in faults:
        rates = np.abs(FEET.columns(fault.channel)[:, 0])
        assert fault.affects(FEET.time)[rates >= limit].all()
        assert rates[fault.affects(FEET.time)].min() > 0.98 * limit
    (warning,) = fault_warnings(faults)
    assert "left.gyr_y" in warning
    assert "right.gyr_y" in warning
    assert "saturated at 250 deg/s" in warning
    assert any("left.gyr_y" in text and "250 deg/s" in text for text in gait.analyse(recording).warnings)


def test_emg_and_force_faults_are_told_from_rest():
    time = np.arange(len(NOISE)) / 1000
    effort = np.maximum(np.sin(0.4 * time), 0)
    raw = NOISE[:, 0] * (0.02 + effort)
    recording = signals(
        1000,
        emg1=raw,
        emg2=np.where(time < 9, raw, 0),
        emg3=raw.clip(-1.5, 1.5),
        emg4=np.round(effort * (200 + 5 * NOISE[:, 1])),  # an envelope that rests at zero
        emg5=np.round(4 * raw),  # a coarse converter
        force1=effort * (30 + 0.1 * NOISE[:, 2]),
        force2=np.minimum(30 * effort + 0.1 * NOISE[:, 2], 20),
        force3=0 * time,
    )
    assert faults_in(recording) == [
        ("dead", "emg2"),
        ("dead", "force3"),
        ("clipped", "emg3"),
        ("clipped", "force2"),
    ]


def test_the_marks_give_every_flaw_and_change_nothing():
    recording = spoiled(WALK, "left.gyr_z", lambda values, time: np.where(time < 7, values, 0))
    recording = spoiled(
        recording, "right", lambda values, time: np.where((time < 4) | (time >= 4.5), values, 0)
    )
    kept = (FEET.time < 9) | (FEET.time >= 10)
    stream = replace(FEET, time=FEET.time[kept], values=recording.streams[0].values[kept])
    before = stream.values.copy()
    marks = quality.find_marks(Recording((stream,)))
    assert [(mark.kind, mark.subject) for mark in marks] == [
        ("dead", "left.gyr_z"),
        ("gap", FEET.name),
        ("zero", "right"),
    ]
    np.testing.assert_allclose([marks[1].spans_s, marks[2].spans_s], [[[9, 10]], [[4, 4.5]]], atol=1e-6)
    np.testing.assert_array_equal(stream.values, before)
    assert quality.find_marks(WALK) == quality.quality_messages(WALK) == []


def test_info_and_import_name_the_channel(tmp_path, capsys):
    path = str(tmp_path / "walk.csv")
    formats.write(spoiled(WALK, "right.gyr_y", lambda values, _: -values), path)
    for command in (["info"], ["import", "--study", str(tmp_path / "study"), "--participant", "P01"]):
        assert main([*command, path]) == 0
        assert "right.gyr_y: reversed" in capsys.readouterr().err.splitlines()[0]


def test_a_live_reversal_is_shown_for_a_minute():
    latest = [spoiled(WALK, "left.gyr_y", lambda values, _: -values).streams[0]]
    watch = ReversalWatch(lambda _: latest[0])
    assert watch.warnings(0)[0].startswith("left.gyr_y: reversed")
    latest[0] = FEET
    assert (len(watch.warnings(30)), len(watch.warnings(61))) == (1, 0)


def test_emg_training_and_decoding_name_a_channel_that_dies_or_clips():
    rng = np.random.default_rng(0)
    segments = [
        emg.Segment(rng.normal(size=(3000, 3)) * levels, 200, posture)
        for posture, levels in (("open", [1, 1, 3]), ("grip", [3, 1, 1]))
    ]
    decoder = emg.train(segments)
    assert not any("emg" in warning for warning in decoder.warnings)
    samples = segments[1].samples.clip(-5, 5)
    samples[1500:, 1] = 0
    faulty = [segments[0], replace(segments[1], samples=samples)]
    for warnings in (emg.train(faulty).warnings, emg.decode(faulty[1:], decoder).warnings):
        assert warnings[0].startswith("emg2: no signal")
        assert any(warning.startswith("emg1: saturated") for warning in warnings)


def test_a_sensor_calibration_refuses_a_dead_axis(shared):
    table = np.loadtxt(shared / "imu/sixpos/example_ferraris_session.csv", delimiter=",", skiprows=1)
    values = np.hstack([table[:, 4:7], np.radians(table[:, 1:4])])
    session = gait_data.imu_recording(np.arange(len(table)) / 102.4, values, "faces")
    assert faults_in(session) == []
    with pytest.raises(TeashiError, match="gyr_y: stuck at 0"):
        calibration.calibrate_faces(spoiled(session, "gyr_y", lambda values, _: 0 * values))
