"""A hand's card from its files, or from a recording."""

import os
import re
import tempfile
import weakref
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from datetime import datetime
from pathlib import Path
from typing import BinaryIO

import numpy as np

from ..errors import TeashiError, concerning
from ..files import PathLike
from ..messages import Message, about
from ..naming import side_in
from ..progress import Progress, ignore_progress, part
from ..recording import Stream
from . import columns
from .calibration import Calibration
from .card import Card, packed
from .clock import CardClock
from .columns import CardLayout
from .counts import FULL_SCALE

LONGEST_DAYS = 31
_HARDLY_ANY_BYTES = 200


def read_card(
    paths: PathLike | Sequence[PathLike],
    *,
    start: datetime | Sequence[datetime | None] | None = None,
    side: str = "",
    layout: CardLayout | None = None,
    calibration: Calibration | None = None,
    progress: Progress = ignore_progress,
) -> Card:
    """Put one hand's files, or a folder of them, on one clock. The samples wait in a temporary file.

    ``start`` is the local time of the first sample, or one for each file. With one or none, files follow
    each other in the order of their names. A ``calibration`` helps to tell the ring's column.
    """
    files = files_of(paths)
    starts = [start] if start is None or isinstance(start, datetime) else list(start) or [None]
    if len(starts) == 1:
        files, starts = in_name_order(files), starts + [None] * (len(files) - 1)
    if len(starts) != len(files) or (starts[0] is None and any(starts)):
        raise TeashiError(Message("Give one start time for the first file, or one for each file."))
    listed = list(zip(files, starts, strict=True))
    if all(starts):
        listed.sort(key=lambda own: own[1] or datetime.min)
    with concerning(tempfile.gettempdir()):
        handle, name = tempfile.mkstemp(".samples", "teashi-")
    kept = Path(name)
    try:
        with os.fdopen(handle, "wb") as out:
            card = _copy(listed, out, side, layout or CardLayout(), calibration, progress)
    except BaseException:
        kept.unlink()
        raise
    weakref.finalize(kept_card := replace(card, source=kept), kept.unlink, missing_ok=True)
    return kept_card


def in_name_order(paths: Iterable[Path]) -> list[Path]:
    """With LOG9 before LOG10."""
    return sorted(paths, key=_natural)


def files_of(paths: PathLike | Sequence[PathLike]) -> list[Path]:
    found: list[Path] = []
    for path in map(Path, [paths] if isinstance(paths, str | os.PathLike) else paths):
        if not path.is_dir():
            found.append(path)
            continue
        inside = [own for own in path.iterdir() if own.suffix.lower() in (".csv", ".txt", ".gz")]
        found += sorted((own for own in inside if not own.name.startswith(".")), key=_natural)
        if not inside:
            raise TeashiError(
                about(path, Message("there are no logger files here. Choose the card's folder."))
            )
    if not found:
        raise TeashiError(Message("Choose at least one file."))
    return found


def card_of(stream: Stream, *, simulated: bool = False, start: datetime | None = None) -> Card:
    """For samples that came from a device. They keep their times."""
    roles = {columns.role_of(own.name): index for index, own in reversed(list(enumerate(stream.channels)))}
    if "ring" not in roles:
        raise TeashiError(Message("There is no channel {name}. Check the column names.", name="ring"))
    counts = np.full((len(stream.time), 4), FULL_SCALE / 2)
    counts[:, 3] = stream.values[:, roles["ring"]]
    axes = [roles[role] for role in columns.ROLES[1:4] if role in roles]
    if len(axes) == 3:
        counts[:, :3] = stream.values[:, axes]
    known = np.isfinite(counts).all(axis=1) & (stream.sample_clock.time >= 0)
    time, counts = stream.sample_clock.time[known], counts[known]
    if len(time) < 10 or time[-1] == time[0]:
        raise TeashiError(Message("Too few samples arrived. Check the device, and record again."))
    counts[:, 3] *= columns.ring_factor(stream.channels[roles["ring"]].unit, counts[:, 3])
    if len(axes) == 3:
        factor, offset = columns.axis_line(stream.channels[axes[0]].unit, counts[:, :3])
        counts[:, :3] = counts[:, :3] * factor + offset
    side = side_in(stream.name) or ""
    rows, period_s = packed(time, counts), stream.timing.period_s
    return Card(
        rows, len(time), float(time[-1]), period_s, start, len(axes) == 3, stream.name, side, simulated
    )


def _natural(path: Path) -> list[str]:
    return [word.zfill(20) if word.isdigit() else word for word in re.split(r"(\d+)", str(path).lower())]


def _filled(
    listed: list[tuple[Path, datetime | None]], warnings: list[str]
) -> Iterator[tuple[Path, datetime | None]]:
    """A flick of the switch leaves a file with next to nothing in it."""
    for path, start in listed:
        with concerning(path):
            empty = path.stat().st_size < _HARDLY_ANY_BYTES
        if empty:
            warnings.append(about(path.name, Message("The file is empty or nearly so, and was left out.")))
        else:
            yield path, start


def _copy(
    listed: list[tuple[Path, datetime | None]],
    out: BinaryIO,
    side: str,
    layout: CardLayout,
    calibration: Calibration | None,
    progress: Progress,
) -> Card:
    from .logger_file import LoggerFile  # loads Numba

    warnings: list[str] = []
    zero, clock, samples = listed[0][1], CardClock(), 0
    read: dict[bytes, LoggerFile] = {}
    listed = list(_filled(listed, warnings)) or listed
    zero = listed[0][1] or zero
    for index, (path, start) in enumerate(listed):
        with concerning(path):
            file = LoggerFile(path, layout, side, calibration)
            if read.setdefault(file.fingerprint, file) is not file and len(file.fingerprint) > 4000:
                raise TeashiError(Message("this holds the same samples as another file. Leave one out."))
            start_s = (start - zero).total_seconds() if start and zero else None if index else 0.0
            if start_s is not None and start_s <= clock.now_s:
                if start_s < clock.now_s - 120:  # people note times to the minute
                    raise TeashiError(Message("it starts before the file before it ends. Correct its start."))
                start_s = clock.now_s + 1
            clock.open_file(file.tick_s, start_s)
            for rows in filter(len, file.blocks(part(progress, index, len(listed)))):
                time, kept = clock.place(rows[:, 0])
                out.write(packed(time, rows[kept, 1:]).data)
                samples += len(time)
            if clock.now_s > LONGEST_DAYS * 86400:
                raise TeashiError(Message("the card spans more than a month. Check its times, or split it."))
        warnings += [about(path.name, own) if len(listed) > 1 else own for own in file.warnings]
    return Card(
        Path(),
        samples,
        float(clock.now_s),
        max(own.period_s for own in read.values()),
        zero,
        all(own.has_accelerometer for own in read.values()),
        listed[0][0].name,
        side or side_in(listed[0][0].stem) or "",
        any("simulated" in path.name.lower() for path, _ in listed),
        (*warnings, *clock.warnings()),
        file.columns,
    )
