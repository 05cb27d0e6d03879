"""What tells a recording that has changed on disk from one that is as it was written."""

import hashlib
import json
from collections.abc import Mapping
from pathlib import Path
from typing import IO, Any, NamedTuple

from ..errors import TeashiError
from ..files import read_versioned_json, write_json
from ..inputs import not_as_input
from ..messages import Message, about
from ..progress import Progress, ignore_progress

FILE_NAME = "checksums.json"
_VERSION = 1
_BLOCK_BYTES = 1 << 20


class Checksum(NamedTuple):
    bytes: int
    sha256: str


def checksum_of(
    source: IO[bytes], size: int, progress: Progress = ignore_progress, copy_to: IO[bytes] | None = None
) -> Checksum:
    """Of the first ``size`` bytes, or of as many as there are."""
    digest, done = hashlib.sha256(), 0
    while done < size and (block := source.read(min(_BLOCK_BYTES, size - done))):
        digest.update(block)
        if copy_to is not None:
            copy_to.write(block)
        done += len(block)
        progress(done / size)
    return Checksum(done, digest.hexdigest())


def checksum_of_file(path: Path, size: int | None = None, progress: Progress = ignore_progress) -> Checksum:
    with path.open("rb") as file:
        return checksum_of(file, path.stat().st_size if size is None else size, progress)


def as_json(checksums: Mapping[str, Checksum]) -> dict[str, Any]:
    return {"version": _VERSION, "files": {name: own._asdict() for name, own in checksums.items()}}


def from_json(content: dict[str, Any]) -> dict[str, Checksum]:
    try:
        found = {name: Checksum(**own) for name, own in content["files"].items()}
        if not all(type(own.bytes) is int and 0 <= own.bytes < 2**63 for own in found.values()):
            raise TypeError
    except (KeyError, TypeError, AttributeError) as error:
        raise TeashiError(Message("the file is damaged. Restore it from a backup.")) from error
    return found


def write_checksums(folder: Path, checksums: Mapping[str, Checksum]) -> None:
    write_json(folder / FILE_NAME, as_json(checksums), make_parents=False)


def read_checksums(folder: Path) -> dict[str, Checksum] | None:
    """None for a recording that was never closed, or that is older than checksums."""
    path = folder / FILE_NAME
    if not path.exists():
        return None
    with not_as_input():
        content = read_versioned_json(path, _VERSION)
    try:
        return from_json(content)
    except TeashiError as error:
        raise TeashiError(about(path, error.message)) from error


def extend(folder: Path, name: str) -> None:
    """Cover what has been appended to a file, unless its earlier part has changed."""
    known = read_checksums(folder)
    if known and (name not in known or checksum_of_file(folder / name, known[name].bytes) == known[name]):
        write_checksums(folder, known | {name: checksum_of_file(folder / name)})


def sealed(description: dict[str, Any]) -> dict[str, Any]:
    """A description is rewritten when its recording is refiled, so it carries its own checksum."""
    rest = {key: value for key, value in description.items() if key != "sha256"}
    return rest | {"sha256": hashlib.sha256(json.dumps(rest, sort_keys=True).encode()).hexdigest()}


def seal_is_broken(description: dict[str, Any]) -> bool:
    return "sha256" in description and sealed(description)["sha256"] != description["sha256"]
