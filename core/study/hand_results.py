"""Hand models and results that a study remembers.

A model is saved with the recording that completed it, so it is moved, binned and erased along with that. It
serves the visit that it was made in, as the sensors sit differently each time.
"""

from __future__ import annotations

import json
import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from ..errors import TeashiError
from ..messages import Message
from ..progress import Progress, ignore_progress
from ..recording import Recording, Stream
from ..version import VERSION
from .entries import Participant, RecordingEntry, SavedResult, Visit
from .kinds import kinds_in
from .mounting_results import without_wobble
from .study import Study

if TYPE_CHECKING:  # the methods are loaded on first use, so that a recording starts at once
    from ..calibration import Calibration
    from ..hand import Link, LinkModel, Poses

_VERSION = 1
MODEL, RESULT, PURPOSE = "hand-model", "hand", "hand-purpose"
TRIAL_TITLES = {
    "elbow_rotation": Message("Elbow rotation"),
    "elbow_flexion": Message("Elbow flexion"),
    "wrist_flexion": Message("Wrist flexion"),
    "wrist_deviation": Message("Wrist deviation"),
    "palm_cupping": Message("Palm cupping"),
    "mp_flexion": Message("Knuckle flexion"),
    "mp_abduction": Message("Finger spread"),
    "pip_flexion": Message("Middle joints"),
    "dip_flexion": Message("End joints"),
    "thumb_cm_flexion": Message("Thumb base flexion"),
    "thumb_cm_abduction": Message("Thumb base spread"),
    "thumb_mp_flexion": Message("Thumb knuckle"),
    "thumb_ip_flexion": Message("Thumb tip"),
}
"""In the order they are done. The first also shows which sensor is where."""


class Wearing(NamedTuple):
    """A link model, and the sensor calibration that it was made with."""

    model: LinkModel
    sensors: Calibration | None = None

    def corrected(self, recording: Recording) -> Recording:
        return self.sensors.apply(recording, strict=False) if self.sensors else recording

    def as_json(self) -> dict[str, Any]:
        return {
            "version": _VERSION,
            "model": self.model.as_json(),
            "sensors": self.sensors and self.sensors.as_json(),
        }

    @classmethod
    def from_json(cls, content: dict[str, Any]) -> Wearing:
        from ..calibration import Calibration
        from ..hand import LinkModel

        if content["version"] > _VERSION:
            raise TeashiError(Message("this was written by a newer Teashi. Update Teashi to open it."))
        sensors = Calibration.from_json(content["sensors"]) if content["sensors"] else None
        return cls(LinkModel.from_json(content["model"]), sensors)


class Posture(NamedTuple):
    """A hand at its most closed."""

    side: str
    points_m: dict[str, list[float]]
    doubtful: list[str]


def most_closed(poses: Poses) -> int:
    """The sample furthest from the flat hand."""
    return int(np.argmax(sum(np.abs(own[:, :2]).sum(axis=1) for own in poses.angles_rad.values())))


def lacking_in(stream: Stream, sensors: Iterable[str]) -> list[str]:
    names = {channel.name.lower() for channel in stream.channels}
    return [sensor for sensor in sensors if f"{sensor}.gyr_x".lower() not in names]


def is_hand(stream: Stream) -> bool:
    return "hand" in kinds_in(stream)


def load_hand(study: Study, entry: RecordingEntry, name: str = "") -> Recording:
    """The hand's stream; or for a layout, the one with the most channels."""
    streams = [(part, stream) for part in study.load(entry) for stream in part.streams]
    part, stream = max(streams, key=lambda pair: (is_hand(pair[1]), len(pair[1].channels)))
    return replace(part, streams=(stream,), name=name or part.name)


def set_purpose(study: Study, entry: RecordingEntry, kind: str, key: str = "") -> None:
    """``kind`` is ``trial``, ``check`` or ``grasp``, and ``key`` says which."""
    study.save_result(entry, PURPOSE, {"version": _VERSION, "kind": kind, "key": key})


def purpose_of(study: Study, entry: RecordingEntry) -> tuple[str, str]:
    saved = study.result(entry, PURPOSE)
    return (saved.content["kind"], saved.content["key"]) if saved else ("", "")


def calibrate_hand(
    study: Study,
    trials: Mapping[str, RecordingEntry],
    sensors: Calibration | None = None,
    *,
    turning_points: bool = False,
    tips: Mapping[str, Sequence[RecordingEntry]] | None = None,
    tip_sensor: str = "tip",
    tip_offset_m: float = 0.0,
    progress: Progress = ignore_progress,
    **options: Any,
) -> Wearing:
    """Calibrate from recorded trials, by name, and save the model. ``options`` go to ``hand.calibrate``.

    ``tips`` has, by digit, the trials with a spare sensor held at its tip.
    """
    from .. import hand

    def read(entry: RecordingEntry, name: str) -> Recording:
        recording = load_hand(study, entry, name)
        return sensors.apply(recording, strict=False) if sensors else recording

    recordings, entries, tips = (
        [read(own, name) for name, own in trials.items()],
        list(trials.values()),
        tips or {},
    )
    model = hand.calibrate(recordings, progress=progress, **options)
    if turning_points:
        model = hand.with_turning_point_levers(model, recordings)
    for digit, held in tips.items():
        own = [read(entry, entry.title) for entry in held]
        model = hand.with_measured_tip(model, digit, own, sensor=tip_sensor, offset_m=tip_offset_m)
    inputs = [*entries, *(entry for held in tips.values() for entry in held)]
    # A layout's trials are tracked as well, so its model must not come after them.
    return save_wearing(study, entries[-1 if model.side else 0], Wearing(model, sensors), inputs)


def remount_hand(
    study: Study, entry: RecordingEntry, earlier: Wearing, start_deg: Mapping[str, float] | None = None
) -> Wearing:
    """Keep an earlier model's bones, find how the sensors sit now, and save that."""
    from .. import hand

    model = hand.remount(earlier.model, earlier.corrected(load_hand(study, entry)), start_deg=start_deg)
    return save_wearing(study, entry, earlier._replace(model=model), [entry])


def save_wearing(
    study: Study, holder: RecordingEntry, wearing: Wearing, inputs: Iterable[RecordingEntry] = ()
) -> Wearing:
    """It serves that recording and the visit's later ones."""
    study.save_result(holder, MODEL, wearing.as_json() | {"inputs": [entry.id for entry in inputs]})
    return wearing


def model_entries(study: Study, visit: Visit, simulated: bool) -> list[RecordingEntry]:
    """The visit's recordings that hold a model, oldest first. A simulated one never serves a real hand."""
    return [own for own in study.recordings(visit) if own.simulated == simulated and study.result(own, MODEL)]


def latest_model_entry(study: Study, participant: Participant, simulated: bool) -> RecordingEntry | None:
    """Of a hand, as only that can be remounted."""
    holders = (
        own for visit in study.visits(participant) for own in model_entries(study, visit, simulated)[::-1]
    )
    return next((own for own in holders if _saved_model(study, own)["side"]), None)


def latest_layout(study: Study, visit: Visit, simulated: bool) -> tuple[Link, ...]:
    holders = model_entries(study, visit, simulated)
    return wearing_in(study, holders[-1]).model.layout if holders else ()


def sensors_in(study: Study, holder: RecordingEntry) -> list[str]:
    """Those that its model needs, found without loading the methods."""
    return [link["sensor"] for link in _saved_model(study, holder)["links"]]


def wearing_in(study: Study, entry: RecordingEntry) -> Wearing:
    saved = study.result(entry, MODEL)
    assert saved is not None
    return Wearing.from_json(saved.content)


def _saved_model(study: Study, holder: RecordingEntry) -> dict[str, Any]:
    saved = study.result(holder, MODEL)
    assert saved is not None
    return saved.content["model"]


def _holders_for(study: Study, entry: RecordingEntry) -> list[RecordingEntry]:
    """Best first: back from the recording itself, and then those after it."""
    visit = study.filed_under(entry)[1]
    order = [own.id for own in study.recordings(visit)]
    holders = model_entries(study, visit, entry.simulated)
    if not holders:
        raise TeashiError(
            Message("This visit has no hand calibration. Calibrate, or import the rotation trials.")
        )
    before = [own for own in holders if order.index(own.id) <= order.index(entry.id)]
    return before[::-1] + holders[len(before) :]


def standing_result(study: Study, entry: RecordingEntry) -> SavedResult | None:
    """The saved one, if it is by the default method and by the model that would serve now."""
    saved, model = study.result(entry, RESULT), _saved_model(study, _holders_for(study, entry)[0])
    stands = saved and saved.content["method"] == "tree" and saved.content["model"]["links"] == model["links"]
    return saved if stands else None


def held_posture(study: Study, entry: RecordingEntry) -> Posture:
    """From the saved result, unless the model, the method or Teashi has changed since."""
    saved = standing_result(study, entry)
    if saved and "held" in saved.content and saved.software == VERSION:
        study.require_sound(entry)
        return Posture(**saved.content["held"])
    return _posture(track_hand(study, entry)[0])


def _posture(poses: Poses) -> Posture:
    row = most_closed(poses)
    return Posture(
        poses.model.side,
        {
            name: own[row].round(5).tolist()
            for name, own in poses.positions_m.items()
            if np.isfinite(own[row]).all()
        },
        [joint for joint, own in poses.doubtful.items() if own[row] or joint in poses.model.assumed],
    )


def track_hand(study: Study, entry: RecordingEntry, method: str = "tree") -> tuple[Poses, list[str]]:
    """Track, and save the result. Returns the poses and all warnings.

    ``method`` is one of ``hand.METHODS``, or ``live`` for the default with no later samples. Of the visit's
    models whose sensors are there, the last from before the recording serves, or else the first after.
    """
    poses, content = tracked(study, entry, method)
    study.save_result(entry, RESULT, content)
    return poses, content["warnings"]


def prepared(study: Study, entry: RecordingEntry) -> tuple[Wearing, Recording, RecordingEntry]:
    """The model that serves a recording, the recording as it is tracked, and the model's holder."""
    holders, recording = _holders_for(study, entry), load_hand(study, entry)
    fitting = (own for own in holders if not lacking_in(recording.streams[0], sensors_in(study, own)))
    holder = next(fitting, holders[0])
    wearing = wearing_in(study, holder)
    (recording,) = without_wobble(study, entry, [wearing.corrected(recording)])
    return wearing, recording, holder


def tracked(study: Study, entry: RecordingEntry, method: str = "tree") -> tuple[Poses, dict[str, Any]]:
    """The poses, and the result that ``track_hand`` saves."""
    from .. import hand

    wearing, recording, holder = prepared(study, entry)
    live = method == "live"
    poses = hand.track(recording, wearing.model, live=live, method="tree" if live else method)
    summary = {
        "model_from": holder.id,
        "method": method,
        "ranges": json.loads(hand.ranges(poses).to_json(orient="index")),
        "total_active_motion_deg": {
            k: v if math.isfinite(v) else None for k, v in hand.total_active_motion(poses).items()
        },
        "held": _posture(poses)._asdict(),
        "warnings": poses.warnings,
        "notes": poses.notes,
    }
    return poses, wearing.as_json() | summary
