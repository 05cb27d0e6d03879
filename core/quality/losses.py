"""What to tell people about a recording's clock and its lost rows."""

from collections.abc import Iterator

import numpy as np

from ..arrays import Floats, Mask, runs
from ..clock import SampleClock
from ..messages import Alarm, Message, Note, about, worst_first
from ..recording import Recording, Stream
from .rows import RowMarks, inertial_columns, inertial_values, mark_rows

_FILTERED_M_S2 = 0.2  # from one row to the next
_ALARMING_FRACTION = 0.1  # of a sensor's rows frozen or zero: hardly a movement is then free of them


def recording_messages(recording: Recording) -> list[str]:
    """A recording's warnings and notes, worst first, with any loss that they do not tell of yet.

    A file's losses are told when it is read. Those of a recording from a script or a device are found here.
    """
    told, untold = [*recording.warnings, *recording.notes], []
    for stream in recording.streams:
        for message in stream_losses(stream):
            places = [place for place, text in enumerate(told) if text.endswith(message)]
            for place in places:  # a study keeps only the words, and not how grave they are
                subject = told[place].removesuffix(message).removesuffix(": ")
                told[place] = about(subject, message) if subject else message
            if not places:
                untold.append(_placed(recording, stream, message))
    return worst_first([*told, *untold])


def stream_losses(stream: Stream) -> Iterator[str]:
    """Messages on how the clock was rebuilt, and on lost, repeated, frozen and all-zero rows."""
    clock = stream.sample_clock
    yield from clock_messages(clock)
    for prefix, columns in inertial_columns(stream).items():
        values = inertial_values(stream, columns)
        marks = mark_rows(clock.time, values)
        for rows, message in _stale_rows(clock, marks):
            subject = ".".join(filter(None, (prefix, _silent_half(values, rows))))
            yield about(subject, message) if subject else message


def clock_messages(clock: SampleClock) -> Iterator[str]:
    """How far the clock can be trusted, and the gaps in it."""
    if not clock.exact:
        yield (_inexact_bursts() if clock.bursts else _inexact_stamps())
    elif clock.bursts:
        yield evened_note(clock)
    if clock.disputed:
        yield Message(
            "The counter misses {count} samples, but the time stamps show no gap, and were used. If they "
            "were worked out from the row number, leave the time column out and give the rate.",
            count=clock.disputed,
        )
    if repeated := np.count_nonzero(clock.resent) if clock.bursts else clock.timing.repeated:
        yield Message("Rows that repeat the time stamp before: {count}.", count=repeated)
    yield from _gaps(clock)


def evened_note(clock: SampleClock) -> Note:
    """That the stamps came in bursts, and what gave the times."""
    if clock.counted:
        return Note("The samples arrived in bursts, so their times were rebuilt from the counter.")
    return Note("The samples arrived in bursts, so they were spaced evenly. None seems lost in between.")


def _inexact_bursts() -> Alarm:
    return Alarm(
        "The samples arrived in bursts, and some were lost with no counter to show where. The clock cannot "
        "be rebuilt exactly, so times, lengths and angles may be off. Record a sample counter as well."
    )


def _inexact_stamps() -> Message:
    return Message(
        "The time stamps are uneven, so the number and places of the lost samples are estimates. Record a "
        "sample counter as well."
    )


def _placed(recording: Recording, stream: Stream, message: str) -> str:
    return about(stream.name, message) if len(recording.streams) > 1 else message


def _gaps(clock: SampleClock) -> Iterator[str]:
    gaps = np.flatnonzero(np.diff(clock.slots) > 1)
    missing = clock.slots[gaps + 1] - clock.slots[gaps] - 1
    paused = clock.time[gaps + 1] - clock.time[gaps] > clock.timing.pause_s
    if paused.any():
        yield Message(
            "Pauses in the recording: {pauses}, with {count} samples lost or not taken ({percent:.2g} %). "
            "The longest gap lasts {seconds:.2f} s, at {time:.2f} s from the start.",
            pauses=np.count_nonzero(paused),
            **_extent(clock, clock.time[gaps[paused]] + clock.timing.period_s, missing[paused]),
        )
    if not paused.all():
        yield Message(
            "Samples lost: {count} ({percent:.2g} %). The longest gap lasts {seconds:.3g} s, at {time:.2f} s "
            "from the start.",
            **_extent(clock, clock.time[gaps[~paused]] + clock.timing.period_s, missing[~paused]),
        )


def _silent_half(values: Floats, rows: Mask) -> str:
    """``acc`` or ``gyr``, if only that half of the sensor stood still in those rows and the other went on."""
    within = np.flatnonzero(rows[1:] & rows[:-1])
    if not len(within):
        return ""
    acc, gyr = np.abs(values[within + 1] - values[within]).reshape(-1, 2, 3).max(axis=2).mean(axis=0)
    # Some receivers filter a frozen acceleration afterwards, which moves it a little.
    return "acc" if acc == 0 < gyr else "gyr" if gyr == 0 and acc > _FILTERED_M_S2 else ""


def _stale_rows(clock: SampleClock, marks: RowMarks) -> Iterator[tuple[Mask, Message]]:
    def extent(rows: Mask) -> dict[str, float]:
        starts, ends = runs(rows).T
        return _extent(clock, clock.time[starts], (ends - starts).astype(float))

    # Short runs of empty cells are the rows of a faster device that shares the table.
    starts, ends = runs(marks.empty).T
    empty = marks.empty.copy()
    empty[marks.empty] = np.repeat(
        (ends - starts) * clock.timing.period_s > clock.timing.pause_s, ends - starts
    )
    grave = np.mean(marks.frozen | marks.zero | empty) > _ALARMING_FRACTION if len(empty) else False
    if marks.frozen.any():
        message = Message(
            "The sensor is frozen at its last reading in {count} rows ({percent:.2g} %), which count as "
            "lost. The longest gap lasts {seconds:.3g} s, at {time:.2f} s from the start. Check the "
            "radio link and the battery.",
            **extent(marks.frozen),
        )
        yield marks.frozen, message.as_kind(Alarm if grave else Message)
    if marks.zero.any():
        message = Message(
            "The sensor reads all zeros in {count} rows ({percent:.2g} %), which count as lost. The "
            "longest gap lasts {seconds:.3g} s, at {time:.2f} s from the start. Check the radio link and "
            "the cable.",
            **extent(marks.zero),
        )
        yield marks.zero, message.as_kind(Alarm if grave else Message)
    if empty.any() and not empty.all():
        message = Message(
            "The sensor's cells are empty in {count} rows ({percent:.2g} %), which count as lost. The "
            "longest gap lasts {seconds:.3g} s, at {time:.2f} s from the start. Check the radio link and "
            "the battery.",
            **extent(empty),
        )
        yield empty, message.as_kind(Alarm if grave else Message)


def _extent(clock: SampleClock, starts_s: Floats, samples: Floats) -> dict[str, float]:
    """The fields of a message on gaps that begin at ``starts_s`` and miss so many ``samples``."""
    longest = samples.argmax()
    return {
        "count": int(samples.sum()),
        "percent": min(99.0, float(100 * samples.sum() / (clock.slots[-1] + 1))),
        "seconds": float(samples[longest] * clock.timing.period_s),
        "time": float(starts_s[longest] - clock.time[0]),
    }
