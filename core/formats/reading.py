"""Opening any file that we can read. Formats are told by content, not by ending."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from os import PathLike as AnyPath
from pathlib import Path
from types import ModuleType
from typing import Any, NamedTuple

import numpy as np

from ..arrays import Floats
from ..errors import RateNeeded, TeashiError, concerning
from ..files import PathLike
from ..messages import Message, Note, about, worst_first
from ..progress import Progress, ignore_progress, part
from ..quality.channels import channel_warnings
from ..quality.losses import recording_messages
from ..recording import Recording, Stream
from . import plain, remembered
from .assemble import to_recording
from .combining import ROUGHLY, by_device, combine
from .limits import check_shape
from .numbers import read_numbers
from .options import ReadOptions, parse_units
from .page import Page
from .readers import START_BYTES, binary_reader_of, reader_of, takes_names
from .sheets import read_sheets
from .source import first_bytes, is_zip
from .table import Table
from .text import TextFile

Paths = PathLike | Sequence[PathLike]


class _Found(NamedTuple):
    recording: Recording
    marker_streams: list[tuple[str, Floats]]


def read(
    path: Paths,
    *,
    rate_hz: float | None = None,
    units: str | Mapping[str, str] = "",
    columns: Sequence[str] = (),
    progress: Progress = ignore_progress,
) -> Recording:
    """Read a file into SI units, or several files into one recording.

    ``rate_hz`` serves a file with no time column. ``units``, such as ``"acc=g,gyr=deg/s"``, supplies or
    overrules the file's. ``columns``, such as ``["time [ms]", "", "force [N]"]``, names every column of a
    table, or leaves it out. Raises ``TeashiError`` where the file is unreadable or ambiguous.
    """
    return combine(by_device([own.recording for own in _read_each(path, rate_hz, units, columns, progress)]))


def read_by_device(
    paths: Sequence[PathLike],
    *,
    rate_hz: float | None = None,
    units: str | Mapping[str, str] = "",
    progress: Progress = ignore_progress,
) -> list[Recording]:
    """A recording for each file, but one for all the files among which a device split its sensors."""
    return by_device([own.recording for own in _read_each(paths, rate_hz, units, (), progress)])


def describe(
    path: Paths,
    *,
    rate_hz: float | None = None,
    units: str | Mapping[str, str] = "",
    columns: Sequence[str] = (),
    progress: Progress = ignore_progress,
) -> dict[str, Any]:
    """What ``teashi info --json`` prints. A rate that cannot be known is None, with a warning."""
    unknown_rate = []
    try:
        found = _read_each(path, rate_hz, units, columns, progress)
    except RateNeeded as error:
        found = _read_each(path, 1000, units, columns, progress)
        unknown_rate = [error.message]
    recording = combine(by_device([own.recording for own in found]))
    streams = [_described(stream, not unknown_rate) for stream in recording.streams]
    for name, time in (marked for own in found for marked in own.marker_streams):
        markers = _described(Stream(name, np.sort(time), np.empty((len(time), 0)), ()), True)
        streams.append(markers | {"channels": [{"name": "marker", "unit": "", "unit_in_file": ""}]})
    return {
        "format": recording.format,
        "streams": streams,
        "warnings": worst_first([*(unknown_rate or channel_warnings(recording)), *recording.warnings]),
        "notes": list(recording.notes),
    }


def read_bare(path: Path) -> tuple[Floats, list[str]] | None:
    """The rows and warnings of a file that is nothing but columns of numbers; None for any other."""
    with reading(path):
        start = first_bytes(path, START_BYTES)
        if binary_reader_of(start):
            return None
        try:
            page = Page(TextFile(path), ReadOptions(), ignore_progress)
            layout = page.layout
        except TeashiError:
            return None  # reading it in full will say what it is
        titled = all(sum(map(bool, cells)) == 1 < layout.width - 1 for cells in layout.above)
        if (
            not titled
            or layout.text_columns
            or layout.stamp_columns
            or (layout.above and reader_of(page) is not plain)
        ):
            return None
        return read_numbers(page.file, layout, ignore_progress)[:2]


@contextmanager
def reading(path: Path) -> Iterator[None]:
    # A damaged number may overflow on its way to SI units; it then becomes an empty cell.
    with concerning(path), np.errstate(all="ignore"):
        try:
            yield
        except MemoryError:
            raise TeashiError(
                Message("there is not enough memory for it. Close other programs, or split the recording.")
            ) from None


def _read_each(
    path: Paths,
    rate_hz: float | None,
    units: str | Mapping[str, str],
    columns: Sequence[str],
    progress: Progress,
) -> list[_Found]:
    paths = [Path(path)] if isinstance(path, str | AnyPath) else [Path(own) for own in path]
    if not paths:
        raise TeashiError(Message("No file was named. Choose at least one."))
    text = units if isinstance(units, str) else ",".join(f"{key}={unit}" for key, unit in units.items())
    found = []
    for index, own in enumerate(paths):
        with reading(own):
            options = ReadOptions(rate_hz, parse_units(text), tuple(columns))
            found.append(_read_file(own, options, part(progress, index, len(paths))))
    return found


def _read_file(path: Path, options: ReadOptions, progress: Progress) -> _Found:
    start, stem = first_bytes(path, START_BYTES), Path(path.name.removesuffix(".gz")).stem
    tables: list[Table] = []
    if reader := binary_reader_of(start):
        if options.columns and not takes_names(reader):
            raise TeashiError(Message("this kind of file names its own channels. Leave the columns unnamed."))
        tables = reader.read(path, options, progress)
        recording = _finished(tables, reader, stem, options)
    elif is_zip(start):
        recording = read_sheets(
            path, progress, lambda file, name: _read_text(file, name, options, ignore_progress)
        )
    else:
        recording = _read_text(TextFile(path), stem, options, progress)
    check_shape(0, sum(len(stream.channels) for stream in recording.streams))
    if recording.clock and recording.clock[0].endswith(ROUGHLY):
        recording = replace(recording, clock=(f"{recording.clock[0]}{path.resolve()}", recording.clock[1]))
    simulated = recording.simulated or "simulated" in path.name.lower()
    markers = [own for table in tables for own in table.marker_streams]
    return _Found(replace(recording, name=path.name, simulated=simulated), markers)


def _read_text(file: TextFile, name: str, options: ReadOptions, progress: Progress) -> Recording:
    page, notes = Page(file, options, progress), []
    reader = plain if options.columns else reader_of(page)
    # Without a header, nothing says that this table is of the kind that the user named before.
    nameable = takes_names(reader) and not options.columns and plain.has_header(page)
    if nameable and (naming := remembered.recall(plain.signature_of(page))):
        options = replace(options, columns=naming.columns, rate_hz=options.rate_hz or naming.rate_hz)
        page.options, reader = options, plain
        notes.append(Note("The columns were read as you named them for an earlier file with this header."))
    tables = reader.read(page)
    tables[0].warnings[:0] = notes
    return _finished(tables, reader, name, options)


def _finished(tables: list[Table], reader: ModuleType, name: str, options: ReadOptions) -> Recording:
    recording = to_recording(tables, name, options)
    empty = [
        about(stream.name, message) if len(recording.streams) > 1 else message
        for stream in recording.streams
        if (count := np.count_nonzero(np.isnan(stream.values)))
        for message in [Message("Empty cells: {count}.", count=count)]
    ]
    warnings = (*recording_messages(recording), *empty)
    return replace(recording, format=tables[0].format or reader.NAME, warnings=warnings)


def _described(stream: Stream, timed: bool) -> dict[str, Any]:
    return {
        "name": stream.name,
        "rate_hz": round(stream.rate_hz, 4) if timed and np.isfinite(stream.rate_hz) else None,
        "samples": len(stream.time),
        "duration_s": round(stream.duration_s, 6) if timed else None,
        "channels": [
            {"name": channel.name, "unit": channel.unit, "unit_in_file": channel.source_unit}
            for channel in stream.channels
        ],
    }
