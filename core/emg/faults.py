"""Dead and clipped channels in EMG that is trained on or decoded."""

from collections import Counter
from collections.abc import Sequence

import numpy as np

from ..messages import Alarm, Message
from ..quality.channels import signal_faults
from ..quality.faults import listed
from ..recording import Channel
from .segments import Segment

MOST_CLIPPED = 0.002  # of a channel's samples; fewer change no feature


def affected_samples(segment: Segment, index: int) -> Counter[str]:
    """How many samples of one channel are ``dead`` and ``clipped``."""
    rows = np.arange(len(segment.samples), dtype=float)
    faults = signal_faults(Channel("emg", ""), rows, segment.samples[:, index], segment.rate_hz)
    return Counter({fault.kind: int((np.diff(fault.spans_s) + 1).sum()) for fault in faults})


def channel_names(segment: Segment) -> list[str]:
    names = segment.channels or ("",) * segment.samples.shape[1]
    return [name or f"emg{number}" for number, name in enumerate(names, 1)]


def emg_warnings(segments: Sequence[Segment]) -> list[str]:
    """Channels that die for a part of the time, and those that are clipped enough to matter.

    One that is flat throughout is left to the decoder, which knows whether it was flat in training too.
    """
    total, dead, clipped = sum(len(segment.samples) for segment in segments), [], []
    for index, name in enumerate(channel_names(segments[0])):
        counts = [affected_samples(segment, index) for segment in segments]
        if any(count["dead"] for count in counts):
            # An envelope, which is never negative, may rest at zero for a whole posture.
            envelope = not any((segment.samples[:, index] < 0).any() for segment in segments)
            silent = [
                count["dead"]
                for count, segment in zip(counts, segments, strict=True)
                if not envelope or segment.samples[:, index].any()
            ]
            dead += [name] if 0 < sum(silent) < total else []
        if sum(count["clipped"] for count in counts) > MOST_CLIPPED * total:
            clipped.append(name)
    warnings: list[str] = []
    if dead:
        warnings.append(
            Alarm(
                "{channels}: no signal for a part of the time, so the results are probably wrong there. "
                "Check the cable and the electrodes, and record again.",
                channels=listed(dead),
            )
        )
    if clipped:
        warnings.append(
            Message(
                "{channels}: saturated, so the peaks are cut off. Set a wider range or less gain.",
                channels=listed(clipped),
            )
        )
    return warnings
