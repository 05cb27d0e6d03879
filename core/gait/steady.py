"""Telling steady walking from speeding up and slowing down."""

import numpy as np
import pandas as pd
from scipy.ndimage import median_filter

from ..arrays import Floats, Mask, runs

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
    bands = {
        number: _band(pace[timed & (bout == number)])
        for number in np.flatnonzero(np.bincount(bout, timed) >= _FEWEST_IN_BOUT)
    }
    overall = _band(pace[timed]) if timed.any() else (0.0, np.inf)
    steady = np.zeros(len(straight), dtype=bool)
    for start, end in runs(straight):
        usual, width = bands.get(bout[start], overall)
        near = ~(np.abs(pace[start:end] - usual) > width)
        settled = np.flatnonzero(near & median_filter(near, 3, mode="mirror"))
        if len(settled):
            steady[start + settled[0] : start + settled[-1] + 1] = True
    return kept & (steady if np.count_nonzero(kept & steady) >= FEWEST_STRAIGHT else straight)


def _band(pace: Floats) -> tuple[float, float]:
    """The usual pace, and how far from it a steady stride may be."""
    usual = float(np.median(pace))
    robust_sd = 1.48 * float(np.median(np.abs(pace - usual)))
    return usual, max(_LEAST_BAND * usual, _BAND_SDS * robust_sd)
