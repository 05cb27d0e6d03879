"""Copying a recording from a file into a study."""

import hashlib
from dataclasses import asdict, replace

from ..formats import journal
from ..formats.combining import from_zero
from ..naming import place_in, side_in
from ..progress import Progress, part
from ..quality.losses import recording_messages
from ..recording import Recording

_ROWS_AT_ONCE = 100_000


def unnamed(recording: Recording, number: int) -> Recording:
    """A file's name may be a person's. Only the side and heel that it tells go into the recording."""
    recording, side = from_zero(recording), side_in(recording.name) or ""
    streams = [
        replace(stream, name=place_in(stream.name, recording.name) or "sensor")
        if len(recording.streams) == 1
        else replace(
            stream, name=stream.channels[0].sensor or f"{side_in(stream.name) or side or 'stream'}{index}"
        )
        for index, stream in enumerate(recording.streams, 1)
    ]
    clock = recording.clock and (
        hashlib.sha256(recording.clock[0].encode()).hexdigest()[:12],
        recording.clock[1],
    )
    return replace(recording, streams=tuple(streams), name=f"file {number}", clock=clock)


def copy_into(recording: Recording, writer: journal.JournalWriter, progress: Progress) -> None:
    writer.add_part(recording.name, recording.format, recording.clock, recording_messages(recording))
    for index, stream in enumerate(recording.streams):
        number = writer.add_stream(stream, recording.simulated)
        for start in range(0, len(stream.time), _ROWS_AT_ONCE):
            rows = slice(start, start + _ROWS_AT_ONCE)
            writer.append(number, stream.time[rows], stream.values[rows])
            part(progress, index, len(recording.streams))(start / len(stream.time))
    for event in recording.events:
        journal.append_event(writer.folder, **asdict(event))
