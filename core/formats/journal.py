"""A study's own format for one recording: a folder that is only ever appended to.

``recording.json`` describes the streams. Each ``N.samples`` holds rows of little-endian float64: the time in
seconds, then each channel in SI units. ``events.jsonl`` has one object a line. A torn last row or line is
ignored, so the folder is valid whenever the writer stops.
"""

import hashlib
import json
import math
import os
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from ..arrays import Floats
from ..errors import TeashiError, concerning
from ..files import PRIVATE_FOLDER, is_private, open_to_write, read_versioned_json, write_json
from ..inputs import not_as_input
from ..messages import Message, about, warnings_and_notes
from ..recording import Channel, Event, Recording, Stream
from . import checksums

VERSION = 1
DESCRIPTION = "recording.json"
EVENTS = "events.jsonl"
RESERVE = "reserve"
"""Room that a running recording keeps for closing itself on a full disk."""
MOST_BYTES_IN_MEMORY = 128 << 20
"""A larger file is memory-mapped. Windows cannot delete a file while any array maps it."""
_NUMBER = np.dtype("<f8")
_LATEST_S = 1e15
_LARGEST_VALUE = 1e120  # no device gives more, and three in ten random numbers are larger
_VALUES_AT_ONCE = 1 << 20


class _Appended:
    """A file that keeps its checksum as it grows."""

    def __init__(self, path: Path) -> None:
        self.name, self.file = path.name, open_to_write(path, "xb", buffering=0)
        self.size = self.synced = 0
        self.digest = hashlib.sha256()

    def write(self, data: memoryview) -> None:
        while data:  # a full disk first shows as a short write
            count = self.file.write(data)
            self.digest.update(data[:count])
            self.size, data = self.size + count, data[count:]

    def sync(self) -> None:
        if (size := self.size) > self.synced:
            os.fsync(self.file.fileno())
            self.synced = size


class JournalWriter:
    """``filing`` is what lets the recording find its place without the catalogue."""

    def __init__(self, folder: Path, filing: dict[str, Any]) -> None:
        self.folder = folder
        self._description: dict[str, Any] = {"version": VERSION, **filing, "finished": False, "parts": []}
        self._files: list[_Appended] = []
        with concerning(folder.parent):
            # Without parents: a study that has vanished must not grow back where its disk was.
            folder.mkdir(PRIVATE_FOLDER if is_private(folder.parent) else 0o777, exist_ok=True)
        self._describe()

    def add_part(
        self, name: str, kind: str, clock: tuple[str, float] | None, warnings: Sequence[str]
    ) -> None:
        """Streams added from now on share a clock. Notes among the ``warnings`` are stored apart."""
        warnings, notes = warnings_and_notes(warnings)
        part = {"name": name, "format": kind, "clock": clock, "warnings": list(warnings), "streams": []}
        self._description["parts"].append(part | ({"notes": list(notes)} if notes else {}))

    def add_stream(self, stream: Stream, simulated: bool, device_zero_s: float | None = None) -> int:
        number = len(self._files)
        self._files.append(_Appended(self.folder / f"{number}.samples"))
        self._description["parts"][-1]["streams"].append(
            {
                "number": number,
                "name": stream.name,
                "simulated": simulated,
                "device_zero_s": device_zero_s,
                "time_column": asdict(stream.time_column),
                "channels": [asdict(channel) for channel in stream.channels],
            }
        )
        self._describe()
        return number

    def append(self, number: int, time: Floats, values: Floats) -> None:
        rows = np.column_stack([time, values]).astype(_NUMBER, order="C")
        self._files[number].write(memoryview(rows.tobytes()))

    def sync(self) -> None:
        """Another thread may go on appending meanwhile."""
        for own in tuple(self._files):
            own.sync()
        self.folder.stat()  # an open file takes writes even when its folder is gone

    def close(self, finished: bool, warnings: Sequence[str] = ()) -> None:
        try:
            self.sync()
        finally:
            for own in self._files:
                with suppress(OSError):
                    own.file.close()
        self._description["finished"] = finished
        for part in self._description["parts"][-1:]:
            part["warnings"] += warnings
        self._describe()
        found = {own.name: checksums.Checksum(own.size, own.digest.hexdigest()) for own in self._files}
        if (self.folder / EVENTS).exists():
            sync_events(self.folder)
            found[EVENTS] = checksums.checksum_of_file(self.folder / EVENTS)
        checksums.write_checksums(self.folder, found)

    def _describe(self) -> None:
        write_json(self.folder / DESCRIPTION, checksums.sealed(self._description), make_parents=False)


def append_event(folder: Path, **event: Any) -> None:
    """It survives the program at once, and a power cut after ``sync_events``."""
    with open_to_write(folder / EVENTS, "ab") as file:
        # Starting with a line end keeps a line that a crash tore from spoiling this one.
        file.write(b"\n" + json.dumps(event).encode())


def sync_events(folder: Path) -> None:
    with open_to_write(folder / EVENTS, "ab") as file:
        os.fsync(file.fileno())


def is_samples_name(name: str) -> bool:
    return re.fullmatch(r"[0-9]{1,9}\.samples", name) is not None


def read_description(folder: Path) -> dict[str, Any]:
    with not_as_input():
        return read_versioned_json(folder / DESCRIPTION, VERSION)


def refile(folder: Path, **filing: Any) -> None:
    before = read_description(folder)
    after = before | filing if checksums.seal_is_broken(before) else checksums.sealed(before | filing)
    with _distrusting(folder):
        write_json(folder / DESCRIPTION, after, make_parents=False)


class Summary(NamedTuple):
    finished: bool
    duration_s: float
    simulated: bool


def summarise(folder: Path) -> Summary:
    """From the first and last rows alone, so that an hour's recording stops and recovers at once."""
    description, duration_s, simulated = read_description(folder), 0.0, False
    with _distrusting(folder):
        for part in _checked_parts(description):
            found = [(entry, rows) for entry in part["streams"] if len(rows := _rows(folder, entry))]
            ends = [float(rows[end, 0]) for _, rows in found for end in (0, -1)]
            ends = [end for end in ends if abs(end) < _LATEST_S] or [0.0]
            duration_s = max(duration_s, max(ends) - min(ends))
            simulated = simulated or any(entry["simulated"] for entry, _ in found)
        return Summary(bool(description["finished"]), duration_s, simulated)


def read_journal(folder: Path) -> tuple[Recording, ...]:
    """One recording for each clock. Samples are read-only, and those of a large file are memory-mapped."""
    description = read_description(folder)
    with _distrusting(folder):
        entries = list(_entries(folder))
        parts = [_read_part(folder, part, entries) for part in _checked_parts(description)]
        unfinished = not description["finished"]
    cut_short = (Message("This recording was interrupted. It holds what came until then."),) * unfinished
    return tuple(replace(part, warnings=cut_short + part.warnings) for part in parts if part.streams)


def file_with_noise(folder: Path) -> Path | None:
    """The first file of samples with a number that no device can have given. It needs no checksums."""
    description = read_description(folder)
    with _distrusting(folder):
        for entry in (entry for part in _checked_parts(description) for entry in part["streams"]):
            numbers = _rows(folder, entry).reshape(-1)
            for start in range(0, len(numbers), _VALUES_AT_ONCE):
                size = np.abs(numbers[start : start + _VALUES_AT_ONCE])
                with np.errstate(invalid="ignore"):
                    if ((size > _LARGEST_VALUE) & (size < np.inf)).any():
                        return folder / f"{int(entry['number'])}.samples"
    return None


@contextmanager
def _distrusting(folder: Path) -> Iterator[None]:
    with concerning(folder):
        try:
            yield
        except (LookupError, TypeError, ValueError, OverflowError, RecursionError) as error:
            raise TeashiError(Message("the file is damaged. Restore it from a backup.")) from error


def _checked_parts(description: dict[str, Any]) -> list[dict[str, Any]]:
    numbers = []
    for part in description["parts"]:
        texts = [part["name"], part["format"], *part["warnings"], *part.get("notes", ())]
        times = [part["clock"][1]] if part["clock"] else []
        for entry in part["streams"]:
            channels = [Channel(**own) for own in (entry["time_column"], *entry["channels"])]
            texts += [entry["name"], *(text for own in channels for text in vars(own).values())]
            times.append(entry["device_zero_s"] or 0)
            numbers.append(int(entry["number"]))
        if not all(isinstance(text, str) for text in texts) or not all(map(math.isfinite, times)):
            raise TypeError
    if len(set(numbers)) < len(numbers):
        raise ValueError
    return description["parts"]


def _entries(folder: Path) -> Iterator[dict[str, Any]]:
    """A damaged line costs only itself."""
    with suppress(FileNotFoundError):
        for line in (folder / EVENTS).read_bytes().splitlines():
            with suppress(ValueError, LookupError, TypeError, RecursionError):
                entry = json.loads(line)
                numbers = [entry["time_s"]]
                if entry["kind"] == "lateness":
                    numbers += entry["by_s"], entry["stream"]
                if entry.get("end_s") is not None:
                    numbers.append(entry["end_s"])
                worded = isinstance(entry["kind"], str) and isinstance(entry["label"], str)
                if worded and all(abs(number) < _LATEST_S for number in numbers):
                    yield entry


def _read_part(folder: Path, part: dict[str, Any], entries: list[dict[str, Any]]) -> Recording:
    warnings = list(part["warnings"])
    found = [(entry, _read_stream(folder, entry, warnings)) for entry in part["streams"]]
    found = [(entry, stream) for entry, stream in found if len(stream.time)]
    streams = [stream for _, stream in found]
    clock = tuple(part["clock"]) if part["clock"] else None
    if len(found) == 1 and found[0][0]["device_zero_s"] is not None:
        clock = (f"device of {folder.name}", found[0][0]["device_zero_s"])
    elif len(found) > 1:
        streams = [_without_drift(stream, entry["number"], entries, warnings) for entry, stream in found]
    # A gap is written when it opens and again when it closes.
    events = {
        (entry["kind"], entry["time_s"], entry["label"]): entry.get("end_s")
        for entry in entries
        if entry["kind"] != "lateness"
    }
    return Recording(
        tuple(streams),
        name=part["name"],
        format=part["format"],
        events=tuple(
            sorted(
                (Event(t, kind, label, end) for (kind, t, label), end in events.items()),
                key=lambda e: e.time_s,
            )
        ),
        warnings=tuple(warnings),
        simulated=any(entry["simulated"] for entry, _ in found),
        clock=clock,
        notes=tuple(part.get("notes", ())),
    )


def _rows(folder: Path, entry: dict[str, Any]) -> Floats:
    path, width = folder / f"{int(entry['number'])}.samples", 1 + len(entry["channels"])
    count = path.stat().st_size // (width * _NUMBER.itemsize)
    rows = np.asarray(np.memmap(path, _NUMBER, "r", shape=(count, width))) if count else np.empty((0, width))
    # After a power cut, a file system may leave zeros where the last rows should be.
    if count > 1 and not rows[-1].view(np.int64).any():
        rows = rows[: 1 + np.flatnonzero(rows[:, 0]).max(initial=-1)]
    return rows


def _read_stream(folder: Path, entry: dict[str, Any], warnings: list[str]) -> Stream:
    rows = _rows(folder, entry)
    if rows.nbytes <= MOST_BYTES_IN_MEMORY:
        rows = rows.copy()
        rows.flags.writeable = False
    time = np.array(rows[:, 0])
    if not (sound := _in_order(time)).all():
        cause = Message(
            "Rows left out as their time stamps are damaged: {count}. Restore the recording from a backup.",
            count=np.count_nonzero(~sound),
        )
        warnings.append(about(entry["name"], cause))
        rows, time = rows[sound], time[sound]
    channels = tuple(Channel(**channel) for channel in entry["channels"])
    return Stream(entry["name"], time, rows[:, 1:], channels, Channel(**entry["time_column"]))


def _in_order(time: Floats) -> np.ndarray:
    """Whichever keeps more: leaving out stamps that fall back, or those that leap ahead."""
    with np.errstate(invalid="ignore"):
        known = np.where(np.abs(time) < _LATEST_S, time, np.nan)
    forward = known >= np.fmax.accumulate(known)
    if forward.all():
        return forward
    return max(forward, known <= np.fmin.accumulate(known[::-1])[::-1], key=np.count_nonzero)


def _without_drift(stream: Stream, number: int, entries: list[dict[str, Any]], warnings: list[str]) -> Stream:
    """A device's clock runs a little fast or slow. The lateness of its promptest samples shows how much."""
    own = [(e["time_s"], e["by_s"]) for e in entries if e["kind"] == "lateness" and e["stream"] == number]
    if not own:
        return stream
    when, late = np.array(own).T
    if (np.abs(np.diff(late)) > 0.05 + 0.03 * np.diff(when)).any():
        cause = Message(
            "Its clock does not keep time with the computer's, so it may be out of step with the others."
        )
        warnings.append(about(stream.name, cause))
        return stream
    return replace(stream, time=np.maximum.accumulate(stream.time + np.interp(stream.time, when, late)))
