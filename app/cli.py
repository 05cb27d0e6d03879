"""The ``teashi`` command. Each command imports what it needs when it runs, so only the window loads Qt."""

import argparse
import atexit
import difflib
import gc
import os
import sys
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NoReturn

from ..core import TeashiError, __version__
from . import log
from .commands import (
    backups,
    batch,
    emg,
    files,
    gait,
    hand,
    importing,
    lsl,
    mounting,
    optical,
    overwriting,
    placement,
    prepare,
    record,
    report,
    ring,
    sensors,
    terminal,
    thumb,
    window,
)

__all__ = ["main"]


class _Parser(argparse.ArgumentParser):
    def add_argument(self, *names: Any, **settings: Any) -> argparse.Action:
        action = super().add_argument(*names, **settings)
        if (action.dest, action.metavar) == ("out", "DIR"):
            self.set_defaults(out_is_folder=True)
        return action

    def error(self, message: str) -> NoReturn:
        raise TeashiError(f"{message}. See {self.prog} --help.")


def main(arguments: Sequence[str] | None = None) -> int:
    """Run a command and return its exit status: 2 for bad input."""
    arguments = list(sys.argv[1:] if arguments is None else arguments)
    parser = _Parser(
        prog="teashi",
        usage="teashi [STUDY] | teashi COMMAND ...",
        description="Measure movement with wearable sensors. With no command, the workbench opens on the "
        "study folder given, or on the last one used.",
    )
    parser.add_argument("--version", action="version", version=f"teashi {__version__}")
    commands = parser.add_subparsers(title="commands", metavar="", prog="teashi")
    for module in (
        window,
        files,
        importing,
        backups,
        record,
        gait,
        hand,
        emg,
        ring,
        mounting,
        optical,
        thumb,
        placement,
        report,
        batch,
        sensors,
        lsl,
        prepare,
    ):
        module.add_commands(commands)
    try:
        if not arguments or not (arguments[0] in commands.choices or arguments[0].startswith("-")):
            return window.open_study(_study_named(arguments, list(commands.choices)))
        options = parser.parse_args(arguments)
        if "run" not in options:
            parser.error("a command is missing")
        _collect_garbage_less()
        with _thread_faults_in_one_line(), overwriting.inputs_protected(options):
            return int(options.run(options) or 0)
    except TeashiError as error:
        terminal.complain("error", error.message)
        return 2
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:  # the reader, such as head, has had enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except Exception as error:
        log.note_fault(error)
        raise


@contextmanager
def _thread_faults_in_one_line() -> Iterator[None]:
    """A fault in a device's thread does not end the command, and its details go to the log."""

    def report(fault: threading.ExceptHookArgs) -> None:
        if fault.exc_value is not None:
            log.note_fault(fault.exc_value)
        terminal.warn(
            [f"Teashi met a fault of its own ({fault.exc_type.__name__}). Report {log.log_path()}."]
        )

    before, threading.excepthook = threading.excepthook, report
    try:
        yield
    finally:
        threading.excepthook = before


def _collect_garbage_less() -> None:
    """Searching the libraries' objects, as they load and again at the exit, takes half a second."""
    gc.set_threshold(50_000)
    atexit.register(gc.freeze)


def _study_named(arguments: list[str], commands: list[str]) -> Path | None:
    if not arguments:
        return None
    name = arguments[0]
    mistyped = not Path(name).exists() and difflib.get_close_matches(name, commands, cutoff=0.7)
    if mistyped or len(arguments) > 1:
        raise TeashiError(
            f'"{name}" is no command. Use one of {", ".join(commands)}; '
            f"or for a new study, write ./{name} alone."
        )
    return Path(name)
