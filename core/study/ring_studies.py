"""Holds on splints and in gestures, kept with the recording that they were taken from."""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import replace
from datetime import datetime
from typing import Any, Literal

from ..errors import TeashiError, concerning
from ..messages import Message, about
from ..naming import side_in
from ..progress import Progress, ignore_progress
from ..ring import Calibration
from ..ring.studies import Hold, Score, study_gestures, validate_splints
from ..ring.studies.gestures import GESTURES
from ..ring.studies.scores import scores_in
from ..ring.studies.splints import SPLINTS_DEG, calibration_of
from .entries import Participant, RecordingEntry
from .ring_calibrations import ring_calibrations
from .ring_results import KIND as USE
from .study import Study

Kind = Literal["ring splints", "ring gestures"]
HOLD_S = {"ring splints": 3.0, "ring gestures": 5.0}
_VERSION = 1


def labels_for(kind: Kind, repeats: int) -> list[str]:
    """In the order of holding. A run on splints begins with the two holds that calibrate it."""
    if kind == "ring gestures":
        return [*GESTURES] * repeats
    return ["0", "90", *map(str, SPLINTS_DEG * repeats)]


def save_holds(
    study: Study, entry: RecordingEntry, kind: Kind, holds: Sequence[Hold], *, analyse: bool = True
) -> None:
    """If there are enough to ``analyse``, the recording's own figures are saved with them."""
    names = "label", "counts", "span_s", "spread_counts", "steady"
    content: dict[str, Any] = {"holds": [{name: getattr(own, name) for name in names} for own in holds]}
    with suppress(TeashiError):
        own = _restored(content, entry, kind, study.filed_under(entry)[0].code) if analyse else []
        if own and kind == "ring splints":
            content |= validate_splints(own).summary()
        elif own:
            result = study_gestures(own)
            content |= result.summary() | {"model": result.model.content()}
    study.save_result(entry, kind, content | {"version": _VERSION})


def saved_holds(study: Study, kind: Kind, participants: Iterable[Participant]) -> list[Hold]:
    """Of all their visits. Simulated ones count only where there are no others."""
    holds = [
        hold
        for participant in participants
        for entry, content in _results(study, participant, kind)
        for hold in _restored(_checked(content), entry, kind, participant.code)
    ]
    return [own for own in holds if not own.simulated] or holds


def with_days_calibration(study: Study, holds: Sequence[Hold]) -> list[Hold]:
    """Saved holds, each with the last calibration of its ring that was made before it on that day."""
    found = {key: _days_calibration(study, study.recording(key)) for key in {own.source for own in holds}}
    return [replace(own, calibration=found[own.source]) for own in holds]


def _days_calibration(study: Study, entry: RecordingEntry) -> Calibration:
    participant, visit = study.filed_under(entry)
    began = datetime.fromisoformat(visit.date + entry.started[10:])
    side = side_in(study.load(entry)[0].streams[0].name)
    fitting = [
        own.calibration
        for own in ring_calibrations(study, participant)
        if own.made.date() == began.date() and own.made <= began and side in (None, own.calibration.side)
    ]
    if len({own.side for own in fitting}) != 1:
        cause = Message("This ring was not calibrated earlier that day. Use the run's own calibration.")
        raise TeashiError(about(participant.code, cause))
    return fitting[0]


def saved_scores(study: Study, hand: str = "", progress: Progress = ignore_progress) -> list[Score]:
    """From each participant's latest visit with tasks, so that recovery is not averaged in."""
    scores, people = [], study.participants()
    for index, participant in enumerate(people):
        progress(index / len(people))
        found = [(e, scores_in(own, participant.code, hand)) for e, own in _results(study, participant, USE)]
        found = [(entry, own) for entry, own in found if own]
        for entry, task_scores in found:
            if entry.visit_id == found[0][0].visit_id:
                with concerning(participant.code):
                    study.require_sound(entry)
                scores += task_scores
    return [own for own in scores if not own.simulated] or scores


def _results(
    study: Study, participant: Participant, kind: str
) -> list[tuple[RecordingEntry, dict[str, Any]]]:
    entries = [entry for visit in study.visits(participant) for entry in study.recordings(visit)]
    return [(entry, saved.content) for entry in entries if (saved := study.result(entry, kind))]


def _checked(content: dict[str, Any]) -> dict[str, Any]:
    if content["version"] > _VERSION:
        raise TeashiError(Message("A newer Teashi saved these holds. Update the program."))
    return content


def _restored(content: dict[str, Any], entry: RecordingEntry, kind: Kind, code: str) -> list[Hold]:
    holds = [
        Hold(
            **own | {"counts": tuple(own["counts"]), "span_s": tuple(own["span_s"])},
            participant=code,
            source=entry.id,
            simulated=entry.simulated,
        )
        for own in content["holds"]
    ]
    if kind == "ring gestures":
        return holds
    calibration = calibration_of(holds[:2]) if holds[2:] else None
    return [replace(own, calibration=calibration) for own in holds[2:]]
