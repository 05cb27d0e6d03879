"""The manifest: a table that says which file, or part of one, holds which posture."""

import math
import re
from dataclasses import replace
from pathlib import Path

from .. import formats
from ..errors import TeashiError, concerning
from ..files import PathLike
from ..formats.readers import START_BYTES, binary_reader_of
from ..formats.reading import read_bare, reading
from ..formats.records import Record, read_records
from ..formats.source import first_bytes
from ..formats.text import TextFile
from ..inputs import note_input
from ..messages import Message, about
from ..progress import Progress, ignore_progress
from ..units import parse_unit
from .day_labels import dated, plain_label
from .segments import REST, Segment, emg_stream, evenly_sampled

_FILE_COLUMN = re.compile(r'(^|[,;\t|])[ "]*file[ "]*($|[,;\t|])', re.IGNORECASE)
_NAMED = re.compile(r"\.[a-z][a-z\d]{2}", re.IGNORECASE)


def read_manifest(
    path: PathLike,
    *,
    labelled: bool = True,
    participant: str | None = None,
    rate_hz: float | None = None,
    units: str = "",
    progress: Progress = ignore_progress,
) -> list[Segment]:
    """One segment for each row. ``rate_hz`` serves files for which neither they nor the manifest give one.

    Where no labels are needed, ``path`` may be a recording instead, which is then the only segment.
    """
    path = Path(path)
    if rate_hz is not None and not 0 < rate_hz < math.inf:
        raise TeashiError(Message("the rate must be above zero. Give it in hertz, as in --rate 100."))
    if not labelled and _is_recording(path):
        return [_read_file(path, path.name, None, rate_hz, units)]
    with concerning(path):
        records = read_records(path, ("file", "posture") if labelled else ("file",))
        for record in records:  # other participants' files too
            note_input(_file_of(record, path))
        if participant is not None:
            known = ", ".join(sorted({own.text("participant") for own in records})) or "-"
            records = [own for own in records if own.text("participant") == participant]
            if not records:
                raise TeashiError(
                    Message('"{value}" is not known. Choose from {known}.', value=participant, known=known)
                )
        rows = [(record, _labels(record, labelled), _rate(record), _span(record)) for record in records]
    segments, last = [], None
    spellings = {REST: REST}
    dates, doubts = dated(record.text("day") for record in records)
    doubts = tuple(about(path.name, own) for own in doubts if labelled)
    for index, (record, (posture, force), stated_hz, span) in enumerate(rows):
        progress(index / len(rows))
        name = record.text("file")
        if last is None or last[:2] != (name, stated_hz):
            last = name, stated_hz, _read_file(_file_of(record, path), name, stated_hz, rate_hz, units)
        with concerning(name):
            segments.append(
                replace(
                    _cut(last[2], *span),
                    posture=spellings.setdefault(posture.casefold(), posture),
                    force=force,
                    day=dates.get(record.text("day")) or plain_label(record.text("day")),
                    trial=plain_label(record.text("trial")),
                    participant=record.text("participant"),
                    warnings=last[2].warnings + doubts,
                )
            )
    return segments


def _file_of(record: Record, manifest: Path) -> Path:
    return manifest.parent / record.text("file").replace("\\", "/")


def _is_recording(path: Path) -> bool:
    """Binary, or with neither a column of files nor rows that name one."""
    with reading(path):
        if binary_reader_of(first_bytes(path, START_BYTES)):
            return True
        head = [line for line in TextFile(path).head[:50] if line.strip()]
    return bool(head) and not any(_FILE_COLUMN.search(line) for line in head) and not _NAMED.search(head[-1])


def _labels(record: Record, labelled: bool) -> tuple[str, float]:
    for column in ("file", "posture") if labelled else ("file",):
        if not record.text(column):
            raise TeashiError(
                Message("line {line} has no {column}. Fill it in.", line=record.line, column=column)
            )
    posture, force = record.text("posture"), record.number("force") if labelled else None
    if force is not None and force < 0:
        raise TeashiError(Message("line {line} has a force below zero. Correct it.", line=record.line))
    return posture, 0.0 if posture.casefold() == REST else math.nan if force is None else force


def _rate(record: Record) -> float | None:
    rate = record.number("rate")
    factor = {"": 1, "hz": 1, "khz": 1000}.get(record.units.get("rate", "").lower())
    if rate is not None and (factor is None or not 10 <= rate * factor <= 1e6):
        raise TeashiError(
            Message("line {line} has an impossible rate. Write it in hertz, as 1000.", line=record.line)
        )
    return rate and factor and rate * factor


def _span(record: Record) -> tuple[float | None, float | None]:
    ends = []
    for column in ("start", "end"):
        value, unit = record.number(column), parse_unit(record.units.get(column) or "s")
        if value is not None and unit.si != "s":
            raise TeashiError(Message("the column {name} must be in seconds. Convert it.", name=column))
        ends.append(None if value is None else value * unit.factor)
    return ends[0], ends[1]


def _read_file(path: Path, name: str, stated_hz: float | None, spare_hz: float | None, units: str) -> Segment:
    rate_hz = stated_hz or spare_hz
    if bare := read_bare(path):
        if rate_hz is None:
            advice = Message(
                "bare numbers state no rate. Add a column rate [Hz] to the manifest, or give --rate."
            )
            raise TeashiError(about(path, advice))
        factor = parse_unit(units.rpartition("=")[2]).factor
        warnings = tuple(about(name, own) for own in bare[1])
        return Segment(bare[0] * factor, rate_hz, file=name, warnings=warnings)
    recording = formats.read(path, rate_hz=rate_hz, units=units)
    with concerning(path):
        stream = emg_stream(recording)
        if math.isnan(stream.rate_hz):
            raise TeashiError(Message("there are too few samples. Choose a longer recording."))
        return Segment(
            evenly_sampled(stream),
            rate_hz if rate_hz and abs(rate_hz / stream.rate_hz - 1) < 0.01 else stream.rate_hz,
            file=name,
            start_s=float(stream.time[0]),
            channels=tuple(channel.name for channel in stream.channels),
            warnings=tuple(about(name, own) for own in recording.warnings),
            simulated=recording.simulated,
            notes=recording.notes,
        )


def _cut(whole: Segment, start_s: float | None, end_s: float | None) -> Segment:
    count, rate_hz = len(whole.samples), whole.rate_hz
    first = 0 if start_s is None else round((start_s - whole.start_s) * rate_hz)
    last = count if end_s is None else round((end_s - whole.start_s) * rate_hz)
    slack = 0.05 * rate_hz  # for times that were rounded
    if not -slack <= first < min(last, count) or last > count + slack:
        raise TeashiError(
            Message(
                "the manifest's start and end do not lie within the file, which runs from {first:.2f} s to "
                "{last:.2f} s. Correct them, or the rate.",
                first=whole.start_s,
                last=whole.start_s + count / rate_hz,
            )
        )
    first = max(first, 0)
    return replace(whole, samples=whole.samples[first:last], start_s=whole.start_s + first / rate_hz)
