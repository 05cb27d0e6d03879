"""Signals over the gait cycle, which runs from one foot contact to the next."""

import numpy as np
import pandas as pd

from ..arrays import Floats
from .path import FootPath

PERCENT = np.linspace(0, 100, 101)


def cycle_times_s(strides: pd.DataFrame, chosen: pd.Index) -> Floats:
    """For each chosen one of a foot's strides, the time of each percent of the cycle that its swing ends.

    The cycle starts at the contact before; after a pause or a gap, one usual stride time earlier.
    """
    landed = strides["swing_end [s]"]
    usual_s = np.nan_to_num(strides["stride_time [s]"].median(), nan=1.0)
    duration_s = landed.diff().where(strides["stride_time [s]"].shift().notna(), usual_s)
    return landed[chosen].to_numpy()[:, None] + duration_s[chosen].to_numpy()[:, None] * (PERCENT / 100 - 1)


def over_cycle(strides: pd.DataFrame, chosen: pd.Index, path: FootPath, field: str) -> Floats:
    """One row for each chosen stride, at each percent. ``field`` is ``toe_height_m`` or ``toe_angle_rad``."""
    times_s = cycle_times_s(strides, chosen)
    cycles = np.interp(times_s, path.time_s, getattr(path, field))
    if field == "toe_height_m":
        # The shoe bends in push-off, where the toe of a rigid foot would dip through the floor.
        in_stance = times_s < strides.loc[chosen, "swing_start [s]"].to_numpy()[:, None]
        cycles[in_stance & (cycles < 0)] = 0
    return cycles
