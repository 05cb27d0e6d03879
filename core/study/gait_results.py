"""Gait results that a study remembers."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from ..progress import Progress, ignore_progress
from .entries import RecordingEntry, Visit
from .mounting_results import without_wobble
from .study import Study
from .verifying import damage_in

if TYPE_CHECKING:  # the method is loaded on first use, so that a recording starts at once
    from .. import gait

KIND = "gait"
_SAME_STRIDE_S = 0.15


def saved_gait_choices(study: Study, entry: RecordingEntry) -> tuple[gait.GaitSettings, list[str]]:
    """The settings and feet of the last analysis, or the defaults."""
    from ..gait import GaitSettings
    from ..gait.result import SUMMARY_VERSION

    saved = study.content_of(entry, KIND, SUMMARY_VERSION)
    return GaitSettings(**saved.get("settings", {})), saved.get("feet_given", [])


def analyse_gait(
    study: Study,
    entry: RecordingEntry,
    settings: gait.GaitSettings | None = None,
    *,
    foot: Sequence[str] | None = None,
    progress: Progress = ignore_progress,
) -> gait.GaitResult:
    """Analyse a recording. What is not given is as in the saved result, and its left-out strides stay out."""
    from .. import gait

    saved_settings, saved_feet = saved_gait_choices(study, entry)
    feet = saved_feet if foot is None else foot
    recordings = without_wobble(study, entry, study.load(entry))
    result = gait.analyse(recordings, settings or saved_settings, foot=feet, progress=progress)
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
