"""A whole gait analysis: each foot, then the two together."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from ..errors import TeashiError, concerning
from ..messages import Message, about, worst_first
from ..progress import Progress, ignore_progress
from ..recording import Recording
from ..threads import side_by_side
from .foot import Foot, analyse_foot
from .pairing import PAIR_COLUMNS, add_pair_measures, clock_offset
from .result import GaitResult
from .settings import GaitSettings
from .sides import Assigned, assign_feet


def analyse(
    recordings: Recording | Sequence[Recording],
    settings: GaitSettings | None = None,
    *,
    foot: str | Sequence[str] = (),
    progress: Progress = ignore_progress,
) -> GaitResult:
    """Strides and paths from sensors on the shoes, mounted any way round.

    ``foot`` gives the side of each recording whose names do not; of a recording with both feet it picks one.
    Raises ``TeashiError`` where no result could be right, and puts lesser doubts in ``warnings``.
    """
    recordings = [recordings] if isinstance(recordings, Recording) else list(recordings)
    if not recordings:
        raise TeashiError(Message("There is no recording to analyse. Give at least one."))
    settings = settings or GaitSettings()
    given = (foot,) if isinstance(foot, str) else tuple(foot)
    assigned, doubts = assign_feet(recordings, given)

    def one_foot(own: Assigned, progress: Progress) -> tuple[Foot, pd.DataFrame, list[str]]:
        name, sensor, recording = own
        with concerning(recording.name if len(assigned) == len(recordings) else f"{recording.name} ({name})"):
            return analyse_foot(sensor, name, settings, progress)

    feet, tables = {}, {}
    for (name, _, _), found in zip(assigned, side_by_side(one_foot, assigned, progress), strict=True):
        feet[name], table, warnings = found
        doubts += [about(name, warning) for warning in warnings]
        table.insert(0, "foot", name)
        table.insert(1, "stride", np.arange(1, len(table) + 1))
        tables[name] = table.assign(**dict.fromkeys(PAIR_COLUMNS, np.nan), left_out=False)
    offset = _pair({entry.foot: entry for entry in assigned}, tables, settings, doubts)
    of_files = tuple(about(own.name, warning) for own in recordings for warning in own.warnings)
    filled = [table for table in tables.values() if len(table)] or list(tables.values())
    strides = _within_window(pd.concat(filled, ignore_index=True), settings)
    inputs = tuple(recording.name for recording in recordings)
    simulated = any(recording.simulated for recording in recordings)
    return GaitResult(
        strides, feet, settings, inputs, given, offset, simulated, tuple(worst_first(doubts)), of_files
    )


def _pair(
    assigned: dict[str, Assigned], tables: dict[str, pd.DataFrame], settings: GaitSettings, doubts: list[str]
) -> float | None:
    if not {"left", "right"} <= set(tables):
        return None
    offset = clock_offset(assigned["left"], assigned["right"], tables, settings)
    if offset is None:
        return None
    left, right = tables["left"], tables["right"]
    if min(add_pair_measures(left, right, -offset), add_pair_measures(right, left, offset)) < 0.7:
        doubts.append(
            Message(
                "Both feet are often in the air at once. Unless this is running, their clocks disagree and "
                "double support is wrong: align them by a tap or an offset."
            )
        )
    far, near = sorted((left["length [m]"].sum(), right["length [m]"].sum()), reverse=True)
    if far - near > 0.08 * far + 1.5:
        doubts.append(
            Message(
                "One foot went {far:.1f} m and the other {near:.1f} m. Check that both sensors were firm and "
                "recorded the whole walk.",
                far=far,
                near=near,
            )
        )
    return offset


def _within_window(strides: pd.DataFrame, settings: GaitSettings) -> pd.DataFrame:
    start = -np.inf if settings.start_s is None else settings.start_s
    end = np.inf if settings.end_s is None else settings.end_s
    inside = strides[(strides["swing_start [s]"] >= start) & (strides["swing_end [s]"] <= end)]
    if len(strides) and inside.empty:
        raise TeashiError(
            Message(
                "No stride lies between the times given. The walk runs from {first:.1f} s to {last:.1f} s.",
                first=strides["swing_start [s]"].min(),
                last=strides["swing_end [s]"].max(),
            )
        )
    return inside.reset_index(drop=True)
