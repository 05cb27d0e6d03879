"""What commands share: messages, progress bars and common options."""

import argparse
import math
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, TextIO, TypeAlias

from tqdm import tqdm

from ...core.messages import Note, worst_first
from ...core.progress import Progress

if TYPE_CHECKING:
    Commands: TypeAlias = argparse._SubParsersAction
else:
    Commands = object


def say(text: str, stream: TextIO | None = None, end: str = "\n") -> None:
    """One line. Control characters from a file or a name cannot steer the terminal."""
    stream = stream or sys.stdout
    line = "".join(c if c.isprintable() or c == "\u3000" else ascii(c)[1:-1] for c in text)
    encoding = stream.encoding or "utf-8"
    tqdm.write(line.encode(encoding, "backslashreplace").decode(encoding), stream, end)
    stream.flush()


def complain(kind: str, message: str) -> None:
    say(f"teashi: {kind}: {message}", sys.stderr)


def warn(messages: Iterable[str]) -> None:
    """The warnings, worst first, and then the notes."""
    for message in worst_first(messages):
        complain("note" if isinstance(message, Note) else "warning", message)


@contextmanager
def progress_bar(title: str) -> Iterator[Progress]:
    """Shows on a terminal, once the work has taken half a second."""
    layout = "{desc} {percentage:3.0f}%|{bar}| {remaining}"
    with tqdm(total=1000, desc=title, bar_format=layout, delay=0.5, leave=False, disable=None) as bar:

        def advance(share: float) -> None:
            bar.update(min(1000, round(1000 * share)) - bar.n)

        yield advance


def positive(text: str) -> float:
    try:
        if 0 < float(text) < math.inf:
            return float(text)
    except ValueError:
        pass
    raise argparse.ArgumentTypeError(f'"{text}" is not a number above zero')


def add_reading_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--rate", type=positive, metavar="HZ", help="for a file that states no time or rate")
    parser.add_argument(
        "--units", default="", help="supply or overrule a file's units, as in acc=g,gyr=deg/s,time=ms"
    )
