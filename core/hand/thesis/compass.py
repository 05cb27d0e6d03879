"""The compass correction (4.18 to 4.22): all sensors felt one swing, so their compasses can be compared."""

import math

import numpy as np

from ...arrays import Floats, Mask
from ...errors import TeashiError, concerning
from ...imu.sensors import find_sensors
from ...messages import Message
from ...recording import Recording, Stream
from ..checks import check_units
from ..layout import Layout, Link
from ..opening import STILL_S, SWUNG_S, starting_pose
from ..samples import Samples, samples_of, sensor_stream

_OUTLIER_RAD = math.radians(20)


def compass_headings(recording: Recording) -> tuple[dict[str, float], dict[str, float]]:
    """By sensor, the heading of the opening swing's direction, before and after the compass correction.

    In radians, anticlockwise from magnetic north seen from above. The correction is the difference. It
    makes the second headings equal by construction, so they do not show what error is left.
    """
    with concerning(recording.name):
        stream = sensor_stream(recording)
        layout = tuple(Link(sensor.prefix, sensor.prefix) for sensor in find_sensors(recording))
        samples, field = samples_of(stream, layout, as_read=True), field_of(stream, layout)
        check_units(samples, stream.rate_hz)
        starting_pose(samples, layout)  # refuses an opening that shows no heading
        before = swing_headings(samples, field, layout)
    names = [link.sensor for link in layout]
    return dict(zip(names, before.tolist(), strict=True)), dict.fromkeys(names, shared_heading(before))


def field_of(stream: Stream, layout: Layout) -> Floats:
    """Sample, link, axis."""
    present = {channel.name.lower() for channel in stream.channels}
    names = [f"{link.sensor}.mag_{axis}" for link in layout for axis in "xyz"]
    for name in (name for name in names if name.lower() not in present):
        raise _no_compass(name.rpartition(".")[0])
    return stream.columns(*names).reshape(len(stream.time), len(layout), 3).copy()


def given(values: Floats) -> Mask:
    """Where a sensor answered, with a last axis of one. A silent one sends NaN or zeros."""
    return np.asarray(np.isfinite(values).all(axis=2, keepdims=True) & values.any(axis=2, keepdims=True))


def at_rest(time: Floats, values: Floats) -> Floats:
    """Each sensor's mean over the still start. Zero where it gave nothing."""
    own = values[time < time[0] + 0.75 * STILL_S]
    known = given(own)
    return np.where(known, own, 0).sum(axis=0) / np.maximum(1, known.sum(axis=0))


def swing_directions(samples: Samples) -> tuple[Floats, Floats]:
    """Up and w (4.18), as unit vectors in each sensor's frame, for an opening that has been checked."""
    up, elapsed = at_rest(samples.time, samples.acc), samples.time - samples.time[0]
    whole = (given(samples.acc) & np.isfinite(samples.gyr)).all(axis=(1, 2))
    swing = whole & (elapsed >= STILL_S) & (elapsed < SWUNG_S)
    across = np.cross(up, samples.gyr[swing] - at_rest(samples.time, samples.gyr))
    # One moment for all: each sensor's own peak could fall on the way up or on the way down.
    shared = across[np.median(np.linalg.norm(across, axis=2), axis=1).argmax()]
    return up / np.linalg.norm(up, axis=1)[:, None], shared / np.linalg.norm(shared, axis=1)[:, None]


def swing_headings(samples: Samples, field: Floats, layout: Layout) -> Floats:
    """(4.19, 4.20)."""
    (up, shared), mean = swing_directions(samples), at_rest(samples.time, field)
    west = np.cross(up, mean)
    for index in np.flatnonzero(~west.any(axis=1)):
        raise _no_compass(layout[index].sensor)
    return np.arctan2((west * shared).sum(axis=1), (mean * shared).sum(axis=1))


def shared_heading(headings: Floats) -> float:
    """The circular mean, or the median if any heading is far from that."""
    apart = wrapped(headings[None] - headings[:, None])
    middle = np.abs(apart).sum(axis=1).argmin()
    median = headings[middle] + np.median(apart[middle])
    if np.abs(wrapped(headings - median)).max() > _OUTLIER_RAD:
        return float(wrapped(median))
    return float(np.angle(np.exp(1j * headings).sum()))


def wrapped(angles: Floats) -> Floats:
    return (angles + math.pi) % math.tau - math.pi


def _no_compass(sensor: str) -> TeashiError:
    return TeashiError(
        Message(
            "the sensor {name} gives no magnetic field, which the compass correction and Filters 1 to 4 "
            "need. Record mag_x, mag_y and mag_z, or use the method tree or raw.",
            name=sensor,
        )
    )
