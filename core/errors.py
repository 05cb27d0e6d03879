"""Errors that a user can act on. Each names the cause and the remedy."""

from collections.abc import Iterator
from contextlib import contextmanager

from .messages import Message, about


class TeashiError(Exception):
    """Bad input or surroundings, as opposed to a fault in the program."""

    @property
    def message(self) -> str:
        return self.args[0]


class RateNeeded(TeashiError):
    """The file does not say how fast it was sampled."""


class UnitsNeeded(TeashiError):
    """The file does not say what its numbers mean, or what it says cannot be right."""


class InputAtRisk(TeashiError):
    """An output would replace an input. The message names that file, whatever else was being read."""


class Cancelled(Exception):
    """Raise this from a progress callback to stop the work."""


@contextmanager
def concerning(subject: object) -> Iterator[None]:
    """Name the file or sensor in any error from the block, and word the system's errors for users."""
    try:
        yield
    except InputAtRisk:
        raise
    except TeashiError as error:
        error.args = (about(subject, error.message),)
        raise
    except OSError as error:
        raise TeashiError(about(subject, explain_os_error(error))) from error


def explain_os_error(error: OSError) -> Message:
    if isinstance(error, FileNotFoundError):
        return Message("there is no such file or folder. Check the name.")
    if isinstance(error, IsADirectoryError):
        return Message("this is a folder. Name a file.")
    if isinstance(error, NotADirectoryError | FileExistsError):
        return Message("a file stands where a folder is needed. Choose another name.")
    if isinstance(error, PermissionError):
        return Message("access is denied. Close it in other programs, or check its permissions.")
    return Message(
        "{reason}. Check that the disk is connected, writable and not full.",
        reason=error.strerror or str(error),
    )
