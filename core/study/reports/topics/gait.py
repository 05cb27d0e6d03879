"""A visit's walks, pooled."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from ....messages import Message
from ....progress import Progress
from ... import gait_results
from ...entries import RecordingEntry
from ...kinds import kinds_of
from ...study import Study
from ..content import (
    Finding,
    Kind,
    Measure,
    Reference,
    Source,
    Summary,
    Value,
    fresh,
    known,
    mean_of,
    warnings_of,
)
from ..pictures import Curve, Curves, Picture

_USUAL_SPEED = Reference(
    1.27,
    1.46,
    Message(
        "Reference speed: the span of the group means of healthy adults aged 20 to 79 at a comfortable pace, "
        "not limits of normal (Bohannon, Age and Ageing 26, 1997)."
    ),
)
_OF_BOTH = {
    "speed_m_per_s": Measure("speed", Message("Speed"), "m/s", 2, "large", _USUAL_SPEED),
    "cadence_steps_per_min": Measure("cadence", Message("Cadence"), "steps/min", 0, "large"),
}
_OF_EACH = {
    "length_m": Measure("stride_length", Message("Stride length"), "m", 2),
    "stride_time_s": Measure("stride_time", Message("Stride time"), "s", 2),
    "step_time_s": Measure("step_time", Message("Step time"), "s", 2),
    "swing_time_s": Measure("swing_time", Message("Swing time"), "s", 2),
    "stance_time_s": Measure("stance_time", Message("Stance time"), "s", 2, ""),
    "stance_percent": Measure("stance", Message("Stance"), "%", 1),
    "double_support_percent": Measure("double_support", Message("Double support"), "%", 1),
    "single_support_percent": Measure("single_support", Message("Single support"), "%", 1),
    "min_toe_clearance_m": Measure("toe_clearance", Message("Toe clearance"), "mm", 0),
    "max_toe_height_m": Measure("highest_toe", Message("Highest toe"), "mm", 0),
    "min_heel_clearance_m": Measure("heel_clearance", Message("Heel clearance"), "mm", 0),
    "max_heel_height_m": Measure("highest_heel", Message("Highest heel"), "mm", 0),
    "circumduction_m": Measure("circumduction", Message("Circumduction"), "mm", 0),
    "toe_off_angle_deg": Measure("toe_off_angle", Message("Toe-off angle"), "deg", 0),
    "contact_angle_deg": Measure("contact_angle", Message("Contact angle"), "deg", 0),
}
_VARIABILITY = Measure("stride_time_cv", Message("Stride time variability"), "%", 1)
_COUNTED = Measure("strides", Message("Strides counted"), "", 0)
_TEN_METRES = Measure("test_10m", Message("10 m walk test"), "m/s", 2, "large")
_METHODS = {
    "smoother": Message("Foot-worn inertial sensors, with a Kalman smoother between the foot's rests"),
    "patent": Message("Foot-worn inertial sensors, by patent JP 5421571 with its distance fit"),
    "patent-height": Message("Foot-worn inertial sensors, by patent JP 5421571 with its height fit"),
}
_SAME_PACE, _MOST_MARKED = 1.25, 40


def _source(study: Study, entry: RecordingEntry, progress: Progress) -> Source | None:
    if "gait" not in kinds_of(study, entry):
        return None
    if saved := study.result(entry, gait_results.KIND):
        return Source(entry, saved.content, saved.software)
    channels = (own for part in study.load(entry) for stream in part.streams for own in stream.channels)
    if not any(own.quantity == "gyr" for own in channels):
        return None
    return fresh(
        study, entry, gait_results.KIND, gait_results.analyse_gait(study, entry, progress=progress).summary()
    )


def _is_straight(foot: dict[str, Any]) -> bool:
    from ....gait.steady import FEWEST_STRAIGHT

    return foot["kinds"].get("straight", 0) >= FEWEST_STRAIGHT


def _in_doubt(*walks: dict[str, Any]) -> bool:
    return any(foot.get("doubtful") for walk in walks for foot in walk["feet"].values())


def _alike(sources: Sequence[Source]) -> Sequence[Source]:
    """Stairs and turns count only where there is no straight walk, as within one walk."""
    return [own for own in sources if any(map(_is_straight, own.content["feet"].values()))] or sources


def _summarise(recorded: Sequence[Source]) -> Summary:
    sources = _alike(recorded)
    walks = [own.content for own in sources]
    feet = [(side, own) for walk in walks for side, own in walk["feet"].items() if own["strides_counted"]]
    everything, warnings = [own for _, own in feet], warnings_of(sources)
    values = [value for key, own in _OF_BOTH.items() for value in _pooled(own, "", key, everything)]
    tested = [walk for walk in walks if walk["test"]]
    values += [
        value._replace(doubtful=_in_doubt(*tested)) for value in _tests([walk["test"] for walk in tested])
    ]
    for side in sorted({side for side, _ in feet}):
        own = [foot for name, foot in feet if name == side]
        values += [value for key, measure in _OF_EACH.items() for value in _pooled(measure, side, key, own)]
        # Within each walk, as a difference of pace between walks is no unsteadiness.
        values += known(
            _VARIABILITY,
            side,
            mean_of(it["measures"]["stride_time_s"]["cv_percent"] for it in own),
            doubtful=any(foot.get("doubtful") for foot in own),
        )
        values += known(_COUNTED, side, sum(foot["strides_counted"] for foot in own))
    paces = [mean_of(own["measures"]["speed_m_per_s"]["mean"] for own in it["feet"].values()) for it in walks]
    if (speeds := list(filter(None, paces))) and max(speeds) > _SAME_PACE * min(speeds):
        warnings.append(
            Message(
                "The walks differ in pace, from {slow:.2f} to {fast:.2f} m/s, and their strides are pooled.",
                slow=min(speeds),
                fast=max(speeds),
            )
        )
    if left_out := len(recorded) - len(sources):
        warnings.append(
            Message("Walks left out for too few straight strides, as on stairs: {count}.", count=left_out)
        )
    notes = [
        Message("Values are means ± SD over the counted strides of all the visit's walks."),
        *dict.fromkeys(note for walk in walks for note in walk["notes"]),
    ]
    methods = sorted({walk["settings"]["method"] for walk in walks})
    return Summary(values, [_METHODS[own] for own in methods], warnings, notes)


def _pooled(measure: Measure, side: str, key: str, feet: Sequence[dict[str, Any]]) -> list[Value]:
    rows = [
        (foot["strides_counted"], own["mean"], own["sd"] or 0)
        for foot in feet
        if (own := foot["measures"].get(key)) and own["mean"] is not None  # an earlier version had fewer
    ]
    if not rows:
        return []
    counts, means, spreads = np.array(rows, float).T
    scale, mean, total = (
        1000 if measure.unit == "mm" else 1,
        float(counts @ means / counts.sum()),
        counts.sum(),
    )
    squares = (counts - 1) @ spreads**2 + counts @ (means - mean) ** 2
    sd = scale * math.sqrt(squares / (total - 1)) if total > 1 else None
    doubtful = not all(_is_straight(foot) and not foot.get("doubtful") for foot in feet)
    return known(measure, side, scale * mean, sd, doubtful)


def _tests(tests: Sequence[dict[str, Any]]) -> Iterator[Value]:
    """Repeats are averaged. Timed walks of different lengths are different measures."""
    yield from known(_TEN_METRES, "", mean_of(own["speed_m_per_s"] for own in tests if own["name"] == "10m"))
    timed = [own for own in tests if own["name"] == "timed"]
    for seconds in sorted({own["time_s"] for own in timed}):
        title = Message("Distance in {seconds:g} s", seconds=seconds)
        measure = Measure(f"test_{seconds:g}s", title, "m", 1, "large")
        yield from known(measure, "", mean_of(own["distance_m"] for own in timed if own["time_s"] == seconds))


def _illustrate(study: Study, finding: Finding, _: Finding | None, progress: Progress) -> list[list[Picture]]:
    from ....gait.cycles import PERCENT, over_cycle
    from ....gait.summary import counted

    longest = max(
        _alike(finding.sources), key=lambda it: sum(f["strides_counted"] for f in it.content["feet"].values())
    )
    result = gait_results.analyse_gait(study, longest.entry, progress=progress)
    start_s = result.strides["swing_start [s]"].min()
    heights, angles, lengths = list[Curve](), list[Curve](), list[Curve]()
    few = len(result.strides) < _MOST_MARKED * len(result.feet)
    for side, foot in result.feet.items():
        strides = counted(result.strides_of(side)).dropna(subset="max_toe_height [m]")  # else withheld
        for curves, name, scale in (
            (heights, "toe_height_m", 1000),
            (angles, "toe_angle_rad", 180 / math.pi),
        ):
            if len(strides):
                cycles = scale * over_cycle(result.strides_of(side), strides.index, foot.path, name)
                curves.append(Curve(side, PERCENT, cycles.mean(axis=0), cycles.std(axis=0)))
        if len(strides):
            times, metres = (strides[own].to_numpy() for own in ("swing_start [s]", "length [m]"))
            lengths.append(Curve(side, times - start_s, metres, joined=False, marked=few))
    cycle = Message("Cycle from foot contact [%]")
    pictures = [
        Curves(Message("Toe height"), cycle, "mm", heights),
        Curves(Message("Toe angle"), cycle, "deg", angles),
        Curves(Message("Stride length"), Message("Time [s]"), "m", lengths, from_zero=True),
    ]
    return [[own for own in pictures if own.curves]]


KIND = Kind(
    "gait", Message("Gait"), _source, _summarise, _illustrate, ("speed", "swing_time", "toe_clearance")
)
