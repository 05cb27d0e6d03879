"""Means, variability and asymmetry over the strides that count."""

import math
from typing import Any

import pandas as pd

from .steady import FEWEST_STRAIGHT

MEASURES = {
    "speed [m/s]": "speed_m_per_s",
    "length [m]": "length_m",
    "stride_time [s]": "stride_time_s",
    "cadence [steps/min]": "cadence_steps_per_min",
    "swing_time [s]": "swing_time_s",
    "stance_time [s]": "stance_time_s",
    "stance [%]": "stance_percent",
    "step_time [s]": "step_time_s",
    "double_support [%]": "double_support_percent",
    "min_toe_clearance [m]": "min_toe_clearance_m",
    "max_toe_height [m]": "max_toe_height_m",
    "toe_off_angle [deg]": "toe_off_angle_deg",
    "contact_angle [deg]": "contact_angle_deg",
    "single_support [%]": "single_support_percent",
    "circumduction [m]": "circumduction_m",
    "min_heel_clearance [m]": "min_heel_clearance_m",
    "max_heel_height [m]": "max_heel_height_m",
}
"""The summary's key for each column of the stride table."""
# These lie around zero or on both sides of it, where a share of the mean says nothing.
_NO_RATIO = (
    "min_toe_clearance_m",
    "min_heel_clearance_m",
    "circumduction_m",
    "toe_off_angle_deg",
    "contact_angle_deg",
)


def counted(strides: pd.DataFrame) -> pd.DataFrame:
    """Of one foot: steady strides or, with too few of them, those on stairs or else all whole ones."""
    kept = strides[~strides["left_out"]]
    for chosen in (kept["steady"], kept["kind"] == "stairs"):
        if chosen.sum() >= FEWEST_STRAIGHT:
            return kept[chosen]
    return kept[~kept["kind"].isin(("partial", "unclear"))]


def summarise_foot(strides: pd.DataFrame) -> dict[str, Any]:
    used = counted(strides)
    whole = strides[strides["kind"] != "unclear"]
    rises = strides.loc[strides["kind"] == "stairs", "rise [m]"]
    measures = {}
    for column, key in MEASURES.items():
        mean, spread = float(used[column].mean()), float(used[column].std())
        ratio = math.nan if key in _NO_RATIO or not mean else 100 * spread / abs(mean)
        measures[key] = {"mean": known(mean), "sd": known(spread), "cv_percent": known(ratio)}
    return {
        "strides": len(strides),
        "strides_counted": len(used),
        "strides_steady": int(strides["steady"].sum()),
        "strides_left_out": int(strides["left_out"].sum()),
        "kinds": {str(kind): int(count) for kind, count in strides["kind"].value_counts().items()},
        "pauses": int(strides["pause_after [s]"].count()),
        "distance_m": known(float(whole["length [m]"].sum(skipna=False))),
        "stairs_up_m": float(rises.clip(lower=0).sum()),
        "stairs_down_m": abs(float(rises.clip(upper=0).sum())),
        "measures": measures,
    }


def asymmetry_percent(left: dict[str, Any], right: dict[str, Any]) -> dict[str, float | None]:
    """Left less right, as a share of their mean."""
    found = {}
    for key in MEASURES.values():
        a, b = left[key]["mean"], right[key]["mean"]
        if key not in _NO_RATIO:
            found[key] = 200 * (a - b) / (a + b) if a and b and a + b else None
    return found


def known(value: float) -> float | None:
    return value if math.isfinite(value) else None
