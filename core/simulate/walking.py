"""A walk by two rigid feet that roll over heel and toe, and what a sensor on each shoe would read."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import pandas as pd
from scipy.interpolate import CubicHermiteSpline
from scipy.ndimage import gaussian_filter1d
from scipy.spatial.transform import Rotation

from ..arrays import Floats
from ..recording import Channel, Recording, Stream
from ..units import GRAVITY

SENSOR_TO_TOE_M = (0.10, 0.0, -0.05)
_FOOT_M = 0.25
_HEEL_SENSOR_TO_TOE_M = (_FOOT_M, 0.0, -0.02)
_HEEL_MOUNTING = Rotation.from_euler("yz", [80, 175], degrees=True)
_FINE_HZ = 1000
_MOUNTING = Rotation.from_euler("yx", [25, 8], degrees=True)


@dataclass(frozen=True, kw_only=True)
class Walker:
    stride_length_m: float = 1.3
    stride_time_s: float = 1.1
    swing_share: float = 0.36
    toe_clearance_m: float = 0.018
    roll: float = 1.0
    """How far the foot rolls over toe and heel: 1 is healthy, 0 a flat shuffle."""
    rise_m: float = 0.0
    """Gained in each stride, as on stairs."""
    weak_side: str | None = None
    """That foot rolls and lifts less, and swings for longer."""
    weakness: float = 0.3
    variation: float = 0.02
    """From stride to stride, as a share."""
    circumduction_m: float = 0.0
    """How far the weak foot, or each if neither is weak, swings out to the side."""


@dataclass(frozen=True, eq=False)
class SimulatedWalk:
    recording: Recording
    """One stream with the sensors ``left`` and ``right``."""
    truth: pd.DataFrame
    """One row a stride, with the column names of ``strides.csv``."""


class _Stride(NamedTuple):
    off_s: float
    on_s: float
    travel: Floats
    turn_rad: float
    clearance_m: float
    roll: float
    leftward_m: float


class _Motion(NamedTuple):
    toe: Floats
    angles: Floats
    """Heading, and pitch with the toe down positive."""
    period_s: float


def walk(
    walker: Walker | None = None,
    *,
    strides: int | Sequence[int] = 8,
    rate_hz: float = 200.0,
    stand_s: float = 2.0,
    noise: float = 1.0,
    seed: int = 0,
    heel_sensors: bool = False,
) -> SimulatedWalk:
    """Stand, walk and stand. Several counts of ``strides`` are lengths with an about-turn between them.

    ``noise`` scales the noise and bias of a typical sensor. ``heel_sensors`` adds ``left_heel`` and
    ``right_heel``, and the heel's heights to the truth.
    """
    walker = walker or Walker()
    random = np.random.default_rng(seed)
    plans = _plan(walker, [strides] if isinstance(strides, int) else strides, stand_s, random)
    end_s = max((plan[-1].on_s for plan in plans.values() if plan), default=stand_s) + stand_s
    every = max(1, round(_FINE_HZ / rate_hz))
    fine = np.arange(round(end_s * rate_hz) * every) / (rate_hz * every)
    motions = {side: _motion(plan, fine, walker.stride_time_s) for side, plan in plans.items()}
    sensors = {side: _readings(motion, SENSOR_TO_TOE_M, _MOUNTING) for side, motion in motions.items()}
    if heel_sensors:
        for side, motion in motions.items():
            sensors[f"{side}_heel"] = _readings(motion, _HEEL_SENSOR_TO_TOE_M, _HEEL_MOUNTING)
    values = np.hstack([readings[::every] for readings in sensors.values()])
    spread = noise * np.tile(np.repeat([0.02, 0.003], 3), len(sensors))
    values += spread * (random.normal(size=values.shape) + 2 * random.normal(size=values.shape[1]))
    channels = tuple(
        Channel(f"{sensor}.{quantity}_{axis}", unit)
        for sensor in sensors
        for quantity, unit in (("acc", "m/s^2"), ("gyr", "rad/s"))
        for axis in "xyz"
    )
    rows = [
        (
            side,
            s.off_s,
            s.on_s,
            math.hypot(*s.travel[:2]),
            s.travel[2],
            math.degrees(s.turn_rad),
            s.clearance_m,
        )
        for side, plan in plans.items()
        for s in plan
    ]
    columns = "foot,swing_start [s],swing_end [s],length [m],rise [m],turn [deg],min_toe_clearance [m]"
    stream = Stream("feet", fine[::every], values, channels)
    recording = Recording((stream,), name="simulated walk", format="simulated", simulated=True)
    truth = pd.DataFrame(rows, columns=columns.split(","))
    if heel_sensors:
        heights = [_heel_heights(motions[side], fine, stride) for side in plans for stride in plans[side]]
        truth[["min_heel_clearance [m]", "max_heel_height [m]"]] = np.reshape(heights, (-1, 2))
    return SimulatedWalk(recording, truth)


def _heel_heights(motion: _Motion, time: Floats, stride: _Stride) -> tuple[float, float]:
    """The heel sensor's lowest in mid-swing and its highest, above its height in standing on the level."""
    swing_s = stride.on_s - stride.off_s
    start, early, late = np.searchsorted(time, stride.off_s + swing_s * np.array([-0.2, 0.25, 0.8]))
    to_toe = Rotation.from_euler("ZY", motion.angles[start:late]).apply(_HEEL_SENSOR_TO_TOE_M)
    height = motion.toe[start:late, 2] - to_toe[:, 2] + _HEEL_SENSOR_TO_TOE_M[2]
    return float(height[early - start :].min()), float(height.max())


def _plan(
    walker: Walker, lengths: Sequence[int], stand_s: float, random: np.random.Generator
) -> dict[str, list[_Stride]]:
    """The feet take turns. A stride spans two steps, except for a length's first and last."""
    plans: dict[str, list[_Stride]] = {"left": [], "right": []}
    time_s, heading = stand_s, 0.0

    def varied(value: float, times: float = 1) -> float:
        return value * (1 + times * walker.variation * random.normal())

    def step(side: str, share: float, metres: float, turn_rad: float) -> None:
        nonlocal time_s
        weak = walker.weakness * (side == walker.weak_side)
        swing_s = varied(walker.swing_share * walker.stride_time_s * (1 + weak / 3))
        travel = np.array([metres * math.cos(heading), metres * math.sin(heading), share * walker.rise_m])
        roll = varied(walker.roll * (1 - weak) * (0.4 + 0.6 * share))
        clearance = varied(walker.toe_clearance_m * (1 - weak), 5)
        outward_m = walker.circumduction_m * share * (walker.weak_side in (None, side))
        leftward_m = outward_m if side == "left" else -outward_m
        plans[side].append(_Stride(time_s, time_s + swing_s, travel, turn_rad, clearance, roll, leftward_m))
        time_s += varied(walker.stride_time_s / 2)

    for index, count in enumerate(lengths):
        if index:
            for side in ("left", "right") * 2:
                step(side, 0, 0, math.pi / 2)
            heading += math.pi
        halves = [0.0, *(varied(walker.stride_length_m / 2) for _ in range(2 * count)), 0.0] if count else []
        for number in range(len(halves) - 1):
            share = 1.0 if halves[number] and halves[number + 1] else 0.5
            step(("left", "right")[number % 2], share, halves[number] + halves[number + 1], 0)
        time_s += stand_s
    return plans


def _motion(plan: list[_Stride], time: Floats, stride_s: float) -> _Motion:
    pitch, yaw, toe = np.zeros(len(time)), np.zeros(len(time)), np.zeros((len(time), 3))
    place, heading, done = np.zeros(3), 0.0, 0
    for stride in plan:
        start_s, end_s = stride.off_s - 0.24 * stride_s, stride.on_s + 0.1 * stride_s
        first, last = np.searchsorted(time, [start_s, end_s])
        toe[done:last], yaw[done:last] = place, heading
        pitch[first:last], turned, moved = _one_stride(stride, time[first:last], start_s, end_s, heading)
        yaw[first:last] += turned
        toe[first:last] += moved
        place, heading, done = place + stride.travel, heading + stride.turn_rad, last
    toe[done:], yaw[done:] = place, heading

    period = time[1] - time[0]
    angles = gaussian_filter1d(np.column_stack([yaw, -pitch]), 0.004 / period, axis=0)
    return _Motion(gaussian_filter1d(toe, 0.004 / period, axis=0), angles, period)


def _readings(motion: _Motion, to_toe_m: tuple[float, float, float], mounting: Rotation) -> Floats:
    toe, angles, period = motion
    foot = Rotation.from_euler("ZY", angles)
    position = toe - foot.apply(to_toe_m)
    force = np.gradient(np.gradient(position, period, axis=0), period, axis=0) + np.array([0, 0, GRAVITY])
    yaw_rate, dip_rate = np.gradient(angles, period, axis=0).T
    own_rate = np.column_stack([-yaw_rate * np.sin(angles[:, 1]), dip_rate, yaw_rate * np.cos(angles[:, 1])])
    return np.hstack([(foot * mounting).inv().apply(force), mounting.inv().apply(own_rate)])


def _one_stride(
    stride: _Stride, time: Floats, start_s: float, end_s: float, heading: float
) -> tuple[Floats, Floats, Floats]:
    """Pitch (toe up), change of heading and the toe's displacement, from heel rise to foot flat."""
    off, on = stride.off_s, stride.on_s
    swing = on - off
    lowest, landing = -1.1 * stride.roll, 0.42 * stride.roll
    pitch = CubicHermiteSpline(
        [start_s, off, off + 0.07 * swing, on, end_s],
        [0, 0.92 * lowest, lowest, landing, 0],
        [0, 2.3 * lowest / swing, 0, 0, 0],
    )(time)
    share = np.clip((time - off) / swing, 0, 1)
    eased = share**2 * (3 - 2 * share)
    # After contact the foot turns about its heel, so the toe lands short and high.
    rocking = np.where(time > on, pitch, landing)
    final = heading + stride.turn_rad
    short = _FOOT_M * (np.cos(rocking) - 1)[:, None] * np.array([math.cos(final), math.sin(final), 0])
    moved = eased[:, None] * (stride.travel + short)
    moved += (
        stride.leftward_m * np.sin(np.pi * share)[:, None] ** 2 * [-math.sin(heading), math.cos(heading), 0]
    )
    heights = [0, stride.clearance_m + 0.012, stride.clearance_m, _FOOT_M * math.sin(landing)]
    if heights[3] < heights[1]:  # a flat landing: the toe needs a second arch to have a lowest point
        arch = CubicHermiteSpline([0, 0.25, 0.55, 0.8, 1], [*heights[:3], heights[1], heights[3]], [0] * 5)
    else:
        arch = CubicHermiteSpline([0, 0.25, 0.55, 1], heights, [0] * 4)
    moved[:, 2] += np.where(time > on, _FOOT_M * np.sin(pitch), arch(share))
    return pitch, eased * stride.turn_rad, moved
