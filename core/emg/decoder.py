"""Training a decoder of any kind, and what a trained one is."""

import importlib
import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, cast

import numpy as np

from ..arrays import Floats
from ..errors import TeashiError
from ..files import PathLike
from ..messages import Message, about, worst_first
from ..progress import Progress, ignore_progress
from . import storage
from .faults import emg_warnings
from .segments import REST, Segment, centred, complete_share, in_order
from .training import CurvePoint, Guesses, Job, Method, Parameters, complete

DECODERS = ("default", "slrm", "ann", "dcnn")
_RATE_TOLERANCE = 0.02
_LEAST_SAMPLES = 16
_LEAST_WINDOWS = 3
_LEAST_KNOWN = 0.8
_BATCH_VALUES = 4_000_000
_STRANGE_BELOW = 1e-4
STRANGE = Message(
    "The signal is like no trained posture. Check the electrodes for hum and drift, or train anew."
)


def method_named(name: str) -> Method:
    if name not in DECODERS:
        raise TeashiError(
            Message('"{value}" is not known. Choose from {known}.', value=name, known=", ".join(DECODERS))
        )
    return cast(Method, importlib.import_module(f".{name}", __package__))


@dataclass(frozen=True)
class DecoderSettings:
    name: str = "default"
    window_s: float | None = None
    """None is the decoder's own."""
    options: Mapping[str, float] = field(default_factory=dict)
    """Changes to those that ``decoder_options`` lists."""
    seed: int = 0


def decoder_options(name: str) -> dict[str, float]:
    """What can be set for a kind of decoder, with the defaults."""
    return dict(method_named(name).OPTIONS)


@dataclass(frozen=True, eq=False)
class Decoder:
    settings: DecoderSettings
    """With the window and every option filled in."""
    postures: tuple[str, ...]
    rate_hz: float
    length: int
    """Of a window, in samples."""
    channels: tuple[str, ...]
    """Their names; each is empty if the training files gave none."""
    levels: tuple[float, ...]
    """Each channel's standard deviation in training."""
    top_force: float
    """The greatest in training. It is 1 if none was given: force is then a share of that in training."""
    days: tuple[str, ...]
    parameters: Parameters = field(repr=False)
    simulated: bool = False
    warnings: tuple[str, ...] = ()

    def save(self, path: PathLike) -> None:
        storage.save(self, path)

    @classmethod
    def load(cls, path: PathLike) -> "Decoder":
        return storage.load(cls, DecoderSettings, path)

    def check(self, segment: Segment) -> list[str]:
        """Raises ``TeashiError`` if it cannot be decoded; otherwise returns reasons for doubt."""
        _require_alike(segment, self.channels, self.rate_hz, Message("the model"))
        if len(segment.samples) < self.length or complete_share(segment.samples) < 0.1:
            return []
        ratios = np.nanstd(segment.samples, axis=0) / np.maximum(self.levels, 1e-300)
        if not 1 / 300 < np.median(ratios) < 30:
            return [
                Message("The signal is far weaker or stronger than in training. Check its unit and the gain.")
            ]
        return [
            Message(
                "Channel {number} is flat, but was not in training. Check its electrodes.", number=own + 1
            )
            for own in np.flatnonzero((ratios < 1e-3 * np.median(ratios)) & (np.array(self.levels) > 0))
        ]

    @property
    def strange_below(self) -> float:
        """A less confident window is like no trained posture at all. Only the default can tell."""
        return _STRANGE_BELOW if self.settings.name == "default" else 0.0

    def guess(self, windows: Floats, memory: Parameters | None = None) -> Guesses:
        """For windows as (window, channel, sample). The posture is -1 where the signal is lost or flat.

        Each is judged alone, unless ``memory`` is given: one dictionary, at first empty, for a wearing.
        """
        remembering = {"memory": memory} if self.settings.name == "default" else {}
        count = len(windows)
        guesses = Guesses(np.full(count, -1), np.full(count, np.nan), np.zeros(count))
        batch = max(1, _BATCH_VALUES // (self.length * len(self.channels)))
        for at in range(0, count, batch):
            own = windows[at : at + batch]
            level = centred(own)
            moving = np.ptp(level, axis=2).max(axis=1) > 1e-9 * max(self.levels)
            usable = np.flatnonzero(moving & (np.isfinite(own).mean(axis=2).min(axis=1) >= _LEAST_KNOWN))
            if len(usable):
                for whole, found in zip(guesses, self._predict(level[usable], **remembering), strict=True):
                    cast(Any, whole)[at + usable] = found
        if REST in self.postures:
            guesses.force[guesses.posture == self.postures.index(REST)] = 0
        return guesses

    @cached_property
    def _predict(self) -> Callable[..., Guesses]:
        return method_named(self.settings.name).predictor(self.parameters, self.rate_hz, self.length)


def train(
    segments: Sequence[Segment],
    settings: DecoderSettings | None = None,
    *,
    start_from: Decoder | None = None,
    progress: Progress = ignore_progress,
    plot: Callable[[CurvePoint], None] = lambda _: None,
) -> Decoder:
    """``start_from`` gives a network its first weights. ``plot`` gets each point of its learning curves."""
    settings = _filled_in(settings or DecoderSettings())
    postures = tuple(in_order(own.posture for own in segments))
    if len(postures) < 2 or "" in postures:
        raise TeashiError(Message("Training needs at least two postures, and one for every row. Add more."))
    first = segments[0]
    channels = first.channels or ("",) * first.samples.shape[1]
    for segment in segments:
        _require_alike(segment, channels, first.rate_hz, first.file or Message("the first"))
    rate_hz = float(np.median([own.rate_hz for own in segments]))
    length = round(cast(float, settings.window_s) * rate_hz)
    if length < _LEAST_SAMPLES:
        raise TeashiError(
            Message(
                "The window is too short. Make it at least {seconds:.3g} s.", seconds=_LEAST_SAMPLES / rate_hz
            )
        )
    usable, warnings = _usable(segments, postures, length)
    levels = np.sqrt(np.mean([np.nanvar(own.samples, axis=0) for own in usable], axis=0))
    if not levels.any():
        raise TeashiError(Message("Every channel is flat. Check the amplifier, and record again."))
    warnings = worst_first([*warnings, *_doubts(usable, levels), *emg_warnings(usable)])
    start = _starting_weights(start_from, settings, postures, len(channels), length)
    job = Job(
        usable,
        postures,
        rate_hz,
        length,
        settings.options,
        settings.seed,
        start,
        progress,
        plot,
        warnings.append,
    )
    parameters = method_named(settings.name).fit(job)
    return Decoder(
        settings,
        postures,
        rate_hz,
        length,
        channels,
        tuple(map(float, levels)),
        max(job.labels(own)[1] for own in usable),
        tuple(in_order(own.day for own in usable)),
        parameters,
        any(own.simulated for own in usable),
        tuple(dict.fromkeys(warnings)),
    )


def _filled_in(settings: DecoderSettings) -> DecoderSettings:
    method = method_named(settings.name)
    for name, value in settings.options.items():
        if name not in method.OPTIONS:
            known = ", ".join(method.OPTIONS)
            raise TeashiError(
                Message('"{value}" is not known. Choose from {known}.', value=name, known=known)
            )
        if not 0 <= value < math.inf:
            raise TeashiError(Message("{name} must be a number from zero up. Correct it.", name=name))
    window_s = method.WINDOW_S if settings.window_s is None else settings.window_s
    if not 0 < window_s <= 10:
        raise TeashiError(Message("The window must be above zero and at most 10 s. Give it in seconds."))
    return DecoderSettings(settings.name, window_s, {**method.OPTIONS, **settings.options}, settings.seed)


def _require_alike(segment: Segment, channels: tuple[str, ...], rate_hz: float, other: str) -> None:
    count, names = segment.samples.shape[1], [name.lower() for name in segment.channels]
    if count != len(channels):
        fault = Message(
            "it has {count} channels, but {other} has {wanted}. Use the same electrodes, or train anew.",
            count=count,
            other=other,
            wanted=len(channels),
        )
    elif names and all(channels) and names != [name.lower() for name in channels]:
        fault = Message(
            "its channels are {names}, but {other} has {wanted}. Name and order them alike, or train anew.",
            names=", ".join(segment.channels),
            other=other,
            wanted=", ".join(channels),
        )
    elif not abs(segment.rate_hz / rate_hz - 1) <= _RATE_TOLERANCE:
        fault = Message(
            "its rate is {rate:.0f} Hz, but {other} has {wanted:.0f} Hz. Use the same rate, or train anew.",
            rate=segment.rate_hz,
            other=other,
            wanted=rate_hz,
        )
    else:
        return
    raise TeashiError(about(segment.file or Message("The signal"), fault))


def _usable(
    segments: Sequence[Segment], postures: tuple[str, ...], length: int
) -> tuple[list[Segment], list[str]]:
    counts = [len(complete(own.windows(length, length // 2))) for own in segments]
    for posture in postures:
        if sum(n for n, own in zip(counts, segments, strict=True) if own.posture == posture) < _LEAST_WINDOWS:
            raise TeashiError(
                Message(
                    "The posture {posture} has no data to speak of: under three windows of {seconds:.2f} s. "
                    "Record more of it, leave it out, or shorten the window.",
                    posture=posture,
                    seconds=length / segments[0].rate_hz,
                )
            )
    unused = Message("it has no whole window, and was left out.")
    warnings = [warning for own in segments for warning in own.warnings]
    warnings += [
        about(own.file or own.posture, unused) for n, own in zip(counts, segments, strict=True) if not n
    ]
    return [own for n, own in zip(counts, segments, strict=True) if n], warnings


def _doubts(segments: Sequence[Segment], levels: Floats) -> list[str]:
    known = {math.isnan(own.force) for own in segments if own.posture != REST}
    if len(known) > 1:
        raise TeashiError(Message("Only some rows give a force. Give one for every row, or for none."))
    found: list[str] = [
        Message("Channel {number} is flat. Check its electrodes.", number=own + 1)
        for own in np.flatnonzero(levels <= 1e-6 * levels.max())
    ]
    if len(people := in_order(own.participant for own in segments)) > 1:
        found.append(
            Message(
                "One model was trained for {names} together. One for each person does better, as in "
                "--participant {first}.",
                names=", ".join(people),
                first=people[0],
            )
        )
    return found


def _starting_weights(
    earlier: Decoder | None, settings: DecoderSettings, postures: tuple[str, ...], channels: int, length: int
) -> Parameters | None:
    if earlier is None:
        return None
    shape = earlier.settings.name, earlier.postures, len(earlier.channels), earlier.length
    if shape != (settings.name, postures, channels, length):
        raise TeashiError(
            Message("The model to start from has another kind, postures, channels or window. Start afresh.")
        )
    return earlier.parameters
