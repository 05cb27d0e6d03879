"""The use of finger and arm, as a study remembers it."""

from __future__ import annotations

import hashlib
import json
import zipfile
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import asdict, dataclass, replace
from datetime import datetime
from typing import TYPE_CHECKING, Any

import numpy as np

from ..errors import TeashiError
from ..files import replacing
from ..formats import journal
from ..messages import Message
from ..progress import Progress, ignore_progress, part
from ..version import VERSION
from .entries import RecordingEntry, Visit
from .kinds import kinds_of
from .ring_calibrations import POSE, fitting_calibration, ring_calibrations
from .ring_cards import cards_in, copy_cards
from .study import Study
from .verifying import damage_in

if TYPE_CHECKING:  # the method is loaded on first use, so that a recording starts at once
    from ..ring import Calibration, Card, Task, UseResult, UseSettings
    from ..ring.hand import HandUse

KIND, _CHOICES = "ring", "ring choices"
_VERSION = 1
DAILY_FROM_S = 3000
"""A shorter recording is taken for a session of set tasks."""
_OTHER_PURPOSES = (POSE, "ring splints", "ring gestures")
TASK_DONE, TASK_DROPPED = "end of task", "task left out"
"""A marker with one of the six tasks' names begins that task, and one of these ends it."""


@dataclass(frozen=True)
class Choices:
    """All that an analysis takes besides the samples. Calibrations and starts go by stream."""

    settings: UseSettings
    calibrations: dict[str, Calibration]
    starts: dict[str, datetime | None]
    tasks: tuple[Task, ...] = ()


def is_ring_use(study: Study, entry: RecordingEntry) -> bool:
    return "ring" in kinds_of(study, entry) and not any(study.result(entry, own) for own in _OTHER_PURPOSES)


def add_ring_cards(
    study: Study,
    visit: Visit,
    hands: Mapping[str, tuple[Card, Calibration]],
    *,
    title: str = "Ring cards",
    progress: Progress = ignore_progress,
) -> RecordingEntry:
    """Copy the cards of ``left``, ``right`` or both into the study, as one entry."""
    from ..ring import UseSettings

    if not hands or set(hands) - {"left", "right"}:
        raise TeashiError(Message("Give the card of one hand, or of both."))
    entry = copy_cards(study, visit, {side: card for side, (card, _) in hands.items()}, title, progress)
    calibrations = {side: calibration for side, (_, calibration) in hands.items()}
    starts = {side: card.start for side, (card, _) in hands.items()}
    save_choices(study, entry, Choices(UseSettings(), calibrations, starts))
    return entry


def choices_of(study: Study, entry: RecordingEntry) -> Choices:
    """As saved; or else the defaults, with the calibrations that were in force."""
    from ..ring import Calibration, Task, UseSettings

    if own := study.content_of(entry, _CHOICES, _VERSION):
        return Choices(
            UseSettings(**own["settings"]),
            {name: Calibration.from_content(content) for name, content in own["calibrations"].items()},
            {name: text and datetime.fromisoformat(text) for name, text in own["starts"].items()},
            tuple(Task(*task) for task in own["tasks"]),
        )
    participant, visit = study.filed_under(entry)
    cards, known = cards_in(study, entry), ring_calibrations(study, participant)
    began = datetime.fromisoformat(visit.date + entry.started[10:])
    if len(cards) > 1 and sorted(card.side for card in cards.values()) != ["left", "right"]:
        raise TeashiError(Message('Two rings need the names "left" and "right". Rename the devices.'))
    known = [own for own in known if own.made <= began] or known
    fitting = {name: fitting_calibration(known, card.side, began) for name, card in cards.items()}
    if not any(fitting.values()):
        raise TeashiError(Message("This ring has no calibration for this participant. Calibrate it first."))
    live = journal.read_description(study._folder_of(entry.id))["parts"][0]["format"] == "live"
    return Choices(
        UseSettings(align_hands=not live),
        {name: own.calibration for name, own in fitting.items() if own},
        dict.fromkeys(cards, began if live else None),
        _marked_tasks(study, entry) if live else (),
    )


def save_choices(study: Study, entry: RecordingEntry, choices: Choices) -> None:
    content = {
        "version": _VERSION,
        "settings": asdict(choices.settings),
        "calibrations": {name: own.content() for name, own in choices.calibrations.items()},
        "starts": {name: own and own.isoformat() for name, own in choices.starts.items()},
        "tasks": choices.tasks,
    }
    study.save_result(entry, _CHOICES, content)


def analyse_ring(
    study: Study,
    entry: RecordingEntry,
    choices: Choices | None = None,
    *,
    progress: Progress = ignore_progress,
) -> UseResult:
    """Analyse a recording, and save the result. Without ``choices`` they are the last ones."""
    from ..ring.analysis import on_one_clock

    choices, cards = choices or choices_of(study, entry), cards_in(study, entry)
    hands = {}
    for index, (name, calibration) in enumerate(choices.calibrations.items()):
        card = replace(cards[name], start=choices.starts[name])
        step = part(progress, index, len(choices.calibrations))
        hand = _measured(study, entry, index, card, calibration, choices.settings, step)
        hands[card.side or calibration.side or "unknown"] = hand
    affected = study.filed_under(entry)[0].affected_side
    result = on_one_clock(dict(sorted(hands.items())), choices.settings, affected).with_tasks(choices.tasks)
    if len(hands) < len(cards):
        result.warnings.append(Message("One ring has no calibration, and was left out."))
    _save(study, entry, choices, result)
    return result


def set_ring_tasks(
    study: Study, entry: RecordingEntry, result: UseResult, tasks: Sequence[Task]
) -> UseResult:
    result = result.with_tasks(tasks)
    _save(study, entry, replace(choices_of(study, entry), tasks=result.tasks), result)
    return result


def earlier_ring(study: Study, entry: RecordingEntry) -> dict[str, Any] | None:
    """The last earlier visit's summary that is comparable: daily life, or else set tasks."""
    participant, own = study.filed_under(entry)
    for visit in study.visits(participant):
        alike = [
            saved.content
            for other in study.recordings(visit)
            if (visit.date, visit.id) < (own.date, own.id)
            and other.simulated == entry.simulated
            and (other.duration_s < DAILY_FROM_S) == (entry.duration_s < DAILY_FROM_S)
            and (saved := study.result(other, KIND))
            and not damage_in(study, other)
        ]
        if alike:
            return alike[-1]
    return None


def _save(study: Study, entry: RecordingEntry, choices: Choices, result: UseResult) -> None:
    if not study._read_only:
        save_choices(study, entry, choices)
        study.save_result(entry, KIND, result.summary())


def _marked_tasks(study: Study, entry: RecordingEntry) -> tuple[Task, ...]:
    """A task that was repeated counts as it was last done."""
    from ..ring import SIX_TASKS, Task

    markers = [own for own in study.load(entry)[0].events if own.kind == "marker"]
    tasks, begun = {}, None
    for marker in markers:
        if marker.label == TASK_DONE and begun and marker.time_s - begun.time_s >= 1:
            tasks[begun.label] = Task(begun.label, round(begun.time_s), round(marker.time_s))
        if marker.label in (*SIX_TASKS, TASK_DONE, TASK_DROPPED):
            begun = marker if marker.label in SIX_TASKS else None
    return tuple(task for task in tasks.values() if task.end_s > task.start_s)


def _measured(
    study: Study,
    entry: RecordingEntry,
    index: int,
    card: Card,
    calibration: Calibration,
    settings: UseSettings,
    progress: Progress,
) -> HandUse:
    """The figures for each second are kept, so that a week opens at once. Losing them costs only time."""
    from ..ring.drift import Drift
    from ..ring.hand import HandUse, measure_hand

    inputs = [VERSION, card.side, card.samples, calibration.content(), asdict(settings)]
    key = hashlib.sha256(json.dumps(inputs).encode()).hexdigest()
    path = study.attachment(entry, f"ring-seconds-{index}.npz")
    unreadable = OSError, ValueError, KeyError, EOFError, zipfile.BadZipFile
    with suppress(*unreadable), path.open("rb") as file, np.load(file) as kept:
        if str(kept["key"]) == key:
            seconds = {name: kept[name] for name in kept.files if name not in ("key", "drift", "noise")}
            drift = Drift(*kept["drift"], *kept["noise"].tolist())
            return HandUse(card, calibration, settings, drift, seconds)
    hand = measure_hand(card, calibration, settings, progress)
    if not study._read_only and card.duration_s > 600:
        arrays: dict[str, Any] = {
            "key": key,
            "drift": hand.drift[:2],
            "noise": hand.drift[2:],
            **hand.seconds,
        }
        with suppress(TeashiError), replacing(path) as out:
            np.savez(out, **arrays)
    return hand
