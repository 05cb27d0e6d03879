"""The electrode check. Its limits are ratios, so they suit any amplifier."""

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..errors import TeashiError
from ..messages import Message, about
from ..recording import Recording
from .faults import MOST_CLIPPED, affected_samples
from .levels import powers
from .segments import Segment, centred, emg_stream, evenly_sampled

_WINDOW_S, _LEAST_WINDOWS, _MOST_WINDOWS = 0.5, 4, 1200
_QUIET, _LOUD = 0.2, 0.1
"""The shares of the recording that stand for rest and for contraction."""
_CONTRACTS = 2.0
_LEAST_SIGNAL_DB, _FAINT, _NOISIER = 8.0, 0.03, 5.0
_MAINS_HZ, _MOST_HUM, _HUM_STANDS_OUT = (50, 60), 0.1, 4.0
_MOST_LOST = 0.02
_SLOW_HZ = 10.0
_ADVICE = {
    "dead": Message("no signal. Check its cable and electrodes."),
    "clipping": Message("the signal is clipped. Lower the gain."),
    "mains": Message("it picks up mains hum. Check the reference electrode, and move cables from the mains."),
    "drift": Message(
        "its baseline drifts. Fix the cables, and high-pass it at 10 to 20 Hz in the amplifier."
    ),
    "noise": Message("it is noisy at rest. Clean the skin and press the electrodes on."),
    "lost": Message("samples are being lost. Check the connection."),
}


@dataclass(frozen=True)
class Electrode:
    name: str
    rest_rms: float
    signal_db: float
    """The strongest contraction over rest."""
    mains_hz: int | None
    """None if no hum stands out."""
    mains_share: float
    """The hum's RMS over the strongest contraction's."""
    clipped_share: float
    faults: tuple[str, ...]
    """Any of ``dead``, ``clipping``, ``mains``, ``drift``, ``noise`` and ``lost``."""


@dataclass(frozen=True)
class ElectrodeCheck:
    electrodes: tuple[Electrode, ...]
    contracted: bool
    """If not, noise could only be judged against the other channels."""

    @property
    def warnings(self) -> list[str]:
        found: list[str] = [
            about(", ".join(names), advice)
            for fault, advice in _ADVICE.items()
            if (names := [own.name for own in self.electrodes if fault in own.faults])
        ]
        if not self.contracted:
            found.append(Message("No contraction stands out from rest. Record some rest and a firm grip."))
        return found


def whole_segment(recording: Recording) -> Segment:
    stream = emg_stream(recording)
    if np.isnan(stream.rate_hz):
        raise TeashiError(Message("there are too few samples. Choose a longer recording."))
    names = tuple(own.name for own in stream.channels)
    return Segment(evenly_sampled(stream), stream.rate_hz, start_s=float(stream.time[0]), channels=names)


def check_electrodes(recording: Recording | Segment) -> ElectrodeCheck:
    """For a recording with some rest and some contractions in it. It needs no labels."""
    segment = recording if isinstance(recording, Segment) else whole_segment(recording)
    length = round(_WINDOW_S * segment.rate_hz)
    if length < 16:
        raise TeashiError(Message("{rate:.3g} Hz is too slow for EMG. Check the rate.", rate=segment.rate_hz))
    windows = segment.windows(length, max(length // 2, len(segment.samples) // _MOST_WINDOWS))
    known = np.isfinite(windows).mean(axis=-1).max(axis=-1)
    windows = centred(windows[known > 0.5])
    if len(windows) < _LEAST_WINDOWS:
        raise TeashiError(Message("there are too few samples. Choose a longer recording."))
    levels = windows.std(axis=-1)
    quiet = np.argsort(np.log(levels + 1e-300).mean(axis=1))[: max(2, round(_QUIET * len(levels)))]
    rest, active = np.median(levels[quiet], axis=0), np.quantile(levels, 1 - _LOUD / 2, axis=0)
    faint = (active < _FAINT * np.median(active)) & (active < _CONTRACTS * rest)
    dead = faint | (active <= max(1e-9 * active.max(), 1e-12))
    rest, active = np.maximum(rest, 1e-12), np.maximum(active, 1e-12)
    contracted = bool((active > _CONTRACTS * rest)[~dead].any())
    usual_rest = np.median(rest[~dead]) if not dead.all() else 0
    hertz, power = powers(windows[quiet], segment.rate_hz)
    drifting = _drifting(windows, segment.rate_hz)
    electrodes = []
    for index, values in enumerate(segment.samples.T):
        signal_db = float(20 * np.log10(active[index] / rest[index]))
        mains_hz, hum = _hum(hertz, power[index])
        affected = affected_samples(segment, index)
        clipped = affected["clipped"] / len(values)
        humming = hum > (_MOST_HUM if contracted else 0.7) * active[index]
        # A muscle that hardly worked also has a weak signal, but its channel is quiet at rest.
        drowned = contracted and signal_db < _LEAST_SIGNAL_DB and rest[index] > 0.9 * usual_rest
        louder = rest[index] > _NOISIER * usual_rest and signal_db < 2 * _LEAST_SIGNAL_DB
        found = {
            "clipping": clipped > MOST_CLIPPED,
            "mains": humming,
            "drift": drifting[index],
            "noise": not humming and not drifting[index] and (drowned or louder),
            "lost": np.isnan(values).mean() > _MOST_LOST,
        }
        faults = (
            ("dead",)
            if dead[index] or affected["dead"]
            else tuple(fault for fault, there in found.items() if there)
        )
        name = segment.channels[index] if segment.channels else f"emg{index + 1}"
        electrodes.append(
            Electrode(
                name, float(rest[index]), signal_db, mains_hz, float(hum / active[index]), clipped, faults
            )
        )
    return ElectrodeCheck(tuple(electrodes), contracted)


def _drifting(windows: Floats, rate_hz: float) -> list[bool]:
    """Slow waves pass for contractions in the levels, so they are looked for in the spectrum."""
    hertz, power = powers(windows, rate_hz)
    return [bool(own[hertz < _SLOW_HZ].sum() > own[hertz >= _SLOW_HZ].sum()) for own in power]


def _hum(hertz: Floats, power: Floats) -> tuple[int | None, float]:
    """The mains frequency whose first harmonics rise most above the spectrum around them, and their RMS."""
    excess = dict.fromkeys(_MAINS_HZ, 0.0)
    for mains_hz in _MAINS_HZ:
        for centre in (own * mains_hz for own in (1, 2, 3) if own * mains_hz < hertz[-1] - 3):
            apart = np.abs(hertz - centre)
            peak, floor = power[apart <= 3], np.median(power[(apart > 3) & (apart < 20)])
            if peak.mean() > _HUM_STANDS_OUT * floor:
                excess[mains_hz] += float((peak - floor).sum())
    strongest = max(excess, key=excess.__getitem__)
    return (strongest if excess[strongest] else None), excess[strongest] ** 0.5
