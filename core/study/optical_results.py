"""Comparisons with optical capture that a study remembers. Each is saved with its capture."""

from __future__ import annotations

from dataclasses import asdict, replace
from typing import TYPE_CHECKING, NamedTuple

from ..errors import TeashiError
from ..messages import Message
from ..progress import Progress, ignore_progress
from . import hand_results
from .entries import RecordingEntry
from .gait_results import gait_calibration, prepared_walk, saved_gait_choices
from .kinds import assign_kind, kinds_of
from .optical_comparing import compare_hand, compare_walk
from .study import Study

if TYPE_CHECKING:
    from ..optical import Comparison, OpticalSettings, StrideTable

_VERSION = 1
KIND, _CHOICES = "optical", "optical-choices"


class Choices(NamedTuple):
    measured: RecordingEntry | None
    """The walk or hand recording of the same movement."""
    settings: OpticalSettings
    strides: StrideTable | None = None


def comparable_with(study: Study, capture: RecordingEntry) -> list[RecordingEntry]:
    """The visit's walks and hand recordings, likeliest first: by how near they are in length."""
    found = [
        own
        for own in study.recordings(study.filed_under(capture)[1])
        if kinds_of(study, own) & {"gait", "hand"} and hand_results.purpose_of(study, own)[0] != "check"
    ]
    return sorted(found, key=lambda own: abs(own.duration_s - capture.duration_s))


def saved_optical_choices(study: Study, capture: RecordingEntry) -> Choices:
    """Until one is chosen, the recording is the visit's only one."""
    from ..optical import OpticalSettings, StrideTable

    content, candidates = study.content_of(capture, _CHOICES, _VERSION), comparable_with(study, capture)
    if not content:
        return Choices(candidates[0] if len(candidates) == 1 else None, OpticalSettings())
    measured = next((own for own in candidates if own.id == content["measured"]), None)
    table = StrideTable(**content["strides"]) if content["strides"] else None
    return Choices(measured, OpticalSettings(**content["settings"]), table)


def save_optical_choices(study: Study, capture: RecordingEntry, choices: Choices) -> None:
    assign_kind(study, capture, KIND)
    content = {
        "version": _VERSION,
        "measured": choices.measured and choices.measured.id,
        "settings": asdict(choices.settings),
        "strides": choices.strides and choices.strides._asdict(),
    }
    study.save_result(capture, _CHOICES, content)


def compare_optical(
    study: Study,
    capture: RecordingEntry,
    choices: Choices | None = None,
    *,
    progress: Progress = ignore_progress,
) -> Comparison:
    """Compare, by default with the last choices, and save the result. The analysis is the recording's own."""
    measured, settings, strides = choices or saved_optical_choices(study, capture)
    if measured is None:
        raise TeashiError(Message("Which recording was captured? Choose a walk or a hand under Settings."))
    save_optical_choices(study, capture, Choices(measured, settings, strides))
    optical = study.load(capture)
    if "hand" in kinds_of(study, measured):
        wearing, recording, _ = hand_results.prepared(study, measured)
        found = compare_hand(recording, wearing.model, optical, settings, progress=progress)
    else:
        gait_settings, feet = saved_gait_choices(study, measured)
        parts, _ = prepared_walk(study, measured, gait_calibration(study, measured))
        found = compare_walk(
            parts,
            optical,
            settings,
            gait_settings=gait_settings,
            foot=feet,
            strides=strides,
            progress=progress,
        )
    found = replace(found, inputs=(measured.id, capture.id))
    study.save_result(capture, KIND, found.summary())
    return found
