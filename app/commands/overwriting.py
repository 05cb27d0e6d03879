"""What no command may overwrite, and asking about the rest.

A command names what it writes ``out`` or ``log``. Every other path among its options is an input.
"""

import argparse
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ...core import TeashiError
from ...core.inputs import protecting_inputs
from .terminal import say

_OUTPUT_OPTIONS = ("out", "log")


@contextmanager
def inputs_protected(options: argparse.Namespace) -> Iterator[None]:
    """Run a command so that it cannot replace a file that its options name, or that it reads."""
    values = vars(options)
    outputs = [path for name in _OUTPUT_OPTIONS for path in _paths_in(values.get(name))]
    if not outputs:  # the window, for one, may well save over a file that it once read
        yield
        return
    if values.get("out_is_folder") and os.path.isfile(options.out):  # noqa: PTH113 (it never raises)
        raise TeashiError(f"{options.out}: a file stands where a folder is needed. Choose another name.")
    if values.get("study"):
        from ...core.study.shelf import require_outside_study

        for path in outputs:
            require_outside_study(path)
    inputs = _paths_in([value for name, value in values.items() if name not in _OUTPUT_OPTIONS])
    with protecting_inputs(inputs, outputs):
        yield


def add_force_option(parser: argparse.ArgumentParser) -> None:
    """For a command whose output is its last file name, where a forgotten name would cost a recording."""
    parser.add_argument("-f", "--force", action="store_true", help="replace OUT without asking")


def confirm_replacing(options: argparse.Namespace) -> None:
    """On a terminal, ask before ``options.out`` is replaced. Any answer but yes raises ``TeashiError``."""
    attended = all(stream and stream.isatty() for stream in (sys.stdin, sys.stderr))
    if attended and not options.force and options.out.is_file():
        say(f"{options.out} exists. Replace it? [y/N] ", sys.stderr, end="")
        if sys.stdin.readline().strip().lower() not in ("y", "yes", "ｙ"):
            raise TeashiError(f"{options.out}: it was left as it is. Choose another name, or add --force.")


def _paths_in(value: object) -> list[Path]:
    if isinstance(value, list | tuple):
        return [path for item in value for path in _paths_in(item)]
    return [value] if isinstance(value, Path) else []
