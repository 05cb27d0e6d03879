"""Gait results that a study remembers."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from ..naming import side_in
from ..progress import Progress, ignore_progress
from ..quality import MARK_KINDS, Mark, find_marks
from ..recording import Recording
from .entries import RecordingEntry, Visit
from .mounting_results import without_wobble
from .sensor_calibration import current_calibration
from .study import Study
from .verifying import damage_in

if TYPE_CHECKING:  # the method is loaded on first use, so that a recording starts at once
    from .. import gait
    from ..calibration import Calibration

KIND = "gait"
_SAME_STRIDE_S = 0.15


def saved_gait_choices(study: Study, entry: RecordingEntry) -> tuple[gait.GaitSettings, list[str]]:
    """The settings and feet of the last analysis, or the defaults."""
    from ..gait import GaitSettings
    from ..gait.result import SUMMARY_VERSION

    saved = study.content_of(entry, KIND, SUMMARY_VERSION)
    return GaitSettings(**saved.get("settings", {})), saved.get("feet_given", [])


def gait_calibration(study: Study, entry: RecordingEntry, renew: bool = False) -> Calibration | None:
    """The saved result's calibration, which keeps its numbers; where it has none, or to renew, the user's."""
    saved = study.result(entry, KIND)
    stored, current = (
        saved and saved.content.get("sensor_calibration"),
        None if entry.simulated else current_calibration(),
    )
    if not stored:
        return current
    from ..calibration import Calibration

    earlier = Calibration.from_json(stored)
    if current is None:
        return earlier
    return earlier.updated(current) if renew else current.updated(earlier)


def calibrated(
    recordings: Sequence[Recording], sensors: Calibration | None, *, chosen: bool = False
) -> tuple[Sequence[Recording], dict[str, Any] | None]:
    """The recordings with a calibration applied where it belongs, and what was applied, for the result."""
    if sensors is None or not sensors.sensors:
        return recordings, None
    from ..calibration.belonging import apply_where_it_belongs

    corrected, used = apply_where_it_belongs(sensors, recordings, chosen=chosen)
    return corrected, used.as_json() if used.sensors else None


def prepared_walk(
    study: Study, entry: RecordingEntry, sensors: Calibration | None
) -> tuple[Sequence[Recording], dict[str, Any] | None]:
    """As ``calibrated``, for a study's recording, with its mounting correction too."""
    recordings, applied = calibrated(study.load(entry), sensors)
    return without_wobble(study, entry, recordings), applied


def analyse_gait(
    study: Study,
    entry: RecordingEntry,
    settings: gait.GaitSettings | None = None,
    *,
    foot: Sequence[str] | None = None,
    sensors: Calibration | None = None,
    progress: Progress = ignore_progress,
) -> gait.GaitResult:
    """Analyse a recording. What is not given is as in the saved result, and its left-out strides stay out.

    ``sensors`` is the calibration to apply, to those sensors that it belongs to. By default it is the one
    that the saved result used, completed by the one that this user keeps; with new ``settings``, the user's
    comes first. ``Calibration({})`` applies none.
    """
    from .. import gait

    saved_settings, saved_feet = saved_gait_choices(study, entry)
    feet = saved_feet if foot is None else foot
    recordings, applied = prepared_walk(
        study, entry, sensors or gait_calibration(study, entry, bool(settings))
    )
    result = gait.analyse(recordings, settings or saved_settings, foot=feet, progress=progress)
    result = replace(result, sensor_calibration=applied)
    saved = study.result(entry, KIND)
    left_out: list[tuple[str, int]] = []
    # By time, as other settings or another version may number the strides differently.
    before = list(saved.content["feet"]) if saved else []
    renamed = dict(zip(before, result.feet if len(before) == len(result.feet) else before, strict=True))
    for stride in saved.content["left_out"] if saved else ():
        own = result.strides_of(renamed[stride["foot"]])
        near = own[(own["swing_start [s]"] - stride["swing_start_s"]).abs() < _SAME_STRIDE_S]
        left_out += zip(near["foot"], near["stride"], strict=True)
    return result.leaving_out(left_out)


def walk_marks(recordings: Sequence[Recording], result: gait.GaitResult) -> list[Mark]:
    """The quality check's marks on the left foot's clock. A file's lone sensor is named after its foot."""
    marks = []
    for recording, given in zip(recordings, [*result.feet_given, *[""] * len(recordings)], strict=False):
        for mark in find_marks(recording):
            side = side_in(mark.subject) or side_in(mark.stream) or given
            subject = mark.subject
            if side and not side_in(subject):
                subject = side if subject == mark.stream else f"{side}.{subject}"
            shift_s = (result.clock_offset_s or 0.0) if side == "right" else 0.0
            marks.append(replace(mark, subject=subject, spans_s=mark.spans_s + shift_s))
    return sorted(marks, key=lambda mark: MARK_KINDS.index(mark.kind))


def save_gait(study: Study, entry: RecordingEntry, result: gait.GaitResult) -> None:
    study.save_result(entry, KIND, result.summary())


def earlier_gait(
    study: Study, entry: RecordingEntry, test: str | None
) -> tuple[Visit, dict[str, Any]] | None:
    """The summary to compare with: from the last earlier visit that has one, of the same test if possible."""
    participant, own = study.filed_under(entry)
    for visit in study.visits(participant):
        if (visit.date, visit.id) >= (own.date, own.id):
            continue
        alike = [other for other in study.recordings(visit) if other.simulated == entry.simulated]
        alike = [other for other in alike if study.result(other, KIND) and not damage_in(study, other)]
        summaries = [saved.content for other in alike if (saved := study.result(other, KIND))]
        summaries = [summary for summary in summaries if summary["strides"]]
        if summaries:
            return visit, ([s for s in summaries if s["settings"]["test"] == test] or summaries)[-1]
    return None
