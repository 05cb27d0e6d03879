"""The analyses that a study's recordings can have, each made by the call that its page makes."""

from collections.abc import Callable
from dataclasses import asdict
from typing import Any, NamedTuple

from ..progress import Progress
from . import hand_results, mounting_results, optical_results, ring_results
from .entries import RecordingEntry
from .gait_results import analyse_gait, gait_calibration, save_gait, saved_gait_choices
from .placement_results import analyse_placement
from .study import Study
from .thumb_results import analyse_thumb, save_thumb


class Analysis(NamedTuple):
    run: Callable[[Study, RecordingEntry, Progress], object]
    """Saves a result named as the kind, with the settings of the one saved before."""
    calibration: Callable[[Study, RecordingEntry], Any] = lambda study, entry: None
    """Whatever else in the study the result rests on, as JSON."""
    applies: Callable[[Study, RecordingEntry], bool] = lambda study, entry: True


def _saved(study: Study, entry: RecordingEntry, kind: str) -> Any:
    saved = study.result(entry, kind)
    return saved and saved.content


def _correction(study: Study, entry: RecordingEntry) -> Any:
    return _saved(study, entry, mounting_results._USED)


def _gait(study: Study, entry: RecordingEntry, progress: Progress) -> None:
    save_gait(study, entry, analyse_gait(study, entry, progress=progress))


def _gait_corrections(study: Study, entry: RecordingEntry) -> Any:
    sensors = gait_calibration(study, entry)
    return (_correction(study, entry), sensors.as_json()) if sensors else _correction(study, entry)


def _hand(study: Study, entry: RecordingEntry, progress: Progress) -> None:
    saved = study.result(entry, hand_results.RESULT)
    hand_results.track_hand(study, entry, saved.content["method"] if saved else "tree")


def _hand_models(study: Study, entry: RecordingEntry) -> Any:
    holders = hand_results.model_entries(study, study.filed_under(entry)[1], entry.simulated)
    return [(own.id, _saved(study, own, hand_results.MODEL)) for own in holders], _correction(study, entry)


def _is_hand_movement(study: Study, entry: RecordingEntry) -> bool:
    return hand_results.purpose_of(study, entry)[0] in ("", "grasp")


def _ring(study: Study, entry: RecordingEntry, progress: Progress) -> None:
    ring_results.analyse_ring(study, entry, progress=progress)


def _ring_choices(study: Study, entry: RecordingEntry) -> Any:
    """They hold the calibrations. The affected side decides which way the ratios go."""
    return _saved(study, entry, ring_results._CHOICES), study.filed_under(entry)[0].affected_side


def _thumb(study: Study, entry: RecordingEntry, progress: Progress) -> None:
    save_thumb(study, entry, analyse_thumb(study, entry, progress=progress))


def _placement(study: Study, entry: RecordingEntry, progress: Progress) -> None:
    analyse_placement(study, entry, progress=progress)


def _mounting(study: Study, entry: RecordingEntry, progress: Progress) -> None:
    mounting_results.fit_mounting(study, entry, progress=progress)


def _mounting_settings(study: Study, entry: RecordingEntry) -> Any:
    return _saved(study, entry, mounting_results._SETTINGS)


def _optical(study: Study, entry: RecordingEntry, progress: Progress) -> None:
    optical_results.compare_optical(study, entry, progress=progress)


def _compared(study: Study, entry: RecordingEntry) -> Any:
    """The capture's choices, and all that the compared recording's own analysis rests on."""
    choices = _saved(study, entry, optical_results._CHOICES)
    measured = optical_results.saved_optical_choices(study, entry).measured
    if measured is None:
        return choices
    settings, feet = saved_gait_choices(study, measured)
    return choices, measured.id, asdict(settings), feet, _hand_models(study, measured)


ANALYSES = {
    "gait": Analysis(_gait, _gait_corrections),
    "hand": Analysis(_hand, _hand_models, _is_hand_movement),
    "ring": Analysis(_ring, _ring_choices, ring_results.is_ring_use),
    "thumb": Analysis(_thumb),
    "placement": Analysis(_placement),
    "mounting": Analysis(_mounting, _mounting_settings),
    "optical": Analysis(_optical, _compared),
}
