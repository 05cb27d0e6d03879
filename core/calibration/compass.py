"""Magnetometer hard and soft iron, from a sensor turned every way in a steady field."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats, norms
from ..errors import TeashiError
from ..messages import Message
from ..progress import Progress, ignore_progress
from ..quality.channels import channel_faults
from ..quality.faults import refuse_broken
from ..recording import Recording
from .corrections import Calibration, Correction, with_origin
from .coverage import Coverage, dilution, measure_coverage
from .ellipsoid import Cloud, Ellipsoid, fit_ellipsoid, thinned
from .selection import Takes, for_each, select

_FEWEST_POINTS = 30
_MOST_DILUTION = 5.0  # half the sphere gives 3.7 for hard iron
_MOST_DOUBT = 0.1  # misfit times dilution, as a share of the field
_STRAY = 0.2  # of the field
_MOST_STRAYS = 0.1
_USUAL_SPREAD, _MOST_SPREAD = 0.03, 0.08
_EARTH_T = (20e-6, 70e-6)
_DRAWN = 2000


@dataclass(frozen=True, eq=False)
class CompassFit:
    """A fit or the reason for none, with what a picture of the coverage needs in either case."""

    correction: Correction | None
    refusal: str | None
    coverage: Coverage
    directions: Floats
    """Up to 2000 of the samples as unit vectors. After a refusal their centre is only a guess."""


def calibrate_compass(
    recordings: Recording | Sequence[Recording],
    *,
    sensors: Sequence[str] = (),
    start_s: float | None = None,
    end_s: float | None = None,
    progress: Progress = ignore_progress,
) -> Calibration:
    """Calibrate each magnetometer, or those of the ``sensors`` named, from the samples between two times."""

    def calibrate(takes: Takes) -> dict[str, Correction]:
        for _, triad in takes:
            stream = triad.sensor(start_s, end_s).stream
            refuse_broken(channel_faults(stream, triad.prefix, quantities=("mag",), kinds=("dead",)))
        fit = fit_takes(takes, start_s, end_s)
        if fit.correction is None:
            raise TeashiError(fit.refusal)
        return {"mag": with_origin(fit.correction, takes)}

    return Calibration(for_each(select(recordings, ("mag",), sensors), calibrate, progress))


def fit_takes(takes: Takes, start_s: float | None = None, end_s: float | None = None) -> CompassFit:
    unit, *others = {triad.unit for _, triad in takes}
    if others:
        raise TeashiError(Message("The recordings differ in the magnetometer's unit. Give them the same."))
    samples = [triad.sensor(start_s, end_s).stream.values[:, triad.columns] for _, triad in takes]
    return fit_compass(np.concatenate(samples), unit)


def fit_compass(samples: Floats, unit: str = "T") -> CompassFit:
    """Fit rows of x, y and z. Poor samples raise nothing, so this can follow a recording as it grows."""
    samples = samples[np.isfinite(samples).all(axis=1) & samples.any(axis=1)]  # a failed read gives zeros
    if len(samples) < _FEWEST_POINTS or len((cloud := thinned(samples)).points) < _FEWEST_POINTS:
        few = Message(
            "The magnetometer gave too few different readings. Turn it every way for half a minute."
        )
        return CompassFit(None, few, measure_coverage(samples[:0]), samples[:0])
    shape = fit_ellipsoid(cloud, soft=False)
    hard, soft = _determined(cloud, shape, soft=False), False
    # Strong soft iron spoils the sphere's fit, so the ellipsoid is judged on its own.
    if _determined(cloud, ellipsoid := fit_ellipsoid(cloud, soft=True), soft=True):
        shape, soft = ellipsoid, True
    points = shape.onto_sphere(samples)
    sizes = norms(points)
    near = np.abs(sizes - 1) < _STRAY
    strays = 1 - float(near.mean())
    spread = float(sizes[near].std()) if near.any() else np.inf
    directions = points[near] / sizes[near, None]
    coverage, drawn = measure_coverage(directions), directions[:: len(directions) // _DRAWN + 1]
    if strays > _MOST_STRAYS or spread > _MOST_SPREAD:
        unsteady = Message(
            "The field was not steady, or the sensor was hardly turned. Turn it every way, away from iron "
            "and magnets, or use only the part of the recording where that was so."
        )
        return CompassFit(None, unsteady, coverage, drawn)
    if not (hard or soft):
        narrow = Message(
            "The magnetometer saw too few directions to find its offset. Turn it about all three axes, "
            "upside down too, away from iron and magnets."
        )
        return CompassFit(None, narrow, coverage, drawn)
    # The true strength is not known, so the gain keeps the volume.
    field = float(np.cbrt(np.linalg.det(shape.shape)))
    figures = {"field": field, "coverage": coverage.share, "spread": spread, "strays": strays}
    correction = Correction(shape.centre, shape.shape / field, unit, figures | {"soft_iron": float(soft)})
    return CompassFit(replace(correction, warnings=_doubts(correction)), None, coverage, drawn)


def _determined(cloud: Cloud, shape: Ellipsoid, soft: bool) -> bool:
    points = shape.onto_sphere(cloud.points)
    sizes = norms(points)
    near = np.abs(sizes - 1) < _STRAY
    if np.count_nonzero(near) < _FEWEST_POINTS or np.linalg.eigvalsh(shape.shape).min() <= 0:
        return False
    factor = dilution(points[near] / sizes[near, None], cloud.weights[near], soft)
    misfit = float(np.average((sizes[near] - 1) ** 2, weights=cloud.weights[near])) ** 0.5
    # Hard iron is the last resort, and its misfit has a warning of its own.
    return factor < _MOST_DILUTION and (not soft or factor * misfit < _MOST_DOUBT)


def _doubts(correction: Correction) -> tuple[str, ...]:
    figures = correction.figures
    doubts = (
        (
            not figures["soft_iron"],
            Message(
                "Only hard iron is corrected: these directions ({share:.0%} of all) do not determine soft "
                "iron, and any there is shifts the offset. Turn the sensor more ways, in a steady field.",
                share=figures["coverage"],
            ),
        ),
        (
            figures["spread"] > _USUAL_SPREAD or figures["strays"] > 0.01,
            Message(
                "The corrected field still varies by {spread:.1%}, and {strays:.1%} of the samples lie far "
                "off. Repeat it further from iron and magnets.",
                spread=figures["spread"],
                strays=figures["strays"],
            ),
        ),
        (
            correction.unit == "T" and not _EARTH_T[0] < figures["field"] < _EARTH_T[1],
            Message(
                "A field of {field:.3g} uT is not the Earth's. Check the unit, and move away from iron.",
                field=figures["field"] * 1e6,
            ),
        ),
    )
    return tuple(message for holds, message in doubts if holds)
