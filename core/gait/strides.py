"""The table of strides for one stretch of one foot."""

import numpy as np
import pandas as pd

from ..arrays import Floats, Ints, Mask, norms
from ..compiled import compiled
from .kinds import classify, on_stairs, with_starts_and_stops
from .movements import Movements, extremes
from .path import FootPath
from .repair import Repaired

MID_SWING = (0.25, 0.8)
"""The part of the swing in which clearance is taken; at its ends the foot is near the floor anyway."""


def stride_table(
    repaired: Repaired, path: FootPath, strides: Movements, side: str, other: pd.DataFrame | None
) -> pd.DataFrame:
    """The columns of ``strides.csv`` that one sensor can fill. ``other`` is the other foot's table."""
    step, turn = strides.steps_m(path.position_m), strides.turns_rad(path)
    swing_start, swing_end = strides.swings_s(path).T
    began, ended = path.time_s[strides.spans].T
    length = norms(step[:, :2])
    bearing = np.angle((step[:, :2] @ [1, 1j]) * strides.pointing(path).sum(axis=1).conj())
    rest_after_s = np.r_[began[1:], np.nan] - ended
    cut = strides.cut | (_count_within(repaired.in_gap, strides.spans) > 0)
    stairs = on_stairs(step[:, 2], length)
    if other is not None and len(other):
        stairs = _climbed_by_both(stairs, step[:, 2], swing_end, other)
    kind, pause_after = classify(length, stairs, turn, bearing, ended - began, rest_after_s, cut)
    stance = np.r_[swing_start[1:], np.nan] - swing_end
    # A swing that the samples cut into has no real start, and a gap may hide the next one's.
    whole_cycles = np.column_stack([strides.spans[:, 0], np.r_[strides.contacts[1:, 0], 0][: len(cut)]])
    timed = ~pause_after & ~cut & (kind != "unclear") & (_count_within(repaired.in_gap, whole_cycles) <= 0)
    stride_time = np.where(timed, stance + swing_end - swing_start, np.nan)
    level = ~np.isin(kind, ("stairs", "partial", "unclear"))
    toe_off_angle, contact_angle = np.degrees(strides.at_contacts(path.toe_angle_rad)).T
    mid_swing = np.round(strides.contacts[:, :1] + np.diff(strides.contacts) * MID_SWING).astype(np.int64)
    rightward, leftward = (_sideways(path.position_m, strides.anchors, strides.spans) * [-1, 1]).T
    outward = {"left": leftward, "right": rightward}.get(
        side.partition("_")[0], np.maximum(leftward, rightward)
    )
    return pd.DataFrame(
        {
            "kind": with_starts_and_stops(kind, length, stride_time),
            "swing_start [s]": swing_start,
            "swing_end [s]": swing_end,
            "stride_time [s]": stride_time,
            "length [m]": length,
            "speed [m/s]": length / stride_time,
            "cadence [steps/min]": 120 / stride_time,
            "swing_time [s]": swing_end - swing_start,
            "stance_time [s]": np.where(timed, stance, np.nan),
            "stance [%]": 100 * stance / stride_time,
            "min_toe_clearance [m]": np.where(level, extremes(path.toe_height_m, mid_swing)[:, 0], np.nan),
            "max_toe_height [m]": extremes(path.toe_height_m, strides.spans)[:, 1],
            "toe_off_angle [deg]": toe_off_angle,
            "contact_angle [deg]": contact_angle,
            "rise [m]": step[:, 2],
            "turn [deg]": np.degrees(turn),
            "pause_after [s]": np.where(pause_after, stance, np.nan),
            "clipped_samples": _count_within(repaired.any_clipped, strides.spans),
            "lost_samples": _count_within(repaired.stretch.filled, strides.spans),
            "circumduction [m]": np.where(np.isin(kind, ("straight", "first", "last")), outward, np.nan),
        }
    )


def _climbed_by_both(stairs: Mask, rise: Floats, landed_s: Floats, other: pd.DataFrame) -> Mask:
    """A lone step up or down is a stair only if the other foot takes it too, just before or after."""
    beside = np.pad(np.sign(rise) * stairs, 1)
    lone = stairs & (beside[:-2] != beside[1:-1]) & (beside[2:] != beside[1:-1])
    rises, stairs = other["rise [m]"].to_numpy(), stairs.copy()
    for row in np.flatnonzero(lone):
        following = np.searchsorted(other["swing_end [s]"], landed_s[row])
        stairs[row] = (rises[max(0, following - 2) : following + 2] / rise[row] > 0.4).any()
    return stairs


def _count_within(flags: Mask, spans: Ints | Floats) -> Ints:
    rows = np.flatnonzero(flags)
    return np.searchsorted(rows, spans[:, 1]) - np.searchsorted(rows, spans[:, 0])


@compiled
def _sideways(position: Floats, anchors: Ints, spans: Ints) -> Floats:
    """How far each stride strays from the line between its stances: least and most, positive to the left."""
    strayed = np.zeros((len(spans), 2))
    for index in range(len(spans)):
        before, after = anchors[index, 0], anchors[index, 1]
        x, y = position[after, 0] - position[before, 0], position[after, 1] - position[before, 1]
        length = np.hypot(x, y) + 1e-9
        for row in range(spans[index, 0], spans[index, 1] + 1):
            left = x * (position[row, 1] - position[before, 1]) - y * (position[row, 0] - position[before, 0])
            strayed[index, 0] = min(strayed[index, 0], left / length)
            strayed[index, 1] = max(strayed[index, 1], left / length)
    return strayed
