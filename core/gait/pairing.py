"""Measures that need both feet on one clock."""

import numpy as np
import pandas as pd

from ..arrays import norms
from ..errors import TeashiError
from ..imu.sensors import even_stretches
from ..messages import Message, about
from .settings import GaitSettings
from .sides import Assigned, shared_clock_offset_s

PAIR_COLUMNS = (
    "step_time [s]",
    "double_support [s]",
    "double_support [%]",
    "single_support [s]",
    "single_support [%]",
)
_SWING = ["swing_start [s]", "swing_end [s]"]
_TAP = 5.0  # m/s^2 from one sample to the next
_SWING_LEAD_S = 0.4


def clock_offset(
    left: Assigned, right: Assigned, strides: dict[str, pd.DataFrame], settings: GaitSettings
) -> float | None:
    """What to add to the right foot's times to get the left foot's, or None if nothing says."""
    if settings.clock_offset_s is not None:
        return settings.clock_offset_s
    if settings.align_by_tap:
        return _tap_time(left, strides["left"]) - _tap_time(right, strides["right"])
    return shared_clock_offset_s(left.recording, right.recording)


def _tap_time(foot: Assigned, strides: pd.DataFrame) -> float:
    """The onset of the sharpest knock before the walk."""
    stretch = even_stretches(foot.sensor)[0]
    walking = strides.loc[strides["length [m]"] > 0.25, "swing_start [s]"]
    end = np.searchsorted(stretch.time, walking.min() - _SWING_LEAD_S) if len(walking) else None
    jolts = norms(np.diff(stretch.acc[:end], axis=0))
    if not len(jolts) or jolts.max() < _TAP:
        cause = Message(
            "no tap was found before the walk. Knock the shoes together once, or enter the offset."
        )
        raise TeashiError(about(foot.recording.name, cause))
    return float(stretch.time[1 + np.argmax(jolts > 0.5 * jolts.max())])


def on_clock(strides: pd.DataFrame, offset_s: float) -> pd.DataFrame:
    """The strides with ``offset_s`` added to their times."""
    return strides.assign(**{column: strides[column] + offset_s for column in _SWING})


def add_pair_measures(strides: pd.DataFrame, other: pd.DataFrame) -> None:
    """Fill the pair columns of one foot's ``strides``, from the other foot's on the same clock."""
    if strides.empty or other.empty:
        return
    landed, stance = strides["swing_end [s]"].to_numpy(), strides["stance_time [s]"].to_numpy()
    lifts, lands = other[_SWING].to_numpy().T
    # The other foot's one swing must lie within this foot's stance.
    index = np.minimum(np.searchsorted(lifts, landed), len(lifts) - 1)
    within = (lifts[index] >= landed) & (lands[index] <= landed + stance)
    within &= np.r_[lifts[1:], np.inf][index] > landed + stance
    alone = np.where(within, lands[index] - lifts[index], np.nan)
    before = np.searchsorted(lands, landed) - 1
    step_time = np.where(before >= 0, landed - lands[before], np.nan)
    walking = np.r_[False, np.isfinite(stance[:-1])] & (step_time < np.diff(landed, prepend=np.nan))
    strides["step_time [s]"] = np.where(walking, step_time, np.nan)
    for name, seconds in (("double_support", stance - alone), ("single_support", alone)):
        strides[f"{name} [s]"] = seconds
        strides[f"{name} [%]"] = 100 * seconds / strides["stride_time [s]"]


def check_pair(left: pd.DataFrame, right: pd.DataFrame, share_clock: bool) -> list[str]:
    """Warnings where the two feet do not tell of one walk."""
    warnings: list[str] = []
    timed = [foot[(foot["kind"] == "straight") & foot["step_time [s]"].notna()] for foot in (left, right)]
    timed = [foot.dropna(subset="stance_time [s]") for foot in timed]
    if (
        share_clock
        and len(left)
        and len(right)
        and any(foot["single_support [s]"].isna().mean() > 0.3 for foot in timed)
    ):
        warnings.append(
            Message(
                "Both feet are often in the air at once. Unless this is running, their clocks disagree and "
                "double support is wrong: align them by a tap or an offset."
            )
        )
    near, far = sorted(foot["length [m]"].sum(skipna=False) for foot in (left, right))
    if far - near > 0.08 * far + 1.5:
        warnings.append(
            Message(
                "One foot went {far:.1f} m and the other {near:.1f} m. Check that both sensors were firm and "
                "recorded the whole walk.",
                far=far,
                near=near,
            )
        )
    return warnings
