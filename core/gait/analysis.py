"""A whole gait analysis: each foot, then the two together."""

from collections.abc import Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import numpy as np
import pandas as pd

from ..errors import TeashiError, concerning
from ..imu.sensors import find_sensors
from ..messages import Alarm, Message, about, about_each
from ..progress import Progress, ignore_progress
from ..quality.losses import recording_messages
from ..recording import Recording
from ..threads import side_by_side
from .checks import check_foot, check_sides
from .course import keep_on_one_course
from .foot import Foot, TrackedFoot, track_foot
from .heel import HEEL_COLUMNS, with_heel
from .pairing import PAIR_COLUMNS, add_pair_measures, check_pair, clock_offset, on_clock
from .result import GaitResult
from .saturation import withhold_if_saturated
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
    A second sensor on a foot, with ``heel`` in its name, adds the heel's heights to that foot's strides.
    Raises ``TeashiError`` where no result could be right, and puts lesser doubts in ``warnings``.
    """
    recordings = [recordings] if isinstance(recordings, Recording) else list(recordings)
    if not recordings:
        raise TeashiError(Message("There is no recording to analyse. Give at least one."))
    settings = settings or GaitSettings()
    given = (foot,) if isinstance(foot, str) else tuple(foot)
    assigned, messages = assign_feet(recordings, given)

    with ThreadPoolExecutor(1) as beside:
        of_files = beside.submit(_of_files, recordings, assigned)
        tracks = _track_all(assigned, settings, len(recordings), progress, messages)
    main = {worn.foot: worn for worn in assigned if not worn.is_heel}
    tracked = {name: tracks[worn] for name, worn in main.items()}
    tables = {name: foot.strides(name) for name, foot in tracked.items()}
    both = {"left", "right"} <= set(main)
    offset = clock_offset(main["left"], main["right"], tables, settings) if both else None
    if offset is not None:
        others = {"left": on_clock(tables["right"], offset), "right": on_clock(tables["left"], -offset)}
        tables |= {name: tracked[name].strides(name, other) for name, other in others.items()}

    feet = {name: foot.foot for name, foot in tracked.items()}
    for name in main:
        tables[name] = tables[name].assign(**dict.fromkeys(PAIR_COLUMNS + HEEL_COLUMNS, np.nan))
        messages += [about(name, message) for message in _checked(tracked[name], tables[name])]
    for heel in (worn for worn in tracks if worn.is_heel):
        name, of_heel = heel.foot, tracks[heel].strides(heel.foot)
        of_sensor = _checked(tracks[heel], of_heel, is_heel=True)
        path, of_pair = with_heel(
            main[name], feet[name].path, tables[name], heel, tracks[heel].foot.path, of_heel
        )
        feet[name] = replace(feet[name], heel=path)
        messages += [about(heel.name, message) for message in (*of_sensor, *of_pair)]
    if offset is not None:
        add_pair_measures(tables["left"], on_clock(tables["right"], offset))
        add_pair_measures(tables["right"], on_clock(tables["left"], -offset))
    if both:
        messages += check_pair(tables["left"], tables["right"], offset is not None)
        messages += check_sides(tracked["left"], tracked["right"], tables)
        keep_on_one_course(feet, tables, offset)
    messages += of_files.result()
    return _result(recordings, feet, tables, settings, given, offset, messages)


def _track_all(
    assigned: Sequence[Assigned], settings: GaitSettings, files: int, progress: Progress, messages: list[str]
) -> dict[Assigned, TrackedFoot]:
    """Every sensor, on two cores. A heel's that fails is left out, with the reason in ``messages``."""

    def track(worn: Assigned, progress: Progress) -> TrackedFoot | Alarm:
        if not worn.is_heel:
            file = worn.recording.name
            with concerning(file if len(assigned) == files else f"{file} ({worn.foot})"):
                return track_foot(worn.sensor, settings.toe_offset_m(worn.foot), settings, progress)
        try:
            return track_foot(worn.sensor, (0.0, 0.0, 0.0), settings, progress)
        except TeashiError as error:
            return Alarm("The heel's heights are left out: {message}", message=error.message)

    tracks = {}
    for worn, outcome in zip(assigned, side_by_side(track, assigned, progress), strict=True):
        if isinstance(outcome, TrackedFoot):
            tracks[worn] = outcome
        else:
            messages.append(about(worn.name, outcome))
    return tracks


def _of_files(recordings: Sequence[Recording], assigned: Sequence[Assigned]) -> list[Message]:
    """Their warnings and notes, less those about a sensor that is not analysed."""
    messages = []
    for recording in recordings:
        used = {worn.sensor.prefix for worn in assigned if worn.recording is recording}
        unused = {sensor.prefix for sensor in find_sensors(recording)} - used
        starts = tuple(f"{prefix}{mark}" for prefix in unused for mark in ":.")
        messages += [
            (recording.name, text) for text in recording_messages(recording) if not text.startswith(starts)
        ]
    return about_each(messages)


def _checked(tracked: TrackedFoot, strides: pd.DataFrame, is_heel: bool = False) -> list[str]:
    """What there is to say of one sensor. Measures that saturation has spoilt are emptied in ``strides``."""
    saturation = withhold_if_saturated(tracked, strides)
    return [*tracked.messages, *saturation, *check_foot(tracked, strides, is_heel)]


def _result(
    recordings: Sequence[Recording],
    feet: Mapping[str, Foot],
    tables: Mapping[str, pd.DataFrame],
    settings: GaitSettings,
    given: tuple[str, ...],
    offset: float | None,
    messages: list[str],
) -> GaitResult:
    for name, table in tables.items():
        table.insert(0, "foot", name)
        table.insert(1, "stride", np.arange(1, len(table) + 1))
    filled = [table for table in tables.values() if len(table)] or list(tables.values())
    strides = pd.concat(filled, ignore_index=True).assign(left_out=False, steady=False)
    # Scripts may read the first release's columns by position.
    later = ["steady", "circumduction [m]", *PAIR_COLUMNS[3:], *HEEL_COLUMNS]
    strides = strides[[*strides.columns.drop(later), *later]]
    inputs = tuple(recording.name for recording in recordings)
    simulated = any(recording.simulated for recording in recordings)
    whole = GaitResult(strides, feet, settings, inputs, given, offset, simulated, tuple(messages), strides)
    return whole.trimmed(settings.start_s, settings.end_s)
