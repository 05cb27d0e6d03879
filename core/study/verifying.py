"""Finding what has changed on disk since it was written."""

import json
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from ..errors import TeashiError
from ..formats.checksums import Checksum
from ..messages import Message, about
from ..progress import Progress, ignore_progress, part
from . import damage
from .entries import RecordingEntry
from .study import Study


@dataclass(frozen=True)
class Verification:
    recordings: int
    unchecked: int
    """How many had no checksums: they were running, interrupted, or made before there were any."""
    problems: tuple[str, ...]
    damaged: tuple[str, ...] = ()
    """The ids of a study's recordings that have a problem."""


def verify(study: Study, *, progress: Progress = ignore_progress) -> Verification:
    """Compare every recording, in the bin too, with its checksums, and check the catalogue.

    A recording that has none gets them now, unless the study is open only for reading.
    """
    return examine(study, progress, None, seal=not study._read_only)


def examine(
    study: Study, progress: Progress, measured: dict[Path, Checksum] | None, *, seal: bool = False
) -> Verification:
    """Files whose checksums are in ``measured`` are not read again."""
    problems, unchecked, damaged = _catalogue_problems(study), 0, []
    entries = {entry.id: entry for entry in study._catalogue.select(RecordingEntry, "")}
    keys = sorted(entries.keys() | {key for key in study._shelved() if _holds_samples(study._shelf / key)})
    for index, key in enumerate(keys):
        own_progress = part(progress, index, len(keys))
        own_progress(0)
        try:
            folder = study._folder_of(key)
            entry = entries.get(key)
            if not damage.check_folder(folder, entry, measured, own_progress):
                unchecked += 1
                if seal and (entry is None or entry.state != "recording"):
                    damage.seal(folder, own_progress)
        except TeashiError as error:
            problems.append(_about_owner(study, key, error.message))
            damaged.append(key)
    return Verification(len(keys), unchecked, tuple(problems), tuple(damaged))


def damage_in(study: Study, entry: RecordingEntry) -> list[str]:
    """What is wrong with a recording's files, as a warning; empty if they are sound."""
    try:
        study.require_sound(entry)
    except TeashiError as error:
        return [error.message]
    return []


def _holds_samples(folder: Path) -> bool:
    return any(folder.glob("*.samples"))


def _catalogue_problems(study: Study) -> list[str]:
    try:
        study._catalogue.check()
        # SQLite's quick test knows no NaN, so those that fail it get a second look.
        doubtful = study._catalogue.run(
            "SELECT recording_id, content FROM results WHERE NOT json_valid(content)"
        )
    except TeashiError as error:
        return [error.message]
    problems = []
    for key, content in doubtful:
        try:
            json.loads(content)
        except (ValueError, TypeError, RecursionError):
            cause = Message("a saved result is damaged. Analyse the recording again.")
            problems.append(_about_owner(study, key, about(key, cause)))
    return problems


def _about_owner(study: Study, key: str, problem: str) -> str:
    with suppress(TeashiError):
        participant, visit = study.filed_under(study.recording(key))
        return about(f"{participant.code}, {visit.date}", problem)
    return problem
