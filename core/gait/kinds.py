"""Telling straight walking from the rest."""

import math

import numpy as np
from numpy.typing import NDArray

from ..arrays import Floats, Mask, runs

TURN_RAD = math.radians(20)
_LOWEST_STAIR_M = 0.08
_LONGEST_MOVEMENT_S = 4.0
_LONGEST_STRIDE_M = 4.5


def on_stairs(rise: Floats, length: Floats) -> Mask:
    """Steeper than any ramp, or the stride that enters or leaves such a flight."""
    climbs = np.abs(rise) > _LOWEST_STAIR_M
    steep = np.sign(rise) * (climbs & (np.abs(rise) > 0.3 * length) & (length < 1.4))
    around = np.pad(steep, 1)
    return (steep != 0) | (climbs & ((around[:-2] == np.sign(rise)) | (around[2:] == np.sign(rise))))


def classify(
    length: Floats,
    stairs: Mask,
    turn: Floats,
    bearing: Floats,
    moving_s: Floats,
    rest_after_s: Floats,
    cut: Mask,
) -> tuple[NDArray[np.str_], Mask]:
    """The kind of each movement in one stretch, and whether a pause follows it.

    ``bearing`` is the direction of travel from where the toe points. ``cut`` marks a movement that the start
    or end of the samples cuts through. The rest after the last movement is NaN.
    """
    rests = rest_after_s[np.isfinite(rest_after_s)]
    usual_rest_s = float(np.median(rests)) if len(rests) else 0.0
    pause_after = ~(rest_after_s < np.clip(2.5 * usual_rest_s, 1.5, 5.0))
    pause_before = np.r_[True, pause_after[:-1]][: len(length)]
    kinds = {
        "unclear": (moving_s > _LONGEST_MOVEMENT_S) | (length > _LONGEST_STRIDE_M),
        "partial": cut,
        "stairs": stairs,
        "turn": np.abs(turn) > TURN_RAD,
        "on_the_spot": length < 0.08,
        "back": np.abs(bearing) > math.radians(125),
        "side": np.abs(bearing) > math.radians(55),
        "first": pause_before,
        "last": pause_after,
    }
    return np.select(list(kinds.values()), list(kinds), "straight"), pause_after


def with_starts_and_stops(kind: NDArray[np.str_], length: Floats, stride_time: Floats) -> NDArray[np.str_]:
    """Getting up to speed can take more than one stride. An odd stride in mid-walk stays straight."""
    straight = kind == "straight"
    if np.count_nonzero(straight) < 4:
        return kind
    odd = np.zeros(len(kind), dtype=bool)
    for values in (length, stride_time):
        usual = np.median(values[straight])
        # Judged against this walker's own scatter, so that an uneven gait keeps its variability.
        odd |= np.abs(values - usual) > max(0.25 * usual, 5 * np.median(np.abs(values[straight] - usual)))
    kind, beside = kind.copy(), np.pad(straight, 1)
    for start, end in runs(straight & odd):
        if not beside[start]:
            kind[start : min(end, start + 3)] = "first"
        elif not beside[end + 1]:
            kind[max(start, end - 3) : end] = "last"
    return kind
