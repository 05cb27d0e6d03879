"""Writing live samples to disk, so that a crash costs a fraction of a second."""

import errno
import math
import queue
import threading
from collections.abc import Callable, Collection
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial

from ..errors import TeashiError, explain_os_error
from ..files import open_to_write
from ..formats.journal import RESERVE, JournalWriter, append_event
from ..messages import Message, about
from ..recording import Channel
from .acquisition import Acquisition
from .faults import SAMPLES_MISSED, FaultReporter
from .link import Delivery, Link

_WRITE_EVERY_S, _SYNC_EVERY_S = 0.1, 0.25
_LATENESS_EVERY_S = 5.0
_RESERVE_BYTES = 1 << 16
_MOST_FAULTS_IN_A_ROW = 50  # about a second in which nothing could be written


@dataclass
class _Written:
    number: int
    since_s: float
    least_late: tuple[float, float] = (math.inf, 0.0)
    """How late the promptest sample since then was, and its time."""


class Recorder:
    """Records the devices of an acquisition until ``stop()``. ``Study.record`` makes one."""

    def __init__(
        self,
        acquisition: Acquisition,
        journal: JournalWriter,
        on_stopped: Callable[[], None],
        only: Collection[str] | None = None,
    ) -> None:
        self.id = journal.folder.name
        self.samples = 0
        """How many have been written, of all devices."""
        self.failure: str | None = None
        """Why it stopped by itself. ``stop()`` must still be called."""
        self._acquisition, self._journal, self._on_stopped = acquisition, journal, on_stopped
        self._only = only
        self._began_s = self._zero_s = acquisition.now()
        self._streams: dict[tuple[Link, tuple[Channel, ...]], _Written] = {}
        self._counts_before = {s.name: (s.lost, s.garbled, s.gaps) for s in acquisition.statuses()}
        self._jobs: queue.SimpleQueue[Callable[[], None]] = queue.SimpleQueue()
        self._early_markers: list[tuple[float, str]] = []
        self._newest_s: dict[Link, float] = {}
        self._open_gaps: set[Link] = set()
        """The devices that have had no sample written since a fault."""
        self._warnings: dict[str, None] = {}
        self._faults, self._faults_in_a_row = FaultReporter(), 0
        self._stopping = threading.Event()
        self._stopped = False
        # Given up when the disk fills, so that there is room to close the recording properly.
        self._reserve = journal.folder / RESERVE
        with suppress(OSError), open_to_write(self._reserve, "wb") as file:
            file.write(b"\xff" * _RESERVE_BYTES)
        # Waiting for a busy disk can take seconds, which a kill would cost if writing waited too.
        self._threads = [
            threading.Thread(target=self._guarded, args=(work,), name="recorder", daemon=True)
            for work in (self._write_all, self._keep_synced)
        ]
        for thread in self._threads:
            thread.start()
        acquisition._listen(self, True)
        acquisition.start()

    @property
    def elapsed_s(self) -> float:
        return self._acquisition.now() - self._began_s

    def mark(self, label: str = "") -> None:
        """Set an event marker now."""
        self.on_marker(self._acquisition.now(), label)

    def stop(self) -> None:
        if self._stopped:
            return
        self._stopped = True
        self._acquisition._listen(self, False)
        self._stopping.set()
        for thread in self._threads:
            thread.join()
        try:
            self._reserve.unlink(missing_ok=True)
            finished = self.failure is None and not self._open_gaps
            self._journal.close(finished, [*self._warnings, *self._losses()])
        except (OSError, TeashiError) as error:
            self.failure = self.failure or _explain(error)
        self._on_stopped()

    def on_samples(self, link: Link, delivery: Delivery) -> None:
        if self._wants(link.device.name):
            self._jobs.put(partial(self._write_or_mark_gap, link, delivery))

    def on_lost(self, link: Link, last_sample_s: float) -> None:
        if self._wants(link.device.name):
            self._jobs.put(lambda: self._event("gap", last_sample_s, link.device.name))

    def on_fault(self, link: Link, warning: str) -> None:
        """Some samples will never come. Mark a gap, and keep the warning with the recording."""
        if self._wants(link.device.name):
            self._jobs.put(partial(self._open_gap, link, warning))

    def on_marker(self, time_s: float, label: str) -> None:
        self._jobs.put(partial(self._write_marker, time_s, label))

    def _write_marker(self, time_s: float, label: str) -> None:
        if self._streams:
            self._event("marker", time_s, label)
        else:  # time zero is not known before the first sample
            self._early_markers.append((time_s, label))

    def _wants(self, device: str) -> bool:
        return self._only is None or device in self._only

    def _guarded(self, work: Callable[[], None]) -> None:
        try:
            work()
        except Exception as error:
            self._acquisition._listen(self, False)
            self._stopping.set()
            self.failure = self.failure or _explain(error)
            if not isinstance(error, OSError | TeashiError):
                raise

    def _write_all(self) -> None:
        last = False
        while not last:
            last = self._stopping.wait(_WRITE_EVERY_S)
            for _ in range(self._jobs.qsize()):
                self._jobs.get()()
        for written in self._streams.values():
            self._note_lateness(written)

    def _keep_synced(self) -> None:
        while not self._stopping.wait(_SYNC_EVERY_S):
            self._journal.sync()

    def _write_or_mark_gap(self, link: Link, delivery: Delivery) -> None:
        try:
            self._write(link, delivery)
            self._faults_in_a_row = 0
        except Exception as error:
            self._faults_in_a_row += 1
            if isinstance(error, OSError | TeashiError) or self._faults_in_a_row >= _MOST_FAULTS_IN_A_ROW:
                raise
            link.note_fault()
            self._open_gap(link, SAMPLES_MISSED)
            self._faults.report(error)

    def _open_gap(self, link: Link, warning: str) -> None:
        self._warnings[about(link.device.name, warning)] = None
        if link not in self._open_gaps and link in self._newest_s:
            self._event("gap", self._newest_s[link], link.device.name)
        if not link.device._only_markers:
            self._open_gaps.add(link)

    def _write(self, link: Link, delivery: Delivery) -> None:
        samples, offset_s = delivery.samples, delivery.device_offset_s
        if not self._streams:
            self._zero_s = float(samples.time[0])
        key = link, samples.channels
        if key not in self._streams:
            device_zero_s = None if offset_s is None else round(self._zero_s - offset_s, 9)
            layouts = sum(known is link for known, _ in self._streams)
            named = replace(samples, name=f"{samples.name}_{layouts + 1}") if layouts else samples
            number = self._journal.add_stream(named, link.device.simulated, device_zero_s)
            self._streams[key] = _Written(number, delivery.arrival_s)
            if layouts:
                changed = Message("It changed its columns, so the later samples are a stream of their own.")
                self._warnings[about(samples.name, changed)] = None
        while self._early_markers:
            self._write_marker(*self._early_markers.pop(0))
        written = self._streams[key]
        self._journal.append(written.number, samples.time - self._zero_s, samples.values)
        self.samples += len(samples.time)
        gaps, newest_s = list(delivery.gaps), float(samples.time[-1])
        if link in self._open_gaps and link in self._newest_s:
            gaps.append((self._newest_s[link], float(samples.time[0])))
        self._open_gaps.discard(link)
        self._newest_s[link] = newest_s
        for start_s, end_s in gaps:
            if end_s > self._zero_s:
                self._event("gap", start_s, samples.name, end_s=end_s - self._zero_s)
        if link.device._on_our_clock:
            return  # its lateness is transport, not drift
        written.least_late = min(written.least_late, (delivery.arrival_s - newest_s, newest_s))
        if delivery.arrival_s - written.since_s > _LATENESS_EVERY_S:
            self._note_lateness(written)
            written.since_s = delivery.arrival_s

    def _note_lateness(self, written: _Written) -> None:
        by_s, time_s = written.least_late
        if math.isfinite(by_s):
            self._event("lateness", time_s, "", stream=written.number, by_s=by_s)
        written.least_late = math.inf, 0.0

    def _event(self, kind: str, time_s: float, label: str, **more: float) -> None:
        append_event(self._journal.folder, kind=kind, time_s=time_s - self._zero_s, label=label, **more)

    def _losses(self) -> list[str]:
        found: list[str] = []
        for status in (own for own in self._acquisition.statuses() if self._wants(own.name)):
            lost, garbled, gaps = self._counts_before.get(status.name, (0, 0, 0))
            if status.gaps > gaps:
                found.append(about(status.name, Message("Gaps: {count}.", count=status.gaps - gaps)))
            if status.lost > lost:
                found.append(about(status.name, Message("Samples lost: {count}.", count=status.lost - lost)))
            if status.garbled > garbled:
                skipped = Message("Garbled lines or frames skipped: {count}.", count=status.garbled - garbled)
                found.append(about(status.name, skipped))
        return found


def _explain(error: Exception) -> Message:
    cause = error if isinstance(error, OSError) else error.__cause__
    if isinstance(cause, OSError) and cause.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
        return Message(
            "The disk is full, so the recording stopped. What came before is kept. Free some space."
        )
    if isinstance(cause, FileNotFoundError):
        return Message("The study's folder has gone, so the recording stopped. Connect its disk again.")
    reason = explain_os_error(cause) if isinstance(cause, OSError) else str(error)
    return Message("The recording stopped, and what came before is kept: {reason}", reason=reason)
