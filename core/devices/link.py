"""One device being read on a thread of its own."""

import math
import threading
import time as system_time
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np

from ..clock import measure_timing
from ..clock.stamps import LOSS_STEP, shortest_pause_s
from ..errors import TeashiError
from ..messages import Message
from ..recording import Stream
from . import health
from .device import Chunk, Device
from .faults import SAMPLES_MISSED, FaultReporter
from .ring_buffer import RingBuffer
from .timing import ArrivalClock, StampedClock

State = Literal["waiting", "live", "silent", "unplugged", "ended"]
_RETRY_S = 0.2
_SILENT_AFTER_S = 1.0
_STARTING_S = 3.0
_JUDGED_S = 2.0  # of the newest rows show the rate and the losses: several of even the slowest bursts
_BUFFER_ROWS = 12_000
_FAULTS_BEFORE_REOPENING = 3  # opening resets an Arduino, so one stray fault is not worth it
_FAULT_SHOWN_S = 10.0


@dataclass(frozen=True)
class DeviceStatus:
    name: str
    description: str
    simulated: bool
    state: State
    rate_hz: float | None
    """Measured from the latest samples."""
    samples: int
    lost: int
    garbled: int
    gaps: int
    warnings: tuple[str, ...]


class Delivery(NamedTuple):
    samples: Stream
    """On the acquisition's clock."""
    arrival_s: float
    device_offset_s: float | None
    """What was added to the device's own stamps, if it has any."""
    gaps: list[tuple[float, float]]


class Link:
    def __init__(
        self,
        device: Device,
        now: Callable[[], float],
        on_samples: Callable[["Link", Delivery], None],
        on_lost: Callable[["Link", float], None],
        on_marker: Callable[[float, str], None],
        on_fault: Callable[["Link", str], None],
    ) -> None:
        self._on_marker, self._from_counter_s = on_marker, now() - system_time.perf_counter()
        self.device = device
        self._now, self._on_samples, self._on_lost = now, on_samples, on_lost
        self._state: State = "waiting"
        self._failure: str | None = None
        self._stamped, self._arrivals = StampedClock(), ArrivalClock()
        self._recent: tuple[Chunk, RingBuffer] | None = None
        self._reversals = health.ReversalWatch(self.latest)
        self._samples = self._lost = self._gaps = 0
        self._period_s = np.nan
        self._burst_s = 0.0
        self._last_time: float | None = None
        self._last_arrival = now()
        self._reconnected = self._missed_samples = False
        self._on_fault, self._faults = on_fault, FaultReporter()
        self._faults_in_a_row, self._faulted_s = 0, -math.inf
        self._stop = threading.Event()
        self._thread = threading.Thread(target=self._run, name="device", daemon=True)

    def start(self) -> None:
        self._last_arrival = self._now()
        self._thread.start()

    def close(self) -> None:
        self._stop.set()
        if self._thread.is_alive():
            self._thread.join()
        self.device.close()

    def latest(self, seconds: float) -> Stream | None:
        if self._recent is None:
            return None
        layout, buffer = self._recent
        return Stream(self.device.name, *buffer.latest(seconds), layout.channels, layout.time_column)

    def status(self) -> DeviceStatus:
        device, state, recent = self.device, self._state, self.latest(health.WINDOW_S)
        rate = recent.rate_hz if recent else np.nan
        patience = _STARTING_S if state == "waiting" else np.fmax(_SILENT_AFTER_S, 3 * self._period_s)
        warnings = [problem for problem in (self._failure, device.problem) if problem]
        if state == "waiting" and device._only_markers:
            state = "live"
        elif state in ("waiting", "live") and self._now() - self._last_arrival > patience:
            state = "silent"
            warnings = warnings or [Message("No samples arrive. Check the device's power and its baud rate.")]
        elif state == "unplugged" and device._on_our_clock:
            warnings = [Message("The stream is lost. Start its program again; it reconnects by itself.")]
        elif state == "unplugged":
            warnings = [Message("The connection is lost. Plug it in again; it reconnects by itself.")]
        elif state == "live" and recent:
            warnings += health.channel_warnings(recent) + self._reversals.warnings(self._now())
        if self._now() - self._faulted_s < _FAULT_SHOWN_S:
            warnings.insert(0, SAMPLES_MISSED)
        shown_rate = float(rate) if state == "live" and np.isfinite(rate) else None
        counts = self._samples, self._lost + device._missing_numbers, device.garbled, self._gaps
        return DeviceStatus(
            device.name, device.description, device.simulated, state, shown_rate, *counts, tuple(warnings)
        )

    def note_fault(self) -> None:
        """Have the status say for a while that a fault in the program cost samples."""
        self._faulted_s = self._now()

    def _run(self) -> None:
        while not self._stop.is_set() and self._failure is None:
            try:
                if self._state == "unplugged":
                    self._reopen()
                elif self._faults_in_a_row >= _FAULTS_BEFORE_REOPENING:
                    self._arrivals = ArrivalClock()
                    self._disconnect()
                else:
                    self._read()
            except Exception as error:
                self._faults_in_a_row += 1
                self._missed_samples = True
                self.note_fault()
                self._on_fault(self, SAMPLES_MISSED)
                self._faults.report(error)

    def _read(self) -> None:
        try:
            chunks = self.device.read()
        except EOFError:
            self._pass_on([], math.inf)
            self._state = "ended"  # until a cue starts it again
            self._stop.wait(0.02)
        except OSError:
            self._disconnect()
        except TeashiError as error:
            self._pass_on([], math.inf)
            self._on_fault(self, error.message)
            self._state, self._failure = "ended", error.message
        else:
            self._pass_on(chunks, self._now())
            for moment, label in self.device._take_markers():
                self._on_marker(moment + self._from_counter_s, label)
                self._samples, self._faults_in_a_row = self._samples + 1, 0

    def _pass_on(self, chunks: Sequence[Chunk | None], arrival_s: float) -> None:
        for chunk in chunks or [None]:
            if chunk is not None and not _has_rows(chunk):
                continue
            for settled in self._stamped.settle(chunk, arrival_s):
                self._deliver(*settled)

    def _disconnect(self) -> None:
        try:
            self.device.close()  # at once, or the system gives the board another name when it returns
            self._pass_on([], math.inf)
        finally:
            self._state, self._reconnected = "unplugged", True
            if self._last_time is not None:
                self._on_lost(self, self._last_time)

    def _reopen(self) -> None:
        if not self._stop.wait(_RETRY_S):
            with suppress(TeashiError, OSError):
                self.device.open()
                self._state, self._last_arrival, self._faults_in_a_row = "waiting", self._now(), 0

    def _deliver(self, chunk: Chunk, arrival_s: float) -> None:
        if self._recent is not None:
            chunk = _laid_out_like(chunk, self._recent[0])
        if self._recent is None or self._recent[0].channels != chunk.channels:
            self._recent = chunk, RingBuffer(_BUFFER_ROWS, len(chunk.channels))
            self._arrivals, self._period_s = ArrivalClock(), np.nan
        self._last_arrival = arrival_s
        restarts: list[int] = []
        offset_s: float | None = None
        if chunk.time is not None and self.device._on_our_clock:
            time = np.maximum(chunk.time + self._from_counter_s, self._last_time or -np.inf)
        elif chunk.time is not None:
            time, restarts = self._stamped.place(chunk, arrival_s, self._reconnected and self._samples > 0)
            offset_s = self._stamped.offset_s
        elif placed := self._arrivals.place(chunk, arrival_s):
            chunk, time, offset_s = placed[0], np.asarray(placed[0].time), None
        else:
            return
        before = np.r_[time[0] if self._last_time is None else self._last_time, time[:-1]]
        if chunk.after_cue:
            before[0] = time[0]
        period_s = self._period_s
        if np.isnan(period_s):
            period_s = measure_timing(time).period_s if len(time) > 10 else np.nan
        breaks = time - before > shortest_pause_s(period_s) + self._burst_s
        breaks[restarts] = True
        breaks[0] |= (self._reconnected or self._missed_samples) and self._last_time is not None
        self._recent[1].append(time, chunk.values)
        self._count_lost(time - before, breaks)
        self._samples += len(time)
        self._state, self._last_time, self._reconnected = "live", float(time[-1]), False
        self._missed_samples, self._faults_in_a_row = False, 0
        gaps = list(zip(before[breaks].tolist(), time[breaks].tolist(), strict=True))
        self._gaps += len(gaps)
        stream = Stream(self.device.name, time, chunk.values, chunk.channels, chunk.time_column)
        self._on_samples(self, Delivery(stream, arrival_s, offset_s, gaps))

    def _count_lost(self, steps: np.ndarray, breaks: np.ndarray) -> None:
        """By the same clock as for a file, which knows late stamps from lost samples."""
        suspect = not steps.max(initial=0) <= LOSS_STEP * self._period_s
        span_s = _JUDGED_S + np.nan_to_num(20 * self._period_s)
        if suspect and (recent := self.latest(span_s)) and len(recent.time) > 10:
            clock, waits = recent.sample_clock, np.diff(recent.time)
            self._period_s = clock.timing.period_s
            self._burst_s = float(np.median(waits[waits > self._period_s / 2])) if clock.bursts else 0.0
            # Losses that only arrival times show are an estimate, which later rows may revise.
            if (clock.counted or not clock.rebuilt) and not self.device._numbers_samples:
                newest = np.diff(clock.slots[-len(steps) - 1 :])
                self._lost += int((newest[~breaks[-len(newest) :]] - 1).clip(0).sum())


def _has_rows(chunk: Chunk) -> bool:
    """A malformed chunk is refused here, before it can upset the clocks."""
    rows = len(chunk.values if chunk.time is None else chunk.time)
    if chunk.values.shape != (rows, len(chunk.channels)):
        raise ValueError("a chunk needs one row for each time stamp and one column for each channel")
    return rows > 0


def _laid_out_like(chunk: Chunk, earlier: Chunk) -> Chunk:
    """The same channels in another order or unit go on in the same stream, as the values are in SI units."""
    if chunk.channels == earlier.channels or len(chunk.channels) != len(earlier.channels):
        return chunk
    columns = {(channel.name, channel.unit): index for index, channel in enumerate(chunk.channels)}
    order = [columns.get((channel.name, channel.unit), -1) for channel in earlier.channels]
    if len(set(order) - {-1}) < len(order):
        return chunk
    return chunk._replace(values=chunk.values[:, order], channels=earlier.channels)
