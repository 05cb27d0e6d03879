"""Frozen and all-zero rows count as lost, and sound sensors that repeat themselves do not."""

from dataclasses import replace
from functools import cache

import numpy as np
import pytest

from teashi.core import formats, simulate
from teashi.core.imu.sensors import even_stretches, find_sensors
from teashi.core.quality.rows import mark_rows


@cache
def walk(noise=1.0):
    return simulate.walk(strides=5, rate_hz=100, noise=noise).recording


def left_foot(noise=1.0):
    stream = walk(noise).streams[0]
    return stream.time, stream.values[:, :6].copy()


def mid_swing():
    return int(np.abs(left_foot()[1][:, 4]).argmax()) + 12


@pytest.mark.parametrize(("noise", "rows"), [(1, 1), (1, 3), (1, 96), (0, 3), (0, 96)])
def test_a_reading_held_in_mid_swing_is_frozen(noise, rows):
    (time, values), start = left_foot(noise), mid_swing()
    values[start : start + rows] = values[start - 1]
    assert np.flatnonzero(mark_rows(time, values).frozen).tolist() == list(range(start, start + rows))


def test_a_held_gyroscope_is_enough_where_the_acceleration_was_filtered_afterwards():
    (time, values), start = left_foot(), mid_swing()
    values[start : start + 5, 3:] = values[start - 1, 3:]
    assert mark_rows(time, values).frozen.sum() == 5


def test_a_sensor_that_freezes_for_good_is_lost_from_then_on():
    time, values = left_foot()
    values[100:] = values[99]
    assert mark_rows(time, values).frozen.sum() == len(time) - 100


def coarse(values):
    counts = np.repeat([0.15, np.radians(1)], 3)
    return np.round(values / counts) * counts


def dead_band(values):
    values[np.linalg.norm(values[:, 3:], axis=1) < 0.05, 3:] = 0
    return values


def clipped(values):
    values[:, 3:] = np.clip(values[:, 3:], -0.3, 0.3)
    return values


def slower_gyroscope(values):
    values[:, 3:] = values[np.arange(len(values)) // 4 * 4, 3:]
    return values


def polled_too_fast(values):
    return values[(np.arange(len(values)) * 0.8).astype(int)]


def without_gravity(values):
    values[:, :3] -= values[0, :3]
    return values


@pytest.mark.parametrize("noise", [0, 1])
@pytest.mark.parametrize(
    "sensor", [np.copy, coarse, dead_band, clipped, slower_gyroscope, polled_too_fast, without_gravity]
)
def test_a_sound_sensor_that_repeats_itself_loses_nothing(sensor, noise):
    time, values = left_foot(noise)
    assert mark_rows(time, sensor(values)).sound.all()


def test_marks_belong_to_one_sensor_and_the_longest_bridged_loss_can_be_chosen():
    stream, start = walk().streams[0], mid_swing()
    values = stream.values.copy()
    values[start : start + 40, :6] = 0
    left, right = find_sensors(replace(walk(), streams=(replace(stream, values=values),)))
    assert len(even_stretches(left)) == 2
    (bridged,) = even_stretches(left, longest_bridged_s=1.0)
    assert np.flatnonzero(bridged.filled).tolist() == list(range(start, start + 40))
    assert not even_stretches(right)[0].filled.any()


@pytest.mark.parametrize(
    ("name", "frozen", "zero"),
    [
        ("cases/walk_frozen.csv", 119, 0),
        ("cases/walk_zeros.csv", 0, 8),
        ("formats/witmotion/WIT18.TXT", 0, 0),
        ("gait/xio/short_walk.csv", 0, 0),
    ],
)
def test_lost_rows_of_files(shared, name, frozen, zero):
    marks = find_sensors(formats.read(shared / name))[0].marks
    assert (marks.frozen.sum(), marks.zero.sum()) == (frozen, zero)
