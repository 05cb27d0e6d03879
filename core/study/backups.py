"""A whole study in one ZIP file, with a checksum for everything in it."""

import glob
import json
import os
import re
import shutil
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext, suppress
from dataclasses import replace
from io import BytesIO
from pathlib import Path, PureWindowsPath
from typing import IO, NamedTuple

from ..errors import TeashiError, concerning
from ..files import (
    DRAFT_ENDING,
    PRIVATE_FILE,
    PathLike,
    abandoned_drafts,
    draft_of,
    make_folder,
    make_private_folder,
    open_to_write,
    parse_versioned_json,
    replacing,
)
from ..formats import checksums, journal
from ..formats.checksums import Checksum
from ..messages import Message, about
from ..progress import Progress, ignore_progress
from .catalogue import FILE_NAME
from .shelf import IMPORT_ENDING, SHELF_NAME
from .study import LOCK_NAME, Study
from .verifying import Verification, examine

MANIFEST = "teashi-backup.json"
_VERSION = 1
# A recording may end while it is copied. What says that it is whole must not be newer than its samples.
_FIRST = {checksums.FILE_NAME: 0, journal.DESCRIPTION: 1}
_ZIP_ERRORS = (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError, OverflowError)


class _Manifest(NamedTuple):
    files: dict[str, Checksum]
    unsound: list[str]
    """Files and recordings' folders that were damaged or unreadable in the study itself."""


def back_up(study: Study, file: PathLike, *, progress: Progress = ignore_progress) -> Verification:
    """Write everything, names and the bin included, to a new ZIP file. A recording may be running.

    The study is verified on the way. What is damaged is copied as it is, and listed in ``problems``, now and
    whenever the backup is verified or restored.
    """
    target = Path(file)
    taken = Message("it exists, and a backup never replaces a file. Choose another name.")
    with concerning(target):
        if target.exists():
            raise TeashiError(taken)
        if study.folder.resolve() in target.resolve().parents:
            raise TeashiError(Message("this is inside the study. Choose another place, best another disk."))
    for draft in abandoned_drafts(target.parent, "*.zip"):
        with suppress(OSError):
            draft.unlink()
    catalogue = study._catalogue.snapshot()
    with concerning(study.folder):
        sizes = {path: path.stat().st_size for path in _files_of(study)}
    meter = _Meter(progress, sum(sizes.values()))
    listed, measured, unread = {}, {}, dict[str, str]()
    with replacing(target, private=True, if_taken=taken) as out, zipfile.ZipFile(out, "w") as archive:
        listed[FILE_NAME] = _pack(archive, FILE_NAME, BytesIO(catalogue), len(catalogue), ignore_progress)
        for path, size in sizes.items():
            name = path.relative_to(study.folder).as_posix()
            try:
                with concerning(path):
                    if not _is_portable(name):
                        raise TeashiError(Message("this name cannot go into a backup. Rename it."))
                    source = path.open("rb")
            except TeashiError as error:
                unread[name] = error.message
                continue
            with source:
                now = os.fstat(source.fileno()).st_size
                listed[name] = measured[path] = _pack(archive, name, source, now, meter.next(size))
        found = examine(study, lambda _: progress(1), measured)
        unsound = [*unread, *(f"{SHELF_NAME}/{key}" for key in found.damaged)]
        manifest = json.dumps(checksums.as_json(listed) | {"unsound": unsound}, indent=0).encode()
        _pack(archive, MANIFEST, BytesIO(manifest), len(manifest), ignore_progress)
    return replace(found, problems=(*unread.values(), *found.problems))


def verify_backup(file: PathLike, *, progress: Progress = ignore_progress) -> Verification:
    """Compare everything in a backup with the checksums that it was written with."""
    with _opened(Path(file)) as (archive, manifest):
        return _unpack_all(Path(file), archive, manifest, None, progress)


def restore_backup(file: PathLike, folder: PathLike, *, progress: Progress = ignore_progress) -> Verification:
    """Make a new study from a backup. A file that is damaged there is left out and listed in ``problems``."""
    source, target = Path(file), Path(folder)
    with concerning(target):
        _require_empty(target)
        target = target.resolve()
    for abandoned in abandoned_drafts(target.parent, glob.escape(target.name)):
        shutil.rmtree(abandoned, ignore_errors=True)
    draft = draft_of(target)
    with _opened(source) as (archive, manifest):
        try:
            with concerning(target):
                make_private_folder(draft)
                if sum(own.bytes for own in manifest.files.values()) > shutil.disk_usage(draft).free:
                    raise TeashiError(Message("the disk has too little room. Free some, or choose another."))
                make_folder(draft / SHELF_NAME)
                found = _unpack_all(source, archive, manifest, draft, progress)
                _require_empty(target)  # another restore may have finished meanwhile
                with suppress(FileNotFoundError):
                    target.rmdir()
                draft.rename(target)
        finally:
            shutil.rmtree(draft, ignore_errors=True)
    return found


def _require_empty(folder: Path) -> None:
    if folder.exists() and any(folder.iterdir()):
        raise TeashiError(Message("the folder is not empty. Name a new one to restore into."))


class _Meter:
    """Progress by bytes, over many files."""

    def __init__(self, progress: Progress, total: int) -> None:
        self._progress, self._total, self._done = progress, max(total, 1), 0

    def next(self, size: int) -> Progress:
        before, self._done = self._done, self._done + size
        return lambda share: self._progress((before + share * size) / self._total)


def _files_of(study: Study) -> Iterator[Path]:
    def fail(error: OSError) -> None:
        raise error

    own = (FILE_NAME, f"{FILE_NAME}-journal", LOCK_NAME, MANIFEST)
    left_out, seen = {*study._catalogue.copies(), *(study.folder / name for name in own)}, set[Path]()
    for top, folders, names in os.walk(study.folder, onerror=fail, followlinks=True):
        here = Path(top)
        seen.add(here.resolve())
        folders[:] = sorted(
            name
            for name in folders
            if not name.endswith(IMPORT_ENDING) and (here / name).resolve() not in seen
        )
        for name in sorted(names, key=lambda name: (_FIRST.get(name, 2), name)):
            passing = name.endswith(DRAFT_ENDING) or (name == journal.RESERVE and here.parent == study._shelf)
            if not passing and (path := here / name) not in left_out and path.is_file():
                yield path


def _pack(archive: zipfile.ZipFile, name: str, source: IO[bytes], size: int, progress: Progress) -> Checksum:
    member = zipfile.ZipInfo(name)  # dated 1980, which no wrong clock can spoil
    member.file_size, member.external_attr = size, PRIVATE_FILE << 16
    with archive.open(member, "w") as out:
        return checksums.checksum_of(source, size, progress, out)


def _is_portable(name: str) -> bool:
    """It stays inside the folder that it is unpacked into, on any system."""
    parts = name.split("/")
    plain = all(own.strip(". ") and not PureWindowsPath(own).is_reserved() for own in parts)
    return plain and len(parts) < 32 and not re.search(r"[\\:\x00-\x1f\ud800-\udfff]", name)


@contextmanager
def _opened(file: Path) -> Iterator[tuple[zipfile.ZipFile, _Manifest]]:
    with concerning(file):
        source = file.open("rb")
    with source:
        with concerning(file):
            try:
                archive = zipfile.ZipFile(source)
                with _member(archive, MANIFEST) as manifest:
                    content = parse_versioned_json(manifest, _VERSION)
                expected, unsound = checksums.from_json(content), [*map(str, content.get("unsound", []))]
                if FILE_NAME not in expected or not all(map(_is_portable, expected)):
                    raise ValueError
            except (TeashiError, KeyError, TypeError, OSError, *_ZIP_ERRORS) as error:
                if isinstance(error, TeashiError) and not error.__cause__:  # from a newer Teashi
                    raise
                cause = Message("this is no backup of a study, or it is damaged. Choose another file.")
                raise TeashiError(cause) from error
        yield archive, _Manifest(expected, unsound)


def _member(archive: zipfile.ZipFile, name: str) -> IO[bytes]:
    # The other methods cannot be unpacked a piece at a time.
    if archive.getinfo(name).compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise ValueError
    return archive.open(name)


def _unpack_all(
    file: Path, archive: zipfile.ZipFile, manifest: _Manifest, into: Path | None, progress: Progress
) -> Verification:
    expected = manifest.files
    meter = _Meter(progress, sum(own.bytes for own in expected.values()))
    cause = Message("it was already damaged or unreadable when this backup was made. Try an earlier backup.")
    problems: list[str] = [about(file, about(name, cause)) for name in manifest.unsound]
    for name, checksum in expected.items():
        if not _unpack(archive, name, checksum, into and into / name, meter.next(checksum.bytes)):
            cause = Message("it is damaged in the backup. Take it from another backup.")
            problems.append(about(file, about(name, cause)))
    described = [name for name in expected if name.endswith(f"/{journal.DESCRIPTION}")]
    return Verification(len(described), 0, tuple(problems))


def _unpack(
    archive: zipfile.ZipFile, name: str, expected: Checksum, to: Path | None, progress: Progress
) -> bool:
    try:
        source = _member(archive, name)
    except (KeyError, OSError, *_ZIP_ERRORS):
        return False
    sound = False
    if to:
        make_folder(to.parent)
    with source, open_to_write(to, "xb") if to else nullcontext() as out, suppress(*_ZIP_ERRORS):
        sound = checksums.checksum_of(source, expected.bytes, progress, out) == expected
        if out:
            out.flush()
            os.fsync(out.fileno())
    if to and not sound:
        to.unlink()
    return sound
