"""Optical markers by name, on an even clock, with short gaps filled and long ones marked."""

import re
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from .arrays import Floats, Mask, norms, runs
from .clock import rebuild_clock
from .errors import TeashiError, UnitsNeeded
from .messages import Message
from .recording import Recording, Stream, retimed

_COORDINATE = re.compile(r"(.+?)[._ ]?([xyz])", re.IGNORECASE)
_MOST_SAMPLES = 2_000_000
_SPIKE_WINDOW_S = 0.2
_SIGMA_TIMES_CUTOFF = 0.1325  # a Gaussian halves the power at 0.1325 / sigma


class Source(NamedTuple):
    stream: Stream
    columns: list[int]


def markers_in(recordings: Iterable[Recording]) -> dict[str, Source]:
    """Every name that has an x, a y and a z, in a length or in no unit."""
    found: dict[str, Source] = {}
    for stream in (stream for recording in recordings for stream in recording.streams):
        timed, axes = retimed(stream), dict[str, dict[str, int]]()
        for index, channel in enumerate(stream.channels):
            if channel.unit in ("m", "") and (match := _COORDINATE.fullmatch(channel.name)):
                axes.setdefault(match[1], {})[match[2].lower()] = index
        for name, own in axes.items():
            if len(own) == 3:
                found.setdefault(name, Source(timed, [own[axis] for axis in "xyz"]))
    return found


def guess_names(wanted: Iterable[str], present: Iterable[str]) -> dict[str, str]:
    """Ours to theirs, where they differ only in case, punctuation or a prefix such as ``Subject1:``."""

    def plain(name: str) -> str:
        return re.sub(r"[\W_]", "", name).lower()

    present, found = list(present), {}
    for name in wanted:
        same = [own for own in present if plain(own) == plain(name)]
        same = same or [own for own in present if plain(re.split(r"[:._ ]", own)[-1]) == plain(name)]
        if len(same) == 1:
            found[name] = same[0]
    return found


def match_names(wanted: Sequence[str], present: Iterable[str], given: Mapping[str, str]) -> dict[str, str]:
    """As ``guess_names``, overruled by ``given``, where an empty name means there is no such marker."""
    ours, theirs = {name.lower(): name for name in wanted}, {name.lower(): name for name in present}
    chosen = {}
    for name, own in given.items():
        if name.lower() not in ours:
            raise TeashiError(
                Message('"{value}" is not known. Choose from {known}.', value=name, known=", ".join(wanted))
            )
        if own and own.lower() not in theirs:
            raise TeashiError(Message("there is no marker {name}. Check the marker names.", name=own))
        chosen[ours[name.lower()]] = theirs.get(own.lower(), "")
    free = [own for own in theirs.values() if own not in chosen.values()]
    names = {name: own for name, own in (guess_names(wanted, free) | chosen).items() if own}
    for own in names.values():
        if list(names.values()).count(own) > 1:
            raise TeashiError(Message("the marker {name} is used twice. Give each place its own.", name=own))
    return names


def require_markers(needed: Iterable[str], names: Mapping[str, str]) -> None:
    if lacking := [name for name in needed if name not in names]:
        raise TeashiError(
            Message(
                "these markers were not found: {names}. Say what the file calls them, as in --marker "
                "{first}=NAME.",
                names=", ".join(lacking),
                first=lacking[0],
            )
        )


def even_time(stream: Stream) -> Floats:
    if not np.isfinite(stream.timing.period_s):
        raise TeashiError(Message("there are too few samples. Use the whole recording."))
    time = stream.sample_clock.time
    count = round((time[-1] - time[0]) / stream.timing.period_s) + 1
    if count > _MOST_SAMPLES:
        raise TeashiError(Message("the recording is too long. Cut out the trial, and use that."))
    return np.linspace(time[0], time[-1], count)


def resample(time: Floats, values: Floats, grid: Floats) -> Floats:
    """NaN wherever no sample is near."""
    clock = rebuild_clock(time)
    period = clock.timing.period_s
    known = (abs(values) < 1e9).all(axis=1)  # beyond that, a number stands for "missing"
    if not known.any() or not np.isfinite(period):
        return np.full((len(grid), values.shape[1]), np.nan)
    time, values = clock.time[known], values[known]
    following = np.searchsorted(time, grid).clip(max=len(time) - 1)
    away = np.minimum(abs(time[following] - grid), abs(time[(following - 1).clip(0)] - grid))
    even = np.column_stack([np.interp(grid, time, column) for column in values.T])
    even[away > 0.8 * period] = np.nan
    return even


def positions(name: str, source: Source, grid: Floats) -> Floats:
    if not source.stream.channels[source.columns[0]].unit:
        raise UnitsNeeded(
            Message(
                "the marker {name} states no unit. Write it in the header, like {name}.x [mm].", name=name
            )
        )
    points = np.array(source.stream.values[:, source.columns], dtype=float)
    points[(points == 0).all(axis=1) & (points != 0).any()] = np.nan  # how several systems write "hidden"
    return resample(source.stream.time, points, grid)


def without_spikes(points: Floats, period_s: float, least: float = 0.002) -> Floats:
    """A leap for some frames, of more than ``least`` and than the noise, is a fault such as a reflection."""
    from scipy.ndimage import median_filter

    seen = np.flatnonzero(np.isfinite(points[:, 0]))
    size = 2 * max(2, round(_SPIKE_WINDOW_S / period_s / 2)) + 1
    if len(seen) < size:
        return points
    usual = np.column_stack([median_filter(column, size, mode="mirror") for column in points[seen].T])
    away = norms(points[seen] - usual)
    kept = points.copy()
    kept[seen[away > max(least, 5 * float(np.median(away)))]] = np.nan
    return kept


def fill_gaps(values: Floats, longest: int) -> Floats:
    """Bridge with a straight line every gap of at most so many samples."""
    missing = np.isnan(values[:, 0])
    if missing.all() or not missing.any():
        return values
    short = np.zeros(len(values), dtype=bool)
    for start, end in runs(missing):
        short[start:end] = end - start <= longest
    filled, rows = values.copy(), np.arange(len(values))
    for column in filled.T:
        column[short] = np.interp(rows[short], rows[~missing], column[~missing])
    return filled


def smooth(values: Floats, period_s: float, cutoff_hz: float) -> Floats:
    """A Gaussian, which has no delay and does not ring. What is missing stays so, and spoils nothing."""
    from scipy.signal import oaconvolve

    sigma = _SIGMA_TIMES_CUTOFF / cutoff_hz / period_s
    reach = min(len(values), int(np.ceil(4 * sigma)))
    kernel = np.exp(-0.5 * (np.arange(-reach, reach + 1) / sigma) ** 2)[:, None]
    known = np.isfinite(values[:, :1])
    sums = oaconvolve(np.hstack([np.where(known, values, 0), known]), kernel, "same", axes=0)
    return np.where(known, sums[:, :-1] / np.maximum(sums[:, -1:], 1e-9), np.nan)


def beside_gaps(missing: Mask, period_s: float, cutoff_hz: float) -> Mask:
    """The gaps, and the samples around them that ``smooth`` sees from one side only."""
    reach = round(2 * _SIGMA_TIMES_CUTOFF / cutoff_hz / period_s)
    wider = missing.copy()
    for start, end in runs(missing):
        wider[max(0, start - reach) : end + reach] = True
    return wider


def unit(vectors: Floats) -> Floats:
    return vectors / np.maximum(norms(vectors), 1e-12)[:, None]


def dots(a: Floats, b: Floats) -> Floats:
    return np.einsum("ij,ij->i", a, b)


def axes_from(along: Floats, towards: Floats) -> Floats:
    """For each sample the rows x (``along``), y (as near ``towards`` as can be) and z."""
    x = unit(along)
    z = unit(np.cross(x, towards))
    return np.stack([x, np.cross(z, x), z], axis=1)
