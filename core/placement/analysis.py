"""From recordings of movements to a result."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from .. import marker_tracks as tracks
from ..arrays import Mask, norms
from ..errors import TeashiError, concerning
from ..messages import Message, about, warnings_and_notes
from ..progress import Progress, ignore_progress
from ..quality.losses import recording_messages
from ..recording import Recording
from . import measures
from .layout import GRID, MARKERS, PAIRS, PATCHES
from .result import Movement, PlacementResult, PlacementSettings

_OPENING_S, _LONGEST_GAP_S = 0.2, 0.1
_LEAST_SPIKE_M = 0.006  # a quick turn of the wrist must not count as one
_EDGE_M = (0.003, 0.08)
_MOST_STRAIN_PERCENT, _LEAST_STRAIN_PERCENT = 60, 1


class _Trial(NamedTuple):
    name: str
    points: measures.Points
    opening: Mask
    strain_percent: dict[str, float]
    twists: list[measures.Twist]
    warnings: list[str]


def analyse(
    recordings: Recording | Sequence[Recording],
    settings: PlacementSettings | None = None,
    *,
    progress: Progress = ignore_progress,
) -> PlacementResult:
    """Each recording is one movement that starts from the open hand, with the grid, the forearm or both."""
    recordings = [recordings] if isinstance(recordings, Recording) else list(recordings)
    settings, trials = settings or PlacementSettings(), []
    tracks.match_names(
        MARKERS, tracks.markers_in(recordings), settings.markers
    )  # refuses a name that no file has
    for index, recording in enumerate(recordings):
        with concerning(recording.name):
            trials.append(_read(recording, settings))
        progress((index + 1) / (len(recordings) + 1))
    strains = [own.strain_percent for own in trials if own.strain_percent]
    reference = ""
    if strains:
        reference = settings.reference or min(PATCHES, key=lambda patch: sum(own[patch] for own in strains))
    movements = tuple(
        Movement(
            own.name,
            own.strain_percent,
            measures.turn_deg(own.points, own.opening, reference) if own.strain_percent else {},
            measures.travel_mm(own.points, own.opening, reference) if own.strain_percent else {},
            own.twists,
        )
        for own in trials
    )
    warnings, notes = warnings_and_notes(
        about(trial.name, text) for trial in trials for text in trial.warnings
    )
    simulated = any(recording.simulated for recording in recordings)
    return PlacementResult(movements, reference, settings, simulated, list(warnings), notes)


def _read(recording: Recording, settings: PlacementSettings) -> _Trial:
    sources = tracks.markers_in([recording])
    here = {"", *(name.lower() for name in sources)}
    given = {ours: theirs for ours, theirs in settings.markers.items() if theirs.lower() in here}
    names = tracks.match_names(MARKERS, sources, given)
    has_forearm = any(set(pair) <= set(names) for key, pair in PAIRS.items() if key.isdecimal())
    has_grid = not has_forearm or len(set(GRID) & set(names)) > len(GRID) / 2
    needed = [*(GRID if has_grid else ()), *(PAIRS["elbow"] if has_forearm else ())]
    tracks.require_markers(needed, names)
    time = tracks.even_time(sources[names[needed[0]]].stream)
    period, points = float(time[1] - time[0]), {}
    for name, own in names.items():
        seen = tracks.without_spikes(tracks.positions(own, sources[own], time), period, _LEAST_SPIKE_M)
        points[name] = tracks.smooth(
            tracks.fill_gaps(seen, round(_LONGEST_GAP_S / period)), period, settings.cutoff_hz
        )
    hidden = {name: np.isnan(own[:, 0]) for name, own in points.items()}
    anywhere = np.logical_or.reduce(list(hidden.values()))
    # Beside a gap, one marker is smoothed from one side and its neighbour from both, which looks like strain.
    for name, track in points.items():
        track[tracks.beside_gaps(hidden[name], period, settings.cutoff_hz)] = np.nan
    together = np.logical_and.reduce([np.isfinite(own[:, 0]) for own in points.values()])
    if not together.any():
        raise TeashiError(Message("the markers are never all seen together. Label them, or record again."))
    first = time[together.argmax()]
    opening = together & (time < first + _OPENING_S)
    strain = measures.patch_strain_percent(points, opening) if has_grid else {}
    warnings = _check_grid(points, opening, strain) if has_grid else []
    if first - time[0] > 2 * _OPENING_S:
        warnings.append(
            Message("Markers are hidden at first, so the posture at {time:.1f} s is zero.", time=first)
        )
    if anywhere.any():
        lost = ", ".join(name for name, own in hidden.items() if own.any())
        warnings.append(Message("Long gaps may hide the peaks of {names}.", names=lost))
    twists = measures.forearm_twist(points, opening) if has_forearm else []
    flaws = [text for text in recording_messages(recording) if "Empty cells" not in text]
    return _Trial(recording.name, points, opening, strain, twists, warnings + flaws)


def _check_grid(points: measures.Points, opening: Mask, strain: dict[str, float]) -> list[str]:
    edges = [norms(points[a] - points[b])[opening].mean() for a, b, _, _ in PATCHES.values()]
    if not _EDGE_M[0] < np.median(edges) < _EDGE_M[1]:
        raise TeashiError(
            Message(
                "the markers are {length:.3g} mm apart, which is no hand. Check their names and unit.",
                length=1000 * np.median(edges),
            )
        )
    start = {name: own[opening].mean(axis=0) for name, own in points.items()}
    corners = [
        np.cross(start[own[i - 1]] - start[own[i]], start[own[i - 2]] - start[own[i - 1]])
        for own in PATCHES.values()
        for i in range(4)
    ]
    warnings: list[str] = []
    if (corners @ np.mean(corners, axis=0) < 0).any() or max(strain.values()) > _MOST_STRAIN_PERCENT:
        warnings.append(Message("The grid folds or stretches as skin cannot. Check for exchanged labels."))
    if max(strain.values()) < _LEAST_STRAIN_PERCENT:
        warnings.append(Message("The skin hardly moves, so the patches cannot be told apart."))
    return warnings
