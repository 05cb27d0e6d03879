"""Joint angles and decoded postures for other programs, through Lab Streaming Layer."""

from __future__ import annotations

import math
import time
import uuid
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Any

import numpy as np

from ..errors import TeashiError, concerning
from ..messages import Message
from ..recording import Recording
from .acquisition import Acquisition
from .lsl_library import clock_offset_s, library

if TYPE_CHECKING:
    from ..emg import Decision, Decoder, DecodeSettings
    from ..hand import LinkModel, Poses

ANGLES_NAME, POSTURES_NAME = "Teashi angles", "Teashi postures"
_TICK_S = 0.01
_PATIENCE_S = 5.0


class _Sender:
    def __init__(self, acquisition: Acquisition, device: str, name: str) -> None:
        self._acquisition, self._device, self._name = acquisition, device, name
        self._simulated = any(own.simulated for own in acquisition.devices if own.name == device)
        self._to_lsl_s = time.perf_counter() - acquisition.now() - clock_offset_s()

    def _outlet(
        self,
        name: str,
        kind: str,
        channels: Sequence[tuple[str, str]],
        rate_hz: float = 0,
        **facts: Sequence[str],
    ) -> Any:
        lsl = library()
        # The same id on each start lets a receiver reconnect. It says nothing of the participant.
        source = f"teashi-{uuid.uuid5(uuid.NAMESPACE_OID, f'{uuid.getnode()} {name}').hex[:12]}"
        try:
            info = lsl.StreamInfo(
                name, kind, len(channels), rate_hz, "string" if kind == "Markers" else "float32", source
            )
            info.set_channel_labels([label for label, _ in channels])
            info.set_channel_units([unit for _, unit in channels])
            info.desc().append_child_value("simulated", str(self._simulated).lower())
            for key, values in facts.items():
                for value in values:
                    info.desc().append_child_value(key, value)
            return lsl.StreamOutlet(info, max_buffered=60)
        except RuntimeError as error:
            raise TeashiError(
                Message(
                    'The LSL stream "{name}" cannot be opened. Check its name and the network.', name=name
                )
            ) from error


class AngleOutlet(_Sender):
    """Its stream appears with the first poses, and ends when this is let go."""

    def __init__(self, acquisition: Acquisition, device: str, name: str = ANGLES_NAME) -> None:
        super().__init__(acquisition, device, name)
        self._joints: list[str] = []
        self._angles: Any = None

    def send(self, poses: Poses) -> None:
        """For poses timed on the acquisition's clock."""
        from ..hand.poses import ANGLES

        if self._joints != list(poses.angles_rad):
            recent = self._acquisition.latest(self._device, 3.0)
            if recent is None or recent.duration_s < 0.5:
                return  # too soon to state a rate
            self._joints = list(poses.angles_rad)
            channels = [(f"{joint}.{axis}", "degrees") for joint in self._joints for axis in ANGLES]
            channels += [(f"{joint}.doubtful", "") for joint in self._joints]
            self._angles = self._outlet(self._name, "MoCap", channels, round(recent.rate_hz, 1))
        doubts = [own | (joint in poses.model.assumed) for joint, own in poses.doubtful.items()]
        rows = np.column_stack([*map(np.degrees, poses.angles_rad.values()), *doubts])
        self._angles.push_chunk(rows, (poses.time_s + self._to_lsl_s).tolist())


class PostureOutlet(_Sender):
    """One stream has every decision as numbers, and another a marker for each change of posture."""

    def __init__(
        self, acquisition: Acquisition, device: str, postures: Sequence[str], name: str = POSTURES_NAME
    ) -> None:
        super().__init__(acquisition, device, name)
        self._postures = list(dict.fromkeys(postures))
        self._last: str | None = None
        channels = [("posture", ""), ("force", ""), ("confidence", "")]
        self._decisions = self._outlet(name, "Control", channels, posture=self._postures)
        self._changes = self._outlet(f"{name} markers", "Markers", [("posture", "")])

    def send(self, decision: Decision) -> None:
        """For a decision timed on the acquisition's clock."""
        stamp, posture = decision.time_s + self._to_lsl_s, decision.posture
        number = self._postures.index(posture) if posture in self._postures else math.nan
        self._decisions.push_sample([number, decision.force, decision.confidence], stamp)
        if posture != self._last:
            self._last = posture
            self._changes.push_sample([posture or "none"], stamp)


def send_angles(
    acquisition: Acquisition,
    device: str,
    model: LinkModel,
    *,
    until: Callable[[], bool],
    name: str = ANGLES_NAME,
    corrected: Callable[[Recording], Recording] = lambda recording: recording,
) -> None:
    """Track a device and send its joint angles, until told to stop. ``corrected`` calibrates the sensors."""
    from ..hand import Tracker

    outlet, tracker, last_s = AngleOutlet(acquisition, device, name), Tracker(model), None
    acquisition.start()
    while not until():
        time.sleep(_TICK_S)
        stream = acquisition.latest(device, 0.0 if last_s is None else abs(acquisition.now() - last_s) + 0.3)
        if stream is None or not (fresh := stream.time > (-np.inf if last_s is None else last_s)).any():
            continue
        chunk, last_s = replace(stream, time=stream.time[fresh], values=stream.values[fresh]), stream.time[-1]
        with concerning(device):
            outlet.send(tracker.update(corrected(Recording((chunk,))).streams[0]))


def send_postures(
    acquisition: Acquisition,
    device: str,
    decoder: Decoder,
    settings: DecodeSettings | None = None,
    *,
    until: Callable[[], bool],
    name: str = POSTURES_NAME,
    allow_simulated: bool = False,
) -> None:
    """Decode a device's EMG and send the postures, until told to stop."""
    from ..emg import DecodeSettings
    from .driving import Driver, Setup
    from .live_emg import recent_signal

    acquisition.start()
    deadline_s = acquisition.now() + _PATIENCE_S
    while recent_signal(acquisition, device) is None and acquisition.now() < deadline_s:
        time.sleep(_TICK_S)
    outlet = PostureOutlet(acquisition, device, decoder.postures, name)
    setup = Setup(decoder, decoding=settings or DecodeSettings())
    with Driver(
        acquisition,
        device,
        setup,
        log=lambda moment: outlet.send(moment.decision),
        allow_simulated=allow_simulated,
    ) as driver:
        while not until():
            time.sleep(_TICK_S)
            if (hold := driver.moment.hold) and hold.key in ("failed", "unfit"):
                raise TeashiError(hold.reason)
