"""The 10 m walk and the timed walk, timed and measured from the strides."""

from typing import Any

import numpy as np
import pandas as pd

from ..arrays import Floats
from ..messages import Message
from .settings import GaitSettings
from .summary import known

_TIMED_FROM_M, _TIMED_TO_M = 2.0, 8.0


def score_test(strides: pd.DataFrame, settings: GaitSettings) -> tuple[dict[str, Any] | None, list[str]]:
    if settings.test is None:
        return None, []
    if strides["length [m]"].isna().any():  # withheld, with a warning of its own
        distance_m, time_s = (
            (_TIMED_TO_M - _TIMED_FROM_M, None)
            if settings.test == "10m"
            else (None, settings.test_duration_s)
        )
        return {"name": settings.test, "distance_m": distance_m, "time_s": time_s, "speed_m_per_s": None}, []
    walked = strides[(strides["kind"] != "unclear") & (strides["length [m]"] > 0.08)]
    courses = [_course(own) for _, own in walked.groupby("foot")]
    if settings.test == "10m":
        return _ten_metres(courses)
    return _timed(courses, settings.test_duration_s)


def _course(strides: pd.DataFrame) -> tuple[Floats, Floats]:
    """Times since this foot set off, and how far the body had come: over the foot, in mid-stance."""
    lifts, lands = strides["swing_start [s]"].to_numpy(), strides["swing_end [s]"].to_numpy()
    half_stance = np.nan_to_num(strides["stance_time [s]"].median(), nan=0.6) / 2
    times = np.r_[lifts[0] - half_stance, (lands[:-1] + lifts[1:]) / 2, lands[-1] + half_stance]
    return times - times[0], np.r_[0, np.cumsum(strides["length [m]"].to_numpy())]


def _ten_metres(courses: list[tuple[Floats, Floats]]) -> tuple[dict[str, Any], list[str]]:
    distance = float(np.mean([metres[-1] for _, metres in courses])) if courses else 0.0
    spans = [
        np.ptp(np.interp([_TIMED_FROM_M, _TIMED_TO_M], metres, times))
        for times, metres in courses
        if metres[-1] >= _TIMED_TO_M
    ]
    time_s = float(np.mean(spans)) if spans else np.nan
    warnings: list[str] = []
    if not spans:
        warnings.append(
            Message("The walk ends after {distance:.1f} m, too soon to time. Repeat it.", distance=distance)
        )
    elif not 9 <= distance <= 14:
        warnings.append(
            Message(
                "The walk measures {distance:.1f} m, not 10. It was timed from 2 m to 8 m.", distance=distance
            )
        )
    speed = (_TIMED_TO_M - _TIMED_FROM_M) / time_s
    return {
        "name": "10m",
        "walked_m": distance,
        "distance_m": _TIMED_TO_M - _TIMED_FROM_M,
        "time_s": known(time_s),
        "speed_m_per_s": known(speed),
    }, warnings


def _timed(courses: list[tuple[Floats, Floats]], duration_s: float) -> tuple[dict[str, Any], list[str]]:
    distance = float(np.mean([np.interp(duration_s, *course) for course in courses])) if courses else 0.0
    walked_s = max((float(times[-1]) for times, _ in courses), default=0.0)
    warnings: list[str] = []
    if walked_s < 0.95 * duration_s:
        warnings.append(
            Message(
                "The walking ends after {walked:.0f} s of the test's {whole:g} s.",
                walked=walked_s,
                whole=duration_s,
            )
        )
    return {
        "name": "timed",
        "distance_m": distance,
        "time_s": duration_s,
        "speed_m_per_s": distance / duration_s,
    }, warnings
