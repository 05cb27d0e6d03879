"""Mounting models that a study remembers, and which recordings are corrected with them."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import asdict
from typing import TYPE_CHECKING, Any

from ..errors import TeashiError
from ..messages import Message
from ..progress import Progress, ignore_progress
from ..recording import Recording
from .entries import Participant, RecordingEntry, Visit
from .kinds import assign_kind
from .study import Study

if TYPE_CHECKING:  # the method is loaded on first use, so that a recording starts at once
    from ..mounting import MountingFit, MountingModel, MountingSettings

_VERSION = 1
KIND, _SETTINGS, _USED = "mounting", "mounting-settings", "mounting-used"


def saved_mounting_settings(study: Study, entry: RecordingEntry) -> MountingSettings:
    from ..mounting import MountingSettings

    return MountingSettings(**_content(study, entry, _SETTINGS).get("settings", {}))


def fit_mounting(
    study: Study,
    entry: RecordingEntry,
    settings: MountingSettings | None = None,
    *,
    progress: Progress = ignore_progress,
) -> MountingFit:
    """Fit and save the model, by default with the last settings. Of two files, the first is the reference."""
    from .. import mounting
    from ..mounting.storage import as_json

    settings = settings or saved_mounting_settings(study, entry)
    assign_kind(study, entry, KIND)
    study.save_result(entry, _SETTINGS, {"version": _VERSION, "settings": asdict(settings)})
    parts = study.load(entry)
    found = mounting.fit(parts[0], parts[-1], settings, progress=progress)
    content = {
        "version": _VERSION,
        "settings": asdict(settings),
        "sensors": found.model.summary(),
        "warnings": list(found.warnings),
        "notes": list(found.notes),
        "model": as_json(found.model),
    }
    study.save_result(entry, KIND, content)
    return found


def mountings_of(
    study: Study, participant: Participant, simulated: bool
) -> list[tuple[Visit, RecordingEntry]]:
    """The recordings that hold a model, newest first. A simulated one never serves a real recording."""
    return [
        (visit, own)
        for visit in study.visits(participant)
        for own in reversed(study.recordings(visit))
        if own.simulated == simulated and study.result(own, KIND)
    ]


def use_mounting(study: Study, entry: RecordingEntry, holders: Mapping[str, RecordingEntry]) -> None:
    """Have gait and hand remove the wobble from this recording: by sensor, the recording whose model serves.

    The sensor's name may be empty where the model's own names say it. The models are copied, so a later
    fit does not change the result. With no holders, the recording is analysed as it is.
    """
    own_visit, used = study.filed_under(entry)[1], []
    for sensor, holder in holders.items():
        if not (saved := _content(study, holder, KIND)):
            raise TeashiError(
                Message("That recording has no mounting model. Fit it on the Mounting page first.")
            )
        same_visit = study.filed_under(holder)[1].id == own_visit.id
        used.append({"sensor": sensor, "from": holder.id, "same_visit": same_visit, "model": saved["model"]})
    if used:
        _without_wobble(study.load(entry), used)  # refuses sensors that are not there
    study.save_result(entry, _USED, {"version": _VERSION, "used": used})


def mounting_used(study: Study, entry: RecordingEntry) -> dict[str, str]:
    """By sensor, the id of the recording whose model corrects it."""
    return {own["sensor"]: own["from"] for own in _content(study, entry, _USED).get("used", [])}


def without_wobble(study: Study, entry: RecordingEntry, parts: Sequence[Recording]) -> Sequence[Recording]:
    used = _content(study, entry, _USED).get("used")
    return _without_wobble(parts, used) if used else parts


def _without_wobble(parts: Sequence[Recording], used: Sequence[Mapping[str, Any]]) -> list[Recording]:
    from ..mounting import remove_wobble

    return remove_wobble(parts, [(own["sensor"], _model(own)) for own in used])


def _model(used: Mapping[str, Any]) -> MountingModel:
    from ..mounting.storage import from_json

    model = from_json(used["model"])
    if used["same_visit"]:
        return model
    return model.with_warning(
        Message(
            "The mounting model is from another visit, and straps sit differently each time. Fit it anew."
        )
    )


def _content(study: Study, entry: RecordingEntry, kind: str) -> dict[str, Any]:
    return study.content_of(entry, kind, _VERSION)
