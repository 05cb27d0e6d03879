"""Telling steady walking from speeding up and slowing down."""

import numpy as np
import pandas as pd

from ..arrays import Floats, Ints, Mask, runs

FEWEST_STRAIGHT = 3
_LEAST_BAND = 0.15  # of the usual pace; a walker's own pace wanders by less
_BAND_SDS = 3.0
_FEWEST_IN_BOUT = 6  # straight strides, for a bout to have a usual pace of its own


def steady_strides(strides: pd.DataFrame) -> Mask:
    """Of one foot: the straight strides, less those at either end of a run that are far off the usual pace.

    An odd stride in mid-walk stays, so that an uneven gait keeps its variability. None is one left out.
    """
    straight, kept = (strides["kind"] == "straight").to_numpy(), ~strides["left_out"].to_numpy()
    speed = strides["speed [m/s]"].to_numpy()
    # Where lengths are withheld, the rhythm must tell the pace.
    pace = (
        speed
        if np.isfinite(speed[straight]).sum() > straight.sum() / 2
        else strides["cadence [steps/min]"].to_numpy()
    )
    timed = straight & np.isfinite(pace)
    bout = np.r_[0, np.cumsum(strides["pause_after [s]"].notna().to_numpy()[:-1])]
    bands = _bands(pace[timed], bout[timed])
    overall = _bands(pace[timed], 0 * bout[timed], 1).get(0, (0.0, np.inf))
    steady = np.zeros(len(straight), dtype=bool)
    for start, end in runs(straight):
        usual, width = bands.get(bout[start], overall)
        near = ~(np.abs(pace[start:end] - usual) > width)
        twice = np.flatnonzero(near[:-1] & near[1:])  # one stride may be near the pace by chance
        settled = [*twice[:1], *twice[-1:] + 1] if len(near) > 1 else np.flatnonzero(near)
        if len(settled):
            steady[start + settled[0] : start + settled[-1] + 1] = True
    return kept & (steady if np.count_nonzero(kept & steady) >= FEWEST_STRAIGHT else straight)


def _bands(pace: Floats, bout: Ints, fewest: int = _FEWEST_IN_BOUT) -> dict[int, tuple[float, float]]:
    """For each bout with enough strides: its usual pace, and how far from it a steady stride may be."""
    paces = pd.Series(pace).groupby(bout)
    usual = paces.median()
    robust_sd = 1.48 * (pace - paces.transform("median")).abs().groupby(bout).median()
    width = np.maximum(_LEAST_BAND * usual, _BAND_SDS * robust_sd)
    return {number: (usual[number], width[number]) for number in usual.index[paces.size() >= fewest]}
