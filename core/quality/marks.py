"""All that the quality check marks in a recording, as spans of time."""

from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from ..arrays import Floats, Mask, runs
from ..messages import worst_first
from ..recording import Recording, Stream
from .channels import channel_faults, channel_warnings, named_apart
from .losses import recording_messages
from .rows import inertial_columns, inertial_values, mark_rows

MARK_KINDS = ("dead", "reversed", "clipped", "gap", "lost", "frozen", "zero", "repeated")


@dataclass(frozen=True, eq=False)
class Mark:
    """The spans of time in which one channel, sensor or stream has one kind of flaw.

    Attributes:
        kind: Of a channel: ``dead``, ``reversed`` or ``clipped``. Of a sensor's rows: ``frozen`` (the last
            reading again), ``zero`` (all zeros) or ``lost`` (empty cells). Of a stream: ``gap`` (a pause),
            ``lost`` (samples that never arrived) or ``repeated`` (rows sent twice).
        stream: The stream's name.
        subject: The channel, such as ``left.gyr_z``; the sensor, such as ``left``; or the stream's name.
        spans_s: N x 2, the start and end of each span, in seconds on the stream's sample clock. A span lasts
            to the next sample, so that a single sample has one period.
    """

    kind: str
    stream: str
    subject: str
    spans_s: Floats = field(repr=False)

    @property
    def duration_s(self) -> float:
        """The spans' total length."""
        return float(np.diff(self.spans_s).sum())


def find_marks(recording: Recording) -> list[Mark]:
    """Mark a recording's gaps, its lost, frozen, all-zero and repeated rows, and its faulty channels.

    The samples are left as they are. Returns the marks in the order of ``MARK_KINDS``, the gravest first;
    for a sound recording, none.
    """
    marks = [mark for stream in named_apart(recording) for mark in _stream_marks(stream) if len(mark.spans_s)]
    return sorted(marks, key=lambda mark: MARK_KINDS.index(mark.kind))


def quality_messages(recording: Recording) -> list[str]:
    """All that there is to say of a recording: its reader's messages, its losses and its channel faults.

    Alarms come first, then other warnings, then notes; ``teashi.core.messages`` tells them apart.
    """
    return worst_first([*channel_warnings(recording), *recording_messages(recording)])


def _stream_marks(stream: Stream) -> Iterator[Mark]:
    clock = stream.sample_clock
    time, period_s = clock.time, clock.timing.period_s
    if not period_s > 0:
        return

    def spans(rows: Mask) -> Floats:
        return np.asarray(time[runs(rows) - np.arange(2)] + [0, period_s])

    for fault in channel_faults(stream):
        affected = spans(fault.affects(time))
        yield from (
            Mark(fault.kind, stream.name, name, affected) for name in (fault.channel, *fault.alternatives)
        )
    before = np.flatnonzero(np.diff(clock.slots) > 1)
    missing = np.column_stack([time[before] + period_s, time[before + 1]])
    paused = time[before + 1] - time[before] > clock.timing.pause_s
    yield Mark("gap", stream.name, stream.name, missing[paused])
    yield Mark("lost", stream.name, stream.name, missing[~paused])
    yield Mark("repeated", stream.name, stream.name, spans(clock.resent))
    for prefix, columns in inertial_columns(stream).items():
        rows = mark_rows(time, inertial_values(stream, columns))
        for kind, marked in (("lost", rows.empty), ("frozen", rows.frozen), ("zero", rows.zero)):
            yield Mark(kind, stream.name, prefix or stream.name, spans(marked))
