"""Keeping a piece of work from replacing a file that it reads.

The shared readers call ``note_input`` and the shared writer asks before it replaces anything, so no command
has to list its files. Files are compared by identity, which sees through links and other spellings.
"""

import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from pathlib import Path
from stat import S_ISREG

from .errors import InputAtRisk, concerning
from .messages import Message, about

_Identity = tuple[int, int] | str


class _Protection:
    def __init__(self, outputs: Iterable[Path]) -> None:
        self.outputs = list(outputs)
        self.inputs: dict[_Identity, Path] = {}
        self.held: list[tuple[Path, Path]] = []
        """Finished drafts, each with the name that it is to take."""
        self._shared_folders: dict[Path, bool] = {}

    def is_input(self, path: Path) -> bool:
        identity = _identity(path)
        # A deleted file's number is soon given to another.
        return (
            identity is not None and identity in self.inputs and _identity(self.inputs[identity]) == identity
        )

    def shares_with_inputs(self, folder: Path) -> bool:
        """Whether it is a folder for output that has an input in it."""
        if self.inputs and folder not in self._shared_folders:
            real = Path(os.path.realpath(folder))
            for_output = any(real.is_relative_to(os.path.realpath(output)) for output in self.outputs)
            self._shared_folders[folder] = for_output and any(map(self.is_input, folder.iterdir()))
        return self._shared_folders.get(folder, False)


_current: ContextVar[_Protection | None] = ContextVar("protection", default=None)


@contextmanager
def protecting_inputs(inputs: Iterable[Path], outputs: Iterable[Path]) -> Iterator[None]:
    """In this block, replacing one of ``inputs``, or any file that has been read, raises ``TeashiError``.

    ``outputs`` are the files and folders to be written. Where such a folder holds an input, new files appear
    only as the block ends, so that a refusal leaves nothing behind.
    """
    protection = _Protection(outputs)
    token = _current.set(protection)
    try:
        for path in inputs:
            note_input(path)
        yield
        for draft, path in protection.held:
            with concerning(path):
                draft.replace(path)
    finally:
        _current.reset(token)
        for draft, _ in protection.held:
            with suppress(OSError):
                draft.unlink()


@contextmanager
def not_as_input() -> Iterator[None]:
    """For reading a file that is meant to be updated."""
    token = _current.set(None)
    try:
        yield
    finally:
        _current.reset(token)


def note_input(path: Path) -> None:
    """Protect a file that is about to be read. If it is also named as an output, that is refused at once."""
    protection = _current.get()
    if protection and (identity := _identity(path)) is not None and identity not in protection.inputs:
        protection.inputs[identity] = path
        for output in protection.outputs:
            require_no_input(output)


def require_no_input(path: Path) -> None:
    """Raise ``TeashiError`` if the file is protected."""
    if (protection := _current.get()) and protection.is_input(path):
        cause = Message(
            "this would overwrite one of the inputs. Choose another name or folder for the output."
        )
        raise InputAtRisk(about(path, cause))


def holds_back(draft: Path, path: Path) -> bool:
    """Take charge of a finished draft if a later file of the same work might yet be refused."""
    protection = _current.get()
    if protection and protection.shares_with_inputs(path.parent):
        protection.held.append((draft, path))
        return True
    return False


def _identity(path: Path) -> _Identity | None:
    """None for anything but an existing file."""
    try:
        status = path.stat()
    except (OSError, ValueError):
        return None
    if not S_ISREG(status.st_mode):
        return None
    # Some network drives give every file the number zero.
    return (status.st_dev, status.st_ino) if status.st_ino else os.path.normcase(os.path.realpath(path))
