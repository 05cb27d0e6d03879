"""A second sensor on the heel: its heights, in the strides that the toe's sensor found."""

from dataclasses import replace

import numpy as np
import pandas as pd

from ..alignment import find_offset
from ..arrays import Floats, norms
from ..errors import TeashiError
from ..imu.sensors import even_stretches
from ..messages import Alarm, Message, Note
from .movements import extremes
from .path import FootPath
from .sides import Assigned, shared_clock_offset_s
from .strides import MID_SWING

HEEL_COLUMNS = ("min_heel_clearance [m]", "max_heel_height [m]")
_SAME_SWING = 0.35  # of the swing time, between the middles that the two sensors give
_LEAST_HEEL_LIFT = 0.85  # of the other sensor's; push-off raises the heel most
_FEWEST_MATCHED = 0.7  # of the strides, if both sensors are on one foot


def with_heel(
    toe: Assigned,
    toe_path: FootPath,
    strides: pd.DataFrame,
    heel: Assigned,
    path: FootPath,
    heel_strides: pd.DataFrame,
) -> tuple[FootPath | None, list[str]]:
    """Fill the heel's columns of ``strides``. Returns its path on the toe's clock, and any messages."""
    messages: list[str] = []
    offset_s = shared_clock_offset_s(toe.recording, heel.recording)
    if offset_s is None:
        offset_s = _offset_by_motion_s(toe, heel)
        messages.append(Note("Its clock was aligned with the toe sensor's by their common motion."))
    swings_s = strides[["swing_start [s]", "swing_end [s]"]].to_numpy()
    if offset_s is None or heel_strides.empty or strides.empty:
        return None, [_not_on_one_foot()]
    heel_middles_s = heel_strides[["swing_start [s]", "swing_end [s]"]].to_numpy().mean(axis=1) + offset_s
    nearest = np.searchsorted((heel_middles_s[1:] + heel_middles_s[:-1]) / 2, swings_s.mean(axis=1))
    matched = np.abs(heel_middles_s[nearest] - swings_s.mean(axis=1)) < _SAME_SWING * np.diff(swings_s)[:, 0]
    if matched.mean() < _FEWEST_MATCHED:
        return None, [_not_on_one_foot()]
    if heel_strides["max_toe_height [m]"].median() < _LEAST_HEEL_LIFT * np.median(
        _lifts_m(toe_path, swings_s)
    ):
        messages.append(
            Message(
                "It rises less than the toe's sensor, so the two may be exchanged. Check which was where."
            )
        )
    path = replace(path, time_s=path.time_s + offset_s)
    seen = heel_strides.iloc[nearest]
    mid_swing = np.searchsorted(path.time_s, swings_s[:, :1] + np.diff(swings_s) * MID_SWING)
    lowest = extremes(path.toe_height_m, mid_swing.clip(max=len(path.time_s) - 1))[:, 0]
    strides[HEEL_COLUMNS[0]] = np.where(matched & seen["min_toe_clearance [m]"].notna(), lowest, np.nan)
    strides[HEEL_COLUMNS[1]] = np.where(matched, seen["max_toe_height [m]"], np.nan)
    return path, messages


def _lifts_m(path: FootPath, swings_s: Floats) -> Floats:
    """How far the sensor itself rises in each swing, above where it stands afterwards."""
    rows = np.searchsorted(path.time_s, swings_s + np.diff(swings_s) * [0, 0.5]).clip(
        max=len(path.time_s) - 1
    )
    return np.ptp(extremes(path.position_m[:, 2], rows), axis=1)


def _offset_by_motion_s(toe: Assigned, heel: Assigned) -> float | None:
    """Both ends of a foot turn alike, so their angular speeds match best when the clocks do."""
    try:
        offset = find_offset(*_angular_speed(toe), *_angular_speed(heel))
    except TeashiError:
        return None
    return None if offset.doubtful else offset.seconds


def _angular_speed(worn: Assigned) -> tuple[Floats, Floats]:
    stretches = even_stretches(worn.sensor)
    return (
        np.concatenate([stretch.time for stretch in stretches]),
        np.concatenate([norms(stretch.gyr) for stretch in stretches]),
    )


def _not_on_one_foot() -> Message:
    return Alarm(
        "It does not step with the toe sensor of that side, so the heel's heights are left out. Check that "
        "both are on the same foot and are of the same walk."
    )
