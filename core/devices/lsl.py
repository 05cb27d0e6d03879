"""A Lab Streaming Layer stream as a device."""

import re
import time
from collections import deque
from typing import Any

import numpy as np

from ..errors import TeashiError, concerning
from ..messages import Message
from ..naming import side_in
from .device import Chunk, Device
from .lsl_channels import Labelled, channels_of
from .lsl_clock import LslClock
from .lsl_library import LslStream, clock_offset_s, described, library, named

_TICK_S = 0.01
_HEAR_ALL_S = 0.7
_PATIENCE_S = 4.0
_RETRY_S = 0.5
_LOOK_AFTER_S = 3.0
_LONGEST_MARKER = 1000


class LslDevice(Device):
    """``source``, a source id or a computer's name, chooses among streams of one name.

    ``columns``, such as ``"emg1..8 [uV],force [N]"``, overrules the stream's own names and units.
    """

    _on_our_clock = True

    def __init__(self, stream: str, *, source: str = "", columns: str = "", name: str = "") -> None:
        self.name = name or side_in(stream) or re.sub(r"[^\w-]+", "_", stream)[:40].strip("_") or "lsl"
        self.description = Message("LSL: {name}", name=stream)
        self.heard: deque[tuple[float, str]] = deque(maxlen=500)
        """The latest markers, each with its ``time.perf_counter``."""
        self._stream, self._source, self._columns = stream, source, columns
        self._known: LslStream | None = None
        self._labelled: Labelled | None = None
        self._inlet: Any = None
        self._uid, self._quiet_since, self._looked = "", 0.0, 0.0
        self._clock = LslClock(0)
        self._markers: list[tuple[float, str]] = []

    @property
    def unnamed(self) -> bool:
        """Once it is open: nothing says what its channels are."""
        return bool(self._labelled and self._labelled.unnamed)

    def open(self) -> None:
        """Takes a second or two. Opening it again while it is open does nothing."""
        if self._inlet is not None:
            return
        with concerning(self._stream):
            found = self._find()
            stream = described(found)
            try:
                # LSL's own recovery would hide the gap, and go on with a description that may have changed.
                inlet = library().StreamInlet(found, max_buflen=60, recover=False, as_numpy=True)
                info = inlet.info(_PATIENCE_S)
                self._labelled = None if stream.markers else channels_of(info, self._columns)
                inlet.time_correction(_PATIENCE_S)
                inlet.open_stream(_PATIENCE_S)
            except RuntimeError as error:
                raise TeashiError(
                    Message("this LSL stream was found, but does not answer. Check the firewalls.")
                ) from error
        self.simulated = info.desc().child_value("simulated") == "true"
        self._inlet, self._uid, self._known, self._only_markers = inlet, found.uid(), stream, stream.markers
        self._clock, self._quiet_since = (
            LslClock(0 if stream.markers else stream.rate_hz),
            time.perf_counter(),
        )
        self.problem = self._diagnose()

    def read(self) -> list[Chunk]:
        time.sleep(_TICK_S)
        try:
            values, stamps = self._inlet.pull_chunk(max_samples=64 if self._only_markers else 4096)
            correction_s = self._inlet.time_correction(_PATIENCE_S) + clock_offset_s()
        except RuntimeError as error:
            raise OSError(str(error)) from error
        now, self.problem = time.perf_counter(), self._diagnose()
        if not len(stamps):
            self._look_for_successor(now)
            return []
        self._quiet_since = now
        times = self._clock.place(stamps, correction_s, now)
        if self._labelled is None:
            self._markers += zip(times.tolist(), map(_marker_text, values), strict=True)
            return []
        columns = self._labelled.columns
        values = np.where(np.isfinite(values), values, np.nan) * columns.factors
        return [Chunk(values, columns.channels, times)]

    def close(self) -> None:
        self._inlet = None  # pylsl disconnects when it is let go

    def _take_markers(self) -> list[tuple[float, str]]:
        markers, self._markers = self._markers, []
        self.heard += markers
        return markers

    def _find(self) -> Any:
        known = self._known
        found = named(self._stream, 99, _RETRY_S if known else _HEAR_ALL_S)
        if not found and not known:
            found = named(self._stream, 1, _PATIENCE_S - _HEAR_ALL_S)
        if self._source:
            found = [own for own in found if self._source in (described(own).source, own.hostname())]
        if known:  # a program that starts again may take a new source id, but stays on its computer
            same = [own for own in found if described(own).source == known.source]
            found = same or [own for own in found if own.hostname() == known.host]
        if not found:
            raise TeashiError(
                Message(
                    "no LSL stream has this name. Start its program, and check the name and the firewall."
                )
            )
        if len(found) > 1:
            raise TeashiError(
                Message(
                    "several LSL streams have this name. Add one of their sources, as in lsl:NAME@SOURCE: "
                    "{sources}",
                    sources=", ".join(sorted(described(own).source for own in found)),
                )
            )
        return found[0]

    def _look_for_successor(self, now: float) -> None:
        """A computer that lost its power never hangs up, so only its new stream tells us."""
        if now - max(self._quiet_since, self._looked) > _LOOK_AFTER_S:
            self._looked = now
            found = named(self._stream, 1, _RETRY_S)
            if found and found[0].uid() != self._uid:
                found = named(self._stream, 99, _HEAR_ALL_S)
                ours = [own for own in found if self._known and own.hostname() == self._known.host]
                if ours and self._uid not in [own.uid() for own in found]:
                    raise OSError("the stream was replaced")

    def _diagnose(self) -> str | None:
        if self._labelled and time.perf_counter() - self._quiet_since > 0.9 + self._usual_wait_s:
            return Message("No samples arrive. Check the device, and that its LSL program is sending.")
        if self._clock.foreign_offset_s:
            return Message("Its time stamps are not on LSL's clock, so they are placed by arrival.")
        if self.unnamed:
            return Message(
                "The stream does not name its channels. Name them when connecting, or with --columns."
            )
        if self._labelled and self._labelled.columns.unconverted:
            return Message(
                "No usable unit for {names}, so bare numbers are kept. Add units, as in acc_x [g].",
                names=", ".join(self._labelled.columns.unconverted),
            )
        return None

    @property
    def _usual_wait_s(self) -> float:
        return 2 / self._known.rate_hz if self._known and self._known.rate_hz else 0.0


def _marker_text(cells: np.ndarray) -> str:
    words = (own.decode("utf-8", "replace") if isinstance(own, bytes) else f"{own:.12g}" for own in cells)
    return " ".join(words).strip()[:_LONGEST_MARKER]
