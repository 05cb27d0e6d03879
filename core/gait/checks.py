"""Could a walking foot have made these strides?"""

from collections.abc import Mapping

import pandas as pd

from ..messages import Alarm, Message
from .foot import TrackedFoot

_BELOW_FLOOR_MM = 3.0  # a dragged toe reads zero, give or take this much
_INWARD_M = 0.015
_FEWEST_FOR_SIDES = 6  # strides
_LEVEL_M = 0.04
_FASTEST_M_PER_S = 8.0  # a sprint


def check_foot(tracked: TrackedFoot, strides: pd.DataFrame, is_heel: bool) -> list[str]:
    """Warnings about one sensor's strides."""
    if strides.empty:
        return [Alarm("No strides were found. Check that the sensor was on a foot, and that it walked.")]
    warnings: list[str] = []
    unclear = strides["kind"] == "unclear"
    swing_s = strides["swing_time [s]"]
    long = strides[~unclear & (strides["length [m]"] > 0.8)]
    rocks = long.empty or (long["contact_angle [deg]"] - long["toe_off_angle [deg]"]).abs().median() > 15
    if swing_s[unclear].sum() > 0.3 * swing_s.sum() or not (tracked.rests_flat and rocks):
        warnings.append(
            Alarm(
                "This does not move like a walking foot, which rests flat at every step. If the sensor is "
                "not on a foot, these results mean nothing: fix it firmly to the shoe and record again."
            )
        )
    elif unclear.any():
        warnings.append(
            Message(
                "Movements with no clear rest, marked unclear and not counted: {count}.", count=unclear.sum()
            )
        )
    if not tracked.axes_sure and not is_heel:
        warnings.append(
            Message(
                "These steps do not show which way the toe points, so toe angles, toe heights and the kinds "
                "side and back are doubtful. Include a few forward strides. If the sensor is not on a "
                "foot, the results mean nothing."
            )
        )
    if (strides["stride_time [s]"] < 0.45).sum() > len(strides) / 2:
        warnings.append(Alarm("The strides are quicker than anyone walks. Check the sampling rate."))
    straight = strides[strides["kind"] == "straight"]
    if straight["speed [m/s]"].median() < 0.15:
        warnings.append(
            Message("Below 0.15 m/s a swing is hard to tell from rest, and lengths may be a fifth too short.")
        )
    if (speed := straight["speed [m/s]"].mean()) > _FASTEST_M_PER_S:
        warnings.append(
            Alarm(
                "The mean speed is {speed:.1f} m/s, which no one walks. Check the sampling rate and "
                "the units.",
                speed=speed,
            )
        )
    return warnings


def check_clearance(counted: pd.DataFrame, toe_offset_source: str) -> list[str]:
    """A warning if the mean clearance of the strides that count is below the floor."""
    depth = -1000 * counted["min_toe_clearance [m]"].mean()
    # On a slope, the floor's own line is not known.
    if not depth > _BELOW_FLOOR_MM or counted["rise [m]"].abs().median() > _LEVEL_M:
        return []
    if toe_offset_source == "entered":
        cause = Message(
            "The mean clearance is {depth:.0f} mm below the floor, which cannot be, so the heights are "
            "wrong. Check the entered toe offset, and that the sensor is firm on the shoe.",
            depth=depth,
        )
    else:
        cause = Message(
            "The mean clearance is {depth:.0f} mm below the floor, which cannot be, so the heights are "
            "wrong. Measure and enter the toe offset, and check that the sensor is firm on the shoe.",
            depth=depth,
        )
    return [cause]


def check_sides(left: TrackedFoot, right: TrackedFoot, tables: Mapping[str, pd.DataFrame]) -> list[str]:
    """Each foot swings out around the other leg. If both seem to swing in, their names are exchanged."""
    for side, other, foot in (("left", "right", left), ("right", "left", right)):
        outward = tables[side]["circumduction [m]"].dropna()
        if len(outward) < _FEWEST_FOR_SIDES or outward.median() > _INWARD_M / 2:
            return []
        if not foot.strides(other)["circumduction [m]"].median() > max(_INWARD_M, 3 * outward.median()):
            return []
    return [
        Message(
            "Both feet swing inward, so left and right may be exchanged. Check which sensor was on "
            "which foot."
        )
    ]
