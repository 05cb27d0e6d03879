"""Following the links, live or through a recording."""

import math
from dataclasses import replace

import numpy as np

from ..errors import TeashiError, concerning
from ..messages import Message
from ..quality.faults import explained_by
from ..quality.losses import recording_messages
from ..recording import Recording, Stream
from . import attitudes, tree_filter, tree_state
from .checks import check_units
from .faults import after_faults, drop_broken, sensor_faults
from .model import LinkModel
from .poses import Poses
from .samples import LiveSamples, samples_of, sensor_stream
from .saturation import LivePeaks, with_peaks_restored
from .thesis import variants

METHODS = ("tree", *variants.VARIANTS)


class Tracker:
    """Uses no later samples, and gives the same numbers however they are cut into chunks."""

    def __init__(self, model: LinkModel) -> None:
        self._model, self._tree = model, model._tree()
        self._peaks = LivePeaks(len(model.layout))
        self._samples = LiveSamples(model.layout)
        self._state: tree_state.State | None = None

    def update(self, chunk: Stream) -> Poses:
        if not len(chunk.time):
            raise TeashiError(Message("There are no samples to track. Give at least one."))
        samples = self._samples.update(chunk)
        if self._state is None:
            self._state = attitudes.cold_start(self._model, samples.acc[0])
        found = tree_filter.run(*self._peaks.update(samples), self._tree, attitudes.TUNING, self._state)
        return Poses(self._model, samples.time, attitudes.Attitudes(*found))


def track(recording: Recording, model: LinkModel, *, live: bool = False, method: str = "tree") -> Poses:
    """Smoothed, unless ``live``, which gives what a ``Tracker`` would have shown.

    The other ``METHODS`` are the thesis's. They need the standard opening, and all but ``raw`` refuse a
    recording without magnetometers. They only run forwards, so ``live`` changes nothing for them.
    """
    if method not in METHODS:
        raise TeashiError(
            Message('"{value}" is not known. Choose from {known}.', value=method, known=", ".join(METHODS))
        )
    return replace(_track(recording, model, live, method), _messages=tuple(recording_messages(recording)))


def _track(recording: Recording, model: LinkModel, live: bool, method: str) -> Poses:
    with concerning(recording.name):
        stream = sensor_stream(recording)
        samples = samples_of(stream, model.layout)
        faults = tuple(sensor_faults(stream, model.layout))
        with explained_by(faults):
            check_units(samples, stream.rate_hz)
        if method != "tree":
            followed = variants.follow(model, stream, samples_of(stream, model.layout, as_read=True), method)
            followed.doubt_rad[np.isnan(samples.gyr[..., 0])] = math.pi  # they take frozen rows as read
            if faults:  # these filters know nothing of faults, so whatever follows one is in doubt
                followed.doubt_rad[after_faults(stream, model.layout, faults)] = math.pi
            return Poses(model, samples.time, followed, faults)
        if live:  # the faults reach only the warnings and the ranges
            return replace(Tracker(model).update(stream), _faults=faults)
        drop_broken(samples, stream, model.layout, faults)
        found = attitudes.smooth(model, with_peaks_restored(samples, 1 / stream.rate_hz))[0]
        misfits = Poses(model, samples.time, found).misfits
        # Where the model does not fit a joint, its good-looking samples are chance.
        found.doubt_rad[:, [link.joint in misfits for link in model.layout]] = math.pi
        return Poses(model, samples.time, found, faults, _smoothed=True)
