"""Whether a recording's folder is as it was written."""

import math
import time
from collections.abc import Mapping
from functools import lru_cache
from pathlib import Path

from ..errors import TeashiError, concerning
from ..formats import checksums, journal
from ..formats.checksums import Checksum
from ..messages import Message, about
from ..progress import Progress, ignore_progress
from .entries import RecordingEntry
from .shelf import noting_loss

_STAMP_RESOLUTION_S = 2.0  # of a file's time on FAT, the coarsest
_LEAST_OF_LISTED_LENGTH = 0.99  # some catalogues list the length with the clocks' drift taken out
_REMEMBERED_RECORDINGS = 20_000


def check_folder(
    folder: Path,
    entry: RecordingEntry | None,
    measured: Mapping[Path, Checksum] | None = None,
    progress: Progress = ignore_progress,
) -> bool:
    """Raise ``TeashiError`` for any damage. Returns whether there were checksums to compare with.

    Without checksums, the samples are held against the length in ``entry`` and searched for noise. Files
    whose checksums are in ``measured`` are not read again.
    """
    with noting_loss():
        if checksums.seal_is_broken(journal.read_description(folder)):
            raise TeashiError(about(folder / journal.DESCRIPTION, _changed()))
        summary = journal.summarise(folder)
        if (expected := checksums.read_checksums(folder)) is not None:
            _compare(folder, expected, measured or {}, progress)
        elif entry is not None and entry.state != "recording":
            if noisy := journal.file_with_noise(folder):
                raise TeashiError(about(noisy, _changed()))
            if summary.duration_s < _LEAST_OF_LISTED_LENGTH * entry.duration_s:
                raise TeashiError(about(folder, _cut_short(summary.duration_s / entry.duration_s)))
    return expected is not None


def check_quickly(folder: Path, entry: RecordingEntry) -> bool:
    """As ``check_folder``, but a folder that was sound is not read again until one of its files changes."""
    with noting_loss(), concerning(folder):
        files = {path.name: path.stat() for path in folder.iterdir() if _is_checked(path.name)}
    # A second change within one tick of the file's time would leave no trace.
    if any(abs(time.time() - status.st_mtime) < _STAMP_RESOLUTION_S for status in files.values()):
        return check_folder(folder, entry)
    stamps = frozenset(
        (name, status.st_ino, status.st_size, status.st_mtime_ns, status.st_ctime_ns)
        for name, status in files.items()
    )
    return _check_once(folder, entry, stamps)


@lru_cache(maxsize=_REMEMBERED_RECORDINGS)
def _check_once(folder: Path, entry: RecordingEntry, stamps: object) -> bool:
    return check_folder(folder, entry)


class RecordingDamaged(TeashiError):
    """Its message names the recording, the file, the cause and the remedy."""


def naming_recording(folder: Path, error: TeashiError) -> RecordingDamaged:
    """The error with the recording's id in place of a long path. A title may hold a person's name."""
    parts = getattr(error.message, "values", {})
    name = Path(parts.get("subject", folder)).name
    cause = parts.get("message", error.message)
    subject = Message("Recording {id} cannot be used", id=folder.name)
    return RecordingDamaged(about(subject, cause if name == folder.name else about(name, cause)))


def seal(folder: Path, progress: Progress = ignore_progress) -> None:
    """Give checksums to a recording that has none, so that later damage shows."""
    with concerning(folder):
        measured = {
            path.name: checksums.checksum_of_file(path, progress=progress)
            for path in sorted(folder.iterdir())
            if _has_checksum(path.name)
        }
    checksums.write_checksums(folder, measured)


def _has_checksum(name: str) -> bool:
    return name == journal.EVENTS or journal.is_samples_name(name)


def _is_checked(name: str) -> bool:
    return _has_checksum(name) or name in (journal.DESCRIPTION, checksums.FILE_NAME)


def _compare(
    folder: Path, expected: Mapping[str, Checksum], measured: Mapping[Path, Checksum], progress: Progress
) -> None:
    for name, checksum in expected.items():
        if not _has_checksum(name):
            raise TeashiError(about(folder / checksums.FILE_NAME, _changed()))
        path = folder / name
        with concerning(path):
            size = path.stat().st_size
            if size < checksum.bytes:
                raise TeashiError(_cut_short(size / checksum.bytes))
            grown = size > checksum.bytes and name != journal.EVENTS  # markers can be added later
            if grown or (
                measured.get(path) != checksum
                and checksums.checksum_of_file(path, checksum.bytes, progress) != checksum
            ):
                raise TeashiError(_changed())


def _changed() -> Message:
    return Message("it has changed since it was written. Restore it from a backup.")


def _cut_short(fraction: float) -> Message:
    return Message(
        "it is cut short, to {percent} % of its length. Restore it from a backup.",
        percent=math.floor(100 * fraction),
    )
